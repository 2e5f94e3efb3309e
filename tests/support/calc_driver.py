"""Runs in LibreOffice's Python: carries out one JSON step a line, and answers with its result."""

import json
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

_XLSX = "Calc MS Excel 2007 XML"


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


class Driver:
    def __init__(self, desktop):
        self.desktop, self.document = desktop, None

    def open(self, path, macros=True):
        for document in list(self.desktop.Components):
            document.close(True)
        options = (PropertyValue(Name="MacroExecutionMode", Value=4 if macros else 0),)
        self.document = self.desktop.loadComponentFromURL(uno.systemPathToFileUrl(path), "_blank", 0, options)

    def cells(self, place):
        if self.document.NamedRanges.hasByName(place):
            return self.document.NamedRanges.getByName(place).ReferredCells
        return self.document.Sheets.getByIndex(0).getCellRangeByName(place)

    def type(self, place, content, row=0, column=0):
        cell = self.cells(place).getCellByPosition(column, row)
        cell.setFormula(content) if isinstance(content, str) else cell.setValue(content)

    def offered(self, place, column):
        """The entries of the drop-down list in that column's first cell."""
        sheet, _, address = self.cells(place).getCellByPosition(column, 0).Validation.getFormula1().partition(".")
        cells = self.document.Sheets.getByName(sheet.strip("$'")).getCellRangeByName(address)
        return [row[0] for row in cells.getDataArray()]

    def type_array(self, place, formula):
        self.cells(place).setArrayFormula(formula)

    def delete_row(self, place, row):
        cells = self.cells(place)
        cells.Spreadsheet.Rows.removeByIndex(cells.RangeAddress.StartRow + row, 1)

    def insert(self, sheet, lines, before, count):
        """`lines` is Rows or Columns."""
        getattr(self.document.Sheets.getByName(sheet), lines).insertByIndex(before, count)

    def rename(self, sheet, name):
        self.document.Sheets.getByName(sheet).Name = name

    def copy_sheet(self, sheet, name):
        self.document.Sheets.copyByName(sheet, name, self.document.Sheets.Count)

    def save_as(self, path):
        self.document.storeToURL(uno.systemPathToFileUrl(path), (PropertyValue(Name="FilterName", Value=_XLSX),))

    def count_from(self, year, month, day):
        self.document.NullDate = uno.createUnoStruct("com.sun.star.util.Date", day, month, year)

    def recalculate(self):
        self.document.calculateAll()

    def read(self, place):
        return self._values(self.cells(place))

    def read_sheets(self, *names):
        sheets = {}
        for sheet in map(self.document.Sheets.getByName, names) if names else self.document.Sheets:
            used = sheet.createCursor()
            used.gotoEndOfUsedArea(False)
            end = used.RangeAddress
            sheets[sheet.Name] = self._values(sheet.getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow))
        return sheets

    def _values(self, cells):
        return [
            [cells.getCellByPosition(c, r).String if cell is None else cell for c, cell in enumerate(row)]
            for r, row in enumerate(cells.getDataArray())
        ]

    def _script(self, url):
        return self.document.getScriptProvider().getScript(url).invoke((), (), ())[0]

    def press_button(self, which=0):
        form = self.document.Sheets.getByIndex(0).DrawPage.Forms.getByIndex(0)
        self._script(form.getScriptEvents(which)[0].ScriptCode)
        return sorted(uno.fileUrlToSystemPath(document.URL) for document in self.desktop.Components if document.URL)

    def macro(self, name):
        return self._script(f"vnd.sun.star.script:VBAProject.{name}?language=Basic&location=document")


if __name__ == "__main__":
    driver = Driver(connect(sys.argv[1]))
    for line in sys.stdin:
        step, *arguments = json.loads(line)
        print(json.dumps(getattr(driver, step)(*arguments)), flush=True)
