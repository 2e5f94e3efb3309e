"""A bar with the time left, on a terminal."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from xlpension.progress import WATCHER

# A command that ends sooner shows nothing.
_PATIENCE = 1.0


@contextmanager
def progress_bar(clock: Callable[[], float] = time.monotonic) -> Iterator[None]:
    from rich.console import Console
    from rich.progress import Progress

    screen, began = Console(stderr=True), clock()
    bars = Progress(console=screen, transient=True, redirect_stdout=False, redirect_stderr=False)

    @contextmanager
    def watch(doing: str, steps: int) -> Iterator[Callable[[], None]]:
        task = bars.add_task(doing, total=steps)

        def done() -> None:
            bars.advance(task)
            if steps > 1 and clock() - began > _PATIENCE:
                bars.start()

        try:
            yield done
        finally:
            bars.remove_task(task)
            if not bars.tasks:
                bars.stop()

    token = WATCHER.set(watch)
    try:
        yield
    finally:
        WATCHER.reset(token)
        bars.stop()
