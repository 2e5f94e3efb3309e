"""Columns of money and other figures: reading them in their heading's unit, and checking that they make sense."""

import re
from dataclasses import dataclass

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.choosing import mostly, one_column, require
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.sentences import about_list, about_pay
from xlpension.inputs.census.tables.headings import money_scale
from xlpension.inputs.census.words.meanings import PAY_MEANINGS, Meaning
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.names import as_text, squeezed
from xlpension.notices import ERROR, NOTE, WARNING

_MONTHLY = ("salary", "allowance", "pension")
_NO_MONEY = ("retire", "count")
# Far below any minimum wage.
_LEAST_LIKELY_PAY = 500_000
# About a year of the minimum wage in Jakarta, and far above most staffs' middle pay for a month.
_MOST_LIKELY_PAY = 50_000_000
_UNIT_IN_A_TITLE = r"\b(dalam|in) (rp\.? |idr )?(ribu|juta|thousand|million)\w*"
_YEARLY_IN_A_TITLE = r"(gaji|upah|salary|pay) (per ?tahun|per year|setahun|tahunan)(?! \d)|annual (salar|pay)"
_RUPIAH, _FOREIGN = "idr|rp|rupiah|indonesianrupiah|idrrupiah|rupiahidr", "usd|sgd|eur|jpy|aud|myr|gbp|cny|krw|hkd"
_BY_THE_MONTH = "(per|se)?(bulan(an)?|bln|month(ly)?)|m|b|salar(y|ied)|tetap|gross"
_BY_ANOTHER_PERIOD = (
    "(per|se)?(hari(an)?|minggu(an)?|jam|tahun(an)?|triwulan(an)?|day|daily|"
    "(bi|semi)?(week|annual)(ly)?|(bi|semi)monthly|(hour|year|quarter)(ly)?)"
)


@dataclass(frozen=True)
class OptionalFigures:
    pension: Floats
    dplk: Floats
    contributions: Floats
    past_pay: Floats
    retire: Floats
    count: Floats


def scaled_amounts(listing: Listing, place: int, field: str = "salary") -> Floats:
    return listing.amounts(place) * _scale(listing, place, field)


def sum_of(listing: Listing, places: list[int]) -> Floats:
    total = np.zeros(len(listing.grid))
    for place in places:
        total += np.nan_to_num(scaled_amounts(listing, place))
    return total


def _scale(listing: Listing, place: int, field: str) -> float:
    if field in _NO_MONEY:
        return 1.0
    title = listing.title(place)
    if money_scale(title, monthly=False) == 1:
        title = f"{title} {_unit_in_the_title(listing)}"
    return money_scale(title, field in _MONTHLY)


def _unit_in_the_title(listing: Listing) -> str:
    """Such as "dalam ribuan rupiah". It may be about something else, so it counts only if pay is that small."""
    unit = re.search(_UNIT_IN_A_TITLE, listing.preamble.lower())
    pay_columns = listing.candidates("salary", *PAY_MEANINGS)
    if not unit or not pay_columns:
        return ""
    pay = listing.amounts(pay_columns[0])
    return unit[0] if mostly(pay < _LEAST_LIKELY_PAY, among=pay > 0) else ""


def check_title(listing: Listing) -> None:
    title = listing.preamble.lower()
    unit_is_unused = re.search(_UNIT_IN_A_TITLE, title) and not _unit_in_the_title(listing)
    if unit_is_unused or re.search(_YEARLY_IN_A_TITLE, title):
        listing.of_list(WARNING, None, about_pay.UNIT_IN_THE_TITLE)


def read_amounts(listing: Listing, field: str, places: list[int]) -> Floats:
    """The sum of those columns. It is NaN where the first is blank or unreadable, which `require` then reports;
    but any allowance may be blank."""
    total = listing.blanks
    for number, place in enumerate(places):
        values, scale = scaled_amounts(listing, place, field), _scale(listing, place, field)
        listing.use(field, place, values)
        if scale != 1:
            listing.of_list(NOTE, place, about_list.scaled(scale))
        if field in _MONTHLY and re.search(r"per ?(tahun|thn)\.? 20\d\d", listing.title(place).lower()):
            listing.ask([place], about_pay.YEARLY_OR_AS_AT)
        if words_in(listing.title(place)).has("foreign"):
            listing.of_list(WARNING, place, about_pay.FOREIGN_AMOUNTS)
        if number or field == "allowance":
            listing.flag(ERROR, np.isnan(values) & ~listing.cells(place).blank, place, about_list.NO_NUMBER)
            listing.flag(ERROR, values < 0, place, about_list.NEGATIVE)
            values = np.nan_to_num(values)
        elif len(places) > 1 and field != "salary":
            others_are_filled = sum_of(listing, places[1:]) > 0
            values = np.where(listing.cells(place).blank & others_are_filled, 0, values)
        total = total + values if number else values
    return total


def read_optional_figures(listing: Listing) -> OptionalFigures:
    return OptionalFigures(
        pension=_optional_figure(listing, "pension", Meaning.PENSION),
        dplk=_optional_figure(listing, "dplk", Meaning.DPLK),
        contributions=_optional_figure(listing, "contributions", Meaning.CONTRIBUTIONS),
        past_pay=_optional_figure(listing, "past_pay", Meaning.PAST_PAY),
        retire=_optional_figure(listing, "retire", Meaning.RETIREMENT_AGE),
        count=_optional_figure(listing, "count", Meaning.COUNT),
    )


def _optional_figure(listing: Listing, field: str, meaning: Meaning) -> Floats:
    if field in listing.chosen:
        return read_amounts(listing, field, listing.chosen[field])
    place = one_column(listing, field, listing.headed(meaning), listing.amounts)
    if place is None:
        return listing.blanks
    # A list that `xlpension census` has cleaned has the field's own name as the heading.
    if field == "dplk" and listing.title(place) != field and not words_in(listing.title(place)).has("balance"):
        listing.of_list(WARNING, place, about_pay.DPLK_AS_BALANCE)
    if field == "count" and "bobot" in squeezed(listing.title(place)):
        listing.of_list(WARNING, place, about_pay.WEIGHT)
    return read_amounts(listing, field, [place])


def check_monthly(listing: Listing, field: str, values: Floats, needed: Mask, if_no_column: str = "") -> None:
    """Pay or pension, which those rows must have."""
    require(listing, field, values, needed, if_no_column)
    place, amount = listing.place_of(field), np.where(needed, values, np.nan)
    listing.flag(ERROR, amount <= 0, place, about_list.NOT_POSITIVE)
    if not (amount > 0).any():
        return
    usual = np.median(amount[amount > 0])
    times_off = np.maximum(amount / usual, usual / np.where(amount > 0, amount, np.nan))
    listing.flag(ERROR, times_off > 500, place, about_list.FAR_OFF)
    listing.flag(WARNING, (times_off > 20) & (times_off <= 500), place, about_list.UNUSUAL)
    if field == "salary" and usual < _LEAST_LIKELY_PAY and not _may_be_foreign(listing):
        listing.of_list(WARNING, place, about_pay.TOO_LOW_FOR_A_MONTH)
    if field == "salary" and usual > _MOST_LIKELY_PAY:
        listing.of_list(WARNING, place, about_pay.TOO_HIGH_FOR_A_MONTH)


def _may_be_foreign(listing: Listing) -> bool:
    named = words_in(listing.title(listing.place_of("salary") or 0)).has("foreign")
    return named or any(_matches(listing, place, _FOREIGN).any() for place in listing.headed(Meaning.CURRENCY))


def check_parts_of_pay(listing: Listing) -> None:
    """A unit that is written on basic pay alone may or may not be meant for the allowances too."""
    places = listing.places_of("salary", "allowance")
    if len(places) < 2 or _scale(listing, places[0], "salary") == 1:
        return
    for place in places[1:]:
        title = listing.title(place)
        says_its_own = words_in(title).has("month") or re.search(r"\b(rp|idr)\b", title.lower())
        if _scale(listing, place, "salary") == 1 and not says_its_own:
            listing.ask([place], about_pay.unit_not_stated(listing.label(places[0])))


def check_optional_figures(listing: Listing, figures: OptionalFigures) -> None:
    """A pension is checked as pay is."""
    needed_by_nobody = np.zeros(len(listing.grid), bool)
    for field, values in vars(figures).items():
        if field != "pension":
            require(listing, field, values, needed_by_nobody)
            listing.flag(ERROR, values < 0, listing.place_of(field), about_list.NEGATIVE)
    ages = figures.retire
    listing.flag(ERROR, (ages < 30) | (ages > 80), listing.place_of("retire"), about_list.BAD_RETIRE)


def check_currencies(listing: Listing, active: Mask) -> None:
    """One currency for all gives results in that currency, and a mixture gives none."""
    pay_title = listing.title(listing.place_of("salary") or 0)
    pay_is_in_rupiah = re.search(r"\b(rp|idr|rupiah)\b", pay_title.lower())
    for column in _unit_columns(listing, "currency", Meaning.CURRENCY, f"{_RUPIAH}|{_FOREIGN}"):
        foreign = active & _matches(listing, column, f"(?!({_RUPIAH})$).+")
        if (foreign != active).any() and not pay_is_in_rupiah:
            listing.flag(ERROR, foreign, column, about_pay.MIXED_CURRENCY)
        else:
            listing.flag(WARNING, foreign, column, about_pay.FOREIGN)


def check_periods_of_pay(listing: Listing, active: Mask) -> None:
    """A column may say harian or the like, for each member."""
    place = listing.place_of("salary")
    stated = words_in("" if place is None else listing.title(place))
    any_period = f"(per)?(bulan(an)?|month(ly)?)|{_BY_ANOTHER_PERIOD}"
    for column in _unit_columns(listing, "pay_basis", Meaning.PAY_BASIS, any_period):
        not_monthly = active & _matches(listing, column, _BY_ANOTHER_PERIOD)
        listing.flag(WARNING if stated.has("month", "year") else ERROR, not_monthly, column, about_pay.NOT_MONTHLY)
        unclear = active & ~not_monthly & _matches(listing, column, f"(?!({_BY_THE_MONTH})$).+")
        if unclear.any():
            listing.of_list(WARNING, column, about_pay.UNCLEAR_BASIS)


def check_daily_workers(listing: Listing, salary: Floats) -> None:
    for use in listing.uses:
        if use.field == "status":
            by_the_day = _matches(listing, use.place, ".*(harian|daily|[kbtp]hl).*")
            listing.flag(ERROR, by_the_day & (salary < _LEAST_LIKELY_PAY), use.place, about_pay.NOT_MONTHLY)


def _unit_columns(listing: Listing, field: str, meaning: Meaning, entries: str) -> list[int]:
    """Known by their heading, or by what they hold."""

    def is_filled_with_them(place: int) -> bool:
        texts = {squeezed(as_text(cell)) for cell in listing.first_cells(place).distinct[:20]} - {""}
        return bool(texts) and all(re.fullmatch(entries, text) for text in texts)

    places = listing.candidates(field, meaning)
    if field not in listing.chosen:
        places += filter(is_filled_with_them, listing.headed(Meaning.UNKNOWN, Meaning.OTHER_PAY))
    for place in places:
        listing.use(field, place)
    return places


def _matches(listing: Listing, place: int, pattern: str) -> Mask:
    return listing.cells(place).where(
        lambda cell: bool(re.fullmatch(pattern, squeezed(as_text(cell)) or as_text(cell).strip("-")))
    )
