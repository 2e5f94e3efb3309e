"""What a report writes in place of the names that a user picks from a list."""

import re

from xlpension.description.blocks import Choices, Column, Input, Result
from xlpension.description.contents import Scalar
from xlpension.description.labels import label
from xlpension.inputs.pay_scales import REGULATIONS
from xlpension.inputs.regimes import EXITS_IN_INDONESIAN, REGIMES
from xlpension.inputs.standard_tables import TABLE_NAMES

_SEXES = {"M": (", laki-laki", ", males"), "F": (", perempuan", ", females"), "": ("", "")}


def _spaced(code: str) -> str:
    return re.sub(r"(?<=[A-Z])(?=\d)", " ", code).replace("TASPEN", "Taspen")


def _table_words(name: str) -> str:
    family, _, sex = name.partition("_")
    return " | ".join(_spaced(family) + ending for ending in _SEXES[sex])


CODE_WORDS = {
    **{name: _table_words(name) for name in TABLE_NAMES},
    **{law: _spaced(law) for law in (*REGIMES, *REGULATIONS)},
    **{cause: f"{indonesian} | {cause}" for cause, indonesian in EXITS_IN_INDONESIAN.items()},
    "OWN": "tabel sendiri | own table",
    "SKRIPSI": "ELT 12, dari skripsi | ELT 12, as in the thesis",
    "EAN_PERCENT": "EAN, persen gaji | EAN, percent of pay",
}


def in_words(value: Scalar, holder: Input | Result | Column) -> Scalar:
    """A code becomes a `Label`. Text that the user typed never does."""
    if not isinstance(value, str):
        return value
    if isinstance(holder, Column):
        words = holder.words or {}
    elif isinstance(holder, Input) and isinstance(holder.allows, Choices):
        words = {**CODE_WORDS, **holder.allows.words}
    else:
        words = {}
    return label(words[value]) if value in words else value
