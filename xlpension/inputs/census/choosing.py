"""Steps that every field shares: picking one of several columns, and requiring a value."""

from collections.abc import Callable

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.sentences import about_list
from xlpension.inputs.census.words.meanings import Meaning, meaning_of
from xlpension.inputs.census.words.vocabulary import near_misses
from xlpension.notices import ERROR


def distinct_columns(places: list[int], read: Callable[[int], Floats]) -> list[int]:
    """Those that hold something readable, without any that only repeats another. This tells Tanggal Lahir from
    Tempat Lahir."""
    kept: dict[int, Floats] = {}
    for place in places:
        values = read(place)
        repeats_another = any(np.array_equal(values, other, equal_nan=True) for other in kept.values())
        if not np.isnan(values).all() and not repeats_another:
            kept[place] = values
    return list(kept)


def one_column(listing: Listing, field: str, places: list[int], read: Callable[[int], Floats]) -> int | None:
    """If several could be the field, the user is asked, and the first is read on so that its faults show too."""
    if len(places) > 1:
        places = distinct_columns(places, read) or places[:1]
    if len(places) > 1:
        listing.ask(places, about_list.several(field, listing.label(*places), list(map(listing.letter, places))))
    return places[0] if places else None


def mostly(holds: Mask, among: Mask) -> bool:
    """For more than half of those rows."""
    return bool(2 * (holds & among).sum() > among.sum())


def require(listing: Listing, field: str, values: Floats, needed: Mask, if_no_column: str = "") -> None:
    place, missing = listing.place_of(field), np.isnan(values)
    if place is None or (listing.meaning(place) is Meaning.ID and field not in listing.chosen):
        if (missing & needed).any():
            _ask_for_a_column(listing, field, if_no_column)
        return
    blank = listing.cells(place).blank
    listing.flag(ERROR, missing & needed & blank, place, about_list.BLANK)
    if field != "sex" or place not in listing.asked_about:
        listing.flag(ERROR, missing & ~blank, place, about_list.UNREADABLE.get(field, about_list.NO_NUMBER))


def _ask_for_a_column(listing: Listing, field: str, sentence: str) -> None:
    unused = listing.unused_places()
    for place, title in enumerate(listing.heading.titles):
        if place in unused and field == misspelt_field(listing.meaning(place), title):
            listing.ask([place], about_list.near_miss(field, listing.label(place), listing.letter(place)))
            return
    listing.ask([], sentence or about_list.no_column(field))


_FIELD_OF = {
    Meaning.SEX: "sex",
    Meaning.BIRTH_DATE: "birth_date",
    Meaning.HIRE_DATE: "entry_date",
    Meaning.LEAVING_DATE: "leaving_date",
    Meaning.BASIC_PAY: "salary",
    Meaning.PAY: "salary",
    Meaning.WAGE: "salary",
    Meaning.FIXED_ALLOWANCE: "allowance",
    Meaning.PENSION: "pension",
    Meaning.RETIREMENT_AGE: "retire",
    Meaning.DPLK: "dplk",
    Meaning.CONTRIBUTIONS: "contributions",
    Meaning.STATUS: "status",
}


def misspelt_field(meaning: Meaning, title: str) -> str | None:
    """The field that a heading would name, but for a slip of the keys."""
    meant = (meaning_of(spelling) for spelling in near_misses(title))
    return next((_FIELD_OF[each] for each in meant if each in _FIELD_OF and each is not meaning), None)
