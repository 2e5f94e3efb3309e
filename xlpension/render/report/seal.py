"""Telling a report that is still as we wrote it from one that somebody has worked on."""

import io
import re
import zipfile
from hashlib import sha256

from xlpension.render.parts import PROPERTIES

_SEAL = re.compile(rb"identifier[^>]*>xlpension (\w+)<")
# It stands in the report's properties until the checksum is known.
UNSEALED = "xlpension unsealed"


def sealed(written: zipfile.ZipFile, properties: bytes) -> bytes:
    """The properties of a report whose other parts have been written."""
    return properties.replace(UNSEALED.encode(), b"xlpension " + _checksum(written))


def is_untouched(content: bytes) -> bool:
    """A spreadsheet writes the sheets anew whenever it saves. The reports of earlier releases have no seal, and
    nobody is named as having last saved them."""
    with zipfile.ZipFile(io.BytesIO(content)) as report:
        properties = report.read(PROPERTIES)
        seal = _SEAL.search(properties)
        return seal[1] == _checksum(report) if seal else b"lastModifiedBy" not in properties


def _checksum(report: zipfile.ZipFile) -> bytes:
    """Of the sums that the archive holds for its parts, so that no long sheet is unpacked."""
    parts = sorted((part.filename, part.CRC) for part in report.infolist() if part.filename.startswith("xl/"))
    return sha256(str(parts).encode()).hexdigest().encode()
