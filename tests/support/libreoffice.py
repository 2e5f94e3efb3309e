"""A real headless LibreOffice, with a profile of its own."""

import json
import os
import shutil
import signal
import subprocess
import uuid
from contextlib import contextmanager
from pathlib import Path

from tests.support.hosts import absent
from xlpension.hosts.libreoffice.install import build_extension

SYSTEM_PYTHON = "/usr/bin/python3"
PATIENCE = 900


def require_libreoffice():
    found = os.name == "posix" and shutil.which("soffice") and Path(SYSTEM_PYTHON).exists()
    if not found or subprocess.run([SYSTEM_PYTHON, "-c", "import uno"], capture_output=True).returncode:
        absent("needs LibreOffice Calc and python3-uno, from Debian's or Ubuntu's packages")


def printed(path):
    """The text of each page."""
    require_libreoffice()
    if not shutil.which("pdftotext"):
        absent("needs Debian's poppler-utils and libreoffice-writer")
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", "pdf", "--outdir", path.parent, path], check=True, timeout=120)
    text = subprocess.check_output(["pdftotext", "-layout", path.with_suffix(".pdf"), "-"], encoding="utf-8")
    return text.split("\f")[:-1]


@contextmanager
def libreoffice(folder, with_extension=True):
    """Gives `step(name, *arguments)`, for the methods of calc_driver.Driver."""
    require_libreoffice()
    pipe, profile = uuid.uuid4().hex, f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    environment = os.environ | {"PATH": "/usr/bin:/bin", "HOME": str(folder), "LC_ALL": "C.UTF-8"}
    # The shared extensions are put out of sight, so that an installed xlpension cannot answer instead.
    options = [profile, f"-env:UNO_SHARED_PACKAGES_CACHE={(folder / 'shared').as_uri()}"]
    if with_extension:
        shared = ["--shared"] if os.geteuid() == 0 else []
        add = ["unopkg", "add", *shared, *options, str(build_extension(folder))]
        subprocess.run(add, check=True, env=environment, timeout=120)
    start = [
        "timeout",
        str(PATIENCE),
        "soffice",
        "--headless",
        "--norestore",
        *options,
        f"--accept=pipe,name={pipe};urp;",
    ]
    office = subprocess.Popen(start, env=environment, start_new_session=True)
    command = [SYSTEM_PYTHON, "-I", str(Path(__file__).with_name("calc_driver.py")), pipe]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as driver:

        def step(*words):
            print(json.dumps(words, default=str), file=driver.stdin, flush=True)
            return json.loads(driver.stdout.readline())

        try:
            yield step
        finally:
            os.killpg(office.pid, signal.SIGKILL)
            office.wait()
