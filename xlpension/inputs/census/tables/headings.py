"""Finding a list's heading, which may take two rows."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from xlpension.inputs.census.words.meanings import Meaning, meaning_of, meaning_of_pair, only_gathers
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.names import as_text

HEADER_DEPTH = 40
# Members' own cells can have these meanings, as Aktif, Resign and Staff do, so they are no sign of a heading.
_ALSO_ENTRIES = {
    Meaning.UNKNOWN,
    Meaning.REFERENCE,
    Meaning.PRIVATE_LIFE,
    Meaning.ABOUT_LEAVING,
    Meaning.POSITION,
    Meaning.IS_ACTIVE,
    Meaning.HAS_LEFT,
    Meaning.MARITAL_STATUS,
    Meaning.VARIABLE_PAY,
    Meaning.OTHER_DATE,
    Meaning.SUM,
}


def _kinds(meanings: Iterable[Meaning]) -> int:
    return len(set(meanings) - _ALSO_ENTRIES)


def fields_named(row: Iterable[object]) -> int:
    return _kinds(meaning_of(cell) for cell in row if isinstance(cell, str))


class Heading(NamedTuple):
    """`row` is the heading's last row. `last_lines` are the titles without any row above them."""

    row: int
    titles: list[str]
    last_lines: list[str]
    meanings: list[Meaning]

    @classmethod
    def of_one_row(cls, row: int, titles: list[str]) -> "Heading":
        return cls(row, titles, titles, list(map(meaning_of, titles)))

    @property
    def score(self) -> int:
        return _kinds(self.meanings)


def find_heading(rows: list[list[object]]) -> Heading:
    """The row that names the most fields, joined with the row above or below where that is part of the heading."""
    texts = [list(map(as_text, row)) for row in rows]
    best = Heading.of_one_row(0, [])
    for index, row in enumerate(texts):
        above = texts[index - 1] if index else []
        # The row above may qualify this one, so that it names fewer fields than it seems to.
        heading = _joined(index, above, row) if _is_pair(above, row) else Heading.of_one_row(index, row)
        if heading.score > best.score or (heading.score == best.score and _has_subheadings(best, heading, row)):
            best = heading
    return best


def _is_pair(upper: list[str], lower: list[str]) -> bool:
    """A second row of heading holds words alone, and a title above a heading fills one cell at the left."""
    is_title = sum(map(bool, upper)) < 2 and (not any(upper[2:]) or len("".join(upper).split()) > 2)
    has_figures = any(re.search("[1-9]", re.sub(r"(^|(?<=[a-zA-Z]) )20\d\d$", "", cell)) for cell in lower)
    return not is_title and any(lower) and not has_figures


def _has_subheadings(upper: Heading, pair: Heading, lower: list[str]) -> bool:
    """A merged heading stands over several others, or a row of units in brackets stands under it."""
    is_below = bool(upper.titles) and pair.row == upper.row + 1 and pair.titles != lower
    gives_units = all(cell.startswith("(") for cell in lower if cell)
    if not is_below:
        return False
    stands_under_a_merge = any(bottom and not top for top, bottom in zip(upper.titles, lower, strict=True))
    return gives_units or stands_under_a_merge


def _joined(row: int, upper: list[str], lower: list[str]) -> Heading:
    """A merged upper cell holds its text in its first column alone. One with nothing below it covers no other."""
    titles, meanings, merged = [], [], ""
    for place, (top, bottom) in enumerate(zip(upper, lower, strict=True)):
        if bottom and _is_a_title(top, bottom, place):
            top = merged = ""
        above = top or (merged if bottom else "")
        merged = above if bottom else ""
        if bottom and only_gathers(above, bottom):
            above = ""
        titles.append(f"{above} {bottom}".strip())
        meanings.append(meaning_of_pair(above, bottom))
    return Heading(row, titles, lower, meanings)


def _is_a_title(top: str, bottom: str, place: int) -> bool:
    """Such as "Unit: Produksi" or "Per 31 Desember 2026", or the list's own name above its first columns."""
    names_the_list = place < 2 and meaning_of(bottom) in (Meaning.REFERENCE, Meaning.ID, Meaning.NAME)
    is_a_date = bool(re.search(r"\d", top)) and meaning_of(top) is Meaning.UNKNOWN and not words_in(top).has("proposed")
    return names_the_list or ":" in top or is_a_date
