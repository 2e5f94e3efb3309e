"""Giving a document every style that a report uses, and the numbering of its headings."""

from pathlib import Path
from typing import Any

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml
from docx.parts.numbering import NumberingPart

from xlpension.notices import said

APPENDIX = "Lampiran | Appendix"
_LOCALES = {"id": "id-ID", "en": "en-GB"}


def supply_styles(document: Document, language: str, keep_its_own: bool) -> None:
    """A style is known by its name, since Word in another language gives it another ID."""
    styles = document.styles.element
    ours = parse_xml(Path(__file__).with_name("styles.xml").read_bytes()).findall(qn("w:style"))
    for style in [] if keep_its_own else styles.findall(qn("w:style")):
        if not style.default or style.name_val == "Normal":
            styles.remove(style)
    theirs = {(style.name_val or "").lower(): style.styleId for style in styles.findall(qn("w:style"))}
    ids = {style.styleId: theirs.get(style.name_val.lower()) or _free(style.styleId, theirs) for style in ours}
    for style in (style for style in ours if style.name_val.lower() not in theirs):
        style.styleId = ids[style.styleId]
        for link in style.xpath("w:basedOn | w:next"):
            link.set(qn("w:val"), ids[link.get(qn("w:val"))])
        styles.append(style)
    by_id = {style.styleId: style for style in styles.findall(qn("w:style"))}
    heading_1, heading_2, appendix, bullet = (
        by_id[ids[each]] for each in ("Heading1", "Heading2", "AppendixHeading", "ListBullet")
    )
    _number(document, [(heading_1, "decimal", "%1"), (heading_2, "decimal", "%1.%2")], indent=567)
    _number(document, [(appendix, "upperLetter", f"{said(APPENDIX, language)} %1.")], indent=0)
    _number(document, [(bullet, "bullet", "•")], indent=340)
    _set_language(by_id[ids["Normal"]], _LOCALES[language])


def _free(style_id: str, taken: dict[str, str]) -> str:
    return f"{style_id}Report" if style_id in taken.values() else style_id


def _number(document: Document, levels: list[tuple[Any, str, str]], indent: int) -> None:
    """Each level is a style, its kind of number and its pattern. A firm's own numbering stays."""
    if levels[0][0].xpath("w:pPr/w:numPr"):
        return
    numbering = _numbering(document)
    abstract_id = max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0) + 1
    written = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:pStyle w:val="{style.styleId}"/>'
        f'<w:suff w:val="{"tab" if indent else "space"}"/><w:lvlText w:val="{pattern}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr></w:lvl>'
        for depth, (style, kind, pattern) in enumerate(levels)
    )
    abstract = parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="{abstract_id}">{written}</w:abstractNum>')
    numbering.insert_element_before(abstract, "w:num", "w:numIdMacAtCleanup")
    number = numbering.add_num(abstract_id).numId
    for depth, (style, _, _) in enumerate(levels):
        properties = style.get_or_add_pPr().get_or_add_numPr()
        properties.get_or_add_ilvl().val, properties.get_or_add_numId().val = depth, number


def _numbering(document: Document) -> Any:
    """python-docx cannot make this part for a file that has none."""
    if not any(link.reltype == RELATIONSHIP_TYPE.NUMBERING for link in document.part.rels.values()):
        empty, package = parse_xml(f"<w:numbering {nsdecls('w')}/>"), document.part.package
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, package)
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    return document.part.numbering_part.element


def _set_language(normal: Any, locale: str) -> None:
    """For the spelling checker."""
    properties = normal.get_or_add_rPr()
    properties.remove_all("w:lang")
    language = parse_xml(f'<w:lang {nsdecls("w")} w:val="{locale}"/>')
    properties.insert_element_before(language, "w:eastAsianLayout", "w:specVanish", "w:oMath")
