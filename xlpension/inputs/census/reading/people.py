"""Who each row is: ID, name, sex, group and entity."""

from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.answers import SEX_OF
from xlpension.inputs.census.options import FUND
from xlpension.inputs.census.reading.coded_ids import decoded, filled_from, has_lost_digits
from xlpension.inputs.census.reading.draft import Draft
from xlpension.inputs.census.reading.result import Coded, Use
from xlpension.inputs.census.sentences import about_list
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.census.words.statuses import sex_in, sex_of_p
from xlpension.inputs.names import as_text, squeezed
from xlpension.notices import NOTE

GROUPING_HEADINGS = {
    "group": "(kelompok|grup)(karyawan|pegawai|imbalan|manfaat)?|(employee|staff|benefit)?group",
    "entity": "(nama)?(entitas|perusahaan)|(legal)?entity|company(name)?",
}
# A NIK has 16 digits, and Excel cuts a longer number to as few characters as 1E+17.
_SHORTEST_CODED = 16


class Identities(NamedTuple):
    """`lost` marks the IDs that Excel has cut short. `coded` is what a NIP or NIK says, in whichever column it is,
    and `coded_in` is the first such column."""

    lost: Mask
    coded: Coded
    coded_in: int | None


def read_identities(draft: Draft) -> Identities:
    id_place = _first_filled(draft, "id", Meaning.ID)
    _first_filled(draft, "name", Meaning.NAME)
    lost_ids, coded, coded_in = np.zeros(len(draft.table), bool), Coded(*[draft.blanks] * 3), None
    for place in dict.fromkeys([*draft.chosen.get("id", []), *draft.headed(Meaning.ID)]):
        cells = draft.table.cells(place)
        if max(map(len, cells.distinct_texts)) < _SHORTEST_CODED and "e+" not in "".join(cells.distinct_texts).lower():
            continue
        lost = cells.where(has_lost_digits)
        lost_ids = lost if place == id_place else lost_ids
        more = decoded(cells.texts(), trusted=~cells.blank & ~lost)
        if np.isnan(more.sex).all():
            continue
        # A NIP says more than a NIK, so it comes first.
        is_nip = not np.isnan(more.birth_date).all()
        coded = filled_from(more, coded) if is_nip else filled_from(coded, more)
        if is_nip or coded_in is None:
            coded_in = place
        if place != id_place:
            draft.use("check", place)
    return Identities(lost_ids, coded, coded_in)


def _first_filled(draft: Draft, field: str, meaning: Meaning) -> int | None:
    """A second ID or name changes no figure, so the first serves, unless most people have none in it."""
    places = draft.candidates(field, meaning)
    for most_blank in (0.5, 1):
        for place in places:
            if len(draft.table) and draft.table.cells(place).blank.mean() < most_blank:
                draft.use(field, place)
                return place
    return None


def from_the_id(draft: Draft, who: Identities, field: str) -> Floats:
    values: Floats = getattr(who.coded, field)
    if who.coded_in is not None and not np.isnan(values).all():
        draft.uses.append(Use(field, who.coded_in, values, derived=True))
        draft.remark(NOTE, about_list.from_id(field), who.coded_in)
    return values


def read_sex(draft: Draft, who: Identities) -> None:
    def sexes(place: int) -> Floats:
        cells, p_means = draft.table.cells(place), draft.options.sex_p
        words = {squeezed(as_text(cell)) for cell in cells.distinct}
        p = float(p_means == "F") if p_means else sex_of_p(words, squeezed(draft.title(place)))
        return cells.numbers(lambda cell: SEX_OF.get(draft.meaning_given(place, as_text(cell)) or "", sex_in(cell, p)))

    place = draft.one_column("sex", draft.candidates("sex", Meaning.SEX), sexes)
    if place is None:
        from_the_id(draft, who, "sex")
        return
    female = sexes(place)
    draft.use("sex", place, female)
    if (np.isnan(female) & draft.table.cells(place).where(lambda cell: squeezed(as_text(cell)) == "p")).any():
        draft.ask([place], about_list.BARE_P)


def read_groupings(draft: Draft) -> None:
    """Of several such columns none is read, until the user names one."""
    for field, heading in GROUPING_HEADINGS.items():
        places = draft.titled(field, heading)
        if len(places) == 1 and draft.options.purpose != FUND:
            draft.use(field, places[0])
