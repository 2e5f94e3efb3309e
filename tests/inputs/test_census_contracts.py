"""Contract workers, groups and entities in a staff list."""

import numpy as np
import pytest

from tests.support.small_lists import found, listed, read
from xlpension.inputs.census.clean import cleaned
from xlpension.inputs.census.samples import day
from xlpension.render.csv_file import csv_parts

TERM = {"Status": "Tetap|PKWT", "Tgl Awal Kontrak": "-|01/06/2026", "Tgl Akhir Kontrak": "|31/05/2027"}


@pytest.mark.parametrize("heading", ["Tgl Awal Kontrak", "Mulai Kontrak", "TMT Kontrak", "Contract Start Date"])
def test_a_terms_start_is_not_taken_for_the_hire_date(heading):
    census = read(listed({"Status": "Tetap|PKWT", heading: "|01/06/2026", "Akhir Kontrak": "|31/05/2027"}))
    members = census.members
    assert (found(census, "error"), found(census, "warning")) == ("", "")
    assert list(members.on_contract) == [False, True]
    assert (members.entry_date[1], members.contract_start[1]) == (day(2004, 10, 28), day(2026, 6, 1))
    assert members.contract_end[1] == day(2027, 5, 31)


@pytest.mark.parametrize(
    ("change", "level", "said"),
    [
        ({"Tgl Awal Kontrak": "|01/02/2027"}, "error", "starts after the valuation date"),
        ({"Tgl Awal Kontrak": "|01/02/2003"}, "error", "starts before the hire date"),
        ({"Tgl Awal Kontrak": "|Juni"}, "error", "not a real date"),
        ({"Tgl Akhir Kontrak": "|01/02/2026"}, "error", "ends before it starts"),
        ({"Tgl Akhir Kontrak": "|30/11/2026"}, "warning", "valued as still unpaid"),
        ({"Tgl Awal Kontrak": "|"}, "warning", "counted from this hire date"),
        ({"Status": "Tetap|Magang"}, "warning", "Delete the row if no compensation is owed"),
        ({"Status Karyawan": "Tetap|Tetap"}, "warning", "write permanent for a permanent employee"),
        ({"Status": "Aktif|PKWT", "Tgl Akhir Kontrak": "31/05/2027|31/05/2027"}, "warning", "no status says so"),
        ({"Status": "Aktif|Aktif", "Kelompok": "Staf|Kontrak"}, "warning", "no status says so"),
    ],
)
def test_a_doubtful_term_is_named(change, level, said):
    assert said in found(read(listed(TERM | change)), level)


def test_a_fund_values_a_contract_worker_as_a_member_and_says_so():
    census = read(listed(TERM), purpose="fund")
    assert not census.members.on_contract.any()
    assert "is valued as a member" in found(census, "warning")


def test_groups_are_one_whatever_their_case():
    census = read(listed({"Kelompok": "Staf| staf", "Perusahaan": "-|PT Dua"}))
    assert (census.groups, list(census.members.group)) == (("Staf",), [0, 0])
    assert census.entities == ("PT Dua",)
    assert np.isnan(census.members.entity[0])


def test_of_two_group_columns_none_is_read_until_one_is_named():
    both = listed({"Kelompok": "A|B", "Grup": "Pagi|Malam"})
    assert read(both).groups == ()
    assert read(both, columns="group=Grup").groups == ("Malam", "Pagi")


def test_the_clean_list_reads_back_the_same(tmp_path):
    census = read(listed(TERM | {"Kelompok": "=Staf|", "Entitas": "PT Satu|PT Dua"}))
    (tmp_path / "clean.csv").write_bytes(b"".join(csv_parts(cleaned(census))))
    again = read(tmp_path / "clean.csv")
    assert (again.groups, again.entities) == (("=Staf",), ("PT Dua", "PT Satu"))
    for field in ("group", "entity", "on_contract", "contract_start", "contract_end", "entry_date"):
        np.testing.assert_array_equal(getattr(again.members, field), getattr(census.members, field))
