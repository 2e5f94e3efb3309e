"""How a list was read, for its owner to check: every column, and control totals."""

from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Indices, Mask
from xlpension.inputs.census.columns import plain_text
from xlpension.inputs.census.listing import Listing, Use
from xlpension.inputs.census.members.records import Records
from xlpension.inputs.census.options import is_a_date
from xlpension.inputs.census.status_words import ACTIVE
from xlpension.inputs.dates import date_of
from xlpension.inputs.names import as_text

UNUSED = "unused"
_MONEY = ("salary", "allowance", "pension", "dplk", "contributions", "past_pay")
# These only check a field.
_CHECKS = ("age", "service", "currency", "pay_basis")


class ColumnRead(NamedTuple):
    """`first_value` is the column's first filled cell, and `read_as` what was made of it. `total` is over every row
    listed, valued or not, so that it can be held against the payroll."""

    field: str
    column: str
    heading: str
    first_value: str
    read_as: str | float
    total: float | None


class Totals(NamedTuple):
    """Rows listed, less those with errors and those who have left, are the rows valued. The rest is about those."""

    listed: int
    errors: int
    left: int
    valued: int
    men: int
    women: int
    monthly_pay: float
    monthly_pensions: float


def columns_read(listing: Listing, listed: Mask) -> list[ColumnRead]:
    others = [Use(UNUSED, place) for place in listing.unused_places()]
    rows = np.flatnonzero(listed)
    read = [_column_read(listing, use, rows) for use in sorted([*listing.uses, *others], key=lambda use: use.place)]
    return [each for each in dict.fromkeys(read) if each.heading or each.first_value]


def _column_read(listing: Listing, use: Use, rows: Indices) -> ColumnRead:
    cells = listing.grid.columns[use.place]
    first = next((row for row in rows[:5_000].tolist() if as_text(cells[row])), None)
    value = np.nan if first is None or use.values is None else float(use.values[first])
    return ColumnRead(
        "check" if use.field in _CHECKS else use.field,
        listing.letter(use.place),
        listing.title(use.place),
        "" if first is None else plain_text(cells[first])[:80],
        _read_as(use.field, value),
        float(np.nansum(use.values[rows])) if use.field in _MONEY and use.values is not None else None,
    )


def _read_as(field: str, value: float) -> str | float:
    if np.isnan(value):
        return ""
    if is_a_date(field):
        return date_of(value).isoformat()
    if field == "sex":
        return "MF"[int(value)]
    return float(int(value + 1e-9)) if field == "grade_service" else value


def control_totals(members: Records, listed: int, left: int) -> Totals:
    valued = len(members.id)
    active = members.status == ACTIVE
    women = int(members.sex.sum())
    return Totals(
        listed=listed,
        errors=listed - left - valued,
        left=left,
        valued=valued,
        men=valued - women,
        women=women,
        monthly_pay=float(members.salary[active].sum()),
        monthly_pensions=float(members.pension[~active].sum()),
    )
