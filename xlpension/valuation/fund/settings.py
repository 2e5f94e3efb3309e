"""The settings of a pension fund's valuation."""

from datetime import date
from typing import Literal, TypeAlias, get_args

from xlpension.actuarial.decrements import Bands
from xlpension.inputs.given_settings import GivenSettings, read_settings, require_known
from xlpension.inputs.numbers import ACCRUAL, AGE, MONEY, PAY_SHARE, RATE, SHARE, SIGNED_MONEY, YEARS, Limits
from xlpension.inputs.settings import YearlyRates, every_setting, setting, settings
from xlpension.valuation.engine.settings import BANDS_HELP, AnyPlan, By, ValuationBasis

Method: TypeAlias = Literal["UC", "PUC", "EAN", "EAN_PERCENT", "AAN", "ILP", "AGG", "FIL"]
METHODS: tuple[Method, ...] = get_args(Method)
_MONTHS = Limits("a whole number of months from 1 to 1,200", 1, 1200, whole=True)


@settings
class PensionBenefits:
    """The rules of an employer's pension fund."""

    formula: Literal["final", "final_average", "career_average", "flat"] = setting(
        default="final", label="Rumus | Formula", help="The pay that the pension rests on."
    )
    accrual: float | None = setting(
        default=None,
        allows=ACCRUAL,
        label="Faktor penghargaan | Accrual rate",
        help="Share of pay for each year of service. Needed unless the formula is flat.",
    )
    flat_amount: float | None = setting(
        default=None,
        allows=MONEY,
        label="Jumlah tetap sebulan | Flat monthly amount",
        help="Monthly pension for each year of service, for the flat formula.",
    )
    average_years: int = setting(
        default=3,
        allows=Limits("a whole number from 1 to 40", 1, 40, whole=True),
        label="Tahun rata-rata | Years in a final average",
        help="Years in a final average.",
    )
    floor: float = setting(
        default=0.0,
        allows=PAY_SHARE,
        label="Batas bawah per gaji | Floor, as a share of pay",
        help="Least pension on any exit, as a share of final (or final average) pay.",
    )
    cap: float | None = setting(
        default=None,
        allows=PAY_SHARE,
        label="Batas atas per gaji | Cap, as a share of pay",
        help="Most pension, likewise.",
    )
    vesting: float = setting(
        default=0.0,
        allows=YEARS,
        label="Masa kerja minimum | Years to vest",
        help="Service below which a withdrawal gets nothing.",
    )
    early_age: float | None = setting(
        default=None,
        allows=AGE,
        label="Usia pensiun dipercepat | Earliest retirement",
        help="Earliest age of early retirement.",
    )
    early_reduction: float = setting(
        default=0.0,
        allows=SHARE,
        label="Potongan per tahun | Cut for each year early",
        help="Cut in the pension for each year of early retirement.",
    )
    early_retirement_by: By = setting(
        default="age",
        label="Dipercepat menurut | Early retirement by",
        help="What the first column of `early_retirement` holds.",
    )
    early_retirement: Bands | None = setting(
        default=None, allows=YearlyRates(SHARE), label="Dipercepat | Early retirement", help=BANDS_HELP
    )
    disability_pension: float = setting(
        default=1.0,
        allows=PAY_SHARE,
        label="Pensiun cacat | Disability pension",
        help="Share of the earned pension paid at once on disability.",
    )
    death_lump: float = setting(
        default=0.0,
        allows=Limits("from 0 to 100", 0, 100),
        label="Santunan, kali pensiun | Death sum, in pensions",
        help="Lump sum on death in service, in years of earned pension.",
    )
    spouse_share: float = setting(
        default=0.0,
        allows=SHARE,
        label="Bagian janda atau duda | Spouse's share",
        help="Share of the pension that goes to a surviving spouse.",
    )
    married: float = setting(
        default=1.0,
        allows=SHARE,
        label="Berstatus kawin | Share married",
        help="Share of members who have a spouse when a pension starts.",
    )
    age_gap: float = setting(
        default=0.0,
        allows=Limits("from -20 to 20 years", -20, 20),
        label="Istri lebih muda, tahun | Wife younger by, years",
        help="Years by which a wife is younger than her husband.",
    )
    pension_increase: float = setting(
        default=0.0,
        allows=RATE,
        label="Kenaikan pensiun | Pension increase",
        help="Yearly rise in pensions in payment.",
    )
    lump_share: float = setting(
        default=0.0,
        allows=SHARE,
        label="Dibayar sekaligus | Taken as a lump sum",
        help="Share of each new pension taken as a lump sum.",
    )
    lump_factor: float | None = setting(
        default=None,
        allows=Limits("from 1 to 100", 1, 100),
        label="Faktor sekaligus | Lump-sum factor",
        help="Lump sum for 1 of yearly pension; otherwise its value.",
    )
    m: int = setting(
        default=1,
        allows=Limits("a whole number from 1 to 12", 1, 12, whole=True),
        label="Pembayaran setahun | Payments a year",
        help="Pension payments a year, in advance.",
    )
    fractional: Literal["udd", "woolhouse"] = setting(
        default="udd", label="Anuitas pecahan | Fractional annuities", help="As in `ANNUITY_DUE`."
    )


@settings
class FundingPolicy:
    """The cost method, the assets, and how a deficit is paid off."""

    method: Method = setting(
        default="PUC", label="Metode | Cost method", help="The cost method. `EAN` is a level amount."
    )
    assets: float = setting(default=0.0, allows=MONEY, label="Aset | Assets", help="The fund's assets.")
    funding_start: date | None = setting(
        default=None,
        label="Mulai AAN dan ILP | Start of AAN and ILP",
        help="The date from which AAN and ILP run; otherwise the valuation date.",
    )
    frozen: float | None = setting(
        default=None,
        allows=SIGNED_MONEY,
        label="Sisa kewajiban beku | Frozen liability left",
        help="FIL's unfunded liability still outstanding; otherwise EAN_PERCENT's AL less the assets.",
    )
    solvency_months: int = setting(
        default=36,
        allows=_MONTHS,
        label="Pelunasan kekurangan, bulan | Months for a shortfall",
        help="Months to pay off a solvency shortfall.",
    )
    deficit_months: int = setting(
        default=180,
        allows=_MONTHS,
        label="Pelunasan sisanya, bulan | Months for the rest",
        help="Months to pay off the rest of a deficit.",
    )


@settings
class FundPlan(AnyPlan):
    """The plan of value_plan, value_members and member_trace."""

    basis: ValuationBasis
    benefits: PensionBenefits
    funding: FundingPolicy = FundingPolicy()


FUND_SETTINGS = every_setting(FundPlan)


def read_fund_plan(given: GivenSettings) -> FundPlan:
    require_known(given, FUND_SETTINGS)
    return read_settings(FundPlan, given)
