"""A whole career under one cost method."""

from dataclasses import replace
from typing import Annotated

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.cost_methods import (
    earned_share,
    level_cost,
    level_liability,
    prorated_cost,
    prorated_liability,
)
from xlpension.catalogue.checks import require_career, require_start
from xlpension.catalogue.kinds import (
    Benefit,
    Entry,
    Exits,
    Fractional,
    Instalments,
    Interest,
    Retire,
    Table,
    choice,
    single,
)
from xlpension.catalogue.registry import function
from xlpension.catalogue.results import Columns
from xlpension.functions.cost_methods import checked_basis
from xlpension.inputs.numbers import AGE, RATE

_METHODS = ("UC", "PUC", "PRORATE", "EAN", "ILP", "AAN", "AGG")
_OTHER_NAMES = {"TUC": "UC", "accrued benefit": "UC", "aggregate": "AGG"}
_OTHER_NAMES |= {"benefit prorate constant dollar": "PUC", "benefit prorate constant percent": "PRORATE"}
Method = Annotated[str, choice(_METHODS, "The cost method.", _OTHER_NAMES)]


@function
def cost_schedule(
    method: Method,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: Annotated[float, single(RATE, "Pay growth. PUC, ILP and AAN do not depend on it. Default 0.")] = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
    start: Annotated[
        float | None, single(AGE, "The first age, at which ILP, AAN and AGG begin. Default entry.")
    ] = None,
) -> Columns:
    """One member's age, PVFB, NC and AL in every year up to retirement, under one cost method.

    UC treats benefit as a final-pay pension, and accrues it on the pay reached so far. With growth, EAN and AGG are
    a level percentage of pay. AGG starts with no fund, and its AL is the fund that its costs build.
    A curve starts at entry.

    Examples:
        =INDEX(COST_SCHEDULE("EAN", 24, 56, 47048256, 5%, "TASPEN2012"), 2, 3) -> 7403246.92
    """
    # A function that gives a table gets one value for each argument.
    entry, retire = float(entry), float(retire)
    start = entry if start is None else start
    require_start(start, entry)
    require_career(entry, entry, retire)
    require_career(start, start, retire, "start")
    basis = replace(checked_basis(i, table, m, exits, fractional, entry=entry, retire=retire), curve_from=entry)
    x = np.append(np.arange(start, retire - 1e-9), retire)
    value = basis.pvfb(x, retire)
    cost: Numbers
    if method == "UC":
        accrued = earned_share(x, entry, retire) * (1 + growth) ** (x - retire)
        cost = np.diff(accrued, append=1.0) * value
        liability = accrued * value
    elif method in ("PUC", "PRORATE"):
        rise = growth if method == "PRORATE" else 0.0
        cost = prorated_cost(basis, x, entry, retire, rise)
        liability = prorated_liability(basis, x, entry, retire, rise)
    else:
        first_age = entry if method == "EAN" else start
        rise = growth if method in ("EAN", "AGG") else 0.0
        opening = prorated_liability(basis, start, entry, retire) if method == "AAN" else 0.0
        cost = level_cost(basis, x, first_age, retire, rise, opening)
        liability = level_liability(basis, x, first_age, retire, rise, opening)
    per_1_of_benefit = {"PVFB": value, "NC": cost, "AL": liability}
    return {"age": x, **{name: np.asarray(benefit * figures) for name, figures in per_1_of_benefit.items()}}
