"""Which working shows which function."""

from collections.abc import Callable
from typing import TypeAlias

from xlpension.functions.working import methods, one_life
from xlpension.functions.working.by_dates import annuity_certain_of
from xlpension.functions.working.by_exit import Leaver
from xlpension.functions.working.case import Case
from xlpension.functions.working.methods import Member
from xlpension.functions.working.terms import Term
from xlpension.functions.working.two_lives import Pair

Recipe: TypeAlias = Callable[[Case], Term]


def _cost(working: Callable[[Member], Term]) -> Recipe:
    return lambda case: methods.no_cost(case) if Member(case).is_retired else working(Member(case))


RECIPES: dict[str, Recipe] = {
    "ANNUITY_DUE": one_life.life_annuity_of,
    "ANNUITY_IMMEDIATE": lambda case: one_life.life_annuity_of(case, in_arrears=True),
    "ANNUITY_CERTAIN": annuity_certain_of,
    "PURE_ENDOWMENT": one_life.pure_endowment_of,
    "INSURANCE": one_life.insurance_of,
    "DC_PENSION": one_life.pension_bought,
    "PVFB": lambda case: Member(case).pvfb(),
    "UC_NC": _cost(Member.uc_nc),
    "UC_AL": lambda case: Member(case).uc_al(),
    "UC_SC": _cost(Member.uc_sc),
    "PTL": lambda case: Member(case).ptl(),
    "PUC_NC": _cost(Member.prorated_nc),
    "PUC_AL": lambda case: Member(case).prorated_al(),
    "PRORATE_NC": _cost(Member.prorated_nc),
    "PRORATE_AL": lambda case: Member(case).prorated_al(),
    "EAN_NC": _cost(Member.ean_nc),
    "EAN_AL": lambda case: Member(case).ean_al(),
    "ILP_NC": _cost(Member.ilp_nc),
    "ILP_AL": lambda case: Member(case).ilp_al(),
    "AAN_NC": _cost(Member.aan_nc),
    "AAN_AL": lambda case: Member(case).aan_al(),
    "AGG_NC": _cost(Member.unfunded_nc),
    "FIL_NC": _cost(Member.unfunded_nc),
    "FIL_INITIAL": lambda case: Member(case).fil_initial(),
    "FIL_BALANCE": methods.frozen_balance,
    "FIL_RATE": methods.group_rate,
    "JOINT_ANNUITY_DUE": lambda case: Pair(case).joint(),
    "REVERSIONARY_ANNUITY_DUE": lambda case: Pair(case).reversionary(),
    "LAST_SURVIVOR_ANNUITY_DUE": lambda case: Pair(case).last_survivor(),
    "JOINT_PVFB": lambda case: Pair(case).pvfb(),
    "JOINT_AGG_NC": lambda case: Pair(case).agg_nc(),
    "JOINT_EAN_NC": lambda case: Pair(case).ean_nc(),
    "JOINT_EAN_AL": lambda case: Pair(case).ean_al(),
    "JOINT_PUC_NC": lambda case: Pair(case).puc_nc(),
    "JOINT_PUC_AL": lambda case: Pair(case).puc_al(),
    "EXIT_PVFB": lambda case: Leaver(case).pvfb(),
    "EXIT_NC": lambda case: Leaver(case).nc(),
    "EXIT_AL": lambda case: Leaver(case).al(),
}
