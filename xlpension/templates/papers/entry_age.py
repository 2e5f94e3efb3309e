"""Entry age normal as a level percentage of pay, for a roster."""

from collections.abc import Sequence

from xlpension.description.blocks import (
    PERCENT,
    RUPIAH,
    WHOLE,
    Beside,
    Button,
    Chart,
    Choices,
    Column,
    Fields,
    Input,
    Notes,
    Result,
    Rules,
    Sheet,
    Table,
)
from xlpension.description.book import Book
from xlpension.description.labels import Label
from xlpension.inputs.numbers import FREQUENCY, WHOLE_YEARS
from xlpension.templates.common import (
    LANGUAGE,
    RUPIAH_AXIS,
    amount,
    chosen_table,
    formulas,
    interest,
    labels_column,
    notes_sheet,
    own_table,
    own_table_sheet,
    pay_growth,
    retirement_age,
    share,
    table_choice,
    whole_age,
)
from xlpension.templates.papers.comparisons import (
    CORRECT,
    NOT_REACHED,
    PRINTED,
    THREE_WAYS,
    Figure,
    papers_own,
    three_ways,
)
from xlpension.templates.papers.rosters import roster, roster_results, roster_rules, roster_sheet

_PAY = 22_968_060
# Made up, in the proportions of the paper's Tabel 1: how many entered at each age.
_ENTRANTS = {
    28: 1,
    29: 1,
    30: 2,
    31: 2,
    32: 6,
    33: 2,
    34: 5,
    35: 4,
    36: 4,
    37: 3,
    38: 3,
    39: 2,
    43: 1,
    45: 1,
    48: 1,
    51: 1,
    52: 1,
}
_AGES = [age for age, count in _ENTRANTS.items() for _ in range(count)]
_ROSTER = roster(
    [
        Input("sex", "L (laki-laki) atau P (perempuan) | L (male) or P (female)", None, Choices(("L", "P"))),
        whole_age("entry", "Usia masuk | Entry age", None),
        amount("salary", "Gaji awal setahun | First yearly pay", None),
    ],
    [("L" if place % 2 and place < 36 else "P", age, _PAY) for place, age in enumerate(_AGES)],
)
_CASE = [
    pay_growth(0.05),
    share("replacement", "Pensiun per gaji terakhir | Pension over final pay", 0.7),
    retirement_age(65),
    Input("elapsed", "Tahun sampai valuasi | Years to the valuation", 3, WHOLE_YEARS, WHOLE),
]
_STATISTICS = {
    "AVERAGE": "Rata-rata | Mean",
    "MEDIAN": "Median",
    "MODE": "Modus | Mode",
    "MIN": "Minimum",
    "MAX": "Maksimum | Maximum",
}
_BENEFIT = "Pensiun setahun | Yearly pension"
_AT_ENTRY = "NC saat masuk | NC at entry"
_AT_VALUATION = "NC saat valuasi | NC at valuation"


def describe() -> Book:
    own = Beside([own_table("table", "Laki-laki | Men")], [own_table("table_f", "Perempuan | Women")])
    sheets = [
        _summary(),
        roster_sheet(_ROSTER),
        _members(),
        _papers_tables(),
        _charts(),
        own_table_sheet(own),
        notes_sheet(_CREDIT, THREE_WAYS, _DIFFERENCES),
    ]
    return Book("entry-age", 1, sheets, {"mortality": chosen_table(), "mortality_f": chosen_table("table_f")})


def _statistic(function: str, key: str) -> str:
    formula = f"{function}(members[{key}])"
    # With no value twice there is no mode; an error in the column still shows in the other rows.
    return f"IFERROR({formula}, {{tak ada | none}})" if function == "MODE" else formula


def _summary() -> Sheet:
    inputs = [
        interest(0.07),
        *_CASE,
        Input("m", "Pembayaran pensiun setahun | Pension payments a year", 1, FREQUENCY, WHOLE),
        table_choice("TASPEN2012", "table", "Tabel, laki-laki | Table for men"),
        table_choice("TASPEN2012", "table_f", "Tabel, perempuan | Table for women"),
        LANGUAGE,
    ]
    columns = [labels_column("Rupiah", list(_STATISTICS.values()), 2)] + [
        Column(key, text, formulas(*(_statistic(function, key) for function in _STATISTICS)), RUPIAH, CORRECT)
        for key, text in (("benefit", _BENEFIT), ("first", _AT_ENTRY), ("now", _AT_VALUATION))
    ]
    totals = [
        Result("head_count", "Peserta | Members", "COUNT(members[no])", WHOLE),
        Result("total_nc", "Jumlah NC saat valuasi | Total NC at valuation", "SUM(members[now])", RUPIAH),
        Result("total_al", "Jumlah AL saat valuasi | Total AL at valuation", "SUM(members[al])", RUPIAH),
    ]
    rules = roster_rules("members", "entry") | {
        "MAX(roster[entry])<retire": "Ada peserta yang masuk pada atau setelah usia pensiun. | "
        "A member of the roster enters at or after the retirement age."
    }
    return Sheet(
        "Ringkasan | Summary",
        "Entry age normal, persen gaji | Entry age normal, percentage of pay",
        "Iuran normal untuk setiap peserta dalam daftar; daftar contohnya rekaan. | "
        "The normal cost of every member of a roster; the sample roster is made up.",
        [
            Beside(
                [Fields("Input | Inputs", inputs), Button()],
                [
                    Table("headline", "Hasil | Results", columns),
                    Fields("Seluruh peserta | The whole roster", totals),
                    Rules(rules),
                    _normal_costs(5),
                ],
            )
        ],
        column_width=15,
    )


def _members() -> Sheet:
    table = 'IF([sex]="L", mortality, IF([sex]="P", mortality_f, "?"))'
    plan = f"[entry], retire, [benefit], i, {table}, growth, m"
    columns = [
        Column("service", "Masa kerja | Service", "retire-[entry]", WHOLE),
        Column(
            "benefit", _BENEFIT, "replacement*SALARY_AT([salary], [service]-1, growth)", RUPIAH, CORRECT, total=True
        ),
        Column("first", _AT_ENTRY, f"EAN_NC([entry], {plan})", RUPIAH, CORRECT, total=True),
        Column("share", "Persen gaji | Share of pay", "IF([salary]=0, 0, [first]/[salary])", PERCENT, CORRECT),
        Column("now", _AT_VALUATION, f"EAN_NC([entry]+elapsed, {plan})", RUPIAH, CORRECT, total=True),
        Column(
            "al", "AL saat valuasi | AL at valuation", f"EAN_AL([entry]+elapsed, {plan})", RUPIAH, CORRECT, total=True
        ),
    ]
    return Sheet(
        "Per peserta | By member",
        "Hasil per peserta | Results by member",
        "Satu baris untuk setiap baris daftar peserta. | One row for each row of the roster.",
        [roster_results("members", "Rupiah", _ROSTER, columns)],
        freeze="members",
    )


def _tabel_1() -> Table:
    bands = ((28, 33), (34, 39), (43, 48), (51, 54))
    rows = [
        "Laki-laki | Men",
        "Perempuan | Women",
        *(f"Usia {a}–{b} | Age {a}–{b}" for a, b in bands),
        "Usia lain | Other ages",
    ]
    counts = [f'(members[sex]="{sex}")*1' for sex in "LP"] + [
        f"(members[entry]>={a})*(members[entry]<={b})" for a, b in bands
    ]
    shares = formulas(
        *(f"SUMPRODUCT({count})/head_count" for count in counts), "ROUND(1-[own-1]-[own-2]-[own-3]-[own-4], 9)"
    )
    columns = [
        labels_column("Kelompok | Group", rows),
        Column("printed", "", [0.45, 0.55, 0.34, 0.54, 0.07, 0.05, None], "0.0%", PRINTED),
        Column("own", "Daftar ini | This roster", shares, "0.0%"),
    ]
    return Table("tabel_1", "Tabel 1: demografi | Tabel 1: the members", columns)


def _papers_tables() -> Sheet:
    def table(number: int, title: str, key: str, printed: Sequence[float], papers: Sequence[str] = ()) -> Table:
        ways: list[str | Label] = [*[NOT_REACHED] * (5 - len(papers)), *papers]
        figures = [
            Figure(text, figure, way, _statistic(function, key), RUPIAH)
            for (function, text), figure, way in zip(_STATISTICS.items(), printed, ways, strict=True)
        ]
        return three_ways(
            f"tabel_{number}", " | ".join(f"Tabel {number}: {part}" for part in title.split(" | ")), figures
        )

    benefits = [
        f"paper_replacement*SALARY_AT(paper_salary, paper_retire-{age}-1, paper_growth)" for age in (32, 52, 28)
    ]
    grown = ["SALARY_AT(tabel_3[@printed], paper_elapsed, paper_growth)"] * 3
    case = [amount("paper_salary", "Gaji yang tersirat | The pay implied", _PAY), *papers_own(_CASE)]
    return Sheet(
        "Tabel 1-4",
        "Tabel 1 sampai 4 | Tabel 1 to 4",
        "Kolom hijau memakai daftar di buku kerja ini; daftar peserta makalah tidak diterbitkan. | "
        "The green column uses this workbook's roster; the paper's own is not published.",
        [
            _tabel_1(),
            table(2, _BENEFIT, "benefit", [63_956_970, 64_602_093, 76_609_022, 28_873_135, 93_118_745], benefits),
            table(3, _AT_ENTRY, "first", [3_016_589.276, 2_612_950.077, 2_127_387.927, 1_872_943.823, 8_033_571.159]),
            table(4, _AT_VALUATION, "now", [3_449_077, 2_995_384, 2_462_717, 2_168_167, 9_299_863], grown),
            Fields("Input cara makalah | Inputs of the paper's way", case),
        ],
        column_width=16,
    )


def _against_service(title: str, series: dict[str, str], columns: int = 7) -> Chart:
    axis = "Masa kerja sampai pensiun | Service at retirement"
    return Chart(title, "members", "service", series, axis, RUPIAH_AXIS, RUPIAH, "points", columns=columns)


def _normal_costs(columns: int = 7) -> Chart:
    return _against_service("Iuran normal | Normal cost", {"first": _AT_ENTRY, "now": _AT_VALUATION}, columns)


def _charts() -> Sheet:
    return Sheet(
        "Grafik | Charts",
        "Menurut masa kerja | Against service",
        "Makin pendek masa kerja, makin kecil pensiun dan makin besar iuran. | "
        "Shorter service means a smaller pension and a higher cost.",
        [_against_service(_BENEFIT, {"benefit": _BENEFIT}), _normal_costs()],
    )


_CREDIT = Notes(
    "Sumber dan metode | Source and method",
    [
        "Fia Fridayanti Adam: Perhitungan Biaya Normal Program Pensiun Usia Normal dengan Metode Entry Age Normal "
        "(Percent Dollar). Universitas Indonesia.",
        "NC(e) · äˢ(e : r − e) = B · D(r)/D(e) · ä(r);   NC(x) = NC(e) · (1 + s)^(x − e)",
        "Persamaan makalah memakai pensiun bulanan, yaitu m = 12. Tabel 1 di sini memakai usia masuk. | "
        "The paper's equation has a monthly pension, which is m = 12. Tabel 1 here counts by entry age.",
    ],
)
_DIFFERENCES = Notes(
    "Mengapa berbeda | Why the figures differ",
    [
        "Modus, minimum, dan maksimum Tabel 2 makalah tercapai pada usia masuk 32, 52, dan 28. Rata-rata dan median "
        "memerlukan daftar peserta asli. | Tabel 2's mode, minimum and maximum are reached at entry ages 32, 52 and "
        "28. Means and medians need the real roster.",
        "Tabel 3 makalah tidak dapat diulang: tidak ada tabel mortalitas atau waktu bayar yang dicoba memberi "
        "angkanya. | Tabel 3 cannot be reproduced: no mortality table or timing that was tried gives its figures.",
        "Modus, minimum, dan maksimum Tabel 4 makalah adalah angka Tabel 3 makalah dikali 1,05³. | "
        "Tabel 4's mode, minimum and maximum are Tabel 3's times 1.05³.",
    ],
)
