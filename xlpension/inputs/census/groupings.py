"""The names of the groups and entities to which members belong."""

import numpy as np

from xlpension.actuarial.arrays import Floats, Objects


def same_name(name: str) -> str:
    """What two spellings of a group's name share."""
    return name.casefold()


def names_of(places: Floats, names: tuple[str, ...]) -> Objects:
    """Each member's, or "" for a blank."""
    return np.array([*names, ""], object)[np.nan_to_num(places, nan=len(names)).astype(np.intp)]
