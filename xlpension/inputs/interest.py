"""An interest argument: one rate, a range of rates, or a curve."""

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import Curve
from xlpension.errors import BadValue
from xlpension.inputs.curves import read_curve
from xlpension.inputs.headed import TERM_WORDS, words_of
from xlpension.inputs.numbers import RATE, is_many
from xlpension.inputs.ranges import range_rows
from xlpension.language import tr

# A title and a blank row may stand above the heading.
_ROWS_TO_THE_HEADING = 5


def is_curve(value: object) -> bool:
    """A table with a heading for its terms. Any other range holds plain rates."""
    if not is_many(value) or (isinstance(value, np.ndarray) and value.dtype.kind in "fiu"):
        return isinstance(value, Curve)
    if isinstance(value, list) and not any(map(is_many, value[:1])):
        return False
    rows = range_rows(value)[:_ROWS_TO_THE_HEADING]
    texts = (cell for row in rows if len(row) > 1 for cell in row if isinstance(cell, str))
    return any(words_of(text) & TERM_WORDS for text in texts)


def read_rate_or_curve(value: object, name: str) -> Numbers | Curve:
    if type(value) is float:
        return RATE.read_one(value, name)
    if not is_curve(value):
        return RATE.read(value, name)
    curve = read_curve(value, name)
    return curve.rates[0] if curve.is_flat else curve


def read_rate_alone(value: object, name: str) -> Numbers:
    rate = read_rate_or_curve(value, name)
    if isinstance(rate, Curve):
        raise BadValue(
            tr("{name} is a curve, but this function has no date to start one at; give one rate.", name=name)
        )
    return rate
