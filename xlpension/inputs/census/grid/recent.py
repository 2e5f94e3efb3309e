"""The lists that were given last, known by their content. Each cell that asks for a table sends its own copy of the
list, and all of them are to share one reading and one valuation."""

import hashlib
import pickle
from collections.abc import Callable, Sized
from datetime import date

from xlpension.inputs.census.grid.cells import Source
from xlpension.inputs.dates import users_day_zero

# Two workbooks' lists of both years, in some hundreds of megabytes at most.
_MOST_LISTS = 4
_MOST_ROWS = 500_000
_recent: dict[bytes, Source] = {}


def recent_or(read: Callable[[], Source], cells: object, name: str) -> Source:
    key = _fingerprint(cells, name)
    if key is None:
        return read()
    source = _recent.pop(key) if key in _recent else read()
    _recent[key] = source
    while len(_recent) > _MOST_LISTS or sum(len(each.grids[0]) for each in _recent.values()) > _MOST_ROWS:
        del _recent[next(iter(_recent))]
    return source


def _fingerprint(cells: object, name: str) -> bytes | None:
    """Unlike ==, a pickle tells TRUE from 1. A list with no valuation date is checked as at today."""
    if not isinstance(cells, Sized) or len(cells) > _MOST_ROWS:
        return None
    try:
        return hashlib.blake2b(pickle.dumps((cells, name, users_day_zero(), date.today()))).digest()
    except (pickle.PicklingError, TypeError, AttributeError):
        return None
