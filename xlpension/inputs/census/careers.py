"""The dates of birth and hire, checked against whatever else the list says: a NIP, an age, a length of service."""

import re
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.choosing import distinct_columns, mostly, one_column, require
from xlpension.inputs.census.date_columns import YOUNGEST, DateColumns
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.people import Identities, from_the_id
from xlpension.inputs.census.sentences import about_hire, about_list
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.dates import date_of, years_between
from xlpension.inputs.names import as_text
from xlpension.notices import ERROR, NOTE, WARNING

_OLDEST = 120
# A stated age or service is rounded, and was worked out when the list was made, which is seldom the valuation date.
_ROUNDING_AND_DELAY = 1.75
# A NIP has the month of appointment, but not the day.
_WITHIN_THE_MONTH = 0.17
# After one of these, a bare TMT can be of nothing but the employment itself.
_PERSONAL_DETAILS = (Meaning.ID, Meaning.NAME, Meaning.SEX, Meaning.BIRTH_DATE, Meaning.AGE, Meaning.MARITAL_STATUS)
_OF_A_POST = (Meaning.GRADE, Meaning.POSITION)
_NO_HIRE_DATES = (Meaning.GRADE_DATE, Meaning.POSITION_DATE, Meaning.MEMBERSHIP_DATE)


class Witness(NamedTuple):
    """A column that says how many years ago something happened, to `within` so many."""

    place: int
    years: Floats
    within: float

    def disagrees(self, years: Floats) -> Mask:
        return np.abs(years - self.years) > self.within

    def verdict(self, years: Floats) -> bool | None:
        """Whether it bears out those years. None if it cannot tell, as when one figure was filled down the column."""
        both = ~np.isnan(years + self.years)
        if not both.any():
            return None
        was_filled_down = both.sum() > 2 and np.ptp(self.years[both]) == 0 and np.ptp(years[both]) > 4
        return None if was_filled_down else mostly(~self.disagrees(years), both)


class Careers:
    def __init__(self, listing: Listing, dates: DateColumns, who: Identities) -> None:
        self._listing, self._dates, self._who = listing, dates, who
        # How long before the valuation date the list's own ages were worked out.
        self._years_out_of_date = 0.0
        self.birth = self._read_birth()
        self._witnesses = self._witnesses_of_service()
        self.entry = self._read_entry()

    def check(self, valued: Mask, active: Mask) -> None:
        listing, birth, entry = self._listing, self.birth, self.entry
        require(listing, "birth_date", birth, valued)
        others = listing.headed(*_NO_HIRE_DATES)
        no_entry = about_hire.no_hire_date(listing.label(*others), listing.options.purpose) if others else ""
        require(listing, "entry_date", entry, active, no_entry)
        age, age_at_hire = self._years_since(birth), years_between(birth, entry)
        born_in, hired_in = listing.place_of("birth_date"), listing.place_of("entry_date")
        listing.flag(ERROR, (age < YOUNGEST) | (age > _OLDEST), born_in, about_list.BAD_AGE)
        listing.flag(ERROR, (age >= YOUNGEST) & (age_at_hire < YOUNGEST), hired_in, about_list.TOO_YOUNG)
        if_late = ERROR if listing.is_dated else WARNING
        listing.flag(if_late, entry > listing.today, hired_in, about_list.LATE)
        service = np.where(active, self._years_since(entry), np.nan)
        known = service[~np.isnan(service)]
        if known.size > 2 and (np.ptp(known) == 0 or known.max() < 2):
            listing.of_list(WARNING, hired_in, about_hire.ALL_HIRED_AT_ONCE)
        for witness in self._witnesses:
            if witness.place not in listing.asked_about:
                listing.flag(
                    WARNING, witness.disagrees(service), hired_in, about_list.unlike(listing.label(witness.place))
                )

    def _years_since(self, serials: Floats) -> Floats:
        return years_between(serials, self._listing.today)

    def _read_birth(self) -> Floats:
        listing, coded = self._listing, self._who.coded.birth_date

        def read(place: int) -> Floats:
            return self._dates.read(place, "birth_date")

        places = listing.candidates("birth_date", Meaning.BIRTH_DATE)
        if "birth_date" not in listing.chosen and not np.isnan(coded).all():
            places = distinct_columns(places, read)
        place = one_column(listing, "birth_date", places, read)
        birth = from_the_id(listing, self._who, "birth_date") if place is None else self._dates.use("birth_date", place)
        listing.flag(WARNING, np.abs(coded - birth) > 0, place, about_list.UNLIKE_ID)
        for stated in listing.candidates("age", Meaning.AGE)[:1]:
            self._check_ages(stated, self._years_since(birth))
        return birth

    def _check_ages(self, place: int, ages: Floats) -> None:
        listing = self._listing
        witness = Witness(place, listing.cells(place).numbers(stated_years) + 0.25, _ROUNDING_AND_DELAY)
        gaps = (ages - witness.years)[~np.isnan(ages + witness.years)]
        if not gaps.size:
            return
        listing.use("age", place)
        usual = float(np.median(gaps))
        most_are_off_alike = gaps.size > 1 and np.mean(np.abs(gaps - usual) <= 1) > 0.75
        if abs(usual) > _ROUNDING_AND_DELAY and most_are_off_alike:
            self._years_out_of_date = usual
            listing.of_list(WARNING, place, about_hire.out_of_date(round(usual)))
        disagrees = witness.disagrees(ages - self._years_out_of_date)
        listing.flag(WARNING, disagrees, listing.place_of("birth_date"), about_list.unlike(listing.label(place)))

    def _witnesses_of_service(self) -> list[Witness]:
        listing, who, witnesses = self._listing, self._who, []
        if who.coded_in is not None and not np.isnan(who.coded.entry_date).all():
            witnesses.append(Witness(who.coded_in, self._years_since(who.coded.entry_date), _WITHIN_THE_MONTH))
        places = listing.candidates("service", Meaning.SERVICE) or listing.candidates("service", Meaning.SERVICE_MONTHS)
        # Straight after the date of a grade, it is the service that counted for that grade.
        places = [place for place in places if listing.meaning(place - 1) is not Meaning.GRADE_DATE]
        for place in places[:1]:
            years = stated_service(listing, place)
            if not np.isnan(years).all():
                listing.use("service", place)
                witnesses.append(Witness(place, years + 0.25 + self._years_out_of_date, _ROUNDING_AND_DELAY))
        for place in listing.headed(Meaning.HIRE_YEAR)[:1]:
            years = listing.amounts(place)
            if ((years > 1900) & (years < 2200)).any():
                listing.use("check", place)
                witnesses.append(Witness(place, date_of(listing.today).year - years + 0.25, 1.0))
        return witnesses

    def _verdicts(self, serials: Floats) -> dict[int, bool]:
        verdicts = {witness.place: witness.verdict(self._years_since(serials)) for witness in self._witnesses}
        return {place: verdict for place, verdict in verdicts.items() if verdict is not None}

    def _is_borne_out(self, place: int) -> bool:
        verdicts = self._verdicts(self._dates.read(place))
        return bool(verdicts) and all(verdicts.values())

    def _against(self, serials: Floats) -> list[int]:
        return [place for place, agrees in self._verdicts(serials).items() if not agrees]

    def _read_entry(self) -> Floats:
        listing = self._listing
        place = self._chosen_entry() if "entry_date" in listing.chosen else self._found_entry()
        if place is not None:
            return self._dates.use("entry_date", place)
        entry = from_the_id(listing, self._who, "entry_date")
        against = self._against(entry)
        if against and self._who.coded_in is not None and "entry_date" not in listing.chosen:
            listing.ask([*against, self._who.coded_in], about_hire.nip_or_service(listing.label(*against)))
        return entry

    def _chosen_entry(self) -> int | None:
        for place in self._listing.chosen["entry_date"]:
            if self._listing.meaning(place) in _NO_HIRE_DATES:
                self._listing.of_list(WARNING, place, about_hire.CHOSEN_NO_HIRE_DATE)
            return place
        return None

    def _found_entry(self) -> int | None:
        """A heading that says "hired" is believed. One that says only "from" is a guess, which needs a check."""
        listing, read = self._listing, self._dates.read
        hire_columns = listing.headed(Meaning.HIRE_DATE)
        start_columns = listing.headed(Meaning.START_DATE)
        appointment_columns = listing.headed(Meaning.APPOINTMENT_DATE)
        # Beside a contract's end, its start is that of the current term, if another column can give the hire date.
        others = [place for place in hire_columns if not words_in(listing.title(place)).has("contract")]
        if listing.headed(Meaning.CONTRACT_END) and (others or start_columns):
            hire_columns = others
        hired = distinct_columns(hire_columns, read)
        started = distinct_columns(start_columns, read)
        appointed = distinct_columns(appointment_columns, read)

        borne_out = list(filter(self._is_borne_out, hired or [*started, *appointed])) if self._witnesses else []
        if len(hired) == 1 or len(borne_out) == 1:
            return (borne_out or hired)[0]
        if hired or borne_out:
            return self._asked(borne_out or hired)
        if self._nip_serves_better(started):
            return None
        guesses = started or appointed
        if len(guesses) > 1:
            return self._asked(guesses)
        if guesses:
            return self._checked(guesses[0])
        # With no date in any such column, the first is read all the same, so that its cells are named.
        return next(iter([*hire_columns, *start_columns, *appointment_columns]), None)

    def _nip_serves_better(self, started: list[int]) -> bool:
        from_nip = self._who.coded.entry_date
        if np.isnan(from_nip).all():
            return False
        all_are_of_a_post = all(self._listing.meaning(place - 1) in _OF_A_POST for place in started)
        # The NIP is itself one of the witnesses.
        another_agrees = sum(self._verdicts(from_nip).values()) > 1
        return all_are_of_a_post or another_agrees

    def _asked(self, places: list[int]) -> int:
        self._listing.ask(places, about_hire.which_hire_date(self._listing.label(*places)))
        return places[0]

    def _checked(self, place: int) -> int:
        """A guess that nothing bears out."""
        listing, before = self._listing, self._listing.meaning(place - 1)
        if against := self._against(self._dates.read(place)):
            listing.ask([*against, place], about_hire.doubted_hire_date(listing.label(*against)))
        elif listing.meaning(place) is Meaning.APPOINTMENT_DATE:
            listing.of_list(WARNING, place, about_hire.APPOINTMENT_AS_HIRE)
        elif before is Meaning.GRADE:
            listing.ask([place], about_hire.follows(listing.label(place - 1)))
        elif place and before not in _PERSONAL_DETAILS:
            listing.of_list(WARNING, place, about_hire.taken_as_hire(listing.label(place - 1)))
        else:
            listing.of_list(NOTE, place, about_hire.TAKEN_AS_HIRE)
        return place


def stated_years(cell: object) -> float:
    """From 26, 26,75 or "26 Thn 9 Bln"."""
    text = as_text(cell).lower()
    if not re.match(r"\d{1,3}(?![\d/-])", text):
        return np.nan
    years = []
    for digits, unit in re.findall(r"(\d+(?:[.,]\d+)?) ?([a-z]?)", text):
        number = float(digits.replace(",", "."))
        if unit in ("b", "m"):  # bulan, months
            years.append(number / 12)
        elif unit not in ("h", "d"):  # hari, days
            years.append(number)
    return sum(years) if years else np.nan


def stated_service(listing: Listing, place: int) -> Floats:
    """In years, with any column of months beside it."""
    years = listing.cells(place).numbers(stated_years)
    if listing.meaning(place) is Meaning.SERVICE_MONTHS:
        return years / 12
    if place + 1 in listing.headed(Meaning.SERVICE_MONTHS):
        months = np.nan_to_num(listing.cells(place + 1).numbers(stated_years))
        if months.max() < 12:
            listing.use("check", place + 1)
            return years + months / 12
    return years
