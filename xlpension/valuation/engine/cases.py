"""A plan's totals on several sets of assumptions, from one pass over its members."""

from collections.abc import Mapping
from typing import NamedTuple

from xlpension.actuarial.arrays import Indices
from xlpension.language import tr
from xlpension.valuation.engine.assumptions import Assumptions
from xlpension.valuation.engine.batches import for_each_batch
from xlpension.valuation.engine.members import Members
from xlpension.valuation.engine.methods import Batch, Individual
from xlpension.valuation.engine.schemes import Scheme
from xlpension.valuation.engine.values import inactive_values, require_in_tables


class Case(NamedTuple):
    scheme: Scheme
    assumed: Assumptions


class Sums(NamedTuple):
    """Over all members. `al` and `nc` are under the method that was asked for."""

    pvfb: float = 0.0
    al: float = 0.0
    nc: float = 0.0
    future_pay: float = 0.0
    payroll: float = 0.0

    def plus(self, other: "Sums") -> "Sums":
        return Sums(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))


def _sums_of(batch: Batch, method: Individual, with_future_pay: bool) -> Sums:
    weight, costs = batch.members.weight, batch.costs(method)
    return Sums(
        pvfb=float(batch.pvfb.sum(axis=0) @ weight),
        al=float(costs.al.sum(axis=0) @ weight),
        nc=float(costs.nc.sum(axis=0) @ weight),
        future_pay=float(batch.working.future_pay @ weight) if with_future_pay else 0.0,
        payroll=float((batch.coming_year * batch.members.pay) @ weight),
    )


def sums_by_case(
    members: Members,
    base: Case,
    cases: Mapping[str, Case],
    method: Individual,
    funded_years: float = 0.0,
    with_future_pay: bool = False,
) -> dict[str, Sums]:
    """Each case takes from `base` all that its own change does not reach."""
    sums = {}
    for name, (scheme, assumed) in cases.items():
        require_in_tables(members, scheme, assumed)
        of_inactive = float(inactive_values(members, scheme, assumed).sum())
        sums[name] = Sums(pvfb=of_inactive, al=of_inactive)

    def by_case(places: Indices) -> dict[str, Sums]:
        who = members.taken(places)
        on_base = Batch(who, base.scheme, base.assumed, funded_years)
        return {
            name: _sums_of(Batch(who, scheme, assumed, funded_years, like=on_base), method, with_future_pay)
            for name, (scheme, assumed) in cases.items()
        }

    for of_batch in for_each_batch(members, tr("Sensitivities"), by_case):
        sums = {name: sums[name].plus(of_batch[name]) for name in cases}
    return sums
