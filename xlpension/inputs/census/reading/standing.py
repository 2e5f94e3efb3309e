"""The columns that say who is still employed, on what terms, who has a pension and who has left."""

import re

import numpy as np

from xlpension.actuarial.arrays import Codes, Mask
from xlpension.inputs.census.answers import REASON_OF, SAYS_OF
from xlpension.inputs.census.codes import EMPLOYED, PENSIONS, Reason, Says
from xlpension.inputs.census.findings import Remark
from xlpension.inputs.census.options import FUND, STATUTORY
from xlpension.inputs.census.reading.dates import DateColumns
from xlpension.inputs.census.reading.draft import Draft
from xlpension.inputs.census.reading.result import Item, Said, said_that
from xlpension.inputs.census.sentences import about_contracts, about_leavers, about_list
from xlpension.inputs.census.sentences.about_unconfirmed import AGAINST_ITS_HEADING, BLANK_VALUE
from xlpension.inputs.census.words import statuses
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.census.words.statuses import is_nothing, what_an_answer_says, what_it_says
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.names import as_text, squeezed
from xlpension.notices import ERROR, NOTE, WARNING

_STATUSES = (Meaning.STATUS, Meaning.CATEGORY, Meaning.IS_ACTIVE, Meaning.HAS_LEFT)
_REASON_HEADINGS = (
    "(alasan|sebab|penyebab|jenis)(keluar|berhenti|phk|pensiun)|alasan|sebab|"
    "(leaving|exit|termination)?(reason|cause)((for|of)(leaving|exit))?"
)
# More different values than this are not codes.
_MOST_CODES = 30


def read_standing(draft: Draft, dates: DateColumns) -> None:
    _read_statuses(draft, dates)
    _read_leaving_dates(draft, dates)
    _read_reasons(draft)
    for said in draft.said:
        if said.place is not None:
            _put_unknown_values(draft, said.place, said.says)
            _doubt_contracts(draft, said.place, said.says == Says.CONTRACT)


def _read_statuses(draft: Draft, dates: DateColumns) -> None:
    strange = []
    for place in draft.candidates("status", *_STATUSES):
        meaning, is_named = draft.meaning(place), place in draft.chosen.get("status", [])
        if meaning is Meaning.HAS_LEFT and dates.holds_dates(place):
            continue
        says = _column_says(draft, place)
        kinds = set(np.flatnonzero(np.bincount(says)).tolist()) - {Says.NOTHING}
        if Says.MARRIED_OR_NOT in kinds and kinds.isdisjoint(EMPLOYED) and not is_named:
            draft.remark(NOTE, about_leavers.MARITAL, place)
            draft.harmless.append(place)
        elif kinds == {Says.UNKNOWN} and not is_named:
            strange += [place] if meaning in (Meaning.STATUS, Meaning.IS_ACTIVE) else []
        elif kinds:
            _use(draft, place, says)
        else:
            draft.harmless.append(place)
    for place in _explained_columns(draft):
        _use(draft, place, _column_says(draft, place))
    if not any(said.binding for said in draft.said):
        for place in strange:
            draft.ask([place], about_leavers.STRANGE_STATUSES)
            _put_unknown_values(draft, place, _column_says(draft, place))


def _use(draft: Draft, place: int, says: Codes) -> None:
    draft.use("status", place)
    draft.said.append(Said(place, says, binding=draft.meaning(place) is not Meaning.CATEGORY))


def _explained_columns(draft: Draft) -> list[int]:
    """One whose every value the user has given a meaning is a status, unless those were meant for another column."""

    def values(place: int) -> set[str]:
        return set(map(as_text, draft.first_cells(place).distinct)) - {""}

    if not draft.options.statuses or "status" in draft.table.chosen.exact:
        return []
    taken = {value for place in draft.places_of("status") for value in values(place)}
    unknown = [place for place in draft.free_places() if values(place) and taken.isdisjoint(values(place))]
    meanings = SAYS_OF.keys() - {"ignore"}
    return [place for place in unknown if all(draft.meaning_given(place, each) in meanings for each in values(place))]


def _meaning_given(draft: Draft, place: int, cell: object) -> str:
    spellings = [as_text(cell)] if as_text(cell) else [BLANK_VALUE, "(kosong)", "(blank)"]
    return next(filter(None, (draft.meaning_given(place, each) for each in spellings)), "")


def _column_says(draft: Draft, place: int) -> Codes:
    cells, meaning = draft.table.cells(place), draft.meaning(place)
    has_pensions = bool(draft.places_of("pension"))
    # A column of yes and no that the user names as the status says who is active.
    if meaning is Meaning.IS_ACTIVE or (place in draft.table.chosen.in_the_text and meaning is Meaning.UNKNOWN):
        says = cells.coded(lambda cell: what_an_answer_says(cell, Says.AT_WORK, Says.LEFT))
    elif meaning in (Meaning.HAS_LEFT, Meaning.ABOUT_LEAVING):
        says = cells.coded(lambda cell: what_an_answer_says(cell, Says.LEFT, Says.NOTHING))
    else:
        says = cells.coded(lambda cell: statuses.what_it_said_on(cell, draft.today))
        # In an employer's list with no pensions in it, a widow is an employee.
        if draft.options.purpose == STATUTORY and not has_pensions:
            is_alone = np.isin(says, (Says.WIDOWED, Says.NOTHING)).all()
            says[says == Says.WIDOWED] = Says.MARRIED_OR_NOT if is_alone else Says.UNKNOWN
        # Beside pensions, the disabled are pensioners. In an employer's list they may be at work.
        if has_pensions:
            is_disabled = cells.where(lambda cell: bool(statuses.DISABLED_WORDS.search(str(cell).lower())))
            says[is_disabled & (says == Says.UNKNOWN)] = Says.RETIRED
        if meaning is Meaning.CATEGORY:
            says[cells.where(lambda cell: bool(statuses.RANKS.fullmatch(squeezed(cell))))] = Says.NOTHING
    given = cells.coded(lambda cell: SAYS_OF.get(_meaning_given(draft, place, cell), Says.UNKNOWN))
    if meaning in (Meaning.IS_ACTIVE, Meaning.HAS_LEFT):
        # Y is active under Aktif and left under Resign, so an answer that names no column may be another's.
        is_bare = cells.where(lambda cell: not draft.is_answered(draft.value_key(place, as_text(cell))))
        at_odds = (
            ~cells.blank
            & is_bare
            & (given != Says.UNKNOWN)
            & (says != Says.UNKNOWN)
            & ((given == Says.LEFT) != (says == Says.LEFT))
        )
        given[at_odds] = Says.UNKNOWN
        for value, rows in cells.by_text(at_odds, _MOST_CODES):
            draft.unconfirmed.append(
                Item("statuses", draft.value_key(place, value), "", AGAINST_ITS_HEADING, place, rows)
            )
    return np.where(given == Says.UNKNOWN, says, given)


def _put_unknown_values(draft: Draft, place: int, says: Codes) -> None:
    """A value that is not known, one of which only a part is, or a blank where others say that they are employed."""

    def is_partly_read(cell: object) -> bool:
        text = as_text(cell).lower()
        if text and "lepas" in text and what_it_says(cell) is not Says.CONTRACT:
            return True
        return bool(re.search(r"\d\d|^[a-z]\W?\d$", text)) and what_it_says(cell) in EMPLOYED

    cells = draft.table.cells(place)
    open_rows = np.isin(says, (Says.UNKNOWN, Says.MARRIED_OR_NOT)) | cells.where(is_partly_read)
    if np.isin(says, EMPLOYED).any():
        open_rows |= cells.blank & ~said_that(draft.said, len(says), *PENSIONS)
    open_rows &= ~cells.where(lambda cell: _meaning_given(draft, place, cell) in SAYS_OF)
    for value, rows in cells.by_text(open_rows, _MOST_CODES):
        draft.unconfirmed.append(Item("statuses", draft.value_key(place, value or BLANK_VALUE), place=place, rows=rows))


def _doubt_contracts(draft: Draft, place: int, on_contract: Mask) -> None:
    """Nobody is on a contract in a fund, which has one benefit for all its members."""
    if draft.options.purpose == FUND:
        draft.flag(WARNING, about_contracts.IN_A_FUND, place, on_contract)
    elif on_contract.any():
        cells = draft.table.cells(place)
        in_doubt = cells.where(lambda cell: bool(statuses.NOT_PLAINLY_PKWT.search(squeezed(cell))))
        in_doubt &= ~cells.where(lambda cell: bool(_meaning_given(draft, place, cell)))
        # In so many words: a contract worker too may be called staff, or full-time.
        for other in draft.places_of("status"):
            in_words = draft.table.cells(other).where(
                lambda cell: bool(re.search("tetap|pkwtt|permanen", squeezed(cell)))
            )
            in_doubt |= in_words & (next(said.says for said in draft.said if said.place == other) != Says.CONTRACT)
        draft.flag(WARNING, about_contracts.MAY_BE_NO_EMPLOYEE, place, on_contract & in_doubt)


def _read_leaving_dates(draft: Draft, dates: DateColumns) -> None:
    def is_none(cell: object) -> bool:
        until_now = isinstance(cell, str) and bool(re.search(r"sekarang|saat ini|present|now", cell.lower()))
        return is_nothing(cell) or until_now or what_it_says(cell) is Says.AT_WORK

    places = draft.candidates("leaving_date", Meaning.LEAVING_DATE)
    if "leaving_date" not in draft.table.chosen.exact:
        places += filter(dates.holds_dates, draft.headed(Meaning.HAS_LEFT))
    for place in places:
        has_none = draft.table.cells(place).where(is_none)
        serials = dates.use("leaving_date", place, np.where(has_none, np.nan, dates.read(place, "leaving_date")))
        draft.remarks.append(Remark(ERROR, about_list.UNREADABLE["leaving_date"], place, np.isnan(serials) & ~has_none))


def _read_reasons(draft: Draft) -> None:
    """From the statuses that are in use, and from any column of reasons."""
    for place in draft.titled("reason", _REASON_HEADINGS):
        draft.use("reason", place)
        draft.flag(WARNING, about_leavers.SEEMS_GONE, place, ~draft.table.cells(place).where(is_nothing))
    for place in draft.places_of("status", "reason"):

        def reason(cell: object, place: int = place) -> Reason:
            given = _meaning_given(draft, place, cell)
            return REASON_OF.get(
                given, Reason.NOT_GIVEN if SAYS_OF.get(given) in EMPLOYED else statuses.reason_in(cell)
            )

        draft.reasons = np.maximum(draft.reasons, draft.table.cells(place).coded(reason))


def read_contract_terms(draft: Draft, dates: DateColumns) -> None:
    """With nobody on a contract, such columns are read only if the user names them."""
    on_contract = said_that(draft.said, len(draft.table), Says.CONTRACT) & (draft.options.purpose != FUND)
    starts = [place for place in draft.free_places() if _heads_a_start(draft.title(place))]
    for field, found in ("contract_start", starts), ("contract_end", draft.headed(Meaning.CONTRACT_END)):
        places = draft.chosen.get(field, found if on_contract.any() else [])
        if (place := draft.one_column(field, places, dates.read)) is not None:
            dates.use_optional(field, place, needed_of=on_contract)


def _heads_a_start(title: str) -> bool:
    words = words_in(title)
    return words.has("contract") and words.says("date, since, start, first", "contract", "now")
