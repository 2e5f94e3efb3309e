"""Entry age normal and projected unit credit for two lives on one policy."""

from typing import Annotated, NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import Rate
from xlpension.actuarial.joint import Couple, years_to_first_retirement
from xlpension.actuarial.life_table import LifeTable
from xlpension.catalogue.checks import require, require_career
from xlpension.catalogue.kinds import Age, Benefit, Instalments, Interest, Retire, SecondAge, TableX, TableY, each
from xlpension.catalogue.registry import function
from xlpension.functions.joint import joint_agg_nc, joint_pvfb
from xlpension.inputs.numbers import AGE
from xlpension.language import marked

Entry = Annotated[Numbers, each(AGE, "The first life's age when the policy began; the second entered with it.")]


class Policy(NamedTuple):
    """`years` run from its start until the elder retires, and `left` are those still to come."""

    second_entry: Numbers
    years: Numbers
    left: Numbers


def policy_of(x: Numbers, y: Numbers, entry: Numbers, retire: Numbers) -> Policy:
    require_career(x, entry, retire)
    second_entry = y - (x - entry)
    message = marked("The second life entered at {age}, but that must be from 0 to below retire, which is {retire}.")
    require((second_entry >= 0) & (second_entry < retire), message, age=second_entry, retire=retire)
    return Policy(
        second_entry, years_to_first_retirement(entry, second_entry, retire), years_to_first_retirement(x, y, retire)
    )


def _level_cost(
    policy: Policy, entry: Numbers, retire: Numbers, i: Rate, table_x: LifeTable, table_y: LifeTable, m: float
) -> Numbers:
    return joint_agg_nc(entry, policy.second_entry, retire, 1.0, 0.0, i, table_x, table_y, m)


@function
def joint_ean_nc(
    x: Age,
    y: SecondAge,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    m: Instalments = 1,
) -> Numbers:
    """Entry age normal cost for two lives: JOINT_PVFB at entry, over the joint annuity from then until the elder
    retires.

    Examples:
        =JOINT_EAN_NC(50, 47, 46, 56, 1, 2.5%, "TMI1999_M", "TMI1999_F") -> 1.06054
    """
    policy = policy_of(x, y, entry, retire)
    return np.where(policy.left > 0, benefit * _level_cost(policy, entry, retire, i, table_x, table_y, m), 0.0)


@function
def joint_ean_al(
    x: Age,
    y: SecondAge,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    m: Instalments = 1,
) -> Numbers:
    """Entry age normal liability for two lives: JOINT_PVFB less the value of the costs to come.

    Examples:
        =JOINT_EAN_AL(56, 56, 30, 56, 1, 2.5%, "TMI1999_M", "TMI1999_F") -> 13.682504
    """
    cost = _level_cost(policy_of(x, y, entry, retire), entry, retire, i, table_x, table_y, m)
    value = joint_pvfb(x, y, retire, 1.0, i, table_x, table_y, m)
    # Exact at entry, where the subtraction would leave rounding dust.
    return np.where(x == entry, 0.0, benefit * (value - cost * Couple(table_x, table_y).working(i, x, y, retire)))


@function
def joint_puc_nc(
    x: Age,
    y: SecondAge,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    m: Instalments = 1,
) -> Numbers:
    """Projected unit credit cost for two lives: JOINT_PVFB over the years from entry until the elder retires.

    Examples:
        =JOINT_PUC_NC(46, 43, 36, 56, 111306307.01, 2.5%, "TMI1999_M", "TMI1999_F") -> 51194356
    """
    policy = policy_of(x, y, entry, retire)
    return np.where(policy.left > 0, joint_pvfb(x, y, retire, benefit, i, table_x, table_y, m) / policy.years, 0.0)


@function
def joint_puc_al(
    x: Age,
    y: SecondAge,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    m: Instalments = 1,
) -> Numbers:
    """Projected unit credit liability for two lives: JOINT_PVFB times the share of those years that has gone by.

    Examples:
        =JOINT_PUC_AL(46, 43, 36, 56, 111306307.01, 2.5%, "TMI1999_M", "TMI1999_F") -> 511943560
    """
    policy = policy_of(x, y, entry, retire)
    return joint_pvfb(x, y, retire, benefit, i, table_x, table_y, m) * (1 - policy.left / policy.years)
