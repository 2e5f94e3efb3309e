"""The sheets on which a staff list's owner checks it: the findings, and how the list was read."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from xlpension.catalogue import reading_tables
from xlpension.description.blocks import (
    COUNT,
    PLAIN,
    RUPIAH,
    TEXT,
    WHOLE,
    Beside,
    Choices,
    Column,
    Fields,
    Input,
    InputTable,
    Only,
    Result,
    Sheet,
    Table,
)
from xlpension.description.values import Values
from xlpension.inputs.census.account import Proposal
from xlpension.inputs.census.answers import COLUMNS_HEADING, STATUSES_HEADING, read_columns, read_statuses
from xlpension.inputs.census.options import CensusOptions
from xlpension.inputs.choice_words import COLUMN_USES, VALUE_MEANINGS
from xlpension.inputs.settings import every_setting
from xlpension.templates.common import labels_column, picked, returned
from xlpension.templates.plans.staff_lists import ANSWERS, WORDS, setting_cell

TOTALS = {
    "listed": "Baris dalam daftar | Rows listed",
    "errors": "Dikeluarkan karena galat | Excluded for errors",
    "left": "Sudah keluar | Left by the valuation date",
    "valued": "Dinilai | Valued",
    "men": "Laki-laki | Men",
    "women": "Perempuan | Women",
    "monthly_pay": "Gaji sebulan yang dinilai | Monthly pay valued",
    "monthly_pensions": "Pensiun sebulan yang dinilai | Monthly pensions valued",
}
_FIELDS = COLUMN_USES | {"unused": "(tidak dipakai) | (not used)", "check": "(pencocokan) | (a check)"}
_ROWS_TO_ANSWER, _OPEN_ROWS_SHOWN, _PROPOSALS = 40, 10, 80


def checked(result: str) -> str:
    return f'CHECK_CENSUS(census, plan[], "{result}", {ANSWERS})'


def totals_table(name: str, source: str) -> Table:
    """For the sheet of workings."""
    return returned(name, source, ["item", "value"], reading_tables.TOTALS)


def total(item: str) -> str:
    return f"totals[value:{item}]"


def findings(name: str, title: str, source: str) -> Table:
    columns = [
        Column("level", "Tingkat | Level", "", TEXT, words=WORDS),
        Column("sheet", "Lembar | Sheet", "", TEXT),
        Column("row", "Baris | Row", "", WHOLE),
        Column("column", "Kolom | Column", "", TEXT, width=20),
        Column("value", "Isi | Value", "", TEXT, width=20),
        Column("finding", "Temuan | Finding", "", TEXT, width=115, wraps=True),
        Column("member", "Peserta | Member", "", TEXT, width=24),
    ]
    return Table(name, title, columns, 60, source=source)


def checks_sheet(*more: Table) -> Sheet:
    return Sheet(
        "Pemeriksaan | Data checks",
        "Pemeriksaan data | Data checks",
        "Baris yang bergalat tidak dinilai. | A row with an error is not valued.",
        [findings("checked", "Temuan | Findings", checked("findings")), *more],
        column_width=10,
        hint="Ia menghentikan valuasi, kecuali dikeluarkan. Tabel kosong berarti tidak ada temuan. | "
        "It stops the valuation, unless it is excluded. An empty table means no findings.",
    )


def columns_read(name: str, title: str, source: str) -> Table:
    columns = [
        Column("field", "Dipakai sebagai | Field", "", TEXT, width=38, words=_FIELDS),
        Column("column", "Kolom | Column", "", TEXT, width=28),
        Column("heading", "Judul | Heading", "", TEXT, width=22),
        Column("first_value", "Isi pertama | First value", "", TEXT, width=34),
        Column("read_as", "Dibaca sebagai | Read as", "", RUPIAH),
        Column("total", "Jumlah semua baris | Total, all rows", "", RUPIAH),
    ]
    return Table(name, title, columns, 30, source=source)


def proposals_table() -> Table:
    """For the sheet of workings. The drop-down lists offer its items."""
    return returned("proposed", checked("reading"), Proposal._fields, _PROPOSALS)


def _control(name: str, shape: str) -> Input:
    return setting_cell(every_setting(CensusOptions)[name], shape=shape).added_in(3, older_workbooks_take=None)


CONTROLS = [_control("control_count", COUNT), _control("control_pay", RUPIAH)]


def _verdicts() -> list[Result]:
    if_not = f"IF({total('agreed')}=0, {{TIDAK | NO}}, {{belum | not yet}})"
    agreed = f"IF({total('agreed')}=1, {{ya | yes}}, {if_not})"
    return [
        Result("head_count_listed", "Orang aktif dalam daftar | Active people in the list", total("head_count"), COUNT),
        Result("wage_bill_listed", "Upah sebulan dalam daftar | Monthly wages in the list", total("wage_bill"), RUPIAH),
        Result("agreed_to_payroll", "Cocok | Agreed", agreed, PLAIN),
        Result("unconfirmed", "Yang belum dikonfirmasi | Items unconfirmed", total("unconfirmed"), COUNT),
    ]


def agreement(values: Values) -> str:
    """For a report."""
    agreed = values.scalar(total("agreed"))
    if not isinstance(agreed, int | float):
        return "Daftar belum dicocokkan dengan daftar gaji. | The list has not been held against the payroll."
    if not agreed:
        return "Daftar TIDAK cocok dengan daftar gaji. | The list does NOT agree with the payroll."
    if values["control_pay"] is None:
        return (
            "Daftar cocok dengan daftar gaji dalam jumlah orang saja. | "
            "The list agrees with the payroll in head count alone."
        )
    if values["control_count"] is None:
        return (
            "Daftar cocok dengan daftar gaji dalam jumlah upah saja. | The list agrees with the payroll in wages alone."
        )
    return (
        "Daftar cocok dengan daftar gaji, dalam jumlah orang dan upah. | "
        "The list agrees with the payroll, in head count and in wages."
    )


def _unconfirmed() -> Table:
    """As items are answered they leave this table, and the next ones move up."""

    def shown(key: str) -> str:
        return f'IF(proposed[@{key}]="–", "", proposed[@{key}])'

    table = 'IF(proposed[@setting]="columns", "A", "B")'
    columns = [
        Column(
            "item",
            "Judul, isi, atau teks | Heading, value or text",
            'IF(proposed[@answer]="–", proposed[@item], "")',
            TEXT,
            wraps=True,
        ),
        Column("values", "Isinya | What it holds", shown("values"), TEXT, wraps=True),
        Column("table", "Jawab di tabel | Answer in table", table, TEXT),
        Column("hint", "Saran | Suggestion", shown("hint"), TEXT, span=3, wraps=True),
    ]
    return Table("open_items", "Belum dikonfirmasi | Unconfirmed", columns, _OPEN_ROWS_SHOWN)


def _answers(name: str, title: str, heading: Mapping[str, str], words: Mapping[str, str]) -> InputTable:
    (asked, asked_label), (answered, answered_label) = heading.items()
    columns = [
        Input(asked, asked_label, None, None, TEXT, optional=True, offered=("proposed", "item")),
        Input(answered, answered_label, None, Choices(tuple(words), words=words), TEXT, optional=True),
    ]
    return InputTable(name, title, columns, [], _ROWS_TO_ANSWER, may_hold_words=True, since=3)


def reading_sheet(totals: Mapping[str, str], more: Sequence[Table] = ()) -> Sheet:
    """`totals` has each column's heading, by the name of its `totals_table`."""
    figures = [Column(table, text, picked(table, "value", TOTALS), COUNT) for table, text in totals.items()]
    uses = _answers("column_uses", "A. Kolom dan teks | A. Columns and texts", COLUMNS_HEADING, COLUMN_USES)
    meanings = _answers("statuses", "B. Arti isi sel | B. Meanings of values", STATUSES_HEADING, VALUE_MEANINGS)
    return Sheet(
        "Pembacaan | How it was read",
        "Cara daftar dibaca | How the list was read",
        "Untuk dicocokkan dengan berkas asal dan daftar gaji. | To be held against the file and the payroll.",
        [
            Fields("Daftar gaji | The payroll", [*CONTROLS, *_verdicts()]),
            Only("template", [_unconfirmed()]),
            Beside(
                [
                    replace(
                        uses,
                        holds_answers=read_columns,
                        caption="Jawaban atas kolom dan teks | Answers on columns and texts",
                    )
                ],
                [replace(meanings, holds_answers=read_statuses, caption="Jawaban atas isi sel | Answers on values")],
            ),
            Table(
                "controls",
                "Jumlah kontrol | Control totals",
                [labels_column("Uraian | Item", list(TOTALS.values())), *figures],
            ),
            columns_read("read", "Kolom | Columns", checked("columns")),
            *more,
        ],
        column_width=16,
        runs_on="Rekonsiliasi",
        hint="Jawab di tabel A dan B, dari daftar pilihannya; jawaban dibawa ke tahun berikut. | "
        "Answer in tables A and B, from their drop-down lists; the answers are carried to next year.",
    )
