"""Tables and survival."""

from typing import Annotated

import numpy as np

from xlpension.actuarial import annuities
from xlpension.actuarial import life_table as life_tables
from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.decrements import ASSUMPTIONS, Bands, ExitTiming, ageing_rate, dependent_rates
from xlpension.actuarial.life_table import ADDED_ONE, RADIX, LifeTable
from xlpension.actuarial.streams import stream
from xlpension.catalogue.checks import (
    require,
    require_above,
    require_career,
    require_exits_within_one,
    require_in_table,
)
from xlpension.catalogue.kinds import Age, OneRate, Table, TableAsItIs, Years, choice, single, whole
from xlpension.catalogue.registry import function
from xlpension.catalogue.results import Columns
from xlpension.inputs.bands import read_bands_by_age
from xlpension.inputs.numbers import NOT_NEGATIVE, RATE, SHARE, WHOLE_AGE, YEARS, Limits
from xlpension.inputs.standard_tables import TABLE_NAMES, source_of, standard_table
from xlpension.language import marked, tr

_MULTIPLIER = Limits("from 0 to 20", 0, 20, percent=True)
_SHIFT = Limits("a whole number of years from -50 to 50", -50, 50, whole=True)


@function
def table_names() -> Columns:
    """The built-in mortality tables, with their ages and sources.

    Examples:
        =INDEX(TABLE_NAMES(), 2, 1) -> "TMI1999_M"
    """
    tables = [standard_table(name) for name in TABLE_NAMES]
    return {
        "name": list(TABLE_NAMES),
        "first_age": [table.first_age for table in tables],
        "last_age": [table.last_age for table in tables],
        "source": [source_of(name) for name in TABLE_NAMES],
    }


@function
def life_table(table: TableAsItIs) -> Columns:
    """The whole life table: x, qx, px, lx, dx and the curtate ex, from a radix of 100,000.

    Examples:
        =INDEX(LIFE_TABLE("SULT"), 46, 4) -> 95082.5
    """
    ages, lives = table.ages[:-1], table.lives[:-1]
    expectancy = np.asarray(_expectancy(table, ages))
    return {"x": ages, "qx": table.q, "px": 1 - table.q, "lx": lives, "dx": lives * table.q, "ex": expectancy}


@function
def qx(x: Age, table: Table) -> Numbers:
    """The probability that a life aged x dies within a year.

    Examples:
        =QX(0, "TMI2019_M") -> 0.00524
    """
    require_in_table(table, x=x)
    return table.death_rate(x)


@function
def lx(x: Age, table: Table) -> Numbers:
    """Survivors at age x, out of 100,000 at the table's first age.

    Examples:
        =LX(64, "SULT") -> 95082.5
    """
    require_in_table(table, x=x)
    return table.survivors(x)


@function
def survival(
    x: Age,
    n: Years,
    table: Table,
    within: Annotated[
        str, choice(("udd", "constant"), "Within a year of age: evenly spread deaths (default), or a constant force.")
    ] = "udd",
) -> Numbers:
    """The probability that a life aged x lives n more years: l(x+n) / l(x).

    Examples:
        =SURVIVAL(20, 44, "SULT") -> 0.950825
    """
    require_in_table(table, x=x)
    if within == "udd":
        return table.survival(x, n)
    alive = table.survivors_at_constant_force(x)
    require(alive > 0, marked("x is {x}, and under a constant force nobody lives into the table's last year."), x=x)
    return table.survivors_at_constant_force(x + n) / alive


@function
def life_expectancy(x: Age, table: Table) -> Numbers:
    """Curtate life expectancy: the whole years that a life aged x can expect. Add 0.5 for the complete one.

    Examples:
        =LIFE_EXPECTANCY(0, "TMPI2023_M") -> 73.74
    """
    require_in_table(table, x=x)
    return _expectancy(table, x)


def _expectancy(table: LifeTable, x: Numbers) -> Numbers:
    return stream(table, 1.0, x + 1) / table.survivors(x)


def as_range(table: LifeTable) -> Columns:
    return {"x": table.ages[:-1], "qx": np.append(table.q[:-1], ADDED_ONE if table.ends_early else 1)}


@function
def adjust_table(
    table: TableAsItIs,
    multiplier: Annotated[float, single(_MULTIPLIER, "Factor on every rate, such as 90%. Default 1.")] = 1.0,
    age_shift: Annotated[float, single(_SHIFT, "Years added to the age; -3 sets back by 3. Default 0.")] = 0.0,
    improvement: Annotated[float, single(RATE, "Yearly fall in every rate, such as 1%. Default 0.")] = 0.0,
    years: Annotated[float | None, single(YEARS, "Years of improvement; needed with improvement.")] = None,
) -> Columns:
    """A changed table, to pass to any function: q(x + age_shift) × multiplier × (1 − improvement)^years.

    Rates stop at 1, and the table's closing rate stays 1.

    Examples:
        =QX(0, ADJUST_TABLE("TMI2019_M", 50%)) -> 0.00262
    """
    message = marked("improvement is {improvement}, so years must be given.")
    require(years is not None or not improvement, message, improvement=improvement)
    message = marked("age_shift is {age_shift}, but {table} ends before that.")
    require(age_shift < table.last_age, message, age_shift=age_shift, table=tr(table.name))
    factor = multiplier * (1 - improvement) ** (years or 0)
    return as_range(life_tables.adjusted(table, factor, int(age_shift)))


@function
def blend_tables(
    table_a: TableAsItIs,
    table_b: TableAsItIs,
    weight_a: Annotated[float, single(SHARE, "The weight of table_a, such as 60%; table_b has the rest.")],
) -> Columns:
    """The weighted mean of two tables' rates at each age, to pass to any function.

    It starts at the later of the two first ages. Past its own end, a table counts with q = 1.

    Examples:
        =QX(0, BLEND_TABLES("TMI2019_M", "TMI2019_F", 50%)) -> 0.00395
    """
    return as_range(life_tables.blended(table_a, table_b, weight_a))


@function
def makeham_table(
    a: Annotated[float, single(NOT_NEGATIVE, "The part of the force of mortality that is the same at all ages.")],
    b: Annotated[float, single(NOT_NEGATIVE, "The part that grows with age, at age 0.")],
    c: Annotated[float, single(Limits("from 1 to 2", 1, 2), "Its growth factor for each year of age.")],
    first_age: Annotated[float, single(WHOLE_AGE, "The table's first age. Default 0.")] = 0.0,
    last_age: Annotated[float, single(WHOLE_AGE, "The age at which q is set to 1. Default 130.")] = 130.0,
) -> Columns:
    """The table whose force of mortality is a + b·c^x, to pass to any function.

    Examples:
        =LX(64, MAKEHAM_TABLE(0.00022, 0.0000027, 1.124, 20)) -> 95082.5
    """
    require_above("last_age", last_age, "first_age", first_age)
    return as_range(life_tables.makeham("Makeham", a, b, c, int(first_age), int(last_age)))


@function
def commutation(
    column: Annotated[str, choice(annuities.COMMUTATION_COLUMNS, "The column.")], x: Age, i: OneRate, table: Table
) -> Numbers:
    """One commutation value. D = v^x·l and C = v^(x+1)·d; N, S, M and R are their sums from x on.

    CBAR = v^(x+½)·d places deaths at mid-year, and MBAR is its sum.

    Examples:
        =COMMUTATION("D", 1, 5%, "TMI2011_M") -> 94474.29
    """
    require_in_table(table, x=x)
    return annuities.commutation(column, table, i, np.asarray(x))


@function
def commutation_table(i: OneRate, table: TableAsItIs) -> Columns:
    """Every commutation column at every age: x, D, N, S, C, M, R, CBAR and MBAR.

    Examples:
        =INDEX(COMMUTATION_TABLE(5%, "TMI2011_M"), 2, 3) -> 2008205.9
    """
    ages = table.ages[:-1]
    columns = {name: np.asarray(annuities.commutation(name, table, i, ages)) for name in annuities.COMMUTATION_COLUMNS}
    return {"x": ages, **columns}


_RATES = "one yearly rate, or a range of age and rate, as if it were the only exit. Default none."
_CAUSES = ("death", "withdrawal", "disability", "retirement")


@function
def service_table(
    entry: Annotated[float, single(WHOLE_AGE, "The first age, at which 100,000 are in service.")],
    retire: Annotated[float, single(WHOLE_AGE, "The age at which everyone still in service retires.")],
    table: Table,
    withdrawal: Annotated[Bands | None, whole(read_bands_by_age, f"Withdrawal: {_RATES}")] = None,
    disability: Annotated[Bands | None, whole(read_bands_by_age, f"Disability: {_RATES}")] = None,
    early_retirement: Annotated[Bands | None, whole(read_bands_by_age, f"Early retirement: {_RATES}")] = None,
    assumption: Annotated[ExitTiming, choice(ASSUMPTIONS, "How exits fall within a year. Default udd.")] = "udd",
) -> Columns:
    """A multiple-decrement table: x, lx, the exits by death, withdrawal, disability and retirement, and their
    dependent rates. By default each cause is spread evenly over the year in its own single-decrement table.

    A dependent rate is then q′ × ∫ Π(1 − t·q′ of each other cause) dt. With assumption "constant", the year's
    exits are shared in proportion to the forces. "smooth" does the same, but lets the force of mortality rise
    within the year, as in the SOA's Standard Service Table. In each case the chance of staying is Π(1 − q′).

    Examples:
        =INDEX(SERVICE_TABLE(40, 41, {40,0.01;41,0.01}, 3%, 6%), 2, 7) -> 0.009556
    """
    require_career(entry, entry, retire)
    require_in_table(table, entry=entry, retire=retire)
    ages = np.arange(entry, retire)
    exits = np.array([cause.at(ages) if cause else 0 * ages for cause in (withdrawal, disability, early_retirement)])
    require_exits_within_one(exits.sum(axis=0), ages)
    independent = np.vstack([table.rate_at(ages), exits])
    rates = np.column_stack([dependent_rates(independent, assumption, ageing_rate(table, ages)), [0, 0, 0, 1]])
    lives = RADIX * np.append(1.0, np.cumprod((1 - independent).prod(axis=0)))
    counts = {cause: lives * rate for cause, rate in zip(_CAUSES, rates, strict=True)}
    dependent = {f"q_{cause}": rate for cause, rate in zip(_CAUSES, rates, strict=True)}
    return {"x": np.append(ages, retire), "lx": lives, **counts, **dependent}
