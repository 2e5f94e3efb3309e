"""What a cell or a formula of a workbook holds."""

from datetime import date
from typing import TypeAlias

from xlpension.catalogue.results import Cell
from xlpension.description.labels import Label
from xlpension.inputs.census.grid.cells import Source

Scalar: TypeAlias = Cell | Label | date
CellRows: TypeAlias = list[list[Scalar]]
# A staff list is read once, and then goes to every function as a `Source`.
Value: TypeAlias = Scalar | CellRows | Source
