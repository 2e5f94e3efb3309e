"""What a heading means. A column is read for a field only if every word of its heading fits that field, so one
word more, as in TMT Jabatan or Gaji Bersih, makes it something else."""

import re
from enum import Enum, auto
from functools import lru_cache

from xlpension.inputs.census.words.vocabulary import UNKNOWN, Words, words_in
from xlpension.inputs.names import squeezed


class Meaning(Enum):
    UNKNOWN = auto()
    ID = auto()
    NAME = auto()
    SEX = auto()
    REFERENCE = auto()  # any other number or code, which is no amount
    PRIVATE_LIFE = auto()  # family, home, religion

    BIRTH_DATE = auto()
    HIRE_DATE = auto()
    START_DATE = auto()  # of what, it does not say: a bare TMT
    APPOINTMENT_DATE = auto()  # made permanent, which may be long after hiring
    GRADE_DATE = auto()
    POSITION_DATE = auto()
    MEMBERSHIP_DATE = auto()
    LEAVING_DATE = auto()
    CONTRACT_END = auto()
    END_DATE = auto()  # of what, it does not say
    RETIREMENT_DATE = auto()
    OTHER_DATE = auto()
    HIRE_YEAR = auto()

    AGE = auto()
    SERVICE = auto()
    SERVICE_MONTHS = auto()
    EARLIER_SERVICE = auto()  # elsewhere, and recognised here
    RETIREMENT_AGE = auto()
    GRADE = auto()
    GRADE_SERVICE = auto()
    POSITION = auto()

    BASIC_PAY = auto()
    PAY = auto()  # Gaji, which is basic pay beside an allowance
    WAGE = auto()  # Upah, which may or may not include the allowance beside it
    FULL_WAGE = auto()  # basic pay and fixed allowances together
    TOTAL_PAY = auto()
    PENSIONABLE_PAY = auto()
    PAY_RATE = auto()  # for a period that another column gives
    OTHER_PAY = auto()  # by the day, or with a word that is not understood
    NET_OR_OLD_PAY = auto()
    FIXED_ALLOWANCE = auto()
    ALLOWANCE = auto()  # fixed or not, it does not say
    VARIABLE_PAY = auto()
    DEDUCTION = auto()
    SUM = auto()
    CURRENCY = auto()
    PAY_BASIS = auto()

    PENSION = auto()
    DPLK = auto()
    CONTRIBUTIONS = auto()
    PAST_PAY = auto()
    COUNT = auto()

    STATUS = auto()
    CATEGORY = auto()  # of employee, which may say tetap or kontrak, or something else altogether
    IS_ACTIVE = auto()
    HAS_LEFT = auto()
    ABOUT_LEAVING = auto()  # its reason, its month
    MARITAL_STATUS = auto()
    OTHER_STATUS = auto()
    REMARK = auto()


# From the likeliest to be basic pay to the least.
PAY_MEANINGS = (
    Meaning.BASIC_PAY,
    Meaning.PAY,
    Meaning.WAGE,
    Meaning.FULL_WAGE,
    Meaning.TOTAL_PAY,
    Meaning.PENSIONABLE_PAY,
)
TOTALS_OF_PAY = (Meaning.SUM, Meaning.TOTAL_PAY, Meaning.FULL_WAGE)
NO_PART_OF_THE_WAGE = (Meaning.VARIABLE_PAY, Meaning.DEDUCTION, Meaning.NET_OR_OLD_PAY)
# Word by word, each of these would mean something else.
_WHOLE_HEADINGS = {
    "retire": Meaning.RETIREMENT_AGE,
    "tglentry": Meaning.START_DATE,  # in Indonesian, often the day on which the record was keyed in
    "tanggalentry": Meaning.START_DATE,
    "badgeid": Meaning.ID,
    "lastnamefirstname": Meaning.NAME,
    "firstnamelastname": Meaning.NAME,
    "payrate": Meaning.PAY_RATE,
    "paidper": Meaning.PAY_BASIS,
    "timetype": Meaning.CATEGORY,
    "lastday": Meaning.LEAVING_DATE,
    "contributions": Meaning.CONTRIBUTIONS,
    "pastpay": Meaning.PAST_PAY,
    "pastearnings": Meaning.PAST_PAY,
}
_VAGUE = (Meaning.UNKNOWN, Meaning.REFERENCE, Meaning.OTHER_DATE, Meaning.OTHER_PAY, Meaning.OTHER_STATUS)
_WHO = ("staff", "member")
_PERIODS = ("year", "month")
_PAY = ("pay", "wage", "basic pay", "pensionable")
# Above another heading, each of these makes it someone or something else's.
_OTHER_SUBJECTS = (
    "family",
    "grade",
    "position",
    "scheme",
    "contract",
    "deduction",
    "contribution",
    "old",
    "proposed",
    "variable",
)


@lru_cache(maxsize=4096)
def meaning_of(title: str) -> Meaning:
    if len(title) > 80:
        return Meaning.UNKNOWN
    if meaning := _WHOLE_HEADINGS.get(squeezed(re.sub(r"(?i)\(.*?\)|\b(20\d\d|rp|idr)\b", "", title))):
        return meaning
    if _is_earlier_service(title):
        return Meaning.EARLIER_SERVICE
    words = words_in(title)
    readings = (_identity, _standing, _years, _date, _fund_amount, _pay, _subject)
    return next(filter(None, (reading(words) for reading in readings)), Meaning.UNKNOWN)


def _is_earlier_service(title: str) -> bool:
    """It must say both that it is earlier and that it counts: Masa Kerja Diakui alone may be the whole service."""
    rest, earlier = re.subn(
        r"sebelumnya|bawaan|tambahan|lalu|prior|previous|earlier|past|additional", "", title.lower()
    )
    rest, counts = re.subn(r"(yang )?diakui|recogni[sz]ed|credited", "", rest)
    return bool(earlier and counts) and meaning_of(rest) in (Meaning.SERVICE, Meaning.SERVICE_MONTHS)


def only_gathers(upper: str, lower: str) -> bool:
    """Whether a heading such as Data Peserta, or a title, stands above one that is whole by itself."""
    above, alone = words_in(upper), meaning_of(lower)
    if alone in (Meaning.BIRTH_DATE, Meaning.SEX):
        return not above.has("family")
    if above.has("family", "deduction", "scheme", "old", "proposed", "fixed") or alone in _VAGUE:
        return False
    if alone is Meaning.START_DATE:
        return above.says("about", "work", *_WHO)
    return above.has(UNKNOWN, "about") or above.says("staff, member")


def meaning_of_pair(upper: str, lower: str) -> Meaning:
    """A heading in two rows. The lower one stands by itself if the two mean nothing together."""
    upper = re.sub("(?i)komponen|rincian|components?", "", upper)
    above, both, alone = words_in(upper), meaning_of(f"{upper} {lower}".strip()), meaning_of(lower)
    if above.says("allowance", "fixed", *_PERIODS) and above.has("fixed") and alone is not Meaning.VARIABLE_PAY:
        return Meaning.FIXED_ALLOWANCE
    if above.says("pay, wage", "fixed", *_PERIODS) and above.has("fixed"):
        # Upah Tetap over its parts: each is basic pay, or a fixed allowance.
        if alone is Meaning.ALLOWANCE:
            return Meaning.FIXED_ALLOWANCE
        if alone is Meaning.BASIC_PAY:
            return alone
    if above.says("pay, wage", *_PERIODS) and words_in(lower).has("allowance"):
        return alone
    if alone is Meaning.START_DATE and above.has(UNKNOWN):
        return both
    if both in _VAGUE and alone is not Meaning.UNKNOWN and not above.has(*_OTHER_SUBJECTS, "shorter"):
        return alone
    return both


def _identity(words: Words) -> Meaning | None:
    if words.says("id", "number", "now", *_WHO) or (words.says("number", *_WHO) and words.has(*_WHO)):
        return Meaning.ID
    if words.says("name", "full", *_WHO):
        return Meaning.NAME
    if not words.main.isdisjoint(("family", "personal")) and not words.has("allowance", "benefit"):
        return Meaning.PRIVATE_LIFE
    if words.has("family") and words.has("date", "birth", "sex") and not words.has("member"):
        return Meaning.PRIVATE_LIFE
    return Meaning.SEX if words.says("sex", "kind", "number", *_WHO) else None


def _standing(words: Words) -> Meaning | None:
    if words.has(*_PAY) and words.main & {"kind", "basis", "status"} and not words.has("basic", *_PERIODS):
        return Meaning.PAY_BASIS
    if "marital" in words.main or ("status" in words.main and words.has("marital")):
        return Meaning.MARITAL_STATUS
    if words.says("active, employed", "not", "status", "work", *_WHO):
        return Meaning.IS_ACTIVE
    if words.says("leave", "status", *_WHO):
        return Meaning.HAS_LEFT
    if "leave" in words.main and not words.has("date", "since", "effective"):
        return Meaning.ABOUT_LEAVING
    about_employment = ("work", "scheme", "contract", "last", "now", "name", "number", *_WHO)
    if words.says("status", *about_employment):
        return Meaning.STATUS
    if words.says("kind", "work", "contract", *_WHO) and len(words.main) > 1:
        return Meaning.CATEGORY
    return Meaning.OTHER_STATUS if "status" in words.main and not words.has("date", "since", "variable") else None


def _years(words: Words) -> Meaning | None:
    if words.says("age", "now", *_PERIODS, *_WHO) and not words.has("hire", "retire"):
        return Meaning.AGE if words.has("year") or not words.has("month") else Meaning.REFERENCE
    if words.says("bup", "year") or (words.says("age", "retire", "limit", "year") and words.has("retire")):
        return Meaning.RETIREMENT_AGE
    if words.says("company", "year", "old") and len(words.main) > 1:
        return Meaning.SERVICE
    if words.says("hire, start", "year", "work") and words.has("year") and len(words.main) > 1:
        return Meaning.HIRE_YEAR
    length = words.has("service", "mkg") or (words.has("length", "old") and words.has("work"))
    if not length or not words.says("service, mkg, work", "length", "old", "grade", "total", "now", *_PERIODS):
        return None
    in_months = words.has("month") and not words.has("year")
    if words.has("mkg", "grade"):
        return Meaning.REFERENCE if in_months else Meaning.GRADE_SERVICE
    return Meaning.SERVICE_MONTHS if in_months else Meaning.SERVICE


def _date(words: Words) -> Meaning | None:
    if words.says("birth, birthday", "date", "place", "shorter", *_WHO):
        return Meaning.BIRTH_DATE
    last_day = words.says("last, end", "work", "date", "since", "shorter") and words.has("work")
    if last_day or words.says("leave", "date", "since", "effective", "work", *_WHO):
        return Meaning.LEAVING_DATE
    dated = words.has("date", "since", "start")
    if not dated and not words.says("hire, work, start, end, last", "first", "contract", "length"):
        return None
    if words.says("hire", "last", "date") or (words.says("contract", "first", "date", "start") and words.has("first")):
        return Meaning.HIRE_DATE
    for subject, meaning in (
        (("grade",), Meaning.GRADE_DATE),
        (("position", *_PAY), Meaning.POSITION_DATE),
        (("scheme", "member", "deduction", "dplk", "contribution"), Meaning.MEMBERSHIP_DATE),
        (("retire", "bup"), Meaning.MEMBERSHIP_DATE if words.has("hire") else Meaning.RETIREMENT_DATE),
        (("contract",), Meaning.CONTRACT_END if words.has("end", "last") else Meaning.OTHER_DATE),
        (("leave", "end", "not"), Meaning.END_DATE),
        (("last",), Meaning.OTHER_DATE if UNKNOWN in words.main else Meaning.END_DATE),
    ):
        if words.has(*subject):
            return meaning
    beginning = ("date", "since", "start", "first", "company", "staff")
    if words.says("hire, work, employed", *beginning):
        return Meaning.HIRE_DATE
    if words.says("appointment, fixed", "hire", *beginning):
        return Meaning.HIRE_DATE if words.has("hire") else Meaning.APPOINTMENT_DATE
    return Meaning.START_DATE if words.says("since, start", *beginning) else Meaning.OTHER_DATE


def _fund_amount(words: Words) -> Meaning | None:
    if words.says("dplk", "balance", "last", "now", "total"):
        return Meaning.DPLK
    if words.says("contribution", "balance", "member", "total") and words.has("balance"):
        return Meaning.CONTRIBUTIONS
    if words.says("pay", "balance") and words.has("balance"):
        return Meaning.PAST_PAY
    if words.says("retire, mp", "benefit", *_PERIODS):
        return Meaning.OTHER_PAY if words.has("shorter") else Meaning.PENSION
    return Meaning.COUNT if words.says("count") else None


def _pay(words: Words) -> Meaning | None:
    if words.says("currency", "benefit", "number", *_PAY):
        return Meaning.CURRENCY
    if words.says("basis", "benefit"):
        return Meaning.PAY_BASIS
    names_pay = not words.main.isdisjoint(_PAY)
    if not words.main.isdisjoint(("deduction", "contribution")):
        return Meaning.DEDUCTION
    if "variable" in words.main and words.has("fixed") and not words.has("not", "allowance"):
        return Meaning.ALLOWANCE
    if "variable" in words.main or (words.has("not") and words.has("fixed")):
        return Meaning.VARIABLE_PAY
    if words.has("net") or (words.has(*_PAY, "allowance") and words.has("old", "proposed", "first", "hire")):
        return Meaning.NET_OR_OLD_PAY
    if words.has("allowance") and not names_pay:
        if words.has("shorter"):
            return Meaning.OTHER_PAY
        return Meaning.FIXED_ALLOWANCE if words.has("fixed") else Meaning.ALLOWANCE
    if words.says("basic", *_PERIODS):
        return Meaning.BASIC_PAY
    if not names_pay:
        return Meaning.SUM if words.says("total, gross") else None
    kinds = ("basic", "total", "gross", "fixed", "allowance", "retire", "last", "now", "foreign", "staff")
    if words.has("shorter") or not words.says(", ".join(_PAY), *kinds, *_PERIODS):
        return Meaning.OTHER_PAY
    return _kind_of_pay(words)


def _kind_of_pay(words: Words) -> Meaning:
    if words.has("retire") and not words.has("basic"):
        return Meaning.OTHER_PAY
    if words.has("pensionable", "retire"):
        return Meaning.PENSIONABLE_PAY
    if words.has("allowance") and words.has("not"):
        return Meaning.BASIC_PAY
    if words.has("fixed") and (words.has("allowance") or not words.has("basic", "basic pay")):
        return Meaning.FULL_WAGE
    if words.has("basic", "basic pay") and not words.has("allowance"):
        return Meaning.BASIC_PAY
    if words.has("total", "gross", "allowance", "variable"):
        return Meaning.TOTAL_PAY
    return Meaning.WAGE if words.has("wage") else Meaning.PAY


def _subject(words: Words) -> Meaning | None:
    if words.says("grade", "step", "last", "now", "name", "number"):
        return Meaning.GRADE
    if words.has("remark"):
        return Meaning.REMARK
    if words.says("position", "name", "last", "now"):
        return Meaning.POSITION
    return Meaning.REFERENCE if words.has("id", "number") else None
