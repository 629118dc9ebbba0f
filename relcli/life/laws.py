"""Life-stress laws. In each, ln(life) = constant + coefficient · term(condition).

They are equations 9.86 to 9.94 of the reliability-engineering chapter that docs/life.md cites.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from relcli.handbooks.conditions import BOLTZMANN_EV
from relcli.life.arguments import Arguments, Number

# Unlike the handbooks' models, a test has no reason to round this to 273.
ZERO_CELSIUS = 273.15
# Eyring's rate is proportional to T, so life is to 1/T.
_EYRING_EXPONENT = -1.0


@dataclass(frozen=True)
class Condition:
    """A kind of stress. `name` is its column, and `option` the one that gives its law's coefficient."""

    name: str
    option: str
    unit: str
    low: float
    high: float


TEMP = Condition("temp", "--ea", "°C", -273.0, 5000.0)
STRESS = Condition("stress", "--exponent", "", 1e-30, 1e30)
HUMIDITY = Condition("humidity", "--humidity-exponent", "%", 1e-3, 100.0)
CONDITIONS = (TEMP, STRESS, HUMIDITY)


@dataclass(frozen=True)
class Law:
    """`coefficient` names the constant that is given or fitted; `known` is its value where the law itself sets it."""

    name: str
    condition: Condition
    equation: str
    coefficient: str
    term: Callable[[Any], Any]
    known: float | None = None


def _inverse_energy(celsius: Any) -> Any:
    return 1 / (BOLTZMANN_EV * (celsius + ZERO_CELSIUS))


def _minus_log(value: Any) -> Any:
    return -np.log(value)


# The first law of each condition is its default.
LAWS = {
    law.name: law
    for law in (
        Law("arrhenius", TEMP, "exp(Ea/kT)", "ea", _inverse_energy),
        Law("eyring", TEMP, "T^a exp(Ea/kT)", "ea", _inverse_energy),
        Law("ten-degree", TEMP, "2^(-T/10)", "halvings", lambda celsius: -celsius * math.log(2) / 10, known=1.0),
        Law("power", STRESS, "S^-n", "exponent", _minus_log),
        Law("exponential", STRESS, "exp(-n S)", "exponent", np.negative),
        Law("humidity", HUMIDITY, "RH^-m", "humidity_exponent", _minus_log),
        Law("humidity-exponential", HUMIDITY, "exp(-m RH)", "humidity_exponent", np.negative),
    )
}
_SPELLINGS = {"inverse-power": "power", "peck": "arrhenius,humidity", "10c": "ten-degree"}


@dataclass(frozen=True)
class Effect:
    """A law about the use condition. `coefficient` is None while it is still to be fitted."""

    law: Law
    use: float
    coefficient: float | None
    temp_exponent: float = 0.0

    def term(self, value: Any) -> Any:
        return self.law.term(value) - self.law.term(self.use)

    def known_part(self, value: Any) -> Any:
        """Of the log of life at `value` over life in use."""
        known = (self.coefficient or 0.0) * self.term(value)
        if self.temp_exponent:
            return known + self.temp_exponent * np.log((value + ZERO_CELSIUS) / (self.use + ZERO_CELSIUS))
        return known


def checked_level(
    arguments: Arguments, where: str, condition: Condition, given: Mapping[Condition, Number | None]
) -> float | None:
    """A condition's value in "use" or in the "test"."""
    flag, unit = f"--{where}-{condition.name}", condition.unit or volts_if_so(given[condition])
    level: float | None = arguments.number(flag, given[condition], unit, condition.low, condition.high)
    if condition is HUMIDITY and level is not None and level <= 1 and "%" not in str(given[condition]):
        arguments.refuse(f"{flag}: {level:g} could be a share or a percentage", "Write it in percent, such as 85%.")
    return level


def checked_effects(
    arguments: Arguments,
    model: str | None,
    uses: Mapping[Condition, Number | None],
    coefficients: Mapping[Condition, Number | None],
    temp_exponent: Number | None,
) -> list[Effect]:
    """One for each condition that has a value in use."""
    named, effects = _named_laws(arguments, model or ""), []
    for condition in CONDITIONS:
        law = named.get(condition) or next(law for law in LAWS.values() if law.condition is condition)
        use, given = checked_level(arguments, "use", condition, uses), coefficients[condition]
        if use is None:
            if condition in named or given is not None:
                arguments.refuse(f"the {law.name} law needs --use-{condition.name}", "Give the condition in use.")
            continue
        if law.known is not None:
            arguments.unused(f"with the {law.name} law", ea=given)
        coefficient = law.known or arguments.number(condition.option, given, "eV" if condition is TEMP else "")
        power = arguments.number("--temp-exponent", temp_exponent, low=-100, high=100) if law.name == "eyring" else 0
        effects.append(Effect(law, use, coefficient, _EYRING_EXPONENT if power is None else power))
    if not any(effect.law.name == "eyring" for effect in effects):
        arguments.unused("without --model eyring", temp_exponent=temp_exponent)
    if not effects and not named:
        arguments.refuse("no condition in use is given", "Give --use-temp, --use-stress or --use-humidity.")
    return effects


def kelvin_warning(effects: Sequence[Effect], mildest_tests: Sequence[float | None]) -> Iterator[str]:
    """Textbooks give these laws in kelvin, and such a figure read as °C gives a plausible, wrong factor."""
    for effect, test in zip(effects, mildest_tests, strict=True):
        if effect.law.condition is TEMP and (hotter := max(effect.use, test or 0)) > ZERO_CELSIUS:
            yield f"Temperatures are read as °C. If {hotter:g} is in kelvin, subtract {ZERO_CELSIUS}."


def volts_if_so(stress: object) -> str:
    """The unit of a stress as it is written. Only volts are known; any other stress is a bare number."""
    return "V" if str(stress).strip().upper().endswith("V") else ""


def _named_laws(arguments: Arguments, model: str) -> dict[Condition, Law]:
    words = ",".join(_SPELLINGS.get(word.strip().lower(), word) for word in model.split(",")).split(",")
    laws = [LAWS[arguments.choice("--model", word, LAWS)] for word in words if word.strip()]
    arguments.check()
    if len(named := {law.condition: law for law in laws}) < len(laws):
        arguments.refuse("--model names two laws for the same condition", "Keep one of them.")
    return named
