"""Nothing is timed here: the scripts must only keep up with the code that they measure."""

from importlib import import_module

import numpy as np
import pytest

from tests.benchmarks.valuation import engine_for
from tests.support.plain_plan import PlainPlan
from tests.support.staff import FULL_PLAN, staff


@pytest.mark.parametrize("script", ["beside_release", "reading", "simulation", "tasks"])
def test_a_script_can_be_loaded(script):
    assert import_module(f"tests.benchmarks.{script}").__doc__


def test_the_engine_is_timed_on_the_work_of_the_plain_loop():
    census, plan = staff(5), PlainPlan(FULL_PLAN)
    _, al, _ = zip(*(plan.value(member, "PUC") for member in census.to_dict("records")), strict=True)
    np.testing.assert_allclose(engine_for(census)().costs["PUC"].al, al, rtol=1e-9)
