"""The keys of a Markov model and of a Petri net."""

from __future__ import annotations

from collections import Counter
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, StrictBool, StrictInt, model_validator

from relcli._errors import quoted
from relcli.files.validation import Section, one_or_more
from relcli.system.blocks.fields import Name, Names, Share, as_name

MAX_TOKENS = 1_000_000


def _as_text(value: Any) -> Any:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise ValueError(f"{quoted(value)} is not a rate. Write a number per hour, or arithmetic such as 2*psu.")
    return str(value)


def _triple(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 3:
        raise ValueError(f"{quoted(value)} is not a transition. Write [from, to, rate per hour].")
    return value


def _certain(value: Any) -> Any:
    return {str(as_name(value)): 1.0} if isinstance(value, str | int | float) else value


def _counted(value: Any) -> Any:
    if isinstance(value, dict):
        return value
    return dict(Counter(str(as_name(place)) for place in one_or_more(value)))


Arithmetic = Annotated[str, BeforeValidator(_as_text, json_schema_input_type=float | str)]
Transition = Annotated[tuple[Name, Name, Arithmetic], BeforeValidator(_triple)]
Arcs = Annotated[
    dict[str, Annotated[StrictInt, Field(ge=1, le=MAX_TOKENS)]],
    BeforeValidator(_counted, json_schema_input_type=str | list[str] | dict[str, int]),
]


class MarkovKeys(Section):
    initial: Annotated[dict[str, Share], BeforeValidator(_certain, json_schema_input_type=str | dict[str, float])]
    up: Names | None = Field(None, description="The states in which the system works")
    down: Names | None = Field(None, description="The states in which it doesn't. With both, no other state may exist")
    transitions: list[Transition] = Field(min_length=1, description="[from, to, rate per hour]")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not self.up and not self.down:
            raise ValueError("nothing says which states work. List them in 'up'.")
        if abs((total := sum(self.initial.values())) - 1) > 1e-9:
            raise ValueError(f"the initial probabilities add up to {total:.10g}. Make that 1.")
        return self


class FiringKeys(Section):
    from_: Arcs = Field(default_factory=dict, alias="from", description="The tokens that it takes")
    to: Arcs = Field(default_factory=dict, description="The tokens that it gives")
    inhibit: Arcs = Field(default_factory=dict, description="It can't fire while a place has this many tokens")
    when: str | None = Field(None, description="A further condition on the marking")
    rate: Arithmetic | None = Field(None, description="Per hour; may depend on the marking")
    immediate: StrictBool = False
    weight: Arithmetic | None = Field(None, description="Its odds against other immediate transitions; default 1")
    priority: Annotated[StrictInt, Field(ge=1, le=1000)] | None = Field(None, description="The highest fires first")

    @model_validator(mode="after")
    def _timed_or_immediate(self) -> Self:
        if self.immediate == (self.rate is not None):
            raise ValueError("a transition is either timed or immediate. Give 'rate', or 'immediate: true'.")
        if not self.immediate and (self.weight or self.priority):
            raise ValueError("'weight' and 'priority' are for immediate transitions. Remove them.")
        return self


class PetriKeys(Section):
    places: dict[str, Annotated[StrictInt, Field(ge=0, le=MAX_TOKENS)]] = Field(
        min_length=1, description="Each place, with its tokens at the start"
    )
    transitions: dict[str, FiringKeys] = Field(min_length=1)
    up: str = Field(description="When the system works, such as 'working >= 2'")
