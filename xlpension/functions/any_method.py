"""One member's cost and liability, under a method that is named in a cell."""

from typing import Annotated, Literal, NamedTuple, cast

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.cost_methods import earned_share
from xlpension.catalogue.checks import require_career, require_start
from xlpension.catalogue.kinds import (
    Age,
    Benefit,
    Entry,
    Exits,
    Fractional,
    Instalments,
    Interest,
    Retire,
    Table,
    each,
    grouped,
)
from xlpension.catalogue.registry import function, lookup
from xlpension.functions.cost_schedule import Method
from xlpension.inputs.numbers import AGE, RATE

Growth = Annotated[float, grouped(RATE, "Pay growth. PUC, ILP and AAN do not depend on it. Default 0.")]
Start = Annotated[Numbers | None, each(AGE, "The age at which ILP, AAN and AGG begin. Default entry.")]


class Call(NamedTuple):
    """A function of the catalogue, and its arguments by name."""

    name: str
    arguments: dict[str, object]

    def value(self) -> Numbers:
        declared = lookup(self.name)
        return cast("Numbers", declared.compute([self.arguments.get(each.name) for each in declared.parameters]))


def own_function(
    figure: Literal["NC", "AL"],
    method: str,
    x: Numbers,
    entry: Numbers,
    retire: Numbers,
    benefit: Numbers,
    growth: float,
    start: Numbers | None,
    **basis: object,
) -> Call:
    """The method's own function, called as COST_SCHEDULE understands that method."""
    require_career(x, entry, retire)
    start = entry if start is None else start
    given = basis | {"x": x, "entry": entry, "retire": retire, "benefit": benefit, "growth": growth, "start": start}
    if method in ("ILP", "AAN", "AGG"):
        require_start(start, entry)
        require_career(x, start, retire, "start")
    if method == "AGG":
        # With no fund at the start and no gain or loss since, it is entry age normal from that age.
        return Call(f"EAN_{figure}", given | {"entry": start})
    if method == "UC":

        def accrued_by(age: Numbers) -> Numbers:
            return benefit * earned_share(age, entry, retire) * (1 + growth) ** np.minimum(age - retire, 0)

        given |= {"accrued": accrued_by(x), "accruing": accrued_by(x + 1) - accrued_by(x)}
    return Call(f"{method}_{figure}", given)


@function
def method_nc(
    method: Method,
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: Growth = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
    start: Start = None,
) -> Numbers:
    """The normal cost for the year from age x under the named method, which means what it does in COST_SCHEDULE.

    Examples:
        =METHOD_NC("EAN", 30, 24, 56, 47048256, 5%, "TASPEN2012") -> 7403246.92
    """
    return own_function(
        "NC",
        method,
        x,
        entry,
        retire,
        benefit,
        growth,
        start,
        i=i,
        table=table,
        m=m,
        exits=exits,
        fractional=fractional,
    ).value()


@function
def method_al(
    method: Method,
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: Growth = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
    start: Start = None,
) -> Numbers:
    """The liability at age x under the named method, which means what it does in COST_SCHEDULE.

    Examples:
        =METHOD_AL("PUC", 24, 8, 56, 47048256, 5%, "TASPEN2012") -> 40278912.80
    """
    return own_function(
        "AL",
        method,
        x,
        entry,
        retire,
        benefit,
        growth,
        start,
        i=i,
        table=table,
        m=m,
        exits=exits,
        fractional=fractional,
    ).value()
