"""A civil servant's basic pay from the scale, for a list that has grades but no pay."""

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.errors import PensionError
from xlpension.inputs.census.careers import stated_service
from xlpension.inputs.census.choosing import mostly, one_column
from xlpension.inputs.census.date_columns import DateColumns
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.sentences import about_list, about_pay
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.dates import years_between
from xlpension.inputs.pay_scales import GRADES, LAST_STEP, pay_by_service, read_grade
from xlpension.notices import ERROR, WARNING


def pay_from_scale(listing: Listing, dates: DateColumns, entry: Floats, regulation: str) -> Floats:
    def grades_in(place: int) -> Floats:
        return listing.cells(place).numbers(_grade_number)

    grade_place = one_column(listing, "grade", listing.candidates("grade", Meaning.GRADE), grades_in)
    service_place = _service_column(listing)
    if grade_place is None or service_place is None:
        return listing.blanks
    grades, service = grades_in(grade_place), stated_service(listing, service_place)
    listing.flag(ERROR, np.isnan(service), service_place, about_list.NO_NUMBER)
    service = _brought_up_to_date(listing, dates, service, entry)
    scale = pay_by_service(regulation)
    step = np.clip(np.nan_to_num(service) + 1e-9, 0, LAST_STEP).astype(int)
    pay = scale[np.nan_to_num(grades).astype(int), step]
    is_on_the_scale = ~np.isnan(grades + service) & (pay > 0)
    pay = np.where(is_on_the_scale, pay, np.nan)
    listing.use("salary", grade_place, pay)
    listing.use("grade_service", service_place, service)
    return pay


def _grade_number(cell: object) -> float:
    try:
        return GRADES.index(read_grade(cell, "grade"))
    except PensionError:
        return np.nan


def _service_column(listing: Listing) -> int | None:
    """Straight after the grade or its date, Masa Kerja is the service that counts for the grade."""
    places = listing.candidates("grade_service", Meaning.GRADE_SERVICE)
    if not places and "grade_service" not in listing.chosen:
        places = [
            k for k in listing.headed(Meaning.SERVICE) if listing.meaning(k - 1) in (Meaning.GRADE, Meaning.GRADE_DATE)
        ]
        for place in places[:1]:
            listing.of_list(WARNING, place, about_pay.SERVICE_AS_MKG)
    return one_column(listing, "grade_service", places, lambda place: stated_service(listing, place))


def _brought_up_to_date(listing: Listing, dates: DateColumns, service: Floats, entry: Floats) -> Floats:
    """Personnel systems keep the service as it was on the date of the last grade, and pay has risen with it since."""
    for place in listing.candidates("grade_date", Meaning.GRADE_DATE)[:1]:
        graded = dates.read(place)
        since: Floats = np.maximum(years_between(graded, listing.today), 0)
        known = ~np.isnan(service + graded + entry) & (since > 0.25)
        was_so_then = np.abs(years_between(entry, graded) - service) < np.minimum(since / 2, 1)
        if "grade_date" in listing.chosen or mostly(was_so_then, known):
            dates.use("grade_date", place)
            listing.of_list(WARNING, place, about_pay.MKG_BROUGHT_UP)
            return service + np.nan_to_num(since)
        listing.of_list(WARNING, place, about_pay.mkg_as_it_stands(listing.letter(place)))
    return service
