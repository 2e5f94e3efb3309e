"""Turning each stage's remarks into findings, each at its row."""

from collections.abc import Iterable

import numpy as np

from xlpension.inputs.census.findings import Finding, Remark
from xlpension.inputs.census.members.standing import Standing
from xlpension.inputs.census.reading.result import Reading
from xlpension.inputs.census.tables.cells import plain_text
from xlpension.inputs.names import as_text
from xlpension.notices import ERROR


class Ledger:
    """`faulty` marks the people whose rows have an error. `fatal` is set by a fault of the whole list."""

    def __init__(self, reading: Reading, standing: Standing) -> None:
        self._table = reading.table
        self._naming = [use.place for use in reading.uses_for("id", "name")]
        self._among = {"staying": standing.staying, "active": standing.active, "listed": np.ones_like(standing.left)}
        self._found: list[Finding] = []
        self.faulty, self.fatal = np.zeros(len(reading.table), bool), False

    @property
    def findings(self) -> list[Finding]:
        sheets = [part.grid.sheet for part in self._table.parts]
        return sorted(self._found, key=lambda finding: (sheets.index(finding.sheet), finding.row))

    def enter(self, remarks: Iterable[Remark]) -> None:
        for remark in remarks:
            column = "" if remark.place is None else self._table.label(remark.place)
            if remark.rows is None:
                sheet, row, text = remark.spot or self._table.heading_spot
                self._found.append(Finding(remark.level, sheet, row, column, text[:80], remark.sentence))
                self.fatal |= remark.level == ERROR
            elif (rows := np.flatnonzero(remark.rows & self._among[remark.among])).size:
                self._found += [self._of_a_person(remark, column, row) for row in rows.tolist()]
                self.faulty[rows] |= remark.level == ERROR

    def _of_a_person(self, remark: Remark, column: str, person: int) -> Finding:
        table = self._table
        grid, number = table.parts[table.part_numbers[person]].grid, int(table.row_numbers[person])
        if remark.place is None:
            value = " ".join(filter(None, map(as_text, grid.row(number - grid.row_number(0)))))
        else:
            value = as_text(table.cells(remark.place).at(person))
        member = " ".join(filter(None, (plain_text(table.cells(place).at(person)) for place in self._naming)))
        return Finding(remark.level, grid.sheet, number, column, value[:80], remark.sentence, member)
