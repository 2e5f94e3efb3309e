"""Reading a Word report back."""

import re
import zipfile

import docx


def paragraphs(path, style=None):
    return [each.text for each in docx.Document(path).paragraphs if style in (None, each.style.name)]


def text_of(path):
    return "\n".join(paragraphs(path))


def tables(path):
    """Each as rows of text."""
    found = docx.Document(path).element.body.xpath("w:tbl")
    return [[["".join(cell.xpath(".//w:t/text()")) for cell in row.tc_lst] for row in each.tr_lst] for each in found]


def document_row(path, first):
    return next(row[1:] for table in tables(path) for row in table if row[0] == first)


def part_of(path, name):
    with zipfile.ZipFile(path) as file:
        return file.read(name).decode()


def read_figure(text, language):
    """A written number and half of its last digit, or None."""
    if language == "id":
        text = text.translate(str.maketrans(".,", ",."))
    found = re.fullmatch(r"([(−]?)(?:Rp)?(\d{1,3}(?:,\d{3})*|\d+)(?:\.(\d+))?(%?)\)?", text)
    if not found:
        return None
    sign, whole, decimals, percent = found.groups("")
    scale = 0.01 if percent else 1
    number = float(f"{'-' * bool(sign)}{whole.replace(',', '')}.{decimals}0")
    return number * scale, 0.5 * 10 ** -len(decimals) * scale
