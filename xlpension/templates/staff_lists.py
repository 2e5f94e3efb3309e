"""Parts that the two whole-plan workbooks share: the staff list, the settings, findings and traces."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from xlpension.description.blocks import (
    DAY,
    PERCENT,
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
    Rules,
    Sheet,
    Table,
    places,
)
from xlpension.inputs.census.options import CENSUS_SETTINGS
from xlpension.inputs.numbers import RATE, SHARE, WHOLE_AGE, YEARS, Limits
from xlpension.inputs.settings import REQUIRED, Setting
from xlpension.templates.common import OWN, formulas, own_table, own_table_sheet

LIVE_ROWS = 2000
_CENSUS_WIDTH = 14
WORDS = {
    "retirement": "Pensiun normal | Normal retirement",
    "early_retirement": "Pensiun dipercepat | Early retirement",
    "death": "Meninggal | Death",
    "disability": "Cacat | Disability",
    "withdrawal": "Berhenti | Withdrawal",
    "resignation": "Mengundurkan diri | Resignation",
    "active": "Aktif | Active",
    "deferred": "Ditunda | Deferred",
    "pensioner": "Pensiunan | Pensioner",
    "spouse": "Janda, duda | Spouse",
    "error": "Galat | Error",
    "warning": "Peringatan | Warning",
    "note": "Catatan | Note",
}
SHIFTS = [
    "Diskonto +1 poin | Discount +1 point",
    "Diskonto −1 poin | Discount −1 point",
    "Kenaikan gaji +1 poin | Pay growth +1 point",
    "Kenaikan gaji −1 poin | Pay growth −1 point",
]
SEXES = {"M": "L | M", "F": "P | F"}
HEAD_COUNT = ["Baris dalam daftar | Rows listed", "Dikeluarkan karena galat | Excluded for errors", "Dinilai | Valued"]
TWO = places(2)


def census_sheet(name: str, tab: str, rows: Sequence[Sequence[Any]]) -> Sheet:
    """`rows` begin with the heading."""
    shapes = [TEXT, TEXT, PLAIN, DAY, DAY, *[RUPIAH] * (len(rows[0]) - 5)]
    shapes += [PLAIN] * (_CENSUS_WIDTH - len(shapes))
    columns = [Input(f"column_{place}", "", None, None, shape) for place, shape in enumerate(shapes)]
    padded = [[*row, *[None] * (_CENSUS_WIDTH - len(row))] for row in rows]
    table = InputTable(name, "Daftar | List", columns, padded, LIVE_ROWS + 2, census=True)
    return Sheet(
        tab,
        tab,
        f'Baris "Rekaan" adalah rekaan. Hapus, lalu tempel daftar Anda beserta judul kolomnya, sampai {LIVE_ROWS} '
        f'baris dan {_CENSUS_WIDTH} kolom. | The "Rekaan" rows are made up. Clear them, and paste your own list with '
        f"its heading row, up to {LIVE_ROWS} rows and {_CENSUS_WIDTH} columns.",
        [table],
        freeze=name,
        workings=True,
    )


def overflow_rules(*names: str) -> Rules:
    """A list pasted past the end of its range fills the range's last row. A report makes its own check."""
    sentence = (
        "Daftar melewati batas; sisipkan baris, atau pakai --census. | "
        "The list runs past its range; insert rows inside it, or use --census."
    )
    last_rows = (f"COUNTA(INDEX({name}[column_{k}], ROWS({name}[column_0])))" for name in names for k in (1, 3))
    return Rules({f"{'+'.join(last_rows)}=0": sentence})


def setting(known: Mapping[str, Setting], name: str, text: str, default: Any = None, shape: str = "") -> Input:
    """The input for a setting, which may be left blank unless the setting is required."""
    allows = known[name].allows
    if not shape:
        shape = (
            (PERCENT if allows.percent else PLAIN)
            if isinstance(allows, Limits)
            else DAY
            if name.endswith(("date", "start"))
            else PLAIN
        )
    return Input(
        name,
        text,
        default,
        Choices(allows) if isinstance(allows, tuple) else allows,
        shape,
        known[name].default is not REQUIRED,
    )


READING = Fields(
    "Membaca daftar, bila diminta | Reading the list, if a finding asks",
    [
        setting(CENSUS_SETTINGS, "exclude_errors", "Keluarkan baris bergalat | Exclude rows with errors", "no"),
        setting(CENSUS_SETTINGS, "sheet", "Lembar dalam berkas | Sheet of the file"),
        setting(CENSUS_SETTINGS, "columns", "Pilihan kolom | Choice of columns"),
        setting(CENSUS_SETTINGS, "date_order", "Urutan tanggal | Order of day and month"),
        setting(CENSUS_SETTINGS, "decimal_mark", "Tanda desimal | Decimal mark"),
        setting(CENSUS_SETTINGS, "sex_p", "Arti P | What P means"),
        setting(CENSUS_SETTINGS, "default_sex", "Jenis kelamin bila kosong | Sex when none is given"),
        setting(CENSUS_SETTINGS, "regulation", "Skala gaji PNS | Civil-service scale"),
    ],
)


def bands(
    name: str, title: str, rows: Sequence[Sequence[float]], limits: Limits = SHARE, slots: int = 50
) -> InputTable:
    columns = [
        Input("from", "Mulai | From", None, WHOLE_AGE, WHOLE),
        Input("rate", "Laju | Rate", None, limits, PERCENT),
    ]
    return InputTable(name, title, columns, rows, slots)


def curve(name: str = "curve", title: str = "Kurva spot | Spot curve") -> InputTable:
    columns = [
        Input("term", "Tenor, tahun | Term, years", None, YEARS),
        Input("rate", "Imbal hasil | Yield", None, RATE, "0.0000%"),
    ]
    return InputTable(name, title, columns, [], 70)


OWN_TABLES = own_table_sheet(
    Beside([own_table("table_m", "Laki-laki | Men")], [own_table("table_f", "Perempuan | Women")])
)
# The range arguments that take the place of a table's setting when its choice is OWN.
OWN_ALIASES = {"men": f'IF(table_m="{OWN}", own_table_m, "")', "women": f'IF(table_f="{OWN}", own_table_f, "")'}


def settings_table(names: Iterable[str]) -> Table:
    names = list(names)
    cells = formulas(*(f'IF({name}="", "", {name})' for name in names))
    columns = [Column("name", "Pengaturan | Setting", names, TEXT), Column("value", "Nilai | Value", cells, PLAIN)]
    return Table("plan", "Argumen plan | The plan argument", columns)


def findings(name: str, title: str, source: str) -> Table:
    columns = [
        Column("level", "Tingkat | Level", "", TEXT, words=WORDS),
        Column("sheet", "Lembar | Sheet", "", TEXT),
        Column("row", "Baris | Row", "", WHOLE),
        Column("column", "Kolom | Column", "", TEXT, width=20),
        Column("value", "Isi | Value", "", TEXT, width=20),
        Column("finding", "Temuan | Finding", "", TEXT, width=95),
    ]
    return Table(name, title, columns, 60, source=source)


def checks_sheet(*more: Table) -> Sheet:
    return Sheet(
        "Pemeriksaan | Data checks",
        "Pemeriksaan data | Data checks",
        "Galat menghentikan valuasi, kecuali barisnya dikeluarkan. Tabel kosong berarti tidak ada temuan. | "
        "An error stops the valuation, unless its row is excluded. No table, or an empty one, means no findings.",
        [findings("checked", "Temuan | Findings", "CHECK_CENSUS(census, plan[])"), *more],
    )


MEMBER_COLUMNS = {
    "id": Column("id", "No. induk | ID", "", TEXT),
    "name": Column("name", "Nama | Name", "", TEXT, width=22),
    "status": Column("status", "Status", "", TEXT, words=WORDS),
    "sex": Column("sex", "JK | Sex", "", TEXT, words=SEXES),
    "age": Column("age", "Usia | Age", "", TWO),
    "service": Column("service", "Masa kerja | Service", "", TWO),
}


def members_sheet(source: str, columns: Sequence[Column]) -> Sheet:
    return Sheet(
        "Per peserta | Members",
        "Hasil per peserta | Results by member",
        'Dalam rupiah. Nama "Rekaan" menandai contoh rekaan. | In rupiah. The name "Rekaan" marks a made-up sample.',
        [Table("members", "Peserta | Members", columns, 300, source=source)],
        freeze="members",
        column_width=10,
    )


def trace_sheet(source: str, benefit: str) -> Sheet:
    same = "[id]=[id-1]"
    columns = [
        MEMBER_COLUMNS["id"],
        Column("year", "Tahun | Year", "", WHOLE),
        Column("cause", "Sebab | Cause", "", TEXT, words=WORDS),
        Column("time", "Waktu, t | Time, t", "", places(3)),
        MEMBER_COLUMNS["age"],
        MEMBER_COLUMNS["service"],
        Column("salary", "Gaji sebulan | Monthly pay", "", RUPIAH),
        Column("rate", "Laju keluar | Exit rate", "", places(6)),
        Column("benefit", benefit, "", RUPIAH),
        Column("factor", "Nilai per 1 | Value of 1", "", places(5)),
        Column("spot", "Diskonto | Spot rate", "", "0.000%"),
        Column("earned", "Bagian lalu | Share earned", "", places(5)),
        Column("engine", "PV, mesin | PV, engine", "", RUPIAH, total=True),
        Column(
            "present",
            "Masih bekerja | In service",
            f"IF({same}, IF([year]=[year-1], [present-1], 1-[gone-1]), 1)",
            places(6),
            first="1",
        ),
        Column(
            "gone",
            "Sudah keluar | Gone so far",
            f"IF({same}, [gone-1], 0)+[present]*[rate]",
            places(6),
            first="[present]*[rate]",
        ),
        Column(
            "pv", "PV, rumus | PV, formula", "[present]*[rate]*[benefit]*[factor]/(1+[spot])^[time]", RUPIAH, total=True
        ),
        Column("al", "Kewajiban PUC | PUC liability", "[pv]*[earned]", RUPIAH, total=True),
    ]
    return Sheet(
        "Telusur | Trace",
        "Telusur peserta | Member trace",
        "Satu baris per tahun dan sebab. Empat kolom terakhir adalah rumus biasa. Pilih peserta dengan input trace. | "
        "One row for each year and cause. The last four columns are plain formulas. The input trace chooses members.",
        [Table("traced", "Manfaat yang diharapkan | Expected benefits", columns, 400, source=source, live=True)],
        freeze="traced",
        column_width=9,
    )
