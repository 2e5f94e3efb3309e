"""Columns of money and other figures, and the unit, period and currency that they are in."""

import re

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.reading.draft import Draft
from xlpension.inputs.census.reading.result import Use
from xlpension.inputs.census.sentences import about_list, about_pay
from xlpension.inputs.census.tables.cells import mostly
from xlpension.inputs.census.words import units
from xlpension.inputs.census.words.meanings import PAY_MEANINGS, Meaning
from xlpension.inputs.census.words.vocabulary import words_in
from xlpension.inputs.names import as_text, squeezed
from xlpension.notices import ERROR, NOTE, WARNING

_MONTHLY = ("salary", "allowance", "pension")
_NO_MONEY = ("retire", "count", "part_time")
_OPTIONAL = {
    "pension": (Meaning.PENSION,),
    "dplk": (Meaning.DPLK,),
    "contributions": (Meaning.CONTRIBUTIONS,),
    "past_pay": (Meaning.PAST_PAY,),
    "retire": (Meaning.RETIREMENT_AGE,),
    "count": (Meaning.COUNT,),
    "part_time": (),
}
# Far below any minimum wage.
_LEAST_LIKELY_PAY = 500_000


def shown_title(draft: Draft, place: int) -> str:
    """The heading, with any unit that the number format shows in every cell of the column."""
    for look, column, rows in draft.table.styled:
        if look.kind == "unit" and column == place and (rows | draft.table.cells(place).blank).all():
            return f"{draft.title(place)} ({look.name})"
    return draft.title(place)


def scale_of(draft: Draft, place: int, field: str = "salary") -> float:
    if field in _NO_MONEY:
        return 1.0
    title = shown_title(draft, place)
    if units.money_scale(title, monthly=False) == 1:
        title = f"{title} {unit_in_the_title(draft)}"
    if place in draft.table.chosen.yearly:
        return units.money_scale(title, monthly=False) / 12
    return units.money_scale(title, field in _MONTHLY)


def unit_in_the_title(draft: Draft) -> str:
    """Such as "dalam ribuan rupiah". It may be about something else, so it counts only if pay is that small."""
    unit = re.search(units.UNIT_IN_A_TITLE, draft.table.text_above.lower())
    pay_columns = draft.candidates("salary", *PAY_MEANINGS)
    if not unit or not pay_columns:
        return ""
    pay = draft.amounts(pay_columns[0])
    return unit[0] if mostly(pay < _LEAST_LIKELY_PAY, among=pay > 0) else ""


def scaled_amounts(draft: Draft, place: int) -> Floats:
    return draft.amounts(place) * scale_of(draft, place)


def use_amounts(draft: Draft, field: str, places: list[int]) -> None:
    for place in places:
        scale, title = scale_of(draft, place, field), shown_title(draft, place)
        draft.uses.append(Use(field, place, draft.amounts(place) * scale, scale))
        if scale != 1:
            draft.remark(NOTE, about_list.scaled(scale), place)
        may_be_a_date = re.search(r"per ?(tahun|thn)\.? 20\d\d", title.lower())
        if field in _MONTHLY and may_be_a_date and place not in draft.table.chosen.yearly:
            draft.ask([place], about_pay.YEARLY_OR_AS_AT)
        if words_in(title).has("foreign"):
            draft.remark(WARNING, about_pay.FOREIGN_AMOUNTS, place)


def read_optional_figures(draft: Draft) -> None:
    for field, meanings in _OPTIONAL.items():
        if field in draft.chosen:
            use_amounts(draft, field, draft.chosen[field])
        elif (place := draft.one_column(field, draft.headed(*meanings), draft.amounts)) is not None:
            use_amounts(draft, field, [place])
            title = draft.title(place)
            # A list that `xlpension census` has cleaned has the field's own name as the heading.
            if field == "dplk" and title != field and not words_in(title).has("balance"):
                draft.doubt(place, about_pay.DPLK_AS_BALANCE)
            if field == "count" and "bobot" in squeezed(title):
                draft.doubt(place, about_pay.WEIGHT)


def read_currencies(draft: Draft) -> bool:
    """Whether pay is in rupiah. One currency for all gives results in that currency, and a mixture gives none."""
    titles = " ".join(shown_title(draft, place) for place in draft.places_of("salary")[:1])
    in_rupiah, has_pay = not words_in(titles).has("foreign"), draft.values_of("salary") > 0
    for place in _unit_columns(draft, "currency", Meaning.CURRENCY, f"{units.RUPIAH}|{units.FOREIGN}"):
        foreign = matches(draft, place, f"(?!({units.RUPIAH})$).+")
        is_mixed = (has_pay & ~foreign).any() and not re.search(r"\b(rp|idr|rupiah)\b", titles.lower())
        draft.flag(*(ERROR, about_pay.MIXED_CURRENCY) if is_mixed else (WARNING, about_pay.FOREIGN), place, foreign)
        in_rupiah &= not matches(draft, place, units.FOREIGN).any()
    return in_rupiah


def read_periods_of_pay(draft: Draft) -> None:
    """A column may say harian or the like, for each member."""
    pay_columns = draft.places_of("salary")[:1]
    is_stated = any(words_in(draft.title(place)).has("month", "year") for place in pay_columns)
    any_period = f"(per)?(bulan(an)?|month(ly)?)|{units.BY_ANOTHER_PERIOD}"
    for place in _unit_columns(draft, "pay_basis", Meaning.PAY_BASIS, any_period):
        not_monthly = matches(draft, place, units.BY_ANOTHER_PERIOD)
        by_the_year = matches(draft, place, units.BY_THE_YEAR)
        if draft.table.chosen.yearly.intersection(pay_columns):
            not_monthly &= ~by_the_year
        elif squeezed(draft.title(place)) == "paidper" and Meaning.PAY_RATE in map(draft.meaning, pay_columns):
            draft.values_of("salary")[by_the_year] /= 12
            draft.flag(NOTE, about_pay.A_YEARS_RATE, place, by_the_year)
            not_monthly &= ~by_the_year
        draft.flag(WARNING if is_stated else ERROR, about_pay.NOT_MONTHLY, place, not_monthly)
        if matches(draft, place, f"(?!({units.BY_THE_MONTH}|{units.BY_ANOTHER_PERIOD})$).+").any():
            draft.doubt(place, about_pay.UNCLEAR_BASIS)
    for place in draft.places_of("status"):
        by_the_day = matches(draft, place, ".*(harian|daily|[kbtp]hl).*")
        draft.flag(ERROR, about_pay.NOT_MONTHLY, place, by_the_day & (draft.values_of("salary") < _LEAST_LIKELY_PAY))


def _unit_columns(draft: Draft, field: str, meaning: Meaning, entries: str) -> list[int]:
    """Known by their heading, or by what they hold."""

    def is_filled_with_them(place: int) -> bool:
        texts = {squeezed(as_text(cell)) for cell in draft.first_cells(place).distinct[:20]} - {""}
        return bool(texts) and all(re.fullmatch(entries, text) for text in texts)

    places = draft.candidates(field, meaning)
    if field not in draft.chosen:
        places += filter(is_filled_with_them, draft.headed(Meaning.UNKNOWN, Meaning.OTHER_PAY))
    places = [place for place in places if place not in draft.places_of(field)]
    for place in places:
        draft.use(field, place)
    return places


def matches(draft: Draft, place: int, pattern: str) -> Mask:
    return draft.table.cells(place).where(
        lambda cell: bool(re.fullmatch(pattern, squeezed(as_text(cell)) or as_text(cell).strip("-")))
    )


def sum_of(draft: Draft, places: list[int]) -> Floats:
    total = np.zeros(len(draft.table))
    for place in places:
        total += np.nan_to_num(scaled_amounts(draft, place))
    return total
