"""A declared function: its parameters and help, and how it is worked out for one value or for ranges."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, TypeGuard, cast, get_args

import numpy as np

from xlpension.actuarial.arrays import Floats, Indices, Numbers, Objects
from xlpension.actuarial.life_table import LifeTable
from xlpension.catalogue.docstrings import Help, parse_help
from xlpension.catalogue.kinds import Kind, Spread
from xlpension.catalogue.results import Columns, Result
from xlpension.errors import BadValue, OutOfRange
from xlpension.inputs.life_tables import ended_early
from xlpension.inputs.names import one_cell
from xlpension.inputs.numbers import Limits
from xlpension.inputs.ranges import is_omitted
from xlpension.language import tr


class Parameter(NamedTuple):
    name: str
    kind: Kind
    optional: bool
    default: object

    def is_one_thing(self, value: object) -> bool:
        return self.kind.is_one_thing is not None and self.kind.is_one_thing(value)

    def read(self, value: object, broadcasts: bool) -> object:
        if self.optional and (value is self.default or is_omitted(value)):
            return self.default
        if self.kind.spread is Spread.WHOLE:
            return self.kind.read(value, self.name)
        if not broadcasts and not self.is_one_thing(value):
            value = one_cell(value, self.name)
        if self.optional and isinstance(self.kind.allows, Limits):
            # A blank cell within a range takes the default too.
            return self.kind.allows.read(value, self.name, cast("float | None", self.default))
        return self.kind.read(value, self.name)


class Function:
    def __init__(self, body: Callable[..., Result], family: str) -> None:
        self.body, self.family = body, family
        self.name = body.__name__.upper()
        self.returns_table = body.__annotations__["return"] == Columns

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        parameters = []
        for declared in inspect.signature(self.body).parameters.values():
            _type, kind = get_args(declared.annotation)
            optional = declared.default is not declared.empty
            parameters.append(Parameter(declared.name, kind, optional, declared.default if optional else None))
        return tuple(parameters)

    @cached_property
    def help(self) -> Help:
        return parse_help(self.body.__doc__ or "", {p.name: p.kind.help for p in self.parameters})

    @property
    def signature(self) -> str:
        names = (f"[{p.name}]" if p.optional else p.name for p in self.parameters)
        return f"{self.name}({', '.join(names)})"

    def broadcasts(self, parameter: Parameter) -> bool:
        return parameter.kind.spread is not Spread.WHOLE and not self.returns_table

    def in_order(self, args: Sequence[object], by_name: Mapping[str, object]) -> tuple[object, ...]:
        later = [parameter.name for parameter in self.parameters[len(args) :]]
        for name in by_name:
            if name not in later:
                is_known = any(parameter.name == name for parameter in self.parameters)
                fault = "multiple values for argument" if is_known else "an unexpected keyword argument"
                raise TypeError(f"{self.name.lower()}() got {fault} {name!r}")
        return (*args, *map(by_name.get, later))

    def padded(self, args: Sequence[object]) -> list[object]:
        missing = len(self.parameters) - len(args)
        if missing < 0:
            raise BadValue(
                tr("{count} arguments are too many for {signature}.", count=len(args), signature=self.signature)
            )
        return [*args, *[None] * missing]

    def compute(self, args: Sequence[object]) -> Result:
        """Checks the arguments, and runs the body."""
        values: list[object] = []
        arrays: dict[int, Floats] = {}
        short_tables: dict[int, LifeTable] = {}
        for place, (parameter, given) in enumerate(zip(self.parameters, self.padded(args), strict=True)):
            if given is None and parameter.optional:
                values.append(parameter.default)
                continue
            value = parameter.read(given, not self.returns_table)
            values.append(value)
            if isinstance(value, np.ndarray) and self.broadcasts(parameter):
                arrays[place] = value
            elif type(value) is LifeTable and value.ends_early and not parameter.kind.may_end_early:
                short_tables[place] = value
        result = self._run(values, arrays)
        # A table that ends early serves only for a result that does not depend on how it ends.
        for place, table in short_tables.items():
            with_a_longer_table = [*values[:place], table.run_on, *values[place + 1 :]]
            if not _alike(result, self._run(with_a_longer_table, arrays)):
                raise ended_early(table, self.parameters[place].name)
        return result

    def shape_of(self, arrays: Mapping[int, Floats | Objects]) -> tuple[int, ...]:
        try:
            return np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            sizes = (
                tr("{parameter} is {listed}", parameter=self.parameters[k].name, listed="x".join(map(str, a.shape)))
                for k, a in arrays.items()
            )
            raise BadValue(
                tr(
                    "The ranges do not fit together ({listed}); give ranges of one size, or a column against a row.",
                    listed=", ".join(sizes),
                )
            ) from None

    def _run(self, values: list[object], arrays: dict[int, Floats]) -> Result:
        with np.errstate(all="ignore"):
            try:
                result = self._on_arrays(list(values), arrays) if arrays else self.body(*values)
            except (OverflowError, ZeroDivisionError):
                result = np.inf
        return self._finite(result)

    def _on_arrays(self, values: list[object], arrays: dict[int, Floats]) -> Floats:
        shape = self.shape_of(arrays)
        grouped = [place for place in arrays if self.parameters[place].kind.spread is Spread.GROUPED]
        if not grouped:
            figures = np.asarray(cast("Numbers", self.body(*values)))
            return figures if figures.shape == shape else np.broadcast_to(figures, shape).copy()
        flat = {place: np.broadcast_to(array, shape).ravel() for place, array in arrays.items()}
        result = np.empty(shape)
        for members in _groups([flat[place] for place in grouped]):
            for place, array in flat.items():
                values[place] = array[members[0]].item() if place in grouped else array[members]
            result.flat[members] = self.body(*values)
        return result

    def _finite(self, result: Result) -> Result:
        if isinstance(result, float) and math.isfinite(result):
            return float(result) + 0.0
        for part in result.values() if isinstance(result, dict) else [result]:
            if _is_figures(part) and not np.isfinite(part).all():
                raise OutOfRange(
                    tr("{name} is too large to compute; use a shorter term or milder rates.", name=self.name)
                )
        # Adding 0 turns a negative zero into a plain one.
        return result if isinstance(result, dict | str) or np.ndim(result) else float(result) + 0.0


def _is_figures(part: object) -> TypeGuard[Numbers]:
    return isinstance(part, float) or (isinstance(part, np.ndarray) and part.dtype.kind == "f")


def _groups(keys: list[Floats]) -> list[Indices]:
    """The positions that share each combination of the keys."""
    order = np.lexsort(keys)
    changes = np.any([key[order][1:] != key[order][:-1] for key in keys], axis=0)
    return np.split(order, np.flatnonzero(changes) + 1)


def _alike(one: object, other: object) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return all(_alike(one[heading], other[heading]) for heading in one)
    first, second = np.asarray(one), np.asarray(other)
    return first.shape == second.shape and bool(np.allclose(first, second, rtol=1e-9, atol=1e-12))
