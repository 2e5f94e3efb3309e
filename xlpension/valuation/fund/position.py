"""A fund's solvency, funding tier and supplementary contribution, after POJK 27/2023."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from xlpension.actuarial.arrays import Floats, Indices
from xlpension.actuarial.curve import Curve
from xlpension.language import tr
from xlpension.valuation.engine.assumptions import DUST
from xlpension.valuation.engine.batches import for_each_batch
from xlpension.valuation.engine.projection import TODAY, Projection
from xlpension.valuation.fund.valuation import FundValuation


@dataclass(frozen=True)
class FundingPosition:
    """The fields are the rows of the summary table, so a new one goes last. A ratio with nothing to divide by is
    None."""

    pvfb: float
    al: float
    nc: float
    payroll: float
    nc_share: float | None
    assets: float
    solvency_liability: float
    actuarial_value: float
    funded_ratio: float | None
    solvency_ratio: float | None
    tier: Literal["I", "II", "III"]
    deficit: float
    solvency_shortfall: float
    monthly_supplement: float
    later_monthly_supplement: float
    surplus: float


def funding_position(valued: FundValuation) -> FundingPosition:
    funding, curve = valued.plan.funding, valued.assumed.curve
    totals, assets = valued.totals(valued.method), funding.assets
    payroll = float(valued.values.payroll.sum())
    solvency_liability = float(_owed_on_leaving_today(valued).sum())
    actuarial_value = max(totals.al, solvency_liability)

    shortfall = _excess(solvency_liability, over=assets)
    deficit = _excess(actuarial_value, over=assets)
    monthly_for_shortfall = shortfall / _monthly_annuity(curve, funding.solvency_months)
    monthly_for_the_rest = (deficit - shortfall) / _monthly_annuity(curve, funding.deficit_months)
    return FundingPosition(
        pvfb=totals.pvfb,
        al=totals.al,
        nc=totals.nc,
        payroll=payroll,
        nc_share=_ratio(totals.nc, payroll),
        assets=assets,
        solvency_liability=solvency_liability,
        actuarial_value=actuarial_value,
        funded_ratio=_ratio(assets, actuarial_value),
        solvency_ratio=_ratio(assets, solvency_liability),
        tier=_tier(shortfall, deficit),
        deficit=deficit,
        solvency_shortfall=shortfall,
        monthly_supplement=monthly_for_shortfall + monthly_for_the_rest,
        later_monthly_supplement=monthly_for_the_rest,
        surplus=_excess(assets, over=actuarial_value),
    )


def _owed_on_leaving_today(valued: FundValuation) -> Floats:
    """An active member's benefit, fully vested, or their own contributions if those are more; any other's PVFB."""
    members, assumed, scheme = valued.members, valued.assumed, valued.scheme
    owed = valued.values.pvfb.copy()
    own_contributions = np.nan_to_num(valued.census.members.contributions)

    def owed_to(places: Indices) -> tuple[Indices, Floats]:
        who = members.taken(places)
        career = Projection(who, assumed, scheme.history(who))
        deferred = scheme.deferred(career.members, assumed)
        value_if_deferred = deferred.value * assumed.curve.discount(deferred.time)
        value_at_once = scheme.award("early_retirement", career, TODAY).value
        may_retire = career.members.age + DUST >= (scheme.rules.early_age or np.inf)
        pension = scheme.benefit("withdrawal", career, TODAY)
        benefit = pension * np.where(may_retire, value_at_once, value_if_deferred)
        return places, np.maximum(benefit.ravel(), own_contributions[places]) * who.weight

    for places, amounts in for_each_batch(members, tr("Solvency"), owed_to):
        owed[places] = amounts
    return owed


def _tier(shortfall: float, deficit: float) -> Literal["I", "II", "III"]:
    if shortfall:
        return "III"
    return "II" if deficit else "I"


def _excess(amount: float, over: float) -> float:
    """To the cent, since under AGG the liability is the assets themselves but for rounding."""
    return max(round(amount - over, 2), 0.0)


def _monthly_annuity(curve: Curve, months: int) -> float:
    """Of 1 a month, in advance."""
    return float(curve.discount(np.arange(months) / 12).sum())


def _ratio(amount: float, whole: float) -> float | None:
    return amount / whole if whole else None
