"""A template without its sample."""

from collections.abc import Sequence
from dataclasses import replace

from xlpension.description.blocks import Beside, Block, Fields, Input, InputTable, Result
from xlpension.description.book import Book


def has_sample(book: Book) -> bool:
    return any(entry.made_up for entry in book.inputs.values())


def emptied(book: Book) -> Book:
    """A whole-plan workbook loses its made-up people, amounts and assumptions. A paper's workbook loses its made-up
    roster, and keeps the paper's own figures."""
    is_whole_plan = "census" in book.inputs

    def item(entry: Input | Result) -> Input | Result:
        if not isinstance(entry, Input) or not is_whole_plan or entry.usual:
            return entry
        return replace(entry, default="no" if entry.name == "ignore_sample" else None)

    def block(part: Block) -> Block:
        if isinstance(part, Beside):
            return Beside(blocks(part.left), blocks(part.right))
        if isinstance(part, Fields):
            return replace(part, items=list(map(item, part.items)))
        if isinstance(part, InputTable) and (is_whole_plan or part.made_up):
            return replace(part, rows=part.rows[:1] if part.census else [])
        return part

    def blocks(parts: Sequence[Block]) -> list[Block]:
        return list(map(block, parts))

    sheets = [replace(sheet, blocks=blocks(sheet.blocks), sample=False) for sheet in book.sheets]
    return replace(book, sheets=sheets, unfilled=True)
