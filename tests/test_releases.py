"""One program, run in each release and here, gets the same. docs/upgrading.md has every exception."""

import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from tests.support.releases import FIRST, SECOND, unpacked
from tests.support.workbooks import LISTS, ROOT
from xlpension.cli import app

AS_IN_THE_FIRST = {"opening_difference": "experience", "contract_basis": "permanent"}
EXIT_CODES = """
import json, sys
from click.testing import CliRunner
from xlpension.cli import app
print(json.dumps([CliRunner().invoke(app, arguments).exit_code for arguments in json.loads(sys.argv[1])]))
"""


def as_released(cell):
    """Rounding leaves a few billionths of a rupiah in a liability that is nil."""
    return pytest.approx(cell, rel=1e-9, abs=1e-6) if isinstance(cell, float) else cell


def run_in(checkout, *arguments):
    command, env = [sys.executable, "-P", *arguments], os.environ | {"PYTHONPATH": str(checkout)}
    return json.loads(subprocess.run(command, env=env, capture_output=True, check=True).stdout)


@pytest.mark.parametrize(
    ("release", "restoring", "moved"), [(FIRST, AS_IN_THE_FIRST, ["cut to two rows, by item"]), (SECOND, {}, [])]
)
def test_tables_and_classes_are_only_added_to(release, restoring, moved, tmp_path):
    program = ROOT / "tests" / "support" / "users_program.py"
    then, now = run_in(unpacked(release, tmp_path), program, "{}"), run_in(ROOT, program, json.dumps(restoring))

    def is_kept(name):
        kept = [row[: len(then[name][0])] for row in now[name][: len(then[name])]]
        return kept == [list(map(as_released, row)) for row in then[name]]

    assert [name for name in then if not is_kept(name)] == moved


def test_census_ends_with_the_same_code(tmp_path):
    files = [file for file in sorted(LISTS.iterdir()) if file.suffix != ".json"] + [tmp_path / "absent.csv"]
    commands = [["census", str(file), "--set", "valuation_date=31/12/2026"] for file in files]
    commands += [[*command, "--set", "exclude_errors=yes"] for command in commands] + [["census"]]
    then = run_in(unpacked(SECOND, tmp_path), "-c", EXIT_CODES, json.dumps(commands))
    assert set(then) == {0, 1, 2}
    assert [CliRunner().invoke(app, command).exit_code for command in commands] == then
