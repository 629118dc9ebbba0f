"""A stochastic Petri net as the Markov chain of its reachable markings."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from relcli._errors import InputError, LimitError, Problem, quoted, suggestion
from relcli._progress import report_progress
from relcli.files.yaml_file import Location
from relcli.numerics.chance import Floats
from relcli.numerics.markov.chain import Chain, States
from relcli.numerics.markov.elimination import remove_some
from relcli.numerics.markov.exploring import Moves, Rows, explore
from relcli.system.model.files import ModelFile
from relcli.system.model.state_keys import PetriKeys
from relcli.system.states.arithmetic import Value, bad_rate, evaluated, parse, usable
from relcli.system.states.chain_item import ChainItem, UpDownChain

MAX_NET_SIZE = 250_000

_REMEDY = "Look for a place that fills without end, and bound it with 'inhibit'; or count like items as tokens."


def petri_item(file: ModelFile, keys: PetriKeys, location: Location) -> ChainItem:
    if len(keys.places) * len(keys.transitions) > MAX_NET_SIZE:
        raise file.past_limit(location, f"its places times its transitions exceed {MAX_NET_SIZE:,}", "Split the net.")
    if problems := list(_naming_problems(file, keys, location)):
        raise InputError(*problems)
    net = _Net(file, keys, location)
    report_progress("Finding the markings of the Petri net")
    try:
        chain, markings = explore(np.array([[*keys.places.values()]], np.int32), np.ones(1), net.moves, len(net.names))
    except LimitError as error:
        raise file.past_limit(location, f"the net is too large: {error.problems[0].message}", _REMEDY) from None
    if net.priorities.any():
        vanishing = net.vanishing(markings)
        chain, markings = net.without(chain, vanishing, markings), markings[~vanishing]
    up = evaluated(net.up, markings.astype(float)) != 0
    states = UpDownChain(chain, up, lambda number: net.marking_name(markings[number]))
    return ChainItem("", states, "Petri net", tuple(net.warnings()))


def _naming_problems(file: ModelFile, keys: PetriKeys, location: Location) -> Iterator[Problem]:
    for name in sorted(keys.places.keys() & file.keys.blocks.keys()):
        yield file.document.problem((*location, "places", name), f"{quoted(name)} is also a block", "Rename one.")
    for name, firing in keys.transitions.items():
        for key, arcs in (("from", firing.from_), ("to", firing.to), ("inhibit", firing.inhibit)):
            for place in (place for place in arcs if place not in keys.places):
                where = (*location, "transitions", name, key)
                yield file.document.problem(where, f"there is no place {quoted(place)}", suggestion(place, keys.places))


class _Net:
    """Arrays have a row for each transition and a column for each place. A timed transition has priority 0."""

    def __init__(self, file: ModelFile, keys: PetriKeys, location: Location) -> None:
        self._file, self._location, self._places = file, location, list(keys.places)
        self.names, firings = list(keys.transitions), list(keys.transitions.values())
        self._taken = self._arcs([firing.from_ for firing in firings], 0)
        self._changes = self._arcs([firing.to for firing in firings], 0) - self._taken
        self._blocking = self._arcs([firing.inhibit for firing in firings], np.iinfo(np.int32).max)
        self.priorities = np.array([(firing.priority or 1) * firing.immediate for firing in firings])
        self._immediate = bool(self.priorities.any())
        self.up = parse(keys.up, file, (*location, "up"), self._places)
        if not callable(self.up):
            raise file.error((*location, "up"), "the condition names no place", "Write it like 'working >= 2'.")
        rates = [self._parsed(at, firing.rate or firing.weight or "1") for at, firing in enumerate(firings)]
        self._constants = np.array([1.0 if callable(rate) else rate for rate in rates])
        self._varying = {at: rate for at, rate in enumerate(rates) if callable(rate)}
        self._guards = {at: self._parsed(at, firing.when) for at, firing in enumerate(firings) if firing.when}
        self._fired = np.zeros(len(firings), bool)
        for at in np.flatnonzero(~usable(self._constants)).tolist():
            raise bad_rate(file, self._where(at), self._constants[at])

    def moves(self, markings: Rows) -> Moves:
        origins, firings, rates = self._firings(markings)
        self._fired[firings] = True
        targets = markings[origins] + self._changes[firings]
        if targets.max(initial=0) > 2**30:
            raise LimitError(Problem("it has more than 10^9 tokens in a place"))
        return Moves(origins, targets, rates)

    def vanishing(self, markings: Rows) -> States:
        """Those in which an immediate transition fires, so that no time is spent there."""
        found = np.zeros(len(markings), bool)
        at_once = max(2_000_000 // self._taken.size, 1)
        for start in range(0, len(markings), at_once):
            origins, firings, _ = self._firings(markings[start : start + at_once])
            found[start + origins[self.priorities[firings] > 0]] = True
        return found

    def without(self, chain: Chain, vanishing: States, markings: Rows) -> Chain:
        """What flows into a vanishing marking flows on by the odds of its weights, as elimination has it."""
        for number in np.flatnonzero(chain.stopped_at(~vanishing).recurrent & vanishing)[:1]:
            message = f"immediate transitions fire for ever from the marking {self.marking_name(markings[number])}"
            raise self._file.error(self._location, message, "Put a timed transition into the loop.")
        # One more state, which leads to the initial marking, gathers the odds of where time starts to run.
        start = sparse.csr_array(chain.initial[None, :])
        rates = sparse.block_array([[sparse.csr_array((1, 1)), start], [None, chain.rates]], format="csr")
        left = np.append(False, vanishing)
        while left.any():
            if not (reduced := remove_some(rates, left)):
                raise self._file.past_limit(self._location, "its immediate transitions branch too widely", _REMEDY)
            rates, removal = reduced
            left = left[~removal.gone]
        return Chain(rates[1:, 1:], rates[[0], 1:].toarray()[0])

    def marking_name(self, marking: Rows) -> str:
        pairs = zip(self._places, marking.tolist(), strict=True)
        return " ".join(f"{place}={tokens}" for place, tokens in pairs if tokens) or "empty"

    def warnings(self) -> Iterator[str]:
        for at in np.flatnonzero(~self._fired & (self._constants > 0)).tolist():
            yield str(self._file.document.problem(self._where(at), f"{quoted(self.names[at])} can never fire"))

    def _firings(self, markings: Rows) -> tuple[NDArray[np.intp], NDArray[np.intp], Floats]:
        tokens, numbers = markings[:, None, :], markings.astype(float)
        enabled = np.asarray(((tokens >= self._taken) & (tokens < self._blocking)).all(axis=2))
        for at, guard in self._guards.items():
            enabled[:, at] &= evaluated(guard, numbers) != 0
        rates = enabled * self._constants
        for at, rate in self._varying.items():
            rates[:, at] = np.where(enabled[:, at], evaluated(rate, numbers), 0)
        if self._varying and not (fine := usable(rates)).all():
            origin, at = np.argwhere(~fine)[0]
            raise bad_rate(self._file, self._where(at), rates[origin, at], f" at {self.marking_name(markings[origin])}")
        if self._immediate:
            rates *= self.priorities == ((rates > 0) * self.priorities).max(axis=1, keepdims=True)
        origins, firings = np.nonzero(rates)
        return origins, firings, rates[origins, firings]

    def _arcs(self, arcs: list[dict[str, int]], absent: int) -> Rows:
        return np.array([[counts.get(place, absent) for place in self._places] for counts in arcs], np.int32)

    def _parsed(self, at: int, text: str) -> Value:
        return parse(text, self._file, self._where(at), self._places)

    def _where(self, at: int) -> Location:
        return (*self._location, "transitions", self.names[at])
