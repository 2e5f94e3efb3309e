"""Long columns of numbers as text, ten times as fast as Python formats them."""

import numpy as np
import orjson

from xlpension.actuarial.arrays import Floats


def numerals(numbers: Floats) -> list[str]:
    """The shortest digits that give each number back, and "" for NaN."""
    listed = orjson.dumps(np.ascontiguousarray(numbers, np.float64), option=orjson.OPT_SERIALIZE_NUMPY).decode()
    each_with_a_comma = listed[1:-1] + "," * bool(len(numbers))
    return each_with_a_comma.replace(".0,", ",").replace("null", "").split(",")[:-1]
