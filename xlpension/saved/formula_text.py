"""A formula as it means, whichever program wrote it down."""

import re
from functools import lru_cache
from typing import NamedTuple

from xlpension.inputs.names import column_index

_CORNER = r"\$?([A-Z]{1,3})\$?(\d+)"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    | (?P<cells>(?:(?P<sheet>'(?:[^']|'')+'|[\w.]+)!)? {_CORNER} (?::{_CORNER})? (?![\w(.]))
    | (?P<number>\d+\.?\d*(?:[Ee][+-]?\d+)?) | (?P<word>[\w.]+) | \S""",
    re.VERBOSE,
)
_PREFIX = re.compile(r"^(_XL[A-Z]+\.)+")


class Cells(NamedTuple):
    """`sheet` is "" for the formula's own. Both ends are included, and count from 0."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int


class Parsed(NamedTuple):
    """`shape` has @ in the place of each of `references`."""

    shape: str
    references: tuple[Cells, ...]


@lru_cache(maxsize=50_000)
def parsed(formula: str) -> Parsed:
    shape, references = [], []
    for token in _TOKEN.finditer(formula):
        if token["cells"]:
            references.append(_cells(token))
            shape.append("@")
        elif token["number"]:
            shape.append(f"{float(token[0]):.15g}")
        else:
            shape.append(token[0] if token["text"] else _PREFIX.sub("", token[0].upper()))
    # LibreOffice writes TRUE as TRUE().
    return Parsed(re.sub(r"\b(TRUE|FALSE)\(\)", r"\1", "".join(shape)), tuple(references))


def _cells(token: re.Match[str]) -> Cells:
    sheet = token["sheet"] or ""
    left, top, right, bottom = token.group(4, 5, 6, 7)
    return Cells(
        sheet=sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet,
        top=int(top) - 1,
        left=column_index(left),
        bottom=int(bottom or top) - 1,
        right=column_index(right or left),
    )
