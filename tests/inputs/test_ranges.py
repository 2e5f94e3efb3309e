import numpy as np
import pandas as pd
import pytest

import xlpension as xp
from xlpension.errors import CellError
from xlpension.inputs.bands import read_bands
from xlpension.inputs.life_tables import read_table
from xlpension.inputs.numbers import RATE
from xlpension.inputs.ranges import read_series

Q = [[60, 0.1], [61, 0.2], [62, 0.5]]
SAME_TABLE = {
    "q": Q,
    "closed": [*Q, [63, 1]],
    "padded after closing": [*Q, [63, 1], [64, 1], [65, 0]],
    "title, header and blank rows": [["Tabel saya", None], ["Usia", "qx"], *Q, [None, ""]],
    "l": [[60, 1000], [61, 900], [62, 720], [63, 360]],
    "l from 1 to 0": [[60, 1], [61, 0.9], [62, 0.72], [63, 0.36], [64, 0]],
    "text": [["60", "0,1"], ["61", "20%"], ["62", "0,5"]],
    "L for laki-laki": [["Usia", "L"], *Q],
    "swapped columns": [["q", "age"], *(row[::-1] for row in Q)],
    "wide": [["x", "px", "qx"], *([x, 1 - q, q] for x, q in Q)],
    "array": np.array(Q),
    "frame": pd.DataFrame(Q, columns=["age", "q"]),
    "mapping": dict(Q),
}


@pytest.mark.parametrize("form", SAME_TABLE)
def test_forms_of_one_table(form):
    table = read_table(SAME_TABLE[form], "table")
    assert table.first_age == 60
    assert table.q == pytest.approx([0.1, 0.2, 0.5, 1])


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ([[60, 0.1], [61, None], [62, 0.3]], "at age 61 is blank"),
        ([[60, 0.1], [61, CellError("#REF!")]], "#REF!"),
        ([[60, 0.1], [60, 0.2]], "from age 60 to 60"),
        ([[60.5, 0.1], [61.5, 0.2]], "whole age"),
        ([[60, 0.1], [61, -0.2]], "q = -0.2 at age 61"),
        ([[60, 0.1], [61, float("nan")]], "not a number"),
        ([["x", "lx"], [60, 900], [61, 950]], "l = 950 at age 61"),
        ([["x", "px"], [60, 0.9], [61, 0.8]], "column of px"),
        ([[60, 0.99], [61, 0.98], [62, 0.97]], "chances of survival"),
        ([[60, 0.1], [61, 1], [62, 0.3]], "q = 1 at age 61"),
        ([[60, 0.1, 0.2], [61, 0.2, 0.3]], "3 columns"),
        ([[0.1], [0.2]], "two columns"),
        ([[60, 0.1], [61]], "differ in length"),
    ],
)
def test_a_doubtful_table_is_refused(cells, message):
    with pytest.raises(xp.PensionError, match=message):
        read_table(cells, "table")


@pytest.mark.parametrize(
    ("cells", "message"), [([[40, 0.1], [30, 0.1]], "from age 40 to 30"), ([[20, 10], [30, 5]], "did you mean 10%")]
)
def test_doubtful_exits_are_refused(cells, message):
    with pytest.raises(xp.PensionError, match=message):
        read_bands(cells, "exits")


def test_a_series_may_end_in_blanks_but_not_hold_one():
    assert read_series([[0.05], ["6%"], [None]], "returns", RATE).tolist() == [0.05, 0.06]
    with pytest.raises(xp.BadValue, match=r"item 2\) is blank"):
        read_series([[0.05], [None], [0.06]], "returns", RATE)
