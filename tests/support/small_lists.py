"""A list of two made-up people that a test can vary, and ways to read it."""

from openpyxl import Workbook

import xlpension as xp
from xlpension.inputs.census.grid.sources import read_source
from xlpension.inputs.census.options import CensusCheck
from xlpension.inputs.census.reader import read_census
from xlpension.inputs.given_settings import read_settings

BASIS = {"valuation_date": "31/12/2026", "retire": 56, "i": 0.07, "growth": 0.05}
BASIS |= {"table_m": "TMI2019_M", "table_f": "TMI2019_F"}
PSAK = BASIS | {"regime": "PP35/2021", "attribution": "last24"}
PEOPLE = {"NIK": "A1|A2", "Nama": "Peserta A|Peserta B", "JK": "L|P", "Tgl Lahir": "17/08/1975|15/04/1980"}
HIRED, PROMOTED = "21/03/2000|28/10/2004", "01/04/2022|01/10/2021"
NIPS = "197508172000031001|198004152004102002"
USUAL = {"Tgl Masuk": HIRED, "Gaji Pokok": "6000000|4500000"}


def listed(more, without=()):
    """The two people, with more columns; each column's cells have bars between them."""
    columns = {title: cells for title, cells in (PEOPLE | USUAL).items() if title not in without} | more
    return [list(columns), *map(list, zip(*(cells.split("|") for cells in columns.values()), strict=True))]


def read(source, **options):
    options = {"valuation_date": "31/12/2026", "purpose": "statutory"} | options
    check = read_settings(CensusCheck, options)
    return read_census(read_source(source, "census"), check.reading, check.valuation_date)


def found(census, level):
    return "\n".join(str(finding) for finding in census.findings if finding.level == level)


def obligation(census, **options):
    return xp.value_statutory(census, PSAK | options).set_index("item").loc["dbo", "this_year"]


def saved_sheets(path, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path
