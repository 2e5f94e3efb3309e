"""Laws of mortality, select tables and cohorts."""

from functools import partial
from typing import Annotated

import numpy as np

from xlpension.actuarial import law_fit as fitting
from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.decrements import Bands
from xlpension.actuarial.laws import LAWS
from xlpension.actuarial.life_table import of_a_cohort
from xlpension.catalogue.checks import require, require_in_table
from xlpension.catalogue.kinds import TableAsItIs, choice, series, single, whole
from xlpension.catalogue.registry import function
from xlpension.catalogue.results import Cell, Columns
from xlpension.errors import BadValue
from xlpension.functions.tables import as_range
from xlpension.inputs.bands import read_bands
from xlpension.inputs.numbers import AGE, RATE, WHOLE_AGE, Limits
from xlpension.inputs.select_tables import SelectGrid, read_select_grid
from xlpension.language import marked, tr

_PARAMETER = Limits("from 0 to 1e9", 0, 1e9)
_YEAR = Limits("a year from 1800 to 2300", 1800, 2300, whole=True)
_LIFETIME = Limits("above 0 and at most 200", 1e-9, 200)
_SLOTS = ("p1", "p2", "p3")

LawName = Annotated[
    str, choice(tuple(LAWS), "The law.", {"uniform": "de_moivre", "lomax": "pareto", "eksponensial": "exponential"})
]


@function
def law_table(
    law: LawName,
    p1: Annotated[
        float,
        single(
            _PARAMETER,
            "B for gompertz, A for makeham, omega for de_moivre, the rate for exponential, c for burr; otherwise the "
            "shape.",
        ),
    ],
    p2: Annotated[
        float | None,
        single(
            _PARAMETER,
            "c for gompertz, B for makeham, an optional power for de_moivre, k for burr; otherwise the scale.",
        ),
    ] = None,
    p3: Annotated[float | None, single(_PARAMETER, "c for makeham, and the scale for burr.")] = None,
    last_age: Annotated[float, single(WHOLE_AGE, "The age at which q is set to 1. Default 130.")] = 130.0,
) -> Columns:
    """The table of a law of mortality from age 0, to pass to any function.

    The force of mortality is B·c^x under gompertz, A + B·c^x under makeham, and the rate under exponential. The
    chance of reaching age x is exp(−(x/scale)^shape) under weibull, (1 − x/omega)^power under de_moivre,
    1 / (1 + (x/scale)^shape) under log_logistic, (1 + x/scale)^−shape under pareto, and (1 + (x/scale)^c)^−k under
    burr. The last four and exponential can leave many alive at last_age, and that age then matters.

    Examples:
        =SURVIVAL(45, 1, LAW_TABLE("gompertz", 0.0002, 1.1388283833246218)) -> 0.928520279
        =SURVIVAL(30, 40, LAW_TABLE("de_moivre", 95)) -> 0.384615
    """
    wanted, given = LAWS[law].parameters, (p1, p2, p3)
    is_short = any(value is None and each.default is None for each, value in zip(wanted, given, strict=False))
    if is_short or any(value is not None for value in given[len(wanted) :]):
        names = ", ".join(each.name if each.default is None else f"[{each.name}]" for each in wanted)
        raise BadValue(tr("The law {law} takes these parameters, and no others: {names}.", law=law, names=names))
    parameters = [value for value in given if value is not None]
    for slot, each, value in zip(_SLOTS, wanted, parameters, strict=False):
        message = marked("{slot} is {value}, but {name} must be above {least}.")
        require(
            value > each.least or each.name == "A", message, slot=slot, value=value, name=each.name, least=each.least
        )
    require(last_age > 0, marked("last_age is 0, but it must be above 0."))
    return as_range(LAWS[law].table(law, parameters, int(last_age)))


def _fit_table(law: str, parameters: list[float], measures: dict[str, float]) -> Columns:
    """Every law has three rows of parameters, so that a formula finds each row in one place."""
    unused = len(_SLOTS) - len(parameters)
    figures: list[Cell] = [*parameters, *[None] * unused, *measures.values()]
    names = [each.name for each in LAWS[law].parameters[: len(parameters)]]
    return {
        "item": [*_SLOTS, *measures],
        "value": np.array(figures, object),
        "parameter": names + [""] * (len(figures) - len(names)),
    }


@function
def law_fit(
    law: LawName,
    table: TableAsItIs,
    first_age: Annotated[float | None, single(WHOLE_AGE, "The first age to fit. Default: the table's.")] = None,
    last_age: Annotated[
        float | None, single(WHOLE_AGE, "The last age to fit. Default: the last with q below 1.")
    ] = None,
) -> Columns:
    """Fits a law to a table's rates. Its rows are p1, p2 and p3, as LAW_TABLE takes them, and then MAPE and RMSE of q.
    No law follows the rates of childhood, so start at 20 or so for a pension.

    It minimises the squared errors in ln(−ln(1 − q)) over the ages that have q above 0. A parameter that the law lacks
    is empty.

    Examples:
        =INDEX(LAW_FIT("makeham", "SULT", 20, 100), 4, 2) -> 1.124000
    """
    first, last = table.first_age if first_age is None else first_age, table.last_age if last_age is None else last_age
    require_in_table(table, first_age=first, last_age=last)
    ages = table.ages[:-1]
    is_fitted = (ages >= first) & (ages <= last) & (table.q > 0) & (table.q < 1)
    ages, q = ages[is_fitted], table.q[is_fitted]
    message = marked("From first_age to last_age there are {count} rates between 0 and 1, but a fit needs 4.")
    require(len(ages) >= 4, message, count=len(ages))
    parameters = fitting.fitted_to_rates(LAWS[law], ages, q)
    errors = -np.expm1(-LAWS[law].forces(ages, parameters)) - q
    return _fit_table(
        law, parameters, {"MAPE": float(np.mean(np.abs(errors) / q)), "RMSE": float(np.mean(errors**2) ** 0.5)}
    )


@function
def law_fit_lives(
    law: LawName,
    deaths: Annotated[Numbers, series(_LIFETIME, "The age at death of each life, observed from age 0.")],
    censored: Annotated[
        Numbers | None, series(AGE, "The age of each life that was still alive when last seen.")
    ] = None,
) -> Columns:
    """Fits a law to lifetimes, by maximum likelihood. Its rows are p1, p2 and p3, as LAW_TABLE takes them, and then the
    log-likelihood and AIC.

    Examples:
        =INDEX(LAW_FIT_LIVES("exponential", {10;20;30;40}, 100), 2, 2) -> 0.020000
    """
    died, alive = np.atleast_1d(deaths), np.atleast_1d(np.zeros(0) if censored is None else censored)
    require(
        len(set(died.tolist())) >= 4,
        marked("deaths has {count} different ages, but a fit needs 4."),
        count=len(set(died.tolist())),
    )
    parameters = fitting.fitted_to_lifetimes(LAWS[law], died, alive)
    likelihood = fitting.log_likelihood(LAWS[law], parameters, died, alive)
    return _fit_table(law, parameters, {"log_likelihood": likelihood, "AIC": 2 * len(parameters) - 2 * likelihood})


@function
def select_table(
    grid: Annotated[
        SelectGrid,
        whole(
            read_select_grid,
            "Rows of x, q[x], q[x]+1 and so on, and last the ultimate rate that follows those.",
            "Range",
        ),
    ],
    select_age: Annotated[float, single(WHOLE_AGE, "The age at selection, which is the table's first.")],
) -> Columns:
    """The table of a life selected at one age: its select rates and then the ultimate ones, to pass to any function.

    Rows past the last age at selection may hold the ultimate rate alone. The grid may hold l in place of q. Under a
    heading such as q[x-1]+1, each row is read as one attained age.

    Examples:
        =SURVIVAL(60, 3, SELECT_TABLE({60,0.1,0.2;61,0.15,0.3;62,0.25,1}, 60)) -> 0.504000
    """
    return as_range(grid.table_from(int(select_age)))


@function
def cohort_table(
    table: TableAsItIs,
    improvement: Annotated[
        Bands,
        whole(
            partial(read_bands, key="age", limits=RATE),
            "The yearly fall in mortality: one rate, or a range of age and rate.",
        ),
    ],
    base_year: Annotated[float, single(_YEAR, "The calendar year to which the table's rates belong.")],
    birth_year: Annotated[float, single(_YEAR, "The cohort's year of birth.")],
) -> Columns:
    """The table of those born in one year, to pass to any function: q(x) × (1 − improvement)^(birth_year + x −
    base_year).

    At ages that were reached before base_year, the rates are higher than the table's. The closing rate stays 1.

    Examples:
        =QX(2, COHORT_TABLE({0,0.1;1,0.1;2,0.1;3,1}, 10%, 2020, 2020)) -> 0.081000
    """
    return as_range(of_a_cohort(table, improvement.at(table.ages[:-2]), base_year - birth_year))
