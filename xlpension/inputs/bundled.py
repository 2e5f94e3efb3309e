"""Where the shipped tables and workbooks are."""

import csv
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent


def bundled(folder: str) -> Path:
    """A checkout keeps `tables`, `workbooks` and `released` beside the package; a wheel keeps them inside it."""
    in_wheel = _PACKAGE / "data" / folder
    return in_wheel if in_wheel.is_dir() else _PACKAGE.parent / folder


def bundled_rows(table: str) -> list[dict[str, str]]:
    with (bundled("tables") / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
