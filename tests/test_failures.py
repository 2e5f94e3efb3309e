"""A command that cannot finish says so in one sentence, exits with a failure, and leaves nothing half written."""

import os
import signal
import subprocess
import sys

import pytest

from tests.support.staff import staff
from tests.support.workbooks import ROOT, WORKBOOKS, run
from xlpension.errors import BadFile
from xlpension.render.files import write_new

resource = pytest.importorskip("resource", reason="a full disk is imitated with a POSIX limit")


def on_a_full_disk(folder, *arguments, stdout=subprocess.DEVNULL):
    """No file may grow past 8 kB, in the folder or in the temporary one, which is the same."""
    return subprocess.run(
        [sys.executable, "-B", "-m", "xlpension", *map(str, arguments)],
        cwd=folder,
        env=os.environ | {"PYTHONUNBUFFERED": "1", "TMPDIR": str(folder), "PYTHONPATH": str(ROOT)},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (8192, 8192)),
        stdout=stdout,
        stderr=subprocess.PIPE,
        text=True,
    )


def assert_one_sentence(done, words):
    assert (done.returncode, done.stderr.count("\n")) == (1, 1), done.stderr
    assert words in done.stderr


def test_a_cleaned_census_that_is_cut_short_is_a_failure(tmp_path):
    staff(2000).to_csv(tmp_path / "staff.csv", index=False)
    with (tmp_path / "out.csv").open("wb") as out:
        assert_one_sentence(on_a_full_disk(tmp_path, "census", "staff.csv", stdout=out), "cannot be written")


def test_a_table_that_is_cut_short_is_a_failure(tmp_path):
    with (tmp_path / "out.csv").open("wb") as out:
        done = on_a_full_disk(tmp_path, "calc", "COMMUTATION_TABLE", "5%", "SULT", stdout=out)
    assert_one_sentence(done, "cannot be written")


def test_new_leaves_no_broken_file(tmp_path):
    assert_one_sentence(on_a_full_disk(tmp_path, "new", "psak219"), "psak219.xlsm cannot be written")
    assert list(tmp_path.iterdir()) == []


def test_a_report_that_cannot_be_written_leaves_the_old_one(tmp_path):
    (tmp_path / "r.xlsx").write_bytes(b"old")
    done = on_a_full_disk(tmp_path, "report", WORKBOOKS / "spreading.xlsm", "--out", "r.xlsx")
    assert_one_sentence(done, "r.xlsx cannot be written")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("r.xlsx", b"old")]


def test_the_cleaned_census_is_not_added_to_the_census(tmp_path):
    path = tmp_path / "staff.csv"
    staff(3).to_csv(path, index=False)
    before = path.read_bytes()
    with path.open("ab") as out:
        assert_one_sentence(on_a_full_disk(tmp_path, "census", path, stdout=out), "the census itself")
    assert path.read_bytes() == before


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("during", ["openpyxl.worksheet._writer.write_cell", "os.fsync"])
def test_an_interrupted_report_leaves_nothing(during, stop, tmp_path):
    script = (
        f"import os, openpyxl, signal; {during} = lambda *_: signal.raise_signal({stop:d}); "
        "from xlpension.cli import main; main()"
    )
    command = [sys.executable, "-c", script, "report", WORKBOOKS / "joint-life.xlsm", "--out", tmp_path / "r.xlsx"]
    done = subprocess.run(command, cwd=ROOT, env=os.environ | {"TMPDIR": str(tmp_path)}, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "Stopped; no file is left half written.\n")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("command", [["report", WORKBOOKS / "spreading.xlsm", "--out"], ["new", "spreading"]])
def test_a_name_that_is_too_long(command, tmp_path):
    ending = ".xlsx" if "report" in command else ".xlsm"
    assert_one_sentence(run(*command, tmp_path / ("a" * 300 + ending)), "too long")


def test_a_missing_folder_is_found_before_the_census_is_read(tmp_path):
    done = run("report", WORKBOOKS / "valuation.xlsm", "--census", "none.csv", "--out", tmp_path / "no" / "r.xlsx")
    assert_one_sentence(done, "does not exist")


def test_a_missing_argument_shows_the_usage():
    done = run("report")
    assert (done.returncode, "Usage:" in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_roll_on_a_full_disk(tmp_path):
    assert_one_sentence(on_a_full_disk(tmp_path, "roll", WORKBOOKS / "psak219.xlsm", "next.xlsm"), "cannot be written")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("command", [["new", "spreading"], ["roll", WORKBOOKS / "psak219.xlsm"]])
def test_a_command_that_is_killed_as_it_writes_leaves_no_workbook(command, tmp_path):
    script = "import os; os.fsync = lambda _: os.kill(os.getpid(), 9); from xlpension.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", script, *command, tmp_path / "new.xlsm"], cwd=ROOT)
    assert (done.returncode, (tmp_path / "new.xlsm").exists()) == (-signal.SIGKILL, False)


def test_a_new_file_on_a_disk_that_has_no_links(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "link", refuse)
    write_new(tmp_path / "a", b"first")
    with pytest.raises(BadFile, match="exists already"):
        write_new(tmp_path / "a", b"second")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("a", b"first")]
