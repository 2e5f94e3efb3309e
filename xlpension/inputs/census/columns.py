"""Reading one column. Each distinct value is read once, and what is ambiguous is settled for the whole column."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from xlpension.actuarial.arrays import Codes, Floats, Mask, Objects
from xlpension.errors import BadValue
from xlpension.inputs.dates import Written, written_date
from xlpension.inputs.names import as_text, squeezed
from xlpension.inputs.numbers import decimal_mark_of, is_blank, parse_number

Element = TypeVar("Element", bound=np.generic)
_MARKS = {"dot": ".", "comma": ","}
_MALE = "l|lk|laki|lakilaki|laki2|lelaki|pria|m|male|man|1"
_FEMALE = "w|wanita|perempuan|pr|f|female|woman|2"


class Cells:
    def __init__(self, cells: Objects) -> None:
        import pandas as pd

        codes, distinct = pd.factorize(cells)
        self.codes = codes.astype(np.int32)
        self.distinct: list[object] = [*distinct, None]
        self.blank = self.where(is_blank)

    def spread(self, values: Iterable[object], dtype: type[Element]) -> NDArray[Element]:
        """One value for each distinct cell, to one for each row."""
        return np.fromiter(values, dtype, len(self.distinct))[self.codes]

    def numbers(self, read: Callable[[object], float]) -> Floats:
        return self.spread(map(read, self.distinct), np.float64)

    def where(self, holds: Callable[[object], bool]) -> Mask:
        return self.spread(map(holds, self.distinct), np.bool_)

    def coded(self, read: Callable[[object], int]) -> Codes:
        return self.spread(map(read, self.distinct), np.int8)

    def texts(self) -> Objects:
        return self.spread(map(plain_text, self.distinct), np.object_)


class DateColumn:
    def __init__(self, cells: Cells, title: str) -> None:
        self.cells = cells
        with_place = re.search("tempat|tmp|tpt|ttl|place", title.lower())
        self.written = [written_date(cell) or (_after_place(cell) if with_place else None) for cell in cells.distinct]
        digits = [each for each in self.written if each and each.either_way]
        self.proves_day_first = any(each.month <= 12 < each.day for each in digits)
        self.proves_month_first = any(each.day <= 12 < each.month for each in digits)
        self.hinted = "mdy" if re.search("mm.dd.y", title.lower()) else None

    @property
    def order(self) -> str | None:
        """The order of day and month that this column shows, if it shows one."""
        if self.proves_day_first or self.proves_month_first:
            return "dmy" if self.proves_day_first else "mdy"
        return self.hinted

    @property
    def half_swapped(self) -> bool:
        """Excel in US settings turns 05/08 into 8 May, and leaves 17/08 as text. So the true dates of such a
        column all have a day up to 12, and the texts all a day above."""
        cells = zip(self.written, self.cells.distinct, strict=True)
        true_dates = [written for written, cell in cells if written and not isinstance(cell, str)]
        texts = [written for written in self.written if written and written.either_way]
        if len(true_dates) < 2 or len(texts) < 2:
            return False
        dates_could_be_swapped = all(each.day <= 12 for each in true_dates)
        swapping_matters = any(each.day != each.month for each in true_dates)
        texts_could_not_be = all(max(each.day, each.month) > 12 for each in texts)
        return dates_could_be_swapped and swapping_matters and texts_could_not_be

    def serials(self, order: str, latest_year: int) -> Floats:
        def serial(written: Written | None, cell: object) -> float:
            if written is None:
                return np.nan
            is_month_first = written.either_way and order == "mdy"
            was_swapped_by_excel = not written.either_way and order == "swapped" and not isinstance(cell, str)
            if is_month_first or was_swapped_by_excel:
                written = written.swapped()
            return written.serial(latest_year) or np.nan

        return self.cells.spread(map(serial, self.written, self.cells.distinct), np.float64)


def _after_place(cell: object) -> Written | None:
    return written_date(re.sub(r"^\D+", "", cell)) if isinstance(cell, str) else None


def amounts(cells: Cells, decimal_mark: str | None) -> Floats:
    """NaN where a cell is blank or no amount. 750.000 is thousands, unless the column shows a decimal point."""
    mark = _MARKS[decimal_mark] if decimal_mark else _decimal_mark_shown(cells)

    def read(cell: object) -> float:
        if not isinstance(cell, str):
            return (
                float(cell)
                if isinstance(cell, int | float | np.number | Decimal) and not isinstance(cell, bool)
                else np.nan
            )
        try:
            return float(cell) if cell.isdecimal() else parse_number(cell.strip().lstrip("'"), "", mark)
        except BadValue:
            return 0.0 if re.fullmatch(r"\s*(rp\.?)?\s*[-–]\s*", cell.lower()) else np.nan

    numbers = cells.numbers(read)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _decimal_mark_shown(cells: Cells) -> str:
    """The one mark that some cell can only mean as decimal, and that no cell repeats."""
    texts = [cell for cell in cells.distinct if isinstance(cell, str) and not cell.isdecimal()]
    digits = [found[0] for text in texts if (found := re.search(r"\d[\d.,]*\d", text))]
    decimal = {decimal_mark_of(each) for each in digits}
    repeated = {mark for each in digits for mark in ".," if each.count(mark) > 1}
    proven = [mark for mark in ".," if mark in decimal and mark not in repeated]
    return proven[0] if len(proven) == 1 else "neither"


class Sexes(NamedTuple):
    """`female` is 1 for female, 0 for male, and NaN for neither."""

    female: Floats
    has_unsettled_p: bool


def sexes(cells: Cells, title: str, p_means: str | None) -> Sexes:
    words = [squeezed(as_text(cell)) for cell in cells.distinct]
    p = float(p_means == "F") if p_means else _sex_of_p(set(words), squeezed(title))

    def read(word: str) -> float:
        if word == "p":
            return p
        if re.fullmatch(_MALE, word):
            return 0.0
        return 1.0 if re.fullmatch(_FEMALE, word) else np.nan

    return Sexes(cells.spread(map(read, words), np.float64), has_unsettled_p="p" in words and bool(np.isnan(p)))


def _sex_of_p(words: set[str], title: str) -> float:
    """P is perempuan beside L, and pria beside W. Where the cells have neither, the heading may say."""
    beside_l = not words.isdisjoint(("l", "lk", "laki", "lakilaki"))
    beside_w = not words.isdisjoint(("w", "wanita"))
    if not beside_l and not beside_w:
        beside_l, beside_w = title.endswith("lp"), title.endswith("pw")
    if beside_l == beside_w:
        return np.nan
    return 1.0 if beside_l else 0.0


def plain_text(cell: object) -> str:
    """A leading apostrophe only marks a cell as text."""
    text = as_text(cell).removeprefix("'")
    # The same object, where possible: a copy of every name would take hundreds of megabytes.
    return cell if isinstance(cell, str) and cell == text else text
