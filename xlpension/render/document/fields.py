"""Word's fields and bookmarks, which python-docx does not write."""

from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement, parse_xml
from docx.text.paragraph import Paragraph

_IF_WORD = """<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
    xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">
    <mc:Choice Requires="w15"/><mc:Fallback/></mc:AlternateContent>"""


def add_field(paragraph: Paragraph, code: str, shown: str) -> None:
    """`shown` stands until the field is updated."""
    open_field(paragraph, code)
    paragraph.add_run(shown)
    close_field(paragraph)


def open_field(paragraph: Paragraph, code: str) -> None:
    _mark(paragraph, "begin")
    instruction = OxmlElement("w:instrText", {qn("xml:space"): "preserve"})
    instruction.text = f" {code} "
    paragraph.add_run().element.append(instruction)
    _mark(paragraph, "separate")


def close_field(paragraph: Paragraph) -> None:
    _mark(paragraph, "end")


def _mark(paragraph: Paragraph, kind: str) -> None:
    paragraph.add_run().element.append(OxmlElement("w:fldChar", {qn("w:fldCharType"): kind}))


def for_word_alone(paragraph: Paragraph) -> None:
    """Other programs pass over what the paragraph holds so far, as it asks for Word 2013's namespace."""
    for run in paragraph.runs:
        alternatives = parse_xml(_IF_WORD)
        alternatives[0].extend(list(run.element))
        run.element.append(alternatives)


def add_bookmark(paragraph: Paragraph, name: str, number: int) -> None:
    """Around all its text."""
    start = OxmlElement("w:bookmarkStart", {qn("w:id"): str(number), qn("w:name"): name})
    paragraph.runs[0].element.addprevious(start)
    paragraph.runs[-1].element.addnext(OxmlElement("w:bookmarkEnd", {qn("w:id"): str(number)}))
