"""An equation's markup as Office Math, which Word can edit."""

import re
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml
from docx.oxml.xmlchemy import BaseOxmlElement

_TOKEN = re.compile(r"[_^]\{|\d[\d.,]*\d|[A-Za-zä]+[′″°*]*|,\s+|\s/\s|\s+|.")
_CLOSING = {"(": ")", "[": "]", "_{": "}", "^{": "}"}
_OPERATORS = set("=+−×·")
# An empty place would show as a dotted box.
_NOTHING = "\u200b"
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


class _Piece(NamedTuple):
    """`kind` is the token that began it. `inner` is without its brackets."""

    kind: str
    xml: str
    inner: str


def equation(markup: str) -> BaseOxmlElement:
    body = _sequence(iter(_TOKEN.findall(markup)), closing="")
    element: BaseOxmlElement = parse_xml(f"<m:oMath {nsdecls('m', 'w')}>{body}</m:oMath>")
    return element


def _run(text: str) -> str:
    # As ordinary text, a decimal comma gets no space after it, and LibreOffice takes no sign for a command.
    is_text = text not in _OPERATORS and not text.isdecimal() and not (text.isalpha() and len(text) == 1)
    slanted = _FONT.replace("</w:rPr>", "<w:i/></w:rPr>") if is_text and text[:1].isalpha() else _FONT
    style = "<m:rPr><m:nor/></m:rPr>" * is_text
    return f'<m:r>{style}{slanted}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _sequence(tokens: Iterator[str], closing: str) -> str:
    """Words stand between spaces, and a fraction takes the word on each side."""
    words: list[list[_Piece]] = [[]]
    for token in tokens:
        if token == closing:
            break
        if token in _CLOSING:
            inner = _sequence(tokens, _CLOSING[token])
            ends = f'<m:begChr m:val="{token}"/><m:endChr m:val="{_CLOSING[token]}"/>'
            words[-1].append(_Piece(token, f"<m:d><m:dPr>{ends}</m:dPr><m:e>{inner}</m:e></m:d>", inner))
        elif token.isspace():
            words.append([])
        elif token != token.strip():
            words += [[_Piece(token, _run(token), "")], []]
        else:
            words[-1].append(_Piece(token, _run(token), _run(token)))
    return _with_fractions([_with_scripts(word) for word in words if word])


def _with_fractions(words: list[_Piece]) -> str:
    done: list[_Piece] = []
    ahead = iter(words)
    for word in ahead:
        if word.kind == " / ":
            fraction = f"<m:f><m:num>{done.pop().inner}</m:num><m:den>{next(ahead).inner}</m:den></m:f>"
            word = _Piece("", fraction, fraction)
        done.append(word)
    # An operator needs something on its left, for LibreOffice.
    return _run(_NOTHING) * bool(done and done[0].kind[:1] in _OPERATORS) + "".join(word.xml for word in done)


def _with_scripts(word: list[_Piece]) -> _Piece:
    if len(word) == 1:
        return word[0]
    if word[0].kind == "_{":
        scripts = f"<m:sub>{word[0].inner}</m:sub><m:sup>{_run(_NOTHING)}</m:sup>"
        xml = f"<m:sPre>{scripts}<m:e>{_with_scripts(word[1:]).xml}</m:e></m:sPre>"
        return _Piece("", xml, xml)
    bases: list[tuple[str, dict[str, str]]] = []
    for piece in word:
        if piece.kind in ("_{", "^{"):
            bases[-1][1]["sub" if piece.kind == "_{" else "sup"] = piece.inner
        else:
            bases.append((piece.xml, {}))
    xml = "".join(_scripted(base, scripts) for base, scripts in bases)
    return _Piece(word[0].kind, xml, xml)


def _scripted(base: str, scripts: dict[str, str]) -> str:
    if not scripts:
        return base
    tag = "m:s" + "".join(place.title() for place in sorted(scripts))
    written = "".join(f"<m:{place}>{scripts[place]}</m:{place}>" for place in sorted(scripts))
    return f"<{tag}><m:e>{base}</m:e>{written}</{tag}>"
