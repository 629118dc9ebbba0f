"""A Markov model as it is written: named states, and rates between them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.files.yaml_file import Location
from relcli.numerics.chance import Floats
from relcli.numerics.markov.chain import Chain
from relcli.numerics.markov.exploring import MAX_STATES
from relcli.system.model.files import ModelFile
from relcli.system.model.state_keys import MarkovKeys
from relcli.system.states.arithmetic import bad_rate, parse, usable
from relcli.system.states.chain_item import ChainItem, UpDownChain

_MOST_PROBLEMS = 20


def markov_item(file: ModelFile, keys: MarkovKeys, location: Location) -> ChainItem:
    first_uses: dict[str, Location] = {}
    for at, (source, target, _) in enumerate(keys.transitions):
        first_uses.setdefault(source, (*location, "transitions", at))
        first_uses.setdefault(target, (*location, "transitions", at))
    names = list(first_uses)
    if len(names) > MAX_STATES:
        raise file.past_limit(location, f"there are more than {MAX_STATES:,} states", "Merge like states.")
    problems = list(islice(_naming_problems(file, keys, location, first_uses), _MOST_PROBLEMS))
    rates = _rates(file, keys, location, problems)
    if problems:
        raise InputError(*problems)
    numbers = {name: number for number, name in enumerate(names)}
    sources, targets = ([numbers[transition[end]] for transition in keys.transitions] for end in (0, 1))
    initial = np.array([keys.initial.get(name, 0.0) for name in names])
    listed = np.zeros(len(names), bool)
    listed[[numbers[name] for name in keys.up or keys.down or ()]] = True
    chain = Chain.of(sources, targets, rates, initial / initial.sum())
    states = UpDownChain(chain, listed if keys.up else ~listed, names.__getitem__)
    warnings = [str(file.document.problem(first_uses[name], *doubt)) for name, doubt in _doubts(states, keys)]
    return ChainItem("", states, "Markov model", tuple(warnings))


def _naming_problems(
    file: ModelFile, keys: MarkovKeys, location: Location, first_uses: dict[str, Location]
) -> Iterator[Problem]:
    problem = file.document.problem
    for key in ("initial", "up", "down"):
        for at, name in enumerate(getattr(keys, key) or ()):
            if name not in first_uses:
                message = f"no transition has the state {quoted(name)}"
                yield problem((*location, key, at), message, suggestion(name, first_uses))
    if keys.up and keys.down:
        up, down = set(keys.up), set(keys.down)
        for name, place in first_uses.items():
            if name in up and name in down:
                yield problem((*location, "down"), f"the state {quoted(name)} is both up and down", "Keep one.")
            elif name not in up and name not in down:
                yield problem(
                    place, f"the state {quoted(name)} is neither up nor down", suggestion(name, keys.up + keys.down)
                )
    for at, (source, target, _) in enumerate(keys.transitions):
        if source == target:
            yield problem((*location, "transitions", at), f"{quoted(source)} leads to itself", "Check the states.")


def _rates(file: ModelFile, keys: MarkovKeys, location: Location, problems: list[Problem]) -> Floats:
    rates = np.zeros(len(keys.transitions))
    for at, (_, _, text) in enumerate(keys.transitions):
        try:
            rate = parse(text, file, (*location, "transitions", at, 2))
            rates[at] = np.nan if callable(rate) else rate
        except InputError as error:
            problems += error.problems
            if len(problems) > _MOST_PROBLEMS:
                break
    for at in np.flatnonzero(~usable(rates))[:_MOST_PROBLEMS].tolist():
        problems += bad_rate(file, (*location, "transitions", at, 2), rates[at]).problems
    return rates


def _doubts(states: UpDownChain, keys: MarkovKeys) -> Iterator[tuple[str, tuple[str, str]]]:
    """A misspelt state makes a new one, which nothing enters or nothing leaves."""
    chain = states.chain
    for number in np.flatnonzero(~chain.reachable)[:1].tolist():
        name = states.state_name(number)
        yield name, (f"the state {quoted(name)} is never reached", "Check its name.")
    if states.restored and not (keys.up and keys.down):
        for number in np.flatnonzero(chain.rates.sum(axis=1) == 0)[:1].tolist():
            name = states.state_name(number)
            yield name, (f"the state {quoted(name)} is never left", "If that is meant, list both 'up' and 'down'.")
