"""Who each row is: ID, name and sex."""

from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask, Objects
from xlpension.inputs.census import columns
from xlpension.inputs.census.choosing import one_column, require
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.reading.coded_ids import Coded, decoded, has_lost_digits
from xlpension.inputs.census.sentences import about_list
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.notices import ERROR, NOTE, WARNING


class Identities(NamedTuple):
    """`lost` marks the IDs that Excel has cut short. `coded` is what a NIP or NIK says, in whichever column it is,
    and `coded_in` is the first such column."""

    ids: Objects
    names: Objects
    lost: Mask
    coded: Coded
    coded_in: int | None


def read_identities(listing: Listing) -> Identities:
    ids, names = _texts(listing, "id", Meaning.ID), _texts(listing, "name", Meaning.NAME)
    id_place = listing.place_of("id")
    lost = np.zeros(len(ids), bool) if id_place is None else listing.cells(id_place).where(has_lost_digits)
    coded, coded_in = Coded(listing.blanks, listing.blanks, listing.blanks), None
    for place in dict.fromkeys([*listing.chosen.get("id", []), *listing.headed(Meaning.ID)]):
        cells = listing.cells(place)
        if place == id_place:
            more = decoded(ids, trusted=~cells.blank & ~lost)
        else:
            more = decoded(cells.texts(), trusted=~cells.blank & ~cells.where(has_lost_digits))
        if np.isnan(more.sex).all():
            continue
        # A NIP says more than a NIK, so it comes first.
        is_nip = not np.isnan(more.birth_date).all()
        coded = more.filled_from(coded) if is_nip else coded.filled_from(more)
        if is_nip or coded_in is None:
            coded_in = place
        if place != id_place:
            listing.use("check", place)
    return Identities(ids, names, lost, coded, coded_in)


def _texts(listing: Listing, field: str, meaning: Meaning) -> Objects:
    """A second ID or name changes no figure, so the first that is filled in serves."""
    for place in listing.candidates(field, meaning):
        if not listing.cells(place).blank.all():
            listing.use(field, place)
            return listing.cells(place).texts()
    return np.full(len(listing.grid), "", object)


def from_the_id(listing: Listing, who: Identities, field: str) -> Floats:
    values: Floats = getattr(who.coded, field)
    if who.coded_in is not None and not np.isnan(values).all():
        listing.use(field, who.coded_in, values)
        listing.of_list(NOTE, who.coded_in, about_list.from_id(field))
    return values


def read_sex(listing: Listing, who: Identities) -> Floats:
    """1 for female, and NaN where nothing says."""

    def read(place: int) -> Floats:
        return columns.sexes(listing.cells(place), listing.title(place), listing.options.sex_p).female

    place = one_column(listing, "sex", listing.candidates("sex", Meaning.SEX), read)
    if place is None:
        return from_the_id(listing, who, "sex")
    sexes = columns.sexes(listing.cells(place), listing.title(place), listing.options.sex_p)
    listing.use("sex", place, sexes.female)
    if sexes.has_unsettled_p:
        listing.ask([place], about_list.BARE_P)
    listing.flag(WARNING, np.abs(who.coded.sex - sexes.female) > 0, place, about_list.UNLIKE_ID)
    return sexes.female


def completed_sex(listing: Listing, sex: Floats, valued: Mask) -> Floats:
    place, default = listing.place_of("sex"), listing.options.default_sex
    sexless = np.isnan(sex) & valued
    if place is not None and listing.meaning(place) is not Meaning.ID:
        # A cell that cannot be read is an error, and not a blank.
        sexless &= listing.cells(place).blank
    if default and sexless.any():
        sex = np.where(sexless, default == "F", sex)
        listing.of_list(NOTE, place, about_list.defaulted(int(sexless.sum())))
    require(listing, "sex", sex, valued, about_list.NO_SEX)
    return sex


def check_ids(listing: Listing, who: Identities, birth: Floats, valued: Mask) -> bool:
    """Gives each nameless row its number, and says whether the IDs can be trusted to match two lists."""
    import pandas as pd

    ids, place = who.ids, listing.place_of("id")
    nameless = (ids == "") & valued
    if place is None:
        listing.of_list(NOTE, None, about_list.NO_ID)
    else:
        listing.flag(WARNING, nameless, place, about_list.NO_ID)
    ids[nameless] = [f"row {listing.grid.row_number(row)}" for row in np.flatnonzero(nameless).tolist()]
    if lost := int((who.lost & valued).sum()):
        listing.of_list(WARNING, place, about_list.lost_digits(lost))
    # IDs that have lost their ends look alike, so those repeat only if name and birth do.
    keys = ids.copy()
    keys[who.lost] = [f"{ids[row]} {who.names[row]} {birth[row]}" for row in np.flatnonzero(who.lost)]
    repeated = np.zeros(len(ids), bool)
    repeated[valued] = pd.Series(keys[valued], dtype=object).duplicated(keep=False)
    listing.flag(ERROR, repeated, place, about_list.REPEATED)
    return not lost and not nameless.any()
