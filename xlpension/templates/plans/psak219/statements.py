"""The accounts that follow from the movement: the disclosures with their comparatives, and the journal."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from xlpension.description.blocks import RUPIAH, TEXT, WHOLE, Column, Sheet, Table
from xlpension.description.code_words import CODE_WORDS
from xlpension.templates.common import formulas, labels_column
from xlpension.templates.plans import list_checks
from xlpension.templates.plans.psak219 import inputs
from xlpension.templates.plans.psak219.inputs import ASSET_FLOWS, COMPARATIVES, DIFFERENCES, MOVEMENT, OBLIGATION_FLOWS
from xlpension.templates.plans.staff_lists import SIGNED
from xlpension.valuation.psak219.lines import LINES

_EXPENSE = "{service_cost}+{past_service_cost}+{interest}-{interest_income}"
_REMEASURED = "{demographic}+{financial}+{experience}+{opening_difference}+{interest_on_difference}-{asset_return}"
_PAID = "{contributions}-{benefits_paid}+{paid_from_assets}"
_NET = "{closing}-{closing_assets}"
HEADLINE = {
    "dbo": ("Nilai kini kewajiban | Defined benefit obligation", "{closing}"),
    "net_liability": ("Liabilitas neto | Net liability", _NET),
    "expense": ("Beban dalam laba rugi | Expense in profit or loss", _EXPENSE),
    "remeasurement": ("Rugi (laba) dalam PKL | Loss (gain) in OCI", _REMEASURED),
}
NOW = {line: f"moved[amount:{line}]" for line in LINES}
_LAST = {line: f"compared[amount:{line}]" for line in inputs.COMPARED}
_LAST |= dict.fromkeys(DIFFERENCES, "0") | {"closing": NOW["opening"], "closing_assets": NOW["opening_assets"]}
_LAST["opening"] = f"({'-'.join(_LAST[line] for line in ('closing', *OBLIGATION_FLOWS))})"
_LAST["opening_assets"] = f"({'-'.join(_LAST[line] for line in ('closing_assets', *ASSET_FLOWS))})"
HAS_ASSETS = "OR({})".format(
    ", ".join(f"{year[line]}<>0" for year in (NOW, _LAST) for line in ("closing_assets", *ASSET_FLOWS))
)


def comparatives() -> Table:
    """Beside a real list, a comparative that is still the sample's counts as blank."""
    is_real = f'IFERROR(AND(ignore_sample="yes", {list_checks.total("is_sample")}=0), FALSE)'

    def is_given(line: str) -> str:
        typed = f'last_{line}<>""'
        return (
            f"IF(AND({is_real}, last_{line}={COMPARATIVES[line]}), FALSE, {typed})" if line in COMPARATIVES else typed
        )

    columns = [
        Column("line", "line", list(inputs.COMPARED), TEXT),
        Column("given", "given", formulas(*(f"IF({is_given(line)}, 1, 0)" for line in inputs.COMPARED)), WHOLE),
        Column("amount", "amount", formulas(*(f"IF([given]=1, last_{line}, 0)" for line in inputs.COMPARED)), RUPIAH),
    ]
    return Table("compared", "compared", columns, keys=inputs.COMPARED)


def two_years(
    name: str,
    title: str,
    rows: Sequence[str],
    now: Sequence[str],
    last: Sequence[str],
    shape: str | Sequence[str] = SIGNED,
) -> Table:
    columns = [
        labels_column("Uraian | Item", rows),
        Column("now", "Tahun ini | This year", formulas(*now), shape, words=CODE_WORDS),
        Column("last", "Tahun lalu | Last year", formulas(*last), shape, words=CODE_WORDS),
    ]
    return Table(name, title, columns)


def _statement(name: str, title: str, rows: Mapping[str, str], when: str = "TRUE") -> Table:
    """Last year's closing balances are known without its comparatives; its movements are not."""

    def last(formula: str) -> str:
        balances = not formula.replace("{closing}", "").replace("{closing_assets}", "").strip("-")
        known = "has_prior" if balances else "AND(has_prior, SUM(compared[given])>0)"
        return f'IF({known}, 0+{formula.format(**_LAST)}, "–")'

    table = two_years(
        name, title, list(rows), [row.format(**NOW) for row in rows.values()], list(map(last, rows.values()))
    )
    rare = [place for place, formula in enumerate(rows.values()) if formula.strip("{}") in DIFFERENCES]
    return replace(table, closes=True, rare=rare, when=when)


def disclosures_sheet() -> Sheet:
    def lines(*names: str) -> dict[str, str]:
        return {MOVEMENT[name]: f"{{{name}}}" for name in names}

    expense = lines("service_cost", "past_service_cost") | {"Bunga neto | Net interest": "{interest}-{interest_income}"}
    remeasured = lines("demographic", "financial", "experience", *DIFFERENCES) | {
        MOVEMENT["asset_return"]: "-{asset_return}"
    }
    position = {HEADLINE["dbo"][0]: "{closing}", "Aset program | Plan assets": "-{closing_assets}"}
    net = {
        "Liabilitas neto awal | Opening net liability": "{opening}-{opening_assets}",
        HEADLINE["expense"][0]: _EXPENSE,
        HEADLINE["remeasurement"][0]: _REMEASURED,
        "Dibayar perusahaan | Paid by the company": f"-({_PAID})",
    }

    def totalled(rows: dict[str, str], key: str) -> dict[str, str]:
        return rows | dict([HEADLINE[key]])

    return Sheet(
        "Pengungkapan | Disclosures",
        "Pengungkapan | Disclosures",
        "Dalam rupiah. Angka dalam kurung mengurangi jumlahnya. | In rupiah. A figure in brackets reduces its total.",
        [
            _statement(
                "obligation",
                "Mutasi kewajiban | Movement of the obligation",
                lines("opening", *OBLIGATION_FLOWS, *DIFFERENCES, "closing"),
            ),
            _statement("profit", "Laba rugi | Profit or loss", totalled(expense, "expense")),
            _statement(
                "other",
                "Penghasilan komprehensif lain | Other comprehensive income",
                totalled(remeasured, "remeasurement"),
            ),
            _statement("position", "Posisi keuangan | Financial position", totalled(position, "net_liability")),
            _statement("net", "Mutasi liabilitas neto | Movement of the net liability", totalled(net, "net_liability")),
            _statement(
                "fund",
                "Mutasi aset program | Movement of plan assets",
                lines("opening_assets", *ASSET_FLOWS, "closing_assets"),
                when=HAS_ASSETS,
            ),
        ],
        column_width=18,
    )


def journal_sheet() -> Sheet:
    liability = "Liabilitas imbalan kerja | Employee benefit liability"
    entries = [
        ("Beban imbalan kerja | Employee benefit expense", liability, "expense"),
        ("Penghasilan komprehensif lain | Other comprehensive income", liability, "remeasurement"),
        (liability, "Kas | Cash", f"({_PAID.format(**NOW)})"),
    ]
    amounts = [signed for _, _, amount in entries for signed in (amount, f"-{amount}")]
    columns = [
        labels_column("Akun | Account", [account for entry in entries for account in entry[:2]]),
        Column(
            "debit", "Debit", formulas(*(f'IF({amount}>0, {amount}, "")' for amount in amounts)), RUPIAH, total=True
        ),
        Column(
            "credit",
            "Kredit | Credit",
            formulas(*(f'IF({amount}<0, 0-({amount}), "")' for amount in amounts)),
            RUPIAH,
            total=True,
        ),
    ]
    return Sheet(
        "Jurnal | Journal",
        "Jurnal | Journal entries",
        "Dalam rupiah, sebelum pajak tangguhan. | In rupiah, before deferred tax.",
        [Table("journal", "Tahun ini | This year", columns, rare=range(2, len(amounts)))],
        runs_on="Pengungkapan",
    )
