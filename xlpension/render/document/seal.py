"""Telling a document that is still as we wrote it from one that somebody has worked on."""

import io
import zipfile
from datetime import UTC, datetime
from hashlib import sha256

from docx.document import Document

from xlpension.render.parts import AUTHOR


def seal(document: Document, title: str, language: str) -> None:
    properties = document.core_properties
    properties.title, properties.language = title, language
    properties.author = properties.last_modified_by = AUTHOR
    properties.created = properties.modified = datetime.now(UTC)
    properties.identifier = sha256(document.part.blob).hexdigest()


def is_sealed(content: bytes) -> bool:
    """A word processor writes the text anew whenever it saves."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as file:
            return sha256(file.read("word/document.xml")).hexdigest().encode() in file.read("docProps/core.xml")
    except (zipfile.BadZipFile, KeyError):
        return False
