"""A life table from its name, or from a range of age and q or l."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import cast

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.actuarial.life_table import ADDED_ONE, LifeTable
from xlpension.errors import BadValue, OutOfRange
from xlpension.inputs.downloaded_tables import by_single_ages
from xlpension.inputs.headed import read_headed
from xlpension.inputs.names import one_cell
from xlpension.inputs.numbers import ANY, WHOLE_AGE, decimal_mark_of, is_blank, parse_number, read_number, shown
from xlpension.inputs.ranges import is_single, range_rows
from xlpension.inputs.spans import span_of
from xlpension.inputs.standard_tables import standard_name, standard_table
from xlpension.inputs.table_columns import choose_columns
from xlpension.inputs.units import bare_rate, has_own_unit, in_unit, unit_of
from xlpension.language import marked, tr

_OWN_TABLE = marked("the table given")


def read_table(value: object, name: str) -> LifeTable:
    if isinstance(value, LifeTable):
        return value
    if not isinstance(value, str) and not is_single(value):
        return _table_from_range(value, name)
    text = one_cell(value, name)
    if is_blank(text) or not isinstance(text, str):
        given = tr("blank") if is_blank(text) else shown(text)
        raise BadValue(
            tr(
                "{name} is {given}, but it must be a name such as TMI2019_M or a range of age and q.",
                name=name,
                given=given,
            )
        )
    return standard_table(standard_name(text, name))


def _table_from_range(value: object, name: str) -> LifeTable:
    if isinstance(value, list | tuple) or hasattr(value, "shape"):
        value = by_single_ages(range_rows(cast("Iterable[object]", value)), name) or value
    table = read_headed(value, name, tr("age, and q or l"))
    choice = choose_columns(table, name)
    cells = table.column(choice.figures)
    # Side by side, one sex may end before the other.
    while len(table.titles) > 2 and len(cells) > 1 and is_blank(cells[-1]):
        cells.pop()
    ages = _ages(table.column(choice.age)[: len(cells)], name)
    unit = unit_of(table.titles[choice.figures], table.remarks)
    values = _column_of_numbers(cells, ages, name, small=unit != 1 and choice.holds != "l")
    falling = len(values) > 1 and (np.diff(values) <= 0).all() and values[-1] < values[0]
    if choice.holds == "l" or (not choice.holds and unit == 1 and falling and values[0] >= 1):
        values = _rates_from_lives(values, ages, name)
    elif unit != 1:
        values = _in_the_headings_unit(values, cells, ages, unit, name)
    _require_rates(values, ages, name, headed=bool(choice.holds))
    _refuse_per_cent_with_no_sign(values, ages, name)
    return _own_table(int(ages[0]), _without_padding(values).tobytes())


def _refuse_per_cent_with_no_sign(rates: Floats, ages: Floats, name: str) -> None:
    """Such a table has the shape of real mortality at a hundred times its level, which no exercise has."""
    if len(rates) < 10 or rates[:10].min() < 0.01 or rates.max() == 1:
        return
    times = rates / standard_table("TMI2019_F").rate_at(ages[: len(rates)])
    if times.min() > 50 and times.max() < 4 * times.min() and rates[-1] > rates[0]:
        raise BadValue(
            tr(
                "{name} has q = {rate} at age {age:g}, far above any real table; if the rates are per cent or "
                "per thousand, head them qx (%) or 1000 qx.",
                name=name,
                rate=shown(rates[0]),
                age=ages[0],
            )
        )


def _without_padding(rates: Floats) -> Floats:
    """A formula that is filled down past a table's end gives zeros, and nobody is meant to live for ever."""
    given = np.trim_zeros(rates, "b")
    return given if len(given) >= 10 and len(rates) - len(given) >= 10 else rates


def _ages(cells: list[object], name: str) -> Floats:
    for place, cell in enumerate(cells):
        span = span_of(cell) if isinstance(cell, str) else None
        if span and span.first is not None and span.last is None:  # such as "30 tahun" or "110+"
            cells[place] = span.first + span.above
    ages = WHOLE_AGE.read_many(cells, tr("The age in {name}", name=name))
    for before, after in pairwise(ages.tolist()):
        if after != before + 1:
            raise BadValue(
                tr(
                    "{name} goes from age {before:g} to {after:g}, but it must list every age in order.",
                    name=name,
                    before=before,
                    after=after,
                )
            )
    return ages


def _column_of_numbers(cells: list[object], ages: Floats, name: str, small: bool) -> Floats:
    if all(type(cell) is float for cell in cells):
        return ANY.read_many(np.array(cells), name)
    cells = list(map(bare_rate, cells))
    texts = [cell.strip() for cell in cells if isinstance(cell, str)]
    marks = {mark for text in texts if (mark := decimal_mark_of(text))}
    mark = marks.pop() if len(marks) == 1 else ""
    numbers = [
        parse_number(cell, place, mark, small) if isinstance(cell, str) and cell.strip() else read_number(cell, place)
        for cell, place in zip(cells, (tr("{name} at age {age:g}", name=name, age=age) for age in ages), strict=True)
    ]
    return ANY.read_many(np.array(numbers), name)


def _in_the_headings_unit(values: Floats, cells: list[object], ages: Floats, unit: float, name: str) -> Floats:
    """A cell that is formatted as 0.06% holds 0.0006 already, whatever its heading says."""
    if ages[-1] >= 85 and values.max() <= 1:  # in any unit, the rates of the very old are above 1
        return values
    scaled = np.array([n if has_own_unit(cell) else in_unit(n, unit) for n, cell in zip(values, cells, strict=True)])
    usual = standard_table("TMI2019_F").rate_at(ages)
    if values.max() <= 1 and np.median(scaled / usual) < 1 / 30:
        raise BadValue(
            tr(
                "The heading of {name} makes q {scaled} at age {age:g}, which is far too low; if the cells are "
                "chances already, take the unit out of the heading.",
                name=name,
                scaled=shown(scaled[0]),
                age=ages[0],
            )
        )
    return scaled


def _rates_from_lives(lives: Floats, ages: Floats, name: str) -> Floats:
    bad = np.append(lives[0] <= 0, np.diff(lives) > 0) | (lives < 0)
    if bad.any():
        raise OutOfRange(
            tr(
                "{name} has l = {live} at age {age:g}, but l must start above 0 and never rise or turn negative.",
                name=name,
                live=shown(lives[bad][0]),
                age=ages[bad][0],
            )
        )
    alive = lives[lives > 0]
    rates = -np.diff(alive) / alive[:-1]
    return np.append(rates, 1.0) if len(alive) < len(lives) or len(alive) == 1 else rates


def _require_rates(values: Floats, ages: Floats, name: str, headed: bool) -> None:
    ages = ages[: len(values)]
    bad = (values < 0) | (values > 1)
    if bad.any():
        raise OutOfRange(
            tr(
                "{name} has q = {value} at age {age:g}, but q must be from 0 to 1 (a column of l must never "
                "rise, and a heading such as qx (%) or 1000 qx gives another unit).",
                name=name,
                value=shown(values[bad][0]),
                age=ages[bad][0],
            )
        )
    if not headed and values[0] > 0.5 and values[-1] < values[0] < 1:
        raise BadValue(
            tr(
                "{name} falls from {value}, like chances of survival; give q, which is 1 − p.",
                name=name,
                value=shown(values[0]),
            )
        )
    closed = np.maximum.accumulate(values) == 1
    if (closed & (values > 0) & (values < 1)).any():
        raise BadValue(
            tr(
                "{name} has q = 1 at age {age:g}, which ends a table, but lower rates follow.",
                name=name,
                age=ages[closed][0],
            )
        )


@lru_cache(maxsize=64)
def _own_table(first_age: int, rates: bytes) -> LifeTable:
    """The same rates give the same object, so that its present values stay cached from cell to cell."""
    given = np.frombuffer(rates)
    if len(given) > 1 and given[-1] == ADDED_ONE:
        return replace(LifeTable.closed(_OWN_TABLE, first_age, given[:-1]), ends_early=True)
    table, last_age = LifeTable.closed(_OWN_TABLE, first_age, given), first_age + len(given) - 1
    # Real rates pass 10% at about 80. A younger table with such rates, or one in which nobody dies, is an exercise,
    # and is meant to end where it does.
    many_are_left = given[-1] < (0.1 if last_age < 80 else 0.3) and 0 < given.max() < 1
    return replace(table, ends_early=bool(last_age < 95 and many_are_left))


def ended_early(table: LifeTable, name: str) -> OutOfRange:
    """The refusal of a result that depends on the ages which such a table lacks."""
    return OutOfRange(
        tr(
            "{name} ends at age {last_age} with q = {q:.3g}, so everyone would die at {next_age}; give "
            "the later ages, or end it with q = 1 (or l = 0) if that is meant.",
            name=name,
            last_age=table.last_age - 1,
            q=table.q[-2],
            next_age=table.last_age,
        )
    )
