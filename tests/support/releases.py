"""The code of the releases, from git."""

import io
import subprocess
import tarfile

from tests.support.hosts import absent
from tests.support.workbooks import ROOT

FIRST, SECOND = "cd15e9e", "223dfe8"


def unpacked(commit, folder):
    try:
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        absent(f"needs git, and a clone that has commit {commit}")
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / commit, filter="data")
    return folder / commit
