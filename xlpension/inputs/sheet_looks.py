"""What a spreadsheet shows of a sheet besides its values: colours, struck text, units, merges and notes."""

import html
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias
from xml.etree.ElementTree import Element

import numpy as np

from xlpension.actuarial.arrays import Indices
from xlpension.inputs.names import column_index

# A row and a column, counted from 0.
Place: TypeAlias = tuple[int, int]

_WHITE = ("FFFFFF", "theme 0", "indexed 1", "indexed 9", "indexed 64", "indexed 65", "")
_BLACK = ("000000", "theme 1", "indexed 0", "indexed 8", "indexed 64", "")
_LITERAL_IN_A_FORMAT = re.compile(r'_.|\*.|"([^"]*)"|\\(.)|\[\$([^-\]]*)|([$€£¥])')
_MARGIN_CODES = re.compile(r'&"[^"]*"|(?i:(page|hal(aman)?\.?) *&P|(of|dari) *&N)|&K[\w+-]{6}|&\d+|&\w')
_HIDDEN = rb'<(?:\w+:)?%b [^>]*hidden="(?:1|true)"[^>]*'


class Look(NamedTuple):
    """`name` is a colour's code, or the words that a number format shows beside the number."""

    kind: Literal["fill", "font", "struck", "unit"]
    name: str = ""


class Merge(NamedTuple):
    """Both ends are included, and count from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Looks:
    """Rows and columns are the sheet's, counted from 0. `styled` has the rows of the filled cells that have a look,
    by that look and their column. `notes` are the texts that stand in no cell."""

    styled: Mapping[tuple[Look, int], Indices] = field(default_factory=dict)
    merges: Sequence[Merge] = ()
    hidden_rows: Sequence[int] = ()
    hidden_columns: Sequence[int] = ()
    comments: Mapping[Place, str] = field(default_factory=dict)
    notes: Sequence[str] = ()
    is_hidden: bool = False


def place_of(address: str) -> Place:
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]) - 1, column_index(letters)


def looks_of_styles(styles: Element) -> list[list[Look]]:
    """For each cell style of a workbook."""
    fonts, fills = list(styles.iterfind("{*}fonts/{*}font")), list(styles.iterfind("{*}fills/{*}fill"))
    formats = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}

    def looks(style: Element) -> Iterator[Look]:
        for fill in fills[int(style.get("fillId", 0)) :][:1]:
            if (colour := _colour(fill.find("{*}patternFill[@patternType='solid']/{*}fgColor"))) not in _WHITE:
                yield Look("fill", colour)
        for font in fonts[int(style.get("fontId", 0)) :][:1]:
            if (colour := _colour(font.find("{*}color"))) not in _BLACK:
                yield Look("font", colour)
            if is_on(font.find("{*}strike")):
                yield Look("struck")
        if unit := unit_in_format(formats.get(style.get("numFmtId"), "")):
            yield Look("unit", unit)

    return [list(looks(style)) for style in styles.iterfind("{*}cellXfs/{*}xf")]


def is_on(effect: Element | None) -> bool:
    return effect is not None and effect.get("val") not in ("0", "false")


def _colour(colour: Element | None) -> str:
    if colour is None:
        return ""
    if rgb := colour.get("rgb"):
        return rgb[-6:].upper()
    kind = next((kind for kind in ("theme", "indexed") if kind in colour.attrib), None)
    tint = float(colour.get("tint", 0))
    return f"{kind} {colour.attrib[kind]}{f' {tint:+.0%}' if tint else ''}" if kind else ""


def unit_in_format(code: str) -> str:
    """Such as "ribu" or "USD". A format that itself divides by a thousand shows a unit that the value is not in."""
    for_positives = code.partition(";")[0]
    placeholders = _LITERAL_IN_A_FORMAT.sub("", for_positives)
    if not re.search("[0#]|General", placeholders):
        return ""
    words = "".join("".join(found.groups("")) for found in _LITERAL_IN_A_FORMAT.finditer(for_positives))
    words = re.sub(r"(?i)rp\.?|idr|rupiah|[(),.-]|\b00\b", " ", words)
    if re.search(r"[0#],+(?![0#,])", placeholders):
        words = re.sub(r"(?i)\b(ribu|rb|k|juta|jt|m|mio)\b", " ", words)
    return " ".join(words.split())


def styled_cells(xml: bytes, styles: Sequence[Sequence[Look]]) -> dict[tuple[Look, int], Indices]:
    numbers = "|".join(str(number) for number, looks in enumerate(styles) if looks)
    rows: dict[tuple[bytes, bytes], list[bytes]] = defaultdict(list)
    filled_cell = rf' r="([A-Z]+)(\d+)"[^>]*? s="({numbers})"[^>]*(?<!/)><(?!/)'
    for letters, row, style in re.findall(filled_cell.encode(), xml) if numbers else ():
        rows[style, letters].append(row)
    found: dict[tuple[Look, int], Indices] = {}
    for (style, letters), numbered in rows.items():
        for look in styles[int(style)]:
            key = look, column_index(letters.decode())
            found[key] = np.append(found.get(key, np.zeros(0, np.intp)), np.array(numbered).astype(np.intp) - 1)
    return found


def merges_in(xml: bytes) -> list[Merge]:
    corners = re.findall(rb'mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"', xml[xml.rfind(b"sheetData") :])
    return [Merge(*place_of(first.decode()), *place_of(last.decode())) for first, last in corners]


def hidden_rows(xml: bytes) -> list[int]:
    tags = re.findall(_HIDDEN % b"row", xml) if re.search(rb'hidden="[1t]', xml) else []
    return [int(number[1]) - 1 for tag in tags if (number := re.search(rb' r="(\d+)"', tag))]


def hidden_columns(xml: bytes) -> list[int]:
    tags = re.findall(_HIDDEN % b"col", xml[: xml.find(b"sheetData")])
    spans = (dict(re.findall(rb' (min|max)="(\d+)"', tag)) for tag in tags)
    return [column for span in spans for column in range(int(span[b"min"]) - 1, int(span[b"max"]))]


def comments_in(part: Element) -> dict[Place, str]:
    """Excel keeps a threaded comment here too, after a notice of its own."""
    comments = {}
    for comment in part.iterfind("{*}commentList/{*}comment"):
        text = "".join(run.text or "" for run in comment.iterfind(".//{*}t"))
        comments[place_of(comment.attrib["ref"])] = " ".join(re.sub(r"(?s)^\[Threaded.*?Comment:", "", text).split())
    return comments


def text_boxes_in(drawing: Element) -> list[str]:
    """The words in each shape, but for buttons and the form controls that Excel hides behind them."""
    boxes = []
    for shape in drawing.iterfind(".//{*}sp"):
        is_a_control = shape.get("macro") or shape.find(".//{*}compatExt") is not None
        lines = ["".join(run.text or "" for run in line.iterfind(".//{*}t")) for line in shape.iterfind(".//{*}p")]
        if not is_a_control and (text := " ".join(" ".join(lines).split())):
            boxes.append(text)
    return boxes


def prompts_and_margins(xml: bytes) -> list[str]:
    """What is shown on selecting a cell, and what is printed at the head and foot of a page, but for its number."""
    after_the_cells = xml[xml.rfind(b"sheetData") :].decode(errors="replace")
    prompts = re.findall(r' prompt="([^"]*)"', after_the_cells)
    margins = re.findall(r"(?:odd|even|first)(?:Header|Footer)(?: [^>]*)?>([^<]+)</", after_the_cells)
    texts = [*map(html.unescape, prompts), *(_MARGIN_CODES.sub(" ", html.unescape(text)) for text in margins)]
    return [" ".join(re.sub("(?i)_x000[ad]_", " ", text).split()) for text in texts]
