"""Finding each of last year's members in this year's list."""

from collections import Counter
from collections.abc import Collection, Hashable, Sequence
from datetime import date

import numpy as np

from xlpension.errors import BadValue, UnknownName
from xlpension.inputs.census.grid.cells import Source
from xlpension.inputs.census.members.records import Records
from xlpension.inputs.census.options import CensusOptions
from xlpension.inputs.census.reader import Census, read_census
from xlpension.inputs.dates import serial_of
from xlpension.inputs.names import squeezed
from xlpension.language import tr


def read_last_list(source: Source, reading: CensusOptions, as_at: date, vesting: float = 0.0) -> Census:
    try:
        return read_census(source, reading, as_at, vesting)
    except UnknownName as error:
        raise UnknownName(
            tr(
                "In last year's list, {error} Its own settings are prior_sheet and prior_columns, which is - "
                "for no choice.",
                error=error,
            )
        ) from None


def plain_id(written: str) -> str:
    """Excel drops an ID's leading zeros, and people vary its case and punctuation."""
    return squeezed(written).lstrip("0")


def _by_id(census: Census) -> Sequence[Hashable]:
    return list(map(plain_id, census.members.id)) if census.ids_are_sound else []


def _by_exact_id(census: Census) -> Sequence[Hashable]:
    return list(census.members.id) if census.ids_are_sound else []


def _by_name_and_birth(census: Census) -> Sequence[Hashable]:
    names = [squeezed(name) for name in census.members.name]
    return list(zip(names, census.members.birth_date, strict=True)) if all(names) else []


def matched(then: Census, now: Census, prior_date: date) -> dict[int, int]:
    """Last year's row for each of this year's, by the first key that finds most of those who were employed then."""
    employed_then = int((~(now.members.entry_date > serial_of(prior_date))).sum())
    expected = min(employed_then, len(then))
    for keys in (_by_id, _by_exact_id, _by_name_and_birth):
        old_rows = {key: row for row, key in enumerate(keys(then))}
        new_rows = {key: row for row, key in enumerate(keys(now))}
        keys_are_unique = len(old_rows) == len(then) and len(new_rows) == len(now)
        pairs = {row: old_rows[key] for key, row in new_rows.items() if key in old_rows}
        # IDs that were dealt out afresh match, but belong to other people.
        same_birth = np.count_nonzero(
            now.members.birth_date[list(pairs)] == then.members.birth_date[list(pairs.values())]
        )
        if keys_are_unique and 2 * same_birth >= expected:
            return pairs | _with_new_ids(then, now, pairs)
    raise BadValue(
        tr(
            "The IDs of {then} and {now} cannot be matched, and nor can names with birth dates: most of the "
            "{expected} members who were employed last year are not found; use the same IDs in both years, "
            "stored as text.",
            then=then.name,
            now=now.name,
            expected=expected,
        )
    )


def _with_new_ids(then: Census, now: Census, pairs: dict[int, int]) -> dict[int, int]:
    """Among the rows that are left, those with one name and birth date. A pensioner may get a new number."""

    def by_person(listed: Records, found: Collection[int]) -> dict[Hashable, int]:
        rows = np.setdiff1d(np.arange(len(listed.id)), np.fromiter(found, np.intp)).tolist()
        people = [(squeezed(listed.name[row]), listed.birth_date[row]) for row in rows]
        times = Counter(people)
        return {person: row for person, row in zip(people, rows, strict=True) if person[0] and times[person] == 1}

    old_rows, new_rows = by_person(then.members, pairs.values()), by_person(now.members, pairs)
    return {row: old_rows[person] for person, row in new_rows.items() if person in old_rows}


def matched_leavers(then: Census, now: Census) -> dict[int, int]:
    """The place among this year's leavers for each of last year's rows that is there: by ID, or name and birth."""
    old, gone = then.members, now.leavers
    by_id = {plain_id(each): place for place, each in enumerate(gone.id) if then.ids_are_sound and now.ids_are_sound}
    by_person = {
        (squeezed(name), born): place
        for place, (name, born) in enumerate(zip(gone.name, gone.birth_date, strict=True))
        if name
    }
    if not by_id and not by_person:
        return {}
    places = (
        by_id.get(plain_id(each), by_person.get((squeezed(name), born)))
        for each, name, born in zip(old.id, old.name, old.birth_date, strict=True)
    )
    return {row: place for row, place in enumerate(places) if place is not None}
