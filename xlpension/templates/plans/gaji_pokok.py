"""The civil-service pay scales, and one career from its first pay to its pension."""

from xlpension.description.blocks import (
    PERCENT,
    PLAIN,
    RUPIAH,
    WHOLE,
    Beside,
    Button,
    Chart,
    Column,
    Fields,
    Input,
    InputTable,
    Notes,
    Result,
    Rules,
    Sheet,
    Table,
)
from xlpension.description.book import Book
from xlpension.inputs.numbers import Limits
from xlpension.inputs.pay_scales import GRADES, LAST_STEP, REGULATIONS, pay_steps
from xlpension.templates.civil_service import GRADE_YEARS, IWP, grade, grade_service, regulation
from xlpension.templates.common import (
    AGE_AXIS,
    CAREER_ROWS,
    CAREER_RULE,
    LANGUAGE,
    RUPIAH_AXIS,
    accrual_rate,
    ages_column,
    chosen_table,
    entry_age,
    formulas,
    interest,
    notes_sheet,
    own_table_sheet,
    rate,
    retirement_age,
    share,
    table_choice,
)

_PROMOTIONS = InputTable(
    "promotions",
    "Kenaikan pangkat | Promotions",
    [
        Input(
            "after",
            "Setelah tahun ke | After years",
            None,
            Limits("a whole number from 1 to 60", 1, 60, whole=True),
            WHOLE,
        ),
        grade(None, "Golongan baru | New grade"),
        Input("cut", "Potongan MKG | Grade service lost", None, GRADE_YEARS, WHOLE, optional=True),
    ],
    [[4 * step, new, None] for step, new in enumerate(("III/b", "III/c", "III/d", "IV/a", "IV/b"), 1)],
    16,
)


def describe() -> Book:
    sheets = [_summary(), _career(), *map(_scale, REGULATIONS), own_table_sheet(), notes_sheet(_SOURCE)]
    return Book("gaji-pokok", 1, sheets, {"mortality": chosen_table()})


def _summary() -> Sheet:
    inputs = [
        rate("growth", "Kenaikan skala setahun | Yearly rise in the scale", 0),
        regulation("PP5/2024"),
        grade("III/a", "Golongan saat masuk | Grade at entry"),
        grade_service(0),
        entry_age(25),
        retirement_age(58),
        IWP,
        accrual_rate(0.025),
        share("floor", "Pensiun terendah | Lowest pension", 0.4),
        share("cap", "Pensiun tertinggi | Highest pension", 0.75),
        share("widow", "Pensiun janda atau duda | Spouse's pension", 0.36),
        interest(0.06),
        table_choice("TASPEN2012"),
        LANGUAGE,
    ]
    results = [
        Result("last_grade", "Golongan terakhir | Last grade", "INDEX(career[grade], retire-entry)", PLAIN),
        Result("last_pay", "Gaji pokok terakhir | Last basic pay", "INDEX(career[pay], retire-entry)", RUPIAH),
        Result(
            "pension",
            "Pensiun sebulan | Monthly pension",
            "BENEFIT_FINAL_SALARY(accrual, retire-entry, last_pay, floor, cap)",
            RUPIAH,
        ),
        Result("pension_share", "Persen gaji terakhir | Share of last pay", "pension/last_pay", PERCENT),
        Result("widows_pension", "Janda atau duda, sebulan | Spouse, a month", "widow*last_pay", RUPIAH),
        Result("iwp_total", "Jumlah IWP, tanpa bunga | All IWP, without interest", "SUM(career[deducted])", RUPIAH),
        Result(
            "pension_value",
            "Nilai pensiun sendiri saat pensiun | Own pension's value at retirement",
            "PVFB(retire, retire, 12*pension, i, mortality, 12)",
            RUPIAH,
        ),
    ]
    rules = CAREER_RULE | {
        "SUMPRODUCT((promotions[after]>0)*(promotions[after]<retire-entry))=COUNT(career[promotion])": "Dua kenaikan "
        "pangkat jatuh pada tahun yang sama. | Two promotions fall in the same year.",
        "COUNT(promotions[after])=COUNTA(promotions[grade])": "Setiap kenaikan pangkat perlu tahun dan golongan. | "
        "Each promotion needs a year and a grade.",
    }
    chart = Chart(
        "Gaji pokok sebulan | Monthly basic pay",
        "career",
        "x",
        {"pay": "Gaji | Pay"},
        AGE_AXIS,
        RUPIAH_AXIS,
        RUPIAH,
        rows=11,
    )
    return Sheet(
        "Ringkasan | Summary",
        "Gaji pokok dan pensiun PNS | A civil servant's pay and pension",
        "Satu karier, yang dalam contohnya rekaan; kenaikan pangkatnya ada di lembar Karier. | "
        "One career, which in the sample is made up; its promotions are on the career sheet.",
        [
            Beside([Fields("Input | Inputs", inputs), Button()], [Fields("Hasil | Results", results), chart]),
            Rules(rules),
        ],
        column_width=15,
    )


def _career() -> Sheet:
    def promoted(key: str, otherwise: str) -> str:
        return f'IF([promotion]="", {otherwise}, INDEX(promotions[{key}], [promotion]))'

    columns = [
        ages_column(last="retire-1"),
        Column(
            "promotion", "Kenaikan ke | Promotion", 'IFERROR(MATCH(#, promotions[after], 0), "")', WHOLE, first='""'
        ),
        Column("grade", "Golongan | Grade", promoted("grade", "[grade-1]"), PLAIN, first="grade"),
        Column("service", "MKG | Grade service", f"[service-1]+1-{promoted('cut', '0')}", WHOLE, first="service"),
        Column(
            "pay",
            "Gaji sebulan | Monthly pay",
            "SALARY_AT(GAJI_POKOK([grade], [service], regulation), #, growth)",
            RUPIAH,
        ),
        Column("deducted", "IWP setahun | Yearly IWP", "12*[pay]*iwp", RUPIAH, total=True),
        Column("net", "Bersih setahun | Yearly net pay", "12*[pay]-[deducted]", RUPIAH, total=True),
    ]
    return Sheet(
        "Karier | Career",
        "Gaji tahun demi tahun | Pay year by year",
        "Gaji pokok saja, tanpa tunjangan. | Basic pay alone, with no allowances.",
        [Beside([Table("career", "Rupiah", columns, slots=CAREER_ROWS)], [_PROMOTIONS])],
    )


def _scale(name: str) -> Sheet:
    key = f"scale_{name[-4:]}"
    columns = [Column("service", "MKG | Service", list(range(LAST_STEP + 1)), WHOLE)]
    for place, (heading, steps) in enumerate(zip(GRADES, pay_steps(name), strict=True)):
        cells = formulas(*(f'GAJI_POKOK("{heading}", [service], "{name}")' if pay else None for pay in steps))
        columns.append(Column(f"grade_{place}", heading, cells, RUPIAH))
    return Sheet(
        name.replace("/", "-"),
        f"Gaji pokok, {name} | Basic pay, {name}",
        "Rupiah sebulan. Di antara dua langkah berlaku langkah yang lebih rendah. | "
        "Rupiah a month. Between two steps, the lower one holds.",
        [Table(key, "Menurut golongan | By grade", columns)],
        freeze=key,
        column_width=9,
    )


_SOURCE = Notes(
    "Sumber dan batasan | Sources and limits",
    [
        "Skala gaji adalah lampiran PP 15/2019 dan PP 5/2024, dari salinan publik. | "
        "The scales are the annexes of PP 15/2019 and PP 5/2024, from public copies.",
        "Pensiun = 2,5% × masa kerja × gaji pokok terakhir, paling tinggi 75%. Batas bawah 40% belum terkonfirmasi. | "
        "Pension = 2.5% × service × last basic pay, at most 75%. The floor of 40% is unconfirmed.",
        "Kenaikan pangkat mengurangi MKG hanya sebesar potongan yang tercantum bersamanya. | "
        "A promotion shortens grade service only by the years that are listed with it.",
    ],
)
