"""install, doctor, the real xlwings DLL and COM server, and uninstall, on a Windows Python under Wine."""

import json
import shutil
from contextlib import contextmanager

import pytest

from tests.support.documents import document_row
from tests.support.vba import Addin
from tests.support.wine import HOME, windows
from tests.support.workbooks import LISTS, ROOT, WORKBOOKS, report_row, report_rows, run

pytestmark = [pytest.mark.hosts, pytest.mark.xdist_group("wine")]
SETTINGS = r"HKCU\Software\VB and VBA Program Settings\xlpension"
CALLS = """
import json, os, shutil, sys
import pythoncom
from xlpension.hosts.excel import install
from xlpension.hosts.excel import registry
from xlpension.hosts.excel import server

dll = os.path.join(registry.setting("DllFolder"), install.dll_name())
with server.started(dll, registry.setting("Interpreter"), open("command").read()) as python:
    def call(name, *arguments, module="udfs"):
        return python.CallUDF("xlpension.hosts.excel." + module, name, arguments)

    draft = call("draft_path", "plan.xlsm", module="actions")
    shutil.copy("spreading.xlsm", draft)
    answers = {
        "scalar": call("ANNUITY_DUE", 58.0, 0.05, "TMI2011_M", *[None] * 6),
        "omitted": call("ANNUITY_DUE", 65.0, 0.05, "SULT", None, pythoncom.ArgNotFound, 12.0, None, None, "woolhouse"),
        "column": call("QX", ((0.0,), (150.0,)), "TMI2019_M"),
        "range": call("SURVIVAL", 60.0, 2.0, ((60.0, 0.1), (61.0, 0.2))),
        "bad": call("ANNUITY_CERTAIN", 10.0, 5.0),
        "error": call("QX", -2146826246, "SULT"),
        "report": call("report", draft, "https://example.org/Dana%20Pensiun.xlsm", module="actions"),
        "draft left": os.path.exists(draft),
        "new": call("new", "spreading", "C:\\\\mine.xlsm", module="actions"),
        "new again": call("new", "spreading", "C:\\\\mine.xlsm", module="actions"),
        "list": call("function_list", module="actions")[1],
        "check": call("check_set_up", module="actions"),
    }
print(json.dumps(answers))
"""


@pytest.fixture(scope="module")
def system(tmp_path_factory):
    with windows(tmp_path_factory.mktemp("wine")) as made:
        yield made


def xlpension(system, *arguments):
    return system.python("-m", "xlpension", *arguments)


@pytest.fixture
def installed(system):
    code, said = xlpension(system, "install")
    assert code == 0, said[-600:]
    return system


def addins(system):
    return list(system.drive.glob("users/*/AppData/Roaming/Microsoft/Excel/XLSTART/*"))


def test_the_dll_starts_the_server_with_the_addins_own_command_line(installed):
    addin = Addin()
    addin.do("unused = XP_VERSION()")
    (installed.folder / "command").write_text(addin["startedWith"])
    (installed.folder / "calls.py").write_text(CALLS)
    shutil.copy(WORKBOOKS / "spreading.xlsm", installed.folder)
    # The working folder may be a workbook's, and must supply no module to the server.
    (installed.folder / "xlwings.py").write_text("raise SystemExit")
    code, said = installed.python("-P", "calls.py")
    (installed.folder / "xlwings.py").unlink()
    assert code == 0, said
    answers = json.loads(said.splitlines()[-1])
    assert answers["scalar"] == pytest.approx(12.558295, abs=5e-7)
    assert answers["omitted"] == pytest.approx(13.091, abs=5e-4)
    assert answers["column"][0] == [0.00524]
    assert answers["column"][1][0].startswith("#NUM! xlpension: x is 150")
    assert answers["range"] == pytest.approx(0.72)
    assert answers["bad"].endswith("did you mean 5%?")
    assert answers["error"].startswith("#N/A xlpension: ")
    assert answers["report"].endswith("\\Documents\\Dana Pensiun-report.xlsx")
    (report,) = installed.drive.glob("users/*/Documents/Dana Pensiun-report.xlsx")
    assert report_row(report, "Ringkasan", "Usia masuk")[0] == 25
    assert not answers["draft left"]
    assert (answers["new"], "exists already" in answers["new again"]) == ("C:\\mine.xlsm", True)
    assert answers["list"][1].startswith("ANNUITY_DUE(")
    assert "no fault" in answers["check"]


def test_install_twice_then_doctor_then_uninstall(installed):
    assert xlpension(installed, "install")[0] == 0
    assert [path.name for path in addins(installed)] == ["xlpension.xlam"]
    code, said = xlpension(installed, "doctor")
    assert (code, "COM server answers" in said, HOME in said) == (0, True, True), said
    assert xlpension(installed, "uninstall")[0] == 0
    assert addins(installed) == []
    assert installed.run("reg", "query", SETTINGS)[0] != 0
    code, said = xlpension(installed, "doctor")
    assert (code, "run xlpension install" in said) == (1, True)
    assert "Nothing was installed" in xlpension(installed, "uninstall")[1]


def test_doctor_names_each_fault_and_its_cure(installed):
    policy = r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel\Security"
    installed.run("reg", "add", policy, "/v", "VBAWarnings", "/t", "REG_DWORD", "/d", "4", "/f")
    (dll,) = installed.home.glob("xlwings64*.dll")
    dll.rename(dll.with_suffix(".away"))
    try:
        code, said = xlpension(installed, "doctor")
        assert (code, "antivirus" in said, "block a template's macros" in said) == (1, True, True), said
        assert "antivirus" in xlpension(installed, "install")[1]
    finally:
        dll.with_suffix(".away").rename(dll)
        installed.run("reg", "delete", policy, "/f")
    installed.run("reg", "add", rf"{SETTINGS}\Python", "/v", "Built", "/d", "0030", "/f")
    assert "It was built for 0, but" in xlpension(installed, "doctor")[1]


@contextmanager
def in_registry(system, key, name, content):
    assert system.run("reg", "add", key, "/v", name, "/d", content, "/f")[0] == 0
    try:
        yield
    finally:
        system.run("reg", "delete", key, "/f")


def policy_findings(system):
    return system.python("-X", "utf8", "-c", "from xlpension.hosts.excel.policies import checks; print(*checks())")[1]


def test_doctor_reads_defenders_rule_against_starting_programs(installed):
    rule, blocked = "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", "stops Excel from starting Python"
    defender = r"HKLM\SOFTWARE\Policies\Microsoft\Windows Defender"
    by_policy = rf"{defender}\Windows Defender Exploit Guard\ASR"
    with in_registry(installed, rf"{by_policy}\Rules", rule, "1"):
        code, said = xlpension(installed, "doctor")
        assert (code, blocked in said, "these still work" in said) == (1, True, True), said
        with in_registry(installed, rf"{by_policy}\ASROnlyExclusions", f"C:\\{HOME}", "0"):
            assert "FAULT" not in policy_findings(installed)
    for state, is_blocked in ("1", True), ("2", False):
        with in_registry(installed, rf"{defender}\Policy Manager", "ASRRules", f"other=1|{rule}={state}"):
            assert (blocked in policy_findings(installed)) == is_blocked


def test_the_dll_that_is_checked_has_excels_bitness(installed):
    office = r"HKLM\SOFTWARE\Microsoft\Office\ClickToRun\Configuration"
    (dll,) = installed.home.glob("xlwings32*.dll")
    dll.rename(dll.with_suffix(".away"))
    try:
        with in_registry(installed, office, "Platform", "x86"):
            assert f"{dll.name} is missing" in xlpension(installed, "install")[1]
        with in_registry(installed, office, "Platform", "x64"):
            assert xlpension(installed, "install")[0] == 0
    finally:
        dll.with_suffix(".away").rename(dll)


def test_a_double_click_finds_python_installs_and_checks(system):
    """This Python has neither venv nor pip, so .venv is ready made, as it is at a second double-click."""
    download = system.drive / "Unduhan (1) & lain"
    download.mkdir()
    shutil.copy(ROOT / "install-windows.cmd", download)

    def double_click():
        return system.run("cmd", "/c", "install-windows.cmd", cwd=download)

    code, said = double_click()
    assert (code, "Extract All" in said) == (1, True), said
    for name in ("run.py", "pyproject.toml"):
        shutil.copy(ROOT / name, download)
    code, said = double_click()
    assert (code, "tidak ditemukan" in said, "python.org" in said) == (1, True, True), said
    (download / ".venv").mkdir()
    (download / ".venv" / "Scripts").symlink_to(system.home)
    shutil.copy(ROOT / "pyproject.toml", download / ".venv" / "installed")
    (user,) = system.drive.glob("users/*/AppData/Local")
    (user / "Programs" / "Python").mkdir(parents=True)
    (user / "Programs" / "Python" / "Python311").symlink_to(system.home)
    code, said = double_click()
    assert (code, "COM server answers" in said, "Selesai" in said) == (0, True, True), said
    assert [path.name for path in addins(system)] == ["xlpension.xlam"]


def test_a_staff_list_is_valued_as_on_any_other_system(system):
    shutil.copy(WORKBOOKS / "psak219.xlsm", system.folder)
    shutil.copy(LISTS / "resign-date.csv", system.folder / "Daftar gaji.csv")
    arguments = ("report", "psak219.xlsm", "--census", "Daftar gaji.csv", "--set", "prior=none", "--lang", "en")
    code, said = xlpension(system, *arguments, "--out", "windows.xlsx")
    assert code == 0, said
    assert run(*arguments, "--out", "here.xlsx", cwd=system.folder).returncode == 0
    there, here = (report_rows(system.folder / f"{name}.xlsx", "Members") for name in ("windows", "here"))
    assert there == [pytest.approx(row) for row in here]
    assert here[-1][0] == "E01"

    code, said = xlpension(system, *arguments, "--out", "windows.docx")
    assert code == 0, said
    obligation = report_row(system.folder / "here.xlsx", "Summary", "Defined benefit obligation")[0]
    assert document_row(system.folder / "windows.docx", "Defined benefit obligation") == [f"{obligation:,}"]
