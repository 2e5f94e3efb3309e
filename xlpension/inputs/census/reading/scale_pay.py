"""A civil servant's basic pay from the scale, for a list that has grades but no pay."""

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.errors import PensionError
from xlpension.inputs.census.reading.careers import stated_service
from xlpension.inputs.census.reading.dates import DateColumns
from xlpension.inputs.census.reading.draft import Draft
from xlpension.inputs.census.reading.result import Use
from xlpension.inputs.census.sentences import about_list, about_pay
from xlpension.inputs.census.tables.cells import mostly
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.dates import years_between
from xlpension.inputs.pay_scales import GRADES, LAST_STEP, pay_by_service, read_grade
from xlpension.notices import ERROR


def read_pay_from_scale(draft: Draft, dates: DateColumns, regulation: str) -> None:
    def grades_in(place: int) -> Floats:
        return draft.table.cells(place).numbers(_grade_number)

    grade_place = draft.one_column("grade", draft.candidates("grade", Meaning.GRADE), grades_in)
    service_place = _service_column(draft)
    if grade_place is None or service_place is None:
        return
    grades, service = grades_in(grade_place), stated_service(draft, service_place)
    draft.flag(ERROR, about_list.NO_NUMBER, service_place, np.isnan(service))
    service = _brought_up_to_date(draft, dates, service, draft.values_of("entry_date"))
    scale = pay_by_service(regulation)
    step = np.clip(np.nan_to_num(service) + 1e-9, 0, LAST_STEP).astype(int)
    pay = scale[np.nan_to_num(grades).astype(int), step]
    is_on_the_scale = ~np.isnan(grades + service) & (pay > 0)
    pay = np.where(is_on_the_scale, pay, np.nan)
    draft.uses.append(Use("salary", grade_place, pay, derived=True))
    draft.use("grade_service", service_place, service)


def _grade_number(cell: object) -> float:
    try:
        return GRADES.index(read_grade(cell, "grade"))
    except PensionError:
        return np.nan


def _service_column(draft: Draft) -> int | None:
    """Straight after the grade or its date, Masa Kerja is the service that counts for the grade."""
    places = draft.candidates("grade_service", Meaning.GRADE_SERVICE)
    if not places and "grade_service" not in draft.chosen:
        places = [
            k for k in draft.headed(Meaning.SERVICE) if draft.meaning(k - 1) in (Meaning.GRADE, Meaning.GRADE_DATE)
        ]
        for place in places[:1]:
            draft.doubt(place, about_pay.SERVICE_AS_MKG)
    return draft.one_column("grade_service", places, lambda place: stated_service(draft, place))


def _brought_up_to_date(draft: Draft, dates: DateColumns, service: Floats, entry: Floats) -> Floats:
    """Personnel systems keep the service as it was on the date of the last grade, and pay has risen with it since."""
    for place in draft.candidates("grade_date", Meaning.GRADE_DATE)[:1]:
        graded = dates.read(place)
        since: Floats = np.maximum(years_between(graded, draft.today), 0)
        known = ~np.isnan(service + graded + entry) & (since > 0.25)
        was_so_then = np.abs(years_between(entry, graded) - service) < np.minimum(since / 2, 1)
        if "grade_date" in draft.chosen or mostly(was_so_then, known):
            dates.use("grade_date", place)
            draft.doubt(place, about_pay.MKG_BROUGHT_UP)
            return service + np.nan_to_num(since)
        draft.doubt(place, about_pay.mkg_as_it_stands(draft.table.letter(place)))
    return service
