"""Each member's monthly pay: which columns make it up."""

import re

import numpy as np

from xlpension.actuarial.arrays import Mask
from xlpension.inputs.census.options import FUND, STATUTORY
from xlpension.inputs.census.reading.amounts import scale_of, scaled_amounts, sum_of, use_amounts
from xlpension.inputs.census.reading.dates import DateColumns
from xlpension.inputs.census.reading.draft import Draft, distinct_columns
from xlpension.inputs.census.reading.scale_pay import read_pay_from_scale
from xlpension.inputs.census.sentences import about_pay
from xlpension.inputs.census.tables.cells import mostly
from xlpension.inputs.census.words.meanings import NO_PART_OF_THE_WAGE, PAY_MEANINGS, TOTALS_OF_PAY, Meaning
from xlpension.inputs.census.words.vocabulary import MONTHS, what_it_is_of, words_in
from xlpension.inputs.dates import date_of
from xlpension.notices import NOTE, WARNING

_A_DATE = re.compile(rf"\b(20\d\d|{'|'.join(MONTHS.split())})\b")


def read_pay(draft: Draft, dates: DateColumns) -> bool:
    """The statutory wage is basic pay plus fixed allowances. A fund's rules may count basic pay alone. So if it is not
    known what the list is for, the allowances are kept apart, and that is what this returns."""
    if draft.options.regulation and not draft.candidates("salary", *PAY_MEANINGS):
        read_pay_from_scale(draft, dates, draft.options.regulation)
        is_basic = True
    elif "salary" in draft.chosen:
        is_basic = _read_chosen_pay(draft, draft.chosen["salary"])
    else:
        is_basic = _read_found_pay(draft)
    are_apart = _read_allowances(draft, is_basic)
    answered = [place for place in draft.chosen.get("allowance", []) if place not in draft.table.chosen.in_the_text]
    _ask_about_units(draft, answered)
    _doubt_answered_allowances(draft, answered)
    return are_apart


def _read_found_pay(draft: Draft) -> bool:
    """Whether fixed allowances come on top of it."""
    main = _main_column(draft)
    if main is None:
        _read_pay_rate(draft)
        return False
    use_amounts(draft, "salary", [main])
    _check_the_year(draft, main)
    _use_totals(draft, main)
    return _lacks_allowances(draft, main)


def _read_pay_rate(draft: Draft) -> None:
    """A rate needs the column that gives its period."""
    rates, periods = draft.headed(Meaning.PAY_RATE), draft.titled("pay_basis", "paidper")
    if len(rates) == len(periods) == 1:
        use_amounts(draft, "salary", rates)


def _read_chosen_pay(draft: Draft, places: list[int]) -> bool:
    """A text such as salary=F+G gives the whole of pay. A row says only what its own column is."""
    use_amounts(draft, "salary", places)
    if not places or draft.table.chosen.in_the_text.intersection(places):
        for place in places:
            if draft.meaning(place) in NO_PART_OF_THE_WAGE or words_in(draft.title(place)).has("shorter"):
                draft.remark(WARNING, about_pay.CHOSEN_NO_PAY, place)
        return False
    if (np.sum([draft.amounts(place) > 0 for place in places], axis=0) > 1).any():
        draft.ask(places, about_pay.several_salaries(draft.table.label(*places)))
    _check_the_year(draft, places[0])
    _use_totals(draft, places[0])
    return all(draft.meaning(place) is Meaning.BASIC_PAY for place in places)


def _use_totals(draft: Draft, basic: int) -> None:
    for total in draft.headed(*TOTALS_OF_PAY):
        is_explained = _parts_of(draft, total, basic) or _agree(draft, total, [basic]).all()
        if total in draft.free_places() and total not in draft.asked and is_explained:
            draft.use("check", total)


def _read_allowances(draft: Draft, is_basic: bool) -> bool:
    purpose, chosen = draft.options.purpose, draft.chosen.get("allowance", [])
    are_looked_for = is_basic and purpose != FUND and "allowance" not in draft.table.chosen.exact
    found = _fixed_allowances(draft) if are_looked_for else []
    use_amounts(draft, "allowance", [*chosen, *found])
    are_apart = bool(found) and purpose is None and not chosen
    for place in found:
        if are_apart:
            draft.doubt(place, about_pay.ALLOWANCE_APART)
        else:
            draft.remark(NOTE, about_pay.ALLOWANCE_ADDED, place)
    return are_apart


def _ask_about_units(draft: Draft, answered: list[int]) -> None:
    """A unit that is written on basic pay alone may or may not be meant for the allowances too."""
    basic, *others = draft.places_of("salary", "allowance") or [0]
    for place in others:
        title = draft.title(place)
        says_its_own = words_in(title).has("month") or re.search(r"\b(rp|idr)\b", title.lower()) or place in answered
        if scale_of(draft, basic) != 1 and scale_of(draft, place) == 1 and not says_its_own:
            draft.ask([place], about_pay.unit_not_stated(draft.table.label(basic)))


def _doubt_answered_allowances(draft: Draft, answered: list[int]) -> None:
    """An answer may be last year's, and the columns beside it new."""
    names = {place: _A_DATE.sub("", draft.title(place).lower()).split() for place in draft.places_of("allowance")}
    for place in answered:
        alike = [other for other in names if names[other] == names[place] and draft.title(other) != draft.title(place)]
        if alike and place not in draft.asked:
            draft.ask([*alike, place], about_pay.answered_at_two_dates(draft.table.label(*sorted([*alike, place]))))
    for wage in draft.places_of("salary") if answered else ():
        if draft.meaning(wage) in (Meaning.WAGE, Meaning.FULL_WAGE, Meaning.TOTAL_PAY):
            draft.doubt(wage, about_pay.wage_with_answered_allowance(draft.table.label(*answered)))


def _agree(draft: Draft, total: int, parts: list[int]) -> Mask:
    """Row by row, but for rounding."""
    return np.isclose(np.nan_to_num(scaled_amounts(draft, total)), sum_of(draft, parts), rtol=1e-4, atol=len(parts))


def _is_sum(draft: Draft, total: int, parts: list[int]) -> bool:
    return bool(parts) and mostly(_agree(draft, total, parts), scaled_amounts(draft, total) > 0)


def _filled(draft: Draft, *meanings: Meaning) -> list[int]:
    named = draft.chosen.get("allowance", []) if Meaning.FIXED_ALLOWANCE in meanings else []
    return [place for place in [*named, *draft.headed(*meanings)] if (draft.amounts(place) > 0).any()]


def _fixed_allowances(draft: Draft) -> list[int]:
    """A total of them takes the place of its parts. Two of the same name are one allowance at two dates."""
    fixed = [place for place in draft.headed(Meaning.FIXED_ALLOWANCE) if not draft.table.cells(place).blank.all()]
    kinds = {place: what_it_is_of(draft.title(place)) for place in fixed}
    if len(set(kinds.values())) < len(fixed):
        draft.ask(fixed, about_pay.which_allowances(draft.table.label(*fixed)))
        return fixed[:1]
    for total in fixed:
        says_total = "total" in kinds[total]
        others = [place for place in fixed if place != total]
        parts = others or _filled(draft, Meaning.ALLOWANCE)
        may_be_a_total = says_total or (kinds[total] == {"allowance", "fixed"} and len(parts) > 1)
        if may_be_a_total and _is_sum(draft, total, parts):
            for part in parts:
                draft.use("check", part)
            return [total]
        if says_total and others:
            draft.ask([*others, total], about_pay.unlike_its_parts("allowance", draft.table.label(*others)))
            return [total]
    return fixed


def _main_column(draft: Draft) -> int | None:
    places, purpose = draft.headed(*PAY_MEANINGS), draft.options.purpose
    if len(places) > 1:
        places = distinct_columns(places, lambda place: scaled_amounts(draft, place)) or places[:1]
    pensionable = [place for place in places if draft.meaning(place) is Meaning.PENSIONABLE_PAY]
    if purpose == FUND:
        places = pensionable or places
    elif purpose == STATUTORY:
        places = [place for place in places if place not in pensionable] or places
    if len(places) > 1:
        return _one_of_several(draft, places)
    for place in places:
        _check_a_lone_column(draft, place)
    return places[0] if places else None


def _one_of_several(draft: Draft, places: list[int]) -> int:
    """Basic pay, if each of the others is only a sum of columns whose kind is known."""
    basic, *others = sorted(places, key=lambda place: PAY_MEANINGS.index(draft.meaning(place)))
    fixed, unsure = _filled(draft, Meaning.FIXED_ALLOWANCE), _filled(draft, Meaning.ALLOWANCE)
    is_statutory = draft.options.purpose == STATUTORY
    full_wages = [place for place in others if draft.meaning(place) is Meaning.FULL_WAGE]
    if is_statutory and len(full_wages) == 1 and not fixed:
        return full_wages[0]
    for total in others:
        parts = _parts_of(draft, total, basic)
        # With no column of fixed allowances, a total that includes other allowances may well be the wage.
        if parts is None or (not fixed and set(parts) & set(unsure)):
            choices = _choices_of_pay(draft, basic, others, total)
            draft.ask(places, about_pay.which_pay(draft.table.label(*places), choices))
            break
        draft.use("check", total)
        draft.flag(WARNING, about_pay.not_the_sum(draft.table.label(*parts)), total, ~_agree(draft, total, parts))
    return basic


def _choices_of_pay(draft: Draft, basic: int, others: list[int], unexplained: int) -> list[str]:
    """What the user might write after salary=."""
    fixed, unsure = _filled(draft, Meaning.FIXED_ALLOWANCE), _filled(draft, Meaning.ALLOWANCE)
    # Beside two basic pays, it is unknown whose each allowance is.
    if fixed and draft.meaning(unexplained) is draft.meaning(basic):
        return ["LETTER+LETTER"]
    choices = ["+".join(map(draft.table.letter, [basic, *(fixed or unsure[:1])])), *map(draft.table.letter, others)]
    must_add_allowances = fixed and draft.options.purpose == STATUTORY
    if not must_add_allowances:
        choices.insert(0, draft.table.letter(basic))
    return list(dict.fromkeys(choices))


def _parts_of(draft: Draft, total: int, basic: int) -> list[int] | None:
    """Basic pay and the kinds of allowance that add up to that total, if any do."""
    kinds = (Meaning.FIXED_ALLOWANCE, Meaning.ALLOWANCE, Meaning.VARIABLE_PAY)
    fixed, unsure, variable = (_filled(draft, kind) for kind in kinds)
    for more in (fixed, fixed + variable, fixed + unsure, fixed + unsure + variable):
        if more and _is_sum(draft, total, [basic, *more]):
            return [basic, *more]
    return None


def _check_a_lone_column(draft: Draft, place: int) -> None:
    meaning, words = draft.meaning(place), words_in(draft.title(place))
    if meaning is Meaning.PENSIONABLE_PAY and draft.options.purpose == STATUTORY:
        draft.doubt(place, about_pay.PENSIONABLE_AS_WAGE)
    # Total Upah is the law's own term.
    may_vary = not words.has("wage") or words.has("gross") or _filled(draft, Meaning.VARIABLE_PAY, Meaning.DEDUCTION)
    if meaning is Meaning.TOTAL_PAY and may_vary:
        draft.doubt(place, about_pay.GROSS_AS_WAGE)


def _check_the_year(draft: Draft, place: int) -> None:
    years = [int(year) for year in re.findall(r"\b20\d\d\b", draft.title(place))]
    if years and draft.dated and date_of(draft.today).year not in years:
        draft.remark(WARNING, about_pay.ANOTHER_YEARS_PAY, place)


def _lacks_allowances(draft: Draft, place: int) -> bool:
    """Whether the fixed allowances beside that column come on top of it."""
    meaning = draft.meaning(place)
    fixed = [each for each in _filled(draft, Meaning.FIXED_ALLOWANCE) if each not in draft.chosen.get("allowance", [])]
    if meaning not in (Meaning.PAY, Meaning.WAGE) or not fixed:
        return meaning in (Meaning.BASIC_PAY, Meaning.PAY, Meaning.WAGE)
    totals = draft.headed(*TOTALS_OF_PAY)
    if draft.options.purpose == FUND or any(_parts_of(draft, total, place) for total in totals):
        return True
    both = "+".join(map(draft.table.letter, [place, *fixed]))
    if meaning is Meaning.WAGE:
        draft.ask(
            [*fixed, place], about_pay.wage_with_allowance(draft.table.label(*fixed), draft.table.letter(place), both)
        )
        return False
    for allowance in fixed:
        draft.doubt(allowance, about_pay.taken_as_basic(draft.table.label(place), draft.table.letter(place)))
    return True
