"""Awkward lists, each with its figure from an independent calculation. Every person in `faults` is made up."""

import json
import re
from pathlib import Path

import pytest

import xlpension as xp
from tests.support.small_lists import PSAK, obligation

FAULTS = Path(__file__).with_name("faults")
CASES = {case["file"]: case for case in json.loads((FAULTS / "cases.json").read_text(encoding="utf-8"))}
ANSWERS = {
    "allowance-unknown-heading.csv": {"columns": [["Kemahalan", "allowance"]]},
    "came-back.csv": {"columns": [["Rehire Date", "service_date"]]},
    "contract-type-code.csv": {"statuses": [["Waktu Tidak Tertentu", "permanent"], ["Waktu Tertentu", "contract"]]},
    "dates-beside-the-status.csv": {"statuses": [["Tetap (17/07/2005 - 30/06/2025)", "left"]]},
    "leaver-unknown-words.csv": {"columns": [["In/Out", "status"]], "statuses": "IN=active; OUT=left"},
    "own-retirement-age.csv": {"columns": [["Purna Bakti (usia)", "retire"]]},
    "part-time-share.csv": {"columns": [["FTE", "part_time"], ["Gaji (100%)", "salary"]]},
    "period-in-a-note.csv": {
        "columns": [["Gaji", "yearly_salary"], ["Catatan: angka gaji adalah jumlah setahun", "ignore"]]
    },
    "red-row-has-left.xlsx": {
        "columns": [["Baris merah = sudah resign", "ignore"]],
        "statuses": [["Warna/colour FF0000: K103", "left"]],
    },
    "section-named-by-subtotal.csv": {"statuses": [["Jumlah karyawan keluar", "left"]]},
    "upper-heading-row-lost.csv": {"columns": [["Gaji Pokok", "yearly_salary"], ["12 Bulan", "ignore"]]},
    "workday-workers.csv": {"statuses": [["Active Status: (kosong/blank)", "left"]]},
}


def said(file, **answers):
    try:
        notices = xp.value_statutory(FAULTS / file, PSAK | answers, "notices")
    except xp.PensionError as refusal:
        return str(refusal)
    return "\n".join(notices.english[notices.level == "warning"])


@pytest.mark.parametrize("file", CASES)
def test_it_is_right_or_names_its_cause(file):
    case = CASES[file]
    if case["expect"] == "right" or not said(file):
        assert obligation(FAULTS / file) == pytest.approx(case["right"], abs=1)
        assert "Unconfirmed" not in said(file)
    else:
        assert re.search(case["about"], said(file))


@pytest.mark.parametrize("file", ANSWERS)
def test_once_answered_it_is_right_and_nothing_is_asked(file):
    assert obligation(FAULTS / file, **ANSWERS[file]) == pytest.approx(CASES[file]["right"], abs=1)
    assert "Unconfirmed" not in said(file, **ANSWERS[file])
