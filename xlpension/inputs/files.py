"""Opening a user's file, within limits far above real use."""

import io
import zipfile
from pathlib import Path

from xlpension.errors import BadFile

LARGEST_FILE = 1_000_000_000
LARGEST_UNPACKED = 2_000_000_000
ZIP_START = b"PK\x03\x04"
# An .xls, or a workbook with a password.
COMPOUND_FILE_START = b"\xd0\xcf\x11\xe0"


def read_file(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise BadFile(f"{path} is a folder; name a file.")
        if path.stat().st_size > LARGEST_FILE:
            raise BadFile(f"{path.name} is larger than the limit of {LARGEST_FILE // 10**6:,} MB.")
        content = path.read_bytes()
    except FileNotFoundError:
        raise BadFile(f"There is no file {path}.") from None
    except OSError as error:
        raise BadFile(f"{path} cannot be read: {error.strerror}.") from None
    if content.startswith(ZIP_START):
        _check_unpacked_size(path, content)
    return content


def _check_unpacked_size(path: Path, content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise BadFile(f"{path.name} is damaged or cut short, so it is not a workbook that can be read.") from None
    if unpacked > LARGEST_UNPACKED:
        raise BadFile(f"{path.name} unpacks to more than the limit of {LARGEST_UNPACKED // 10**6:,} MB.")
