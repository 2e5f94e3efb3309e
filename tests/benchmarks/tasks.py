"""What beside_release.py times. Each gives seconds or a count, and uses only what the release has too."""

import cProfile
import json
import pstats
import shutil
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import xlpension as xp
from tests.benchmarks.timing import best_seconds
from tests.support.libreoffice import libreoffice
from tests.support.staff import FULL_PLAN, staff
from tests.support.workbooks import WORKBOOKS
from xlpension.render.report import write_report


def edit(name):
    """Calc works a cell out when it is read. Reading again, with no edit, shows what the reading takes."""
    with tempfile.TemporaryDirectory() as folder, libreoffice(Path(folder)) as step:
        step("open", shutil.copy(WORKBOOKS / f"{name}.xlsm", folder))
        step("recalculate")
        edits, readings = [], []
        for turn in range(12):
            start = time.perf_counter()
            step("type", "i", 0.06 + turn / 1000)
            step("read_sheets")
            edited = time.perf_counter()
            step("read_sheets")
            edits.append(edited - start)
            readings.append(time.perf_counter() - edited)
        return min(edits) - min(readings)


def eight_tables():
    """Of 2,000 members who were not valued before. Each call gets its own copy of the list, as a cell does."""
    results = ("summary", "methods", "causes", "cash_flows", "sensitivities", "head_count", "ages", "projection")
    taken = []
    for seed in range(4):
        members = staff(2_000, seed).astype({"birth_date": str, "entry_date": str})
        as_text = json.dumps([list(members), *members.to_numpy().tolist()])
        copies = [json.loads(as_text) for _ in results]
        start = time.perf_counter()
        for census, result in zip(copies, results, strict=True):
            xp.value_plan(census, FULL_PLAN, result)
        taken.append(time.perf_counter() - start)
    return min(taken)


def exact_ages():
    draw, count = np.random.default_rng(0), 100_000
    retire, benefit = draw.choice([55, 56, 58, 60, 65], count), draw.uniform(1e7, 1e8, count)
    entry = draw.uniform(20, 45, count)
    x = draw.uniform(entry, retire)

    def both():
        return xp.pvfb(x, retire, benefit, 0.05, "TMI2019_M"), xp.ean_nc(x, entry, retire, benefit, 0.05, "TMI2019_M")

    return best_seconds({"both": both})["both"]


def calls(name):
    """A report works out each cell once, as a recalculation does."""
    profile = cProfile.Profile()
    profile.runcall(write_report, WORKBOOKS / f"{name}.xlsm", Path("report.xlsx"))
    counts = pstats.Stats(profile).stats.items()
    return sum(count for (file, _, function), (count, *_) in counts if file.endswith("cells.py") and function == "call")


def report(name, **lists):
    start = time.perf_counter()
    write_report(WORKBOOKS / f"{name}.xlsm", Path("report.xlsx"), {key: Path(file) for key, file in lists.items()})
    return time.perf_counter() - start


TASKS = {
    "edit_psak219": lambda: edit("psak219"),
    "edit_valuation": lambda: edit("valuation"),
    "eight_tables": eight_tables,
    "calls_accrued_benefit": lambda: calls("accrued-benefit"),
    "calls_puc_vs_aggregate": lambda: calls("puc-vs-aggregate"),
    "calls_spreading": lambda: calls("spreading"),
    "exact_ages": exact_ages,
    "report_valuation": lambda: report("valuation", census="now.csv"),
    "report_psak219": lambda: report("psak219", census="now.csv", prior_census="last.csv"),
}

if __name__ == "__main__":
    print(TASKS[sys.argv[1]]())
