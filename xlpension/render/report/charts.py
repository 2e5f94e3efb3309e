"""A report's native charts, through openpyxl."""

from types import SimpleNamespace
from typing import Any, cast

from openpyxl.chart import BarChart, Reference, ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties, RegularTextRun

from xlpension.description.blocks import Chart
from xlpension.render.bridge import bridge_bars
from xlpension.render.layout import Layout, area_name
from xlpension.render.looks import BRIDGE_COLOURS, GREY, NAVY, RULE, colours_of
from xlpension.render.page import Area

HIDDEN_SHEET = "xlpension"
_POINT = 12_700


def report_chart(layout: Layout, described: Chart, area: Area, plotted: list[list[float]]) -> Any:
    """Any row of figures that it adds to `plotted` is for the hidden sheet."""

    def cells(key: str) -> Reference:
        page, column = layout.columns[described.table, key]
        sheet: Any = SimpleNamespace(title=page.name)  # all that a reference needs of a worksheet
        return Reference(sheet, column.left + 1, column.top + 1, column.right + 1, column.bottom + 1)

    kind = described.kind
    bars = kind not in ("line", "fan", "points")
    chart: Any = BarChart(gapWidth=60) if bars else ScatterChart(scatterStyle="lineMarker")
    if kind == "bridge":
        chart.series += _bridge_series(layout, described, plotted)
    else:
        for (key, legend), colour in zip(described.series.items(), colours_of(kind), strict=False):
            x = None if bars else cells(described.own_x.get(key, described.x))
            chart.series.append(_painted(SeriesFactory(cells(key), x, title=layout.text(legend)), kind, colour))
    if bars:
        for series in chart.series:
            series.cat = AxDataSource(strRef=StrRef(str(cells(described.x))))
    if kind in ("stacked", "bridge"):
        chart.grouping, chart.overlap = "stacked", 100
    if kind == "across":
        chart.type, chart.x_axis.scaling.orientation, chart.y_axis.crosses = "bar", "maxMin", "max"
    chart.title = _title(layout.text(described.title), _font(10, NAVY, bold=True))
    for axis, title in ((chart.x_axis, described.x_title), (chart.y_axis, described.y_title)):
        axis.title = _title(layout.text(title), _font(9, GREY)) if title else None
        axis.txPr = _plain_text()
        axis.delete = False
        axis.tickLblPos = "low"
    chart.x_axis.axPos, chart.y_axis.axPos = ("l", "b") if kind == "across" else ("b", "l")
    chart.x_axis.majorGridlines = None
    if kind == "across":
        chart.y_axis.tickLblPos = "high"
    chart.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=RULE))
    for axis, shape in ((chart.x_axis, described.x_format), (chart.y_axis, described.format)):
        axis.number_format = shape
        axis.numFmt.sourceLinked = False
    chart.legend.position, chart.legend.overlay, chart.legend.txPr = "b", False, _plain_text()
    if len(described.series) == 1:
        chart.legend = None
    chart.varyColors = chart.roundedCorners = False
    corner = AnchorMarker(col=area.right + 1, row=area.bottom + 1)
    chart.anchor = TwoCellAnchor(_from=AnchorMarker(col=area.left, row=area.top), to=corner)
    return chart


def _bridge_series(layout: Layout, described: Chart, plotted: list[list[float]]) -> list[Series]:
    """Each bar stands on an unseen one. Stacks above and below 0 are apart, so a bar that crosses it has two parts."""
    values, (key,) = layout.values, described.series
    rows = values.used_rows(values.book.table(described.table))
    bars = bridge_bars([cast("float", values.cell(described.table, key, row)) for row in rows])

    def of(heights: list[float]) -> Series:
        plotted.append(heights)
        cells = Area(len(plotted) - 1, 0, len(plotted) - 1, len(heights) - 1)
        return Series(val=NumDataSource(NumRef(area_name(cells, HIDDEN_SHEET))))

    unseen = of([max(bar.low, 0) + min(bar.high, 0) for bar in bars])
    unseen.graphicalProperties = GraphicalProperties(noFill=True, ln=LineProperties(noFill=True))
    series = [unseen]
    for kind, colour in BRIDGE_COLOURS.items():
        above = [max(bar.high, 0) - max(bar.low, 0) if bar.kind == kind else 0 for bar in bars]
        below = [min(bar.low, 0) - min(bar.high, 0) if bar.kind == kind else 0 for bar in bars]
        series += [_painted(of(heights), "bars", colour) for heights in (above, below) if any(heights)]
    return series


def _painted(series: Any, kind: str, colour: str) -> Any:
    filled = GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
    if kind not in ("line", "fan", "points"):
        series.graphicalProperties, series.invertIfNegative = filled, False
        return series
    line = LineProperties(solidFill=colour, w=int(1.75 * _POINT)) if kind != "points" else LineProperties(noFill=True)
    series.graphicalProperties = GraphicalProperties(ln=line)
    series.marker = Marker("none") if kind != "points" else Marker("circle", 6, filled)
    series.smooth = False
    return series


def _font(size: int, colour: str, bold: bool = False) -> CharacterProperties:
    return CharacterProperties(sz=size * 100, b=bold, solidFill=colour)


def _title(text: str, font: CharacterProperties) -> Title:
    paragraph = Paragraph(pPr=ParagraphProperties(defRPr=font), r=[RegularTextRun(rPr=font, t=text)])
    return Title(tx=Text(rich=RichText(p=[paragraph])), overlay=False)


def _plain_text() -> RichText:
    font = _font(9, GREY)
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=font), endParaRPr=font)])
