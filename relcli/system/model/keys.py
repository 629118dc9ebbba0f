"""The keys of a system model."""

from __future__ import annotations

from typing import Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, Field, StrictBool, StrictInt, model_validator

from relcli._errors import quoted
from relcli.files.validation import Section, one_or_more
from relcli.profile.model import Limits
from relcli.system.blocks.definition import BlockKeys
from relcli.system.blocks.fields import Duration, Name, Share, number_in
from relcli.system.model.state_keys import MarkovKeys, PetriKeys

STRUCTURES = ("series", "parallel", "vote", "standby", "network")


def _named(value: Any) -> Any:
    if isinstance(value, list):
        raise ValueError("a bare list doesn't say how its members are joined. Put it under 'series' or 'parallel'.")
    return value if isinstance(value, dict) else {"block": value}


def _members(value: Any) -> Any:
    if not value:
        raise ValueError("the list is empty. Name at least one block.")
    return one_or_more(value)


def _link(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 3:
        raise ValueError(f"{quoted(value)} is not a link. Write [node, node, block].")
    return value


Member = Annotated["Term", BeforeValidator(_named, json_schema_input_type="str | Term")]
Members = Annotated[list[Member], BeforeValidator(_members)]
Link = Annotated[tuple[Name, Name, Member], BeforeValidator(_link)]
Count = Annotated[StrictInt, Field(ge=1)]
Factor = Annotated[float, number_in("ratio", 0, 1e6, "a factor on the speed of ageing")]


class VoteKeys(Section):
    need: Count = Field(description="How many of the members must work")
    of: Members


class StandbyKeys(Section):
    of: Members = Field(description="In the order in which they are used")
    need: Count = Field(1, description="How many run at once")
    switch: Share = Field(1.0, description="The probability that a switch-over works")
    dormant: Share = Field(0.0, description="How fast a waiting member ages: 0 cold, 1 hot, warm between")


class NetworkKeys(Section):
    from_: Name = Field(alias="from")
    to: Name
    links: list[Link] = Field(default_factory=list, description="[node, node, block]; they work both ways")
    one_way: list[Link] = Field(default_factory=list, description="[from, to, block]")


class StructureKeys(Section):
    series: Members | None = None
    parallel: Members | None = None
    vote: VoteKeys | None = None
    standby: StandbyKeys | None = None
    network: NetworkKeys | None = None


class Term(StructureKeys):
    """A block's name, or one structure."""

    block: Name | None = Field(None, description="The same as the bare name")

    @model_validator(mode="after")
    def _just_one(self) -> Self:
        given = [key for key in ("block", *STRUCTURES) if getattr(self, key) is not None]
        if not given:
            raise ValueError(f"nothing is here. Give a block's name, or one of: {', '.join(STRUCTURES)}.")
        if len(given) > 1:
            raise ValueError(f"it is both '{given[0]}' and '{given[1]}'. Nest one in the other.")
        return self


class SystemBlockKeys(BlockKeys, StructureKeys):
    SOURCES: ClassVar[tuple[str, ...]] = (*BlockKeys.SOURCES, *STRUCTURES, "markov", "petri", "fault_tree", "model")

    markov: MarkovKeys | None = None
    petri: PetriKeys | None = None
    fault_tree: str | None = Field(None, description="A fault tree's file; the block is down when its top occurs")
    top: Name | None = Field(None, description="The gate of the fault tree")
    means: StrictBool = Field(False, description="Take the random deviates of an Open-PSA tree at their means")
    model: str | None = Field(None, description="Another system model's file")
    beta: Share | None = Field(None, description="The share of its failures that strike all its copies at once")
    shared: StrictBool = Field(False, description="It stays one item when what contains it is copied")

    @property
    def plain(self) -> bool:
        """Whether it is one item with a life, not a model or a diagram of its own."""
        return self.source in BlockKeys.SOURCES

    @model_validator(mode="after")
    def _keys_apply(self) -> Self:
        for key in ("top", "means"):
            if getattr(self, key) and self.fault_tree is None:
                raise ValueError(f"'{key}' applies to a fault tree. Add 'fault_tree', or remove it.")
        for key in ("mttr", "proof_test", "beta"):
            if not self.plain and getattr(self, key) is not None:
                raise ValueError(f"'{key}' doesn't apply to a '{self.source}'. Give it on the blocks inside.")
        return self


class CommonCauseKeys(Section):
    of: list[Name] = Field(min_length=1, description="Blocks; all their copies belong to the group")
    beta: Share


class PhaseKeys(Section):
    name: str = ""
    duration: Duration
    system: Member
    ageing: dict[str, Factor] = Field(default_factory=dict, description="Factors by block; 0 for one that is off")


class ModelKeys(Section):
    """A relcli system model: a block diagram, a Markov model, a Petri net or a phased mission."""

    name: str = ""
    description: str = ""
    mission_time: Duration | None = Field(None, description="Hours; --time overrules it")
    blocks: dict[str, SystemBlockKeys] = Field(default_factory=dict)
    system: Member | None = None
    markov: MarkovKeys | None = None
    petri: PetriKeys | None = None
    phases: Annotated[list[PhaseKeys], Field(min_length=1)] | None = None
    common_cause: list[CommonCauseKeys] = Field(default_factory=list)
    crews: Count | None = Field(None, description="How many repairs can go on at once; default: any number")
    targets: Limits | None = Field(None, description="For `relcli check`")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        given = [key for key in ("system", "markov", "petri", "phases") if getattr(self, key) is not None]
        if not given:
            raise ValueError("the model has no system. Give one of: system, markov, petri, phases.")
        if len(given) > 1:
            raise ValueError(f"the model has both '{given[0]}' and '{given[1]}'. Keep one, or make one a block.")
        if given[0] != "system" and self.crews:
            raise ValueError(f"'crews' doesn't apply to '{given[0]}'. Remove it.")
        if given[0] in ("markov", "petri") and self.common_cause:
            raise ValueError(f"'common_cause' doesn't apply to '{given[0]}'. Give it a transition of its own.")
        return self
