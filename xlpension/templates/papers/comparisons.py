"""Setting a paper's printed figures beside its own way of working and the correct one."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from xlpension.description.blocks import CENTS, Choices, Column, Formula, Group, Input, Notes, Table
from xlpension.description.labels import Label
from xlpension.inputs.bundled import bundled_rows
from xlpension.inputs.standard_tables import TABLE_NAMES, standard_name
from xlpension.templates.common import formulas, labels_column

PRINTED = Group("Tercetak | Printed", "printed")
PAPERS_WAY = Group("Cara makalah | Paper's way", "paper")
CORRECT = Group("Benar | Correct", "correct")

NOT_REACHED = Label("tak tercapai", "not reached")


class Figure(NamedTuple):
    """One row of a comparison: a printed constant, and two formulas. Other formulas can pick it by its `key`."""

    label: str
    printed: float | None
    paper: str | Label | None
    correct: str
    format: str = CENTS
    key: str = ""


def three_ways(name: str, title: str, figures: Sequence[Figure]) -> Table:
    shapes = [figure.format for figure in figures]
    papers = [Formula(figure.paper) if isinstance(figure.paper, str) else figure.paper for figure in figures]
    columns = [
        labels_column("Besaran | Quantity", [figure.label for figure in figures]),
        Column("printed", "", [figure.printed for figure in figures], shapes, PRINTED),
        Column("paper", "", papers, shapes, PAPERS_WAY),
        Column("correct", "", formulas(*(figure.correct for figure in figures)), shapes, CORRECT),
    ]
    return Table(name, title, columns, keys=[figure.key for figure in figures])


def papers_own(inputs: Sequence[Input]) -> list[Input]:
    """Copies named paper_..., so that the paper's way stays on the paper's case while a user tries their own."""
    built_in = Choices(TABLE_NAMES, lambda value, place: standard_name(str(value or ""), place))
    return [
        replace(entry, name=f"paper_{entry.name}", allows=built_in if entry.name.startswith("table") else entry.allows)
        for entry in inputs
    ]


def printed_columns(file: str) -> dict[str, list[float | None]]:
    """A paper's printed table, from tables/papers."""
    rows = bundled_rows(f"papers/{file}")
    return {key: [float(row[key]) if row[key] else None for row in rows] for key in rows[0]}


THREE_WAYS = Notes(
    "Tiga macam angka | Three kinds of figure",
    [
        "Tercetak (abu-abu): angka makalah, berupa konstanta. | Printed (grey): the paper's figures, as constants.",
        "Cara makalah (jingga): rumus yang mengikuti langkah makalah, termasuk kekeliruannya; inputnya terpisah. | "
        "Paper's way (orange): formulas that do what the paper did, slips included, on inputs of their own.",
        "Benar (hijau): rumus yang mengikuti persamaan makalah, dengan input di lembar pertama. | "
        "Correct (green): formulas that follow the paper's equations, on the inputs of the first sheet.",
    ],
)
