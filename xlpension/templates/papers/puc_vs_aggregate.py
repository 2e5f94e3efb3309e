"""Projected unit credit against aggregate cost, and every cost method for one member."""

from xlpension.description.blocks import (
    CENTS,
    RUPIAH,
    Beside,
    Block,
    Button,
    Chart,
    Column,
    Fields,
    Input,
    Notes,
    Result,
    Rules,
    Sheet,
    Table,
    places,
)
from xlpension.description.book import Book
from xlpension.inputs.numbers import SHARE
from xlpension.templates.common import (
    AGE_AXIS,
    CAREER_ROWS,
    CAREER_RULE,
    LANGUAGE,
    RUPIAH_AXIS,
    accrual_rate,
    ages_column,
    amount,
    chosen_table,
    entry_age,
    interest,
    notes_sheet,
    own_table_sheet,
    pay_growth,
    retirement_age,
    table_choice,
    whole_age,
)
from xlpension.templates.papers.comparisons import CORRECT, PAPERS_WAY, THREE_WAYS, Figure, papers_own, three_ways

_CASE = [
    interest(0.05),
    accrual_rate(0.0475),
    entry_age(24),
    retirement_age(56),
    amount("final_salary", "Gaji terakhir setahun | Final yearly pay", 30_952_800),
    table_choice("TASPEN2012"),
]
_BENEFIT = "BENEFIT_FINAL_SALARY({0}accrual, {0}retire-{0}entry, {0}final_salary)"
_PLAN = "retire, benefit, i, mortality"


def describe() -> Book:
    sheets = [
        _summary(),
        _by_age(),
        _every_method(),
        _papers_way(),
        own_table_sheet(),
        notes_sheet(_CREDIT, THREE_WAYS, _DIFFERENCES),
    ]
    return Book("puc-vs-aggregate", 1, sheets, {"mortality": chosen_table()})


def _summary() -> Sheet:
    def figure(text: str, printed: float | None, formula: str, shape: str = CENTS) -> Figure:
        return Figure(text, printed, formula.format("paper_", "paper_table"), formula.format("", "mortality"), shape)

    plan = "{0}retire, {0}benefit, {0}i, {1}"
    figures = [
        figure("Pensiun setahun | Yearly pension", 47_048_256, "{0}benefit"),
        figure("Anuitas pensiun | Annuity at retirement", 13.42, "ANNUITY_DUE({0}retire, {0}i, {1})", places(4)),
        figure(
            "Anuitas iuran | Annuity of costs", 16.32, "ANNUITY_DUE({0}entry, {0}i, {1}, {0}retire-{0}entry)", places(4)
        ),
        figure("PVFB saat masuk | PVFB at entry", 120_837_426.4, f"PVFB({{0}}entry, {plan})"),
        figure("Iuran pertama, PUC | First cost, PUC", 3_776_169.576, f"PUC_NC({{0}}entry, {{0}}entry, {plan})"),
        figure(
            "Iuran pertama, aggregate | First cost, aggregate",
            7_403_240.695,
            "AGG_NC({0}entry, {0}retire, {0}benefit, 0, {0}i, {1})",
        ),
        Figure(
            "Iuran terakhir, aggregate | Last cost, aggregate",
            None,
            "INDEX(papers[aggregate], paper_retire-paper_entry)",
            "INDEX(schedule[aggregate], retire-entry)",
        ),
    ]
    benefit = Result("benefit", "Pensiun setahun | Yearly pension", _BENEFIT.format(""), RUPIAH)
    return Sheet(
        "Ringkasan | Summary",
        "Projected unit credit dan aggregate cost | Projected unit credit and aggregate cost",
        "Dua cara membagi biaya pensiun yang sama. | Two ways to spread the cost of the same pension.",
        [
            Beside(
                [Fields("Input | Inputs", [*_CASE, LANGUAGE, benefit]), Button()],
                [three_ways("headline", "Hasil | Results", figures), Rules(CAREER_RULE), _normal_costs(6)],
            )
        ],
        column_width=14.5,
    )


def _chart(title: str, table: str, series: dict[str, str], columns: int = 4, rows: int = 15) -> Chart:
    return Chart(title, table, "x", series, AGE_AXIS, RUPIAH_AXIS, RUPIAH, columns=columns, rows=rows)


def _normal_costs(columns: int) -> Chart:
    return _chart("Iuran normal | Normal cost", "schedule", {"puc": "PUC", "aggregate": "Aggregate"}, columns)


def _by_age() -> Sheet:
    fund = "([fund-1]+[aggregate-1])*(1+i)/SURVIVAL([x-1], 1, mortality)"
    columns = [
        ages_column(last="retire-1"),
        Column("pvfb", "PVFB", f"PVFB([x], {_PLAN})", RUPIAH, CORRECT),
        Column("puc", "NC, PUC", f"PUC_NC([x], entry, {_PLAN})", RUPIAH, CORRECT),
        Column("al", "AL, PUC", f"PUC_AL([x], entry, {_PLAN})", RUPIAH, CORRECT),
        Column("aggregate", "NC, aggregate", "AGG_NC([x], retire, benefit, [fund], i, mortality)", RUPIAH, CORRECT),
        Column("fund", "Dana, aggregate | Fund, aggregate", fund, RUPIAH, CORRECT, first="0"),
    ]
    liabilities = _chart("Kewajiban | Liability", "schedule", {"al": "PUC", "fund": "Aggregate"})
    return Sheet(
        "Menurut usia | By age",
        "Iuran dan kewajiban menurut usia | Cost and liability by age",
        "Kedua gambar makalah, dengan angka yang benar. | The paper's two figures, with the correct values.",
        [Beside([_normal_costs(4)], [liabilities]), Table("schedule", "Jadwal | Schedule", columns, slots=CAREER_ROWS)],
        column_width=15,
    )


def _every_method() -> Sheet:
    def accrued(age: str) -> str:
        return f"benefit*({age}-entry)/(retire-entry)/(1+growth)^(retire-({age}))"

    def from_start(formula: str) -> str:
        return f"IF([x]<start, 0, {formula})"

    def pair(method: str, arguments: str) -> tuple[str, str]:
        return f"{method}_NC([x], {arguments})", f"{method}_AL([x], {arguments})"

    methods = {
        "UC": (
            f"UC_NC([x], retire, {accrued('[x]+1')}-{accrued('[x]')}, i, mortality)",
            f"UC_AL([x], retire, {accrued('[x]')}, i, mortality)",
        ),
        "PUC": ("schedule[@puc]", f"IF([x]<retire, schedule[@al], PUC_AL([x], entry, {_PLAN}))"),
        "PRORATE": pair("PRORATE", f"entry, {_PLAN}, growth"),
        "EAN": pair("EAN", f"entry, {_PLAN}"),
        "EAN %": pair("EAN", f"entry, {_PLAN}, growth"),
        "ILP": tuple(map(from_start, pair("ILP", f"start, {_PLAN}"))),
        "AAN": tuple(map(from_start, pair("AAN", f"start, entry, {_PLAN}"))),
        "AGG": (
            from_start("level_cost"),
            from_start(f"PVFB([x], {_PLAN})-level_cost*ANNUITY_DUE([x], i, mortality, retire-[x])"),
        ),
    }
    keys = {f"method_{number}": name for number, name in enumerate(methods)}
    titles = {"costs": "Iuran normal | Normal cost", "liabilities": "Kewajiban aktuaria | Actuarial liability"}
    tables: list[Block] = []
    for side, (name, title) in enumerate(titles.items()):
        columns = [Column(key, method, methods[method][side], RUPIAH) for key, method in keys.items()]
        tables.append(Table(name, title, [ages_column(last="retire" if side else "retire-1"), *columns], CAREER_ROWS))
    inputs = [
        pay_growth(0.04),
        whole_age("start", "Usia mulai pendanaan | Age when funding starts", 34),
        amount("fund", "Dana saat itu, AGG | Fund at that age, AGG", 30_000_000),
    ]
    level_cost = Result(
        "level_cost", "Iuran tetap, AGG | Level cost, AGG", "AGG_NC(start, retire, benefit, fund, i, mortality)", RUPIAH
    )
    rules = {
        "AND(start>=entry, start<retire)": "Usia mulai harus dari usia masuk sampai sebelum pensiun. | "
        "start must be from the entry age to below the retirement age."
    }
    legend = (
        "UC: unit credit; PRORATE: sebanding gaji; EAN %: persen gaji; ILP: individual level premium; AAN: attained "
        "age normal; AGG: aggregate. Tiga terakhir dimulai pada usia mulai. | UC: unit credit; PRORATE: by salary; "
        "EAN %: percent of pay; ILP: individual level premium; AAN: attained age normal; AGG: aggregate. The last "
        "three begin when funding starts."
    )
    charts = [_chart(title, name, keys, columns=9, rows=19) for name, title in titles.items()]
    return Sheet(
        "Semua metode | Every method",
        "Semua metode untuk satu peserta | Every method for one member",
        "Peserta di lembar pertama; tiga input ini rekaan. | "
        "The member on the first sheet; these three inputs are made up.",
        [
            Beside([Fields("Input | Inputs", [*inputs, level_cost])], [Rules(rules)]),
            Notes("Metode | Methods", [legend], 9),
            *charts,
            *tables,
        ],
    )


def _papers_way() -> Sheet:
    benefit = Result("paper_benefit", "Pensiun setahun | Yearly pension", _BENEFIT.format("paper_"), RUPIAH)
    slip = Input(
        "paper_carried",
        "Bagian yang meninggal tetap di dana (benar: 1) | Shares of the dead kept (1 is right)",
        0,
        SHARE,
    )
    carried = "([saved-1]+paper_carried*([fund-1]-[saved-1])+[aggregate-1])*(1+paper_i)"
    plan = "paper_retire, paper_benefit"
    columns = [
        ages_column("paper_entry", "paper_retire-1"),
        Column("puc", "NC, PUC", f"PUC_NC([x], paper_entry, {plan}, paper_i, paper_table)", RUPIAH, PAPERS_WAY),
        Column("saved", "Iuran berbunga | Costs with interest", carried, RUPIAH, PAPERS_WAY, first="0"),
        Column("fund", "Dana | Fund", "[saved]/SURVIVAL([x-1], 1, paper_table)", RUPIAH, PAPERS_WAY, first="0"),
        Column("aggregate", "NC, aggregate", f"AGG_NC([x], {plan}, [fund], paper_i, paper_table)", RUPIAH, PAPERS_WAY),
    ]
    chart = _chart(
        "Iuran normal, cara makalah | Normal cost, the paper's way", "papers", {"puc": "PUC", "aggregate": "Aggregate"}
    )
    return Sheet(
        "Cara makalah | Paper's way",
        "Cara makalah | The paper's way",
        "Mengapa iuran aggregate dalam makalah melonjak di akhir. | "
        "Why the paper's aggregate premium surges at the end.",
        [
            Beside([Fields("Kasus makalah | The paper's case", [*papers_own(_CASE), slip, benefit])], [chart]),
            Table("papers", "Jadwal | Schedule", columns, slots=CAREER_ROWS),
        ],
        column_width=15,
    )


_CREDIT = Notes(
    "Sumber dan metode | Source and method",
    [
        "S. V. Hutabalian, I N. Widana, L. P. I. Harini: Penggunaan Metode Projected Unit Credit dan Aggregate Cost "
        "pada Asuransi Pensiun Normal. Universitas Udayana.",
        "PUC: NC = PVFB / (r − y), AL = PVFB · (x − y) / (r − y);   aggregate: NC = (PVFB − F) / ä(x : r − x)",
    ],
)
_DIFFERENCES = Notes(
    "Mengapa berbeda | Why the figures differ",
    [
        "Angka tercetak tercapai dalam 0,001%; sisanya karena tabel di sini hanya lima desimal. | "
        "The printed figures are reached within 0.001%; the rest is because the table here has five decimals.",
        "N(24) dan N(56) salah cetak; yang benar 579.169 dan 78.744. | "
        "N(24) and N(56) are misprinted; they are 579,169 and 78,744.",
        "Dana dalam makalah hanya tumbuh dengan bunga, sehingga iuran aggregate melonjak. Dengan "
        "F(x+1) = (F + NC)(1 + i)/p(x), iurannya tetap. | The paper's fund grows with interest alone, so its "
        "aggregate premium surges. With F(x+1) = (F + NC)(1 + i)/p(x), the premium stays level.",
    ],
)
