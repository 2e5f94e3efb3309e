"""Checking a staff list, before or beside its valuation."""

from dataclasses import replace
from typing import Annotated

from xlpension.catalogue.kinds import choice
from xlpension.catalogue.plan_kinds import ColumnUses, PlanOfAList, StaffList, ValueMeanings, with_answers
from xlpension.catalogue.reading_tables import READINGS, findings_table, reading_table
from xlpension.catalogue.registry import function
from xlpension.catalogue.released_plans import as_meant, is_format_1, range_notices
from xlpension.catalogue.results import Columns
from xlpension.inputs.census.findings import Finding
from xlpension.inputs.census.grid.cells import Source
from xlpension.inputs.census.options import FUND, STATUTORY, CensusCheck, Purpose
from xlpension.inputs.census.reader import read_census
from xlpension.inputs.given_settings import GivenSettings, read_settings, require_known
from xlpension.language import language
from xlpension.notices import WARNING, Notice
from xlpension.valuation import sample
from xlpension.valuation.fund.settings import FUND_SETTINGS
from xlpension.valuation.psak219.given_plan import STATUTORY_SETTINGS, read_outline
from xlpension.valuation.psak219.notices import period_notices

_OLD_COMPARATIVES = Notice(
    WARNING,
    "Hapus nama dan angka pembanding contoh: laporan mengabaikannya, tetapi buku kerja ini menampilkannya. | "
    "Clear the sample's name and comparatives: a report leaves them out, but this workbook still shows them.",
)


@function
def check_census(
    census: StaffList,
    plan: PlanOfAList = None,
    result: Annotated[str, choice(READINGS, "The table; default findings.")] = "findings",
    columns: ColumnUses = None,
    statuses: ValueMeanings = None,
) -> Columns:
    """Everything found in a staff list, errors first: level, sheet, row, column, value, the finding and the member.
    Or how each column was read, the control totals, or the proposed reading, with what is unconfirmed first.

    For a range, rows and columns count from its first cell, unless the setting first_cell says where that is.

    Examples:
        =INDEX(CHECK_CENSUS({"NIK","JK","Tgl Lahir","TMT","Gaji";"A1","L","31/02/1980","01/03/2005",5000000}), 2, 4)
            -> "C (Tgl Lahir)"
    """
    plan = plan or {}
    given = with_answers(as_meant(plan), columns, statuses)
    require_known(given, FUND_SETTINGS | STATUTORY_SETTINGS)
    check = read_settings(CensusCheck, given)
    options = replace(check.reading, purpose=check.reading.purpose or _purpose_of(given))
    read = read_census(census, options, check.valuation_date, check.vesting)
    if result == "findings" and is_format_1(plan):
        notices = [Finding(level, "", 0, "", "", sentence) for level, sentence in _for_format_1(census, given)]
        return findings_table([*notices, *read.findings], options.lang or language())
    return reading_table(read, result, options.lang or language())


def _purpose_of(given: GivenSettings) -> Purpose | None:
    if "regime" in given:
        return STATUTORY
    only_a_funds = FUND_SETTINGS.keys() - STATUTORY_SETTINGS.keys()
    return FUND if given.keys() & only_a_funds else None


def _for_format_1(census: Source, given: GivenSettings) -> list[Notice]:
    """Such a workbook has no other place for what its valuation must say."""
    notices = list(range_notices(census))
    if _purpose_of(given) == FUND:
        return notices + sample.counted_as_blank(sample.left_in_a_fund(census, given))
    plan = read_outline(given)
    notices += sample.counted_as_blank(sample.left_in_a_year(census, None, plan))
    if plan.year.prior != "none" and plan.prior_date and plan.valuation_date:
        notices += period_notices(plan.prior_date, plan.valuation_date, plan.year.period_months)
    notices += sample.change_of_law(census, plan)
    if plan.year.prior != "none" and not sample.holds_the_sample(census):
        notices.append(_OLD_COMPARATIVES)
    return notices
