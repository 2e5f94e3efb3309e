"""From the cells of a staff list to checked members."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.errors import BadValue
from xlpension.inputs.census import amounts, people
from xlpension.inputs.census.account import ColumnRead, Totals, columns_read, control_totals
from xlpension.inputs.census.careers import Careers
from xlpension.inputs.census.causes import check_reasons
from xlpension.inputs.census.contract_terms import read_contract_terms
from xlpension.inputs.census.date_columns import DateColumns
from xlpension.inputs.census.findings import Finding, every_kind, summarised
from xlpension.inputs.census.grid.cells import Source
from xlpension.inputs.census.groupings import read_grouping
from xlpension.inputs.census.layout import find_layout
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.members.records import Records
from xlpension.inputs.census.options import CensusOptions
from xlpension.inputs.census.pay import Pay, read_pay, with_allowances
from xlpension.inputs.census.rows import RowKinds
from xlpension.inputs.census.samples import is_sample
from xlpension.inputs.census.scale_pay import pay_from_scale
from xlpension.inputs.census.sentences import about_leavers, about_list, about_pay
from xlpension.inputs.census.standing import read_standing
from xlpension.inputs.census.status_words import ACTIVE
from xlpension.inputs.census.unused import Valued, account_for_unused
from xlpension.inputs.census.words.meanings import PAY_MEANINGS, Meaning
from xlpension.inputs.dates import counting_from
from xlpension.language import tr
from xlpension.notices import ERROR, WARNING, Notice
from xlpension.progress import counted

_STAGES = 5


@dataclass(frozen=True)
class Census:
    """`members` are those who have not left and whose rows have no error. `is_sample` says that the list holds a
    template's made-up people, and nobody else."""

    name: str
    members: Records
    leavers: Records
    findings: list[Finding]
    columns: list[ColumnRead]
    totals: Totals
    fatal: bool
    ids_are_sound: bool
    is_sample: bool
    groups: tuple[str, ...]
    entities: tuple[str, ...]

    def __len__(self) -> int:
        return self.totals.valued

    @property
    def listed(self) -> int:
        return self.totals.listed

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == ERROR]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == WARNING]

    def notices(self, list_name: str) -> list[Notice]:
        """What to say beside a valuation of this list, which is called that in both languages."""
        excluded = [
            error._replace(level=WARNING, sentence=about_list.excluded(error.sentence)) for error in self.errors
        ]
        return summarised([*excluded, *self.warnings], list_name)

    def require_usable(self, exclude_errors: bool) -> None:
        if lines := self.refusal(exclude_errors):
            raise BadValue("\n".join(lines))

    def refusal(self, exclude_errors: bool) -> list[str]:
        """The lines that say why it cannot be valued, if it cannot. Its warnings come too, so that one visit to the
        file mends all."""
        errors, can_exclude = self.errors, not self.fatal and len(self) > 0
        if not errors or (can_exclude and exclude_errors):
            return []
        way_on = tr(", or set exclude_errors to yes") if can_exclude else ""
        lines = [
            tr(
                "{name} has {count:,} error(s); correct them{way_on}.", name=self.name, count=len(errors), way_on=way_on
            ),
            *every_kind(errors),
        ]
        return lines + [f"{tr(WARNING)}: {line}" for line in every_kind(self.warnings)]


def read_census(source: Source, options: CensusOptions, as_at: date | None) -> Census:
    """`as_at` is the valuation date. With none, ages are checked as at today."""
    # Neither of these changes how the list is read.
    what_matters = replace(options, lang="en", exclude_errors=False)

    def read() -> Census:
        with counting_from(source.day_zero), counted(tr("Checking"), _STAGES) as stage_done:
            return _read(source.name, find_layout(source, options, as_at), stage_done)

    return source.remembered((what_matters, as_at), read)


def _read(name: str, listing: Listing, stage_done: Callable[[], None]) -> Census:
    """Every field is read for every row. That tells which rows are members, and only then are those checked."""
    stage_done()
    dates = DateColumns(listing)
    who = people.read_identities(listing)
    stage_done()
    careers = Careers(listing, dates, who)
    birth, entry = careers.birth, careers.entry
    sex = people.read_sex(listing, who)
    pay = _pay(listing, dates, entry)
    figures = amounts.read_optional_figures(listing)
    stage_done()

    facts = np.zeros(len(birth), np.intp)
    for values in (birth, entry, sex, pay.salary, figures.pension):
        facts += ~np.isnan(values)
    labels = (who.ids != "").astype(int) + (who.names != "")
    rows = RowKinds(listing, ~np.isnan(birth) | ~np.isnan(entry), facts, labels)
    standing = read_standing(listing, dates, rows.members, entry, figures.pension)
    staying = rows.members & ~standing.left
    active = staying & (standing.status == ACTIVE)
    if not staying.any():
        listing.ask([], about_leavers.ALL_LEFT if rows.members.any() else about_list.NO_MEMBERS)

    ids_are_sound = people.check_ids(listing, who, birth, staying)
    stage_done()
    careers.check(staying, active)
    sex = people.completed_sex(listing, sex, staying)
    amounts.check_monthly(listing, "salary", pay.salary, active, _lack_of_pay(listing))
    amounts.check_monthly(listing, "pension", figures.pension, staying & ~active)
    amounts.check_optional_figures(listing, figures)
    amounts.check_title(listing)
    amounts.check_parts_of_pay(listing)
    amounts.check_currencies(listing, active)
    amounts.check_periods_of_pay(listing, active)
    amounts.check_daily_workers(listing, pay.salary)
    rows.check_captions(active)
    for use in listing.uses:
        if use.field in ("salary", "allowance", "pension", "dplk") and use.values is not None:
            rows.check_totals(use.place, use.values)
    terms = read_contract_terms(listing, dates, standing, entry)
    groups, entities = read_grouping(listing, "group"), read_grouping(listing, "entity")
    check_reasons(listing, active)
    account_for_unused(listing, dates, Valued(active, entry, pay.salary, standing.kind_known))
    listing.raise_flags(staying)
    listing.forget_cells()

    every_row = Records(
        id=who.ids,
        name=who.names,
        sex=sex,
        birth_date=birth,
        entry_date=entry,
        leaving_date=standing.leaving,
        status=standing.status,
        salary=pay.salary,
        allowance=pay.allowance,
        group=groups.places,
        entity=entities.places,
        on_contract=standing.on_contract,
        contract_start=terms.start,
        contract_end=terms.end,
        reason=standing.reason,
        left_on=standing.left_on,
        **vars(figures),
    )
    sound = staying & ~listing.faulty & (not listing.fatal)
    members = every_row.only(sound, listing.blanks)
    return Census(
        name=name,
        members=members,
        leavers=every_row.only(standing.left, listing.blanks),
        findings=sorted(listing.found, key=lambda finding: finding.row),
        columns=columns_read(listing, rows.members),
        totals=control_totals(members, int(rows.members.sum()), int(standing.left.sum())),
        fatal=listing.fatal,
        ids_are_sound=ids_are_sound,
        is_sample=is_sample(listing.grid),
        groups=groups.names,
        entities=entities.names,
    )


def _pay(listing: Listing, dates: DateColumns, entry: Floats) -> Pay:
    regulation = listing.options.regulation
    if regulation and not listing.candidates("salary", *PAY_MEANINGS):
        return with_allowances(listing, pay_from_scale(listing, dates, entry, regulation), is_basic=True)
    return read_pay(listing)


def _lack_of_pay(listing: Listing) -> str:
    if others := listing.headed(Meaning.NET_OR_OLD_PAY, Meaning.OTHER_PAY):
        return about_pay.no_monthly_pay(listing.label(*others))
    if listing.candidates("grade", Meaning.GRADE):
        return about_pay.NO_GRADE_SERVICE if listing.options.regulation else about_list.NO_PAY
    return ""
