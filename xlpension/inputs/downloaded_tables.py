"""Life tables as the UN's World Population Prospects and the WHO give them: many in one, and by groups of ages."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from xlpension.errors import BadValue
from xlpension.inputs.names import as_text, squeezed
from xlpension.inputs.numbers import SHARE, Limits, is_blank, shown
from xlpension.inputs.ranges import Rows
from xlpension.inputs.spans import span_of
from xlpension.inputs.table_columns import sex_implied
from xlpension.language import tr

_AGE_HEADINGS = ("agegrpstart", "agex", "agegroup")
_FIGURES = {"qx": "q", "probabilityofdyingqxn": "q", "mx": "m", "centraldeathratemxn": "m"}
_INDICATORS = {"nqx": "q", "nmx": "m"}
_WHICH_TABLE = ("location", "regionsubregioncountryorarea", "time", "year", "period", "variant", "sex")
_SEXES = {"male": "m", "female": "f", "bothsexes": "both", "total": "both"}
_CENTRAL_RATE = Limits("0 or more", 0, 1000)
_OLDEST = 130


class _Figure(NamedTuple):
    """`table` has the place, year and sex that it belongs to. `kind` is q, or m for the central rate."""

    table: tuple[str, ...]
    kind: str
    age: object
    value: object


def by_single_ages(rows: Rows, name: str) -> Rows | None:
    """Rows of age and q, or None if it is no such download. The force of mortality is constant within each group of
    ages, so the survivors at the start of each are as published. An open last group goes on at its central rate."""
    top = next((number for number, row in enumerate(rows[:20]) if _is_heading(row)), None)
    if top is None:
        return None
    figures = _one_table(list(_figures(rows, top)), name)
    rates: dict[str, dict[int, float]] = {"q": {}, "m": {}}
    for figure in figures:
        place = tr("{name} at age {age:g}", name=name, age=(age := _first_age(figure.age, name)))
        rates[figure.kind][age] = (SHARE if figure.kind == "q" else _CENTRAL_RATE).read_one(figure.value, place)
    starts = sorted(rates["q"])
    single: Rows = [["x", "qx"]]
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        q = rates["q"][start]
        if end is not None and end - start > 5:
            raise BadValue(tr("{name} has no row for age {age:g}.", name=name, age=start + 5))
        if end is not None:
            single += [[float(age), 1 - (1 - q) ** (1 / (end - start))] for age in range(start, end)]
        elif q == 1 and start in rates["m"]:
            single += [[float(age), -math.expm1(-rates["m"][start])] for age in range(start, _OLDEST)]
        elif start >= 100:
            single.append([float(start), q])
    return single


def _is_heading(row: list[object]) -> bool:
    titles = {squeezed(cell) for cell in row if isinstance(cell, str)}
    is_the_uns = not titles.isdisjoint(("agegrpstart", "probabilityofdyingqxn"))
    return (is_the_uns and not titles.isdisjoint(_AGE_HEADINGS)) or {"indicator", "agegroup"} <= titles


def _figures(rows: Rows, top: int) -> Iterator[_Figure]:
    """The UN has a column for each figure. The WHO has a row for each, and a column for each year and sex."""
    titles = [squeezed(as_text(cell)) for cell in rows[top]]
    age = next(titles.index(title) for title in _AGE_HEADINGS if title in titles)
    above = rows[top - 1] if top else [""] * len(titles)
    for row in (row for row in rows[top + 1 :] if not is_blank(row[age])):
        table = tuple(as_text(cell) for title, cell in zip(titles, row, strict=True) if title in _WHICH_TABLE)
        indicator = squeezed(as_text(row[titles.index("indicator")]))[:3] if "indicator" in titles else ""
        for place, title in enumerate(titles):
            if title in _FIGURES:
                yield _Figure(table, _FIGURES[title], row[age], row[place])
            elif title in _SEXES and indicator in _INDICATORS:
                column = (as_text(above[place]), as_text(rows[top][place]))
                yield _Figure((*table, *column), _INDICATORS[indicator], row[age], row[place])


def _one_table(figures: list[_Figure], name: str) -> list[_Figure]:
    if sex := sex_implied(name):
        others = {word for word, its in _SEXES.items() if its != sex}
        own = [figure for figure in figures if others.isdisjoint(map(squeezed, figure.table))]
        figures = own or [figure for figure in figures if {"bothsexes", "total"} & set(map(squeezed, figure.table))]
    tables = list(dict.fromkeys(figure.table for figure in figures if figure.kind == "q"))
    ages = [figure.age for figure in figures if figure.kind == "q"]
    if len(tables) != 1 or len(set(ages)) < len(ages):
        named = "; ".join(" ".join(filter(None, table)) for table in tables[:4]) + "; …" * (len(tables) > 4)
        raise BadValue(
            tr(
                "{name} must hold the q of one place, year and sex, but it has: {listed}. Which is meant? Keep "
                "that one's rows or column alone.",
                name=name,
                listed=named or "–",
            )
        )
    return figures


def _first_age(cell: object, name: str) -> int:
    span = span_of(as_text(cell).replace("&lt;", "<"))
    if span is None:
        raise BadValue(
            tr(
                "{name} is {value}, but it must be a number.",
                name=tr("The age in {name}", name=name),
                value=shown(cell),
            )
        )
    return int(span.first or 0)
