"""Reading one column. Each distinct value is read once, and what is ambiguous is settled for the whole column."""

import operator
import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cached_property
from typing import TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from xlpension.actuarial.arrays import Codes, Floats, Mask, Objects
from xlpension.errors import BadValue
from xlpension.inputs.dates import Written, written_date
from xlpension.inputs.names import as_text
from xlpension.inputs.numbers import decimal_mark_of, is_blank, parse_number

Element = TypeVar("Element", bound=np.generic)
# One on each line, as a program writes them.
_PLAIN_AMOUNTS = re.compile(r"(?:(?:[0-9]++(?:\.[0-9][0-9]?+)?+)?+\n)*+")
_MARKS = {"dot": ".", "comma": ","}


class Cells:
    def __init__(self, cells: Objects) -> None:
        import pandas as pd

        codes, distinct = pd.factorize(cells)
        self.codes = codes.astype(np.int32)
        self.distinct: list[object] = [*distinct, None]

    @cached_property
    def blank(self) -> Mask:
        return (
            self.spread(map(operator.not_, self.distinct_texts), np.bool_) if self.are_texts else self.where(is_blank)
        )

    @cached_property
    def are_texts(self) -> bool:
        return set(map(type, self.distinct[:-1])) <= {str}

    @cached_property
    def distinct_texts(self) -> list[str]:
        """Most columns need no tidying, and one look at all their cells shows that."""
        if self.are_texts:
            texts = cast("list[str]", self.distinct[:-1])
            joined = " ".join(filter(None, texts))
            if joined.isprintable() and "  " not in f" {joined} " and " '" not in f" {joined}":
                return [*texts, ""]
        return list(map(plain_text, self.distinct))

    def at(self, row: int) -> object:
        return self.distinct[self.codes[row]]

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
        return self.spread(self.distinct_texts, np.object_)

    def by_text(self, rows: Mask, most: int) -> list[tuple[str, Mask]]:
        """The different texts in those rows, each with its own rows. After so many, the rest come as one."""
        if not rows.any():
            return []
        texts = self.texts()
        firsts = [(text, rows & (texts == text)) for text in list(dict.fromkeys(texts[rows].tolist()))[:most]]
        rest = rows & ~np.any([own for _, own in firsts], axis=0)
        return [*firsts, ("…", rest)] if rest.any() else firsts


class DateColumn:
    def __init__(self, cells: Cells, title: str) -> None:
        self.cells = cells
        self.written = list(map(date_reader(title), cells.distinct))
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


def date_reader(title: str) -> Callable[[object], Written | None]:
    """Under a heading such as Tempat, Tgl Lahir, a place may come before the date."""

    def after_a_place(cell: object) -> Written | None:
        return written_date(cell) or (written_date(re.sub(r"^\D+", "", cell)) if isinstance(cell, str) else None)

    return after_a_place if re.search("tempat|tmp|tpt|ttl|place", title.lower()) else written_date


def amounts(cells: Cells, decimal_mark: str | None) -> Floats:
    """NaN where a cell is blank or no amount. 750.000 is thousands, unless the column shows a decimal point."""
    plain: list[object] | list[str] = []
    if cells.are_texts and _PLAIN_AMOUNTS.fullmatch("\n".join(cells.distinct_texts)):
        plain = [text or "nan" for text in cells.distinct_texts]
    elif set(map(type, cells.distinct[:-1])) <= {float, int}:
        plain = cells.distinct
    if plain:
        numbers = np.array(plain, np.float64)
        return np.where(np.isfinite(numbers), numbers, np.nan)[cells.codes]
    mark = _MARKS[decimal_mark] if decimal_mark else _decimal_mark_shown(cells)

    def read(cell: object) -> float:
        if not isinstance(cell, str):
            return (
                float(cell)
                if isinstance(cell, int | float | np.number | Decimal) and not isinstance(cell, bool)
                else np.nan
            )
        try:
            return float(cell) if cell.isdecimal() else parse_number(_bare_amount(cell), "", mark)
        except BadValue:
            return 0.0 if re.fullmatch(r"\s*(rp\.?)?\s*[-–]\s*", cell.lower()) else np.nan

    numbers = cells.numbers(read)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _bare_amount(text: str) -> str:
    return text.strip().lstrip("'").removesuffix("IDR")


def _decimal_mark_shown(cells: Cells) -> str:
    """The one mark that some cell can only mean as decimal, and that no cell repeats."""
    texts = [cell for cell in cells.distinct if isinstance(cell, str) and not cell.isdecimal()]
    digits = [found[0] for text in texts if (found := re.search(r"\d[\d.,]*\d", text))]
    decimal = {decimal_mark_of(each) for each in digits}
    repeated = {mark for each in digits for mark in ".," if each.count(mark) > 1}
    proven = [mark for mark in ".," if mark in decimal and mark not in repeated]
    return proven[0] if len(proven) == 1 else "neither"


def plain_text(cell: object) -> str:
    """A leading apostrophe only marks a cell as text."""
    text = as_text(cell).removeprefix("'")
    # The same object, where possible: a copy of every name would take hundreds of megabytes.
    return cell if isinstance(cell, str) and cell == text else text


def mostly(holds: Mask, among: Mask) -> bool:
    """For more than half of those rows."""
    return bool(2 * (holds & among).sum() > among.sum())
