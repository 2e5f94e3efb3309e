"""Small corrections to the XML of a finished workbook, where its library has no option for them."""

import io
import zipfile
from collections.abc import Callable

AUTHOR = "xlpension"
PROPERTIES = "docProps/core.xml"
# Excel recalculates on load a file that an older engine saved. That marks a report as changed, and without the
# add-in it wipes a template's values.
CURRENT_EXCEL_ENGINE = 191029
# A large sheet is packed three times as fast, into a quarter more room.
_LARGE, _QUICKEST = 10_000_000, 1


def with_parts_changed(
    workbook: bytes,
    change: Callable[[str, bytes], bytes],
    seal: Callable[[zipfile.ZipFile, bytes], bytes] | None = None,
) -> bytes:
    """`change` gets each part's name and content, and gives the new content. `seal` does so for the properties, once
    all else is written."""
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(changed, "w") as new:
        for part in sorted(old.infolist(), key=lambda part: bool(seal) and part.filename == PROPERTIES):
            content = change(part.filename, old.read(part))
            if seal and part.filename == PROPERTIES:
                content = seal(new, content)
            new.writestr(part, content, zipfile.ZIP_DEFLATED, _QUICKEST if len(content) > _LARGE else None)
    return changed.getvalue()
