"""The button's choice of folder, and install, doctor and uninstall away from Windows."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.libreoffice import require_libreoffice
from tests.support.workbooks import WORKBOOKS, run
from xlpension.errors import BadFile
from xlpension.hosts import button, setup
from xlpension.hosts.libreoffice.macro_security import macro_security, settings_file
from xlpension.hosts.libreoffice.skipped import calls_of


@pytest.mark.parametrize("full_name", ["https://example.org/sites/My%20plan.xlsm", "My plan", "{gone}/My plan.xlsm"])
def test_a_report_that_cannot_go_beside_its_workbook_goes_to_documents(full_name, tmp_path, monkeypatch):
    monkeypatch.setattr(button, "documents_folder", lambda: tmp_path)
    report = button.report_on_copy(str(WORKBOOKS / "self-test.xlsm"), full_name.format(gone=tmp_path / "gone"))
    assert report == str(tmp_path / "My plan-report.xlsx")
    assert [path.name for path in tmp_path.iterdir()] == ["My plan-report.xlsx"]


def test_a_mac_is_told_what_cannot_work(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(setup.libreoffice, "find_unopkg", lambda: None)
    with pytest.raises(BadFile, match=r"Excel for Mac cannot.*LibreOffice was not found"):
        setup.install()
    assert [check.ok for check in setup.checks()] == [True, False]


def choose_in_libreoffice(folder, monkeypatch, **chosen):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(folder))
    items = "".join(
        '<item oor:path="/org.openoffice.Office.Common/Security/Scripting">'
        f'<prop oor:name="{name}" oor:op="fuse"><value>{value}</value></prop></item>'
        for name, value in chosen.items()
    )
    settings_file().parent.mkdir(parents=True)
    settings_file().write_text(f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>')


@pytest.mark.parametrize(
    ("chosen", "runs"),
    [
        ({}, False),
        ({"MacroSecurityLevel": 3}, False),
        ({"MacroSecurityLevel": 1}, True),
        ({"MacroSecurityLevel": 0, "DisableMacrosExecution": "true"}, False),
        ({"SecureURL": "<it>file:///plans</it>"}, True),
    ],
)
def test_doctor_knows_whether_libreoffice_will_run_macros(chosen, runs, tmp_path, monkeypatch):
    choose_in_libreoffice(tmp_path, monkeypatch, **chosen)
    assert macro_security().ok == runs


@pytest.mark.hosts
def test_the_extension_is_installed_checked_and_removed(tmp_path, monkeypatch):
    require_libreoffice()
    private = " ".join(
        f"-env:{key}={(tmp_path / key).as_uri()}" for key in ("UserInstallation", "UNO_SHARED_PACKAGES_CACHE")
    )
    (tmp_path / "unopkg").write_text(f'#!/bin/sh\nexec {shutil.which("unopkg")} "$@" {private}\n')
    subprocess.run(["chmod", "+x", tmp_path / "unopkg"], check=True)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    choose_in_libreoffice(tmp_path, monkeypatch, MacroSecurityLevel=1)
    commands = ["doctor", "install", "install", "doctor", "uninstall", "doctor"]
    done = [run(command) for command in commands]
    assert [step.returncode for step in done] == [1, 0, 0, 0, 0, 1], [step.stderr for step in done]


def test_calls_are_found_among_texts_arrays_and_other_calls():
    formula = "=1+QX(LX(1;\"a;b)\");;{1;2})*2*QX($'x;y'.A1 ; 2)"
    assert list(calls_of("QX", formula)) == [["LX(", "", "{1;2}"], ["$'x;y'.A1", "2"]]
