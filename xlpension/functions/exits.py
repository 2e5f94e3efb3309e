"""Costs by cause of exit, from a service table."""

from typing import Annotated, Literal

from xlpension.actuarial.curve import Rate
from xlpension.actuarial.decrements import Bands
from xlpension.actuarial.exits import ExitBenefit, Paid, ServiceTable
from xlpension.actuarial.instalments import Payments
from xlpension.actuarial.life_table import LifeTable
from xlpension.catalogue.checks import require, require_career, require_in_table
from xlpension.catalogue.kinds import Fractional, Instalments, Interest, choice, grouped, mortality, whole
from xlpension.catalogue.registry import function
from xlpension.errors import BadValue
from xlpension.functions.level_cost import CostGrowth
from xlpension.inputs.bands import read_amounts_by_age
from xlpension.inputs.numbers import WHOLE_AGE
from xlpension.inputs.service_tables import CAUSE_SPELLINGS, CAUSES, read_service_table
from xlpension.language import marked, tr

_INTO_THE_YEAR = {"middle": 0.5, "start": 0.0, "end": 1.0}

Method = Annotated[Literal["PUC", "EAN"], choice(("PUC", "EAN"), "The cost method.")]
Cause = Annotated[str, choice(CAUSES, "The cause of exit.", CAUSE_SPELLINGS)]
Age = Annotated[float, grouped(WHOLE_AGE, "Age now, a whole age of the service table.")]
Entry = Annotated[float, grouped(WHOLE_AGE, "Age at entry to the plan, in whole years.")]
Service = Annotated[
    ServiceTable,
    whole(
        read_service_table,
        "What SERVICE_TABLE gives, or a range headed x, lx and the causes. All who are left leave at its last age.",
        "Range",
    ),
]
Amounts = Annotated[
    Bands,
    whole(
        read_amounts_by_age,
        "The lump sum or yearly pension: one amount, or a range of age and amount for an exit in the year from that "
        "age.",
    ),
]
How = Annotated[
    Paid,
    choice(
        ("lump", "pension", "deferred"),
        "A lump sum (default), a life pension at once, or one from the table's last age.",
    ),
]
Mortality = Annotated[LifeTable | None, mortality("Mortality after leaving, which a pension needs.")]
Timing = Annotated[str, choice(tuple(_INTO_THE_YEAR), "When exits fall within a year. Default middle.")]


def exit_benefit(
    cause: str,
    x: float,
    service: ServiceTable,
    benefit: Bands,
    i: Rate,
    paid: Paid,
    table: LifeTable | None,
    timing: str,
    m: float,
    fractional: str,
) -> ExitBenefit:
    if cause not in service.exits:
        raise BadValue(tr("service has no column for {cause}.", cause=cause))
    _require_in_service(service, "x", x)
    if (paid == "lump") != (table is None):
        raise BadValue(tr("Give table for a pension, and for no lump sum; paid is {paid}.", paid=paid))
    if table is not None:
        require_in_table(table, x=x, service=service.ages[-1])
    payments = Payments(int(m), woolhouse=fractional == "woolhouse")
    return ExitBenefit(service, cause, benefit, _INTO_THE_YEAR[timing], i, paid, table, payments)


def _require_in_service(service: ServiceTable, name: str, age: float) -> None:
    message = marked("{name} is {age}, but the service table has nobody of that age.")
    require(age in service.ages[service.lives > 0], message, name=name, age=age)


def _require_entry(method: str, x: float, entry: float, service: ServiceTable) -> None:
    require_career(x, entry, float(service.ages[-1]))
    if method == "EAN":
        _require_in_service(service, "entry", entry)


@function
def exit_pvfb(
    cause: Cause,
    x: Age,
    service: Service,
    benefit: Amounts,
    i: Interest,
    paid: How = "lump",
    table: Mortality = None,
    timing: Timing = "middle",
    m: Instalments = 1,
    fractional: Fractional = "udd",
) -> float:
    """Present value of the benefit for one cause of exit: the sum over years of the chance of leaving so, times the
    benefit's value, discounted.

    Under unit credit, the liability is this with the benefit earned so far.

    Examples:
        =EXIT_PVFB("retirement", 24, SERVICE_TABLE(24, 56, "TASPEN2012"), 47048256, 5%, "pension", "TASPEN2012")
            -> 120836738.39
    """
    return float(exit_benefit(cause, x, service, benefit, i, paid, table, timing, m, fractional).values(x).sum())


@function
def exit_nc(
    method: Method,
    cause: Cause,
    x: Age,
    entry: Entry,
    service: Service,
    benefit: Amounts,
    i: Interest,
    paid: How = "lump",
    table: Mortality = None,
    timing: Timing = "middle",
    m: Instalments = 1,
    fractional: Fractional = "udd",
    growth: CostGrowth = 0.0,
) -> float:
    """Normal cost of the benefit for one cause of exit, for the year from age x. PUC shares each exit's value among the
    years up to that exit. EAN levels it over all service.

    Examples:
        =EXIT_NC("EAN", "retirement", 30, 24, SERVICE_TABLE(24, 56, "TASPEN2012"), 47048256, 5%, "pension",
            "TASPEN2012") -> 7403246.92
    """
    valued = exit_benefit(cause, x, service, benefit, i, paid, table, timing, m, fractional)
    _require_entry(method, x, entry, service)
    if method == "EAN":
        return valued.level_cost(x, entry, growth)
    return valued.earned_by(x, entry, x + 1) - valued.earned_by(x, entry, x)


@function
def exit_al(
    method: Method,
    cause: Cause,
    x: Age,
    entry: Entry,
    service: Service,
    benefit: Amounts,
    i: Interest,
    paid: How = "lump",
    table: Mortality = None,
    timing: Timing = "middle",
    m: Instalments = 1,
    fractional: Fractional = "udd",
    growth: CostGrowth = 0.0,
) -> float:
    """Liability for the benefit of one cause of exit, at age x. Under EAN it can be negative, where the early years
    cost more than the level amount.

    Examples:
        =EXIT_AL("PUC", "retirement", 24, 8, SERVICE_TABLE(24, 56, "TASPEN2012"), 47048256, 5%, "pension",
            "TASPEN2012") -> 40278912.80
    """
    valued = exit_benefit(cause, x, service, benefit, i, paid, table, timing, m, fractional)
    _require_entry(method, x, entry, service)
    if method == "PUC":
        return valued.earned_by(x, entry, x)
    to_come = valued.level_cost(x, entry, growth) * valued.working(x, growth)
    return float(valued.values(x).sum()) - to_come if x > entry else 0.0
