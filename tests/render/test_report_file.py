import io

from openpyxl import load_workbook

from xlpension.description.blocks import TEXT, Column, Sheet, Table
from xlpension.description.book import Book
from xlpension.description.values import Values
from xlpension.render.layout import Layout
from xlpension.render.report.xlsx_file import report_file


def test_users_text_stays_text():
    texts = ["=1+1", "+62 21", "-x", "@SUM(A1)", "#N/A", "a | b", "007"]
    book = Book("test", 1, [Sheet("S", "T", "P", [Table("t", "T", [Column("text", "Text", texts, TEXT)])])])
    layout = Layout(Values(book), "en")
    sheet = load_workbook(io.BytesIO(report_file(layout, layout.pages)))["S"]
    cells = sheet["B"][-len(texts) :]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts]
    assert [bool(cell.quotePrefix) for cell in cells] == [True] * 4 + [False] * 3
