"""From a reading to one array for each field, for everyone who is listed."""

from dataclasses import dataclass

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask, Objects
from xlpension.inputs.census.codes import ACTIVE
from xlpension.inputs.census.groupings import same_name
from xlpension.inputs.census.members.records import Records
from xlpension.inputs.census.members.standing import Standing, standing_of
from xlpension.inputs.census.reading.result import Reading
from xlpension.inputs.dates import as_days


@dataclass(frozen=True)
class People:
    """`hired` is the hire date as listed, before any other start of service. The `nameless` have their row for an ID,
    and the `sexless` have the default sex. A field that has no column is `blanks` itself."""

    records: Records
    standing: Standing
    hired: Floats
    nameless: Mask
    sexless: Mask
    groups: tuple[str, ...]
    entities: tuple[str, ...]
    blanks: Floats

    @property
    def wage(self) -> Floats:
        return self.records.salary + np.nan_to_num(self.records.allowance)


def people_of(reading: Reading) -> People:
    blanks = np.full(len(reading.table), np.nan)

    def field(name: str) -> Floats:
        return _sum_of(reading, name, blanks)

    hired, pension = field("entry_date"), field("pension")
    standing = standing_of(reading, hired, pension, blanks)
    ids, nameless = _ids(reading, standing.staying)
    sex, sexless = _sexes(reading, field("sex"), standing.staying)
    salary, allowance = field("salary"), field("allowance")
    if reading.uses_for("part_time"):
        share = np.nan_to_num(field("part_time"), nan=1)
        salary, allowance = salary * share, allowance * share
    if reading.uses_for("allowance") and not reading.allowances_apart:
        salary = salary + allowance
    groups, group = _grouping(reading, "group", blanks)
    entities, entity = _grouping(reading, "entity", blanks)

    def only(dates: Floats, rows: Mask) -> Floats:
        return blanks if dates is blanks else np.where(rows, dates, np.nan)

    records = Records(
        id=ids,
        name=_texts(reading, "name"),
        sex=sex,
        birth_date=field("birth_date"),
        entry_date=_start_of_service(reading, hired, standing.on_contract),
        leaving_date=only(standing.leaving, standing.leaving > reading.today),
        status=standing.status,
        salary=salary,
        allowance=allowance if reading.allowances_apart else blanks,
        pension=pension,
        dplk=field("dplk"),
        contributions=field("contributions"),
        past_pay=field("past_pay"),
        retire=field("retire"),
        count=field("count"),
        group=group,
        entity=entity,
        on_contract=standing.on_contract,
        contract_start=only(field("contract_start"), standing.on_contract),
        contract_end=only(field("contract_end"), standing.on_contract),
        reason=reading.reasons * (standing.left | (standing.status != ACTIVE)),
        left_on=only(standing.leaving, standing.leaving <= reading.today),
    )
    return People(records, standing, hired, nameless, sexless, groups, entities, blanks)


def _sum_of(reading: Reading, field: str, blanks: Floats) -> Floats:
    """Of the field's columns. It is NaN where the first has nothing; but any allowance may be blank, and so may the
    first of several balances."""
    first, *others = reading.columns_of(field) or [blanks]
    if not others and (field != "allowance" or first is blanks):
        return first
    rest: Floats = np.nan_to_num(others).sum(axis=0) if others else np.zeros(len(first))
    if field == "allowance":
        return np.nan_to_num(first) + rest
    is_blank = reading.table.cells(reading.uses_for(field)[0].place).blank
    return np.where(is_blank & (rest > 0) & (field != "salary"), 0, first) + rest


def _texts(reading: Reading, field: str) -> Objects:
    place = reading.place_of(field)
    return np.full(len(reading.table), "", object) if place is None else reading.table.cells(place).texts()


def _ids(reading: Reading, staying: Mask) -> tuple[Objects, Mask]:
    ids, table = _texts(reading, "id"), reading.table
    nameless = (ids == "") & staying
    sheets = [f"{part.grid.sheet} " if len(table.parts) > 1 else "" for part in table.parts]
    rows = zip(table.part_numbers[nameless].tolist(), table.row_numbers[nameless].tolist(), strict=True)
    ids[nameless] = [f"{sheets[part]}row {number}" for part, number in rows]
    return ids, nameless


def _sexes(reading: Reading, sex: Floats, staying: Mask) -> tuple[Floats, Mask]:
    default = reading.options.default_sex
    sexless = np.isnan(sex) & staying & (default is not None)
    for use in reading.uses_for("sex"):
        # A cell that cannot be read is an error, and not a blank.
        sexless &= use.derived or reading.table.cells(use.place).blank
    return (np.where(sexless, default == "F", sex) if sexless.any() else sex), sexless


def _start_of_service(reading: Reading, hired: Floats, on_contract: Mask) -> Floats:
    """Recognised service counts as if the person had been hired so many months earlier."""
    start = hired
    for serials in reading.columns_of("service_date"):
        start = np.where(np.isnan(serials), start, serials)
    for years in reading.columns_of("earlier_service"):
        months = np.where(on_contract | np.isnan(start + years), 0, np.round(12 * years)).astype("timedelta64[M]")
        month = as_days(np.nan_to_num(start)).astype("datetime64[M]")
        first, then, after = (each.astype("datetime64[D]") for each in (month, month - months, month - months + 1))
        day_of_month = as_days(np.nan_to_num(start)) - first
        moved = np.minimum(then + day_of_month, after - 1)
        start = start + (moved - (first + day_of_month)).astype(np.float64)
    return start


def _grouping(reading: Reading, field: str, blanks: Floats) -> tuple[tuple[str, ...], Floats]:
    """The names in order, and each person's place among them, or NaN for a blank or a dash."""
    place = reading.place_of(field)
    if place is None:
        return (), blanks
    cells = reading.table.cells(place)
    written = [text if text.strip("-–") else "" for text in cells.distinct_texts]
    names = {same_name(name): name for name in reversed(written) if name}
    in_order = {key: float(number) for number, key in enumerate(sorted(names))}
    by_cell = (in_order.get(same_name(name), np.nan) for name in written)
    return tuple(names[key] for key in in_order), cells.spread(by_cell, np.float64)
