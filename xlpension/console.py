"""The command line's standard streams, and how a command ends when it cannot finish."""

import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import FrameType
from typing import NoReturn

from xlpension.errors import PensionError
from xlpension.language import tr

_INTERRUPTED = 130


def run(command: Callable[[], object]) -> None:
    """Whatever stops the command ends in one sentence, and in an exit code other than 0."""
    _reopen_streams()
    signal.signal(signal.SIGINT, _stop)
    signal.signal(signal.SIGTERM, _stop)
    try:
        try:
            command()
        finally:
            sys.stdout.flush()
    except PensionError as error:
        _fail(str(error))
    except MemoryError:
        _fail(tr("There is not enough memory for this; close other programs, or split the list."))
    except OSError as error:
        _fail(
            tr(
                "{path} cannot be written: {strerror}.",
                path=error.filename or tr("The output"),
                strerror=error.strerror,
            )
        )


def prints_into(path: Path) -> bool:
    """Whether the shell has sent standard output to that file."""
    try:
        return os.path.samestat(os.fstat(sys.stdout.fileno()), path.stat()) and path.is_file()
    except OSError:
        return False


def _reopen_streams() -> None:
    # Windows gives a redirected stream its old code page, which cannot hold every name. And an unbuffered
    # stream, as PYTHONUNBUFFERED makes, drops the rest of a write that a full disk cut short.
    for name in ("stdout", "stderr"):
        with suppress(OSError, AttributeError):
            descriptor, by_line = getattr(sys, name).fileno(), 1
            stream = os.fdopen(descriptor, "w", by_line, "utf-8", "backslashreplace", closefd=False)
            setattr(sys, name, stream)


def _stop(_signal: int, _frame: FrameType | None) -> NoReturn:
    """Leaves by an exception, so that drafts are removed on the way out."""
    # A second Ctrl-C must not cut that short, and half-written XML complains as it is let go.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.unraisablehook = lambda _: None
    # On a terminal, it takes the place of any progress bar.
    line = "\r\x1b[K" * sys.stderr.isatty() * (os.name != "nt") + tr("Stopped; no file is left half written.")
    with suppress(OSError):
        os.write(sys.stderr.fileno(), f"{line}\n".encode())
    sys.exit(_INTERRUPTED)


def _fail(sentence: str) -> NoReturn:
    with suppress(OSError):
        print(sentence, file=sys.stderr)
    # Python would try the failed output once more as it ends, and print that failure too.
    with suppress(OSError):
        sys.stdout.close()
    sys.exit(1)
