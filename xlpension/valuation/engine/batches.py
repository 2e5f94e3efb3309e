"""Working through the active members a batch at a time, on several cores."""

import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

import numpy as np

from xlpension.actuarial.arrays import Indices
from xlpension.inputs.census.codes import ACTIVE
from xlpension.progress import tracked
from xlpension.valuation.engine.members import Members

T = TypeVar("T")
# Larger batches fall out of the processor's cache, and smaller ones keep the threads waiting for each other.
BATCH = 2000
_THREADS = min(os.cpu_count() or 1, 4)


def for_each_batch(members: Members, doing: str, work: Callable[[Indices], T]) -> Iterator[T]:
    """`work` gets the places of a batch's members. Its results come in order, so that sums never vary."""
    batches = _batches(members)
    if len(batches) < 2:
        yield from map(work, batches)
        return
    on_error = np.geterr()

    def in_a_thread(places: Indices) -> T:
        with np.errstate(**on_error):
            return work(places)

    with ThreadPoolExecutor(_THREADS) as pool:
        started: deque[Future[T]] = deque()
        for places in tracked(batches, doing):
            started.append(pool.submit(in_a_thread, places))
            if len(started) > _THREADS:
                yield started.popleft().result()
        yield from (each.result() for each in started)


def _batches(members: Members) -> list[Indices]:
    """Members who are about equally far from retirement share a batch, so that few years are wasted."""
    places = np.flatnonzero(members.status == ACTIVE)
    to_retirement = (members.retire[places] - members.age[places]).astype(np.int16)
    places = places[np.argsort(to_retirement, kind="stable")]
    return [places[start : start + BATCH] for start in range(0, len(places), BATCH)]
