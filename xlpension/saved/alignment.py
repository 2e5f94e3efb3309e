"""Where a template's rows and columns have gone, in a sheet in which the user has inserted or deleted some."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from xlpension.inputs.sheet_looks import Place


class Shifts(NamedTuple):
    """From each of `starts` on, the rows or columns have moved by the matching amount."""

    starts: tuple[int, ...] = (0,)
    amounts: tuple[int, ...] = (0,)

    def moved(self, line: int) -> int:
        return line + self.amounts[bisect_right(self.starts, line) - 1]


class Alignment(NamedTuple):
    rows: Shifts = Shifts()
    columns: Shifts = Shifts()

    def moved(self, row: int, column: int) -> Place:
        return self.rows.moved(row), self.columns.moved(column)


def aligned(original: Mapping[Place, Hashable], saved: Mapping[Place, Hashable]) -> Alignment:
    rows, columns = (_shifts(_lines(original, axis), _lines(saved, axis)) for axis in (0, 1))
    return Alignment(rows, columns)


def _lines(marks: Mapping[Place, Hashable], axis: int) -> dict[int, set[Hashable]]:
    lines = defaultdict(set)
    for place, mark in marks.items():
        lines[place[axis]].add(mark)
    return dict(sorted(lines.items()))


def _shifts(original: Mapping[int, set[Hashable]], saved: Mapping[int, set[Hashable]]) -> Shifts:
    """A line follows the one before it, unless most of what it held is in a later line and not there."""
    starts, amounts, last_found = [0], [0], -1
    for line, marks in original.items():
        expected = line + amounts[-1]
        candidates = (other for other in (expected, *saved) if other > last_found)
        found = next((other for other in candidates if 2 * len(marks & saved.get(other, set())) > len(marks)), None)
        if found is None:
            continue
        last_found = found
        if found != expected:
            starts.append(line)
            amounts.append(found - line)
    return Shifts(tuple(starts), tuple(amounts))
