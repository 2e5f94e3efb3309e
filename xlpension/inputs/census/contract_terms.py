"""When the current term of each contract (PKWT) worker began and ends."""

from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.choosing import one_column
from xlpension.inputs.census.date_columns import DateColumns
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.sentences import about_contracts
from xlpension.inputs.census.standing import Standing
from xlpension.inputs.census.status_words import is_nothing
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.dates import years_between
from xlpension.notices import ERROR, WARNING


class ContractTerms(NamedTuple):
    """NaN where the list does not say, and for all who are not on a contract."""

    start: Floats
    end: Floats


def read_contract_terms(listing: Listing, dates: DateColumns, standing: Standing, entry: Floats) -> ContractTerms:
    on_contract = standing.on_contract
    if not on_contract.any():
        return ContractTerms(listing.blanks, listing.blanks)
    starts = [place for place in listing.unused_places() if _heads_a_start(listing.title(place))]
    start = _dates_of(listing, dates, "contract_start", listing.chosen.get("contract_start", starts), on_contract)
    end = _dates_of(
        listing, dates, "contract_end", listing.candidates("contract_end", Meaning.CONTRACT_END), on_contract
    )
    start_place, end_place = listing.place_of("contract_start"), listing.place_of("contract_end")
    listing.flag(ERROR, start > listing.today, start_place, about_contracts.STARTS_LATER)
    listing.flag(ERROR, start < entry, start_place, about_contracts.BEFORE_HIRE)
    listing.flag(ERROR, end < np.fmax(start, entry), end_place, about_contracts.ENDS_BEFORE_IT_STARTS)
    listing.flag(WARNING, end <= listing.today, end_place, about_contracts.HAS_ENDED)
    may_have_been_renewed = on_contract & np.isnan(start) & (years_between(entry, listing.today) > 1)
    listing.flag(WARNING, may_have_been_renewed, listing.place_of("entry_date"), about_contracts.FROM_HIRE)
    listing.flag(WARNING, years_between(start, listing.today) > 5, start_place, about_contracts.TOO_LONG)
    if end_place is not None:
        has_an_end = ~listing.cells(end_place).where(is_nothing)
        listing.flag(WARNING, has_an_end & ~standing.kind_known, end_place, about_contracts.SEEMS_SO)
    return ContractTerms(start, end)


def _heads_a_start(title: str) -> bool:
    words = words_in(title)
    return words.has("contract") and words.says("date, since, start, first", "contract", "now")


def _dates_of(listing: Listing, dates: DateColumns, field: str, places: list[int], on_contract: Mask) -> Floats:
    place = one_column(listing, field, places, lambda place: dates.read(place, field))
    if place is None:
        return listing.blanks
    is_given = on_contract & ~listing.cells(place).where(is_nothing)
    serials = dates.use(field, place)
    listing.flag(ERROR, is_given & np.isnan(serials), place, about_contracts.NO_DATE)
    return np.where(is_given, serials, np.nan)
