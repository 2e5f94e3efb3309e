"""What a cell says about someone's employment."""

import math
import re

from xlpension.inputs.census.codes import Reason, Says
from xlpension.inputs.dates import date_of, day_first_serial
from xlpension.inputs.names import as_text, squeezed, unaccented

_WHO = (
    "karyawan|pegawai|peserta|pekerja|tenaga|employee|worker|staff?|non(?=staf)|guru|sekolah|yayasan|"
    "status|masa|masih|sedang|on|lepas|bulanan"
)
_AT_WORK = (
    "aktif|active|bekerja|working|employed|current|cuti(besar|melahirkan|hamil|sakit|tahunan)?|"
    "(maternity|sick|on)leave|mpp|tugasbelajar|cutidiluartanggungan(negara)?|cltn|skorsing|suspended|dirumahkan"
)
_PERMANENT = (
    "tetap|pkwtt|c?pns|permanent?|percobaan|probation(ary)?|probasi|(full|part)time|(purna|paruh|penuh)waktu|"
    "regul[ae]r|organik|calon|capeg|asn|kartap|confirmed|gty|pty"
)
_CONTRACT = (
    "tidaktetap|nonpermanent?|kontrak|contract(or|ual)?|pkwt|p[p3]+k|ptt|harian|honor(er)?|magang|intern(ship)?|"
    "temp(orary)?|fixedterm|borongan|freelancer?|casual|outsourc(e|ed|ing)|alihdaya|[kbtp]hl|external|contingent|gtt"
)
_EMPLOYED = f"{_WHO}|{_AT_WORK}|{_PERMANENT}"
LEFT_WORDS = re.compile(
    r"\b(resign\w*|keluar|(di|pem)?berhenti\w*|(di ?)?phk|(meng|peng)?undur\w* diri|(di)?pecat|meninggal|wafat|"
    r"alm(h|arhum\w*)?|(non|tidak|tdk|not|in)[ -]?(aktif|active)\w*|(tidak|tdk|sudah tidak) (be)?kerja|"
    r"(habis|selesai|putus|berakhir) kontrak|kontrak (habis|selesai|berakhir)|end of contract|contract (ended|expired)|"
    r"mantan|terminat\w*|left|leavers?|leaving|ex|eks|ptdh|fired|passed away|no longer|"
    r"quit|dismissed|laid off|separated|withdrawn|exit(ed)?|former|deceased|died|dead|death)\b"
)
CONTRACT_WORDS = re.compile(rf"\b({_CONTRACT}|tidak tetap)\b")
# These may be another firm's employees, or owed something else.
NOT_PLAINLY_PKWT = re.compile(
    "magang|intern|outsourc|alihdaya|freelance|external|contractor|contingent|p[p3]+k|honor|borongan"
)
DISABLED_WORDS = re.compile(r"\b(cacat|disab\w+|invalid\w*|sakit berkepanjangan|ill health)\b")
RETIRED_WORDS = re.compile(
    r"\b((?<!dana )(?<!usia )pensiun(an)?|purna ?(bakti|tugas|karya)|retired|retiree|pensioner)\b"
)
# With one of these, it has not happened, or not for good.
_NOT_SO = re.compile(r"\b((tidak|bukan|not|never) (jadi )?(resign|keluar|berhenti|pensiun)\w*|kembali|rehired?)\b")
_NOT_YET = re.compile(
    r"\b(akan|proses|rencana|pengajuan|belum|batal|sementara|persiapan|will|pending|notice|tempora\w+)\b"
)
_REASONS = {
    Reason.DEATH: re.compile(r"\b(meninggal|wafat|alm(h|arhum\w*)?|kematian|died|dead|death|deceased|passed away)\b"),
    Reason.DISABILITY: DISABLED_WORDS,
    Reason.RETIREMENT: re.compile(rf"{RETIRED_WORDS.pattern}|\b(retirement|dipercepat)\b"),
    Reason.DISMISSAL: re.compile(
        r"\b((di ?)?phk|(di)?pecat|diberhentikan|ptdh|fired|dismissed|laid off|redundan\w+)\b"
    ),
    Reason.RESIGNATION: re.compile(r"\b(resign\w*|(meng|peng)?undur\w* diri|berhenti|quit|withdr[ae]w\w*)\b"),
}
# A rank says nothing of whether someone is still employed, or on what terms.
RANKS = re.compile(r"(senior|junior)?(mana[gj]e(r|ment|men)|supervisor|operator|officer|pelaksana|pimpinan|guru)")
_MALE = "l|lk|laki|lakilaki|laki2|lelaki|pria|m|male|man|1"
_FEMALE = "w|wanita|perempuan|pr|f|female|woman|2"
_MARITAL = "t?k[0-9]|tk|ki[0-9]|k|(belum|tidak|sudah)?(kawin|menikah|nikah)|lajang|cerai.*|married|single|divorced"
_YES, _NO = "y|ya|yes|true|benar|1|v|x", "n|no|t|tidak|tdk|false|salah|0|belum"


def is_nothing(cell: object) -> bool:
    """A blank, or what systems write for one: a dash, NULL, a date of zeros or in the year 9999."""
    text = as_text(cell).lower().lstrip("'")
    return bool(re.fullmatch(r"[-–—0/.: ]*|null|none|nan|n/a|nihil|\\n|.*\b(9999|2999|1899|1900)\b.*|2958465", text))


def what_it_says(cell: object) -> Says:
    spaced = " ".join(re.findall("[a-z]+", unaccented(as_text(cell))))
    joined = spaced.replace(" ", "")
    if as_text(cell).strip("-–—") == "":
        return Says.NOTHING
    if re.fullmatch(_MARITAL, squeezed(as_text(cell))):
        return Says.MARRIED_OR_NOT
    if re.fullmatch("deferred|(pensiun|peserta)?(di)?tunda|(terminated)?vested", joined):
        return Says.DEFERRED_PENSION
    if re.fullmatch("(surviving)?spouse|widow(er)?|(pensiun)?(janda|duda|jandaduda)", joined):
        return Says.WIDOWED
    if LEFT_WORDS.search(spaced) or RETIRED_WORDS.search(spaced):
        if _NOT_YET.search(spaced) or _NOT_SO.search(spaced):
            return Says.UNKNOWN
        return Says.LEFT if LEFT_WORDS.search(spaced) else Says.RETIRED
    if re.fullmatch(f"({_EMPLOYED})*", joined):
        if re.search(_AT_WORK, joined):
            return Says.AT_WORK
        is_permanent = re.search(f"{_PERMANENT}|employee|karyawan|pegawai|staf|bulanan", joined)
        return Says.PERMANENT if is_permanent else Says.UNKNOWN
    if re.fullmatch(f"({_EMPLOYED})*({_CONTRACT})({_EMPLOYED}|{_CONTRACT}|ke|i)*", joined):
        return Says.CONTRACT
    return Says.AT_WORK if joined == "a" else Says.UNKNOWN


def what_it_said_on(cell: object, day: float) -> Says:
    """A status such as "Resign per 31 Jan 2027" brings its own date, or at least its year."""
    says, when = what_it_says(cell), re.search(r"\d.*\d", as_text(cell))
    if says not in (Says.LEFT, Says.RETIRED) or when is None:
        return says
    if serial := day_first_serial(when[0]):
        return says if serial <= day else Says.AT_WORK
    year = re.search(r"\b(19|20)\d\d\b", when[0])
    return says if year and int(year[0]) < date_of(day + 1).year else Says.UNKNOWN


def is_yes_or_no(cell: object) -> bool:
    """Such a word says nothing without its heading."""
    return what_an_answer_says(cell, Says.AT_WORK, Says.LEFT) != what_an_answer_says(cell, Says.LEFT, Says.AT_WORK)


def what_an_answer_says(cell: object, yes: Says, no: Says) -> Says:
    """Under a heading that is a question, such as Active or Resign."""
    word = squeezed(as_text(cell))
    if re.fullmatch(_YES, word) or as_text(cell) in ("✓", "✔", "√"):
        return yes
    return no if re.fullmatch(_NO, word) else what_it_says(cell)


def reason_in(cell: object) -> Reason:
    text = unaccented(as_text(cell))
    return next((reason for reason, words in _REASONS.items() if words.search(text)), Reason.NOT_GIVEN)


def sex_in(cell: object, p: float) -> float:
    """1 for female, 0 for male, NaN for neither, and `p` for a bare P."""
    word = squeezed(as_text(cell))
    if word == "p":
        return p
    if re.fullmatch(_MALE, word):
        return 0.0
    return 1.0 if re.fullmatch(_FEMALE, word) else math.nan


def sex_of_p(words: set[str], title: str) -> float:
    """P is perempuan beside L, and pria beside W. Where the cells have neither, the heading may say."""
    beside_l = not words.isdisjoint(("l", "lk", "laki", "lakilaki"))
    beside_w = not words.isdisjoint(("w", "wanita"))
    if not beside_l and not beside_w:
        beside_l, beside_w = title.endswith("lp"), title.endswith("pw")
    if beside_l == beside_w:
        return math.nan
    return 1.0 if beside_l else 0.0
