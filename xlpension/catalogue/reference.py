"""The manual's function reference."""

from collections.abc import Collection
from itertools import groupby

from xlpension.catalogue.declaration import Function
from xlpension.catalogue.docstrings import Example
from xlpension.catalogue.registry import functions

_OPENING = """# Functions

Generated from the catalogue by `python run.py regenerate`; every example runs as a test.
Brackets mark optional arguments. In Python the names are in lower case. A function that gives a table puts a
heading row first (a data frame in Python). See also the [conventions](conventions.md).
"""
_IN_THESES = """
| What a thesis calls it | Function |
|---|---|
| Accrued benefit, traditional unit credit | [UC_NC](#uc_nc) |
| Benefit prorate, constant dollar; projected unit credit | [PUC_NC](#puc_nc) |
| Benefit prorate, constant percent | [PRORATE_NC](#prorate_nc) |
| Cost prorate, constant dollar; entry age normal | [EAN_NC](#ean_nc) |
| Cost prorate, constant percent | [EAN_NC](#ean_nc), with `growth` |
| Frozen initial liability | [FIL_NC](#fil_nc), or [FIL_RATE](#fil_rate) for a group |
| Multiple decrement | [SERVICE_TABLE](#service_table), [EXIT_NC](#exit_nc) |
| Iuran pasti, money purchase | [DC_FUND](#dc_fund) |"""


def reference_page(portable: Collection[str]) -> str:
    """`portable` are the names that have a LAMBDA."""
    families = [(title, list(members)) for title, members in groupby(functions(), lambda f: f.family)]
    lines = [_OPENING, "| Family | Functions |", "|---|---|"]
    for title, members in families:
        lines.append(f"| {title} | {', '.join(f'[{f.name}](#{f.name.lower()})' for f in members)} |")
    lines.append(_IN_THESES)
    for title, members in families:
        lines += ["", f"## {title}"]
        explained: set[tuple[str, str]] = set()
        for function in members:
            lines += ["", *_entry(function, explained, function.name in portable)]
            explained |= set(function.help.arguments.items())
    return "\n".join(lines) + "\n"


def _entry(function: Function, explained: set[tuple[str, str]], is_portable: bool) -> list[str]:
    """An argument is explained where its family first uses it."""
    summary, details, arguments, examples = function.help
    new = [f"- `{name}`: {text}" for name, text in arguments.items() if (name, text) not in explained]
    if 0 < len(new) < len(arguments):
        new.append("- The others are as above.")
    signature = f"`{function.signature}`" + ("" if is_portable else " (not in the portable edition)")
    parts = [f"### {function.name}", signature, summary, details, "\n".join(new)]
    parts.append("\n".join(["```", *map(_shown, examples), "```"]))
    return "\n\n".join(filter(None, parts)).split("\n")


def _shown(example: Example) -> str:
    return f"{example.formula}  →  {example.written}"
