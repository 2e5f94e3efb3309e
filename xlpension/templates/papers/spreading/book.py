"""Spreading gains and losses: the thesis's case worked correctly, and a user's own plan."""

from xlpension.description.blocks import (
    CENTS,
    FACTOR,
    PERCENT,
    PLAIN,
    WHOLE,
    Beside,
    Block,
    Button,
    Chart,
    Column,
    Fields,
    Input,
    InputTable,
    Notes,
    Only,
    Result,
    Sheet,
    Table,
)
from xlpension.description.book import Book
from xlpension.functions.funding import PERIOD
from xlpension.inputs.numbers import ANY, NOT_NEGATIVE, Limits
from xlpension.templates.common import (
    LANGUAGE,
    YEAR_AXIS,
    chosen_table,
    entry_age,
    formulas,
    labels_column,
    notes_sheet,
    own_table_sheet,
    rate,
    retirement_age,
    table_choice,
)
from xlpension.templates.papers.comparisons import CORRECT, THREE_WAYS
from xlpension.templates.papers.spreading import thesis

_LONGEST = 100
_HORIZON = Limits(f"a whole number of years from 1 to {_LONGEST}", 1, _LONGEST, whole=True)
_PER_OUTGO = "Kelipatan B | Multiples of B"


def describe() -> Book:
    sheets = [
        _summary(),
        *map(thesis.scenario_sheet, thesis.SCENARIOS),
        thesis.two_periods_sheet(),
        _charts(),
        _own_plan(),
        thesis.papers_way_sheet(),
        thesis.illustrations_sheet(),
        own_table_sheet(),
        notes_sheet(thesis.CREDIT, _METHOD, THREE_WAYS, thesis.DIFFERENCES),
    ]
    returns = "IF(COUNTA(returns[rate])=0, i_actual, returns[rate])"
    mortality = f'IF(table="SKRIPSI", thesis_table, {chosen_table()})'
    return Book("spreading", 1, sheets, {"mortality": mortality, "earned": returns})


def _summary() -> Sheet:
    inputs = [
        entry_age(25),
        retirement_age(56),
        table_choice("SKRIPSI", also=("SKRIPSI",)),
        rate("i_l", "Bunga kewajiban | Liability rate", 0.04),
        rate("i_actual", "Hasil investasi aktual | Actual return", 0.045),
        Input("m", "Periode sebar, tahun | Spread period, years", 5, PERIOD),
        *(rate(f"i_a_{n}", f"Asumsi hasil {n} | Assumed return {n}", s.i_a) for n, s in enumerate(thesis.SCENARIOS, 1)),
        Input("m_longer", "Periode pembanding | Period to compare", 7, PERIOD),
        LANGUAGE,
    ]
    plan = [
        Result("plan_nc", "Iuran normal, NC | Normal cost", "STATIONARY_NC(entry, retire, i_l, mortality)"),
        Result(
            "plan_al", "Kewajiban aktuaria, AL | Actuarial liability", "STATIONARY_AL(entry, retire, i_l, mortality)"
        ),
    ]
    rows = [
        "Asumsi hasil | Assumed return",
        "Bagian yang ditunda, K | Share deferred",
        "Iuran tambahan awal, S | First supplement",
        "Defisit tahun 50, UL | Deficit in year 50",
        "Defisit jangka panjang | Long-run deficit",
        "Iuran jangka panjang | Long-run contribution",
    ]
    columns = [labels_column("Per 1 manfaat setahun | Per 1 of yearly outgo", rows)]
    for n in range(1, 4):
        basis = f"plan_al, plan_nc, i_l, i_a_{n}, i_actual, m"
        settles = f"(1+i_actual)*SPREAD_K(m, i_a_{n})<1"
        limits = (f'IF({settles}, SPREAD_LIMIT("{q}", {basis}), {{tak ada | none}})' for q in ("UL", "C"))
        cells = formulas(
            f"i_a_{n}", f"SPREAD_K(m, i_a_{n})", f"SPREAD_S(0, {basis})", f"SPREAD_UL(50, {basis})", *limits
        )
        columns.append(Column(f"case_{n}", f"Tabel 4.{n}", cells, [PERCENT, *[FACTOR] * 5], CORRECT))
    where = Notes(
        "Lembar lain | Other sheets",
        [
            "SKRIPSI adalah ELT 12 pria seperti tercetak di skripsi. Program Anda: lembar Program sendiri. | "
            "SKRIPSI is ELT 12, males, as the thesis prints it. Your plan goes on the own-plan sheet."
        ],
        6,
    )
    results: list[Block] = [
        Fields("Program stasioner | The stationary plan", plan),
        Table("headline", "Hasil | Results", columns),
    ]
    deficits = {f"UL_{n}": f"Tabel 4.{n}" for n in range(1, 4)}
    chart = Chart("Defisit, UL | The deficit, UL", "compared", "t", deficits, YEAR_AXIS, _PER_OUTGO, "0.00", columns=6)
    return Sheet(
        "Ringkasan | Summary",
        "Menyebar laba dan rugi | Spreading gains and losses",
        "Bagaimana dana dan iuran bergerak bila hasil investasi berbeda dari asumsinya. | "
        "How a fund and its contributions move when returns differ from the assumption.",
        [Beside([Fields("Input | Inputs", inputs), Button()], [*results, Only("template", [where]), chart])],
    )


def _charts() -> Sheet:
    def chart(quantity: str, title: str) -> Chart:
        series = {f"{quantity}_{n}": f"Tabel 4.{n}" for n in range(1, 4)}
        return Chart(title, "compared", "t", series, YEAR_AXIS, _PER_OUTGO, "0.00")

    columns = [Column("t", "t", "tabel_4_1[@t]", WHOLE)] + [
        Column(f"{quantity}_{n}", f"{quantity}, Tabel 4.{n}", f"tabel_4_{n}[@correct_{quantity}]", FACTOR, CORRECT)
        for quantity in ("F", "UL", "C")
        for n in range(1, 4)
    ]
    periods = {"correct_loss_m": "m", "correct_loss_m_longer": "m pembanding | Compared m"}
    return Sheet(
        "Grafik | Charts",
        "Tiga asumsi hasil | The three assumed returns",
        "Angka yang benar dari Tabel 4.1 sampai 4.4. | The correct figures of Tabel 4.1 to 4.4.",
        [
            Beside([chart("F", "Dana | Fund")], [chart("UL", "Defisit | Unfunded liability")]),
            Beside(
                [chart("C", "Iuran | Contribution")],
                [
                    Chart(
                        "Cicilan rugi, S* | Payment for losses",
                        "tabel_4_4",
                        "t",
                        periods,
                        YEAR_AXIS,
                        _PER_OUTGO,
                        "0.00",
                    )
                ],
            ),
            Table("compared", "Data grafik | Chart data", columns, slots=len(thesis.YEARS)),
        ],
    )


def _own_plan() -> Sheet:
    inputs: list[Input | Result] = [
        Input("al", "Kewajiban aktuaria | Actuarial liability", 50_000, NOT_NEGATIVE, CENTS),
        Input("nc", "Iuran normal setahun | Yearly normal cost", 2_000, NOT_NEGATIVE, CENTS),
        Input("b", "Manfaat setahun, opsional | Yearly outgo, optional", None, NOT_NEGATIVE, CENTS, optional=True),
        Input("ul0", "Defisit awal | Opening deficit", 5_000, ANY, CENTS),
        rate("i_a", "Asumsi hasil | Assumed return", 0.05),
        Input("years", "Lama proyeksi, tahun | Years to project", 30, _HORIZON, WHOLE),
        Result("own_i_l", "Bunga kewajiban | Liability rate", "i_l", PERCENT),
        Result(
            "own_i_actual",
            "Hasil aktual | Actual return",
            "IF(COUNTA(returns[rate])=0, i_actual, {daftar | list})",
            PERCENT,
        ),
        Result("own_m", "Periode sebar | Spread period", "m", PLAIN),
    ]
    basis = "al, nc, i_l, i_a, earned, m, b, ul0"
    columns = [Column("t", YEAR_AXIS, 'IF(#<=years, #, "")', WHOLE)] + [
        Column(quantity, text, f"SPREAD_{quantity}([t], {basis})", CENTS)
        for quantity, text in thesis.QUANTITIES.items()
    ]
    earned = rate("rate", "Hasil tahun itu | Year's return", None)
    returns = InputTable("returns", "Bila beragam | If it varies", [earned], [], _LONGEST)
    series = {"UL": thesis.QUANTITIES["UL"], "C": thesis.QUANTITIES["C"]}
    chart = Chart(
        "Defisit dan iuran | Deficit and contribution",
        "own",
        "t",
        series,
        YEAR_AXIS,
        "Jumlah | Amount",
        "#,##0",
        columns=4,
        rows=12,
    )
    return Sheet(
        "Program sendiri | Own plan",
        "Program Anda sendiri | Your own plan",
        "Tiga nilai terakhir diambil dari lembar pertama. | The last three values come from the first sheet.",
        [
            Beside([Fields("Input | Inputs", inputs)], [chart]),
            Beside([Table("own", "Proyeksi | Projection", columns, slots=_LONGEST + 1)], [returns]),
        ],
        hint="Angka contoh ini rekaan; pakai satuan uang apa saja. | "
        "The sample amounts are made up; use any money unit.",
    )


_METHOD = Notes(
    "Metode | Method",
    [
        "Program stasioner dengan entry age normal jumlah tetap. Iuran dan manfaat dibayar di awal tahun. Angka "
        "skripsi adalah kelipatan manfaat setahun, B, sehingga gaji dan rumus manfaat tidak berpengaruh. | "
        "A stationary plan under entry age normal, level amount. Contributions and benefits fall at the start of the "
        "year. The thesis's figures are multiples of the yearly outgo B, so pay and the benefit formula cancel out.",
        "K = 1 − 1/ä(m);   UL = AL − F;   S* = (1 − K)·UL;   S = S* + (v_a − v_l)·AL;   C = NC + S",
        "F(t) = (1 + i_actual)·(F + C − B)(t−1);   L(t) = (i_a − i_actual)·(F + C − B)(t−1)",
        "Nilai jangka panjang hanya ada bila (1 + i_actual)·K < 1. | "
        "A long-run value exists only while (1 + i_actual)·K < 1.",
    ],
)
