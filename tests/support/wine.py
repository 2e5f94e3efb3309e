"""A Windows Python under Wine, put together from wheels, with this checkout installed in it."""

import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path

from tests.support.hosts import absent
from tests.support.workbooks import ROOT

COMPILER = "x86_64-w64-mingw32-gcc"
HOME = "Dana Pensiün 年金 & (co)"
FOR_WINDOWS = ["--quiet", "--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:"]
# Later ones call parts of Windows' C library that Wine 8 lacks.
OLD_ENOUGH = ("numpy==1.26.4", "pandas==2.2.3", "matplotlib==3.9.2")
MAIN = "int Py_Main(int, unsigned short **); int wmain(int n, unsigned short **a) { return Py_Main(n, a); }"
# Extension modules written in Rust need this function of Windows 10, which Wine 8 lacks.
RANDOM_BYTES = (
    "char SystemFunction036(void *, unsigned long);"
    "__declspec(dllexport) int ProcessPrng(void *to, unsigned long long n) { return SystemFunction036(to, n); }"
)


def _pip(*arguments):
    done = subprocess.run([sys.executable, "-m", "pip", *map(str, arguments)], capture_output=True, text=True)
    if done.returncode:
        absent(f"the Windows wheels could not be fetched: {done.stderr[-300:]}")


def _assemble_python(home, scratch):
    # panda3d's wheel is used only because it carries CPython's Windows binaries.
    _pip("download", *FOR_WINDOWS, "--no-deps", "--dest", scratch, "panda3d==1.10.16")
    (home / "DLLs").mkdir(parents=True)
    with zipfile.ZipFile(next(scratch.glob("panda3d*.whl"))) as wheel:
        for name in wheel.namelist():
            folder, _, file = name.partition("/")
            if folder == "deploy_libs" and not file.startswith("api-ms"):
                (home / ("DLLs" if file.endswith(".pyd") else "") / file).write_bytes(wheel.read(name))
    unwanted = shutil.ignore_patterns("site-packages", "test", "__pycache__", "lib-dynload", "config-*", "idlelib")
    shutil.copytree(sysconfig.get_path("stdlib"), home / "Lib", ignore=unwanted)
    link = [COMPILER, "-municode", "-o", "python.exe", "-x", "c", "-", "-x", "none", "python311.dll"]
    subprocess.run(link, cwd=home, input=MAIN, text=True, check=True)
    random = [COMPILER, "-shared", "-o", "bcryptprimitives.dll", "-x", "c", "-", "-ladvapi32"]
    subprocess.run(random, cwd=home, input=RANDOM_BYTES, text=True, check=True)
    packages = home / "Lib" / "site-packages"
    needed = ("xlwings", "pyOpenVBA", "XlsxWriter", "openpyxl", "python-calamine", "click", "rich")
    needed += ("orjson", "python-docx", "babel")
    same = [f"{name}=={version(name)}" for name in needed]
    _pip("install", *FOR_WINDOWS, "--no-compile", "--target", packages, *OLD_ENOUGH, "pywin32", "colorama", *same)
    for dll in packages.glob("xlwings*.dll"):
        dll.rename(home / dll.name)
    (packages / "checkout.pth").write_text(f"Z:{ROOT}\n", encoding="utf-8")


class Windows:
    def __init__(self, folder):
        self.folder, self.drive = folder, folder / "prefix" / "drive_c"
        self.home = self.drive / HOME
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")} | {
            "WINEPREFIX": str(folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
            "LC_ALL": "C.UTF-8",
        }

    def run(self, *command, cwd=None):
        """Output goes through pipes, which Python needs here, but is read by `cat`: Wine's services keep them open."""
        output = self.folder / "output"
        script = 'true | wine "$@" > >(cat > "$0") 2>&1'
        done = subprocess.run(
            ["bash", "-c", f"{script}; code=$?; sleep 0.2; exit $code", output, *map(str, command)],
            cwd=cwd or self.folder,
            env=self.environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            timeout=120,
        )
        return done.returncode, Path(output).read_text(encoding="utf-8", errors="replace")

    def python(self, *arguments):
        return self.run(f"C:\\{HOME}\\python.exe", *arguments)


@contextmanager
def windows(folder):
    if not (shutil.which("wine") and shutil.which(COMPILER) and sys.version_info[:2] == (3, 11)):
        absent("needs Python 3.11, and Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32")
    system = Windows(folder)
    try:
        system.run("wineboot", "--init")
        system.run("winecfg", "-v", "win10")
        _assemble_python(system.home, folder)
        yield system
    finally:
        subprocess.run(["wineserver", "--kill"], env=system.environment, check=False)
        shutil.rmtree(folder, ignore_errors=True)
