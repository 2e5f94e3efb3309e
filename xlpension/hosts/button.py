"""What the "Regenerate report" button does, in either host."""

import sys
import uuid
from pathlib import Path
from urllib.parse import unquote

from xlpension.errors import BadFile
from xlpension.render.files import require_writable
from xlpension.render.report import report_path, write_report


def report_on_copy(copy: str, full_name: str) -> str:
    """`copy` holds the live workbook, unsaved edits included. `full_name` is its own path, or a URL on
    OneDrive or SharePoint, or a bare name if it was never saved."""
    on_the_web = "://" in full_name
    workbook = Path(unquote(full_name.rpartition("/")[2]) if on_the_web else full_name)
    if on_the_web or not workbook.is_absolute() or not _can_write_in(workbook.parent):
        workbook = documents_folder() / workbook.name
    return str(write_report(Path(copy), report_path(workbook), shown_as=workbook.name))


def _can_write_in(folder: Path) -> bool:
    try:
        require_writable(folder / uuid.uuid4().hex)
    except BadFile:
        return False
    return True


def documents_folder() -> Path:
    folder = Path.home() / "Documents"
    if sys.platform == "win32":
        import ctypes

        # OneDrive often moves Documents, so ask Windows where it is.
        personal, path = 5, ctypes.create_unicode_buffer(1024)
        if ctypes.windll.shell32.SHGetFolderPathW(None, personal, None, 0, path) == 0:
            folder = Path(path.value)
    return folder if folder.is_dir() else Path.home()
