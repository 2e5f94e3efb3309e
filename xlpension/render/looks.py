"""How each kind of cell looks, for every renderer."""

from typing import NamedTuple

FONT = "Calibri"
NAVY = "1F3864"
GREY = "666666"
RULE = "D0D5DD"
SERIES_COLOURS = ("1F5FA8", "D9730D", "2E8B57", "B03A48", "7A5AA6", "6B7280", "B8960C", "17A2B8")
FAN_COLOURS = ("A9C6E8", "5B93CF", "1F3864", "5B93CF", "A9C6E8")


# From light to dark, for bands that have an order.
BAND_COLOURS = ("CFE0F3", "A9C6E8", "7FAADB", "5B93CF", "3674B8", "1F5591", "1F3864")
BRIDGE_COLOURS = {"balance": NAVY, "rise": SERIES_COLOURS[1], "fall": SERIES_COLOURS[2]}


def colours_of(kind: str) -> tuple[str, ...]:
    return {"fan": FAN_COLOURS, "stacked": BAND_COLOURS}.get(kind, SERIES_COLOURS)


class Look(NamedTuple):
    size: float = 10
    bold: bool = False
    italic: bool = False
    colour: str = "000000"
    fill: str | None = None
    align: str | None = None
    wrap: bool = False
    ruled: bool = False
    boxed: bool = False
    indent: int = 0


_HEADER = Look(bold=True, colour="FFFFFF", fill=NAVY, align="center", wrap=True, boxed=True)
_FIGURE = Look(align="right", ruled=True)

LOOKS = {
    "title": Look(size=15, bold=True, colour=NAVY, wrap=True),
    "purpose": Look(italic=True, colour=GREY, wrap=True),
    "heading": Look(size=11, bold=True, colour=NAVY, wrap=True),
    "note": Look(wrap=True),
    "warning": Look(bold=True, colour="C00000", wrap=True),
    "notice": Look(colour="C00000", wrap=True),
    "origin": Look(size=9, colour=GREY, wrap=True),
    "label": Look(wrap=True, ruled=True, align="left"),
    "text": Look(ruled=True, align="left", indent=1),
    "link": Look(colour=SERIES_COLOURS[0], wrap=True, ruled=True, align="left"),
    "bare": Look(),
    "bare bold": Look(bold=True),
    "name": Look(size=8, colour=GREY, align="left"),
    "input": Look(colour="0000C0", fill="FFF8D6", align="right", boxed=True),
    "input text": Look(colour="0000C0", fill="FFF8D6", align="left", boxed=True),
    "input heading": Look(bold=True, colour="0000C0", fill="FFE9A0", align="center", boxed=True),
    "free text": _FIGURE._replace(wrap=True),
    "result": Look(bold=True, align="right", ruled=True, wrap=True),
    "total": Look(bold=True, fill="E8ECF4", align="right", ruled=True),
    "total label": Look(bold=True, fill="E8ECF4", align="left", ruled=True, wrap=True),
    "plain": _FIGURE,
    "printed": _FIGURE._replace(fill="F3F3F3"),
    "paper": _FIGURE._replace(fill="FDF0E6"),
    "correct": _FIGURE._replace(fill="EAF5EC"),
    "plain header": _HEADER,
    "printed header": _HEADER._replace(fill="595959"),
    "paper header": _HEADER._replace(fill="A8510F"),
    "correct header": _HEADER._replace(fill="226B3F"),
}
