"""Each person's own cells: that they are there, can be read, and agree with one another."""

from collections.abc import Iterator

import numpy as np

from xlpension.actuarial.arrays import Mask
from xlpension.inputs.census.answers import AMOUNTS
from xlpension.inputs.census.findings import Remark
from xlpension.inputs.census.members.people import People
from xlpension.inputs.census.reading.result import Reading
from xlpension.inputs.census.sentences import about_contracts, about_hire, about_list
from xlpension.inputs.dates import years_between
from xlpension.inputs.sheet_xml import NEVER_CALCULATED
from xlpension.notices import ERROR, NOTE, WARNING

_YOUNGEST, _OLDEST = 14, 120
_FIGURES = (*AMOUNTS, "retire", "count", "part_time", "earlier_service")


def check_cells(reading: Reading, people: People) -> Iterator[Remark]:
    yield from _needed_and_readable(reading, people)
    yield from _ranges(reading, people)
    yield from _careers(reading, people)
    yield from _contract_terms(reading, people)


def _needed_and_readable(reading: Reading, people: People) -> Iterator[Remark]:
    records, staying, active = people.records, people.standing.staying, people.standing.active
    needed_of = {
        "birth_date": staying,
        "entry_date": active,
        "sex": staying,
        "salary": active,
        "pension": staying & ~active,
    }
    for field, needed in needed_of.items():
        missing, uses = needed & np.isnan(getattr(records, field)), reading.uses_for(field)
        if missing.any() and (not uses or (uses[0].derived and field != "salary")):
            yield reading.lacking[field]
        elif missing.any():
            yield Remark(ERROR, about_list.BLANK, uses[0].place, missing & reading.table.cells(uses[0].place).blank)
    for use in reading.uses_for("birth_date", "entry_date", "sex", *_FIGURES):
        is_excused = (use.derived and use.field != "salary") or (use.field == "sex" and use.place in reading.asked)
        if use.values is None or is_excused or not np.isnan(use.values).any():
            continue
        cells = reading.table.cells(use.place)
        never_calculated = cells.where(lambda cell: cell == NEVER_CALCULATED)
        sentence = about_list.UNREADABLE.get(use.field, about_list.NO_NUMBER)
        yield Remark(ERROR, sentence, use.place, np.isnan(use.values) & ~cells.blank & ~never_calculated)
        yield Remark(ERROR, about_list.NEVER_CALCULATED, use.place, never_calculated)
    if people.sexless.any():
        yield Remark(NOTE, about_list.defaulted(int(people.sexless.sum())), reading.place_of("sex"))


def _ranges(reading: Reading, people: People) -> Iterator[Remark]:
    """The first column of pay or pension is checked as a whole amount."""
    first_columns = (reading.place_of("salary"), reading.place_of("pension"))
    for use in reading.uses_for(*_FIGURES):
        if use.values is None or use.place in first_columns:
            continue
        yield Remark(ERROR, about_list.NEGATIVE, use.place, use.values < 0)
        if use.field == "retire":
            yield Remark(ERROR, about_list.BAD_RETIRE, use.place, (use.values < 30) | (use.values > 80))
        if use.field == "part_time":
            yield Remark(ERROR, about_list.BAD_SHARE, use.place, (use.values == 0) | (use.values > 1), "active")


def _careers(reading: Reading, people: People) -> Iterator[Remark]:
    birth, hired, start = people.records.birth_date, people.hired, people.records.entry_date
    born_in, hired_in = reading.place_of("birth_date"), reading.place_of("entry_date")
    age = years_between(birth, reading.today)
    service = np.where(people.standing.active, years_between(start, reading.today), np.nan)
    yield Remark(WARNING, about_list.UNLIKE_ID, born_in, np.abs(reading.coded.birth_date - birth) > 0)
    yield Remark(
        WARNING, about_list.UNLIKE_ID, reading.place_of("sex"), np.abs(reading.coded.sex - people.records.sex) > 0
    )
    yield Remark(ERROR, about_list.BAD_AGE, born_in, (age < _YOUNGEST) | (age > _OLDEST))
    yield Remark(ERROR, about_list.TOO_YOUNG, hired_in, (age >= _YOUNGEST) & (years_between(birth, start) < _YOUNGEST))
    yield Remark(ERROR if reading.dated else WARNING, about_list.LATE, hired_in, np.fmax(hired, start) > reading.today)
    known = service[~np.isnan(service)]
    if known.size > 2 and (np.ptp(known) == 0 or known.max() < 2):
        yield Remark(WARNING, about_hire.ALL_HIRED_AT_ONCE, hired_in)
    for witness in (each for each in reading.witnesses if each.place not in reading.asked):
        sentence = about_list.unlike(reading.table.label(witness.place))
        if witness.field == "birth_date":
            yield Remark(WARNING, sentence, born_in, witness.disagrees(age))
        else:
            since_hire = years_between(hired, reading.today)
            yield Remark(WARNING, sentence, hired_in, witness.disagrees(service) & witness.disagrees(since_hire))


def _contract_terms(reading: Reading, people: People) -> Iterator[Remark]:
    on_contract: Mask = people.standing.on_contract
    if not on_contract.any():
        return
    start, end, hired, today = people.records.contract_start, people.records.contract_end, people.hired, reading.today
    start_place, end_place = reading.place_of("contract_start"), reading.place_of("contract_end")
    yield Remark(ERROR, about_contracts.STARTS_LATER, start_place, start > today)
    yield Remark(ERROR, about_contracts.BEFORE_HIRE, start_place, start < hired)
    yield Remark(ERROR, about_contracts.ENDS_BEFORE_IT_STARTS, end_place, end < np.fmax(start, hired))
    yield Remark(WARNING, about_contracts.HAS_ENDED, end_place, end <= today)
    may_have_been_renewed = on_contract & np.isnan(start) & (years_between(hired, today) > 1)
    yield Remark(WARNING, about_contracts.FROM_HIRE, reading.place_of("entry_date"), may_have_been_renewed)
    yield Remark(WARNING, about_contracts.TOO_LONG, start_place, years_between(start, today) > 5)
