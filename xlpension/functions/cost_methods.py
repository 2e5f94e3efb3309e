"""The present value that every cost method divides up."""

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.cost_methods import Basis
from xlpension.actuarial.curve import Rate
from xlpension.actuarial.decrements import Bands
from xlpension.actuarial.instalments import Payments
from xlpension.actuarial.life_table import LifeTable
from xlpension.actuarial.tabulation import tabulated
from xlpension.catalogue.checks import require_in_table
from xlpension.catalogue.kinds import Age, Benefit, Exits, Fractional, Instalments, Interest, Retire, Table
from xlpension.catalogue.registry import function


def checked_basis(i: Rate, table: LifeTable, m: float, exits: Bands | None, fractional: str, **ages: Numbers) -> Basis:
    require_in_table(table, **ages)
    basis = Basis(i, table, Payments(int(m), woolhouse=fractional == "woolhouse"), exits)
    if exits is not None:
        require_in_table(basis.service, retire=ages["retire"])
    return basis


@function
def pvfb(
    x: Age,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Present value of future benefits: the pension's value at retirement, discounted for interest and for
    staying in service. From the retirement age on, it is the value of the pension in payment.

    benefit × v^(r−x) × (r−x)p(x) × ä(r).

    Examples:
        =PVFB(24, 56, 47048256, 5%, "TASPEN2012") -> 120836738.39
    """
    basis = checked_basis(i, table, m, exits, fractional, x=x, retire=retire)
    return benefit * tabulated(basis.pvfb, x, retire)
