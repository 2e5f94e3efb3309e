"""The unit, period and currency of amounts."""

import re

from xlpension.inputs.census.words.vocabulary import A_WHOLE_YEAR

_YEARLY = r"(per ?|se|/ ?)(tahun|thn|th|year|annum)\b|\((1 )?(tahun|thn|year)\)|tahunan|annual(ly)?|yearly|\bp\.?a\b"
_MONTHLY = r"(per ?|se|/ ?)(bulan|bln|month)\b|bulanan|monthly|rata|average"
_SCALES = {r"\b(ribu(an)?|rb|thousands?|000)\b": 1e3, r"\b(juta(an)?|jt|mio|millions?)\b": 1e6}
UNIT_IN_A_TITLE = r"\b(dalam|in) (rp\.? |idr )?(ribu|juta|thousand|million)\w*"
RUPIAH, FOREIGN = "idr|rp|rupiah|indonesianrupiah|idrrupiah|rupiahidr", "usd|sgd|eur|jpy|aud|myr|gbp|cny|krw|hkd"
BY_THE_MONTH = "(per|se)?(bulan(an)?|bln|month(ly)?)|m|b|salar(y|ied)|tetap|gross"
BY_THE_YEAR = "(per|se)?(tahun(an)?|year(ly)?|annual(ly)?)"
BY_ANOTHER_PERIOD = (
    "(per|se)?(hari(an)?|minggu(an)?|jam|tahun(an)?|triwulan(an)?|day|daily|"
    "(bi|semi)?(week|annual)(ly)?|(bi|semi)monthly|(hour|year|quarter)(ly)?)"
)


def money_scale(title: str, monthly: bool) -> float:
    """What turns a column's figures into rupiah, and with `monthly` into rupiah a month."""
    text = title.lower().replace("_", " ")
    scale = next((factor for words, factor in _SCALES.items() if re.search(words, text)), 1.0)
    is_yearly = re.search(f"{_YEARLY}|{A_WHOLE_YEAR}", text) and not re.search(_MONTHLY, text)
    return scale / 12 if monthly and is_yearly else scale
