"""Published values of the models, kept beside the checkout. Tests that need them skip when they are absent."""

import json
from pathlib import Path

import pytest

_FOLDER = Path(__file__).parents[3] / "shared" / "reference"


def model_cases(*quantities, topic=None):
    """For `pytest.mark.parametrize`."""
    if not (_FOLDER / "model_values.json").is_file():
        return [pytest.param(None, marks=pytest.mark.skip(reason="the file of published values is absent"))]
    cases = json.loads((_FOLDER / "model_values.json").read_text(encoding="utf-8"))
    wanted = [case for case in cases if case["quantity"] in quantities and topic in (None, case["topic"])]
    assert wanted, f"no published case of {quantities}"
    return [pytest.param(case, id=case["id"]) for case in wanted]


def published(case):
    return pytest.approx(case["value"], abs=case["tolerance"], rel=0)


def model_table(name):
    return json.loads((_FOLDER / "model_tables.json").read_text(encoding="utf-8"))[name]


def by_age(name):
    table = model_table(name)
    return [[age, rate] for age, rate in enumerate(table["rates"], table["first_age"])]
