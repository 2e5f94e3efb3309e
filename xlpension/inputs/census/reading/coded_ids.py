"""What an ID says: a NIP holds birth, appointment and sex, and a NIK holds sex."""

import re
from datetime import date

import numpy as np

from xlpension.actuarial.arrays import Mask, Objects
from xlpension.inputs.census.reading.result import Coded
from xlpension.inputs.dates import Written

_NIP = re.compile(
    r"(?P<birth_year>(19|20)\d\d)(?P<birth_month>\d\d)(?P<birth_day>\d\d)"
    r"(?P<entry_year>(19|20)\d\d)(?P<entry_month>\d\d)(?P<sex>[12])\d{3}"
)
_NIK = re.compile(r"[1-9]\d{5}(?P<birth_day>[0-7]\d)(0[1-9]|1[0-2])\d{6}")
_SCIENTIFIC = re.compile(r"\d([.,]\d+)?E\+\d\d", re.IGNORECASE)


def filled_from(own: Coded, other: Coded) -> Coded:
    return Coded(*(np.where(np.isnan(mine), theirs, mine) for mine, theirs in zip(own, other, strict=True)))


def has_lost_digits(cell: object) -> bool:
    """Excel keeps 15 digits of a number, and writes a long one to CSV as 1.97508E+17."""
    if isinstance(cell, str):
        return len(cell) > 4 and bool(_SCIENTIFIC.fullmatch(cell) or (len(cell) == 18 and cell.endswith("000")))
    return isinstance(cell, float) and cell >= 1e15


def decoded(ids: Objects, trusted: Mask) -> Coded:
    coded = Coded(*np.full((3, len(ids)), np.nan))
    days: dict[tuple[str, ...], float] = {}

    def serial(*parts: str) -> float:
        if parts not in days:
            year, month, day = map(int, parts)
            days[parts] = Written(year, month, day).serial(date.max.year) or np.nan
        return days[parts]

    for row in np.flatnonzero(trusted).tolist():
        if len(ids[row]) < 16:
            continue
        digits = re.sub("[ .-]", "", ids[row])
        if nip := _NIP.fullmatch(digits):
            coded.birth_date[row] = serial(nip["birth_year"], nip["birth_month"], nip["birth_day"])
            coded.entry_date[row] = serial(nip["entry_year"], nip["entry_month"], "1")
            coded.sex[row] = nip["sex"] == "2"
        elif nik := _NIK.fullmatch(digits):
            # A woman's day of birth has 40 added to it.
            coded.sex[row] = int(nik["birth_day"]) > 40
    return coded
