"""Last year's staff list against this year's."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from xlpension.inputs.census.members.records import Records
from xlpension.inputs.census.reader import Census
from xlpension.inputs.dates import date_of, serial_of
from xlpension.inputs.listed_rows import rows_of
from xlpension.valuation.engine.matching import plain_id
from xlpension.valuation.psak219.settings import StatutoryYear

KINDS = ("left", "joined", "missing_last_year", "birth_date", "entry_date", "sex", "pay")
COUNTS = ("last_year", "left", "joined", "missing_last_year", "this_year", "birth_date", "entry_date", "sex", "pay")


class Change(NamedTuple):
    kind: str
    id: str
    name: str
    before: str | float | None
    after: str | float | None


def changes(old: Records, new: Records, pairs: dict[int, int], prior_date: date, year: StatutoryYear) -> list[Change]:
    """`pairs` are as `matched` gives them."""
    found = []
    transferred_in = {plain_id(event.id) for event in rows_of(year.events) if event.kind == "transfer_in"}
    for was in sorted(set(range(len(old.id))) - set(pairs.values())):
        found.append(Change("left", old.id[was], old.name[was], before=old.salary[was], after=None))
    for row in range(len(new.id)):
        if row in pairs:
            found += _changes_of_a_stayer(old, pairs[row], new, row, year.odd_pay_rise)
        else:
            has_joined = new.entry_date[row] > serial_of(prior_date) or plain_id(new.id[row]) in transferred_in
            kind = "joined" if has_joined else "missing_last_year"
            found.append(Change(kind, new.id[row], new.name[row], before=None, after=new.salary[row]))
    return sorted(found, key=lambda change: KINDS.index(change.kind))


def _changes_of_a_stayer(old: Records, was: int, new: Records, row: int, odd_rise: float) -> Iterator[Change]:
    def change(kind: str, before: str | float, after: str | float) -> Change:
        return Change(kind, new.id[row], new.name[row], before, after)

    if old.birth_date[was] != new.birth_date[row]:
        yield change("birth_date", str(date_of(old.birth_date[was])), str(date_of(new.birth_date[row])))
    if old.entry_date[was] != new.entry_date[row]:
        yield change("entry_date", str(date_of(old.entry_date[was])), str(date_of(new.entry_date[row])))
    if old.sex[was] != new.sex[row]:
        yield change("sex", "F" if old.sex[was] else "M", "F" if new.sex[row] else "M")
    if not old.salary[was] <= new.salary[row] <= old.salary[was] * (1 + odd_rise):
        yield change("pay", old.salary[was], new.salary[row])


def counts(then: Census, now: Census, found: list[Change]) -> dict[str, int]:
    """The rows of the reconciliation table."""
    rows = Counter(change.kind for change in found)
    rows.update(last_year=len(then), this_year=len(now))
    return {item: rows[item] for item in COUNTS}
