"""The dates of birth and hire, with whatever else in the list bears them out: a NIP, an age, a length of service."""

import re

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.inputs.census.reading.amounts import shown_title
from xlpension.inputs.census.reading.dates import DateColumns
from xlpension.inputs.census.reading.draft import Draft, distinct_columns
from xlpension.inputs.census.reading.people import Identities, from_the_id
from xlpension.inputs.census.reading.result import Witness
from xlpension.inputs.census.sentences import about_hire, about_list
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.census.words.statuses import is_nothing
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.dates import date_of, years_between
from xlpension.inputs.names import as_text
from xlpension.notices import NOTE, WARNING

# A stated age or service is rounded, and was worked out when the list was made, which is seldom the valuation date.
_ROUNDING_AND_DELAY = 1.75
# A NIP has the month of appointment, but not the day.
_WITHIN_THE_MONTH = 0.17
# After one of these, a bare TMT can be of nothing but the employment itself.
_PERSONAL_DETAILS = (Meaning.ID, Meaning.NAME, Meaning.SEX, Meaning.BIRTH_DATE, Meaning.AGE, Meaning.MARITAL_STATUS)
_OF_A_POST = (Meaning.GRADE, Meaning.POSITION)
NO_HIRE_DATES = (Meaning.GRADE_DATE, Meaning.POSITION_DATE, Meaning.MEMBERSHIP_DATE)


def read_careers(draft: Draft, dates: DateColumns, who: Identities) -> None:
    birth = _read_birth(draft, dates, who)
    years_out_of_date = _read_ages(draft, years_between(birth, draft.today))
    witnesses = _witnesses_of_service(draft, who, years_out_of_date)
    draft.witnesses += witnesses
    _HireDate(draft, dates, who, witnesses).read()
    for place in draft.candidates("service_date"):
        dates.use_optional("service_date", place)
    _read_earlier_service(draft)


def _read_birth(draft: Draft, dates: DateColumns, who: Identities) -> Floats:
    def read(place: int) -> Floats:
        return dates.read(place, "birth_date")

    places = draft.candidates("birth_date", Meaning.BIRTH_DATE)
    if "birth_date" not in draft.chosen and not np.isnan(who.coded.birth_date).all():
        places = distinct_columns(places, read)
    place = draft.one_column("birth_date", places, read)
    return from_the_id(draft, who, "birth_date") if place is None else dates.use("birth_date", place)


def _read_ages(draft: Draft, ages: Floats) -> float:
    """How many years before the valuation date the list's own ages were worked out."""
    for place in draft.candidates("age", Meaning.AGE)[:1]:
        stated = draft.table.cells(place).numbers(stated_years) + 0.25
        gaps = (ages - stated)[~np.isnan(ages + stated)]
        if gaps.size:
            draft.use("age", place)
            usual = float(np.median(gaps))
            most_are_off_alike = gaps.size > 1 and np.mean(np.abs(gaps - usual) <= 1) > 0.75
            out_of_date = usual if abs(usual) > _ROUNDING_AND_DELAY and most_are_off_alike else 0.0
            if out_of_date:
                draft.remark(WARNING, about_hire.out_of_date(round(usual)), place)
            draft.witnesses.append(Witness("birth_date", place, stated + out_of_date, _ROUNDING_AND_DELAY))
            return out_of_date
    return 0.0


def _witnesses_of_service(draft: Draft, who: Identities, years_out_of_date: float) -> list[Witness]:
    witnesses = []
    if who.coded_in is not None and not np.isnan(who.coded.entry_date).all():
        years = years_between(who.coded.entry_date, draft.today)
        witnesses.append(Witness("entry_date", who.coded_in, years, _WITHIN_THE_MONTH))
    places = draft.candidates("service", Meaning.SERVICE) or draft.candidates("service", Meaning.SERVICE_MONTHS)
    # Straight after the date of a grade, it is the service that counted for that grade.
    for place in [place for place in places if draft.meaning(place - 1) is not Meaning.GRADE_DATE][:1]:
        years = stated_service(draft, place)
        if not np.isnan(years).all():
            draft.use("service", place)
            witnesses.append(Witness("entry_date", place, years + 0.25 + years_out_of_date, _ROUNDING_AND_DELAY))
    for place in draft.headed(Meaning.HIRE_YEAR)[:1]:
        years = draft.amounts(place)
        if ((years > 1900) & (years < 2200)).any():
            draft.use("check", place)
            witnesses.append(Witness("entry_date", place, date_of(draft.today).year - years + 0.25, 1.0))
    return witnesses


def _read_earlier_service(draft: Draft) -> None:
    def years(place: int) -> Floats:
        unit, cells = words_in(shown_title(draft, place)), draft.table.cells(place)
        stated = cells.numbers(lambda cell: 0.0 if is_nothing(cell) else stated_years(cell))
        in_bare_months = unit.has("month") and not unit.has("year")
        return (
            np.where(cells.where(lambda cell: in_bare_months and not re.search("[a-zA-Z]", str(cell))), 1 / 12, 1)
            * stated
        )

    place = draft.one_column("earlier_service", draft.candidates("earlier_service", Meaning.EARLIER_SERVICE), years)
    if place is not None:
        draft.use("earlier_service", place, years(place))
        draft.remark(NOTE, about_list.EARLIER_SERVICE, place)


class _HireDate:
    """A heading that says "hired" is believed. One that says only "from" is a guess, which needs a check."""

    def __init__(self, draft: Draft, dates: DateColumns, who: Identities, witnesses: list[Witness]) -> None:
        self._draft, self._dates, self._who, self._witnesses = draft, dates, who, witnesses

    def read(self) -> None:
        draft = self._draft
        if "entry_date" in draft.chosen:
            place = next(iter(draft.chosen["entry_date"]), None)
            if place in draft.table.chosen.in_the_text and place is not None and draft.meaning(place) in NO_HIRE_DATES:
                draft.remark(WARNING, about_hire.CHOSEN_NO_HIRE_DATE, place)
        else:
            place = self._found()
        if place is not None:
            self._dates.use("entry_date", place)
            return
        against = self._against(from_the_id(draft, self._who, "entry_date"))
        if against and self._who.coded_in is not None and "entry_date" not in draft.chosen:
            draft.ask([*against, self._who.coded_in], about_hire.nip_or_service(draft.table.label(*against)))

    def _verdicts(self, serials: Floats) -> dict[int, bool]:
        verdicts = {each.place: each.verdict(years_between(serials, self._draft.today)) for each in self._witnesses}
        return {place: verdict for place, verdict in verdicts.items() if verdict is not None}

    def _is_borne_out(self, place: int) -> bool:
        verdicts = self._verdicts(self._dates.read(place))
        return bool(verdicts) and all(verdicts.values())

    def _against(self, serials: Floats) -> list[int]:
        return [place for place, agrees in self._verdicts(serials).items() if not agrees]

    def _found(self) -> int | None:
        draft, read = self._draft, self._dates.read
        hire_columns = draft.headed(Meaning.HIRE_DATE)
        start_columns = draft.headed(Meaning.START_DATE)
        appointment_columns = draft.headed(Meaning.APPOINTMENT_DATE)
        # Beside a contract's end, its start is that of the current term, if another column can give the hire date.
        others = [place for place in hire_columns if not words_in(draft.title(place)).has("contract")]
        if draft.headed(Meaning.CONTRACT_END) and (others or start_columns):
            hire_columns = others
        hired = distinct_columns(hire_columns, read)
        started = distinct_columns(start_columns, read)
        appointed = distinct_columns(appointment_columns, read)
        borne_out = list(filter(self._is_borne_out, hired or [*started, *appointed]))
        if len(hired) == 1 and (appointed_in := self._for_those_not_civil_servants(hired[0], appointed)) is not None:
            self._dates.use_optional("service_date", hired[0])
            draft.doubt(appointed_in, about_hire.APPOINTMENT_AS_HIRE)
            return appointed_in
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

    def _for_those_not_civil_servants(self, hired: int, appointed: list[int]) -> int | None:
        """A school's list has a date as CPNS for some, and one of appointment for all."""
        is_for_some = "cpns" in self._draft.title(hired).lower() and self._draft.table.cells(hired).blank.any()
        complete = [place for place in appointed if not np.isnan(self._dates.read(place)).any()]
        return complete[0] if is_for_some and len(complete) == 1 and "service_date" not in self._draft.chosen else None

    def _nip_serves_better(self, started: list[int]) -> bool:
        from_nip = self._who.coded.entry_date
        if np.isnan(from_nip).all():
            return False
        all_are_of_a_post = all(self._draft.meaning(place - 1) in _OF_A_POST for place in started)
        # The NIP is itself one of the witnesses.
        another_agrees = sum(self._verdicts(from_nip).values()) > 1
        return all_are_of_a_post or another_agrees

    def _asked(self, places: list[int]) -> int:
        self._draft.ask(places, about_hire.which_hire_date(self._draft.table.label(*places)))
        return places[0]

    def _checked(self, place: int) -> int:
        """A guess that nothing bears out."""
        draft, label, before = self._draft, self._draft.table.label, self._draft.meaning(place - 1)
        if against := self._against(self._dates.read(place)):
            draft.ask([*against, place], about_hire.doubted_hire_date(label(*against)))
        elif draft.meaning(place) is Meaning.APPOINTMENT_DATE:
            draft.doubt(place, about_hire.APPOINTMENT_AS_HIRE)
        elif before is Meaning.GRADE:
            draft.ask([place], about_hire.follows(label(place - 1)))
        elif place and before not in _PERSONAL_DETAILS:
            draft.doubt(place, about_hire.taken_as_hire(label(place - 1)))
        else:
            draft.remark(NOTE, about_hire.TAKEN_AS_HIRE, place)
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


def stated_service(draft: Draft, place: int) -> Floats:
    """In years, with any column of months beside it."""
    years = draft.table.cells(place).numbers(stated_years)
    if draft.meaning(place) is Meaning.SERVICE_MONTHS:
        return years / 12
    if place + 1 in draft.headed(Meaning.SERVICE_MONTHS):
        months = np.nan_to_num(draft.table.cells(place + 1).numbers(stated_years))
        if (months < 12).all():
            draft.use("check", place + 1)
            return years + months / 12
    return years
