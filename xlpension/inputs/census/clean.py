"""A census in the form that needs no setting to be read again."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from xlpension.actuarial.arrays import Floats, Objects
from xlpension.inputs.census.codes import STATUSES
from xlpension.inputs.census.groupings import names_of
from xlpension.inputs.census.members.records import Records
from xlpension.inputs.census.reader import Census
from xlpension.inputs.dates import as_days

CleanColumn: TypeAlias = Floats | Objects | NDArray[np.datetime64]


def cleaned(census: Census) -> dict[str, CleanColumn]:
    members = census.members
    always: dict[str, CleanColumn] = {
        "id": members.id,
        "name": members.name,
        "sex": np.where(members.sex, "F", "M"),
        "birth_date": as_days(members.birth_date),
        "entry_date": as_days(members.entry_date),
        "salary": members.salary,
        "status": _statuses(members),
    }
    optional: dict[str, Floats | NDArray[np.datetime64]] = {
        "pension": members.pension,
        "retire": members.retire,
        "contributions": members.contributions,
        "dplk": members.dplk,
        "past_pay": members.past_pay,
        "count": members.count,
        "fixed_allowance": members.allowance,
        "leaving_date": as_days(members.leaving_date),
        "contract_start": as_days(members.contract_start),
        "contract_end": as_days(members.contract_end),
    }
    groupings = {"group": (members.group, census.groups), "entity": (members.entity, census.entities)}
    return (
        always
        | {heading: column for heading, column in optional.items() if not np.isnan(column).all()}
        | {heading: names_of(places, names) for heading, (places, names) in groupings.items() if names}
    )


def _statuses(members: Records) -> Objects:
    statuses = np.array(STATUSES, object)[members.status]
    statuses[members.on_contract] = "contract"
    statuses[members.are_disabled] = "disability pensioner"
    return statuses
