"""A yield curve from a range of term and rate: as typed, as PHEI publishes it, or as YIELD_CURVE gives it."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from xlpension.actuarial.curve import Curve
from xlpension.errors import BadValue
from xlpension.inputs.headed import TERM_WORDS, Headed, read_headed, words_of
from xlpension.inputs.names import one_cell
from xlpension.inputs.numbers import RATE, YEARS, read_number, shown
from xlpension.inputs.ranges import is_single
from xlpension.inputs.units import bare_rate, has_own_unit, in_unit, is_not_yearly, unit_of
from xlpension.language import tr

_RATES = frozenset(("yield", "rate", "spot", "bunga", "tingkat", "imbal", "ytm", "diskonto"))
_WANTED = (frozenset(("today", "ini")), frozenset(("spot", "zero")), frozenset(("yield", "imbal")))
_NO_SPOT_RATE = frozenset(
    ("yesterday", "kemarin", "change", "perubahan", "forward", "price", "harga", "factor", "faktor")
)
_IN_A_YEAR = {"m|mo|months?|bulan|bln": 12, "w|weeks?|minggu": 52, "d|days?|hari": 365, "y|yrs?|years?|tahun|thn|th": 1}
# No yield is as low as 0.3% all along, or as high as 30%. So this tells 5.4 from a cell formatted as 5.4%.
_HIGHEST_YIELD = 0.3


def read_curve(value: object, name: str) -> Curve:
    """The rows may come in any order, and a row may be repeated."""
    if isinstance(value, Curve):
        return value
    if is_single(value):
        return Curve.flat(RATE.read_one(bare_rate(one_cell(value, name)), name))
    table = read_headed(value, name, tr("term and spot rate"))
    if [title.lower() for title in table.titles[:2]] == ["term", "forward"] and "spot" not in str(table.titles).lower():
        return forward_curve([YEARS.read_one(cell, name) for cell in table.column(0)], table.column(1), name)
    table = _term_and_rate(table, name)
    given = [_term(cell, table.titles[0], tr("The term in {name}", name=name)) for cell in table.column(0)]
    rates: dict[float, float] = {}
    for term, rate in zip(
        given, _rates(table, [tr("{name} at term {term:g}", name=name, term=term) for term in given]), strict=True
    ):
        if rates.setdefault(term, rate) != rate:
            raise BadValue(
                tr(
                    "{name} gives term {term:g} two rates, {rate:.4%} and {other_rate:.4%}; keep one.",
                    name=name,
                    term=term,
                    rate=rates[term],
                    other_rate=rate,
                )
            )
    terms, highest = tuple(sorted(rates)), max(rates, key=rates.__getitem__)
    if rates[highest] > _HIGHEST_YIELD and rates[highest] > 4 * median(rates.values()):
        raise BadValue(
            tr(
                "{name} at term {highest:g} is {rate:.2%}, far above its other rates; correct it.",
                name=name,
                highest=highest,
                rate=rates[highest],
            )
        )
    return Curve(terms, tuple(rates[term] for term in terms))


def forward_curve(terms: Sequence[float], rates: Sequence[object], name: str) -> Curve:
    """Each rate is earned until its term."""
    if any(later <= earlier for earlier, later in pairwise((0.0, *terms))):
        raise BadValue(tr("The terms of {name} must be above 0 and rise, as each is the end of its rate.", name=name))
    return Curve(tuple(terms), tuple(RATE.read_one(bare_rate(rate), name) for rate in rates), are_forward=True)


def _term_and_rate(table: Headed, name: str) -> Headed:
    # The term comes first, unless the headings plainly say otherwise. Yield to maturity is no term.
    terms = [place for place in table.headed_by(TERM_WORDS - {"t"}) if place not in table.headed_by(_RATES)]
    term = terms[0] if terms and (len(table.titles) > 2 or 0 in table.headed_by(_RATES)) else 0
    others = [place for place in range(len(table.titles)) if place != term]
    rates = [place for place in others if place not in table.headed_by(_NO_SPOT_RATE)]
    if not rates:
        raise BadValue(
            tr(
                "{name} has a column {title}, but it must hold today's spot rates.",
                name=name,
                title=shown(table.titles[others[0]]),
            )
        )
    for words in _WANTED:
        rates = [place for place in rates if place in table.headed_by(words)] or rates
    if len(rates) > 1:
        raise BadValue(
            tr(
                "{name} has {count} columns, but it must have two: term and spot rate.",
                name=name,
                count=len(table.titles),
            )
        )
    if is_not_yearly(table.titles[rates[0]]):
        raise BadValue(
            tr(
                "{name} is headed {title}, but its rates must be yearly.",
                name=name,
                title=shown(table.titles[rates[0]]),
            )
        )
    return table.only([term, rates[0]])


def _term(cell: object, title: str, name: str) -> float:
    """In years. The cell, as in 6M or Indonesia 10Y, or else the heading may count in something shorter."""
    own = (
        re.fullmatch(r"(?:indonesia |id ?)?([\d.,]+)[ -]?([a-z]+)", cell.strip().lower())
        if isinstance(cell, str)
        else None
    )
    words = {own[2]} if own else {word for word in words_of(title) if len(word) > 1}
    counts = [count for unit, count in _IN_A_YEAR.items() if any(re.fullmatch(unit, word) for word in words)]
    number = read_number(own[1] if own and counts else cell, name, small=True)
    return YEARS.read_one(number / (counts[0] if counts else 1), name)


def _rates(table: Headed, places: list[str]) -> list[float]:
    title, cells = table.titles[1], table.column(1)
    numbers = [read_number(bare_rate(cell), place, small=True) for cell, place in zip(cells, places, strict=True)]
    bare = [number for number, cell in zip(numbers, cells, strict=True) if not has_own_unit(cell)]
    unit = unit_of(title, table.remarks)
    if unit == 1 and title and min(bare, default=0) >= 1 and max(bare) <= 100 * _HIGHEST_YIELD:
        unit = 0.01
    elif unit == 0.01 and max(bare, default=0) <= _HIGHEST_YIELD:
        unit = 1
    return [
        RATE.read_one(number if has_own_unit(cell) else in_unit(number, unit), place)
        for number, cell, place in zip(numbers, cells, places, strict=True)
    ]
