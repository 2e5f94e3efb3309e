"""A select table: for each age, its rates by years since selection, and the ultimate rate."""

import re
from typing import NamedTuple

from xlpension.actuarial.life_table import LifeTable
from xlpension.errors import BadValue, OutOfRange
from xlpension.inputs.headed import read_headed
from xlpension.inputs.life_tables import read_table
from xlpension.inputs.numbers import WHOLE_AGE, is_blank, read_number
from xlpension.language import tr


class SelectGrid(NamedTuple):
    """`rows` are by age. A row is one age at selection, unless the table is laid out `by_attained_age`, as under the
    headings q[x], q[x−1]+1 and qx."""

    name: str
    title: str
    rows: dict[int, list[object]]
    by_attained_age: bool

    def table_from(self, select_age: int) -> LifeTable:
        period = len(next(iter(self.rows.values()))) - 1

        def cell(age: int) -> object:
            duration = min(age - select_age, period)
            row = self.rows.get(age if self.by_attained_age else age - duration)
            return row[duration] if row else None

        ages = range(select_age, max(self.rows) + period + 1)
        cells = [[float(age), cell(age)] for age in ages]
        if len(cells) < period or any(is_blank(rate) for _, rate in cells[:period]):
            message = tr(
                "select_age is {age}, but {name} has no select rates for that age.", age=select_age, name=self.name
            )
            raise OutOfRange(message)
        while is_blank(cells[-1][1]):
            cells.pop()
        return read_table([["x", self.title], *cells] if self.title else cells, self.name)


def read_select_grid(value: object, name: str) -> SelectGrid:
    table = read_headed(value, name, tr("age, select rates and the ultimate rate"))
    ages = WHOLE_AGE.read_many(table.column(0), tr("The age in {name}", name=name)).astype(int).tolist()
    places = list(range(1, len(table.titles)))
    # A last column often gives the age to which the ultimate rate belongs.
    attained = zip(table.column(places[-1]), ages, strict=True)
    if all(is_blank(cell) or read_number(cell, name) == age + len(places) - 2 for cell, age in attained):
        places.pop()
    if len(places) < 2:
        raise BadValue(
            tr("{name} needs a column of ages, at least one of select rates, and the ultimate rates.", name=name)
        )
    if len(set(ages)) < len(ages):
        raise BadValue(tr("{name} has an age in two rows; keep one.", name=name))
    headings = " ".join([*table.titles, table.remarks]).lower()
    unit = re.search(r"%|‰|1[.,]?000", headings)
    holds = "lx" if table.titles[1].lower().startswith("l") else "qx"
    return SelectGrid(
        name,
        title=f"{holds} ({unit[0]})" if unit else "",
        rows={age: [row[place] for place in places] for age, row in zip(ages, table.rows, strict=True)},
        by_attained_age=bool(re.search(r"x ?[-−–] ?1", headings)),
    )
