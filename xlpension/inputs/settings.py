"""Named settings, from a two-column range or a dict."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from xlpension.errors import BadValue, UnknownName
from xlpension.inputs.dates import Dates
from xlpension.inputs.names import did_you_mean, one_cell, read_choice
from xlpension.inputs.numbers import Limits, is_blank, is_many, shown
from xlpension.inputs.ranges import is_omitted, range_rows

REQUIRED = object()
YES_NO = ("no", "yes")
_ALIASES = {"ya": "yes", "tidak": "no", "true": "yes", "false": "no", "usia": "age", "masa kerja": "service"}


class Setting(NamedTuple):
    """`allows` is a number's limits, a date, a tuple of choices, or None for whatever is given."""

    allows: Limits | Dates | tuple[str, ...] | None
    default: Any
    help: str

    def read(self, value: Any, name: str) -> Any:
        if is_omitted(value):
            if self.default is REQUIRED:
                raise BadValue(f"The setting {name} is missing or blank, but it is needed.")
            return self.default
        if self.allows is None:
            return value if is_many(value) else one_cell(value, name)
        if isinstance(self.allows, tuple):
            aliases = {alias: choice for alias, choice in _ALIASES.items() if choice in self.allows}
            return read_choice(value, name, self.allows, aliases)
        return self.allows.read(one_cell(value, name), name)


def read_pairs(value: Any, name: str) -> dict[str, Any]:
    if isinstance(value, Mapping):
        return dict(value)
    rows = range_rows(value) if is_many(value) else [[one_cell(value, name)]]
    if not rows or len(rows[0]) != 2:
        raise BadValue(f"{name} must be a range with two columns: each setting's name, and its value.")
    pairs: dict[str, Any] = {}
    for key, cell in rows:
        if is_blank(one_cell(key, name)) and not is_blank(cell):
            raise BadValue(f"{name} has the value {shown(cell)} with no setting's name beside it.")
        key = "" if is_blank(key) else str(key).strip().lower()
        if key in pairs:
            raise BadValue(f"{name} gives {key} twice.")
        if key and (key, str(cell).lower()) not in (("setting", "value"), ("name", "value")):
            pairs[key] = cell
    return pairs


def read_settings(given: Mapping[str, Any], known: Mapping[str, Setting]) -> dict[str, Any]:
    for name in given:
        if name not in known:
            raise UnknownName(f"There is no setting {shown(name)}{did_you_mean(name, known)}")
    return {name: setting.read(given.get(name), name) for name, setting in known.items()}
