"""Numbers, dates and sentences as each language writes them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import ROUND_HALF_UP, Decimal, localcontext
from string import Formatter
from typing import NamedTuple

from babel.dates import format_date
from babel.numbers import format_decimal

from xlpension.description.blocks import DAY, PLAIN, RUPIAH
from xlpension.description.document import Sentence, Words
from xlpension.description.labels import Label
from xlpension.inputs.dates import date_of
from xlpension.notices import said

_FORMATS = {"rp": RUPIAH, "%": "0.00%", "date": DAY, "": PLAIN, "0": RUPIAH}
# What a cell's format may hold besides the number: colours, padding and quoted text.
_DECORATION = re.compile(r'\[[^]]*\]|[_*].|\\|"[^"]*"')


class Piece(NamedTuple):
    text: str
    to_complete: bool = False


@dataclass(frozen=True)
class Wording:
    language: str

    def text(self, words: Words) -> str:
        return "".join(piece.text for piece in self.pieces(words))

    def pieces(self, words: Words) -> Iterator[Piece]:
        """The language is chosen before any value goes in, so a user's text can hold anything."""
        text, values = (words, None) if isinstance(words, str) else words
        for place, part in enumerate(re.split(r"\[(\[.*?\])\]", said(text, self.language))):
            if place % 2 or values is None:
                yield Piece(part, to_complete=bool(place % 2))
                continue
            for literal, name, how, _ in Formatter().parse(part):
                yield Piece(literal)
                if name:
                    yield from self._value(values[name], how or "")

    def _value(self, value: object, how: str) -> Iterator[Piece]:
        if isinstance(value, Sentence):
            yield from self.pieces(value)
        elif isinstance(value, list):
            for place, item in enumerate(value):
                yield Piece(self._joint(place, len(value)))
                yield from self._value(item, how)
        else:
            written = self.cell(value, _FORMATS.get(how) or "#,##0." + "0" * int(how))
            yield Piece(re.sub(r"^−?", r"\g<0>Rp", written) if how == "rp" else written)

    def _joint(self, place: int, count: int) -> str:
        if 0 < place == count - 1:
            return said(f"{',' * (count > 2)} dan  |  and ", self.language)
        return ", " if place else ""

    def cell(self, value: object, number_format: str) -> str:
        """As a spreadsheet shows it in that format."""
        if isinstance(value, Label):
            return value.text(self.language)
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, int | float) and number_format == DAY:
            value = date_of(value)
        if isinstance(value, date):
            clock = f" {value:%H:%M}" if isinstance(value, datetime) and value.time() != time.min else ""
            return format_date(value, "d MMMM y", self.language) + clock
        if isinstance(value, int | float):
            return self._number(value, _DECORATION.sub("", number_format))
        return "" if value is None else str(value)

    def _number(self, number: float, number_format: str) -> str:
        positive, *others = number_format.split(";")
        digits = re.fullmatch(r"[^#0]*([#,]*0+(?:\.[0#]+)?)[^#0]*", positive)
        pattern = (digits[1] if digits else "0.##########") + "%" * ("%" in positive)
        # A spreadsheet keeps 15 digits, and rounds a half up.
        with localcontext(rounding=ROUND_HALF_UP, prec=400):
            written = format_decimal(Decimal(f"{abs(number):.15g}"), pattern, self.language)
        if number >= 0 or not re.search("[1-9]", written):
            return written
        return f"({written})" if others and "(" in others[0] else f"−{written}"
