"""A pasted table, split into its heading, its rows of figures, and the title and source lines around them."""

import re
from datetime import date
from typing import Any, NamedTuple

from xlpension.errors import BadValue
from xlpension.inputs.names import one_cell, unaccented
from xlpension.inputs.numbers import is_blank, is_many, shown
from xlpension.inputs.ranges import Rows, range_rows
from xlpension.inputs.spans import BAND_WORDS, span_of
from xlpension.inputs.units import bare_rate
from xlpension.language import tr

AGE_WORDS = frozenset(("x", "usia", "umur", "age", "ages"))
SERVICE_WORDS = frozenset(("masa", "mk", "service", "kerja", "bekerja", "tenure", "yos", "los"))
TERM_WORDS = frozenset(("tenor", "term", "maturity", "jangka", "tempo", "t"))
# Row\Column heads the tables that the SOA's site exports.
_KEY_WORDS = AGE_WORDS | SERVICE_WORDS | TERM_WORDS | {"row"}
_ROW_NUMBER = re.compile(r"(no|nr|nomor|nomer)\.?( ?urut)?|#|index|unnamed: \d+")
_SOURCE_LINE = re.compile(r"\W*(sumber|source|diolah|disalin|http|www|copyright|tabel|table|lanjutan|continued)")
_A_RATE = re.compile(r"\d\s*(%|‰|persen|per ?cent)|\d[.,]\d")


class Headed(NamedTuple):
    """`titles` has one text for each column, which is empty where there is no heading."""

    titles: list[str]
    rows: Rows
    remarks: str

    def column(self, place: int) -> list[object]:
        return [row[place] for row in self.rows]

    def headed_by(self, words: frozenset[str]) -> list[int]:
        return [place for place, title in enumerate(self.titles) if words & words_of(title)]

    def only(self, places: list[int]) -> "Headed":
        rows = [[row[place] for place in places] for row in self.rows]
        return Headed([self.titles[place] for place in places], rows, self.remarks)


def words_of(title: str) -> set[str]:
    return set(re.findall("[a-z]+", unaccented(title)))


def read_headed(value: object, name: str, holding: str) -> Headed:
    """Only what is plainly a heading, a title or a source line is set aside. Anything else is a row of figures,
    and is refused there if it cannot be read."""
    cells = _with_its_index(value) if is_many(value) else [[one_cell(value, name)]]
    rows = [row for row in range_rows(cells) if not all(map(is_blank, row))]
    headings: Rows = []
    remarks: list[str] = []
    body: Rows = []
    for row in rows:
        if not body and _numbers_the_columns(row):
            continue
        if _holds_figures(row):
            body.append(row)
        elif _is_remark(row, below_figures=bool(body)):
            remarks.append(" ".join(_texts(row)))
        elif not body or (not headings and _names_the_key(row)):
            if not _names_the_key(row):
                _require_no_band(row, name)
            headings.append(row)
        elif _texts(row) not in map(_texts, headings):
            first = next(cell for cell in row if not is_blank(cell))
            raise BadValue(
                tr(
                    "{name} has the row {first}, which is neither figures, its heading nor its source.",
                    name=name,
                    first=shown(first),
                )
            )
    if not body or len(body[0]) < 2:
        raise BadValue(tr("{name} must be a range with two columns of numbers: {holding}.", name=name, holding=holding))
    table = _stacked(Headed(_titles(headings, len(body[0])), body, " ".join(remarks)))
    places = [place for place in range(len(table.titles)) if _is_of_use(table, place)]
    if len(places) < 2:
        raise BadValue(
            tr(
                "{name} must have two columns of numbers, not counting row numbers: {holding}.",
                name=name,
                holding=holding,
            )
        )
    return table if len(places) == len(table.titles) else table.only(places)


def _with_its_index(value: Any) -> Any:
    """In pandas, ages are often the index. One that merely counts the rows from 0 says nothing."""
    if not hasattr(value, "reset_index"):
        return value
    frame = value.to_frame(value.name or "") if value.ndim == 1 else value
    has_key = any(_KEY_WORDS & words_of(str(title)) for title in frame.columns)
    first_is_key = frame.shape[1] > 1 and all(str(cell).removesuffix(".0").isdecimal() for cell in frame.iloc[:, 0])
    index_is_key = bool(_KEY_WORDS & words_of(str(frame.index.name)))
    counts_rows = frame.index.name is None and list(frame.index) == list(range(len(frame)))
    if has_key or counts_rows or frame.index.nlevels > 1 or (first_is_key and not index_is_key):
        return frame
    return frame.rename_axis(frame.index.name or " ").reset_index(allow_duplicates=True).rename(columns=str)


def _texts(row: list[object]) -> list[str]:
    return [
        "" if is_blank(cell) else " ".join(shown(cell).split() if not isinstance(cell, str) else cell.split())
        for cell in row
    ]


def _numbers_the_columns(row: list[object]) -> bool:
    """(1), (2) and so on, which Excel reads as -1, -2."""
    return all(shown(cell) in (f'"({number})"', f"-{number}") for number, cell in enumerate(row, 1))


def _is_figure(cell: object) -> bool:
    if not isinstance(cell, str):
        return cell is not None and not isinstance(cell, date)
    return bool(re.fullmatch(r"[\s(+-]*[\d.,]*\d[\d\s.,%eE)+-]*", str(bare_rate(cell))) or span_of(cell))


def _holds_figures(row: list[object]) -> bool:
    if type(row[0]) is float:
        return True
    first, *others = (cell for cell in row if not is_blank(cell))
    if _is_figure(first):
        return True
    if re.match(r"\W*(sumber|source)", str(first).lower()):
        return False
    # A column may be headed by a year or a duration, and a line such as "Table Identity:" may have a number.
    if _names_the_key(row) or str(first).strip().endswith(":"):
        others = [cell for cell in others if not re.fullmatch(r"\d+(\.0)?|\d+[-/]\d+[-/]\d+", str(cell))]
    return any(map(_is_figure, others))


def _names_the_key(row: list[object]) -> bool:
    filler = {"column", "tahun", "year", "years"}
    return any(
        _KEY_WORDS & words_of(text) and words_of(text) <= _KEY_WORDS | filler and not re.search(r"\d", text)
        for text in _texts(row)
    )


def _is_remark(row: list[object], below_figures: bool) -> bool:
    filled = [text.lower() for text in _texts(row) if text]
    if not below_figures:
        return filled[0].endswith(":") or (len(filled) == 1 and not is_blank(row[0]))
    # A line such as "falling to 0% at 55" would change the rates.
    changes_rates = _A_RATE.search(" ".join(filled)) or BAND_WORDS.search(filled[0])
    return bool(_SOURCE_LINE.match(filled[0])) or (len(filled) == 1 and not changes_rates)


def _require_no_band(row: list[object], name: str) -> None:
    first, *others = (text for text in _texts(row) if text)
    band = others and re.search(r"\d|puluh|belas|ty\b", first) and BAND_WORDS.search(first.lower())
    if band or any(
        re.match(r"\d[\d.,]*\s*(%|‰|persen)", text) and not words_of(text) & {"q", "qx", "tmi"} for text in others
    ):
        raise BadValue(
            tr(
                "{name} starts with the row {first}, which looks like a band but cannot be read as one.",
                name=name,
                first=shown(first),
            )
        )


def _titles(headings: Rows, width: int) -> list[str]:
    """A merged upper cell holds its text in its first column alone."""
    titles = [""] * width
    for number, row in enumerate(map(_texts, headings), 1):
        above = ""
        for place, text in enumerate(row):
            covers = number < len(headings) and not is_blank(headings[number][place])
            above = text or (above if covers and not _names_the_key([above]) else "")
            titles[place] = f"{titles[place]} {above}".strip()
    return titles


def _stacked(table: Headed) -> Headed:
    """A long table is often printed in blocks side by side, each under the same heading."""
    if len(table.titles) < 4:
        return table
    table = table.only([k for k, title in enumerate(table.titles) if title or not all(map(is_blank, table.column(k)))])
    titles = table.titles
    width = next((n for n in range(2, len(titles)) if all(titles) and titles == titles[:n] * (len(titles) // n)), 0)
    if not width:
        return table
    rows = [row[start : start + width] for start in range(0, len(titles), width) for row in table.rows]
    return Headed(titles[:width], [row for row in rows if not all(map(is_blank, row))], table.remarks)


def _is_of_use(table: Headed, place: int) -> bool:
    title = table.titles[place].lower()
    if _ROW_NUMBER.fullmatch(title):
        return False
    if title or len(table.titles) == 2:
        return True
    # With no heading of its own, a column left of the headed key can only be row numbers.
    keys = table.headed_by(_KEY_WORDS)
    return not all(map(is_blank, table.column(place))) and not (keys and place < keys[0])
