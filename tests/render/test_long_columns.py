"""The quick writers of long columns, read back by Python's own readers."""

import csv
import io

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from xlpension.render.csv_file import csv_parts
from xlpension.render.numerals import numerals


@given(st.lists(st.floats(allow_infinity=False, allow_nan=False)))
def test_a_numeral_gives_its_number_back(numbers):
    assert list(map(float, numerals(np.array(numbers)))) == numbers


def test_a_whole_number_has_no_point_and_a_blank_no_digits():
    assert numerals(np.array([8_692_000.0, np.nan, 100.05, 0.0])) == ["8692000", "", "100.05", "0"]


@given(st.lists(st.text("ab ,\"\r\n=-@+'"), min_size=1))
def test_any_text_comes_back_from_csv_as_text(texts):
    written = b"".join(csv_parts({"name": texts, "pay": np.ones(len(texts))})).decode()
    expected = [[f"'{text}" if text[:1] in ("=", "-", "@", "+") else text, "1"] for text in texts]
    assert list(csv.reader(io.StringIO(written, newline="")))[1:] == expected
