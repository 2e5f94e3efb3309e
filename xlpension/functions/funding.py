"""Funding over time: a stationary plan, and the spreading of its gains and losses."""

from typing import Annotated

import numpy as np

from xlpension.actuarial.arrays import Floats, Numbers
from xlpension.actuarial.cost_methods import Basis, stationary_plan
from xlpension.actuarial.life_table import LifeTable
from xlpension.actuarial.spreading import Funding, deferred_share
from xlpension.catalogue.checks import require, require_career, require_in_table
from xlpension.catalogue.kinds import OneRate, Table, choice, each, grouped, series, single
from xlpension.catalogue.registry import function
from xlpension.catalogue.results import Columns
from xlpension.errors import OutOfRange
from xlpension.inputs.numbers import AGE, ANY, NOT_NEGATIVE, RATE, WHOLE_YEARS, Limits
from xlpension.language import marked, tr

PERIOD = Limits("from 1 to 1,000 years", 1, 1000)
_PERIOD_HELP = "Years over which a deficit is spread; 1 pays it at once."
_ASSUMED_HELP = "Yearly return assumed on the assets."

Entry = Annotated[float, grouped(AGE, "The age at which every member joins.")]
Retire = Annotated[float, grouped(AGE, "The age at which every member retires: whole years after entry.")]
Year = Annotated[Numbers, each(WHOLE_YEARS, "Years from the start: 0, 1, 2 and so on, up to 1,000.")]
Horizon = Annotated[float, single(WHOLE_YEARS, "The last year to show, up to 1,000.")]
Liability = Annotated[float, single(NOT_NEGATIVE, "The plan's actuarial liability.")]
Cost = Annotated[float, single(ANY, "The plan's yearly normal cost.")]
ValuationRate = Annotated[float, single(RATE, "Yearly interest at which the liabilities are valued.")]
AssumedReturn = Annotated[float, single(RATE, _ASSUMED_HELP)]
Returns = Annotated[Numbers, series(RATE, "Return actually earned: one rate, or a range with one for each year.")]
Period = Annotated[float, single(PERIOD, _PERIOD_HELP)]
Liabilities = Annotated[
    Numbers, series(NOT_NEGATIVE, "The liability: one amount, or a range from t = 0 to a year past the last.")
]
Costs = Annotated[Numbers, series(ANY, "The yearly normal cost: one amount, or a range from t = 0.")]
Outgo = Annotated[
    Numbers | None,
    series(
        NOT_NEGATIVE, "Yearly benefit outgo: one amount, or a range from t = 0. Default nc + al − next al / (1 + i_l)."
    ),
]
Deficit = Annotated[float, single(ANY, "The deficit at t = 0; negative for a surplus. Default 0.")]


def _stationary(entry: float, retire: float, i: float, table: LifeTable) -> tuple[float, float]:
    require_career(entry, entry, retire)
    require_in_table(table, entry=entry, retire=retire)
    career = retire - entry
    message = marked("retire less entry is {years}, but members join once a year, so it must be whole years.")
    require(career > 0.5 and abs(career - round(career)) < 1e-9, message, years=career)
    return stationary_plan(Basis(i, table), entry, retire)


@function
def stationary_nc(entry: Entry, retire: Retire, i: OneRate, table: Table) -> float:
    """Total entry age normal cost of a stationary plan, per 1 of yearly benefit outgo.

    The plan has l(x) members at each age, all with the same pension.

    Examples:
        =STATIONARY_NC(25, 56, 4%, "ELT12_M") -> 0.3397
    """
    return _stationary(entry, retire, i, table)[0]


@function
def stationary_al(entry: Entry, retire: Retire, i: OneRate, table: Table) -> float:
    """Total entry age normal liability of a stationary plan, per 1 of yearly benefit outgo.

    It satisfies AL = (1 + i)(AL + NC − 1).

    Examples:
        =STATIONARY_AL(25, 56, 4%, "ELT12_M") -> 17.167
    """
    return _stationary(entry, retire, i, table)[1]


@function
def spread_k(
    m: Annotated[Numbers, each(PERIOD, _PERIOD_HELP)], i_a: Annotated[float, grouped(RATE, _ASSUMED_HELP)]
) -> Numbers:
    """K, the share of a deficit that is left for later years: 1 − 1 / ä(m years certain).

    Examples:
        =SPREAD_K(5, 6%) -> 0.77604
    """
    return deferred_share(m, i_a)


def checked_funding(
    years: float, al: Numbers, nc: Numbers, b: Numbers | None, i_l: float, i_a: float, m: float, amortise: bool = False
) -> Funding:
    # A year's contribution looks ahead to the next year's liability.
    for name, figures, needed in ("al", al, years + 2), ("nc", nc, years + 1), ("b", b, years):
        if isinstance(figures, np.ndarray):
            message = marked("Year {year} needs {needed} values of {name}, but it holds only {count}.")
            require(needed <= len(figures), message, year=years, needed=needed, name=name, count=len(figures))
    message = marked("m is {m}, but a loss is amortised in a whole number of payments.")
    require(not amortise or m == round(m), message, m=m)
    return Funding(al, nc, b, i_l, i_a, m, amortise)


def _project(years: float, funding: Funding, i_actual: Numbers, ul0: float) -> dict[str, Floats]:
    if not isinstance(i_actual, np.ndarray):
        return funding.project(np.full(int(years), i_actual), ul0)
    message = marked("Year {year} needs a return for each year, but i_actual holds only {count}.")
    require(years <= len(i_actual), message, year=years, count=len(i_actual))
    return funding.project(i_actual[: int(years)], ul0)


def _declare_by_year(quantity: str, docstring: str) -> None:
    """Six functions differ only in the quantity that they pick from one projection."""

    def body(
        t: Year,
        al: Liabilities,
        nc: Costs,
        i_l: ValuationRate,
        i_a: AssumedReturn,
        i_actual: Returns,
        m: Period,
        b: Outgo = None,
        ul0: Deficit = 0.0,
    ) -> Numbers:
        funding = checked_funding(np.max(t), al, nc, b, i_l, i_a, m)
        by_year = _project(np.max(t), funding, i_actual, ul0)[quantity]
        return by_year.take(np.asarray(t, dtype=np.intp))

    body.__name__ = body.__qualname__ = f"spread_{quantity.lower()}"
    body.__doc__ = docstring
    function(body)


_declare_by_year(
    "F",
    """The fund at the start of year t, before that year's payments: F(t) = (1 + i_actual)(F + C − B) of the
    year before, from F(0) = al − ul0.

    Examples:
        =SPREAD_F(1, 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> 17.41708
    """,
)
_declare_by_year(
    "UL",
    """The unfunded liability at the start of year t: al − F(t). A surplus is negative.

    Examples:
        =SPREAD_UL(50, 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> -1.41610
    """,
)
_declare_by_year(
    "L",
    """The investment loss of the year that ends at t: (i_a − i_actual)(F + C − B) of the year before. A gain
    is negative, and L(0) is 0.

    Examples:
        =SPREAD_L(1, 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> -0.25001
    """,
)
_declare_by_year(
    "S",
    """The supplementary contribution at t: (1 − K)·UL(t) + (v_a − v_l)·al. The second term makes up for
    valuing liabilities at one rate while expecting the assets to earn another.

    Examples:
        =SPREAD_S(0, 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> 0.160260
    """,
)
_declare_by_year(
    "S_LOSS",
    """The part of the supplementary contribution at t that pays off losses: (1 − K)·UL(t).

    Examples:
        =SPREAD_S_LOSS(1, 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> -0.0530
    """,
)
_declare_by_year(
    "C",
    """The whole contribution at the start of year t: nc + S(t).

    Examples:
        =SPREAD_C(0, 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> 0.499988
    """,
)


def _declare_table(name: str, docstring: str) -> None:
    def body(
        years: Horizon,
        al: Liabilities,
        nc: Costs,
        i_l: ValuationRate,
        i_a: AssumedReturn,
        i_actual: Returns,
        m: Period,
        b: Outgo = None,
        ul0: Deficit = 0.0,
    ) -> Columns:
        funding = checked_funding(years, al, nc, b, i_l, i_a, m, amortise=name == "amortize_table")
        path = _project(years, funding, i_actual, ul0)
        return {"t": np.arange(years + 1), **{key: path[key] for key in ("AL", "NC", "F", "UL", "L", "S", "C")}}

    body.__name__ = body.__qualname__ = name
    body.__doc__ = docstring
    function(body)


_declare_table(
    "spread_table",
    """The whole projection, one row a year from t = 0: t, AL, NC, F, UL, L, S and C.

    Examples:
        =INDEX(SPREAD_TABLE(50, 17.167074, 0.339728, 4%, 3%, 4.5%, 5), 52, 5) -> -1.41610
    """,
)
_declare_table(
    "amortize_table",
    """As SPREAD_TABLE, but each year's loss, and the opening deficit, is paid off in m level payments at i_a.

    Args:
        m: The number of yearly payments, the first at once.

    Examples:
        =INDEX(AMORTIZE_TABLE(9, 100, 1, 6%, 6%, 6%, 5, "", 1), 6, 7) -> 0.223959
    """,
)


@function
def spread_limit(
    quantity: Annotated[str, choice(("F", "UL", "L", "S", "C"), "The quantity.")],
    al: Liability,
    nc: Cost,
    i_l: ValuationRate,
    i_a: AssumedReturn,
    i_actual: Annotated[float, single(RATE, "The one return actually earned in every year.")],
    m: Period,
) -> float:
    """Where a quantity settles when the same return is earned every year. It settles only while
    (1 + i_actual)·K < 1.

    UL tends to al·(v′ − v_a) / (v′ − K), where v′ = 1 / (1 + i_actual).

    Examples:
        =SPREAD_LIMIT("UL", 17.167074, 0.339728, 4%, 3%, 4.5%, 5) -> -1.4162
    """
    funding = Funding(al, nc, None, i_l, i_a, m)
    if (1 + i_actual) * funding.k >= 1:
        raise OutOfRange(
            tr(
                "i_actual is {i_actual:.4%}, at which the fund never settles; with m = {m:g} it must be below "
                "{value:.4%}.",
                i_actual=i_actual,
                m=m,
                value=1 / funding.k - 1,
            )
        )
    return float(funding.limit(i_actual).by_symbol()[quantity])
