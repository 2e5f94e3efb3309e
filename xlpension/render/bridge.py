"""The bars of a bridge from an opening balance to a closing one."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple


class Bar(NamedTuple):
    kind: Literal["balance", "rise", "fall"]
    low: float
    high: float


def bridge_bars(amounts: Sequence[float]) -> list[Bar]:
    opening, *changes, closing = amounts
    steps = pairwise(accumulate(changes, initial=opening))
    between = [Bar("rise" if after >= before else "fall", *sorted((before, after))) for before, after in steps]
    return [Bar("balance", *sorted((0, opening))), *between, Bar("balance", *sorted((0, closing)))]
