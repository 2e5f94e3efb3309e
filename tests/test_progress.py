"""Long work shows a bar with the time left, and short work none."""

import re
from contextlib import contextmanager
from itertools import count

import pytest

from tests.support.staff import staff
from tests.support.workbooks import WORKBOOKS
from xlpension.progress import WATCHER, tracked
from xlpension.progress_bar import progress_bar
from xlpension.render.report import write_report


def test_every_long_part_of_a_report_is_counted(tmp_path):
    counts = {}

    @contextmanager
    def watch(doing, steps):
        done = []
        yield lambda: done.append(1)
        counts[doing] = max(counts.get(doing, (0, 0)), (len(done), steps))

    staff(6_500).to_csv(tmp_path / "staff.csv", index=False)
    token = WATCHER.set(watch)
    write_report(WORKBOOKS / "valuation.xlsm", tmp_path / "report.xlsx", {"census": tmp_path / "staff.csv"})
    WATCHER.reset(token)
    assert {"Reading", "Checking", "Valuing", "Sensitivities", "Writing"} <= set(counts)
    assert all(steps - 1 <= done <= steps > 1 for done, steps in counts.values())


@pytest.mark.parametrize(("seconds_a_step", "is_shown"), [(0.001, False), (0.6, True)])
def test_the_bar_waits_to_see_if_the_work_is_long(seconds_a_step, is_shown, capsys, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    with progress_bar(clock=count(0, seconds_a_step).__next__):
        assert list(tracked(range(5), "Valuing")) == [0, 1, 2, 3, 4]
    assert bool(re.search(r"Valuing.*40%.*\d:\d\d:\d\d", capsys.readouterr().err)) is is_shown
