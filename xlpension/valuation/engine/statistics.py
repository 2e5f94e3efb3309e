"""Who is in the census."""

from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.inputs.census.codes import ACTIVE, STATUSES
from xlpension.inputs.census.reader import Census
from xlpension.valuation.engine.assumptions import completed
from xlpension.valuation.engine.members import Members

AGE_BANDS = ("<25", "25-29", "30-34", "35-39", "40-44", "45-49", "50-54", "55-59", "60+")
SERVICE_BANDS = ("0-4", "5-9", "10-14", "15-19", "20-24", "25-29", "30+")
GROUPS = ("listed", "excluded", "valued", *STATUSES)


class Group(NamedTuple):
    """Its rows in the list, and its members' mean age, service and monthly pay or pension."""

    group: str
    rows: int
    age: float | None = None
    service: float | None = None
    monthly: float | None = None


def head_count(census: Census, members: Members) -> list[Group]:
    """Rows listed, less those left out, are the rows of each status."""
    return [
        Group("listed", rows=census.listed),
        Group("excluded", rows=census.listed - len(census)),
        Group("valued", rows=len(census)),
        *(_group(members, status) for status in range(len(STATUSES))),
    ]


def _group(members: Members, status: int) -> Group:
    chosen = members.status == status
    weights = members.weight[chosen]

    def mean(figures: Floats) -> float | None:
        return float(figures[chosen] @ weights / weights.sum()) if weights.sum() else None

    return Group(
        STATUSES[status],
        rows=len(weights),
        age=mean(members.age),
        service=mean(members.service) if status == ACTIVE else None,
        monthly=mean(members.pay / 12),
    )


def age_and_service(members: Members) -> dict[str, Floats]:
    """The active members in each of AGE_BANDS, for each of SERVICE_BANDS and for all."""
    active = members.status == ACTIVE
    age_band = np.clip((completed(members.age[active]) - 20) // 5, 0, len(AGE_BANDS) - 1)
    service_band = np.minimum(completed(members.service[active]) // 5, len(SERVICE_BANDS) - 1)
    counts = np.zeros((len(AGE_BANDS), len(SERVICE_BANDS)))
    np.add.at(counts, (age_band, service_band), members.weight[active])
    return dict(zip(SERVICE_BANDS, counts.T, strict=True)) | {"all": counts.sum(axis=1)}
