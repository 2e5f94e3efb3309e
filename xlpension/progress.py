"""Long work says how far it is, to whoever has asked to know."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar
from typing import TypeAlias, TypeVar

T = TypeVar("T")
# Within it, a call says that one more step is done.
Counter: TypeAlias = AbstractContextManager[Callable[[], None]]

WATCHER: ContextVar[Callable[[str, int], Counter] | None] = ContextVar("watcher", default=None)


def counted(doing: str, steps: int) -> Counter:
    watcher = WATCHER.get()
    return watcher(doing, steps) if watcher else nullcontext(lambda: None)


def tracked(steps: Sequence[T], doing: str) -> Iterator[T]:
    with counted(doing, len(steps)) as done:
        for step in steps:
            yield step
            done()
