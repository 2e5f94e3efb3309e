"""How the workbook asks for each of its tables."""

from xlpension.templates.plans.staff_lists import ANSWERS, short_names

RATES = ("withdrawal", "disability", "early_retirement", "salary_scale")
ALIASES = short_names("census", *RATES, "curve")
RANGES = ", ".join([*RATES, "curve", "men", "women"])
_LAST_YEARS = ", ".join(f"p_{name}" for name in RANGES.split(", "))


def of_plan(result: str) -> str:
    return f'VALUE_PLAN(census, plan[], "{result}", {RANGES}, {ANSWERS})'


def of_gains(result: str) -> str:
    return f'GAIN_LOSS(census, plan, p_census, "{result}", {RANGES}, {_LAST_YEARS}, {ANSWERS})'


def studied(result: str) -> str:
    ranges = f'{", ".join(RATES)}, men, women, "", "", "", "", "", ""'
    return f'EXPERIENCE_STUDY(census, plan, p_census, "{result}", {ranges}, {ANSWERS})'
