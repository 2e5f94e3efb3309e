"""python -m tests.benchmarks.valuation"""

import itertools
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from openpyxl import Workbook, load_workbook

import xlpension as xp
from tests.benchmarks.timing import ROOT, best_seconds, machine, meets, show
from tests.support.plain_plan import PlainPlan
from tests.support.staff import FULL_PLAN, staff
from xlpension.catalogue.fund_call import FundRanges, fund_call
from xlpension.inputs.census.grid.sources import read_source
from xlpension.render.report import write_report
from xlpension.valuation.engine.values import value

TEMPLATE = ROOT / "workbooks" / "valuation.xlsm"
_TURNS = itertools.count(1)
CIVIL_SERVICE = 4_300_000


def engine_for(census):
    """Checked members to PVFB, AL and NC under projected unit credit, which is the work that the loop does."""
    no_ranges = FundRanges(**dict.fromkeys(FundRanges._fields))
    valued = fund_call(read_source(census, "census"), FULL_PLAN, no_ranges).valued
    return lambda: value(valued.members, valued.scheme, valued.assumed, ["PUC"])


def unseen(census):
    """With pay that differs each time, since a list that was valued before is not valued again."""
    return census.assign(salary=census.salary + next(_TURNS))


def against_the_loop():
    census = staff(100_000)
    members, engine, answers = census.to_dict("records"), engine_for(census), []

    def loop():
        plan = PlainPlan(FULL_PLAN)
        answers[:] = [plan.value(member, "PUC") for member in members]

    seconds = best_seconds({"engine": engine}, 5) | best_seconds({"plain loop": loop}, 1)
    seconds |= best_seconds({"VALUE_MEMBERS, six methods": lambda: xp.value_members(unseen(census), FULL_PLAN)}, 2)
    np.testing.assert_allclose(engine().costs["PUC"].al, np.array(answers)[:, 1], rtol=1e-9, atol=1e-3)
    show("100,000 members with four exits", seconds, "engine")
    ratio = seconds["plain loop"] / seconds["engine"]
    return meets("at least 100 times as fast as the plain loop", ratio, ratio >= 100)


def scaling():
    small, large = staff(100_000), staff(1_000_000)
    runs = {
        "100,000": lambda: xp.value_members(unseen(small), FULL_PLAN),
        "1,000,000": lambda: xp.value_members(unseen(large), FULL_PLAN),
    }
    seconds = best_seconds(runs, 2)
    show("VALUE_MEMBERS from a data frame", seconds, "100,000")
    ratio = seconds["1,000,000"] / seconds["100,000"]
    return meets("ten times the members in at most twelve times the time", ratio, ratio <= 12)


def report(folder):
    staff(10_000).to_csv(folder / "staff.csv", index=False)

    def ours():
        return write_report(TEMPLATE, folder / "report.xlsx", {"census": folder / "staff.csv"})

    sheets = [list(sheet.values) for sheet in load_workbook(ours())]

    def with_openpyxl():
        """Its quickest way: write-only, and with no formats."""
        book = Workbook(write_only=True)
        for rows in sheets:
            sheet = book.create_sheet()
            for row in rows:
                sheet.append(row)
        book.save(folder / "plain.xlsx")

    seconds = best_seconds({"openpyxl": with_openpyxl, "report": ours}, 5)
    show("A report on 10,000 members, file to file", seconds, "openpyxl")
    ratio = seconds["report"] / seconds["openpyxl"]
    return meets("within twice openpyxl's time for the same cells", ratio, ratio <= 2)


def memory(folder):
    """The whole command, from a CSV to the report and its member file."""
    write = (
        f"from tests.support.staff import staff; staff({CIVIL_SERVICE}).to_csv(r'{folder / 'all.csv'}', index=False)"
    )
    subprocess.run([sys.executable, "-c", write], cwd=ROOT, check=True)
    command = ["-m", "xlpension", "report", TEMPLATE, "--census", folder / "all.csv", "--out", folder / "all.xlsx"]
    _, status, usage = os.wait4(subprocess.Popen([sys.executable, *command]).pid, 0)
    gigabytes = usage.ru_maxrss * 1024 / 1e9
    print(f"\n{CIVIL_SERVICE:,} members, file to file")
    return meets("under 3 GB at the peak", gigabytes, status == 0 and gigabytes < 3)


if __name__ == "__main__":
    print(machine())
    with tempfile.TemporaryDirectory() as name:
        parts = {
            "memory": lambda: memory(Path(name)),
            "loop": against_the_loop,
            "scaling": scaling,
            "report": lambda: report(Path(name)),
        }
        results = [run() for part, run in parts.items() if part in (sys.argv[1:] or parts)]
    sys.exit(not all(results))
