"""The kinds of argument: how each is read, whether it broadcasts, and its usual help."""

from collections.abc import Callable, Mapping
from enum import Enum, auto
from functools import partial
from typing import Annotated, NamedTuple

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import Rate
from xlpension.actuarial.decrements import Bands
from xlpension.actuarial.life_table import LifeTable
from xlpension.inputs import numbers
from xlpension.inputs.bands import read_bands_by_age
from xlpension.inputs.interest import is_curve, read_rate_alone, read_rate_or_curve
from xlpension.inputs.life_tables import read_table
from xlpension.inputs.names import one_cell, read_choice
from xlpension.inputs.numbers import Limits
from xlpension.inputs.ranges import read_series
from xlpension.language import LANGUAGES


class Spread(Enum):
    """What a range in this argument means."""

    EACH = auto()  # it broadcasts, and the body gets the array
    GROUPED = auto()  # it broadcasts, and the body runs once for each distinct value
    WHOLE = auto()  # it is one thing, such as a table


class Kind(NamedTuple):
    """`accepts` is the type for a Python program, in the names of inputs/accepted.py. `allows` is a number's limits or
    a text's choices; with `many`, a range of such numbers is one series. A table that `may_end_early` is not refused
    when the result depends on how it ends. A range that `is_one_thing`, as a curve is, does not broadcast."""

    read: Callable[[object, str], object]
    spread: Spread
    help: str
    accepts: str
    allows: Limits | tuple[str, ...] | None = None
    many: bool = False
    may_end_early: bool = False
    is_one_thing: Callable[[object], bool] | None = None


def each(limits: Limits, help: str = "") -> Kind:
    return Kind(limits.read, Spread.EACH, help, "Number", limits)


def grouped(limits: Limits, help: str = "") -> Kind:
    return Kind(limits.read, Spread.GROUPED, help, "Number", limits)


def whole(read: Callable[[object, str], object], help: str = "", accepts: str = "Number | Range") -> Kind:
    return Kind(read, Spread.WHOLE, help, accepts)


def single(limits: Limits, help: str = "") -> Kind:
    def read(value: object, name: str) -> float:
        return limits.read_one(one_cell(value, name), name)

    return Kind(read, Spread.WHOLE, help, "Number", limits)


def series(limits: Limits, help: str = "") -> Kind:
    return Kind(partial(read_series, limits=limits), Spread.WHOLE, help, "Number | Range", limits, many=True)


def _interest(read: Callable[[object, str], object], help: str) -> Kind:
    return Kind(read, Spread.GROUPED, help, "Number", numbers.RATE, is_one_thing=is_curve)


def mortality(help: str, may_end_early: bool = False) -> Kind:
    return Kind(read_table, Spread.WHOLE, help, "str | Range", may_end_early=may_end_early)


def choice(choices: tuple[str, ...], help: str = "", aliases: Mapping[str, str] | None = None) -> Kind:
    listed = f"One of {', '.join(choices)}."
    read = partial(read_choice, choices=choices, aliases=aliases)
    return Kind(read, Spread.WHOLE, f"{help} {listed}".strip(), "str", choices)


# The default of an optional term. No life outlasts it, so a blank cell in a range of terms means "for life".
FOR_LIFE = 1000.0

_TABLE_HELP = "a name such as TMI2019_M (see TABLE_NAMES), or a range of age and q or l."

Age = Annotated[Numbers, each(numbers.AGE, "Age now, in years; it may be fractional.")]
SecondAge = Annotated[Numbers, each(numbers.AGE, "The second life's age now, in years.")]
Entry = Annotated[Numbers, each(numbers.AGE, "Age at entry to the plan.")]
Retire = Annotated[Numbers, each(numbers.AGE, "Age at which the pension starts.")]
Years = Annotated[Numbers, each(numbers.YEARS, "Number of years; it may be fractional.")]
Term = Annotated[Numbers, each(numbers.YEARS, "Most years of payment; a part period pays pro rata. Omit for life.")]
Defer = Annotated[Numbers, each(numbers.YEARS, "Years until the payments start. Default 0.")]
Benefit = Annotated[Numbers, each(numbers.NOT_NEGATIVE, "Yearly pension from the retirement age.")]
Fund = Annotated[Numbers, each(numbers.NOT_NEGATIVE, "The fund held now, before this year's contribution.")]
PayGrowth = Annotated[float, grouped(numbers.RATE, "Yearly rise in pay, such as 5%.")]
Instalments = Annotated[float, grouped(numbers.FREQUENCY, "Pension payments a year; costs stay yearly. Default 1.")]
Interest = Annotated[
    Rate,
    _interest(read_rate_or_curve, "Yearly effective interest rate, such as 5%, or a curve such as YIELD_CURVE gives."),
]
OneRate = Annotated[float, _interest(read_rate_alone, "Yearly effective interest rate, such as 5%.")]
Growth = Annotated[float, grouped(numbers.RATE, "Yearly rise in the payments, in one step a year. Default 0.")]
Frequency = Annotated[float, grouped(numbers.FREQUENCY, "Payments a year, which total 1. Default 1.")]
Language = Annotated[str | None, choice(LANGUAGES, "The language of its words. Default: that of the messages.")]
Table = Annotated[LifeTable, mortality(f"Mortality: {_TABLE_HELP}")]
# For a function that gives the table itself, in which its last row can be seen.
TableAsItIs = Annotated[LifeTable, mortality(f"Mortality: {_TABLE_HELP}", may_end_early=True)]
TableX = Annotated[LifeTable, mortality(f"The first life's mortality: {_TABLE_HELP}")]
TableY = Annotated[LifeTable, mortality(f"The second life's mortality: {_TABLE_HELP}")]
Fractional = Annotated[
    str,
    choice(
        ("udd", "woolhouse"),
        "For m > 1: udd (default) spreads deaths evenly over each year of age; woolhouse is the textbooks' "
        "two-term rule (11/24 for monthly).",
    ),
]
Exits = Annotated[
    Bands | None,
    whole(
        read_bands_by_age,
        "Yearly rates of leaving other than by death: one rate, or a range of age and rate. Each rate holds "
        "until the next age listed. A list of every age ends at its last row; a last band runs on. Default none.",
    ),
]
