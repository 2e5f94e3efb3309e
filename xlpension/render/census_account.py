"""How a staff list was read, as lines for a terminal, and as a file to be answered."""

from collections.abc import Iterator
from pathlib import Path

from xlpension.catalogue.reading_tables import proposals_table
from xlpension.inputs.census.reader import Census
from xlpension.language import language, tr, with_local_marks
from xlpension.notices import ERROR, NOTE, WARNING
from xlpension.render.csv_file import csv_parts
from xlpension.render.files import is_same_file, write_atomically, write_new


def account_lines(census: Census) -> Iterator[str]:
    """The errors come last, where they stay in sight."""
    headings = (tr("field"), tr("column"), tr("heading"), tr("first value"), tr("read as"), tr("total"))
    rows = [headings, *(tuple(map(_shown, column)) for column in census.columns)]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
    yield ""
    for level in (NOTE, WARNING, ERROR):
        yield from (f"{tr(level)}: {finding}" for finding in census.findings if finding.level == level)
    totals = census.totals
    leavers = tr(", besides {left} who left", left=totals.left) if totals.left else ""
    yield tr(
        "{listed} members listed, {valued} without errors{leavers}.",
        listed=totals.listed,
        valued=totals.valued,
        leavers=leavers,
    )
    if totals.valued:
        pensions = (
            tr(", and pensions {monthly_pensions:,.0f}", monthly_pensions=totals.monthly_pensions)
            if totals.monthly_pensions
            else ""
        )
        yield tr(
            "Men {men}, women {women}; monthly pay {monthly_pay:,.0f}{pensions}.",
            men=totals.men,
            women=totals.women,
            monthly_pay=totals.monthly_pay,
            pensions=pensions,
        )


def save_proposals(census: Census, path: Path, answered_in: Path | None) -> None:
    """Only the file whose answers were read is replaced, since it keeps them all."""
    content = b"".join(csv_parts(proposals_table(census.proposals, language()), "utf-8-sig"))
    is_that_file = answered_in is not None and is_same_file(path, answered_in) and path.suffix.lower() == ".csv"
    (write_atomically if is_that_file else write_new)(path, content)


def _shown(cell: str | float | None) -> str:
    if not isinstance(cell, float):
        return cell or ""
    return with_local_marks(f"{cell:,.2f}".removesuffix(".00"))
