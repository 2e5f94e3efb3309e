"""The unit that a heading or a cell gives its rates."""

import re

_NAMED = (
    (1e-3, r"‰|\bper ?(mil(le)?|seribu|thousand)\b|\bpromil"),
    (1e-4, r"\bbps?\b|basis po"),
    # In "90% qx" the sign belongs to its number, and is no unit.
    (1e-2, r"(?<![\d ])\s*%|^%|\d{4}\s*%|(?<![\d ])\s*\b(persen(tase)?|per ?cent(age)?|pct)\b|\bper ?seratus"),
)
_POWER_OF_TEN = r"(?<![\d.,])1((?:[., ]?0){2,6})(?![\d%]|[.,]\d| %)|10\^\(?-?([2-6])"
_SAID_IN_A_SENTENCE = r"\((%|‰)\)|\b(dalam|in) (%|‰|persen|per ?cent)|\bper ?(mil(le)?|seribu|thousand|1[.,0]+)\b"
_EACH_YEAR = r"\s*(p\.? ?a\.?|(per|a|/) ?(tahun|thn|th|year|yr|annum)|setahun)\s*$"
# "Per bulan Desember 2026" is a date.
_ANOTHER_PERIOD = r"(per ?|se|/ ?)(bulan|month|triwulan|quarter)(?!.*20\d\d)|bulanan|monthly|quarterly"


def unit_of(title: str, remarks: str = "") -> float:
    """What a figure under that heading is multiplied by. Where it is silent, a title or source line may say."""
    title = title.lower().replace("10³", "10^3").replace("10⁵", "10^5")
    for unit, pattern in _NAMED:
        if re.search(pattern, title):
            return unit
    if power := re.search(_POWER_OF_TEN, title):
        return 10.0 ** -int(power[2] or power[1].count("0"))
    said = re.search(_SAID_IN_A_SENTENCE, remarks.lower())
    return unit_of(said[0]) if said else 1.0


def is_not_yearly(title: str) -> bool:
    return bool(re.search(_ANOTHER_PERIOD, title.lower()))


def bare_rate(cell: object) -> object:
    """A cell such as "6% p.a." or "6 persen", as the number reader takes it."""
    if not isinstance(cell, str):
        return cell
    text = re.sub(r"\s*(persen|per ?cent)\b", "%", re.sub(_EACH_YEAR, "", cell, flags=re.I), flags=re.I)
    return re.sub(r"(?<=\d)\s*(‰|per ?mil(le)?)\s*$", "e-3", text, flags=re.I)


def has_own_unit(cell: object) -> bool:
    return isinstance(cell, str) and bool(re.search(r"%|‰|pe?r ?(sen|cent|mil)", cell.lower()))


def in_unit(number: float, unit: float) -> float:
    """To 15 digits, so that 5.4 per cent is the same number as 0.054."""
    return number if unit == 1 else float(f"{number * unit:.15g}")
