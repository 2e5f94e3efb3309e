"""The sheets of the spreading workbook that set the thesis's tables beside their recomputation."""

from typing import NamedTuple

from xlpension.description.blocks import (
    FACTOR,
    PERCENT,
    PLAIN,
    WHOLE,
    Beside,
    Column,
    Fields,
    Input,
    InputTable,
    Notes,
    Result,
    Sheet,
    Table,
    places,
)
from xlpension.functions.funding import PERIOD
from xlpension.inputs.numbers import ANY, NOT_NEGATIVE
from xlpension.templates.common import TABLE_COLUMNS, YEAR_AXIS, formulas, labels_column, rate
from xlpension.templates.papers.comparisons import CORRECT, PAPERS_WAY, PRINTED, printed_columns


class Scenario(NamedTuple):
    """One of Tabel 4.1 to 4.3, with the AL and NC that the thesis prints for it."""

    number: int
    i_a: float
    al: float
    nc: float

    @property
    def papers_basis(self) -> str:
        n = self.number
        return f"paper_al_{n}, paper_nc_{n}, paper_i_l, paper_i_a_{n}, paper_i_actual"

    @property
    def correct_basis(self) -> str:
        return f"plan_al, plan_nc, i_l, i_a_{self.number}, i_actual"


SCENARIOS = (Scenario(1, 0.03, 18.165, 0.302), Scenario(2, 0.045, 16.666, 0.359), Scenario(3, 0.06, 15.089, 0.419))
YEARS = [*range(21), *range(25, 51, 5)]
QUANTITIES = {
    "F": "Dana, F | Fund",
    "UL": "Defisit, UL | Deficit",
    "L": "Rugi, L | Loss",
    "S": "Tambahan, S | Supplement",
    "C": "Iuran, C | Contribution",
}
_THREE = places(3)


def scenario_sheet(scenario: Scenario) -> Sheet:
    n = scenario.number
    printed = printed_columns(f"spreading_tabel_4_{n}")
    columns = [Column("t", "t", printed["t"], WHOLE)]
    columns += [Column(f"correct_{q}", q, f"plan_{q.lower()}", places(4), CORRECT) for q in ("AL", "NC")]
    columns += [
        Column(f"correct_{q}", q, f"SPREAD_{q}([t], {scenario.correct_basis}, m)", places(4), CORRECT)
        for q in QUANTITIES
    ]
    columns += [
        Column(f"paper_{q}", q, f"SPREAD_{q}([t], {scenario.papers_basis}, paper_m, 1)", _THREE, PAPERS_WAY)
        for q in QUANTITIES
    ]
    columns += [Column(f"printed_{q}", q, printed[q], _THREE, PRINTED) for q in ("AL", "NC", *QUANTITIES)]
    percent = f"{scenario.i_a * 100:g}%"
    return Sheet(
        f"Tabel 4.{n}",
        f"Tabel 4.{n}: asumsi hasil {n} | Tabel 4.{n}: assumed return {n}",
        f"Skripsi mengasumsikan hasil {percent.replace('.', ',')} dan memperoleh 4,5%. Hanya kolom Benar yang "
        f"mengikuti input di lembar pertama. | The thesis assumes {percent} and earns 4.5%. Only the Correct columns "
        "follow the inputs of the first sheet.",
        [Table(f"tabel_4_{n}", _LEGEND, columns)],
        freeze=f"tabel_4_{n}",
        column_width=7.5,
    )


_LEGEND = (
    "F dana, UL defisit, L rugi, S iuran tambahan, C iuran; kelipatan B | "
    "F fund, UL deficit, L loss, S supplement, C contribution; multiples of B"
)


def two_periods_sheet() -> Sheet:
    printed, last = printed_columns("spreading_tabel_4_4"), SCENARIOS[-1]
    columns = [Column("t", "t", printed["t"], WHOLE)]
    for prefix, group, basis, periods, ending in (
        ("correct", CORRECT, last.correct_basis, ("m", "m_longer"), ""),
        ("paper", PAPERS_WAY, last.papers_basis, ("paper_m", "paper_m_longer"), ", 1"),
    ):
        for period, mark in zip(periods, ("m", "m′"), strict=True):
            arguments, key = f"[t], {basis}, {period}{ending}", period.removeprefix("paper_")
            columns.append(Column(f"{prefix}_S_{key}", f"S, {mark}", f"SPREAD_S({arguments})", places(4), group))
            columns.append(
                Column(f"{prefix}_loss_{key}", f"S*, {mark}", f"SPREAD_S_LOSS({arguments})", places(4), group)
            )
    columns += [
        Column(key, f"{mark}, m={m}", printed[key], _THREE, PRINTED)
        for m in (5, 7)
        for key, mark in ((f"S_m{m}", "S"), (f"S_star_m{m}", "S*"))
    ]
    share = [
        labels_column("Periode | Period", ["m", "m′ (pembanding) | m′ (compared)"]),
        Column("correct", "K", formulas("SPREAD_K(m, i_a_3)", "SPREAD_K(m_longer, i_a_3)"), FACTOR, CORRECT),
        Column(
            "paper",
            "K",
            formulas(*(f"SPREAD_K(paper_{m}, paper_i_a_3)" for m in ("m", "m_longer"))),
            FACTOR,
            PAPERS_WAY,
        ),
        Column("printed", "K", [0.78801, 0.84417], FACTOR, PRINTED),
    ]
    return Sheet(
        "Tabel 4.4",
        "Tabel 4.4: dua periode sebar | Tabel 4.4: two spread periods",
        "Angka tercetak TIDAK DAPAT DIREPRODUKSI: tabel ini bertentangan dengan Tabel 4.3 pada input yang sama. Cara "
        "makalah di sini memakai AL dan NC Tabel 4.3. | The printed figures CANNOT BE REPRODUCED: they contradict "
        "Tabel 4.3 on the same inputs. The paper's way here starts from Tabel 4.3's AL and NC.",
        [
            Table(
                "tabel_4_4", "S iuran tambahan; S* bagiannya untuk rugi | S supplement; S* its part for losses", columns
            ),
            Table("deferred", "Bagian defisit yang ditunda | Share of a deficit deferred", share),
        ],
        column_width=10,
    )


def papers_way_sheet() -> Sheet:
    shared = [
        rate("paper_i_l", "Bunga kewajiban | Liability rate", 0.04),
        rate("paper_i_actual", "Hasil aktual | Actual return", 0.045),
        Input("paper_m", "Periode sebar | Spread period", 5, PERIOD),
        Input("paper_m_longer", "Periode pembanding | Period to compare", 7, PERIOD),
    ]
    by_table = [
        entry
        for n, i_a, al, nc in SCENARIOS
        for entry in (
            rate(f"paper_i_a_{n}", f"4.{n}: asumsi hasil | 4.{n}: assumed return", i_a),
            Input(f"paper_al_{n}", f"4.{n}: AL tercetak | 4.{n}: printed AL", al, NOT_NEGATIVE, _THREE),
            Input(f"paper_nc_{n}", f"4.{n}: NC tercetak | 4.{n}: printed NC", nc, ANY, _THREE),
            rate(f"slip_rate_{n}", f"4.{n}: KELIRU, bunga ä(25:31) | 4.{n}: SLIP, rate in ä(25:31)", i_a),
        )
    ]
    lives = printed_columns("spreading_life_table")
    rows = [list(row) for row in zip(lives["age"], lives["lx"], strict=True)]
    right = [
        Result("right_annuity", "ä(25:31)", "ANNUITY_DUE(25, paper_i_l, thesis_table, 31)", _THREE),
        Result("right_nc", "NC", "STATIONARY_NC(25, 56, paper_i_l, thesis_table)", places(4)),
    ]
    slipped = formulas(*(f"ANNUITY_DUE(25, slip_rate_{s.number}, thesis_table, 31)" for s in SCENARIOS))
    columns = [
        Column("table", "Tabel", ["4.1", "4.2", "4.3"], PLAIN),
        Column("annuity", "ä(25:31)", slipped, _THREE, PAPERS_WAY),
        Column("nc", "NC", "right_nc*right_annuity/[annuity]", places(4), PAPERS_WAY),
        Column("al", "AL", "(1-[nc])*(1+paper_i_l)/paper_i_l", _THREE, PAPERS_WAY),
        Column("printed_nc", "NC", [s.nc for s in SCENARIOS], _THREE, PRINTED),
        Column("printed_al", "AL", [s.al for s in SCENARIOS], _THREE, PRINTED),
    ]
    return Sheet(
        "Cara makalah | Paper's way",
        "Input untuk cara makalah | Inputs of the paper's way",
        "AL dan NC tidak bergantung pada asumsi hasil. Di skripsi keduanya berubah karena ä(25:31) didiskon dengan "
        "bunga yang salah. | AL and NC do not depend on the assumed return. In the thesis they move with it, because "
        "ä(25:31) is discounted at the wrong rate.",
        [
            Beside(
                [Fields("Input skripsi | The thesis's inputs", [*shared, *by_table])],
                [
                    Fields("Dengan bunga kewajiban | At the liability rate", right),
                    Table("slip", "Dengan bunga yang keliru | At the mistaken rate", columns),
                ],
            ),
            InputTable("thesis_table", "ELT 12, pria | ELT 12, males", TABLE_COLUMNS, rows, len(rows)),
        ],
    )


def illustrations_sheet() -> Sheet:
    staying = ("3/4", "2/3", "1/2", "0")
    population = [Column("year", YEAR_AXIS, list(range(7)), WHOLE), Column("age_0", "y", "entrants", WHOLE)]
    population += [
        Column(f"age_{k + 1}", f"y+{k + 1}", f"[age_{k}-1]*{share}", WHOLE, first="0")
        for k, share in enumerate(staying)
    ]
    population.append(Column("all", "Jumlah | Total", "+".join(f"[age_{k}]" for k in range(5)), WHOLE))
    payments = [
        Column("j", "j", list(range(16)), WHOLE),
        Column("paid", "Cicilan | Payment", "loss*(1-k_3)*(k_3*(1+i_a_3))^[j]"),
        Column("value", "Nilai kini | Present value", "[paid]/(1+i_a_3)^[j]"),
        Column("share", "Terlunasi | Paid off", "[share-1]+(1-k_3)*k_3^[j]", PERCENT, first="1-k_3"),
    ]
    inputs: list[Input | Result] = [
        Input("entrants", "Peserta baru setahun | Entrants a year", 100, NOT_NEGATIVE, WHOLE),
        Input("loss", "Rugi yang dicicil | The loss to pay off", 1, ANY),
        Result("k_3", "K pada asumsi hasil 3 | K at assumed return 3", "SPREAD_K(m, i_a_3)"),
    ]
    return Sheet(
        "Tabel 2.1, 3.4",
        "Dua ilustrasi | Two illustrations",
        "Populasi menjadi stasioner setelah tiga tahun (laju keluar 1/4, 1/3, 1/2, 1), dan satu rugi dicicil tanpa "
        "akhir. | A population is stationary after three years (exit rates 1/4, 1/3, 1/2, 1), and one loss is paid "
        "off without end.",
        [
            Fields("Input ilustrasi | Inputs of the illustrations", inputs),
            Table("tabel_2_1", "Tabel 2.1: peserta menurut usia | Tabel 2.1: members by age", population),
            Table("tabel_3_4", "Tabel 3.4: (1 − K)·K^j·(1 + i_a)^j", payments),
        ],
    )


CREDIT = Notes(
    "Sumber | Source",
    [
        "Farah Irhamni, Metode Spreading Gains and Losses pada Pendanaan Program Pensiun Manfaat Pasti, "
        "Universitas Indonesia, 2011.",
        "Mortalitas: English Life Table No. 12 (HMSO), pria, menurut lx yang tercetak di skripsi. | "
        "Mortality: English Life Table No. 12 (HMSO), males, by the lx that the thesis prints.",
    ],
)
DIFFERENCES = Notes(
    "Mengapa angkanya berbeda | Why the figures differ",
    [
        "Tabel 4.1 sampai 4.3: ä(25:31) didiskon dengan asumsi hasil, padahal persamaannya meminta bunga kewajiban. "
        "Akibatnya ada tiga pasang AL dan NC, bukan satu. | Tabel 4.1 to 4.3: ä(25:31) is discounted at the assumed "
        "return, though its equation calls for the liability rate. That gives three pairs of AL and NC for one plan.",
        "Dari AL dan NC tercetak, cara makalah mencapai F dan UL dalam 0,004, serta L, S, dan C dalam 0,0015; sisanya "
        "pembulatan. | From the printed AL and NC, the paper's way comes within 0.004 of F and UL, and within 0.0015 "
        "of L, S and C; the rest is rounding.",
        "Tabel hidupnya menukar d55 dan d56, sehingga ä56 tercetak 12,564 (dari lx: 12,548) dan 31p25 tercetak 0,884 "
        "(0,885). | Its life table has d55 and d56 exchanged, so it prints ä56 as 12.564 (12.548 from lx) and 31p25 as "
        "0.884 (0.885).",
        "Tabel 4.4 tidak dapat direproduksi: S awalnya −0,134, sedangkan Tabel 4.3 memberi −0,274, dan K-nya milik "
        "bunga 3%, bukan 6%. Kesimpulannya tetap benar: m yang lebih besar melunasi rugi lebih lambat. | Tabel 4.4 "
        "cannot be reproduced: it opens with S = −0.134 where Tabel 4.3 has −0.274, and its K are those of 3%, not 6%. "
        "Its conclusion stands: the larger m, the more slowly a loss is paid off.",
    ],
)
