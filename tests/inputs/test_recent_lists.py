"""Each cell sends its own copy of a staff list, and they share the work."""

import copy
from datetime import date

import pytest

import xlpension as xp
from tests.support.small_lists import PSAK, listed
from tests.support.staff import PLAIN_PLAN
from xlpension.catalogue import cells
from xlpension.hosts.wire import answer
from xlpension.inputs.census.grid.sources import read_source
from xlpension.inputs.dates import DAY_ZERO_1904
from xlpension.valuation.engine import values

LIST = [["sex", "birth_date", "entry_date", "salary"], ["M", 29586.0, 39082.0, 7_654_321.0]]
PLAN = [[name, value] for name, value in PLAIN_PLAN.items()]


def liability(census, plan=PLAN, *day_zero):
    return answer("VALUE_PLAN", [copy.deepcopy(census), plan], *day_zero)[2][1]


def test_many_tables_come_from_one_valuation(monkeypatch):
    valued, value = [], values.value
    monkeypatch.setattr(values, "value", lambda *arguments: valued.append(1) or value(*arguments))
    census = [LIST[0], [*LIST[1][:3], 1_234_567.0]]
    for result in ("summary", "methods", "causes", "cash_flows", "projection"):
        assert isinstance(cells.call("VALUE_PLAN", [copy.deepcopy(census), PLAN, result]), list)
    assert len(valued) == 1


def test_any_change_is_seen():
    before = liability(LIST)
    assert liability([LIST[0], [*LIST[1][:3], 2 * LIST[1][3]]]) == pytest.approx(2 * before)
    assert liability(LIST, [[name, 0.08 if name == "i" else value] for name, value in PLAN]) < before
    assert liability(LIST, PLAN, DAY_ZERO_1904) < before
    assert liability(LIST) == before


def test_a_list_that_is_changed_in_place_is_read_again():
    census = [["count"], [1.0]]
    first = read_source(census, "census")
    census[1][0] = True
    assert read_source(census, "census").grids[0].row(1)[0] is True
    assert first.grids[0].row(1) == [1.0]


def test_only_the_latest_lists_are_kept():
    first = read_source([["born"], [date(1980, 1, 1)]], "census")
    assert read_source([["born"], [date(1980, 1, 1)]], "census") is first
    for day in range(2, 12):
        read_source([["born"], [date(1980, 1, day)]], "census")
    assert read_source([["born"], [date(1980, 1, 1)]], "census") is not first


def test_editing_a_result_changes_no_later_one():
    first = xp.value_statutory(listed({}), PSAK, "members")
    first.loc[:, ["id", "name"]] = "anonymous"
    again = xp.value_statutory(listed({}), PSAK, "members")
    assert (list(again["id"]), list(again["name"])) == (["A1", "A2"], ["Peserta A", "Peserta B"])
