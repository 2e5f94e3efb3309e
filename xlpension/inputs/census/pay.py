"""Each member's monthly pay: which columns make it up."""

import re
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.amounts import read_amounts, scaled_amounts, sum_of
from xlpension.inputs.census.choosing import distinct_columns, mostly
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.options import FUND, STATUTORY
from xlpension.inputs.census.sentences import about_pay
from xlpension.inputs.census.words.meanings import PAY_MEANINGS, Meaning
from xlpension.inputs.census.words.vocabulary import what_it_is_of, words_in
from xlpension.inputs.dates import date_of
from xlpension.notices import NOTE, WARNING

_NO_MONTHLY_PAY = (Meaning.NET_OR_OLD_PAY, Meaning.VARIABLE_PAY, Meaning.DEDUCTION)


class Pay(NamedTuple):
    """`allowance` holds the fixed allowances that are not in `salary`, as it is not known what the list is for."""

    salary: Floats
    allowance: Floats


def read_pay(listing: Listing) -> Pay:
    """The statutory wage is basic pay plus fixed allowances. A fund's rules may count basic pay alone."""
    if "salary" in listing.chosen:
        salary, main = read_amounts(listing, "salary", listing.chosen["salary"]), None
        for place in listing.chosen["salary"]:
            if listing.meaning(place) in _NO_MONTHLY_PAY or words_in(listing.title(place)).has("shorter"):
                listing.of_list(WARNING, place, about_pay.CHOSEN_NO_PAY)
    else:
        main = _main_column(listing)
        salary = read_amounts(listing, "salary", [] if main is None else [main])
    for total in listing.headed(Meaning.SUM):
        if main is not None and _parts_of(listing, total, main):
            listing.use("check", total)
    return with_allowances(listing, salary, main is not None and _lacks_allowances(listing, main))


def with_allowances(listing: Listing, salary: Floats, is_basic: bool) -> Pay:
    purpose = listing.options.purpose
    if chosen := listing.chosen.get("allowance"):
        return Pay(salary + read_amounts(listing, "allowance", chosen), listing.blanks)
    fixed = _fixed_allowances(listing) if is_basic and "allowance" not in listing.chosen else []
    if not fixed or purpose == FUND:
        return Pay(salary, listing.blanks)
    allowance = read_amounts(listing, "allowance", fixed)
    if purpose == STATUTORY:
        for place in fixed:
            listing.of_list(NOTE, place, about_pay.ALLOWANCE_ADDED)
        return Pay(salary + allowance, listing.blanks)
    for place in fixed:
        listing.of_list(WARNING, place, about_pay.ALLOWANCE_APART)
    return Pay(salary, allowance)


def _agree(listing: Listing, total: int, parts: list[int]) -> Mask:
    """Row by row, but for rounding."""
    return np.isclose(np.nan_to_num(scaled_amounts(listing, total)), sum_of(listing, parts), rtol=1e-4, atol=len(parts))


def _is_sum(listing: Listing, total: int, parts: list[int]) -> bool:
    return bool(parts) and mostly(_agree(listing, total, parts), scaled_amounts(listing, total) > 0)


def _filled(listing: Listing, *meanings: Meaning) -> list[int]:
    return [place for place in listing.headed(*meanings) if (listing.amounts(place) > 0).any()]


def _fixed_allowances(listing: Listing) -> list[int]:
    """A total of them takes the place of its parts. Two of the same name are one allowance at two dates."""
    fixed = [place for place in listing.headed(Meaning.FIXED_ALLOWANCE) if not listing.cells(place).blank.all()]
    kinds = {place: what_it_is_of(listing.title(place)) for place in fixed}
    if len(set(kinds.values())) < len(fixed):
        listing.ask(fixed, about_pay.which_allowances(listing.label(*fixed)))
        return fixed[:1]
    for total in fixed:
        says_total = "total" in kinds[total]
        others = [place for place in fixed if place != total]
        parts = others or _filled(listing, Meaning.ALLOWANCE)
        may_be_a_total = says_total or (kinds[total] == {"allowance", "fixed"} and len(parts) > 1)
        if may_be_a_total and _is_sum(listing, total, parts):
            for part in parts:
                listing.use("check", part)
            return [total]
        if says_total and others:
            listing.ask([*others, total], about_pay.unlike_its_parts("allowance", listing.label(*others)))
            return [total]
    return fixed


def _main_column(listing: Listing) -> int | None:
    places, purpose = listing.headed(*PAY_MEANINGS), listing.options.purpose
    if len(places) > 1:
        places = distinct_columns(places, lambda place: scaled_amounts(listing, place)) or places[:1]
    pensionable = [place for place in places if listing.meaning(place) is Meaning.PENSIONABLE_PAY]
    if purpose == FUND:
        places = pensionable or places
    elif purpose == STATUTORY:
        places = [place for place in places if place not in pensionable] or places
    if len(places) > 1:
        return _one_of_several(listing, places)
    for place in places:
        _check_a_lone_column(listing, place)
    return places[0] if places else None


def _one_of_several(listing: Listing, places: list[int]) -> int:
    """Basic pay, if each of the others is only a sum of columns whose kind is known."""
    basic, *others = sorted(places, key=lambda place: PAY_MEANINGS.index(listing.meaning(place)))
    fixed, unsure = _filled(listing, Meaning.FIXED_ALLOWANCE), _filled(listing, Meaning.ALLOWANCE)
    is_statutory = listing.options.purpose == STATUTORY
    full_wages = [place for place in others if listing.meaning(place) is Meaning.FULL_WAGE]
    if is_statutory and len(full_wages) == 1 and not fixed:
        return full_wages[0]
    for total in others:
        parts = _parts_of(listing, total, basic)
        # With no column of fixed allowances, a total that includes other allowances may well be the wage.
        if parts is None or (not fixed and set(parts) & set(unsure)):
            choices = _choices_of_pay(listing, basic, others, total)
            listing.ask(places, about_pay.which_pay(listing.label(*places), choices))
            break
        listing.use("check", total)
        listing.flag(WARNING, ~_agree(listing, total, parts), total, about_pay.not_the_sum(listing.label(*parts)))
    return basic


def _choices_of_pay(listing: Listing, basic: int, others: list[int], unexplained: int) -> list[str]:
    """What the user might write after salary=."""
    fixed, unsure = _filled(listing, Meaning.FIXED_ALLOWANCE), _filled(listing, Meaning.ALLOWANCE)
    # Beside two basic pays, it is unknown whose each allowance is.
    if fixed and listing.meaning(unexplained) is listing.meaning(basic):
        return ["LETTER+LETTER"]
    choices = ["+".join(map(listing.letter, [basic, *(fixed or unsure[:1])])), *map(listing.letter, others)]
    must_add_allowances = fixed and listing.options.purpose == STATUTORY
    if not must_add_allowances:
        choices.insert(0, listing.letter(basic))
    return list(dict.fromkeys(choices))


def _parts_of(listing: Listing, total: int, basic: int) -> list[int] | None:
    """Basic pay and the kinds of allowance that add up to that total, if any do."""
    kinds = (Meaning.FIXED_ALLOWANCE, Meaning.ALLOWANCE, Meaning.VARIABLE_PAY)
    fixed, unsure, variable = (_filled(listing, kind) for kind in kinds)
    for more in (fixed, fixed + variable, fixed + unsure, fixed + unsure + variable):
        if more and _is_sum(listing, total, [basic, *more]):
            return [basic, *more]
    return None


def _check_a_lone_column(listing: Listing, place: int) -> None:
    meaning, words = listing.meaning(place), words_in(listing.title(place))
    if meaning is Meaning.PENSIONABLE_PAY and listing.options.purpose == STATUTORY:
        listing.of_list(WARNING, place, about_pay.PENSIONABLE_AS_WAGE)
    # Total Upah is the law's own term.
    may_vary = not words.has("wage") or words.has("gross") or _filled(listing, Meaning.VARIABLE_PAY, Meaning.DEDUCTION)
    if meaning is Meaning.TOTAL_PAY and may_vary:
        listing.of_list(WARNING, place, about_pay.GROSS_AS_WAGE)
    years = [int(year) for year in re.findall(r"\b20\d\d\b", listing.title(place))]
    if years and listing.is_dated and date_of(listing.today).year not in years:
        listing.of_list(WARNING, place, about_pay.ANOTHER_YEARS_PAY)


def _lacks_allowances(listing: Listing, place: int) -> bool:
    """Whether the fixed allowances beside that column come on top of it."""
    meaning, fixed = listing.meaning(place), _filled(listing, Meaning.FIXED_ALLOWANCE)
    if meaning not in (Meaning.PAY, Meaning.WAGE) or not fixed:
        return meaning in (Meaning.BASIC_PAY, Meaning.PAY, Meaning.WAGE)
    totals = listing.headed(Meaning.SUM, Meaning.TOTAL_PAY, Meaning.FULL_WAGE)
    if listing.options.purpose == FUND or any(_parts_of(listing, total, place) for total in totals):
        return True
    both = "+".join(map(listing.letter, [place, *fixed]))
    if meaning is Meaning.WAGE:
        listing.ask([*fixed, place], about_pay.wage_with_allowance(listing.label(*fixed), listing.letter(place), both))
        return False
    listing.of_list(WARNING, place, about_pay.taken_as_basic(listing.label(*fixed), listing.letter(place)))
    return True
