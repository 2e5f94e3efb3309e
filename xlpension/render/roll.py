"""From a saved workbook to next year's."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from importlib import import_module
from itertools import count
from pathlib import Path

from xlpension.errors import BadFile
from xlpension.language import tr
from xlpension.notices import WARNING
from xlpension.render.files import require_new, write_new
from xlpension.render.left_behind import left_behind
from xlpension.render.reported import reported
from xlpension.render.template.writer import render_template
from xlpension.saved.workbook import SavedWorkbook
from xlpension.templates import TEMPLATES
from xlpension.templates.plans.next_year import NextYear


def write_next_year(
    workbook: Path,
    target: Path | None = None,
    overrides: Mapping[str, object] | None = None,
    known_as: Path | None = None,
    tell: Callable[[str], None] = lambda _: None,
) -> Path:
    """The new workbook is today's template, filled in. With no `target`, it is named for its year, beside the source.
    `known_as` is the user's own path, when `workbook` is a temporary copy. No file is ever replaced."""
    known_as = known_as or workbook
    saved = SavedWorkbook(workbook, known_as.name)
    module = TEMPLATES[saved.book.name].next_year
    if not module:
        rolled = ", ".join(name for name, each in TEMPLATES.items() if each.next_year)
        raise BadFile(tr("{name} has no next year; these templates have: {listed}.", name=saved.name, listed=rolled))
    if target:
        if target.suffix.lower() != ".xlsm":
            raise BadFile(
                tr("{file} must end in {suffix}, or Excel will not open it.", file=target.name, suffix=".xlsm")
            )
        require_new(target)

    report = reported(saved, overrides or {})
    coming: NextYear = import_module(f"xlpension.templates.{module}").next_year(report.values)
    target = target or next(path for path in _names_for(known_as, coming.date) if not path.exists())
    write_new(target, render_template(coming.book))
    of_this_year = [notice for notice in report.notices if notice.level == WARNING]
    for notice in (*of_this_year, *coming.notices, *left_behind(saved, report, coming)):
        tell(str(notice))
    tell(
        tr(
            "The new workbook is dated {date}. Replace its staff list, enter the year's cash, and review the "
            "assumptions.",
            date=coming.date,
        )
    )
    return target


def _names_for(workbook: Path, day: date) -> Iterator[Path]:
    stem, changes = re.subn(rf"(?<!\d){day.year - 1}(?!\d)", str(day.year), workbook.stem)
    stem = stem if changes else f"{stem}-{day.year}"
    yield workbook.with_name(f"{stem}.xlsm")
    yield from (workbook.with_name(f"{stem}-{number}.xlsm") for number in count(2))
