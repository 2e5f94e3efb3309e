"""Headings and titles that cannot change a figure, and the words in a cell that might. A word that is missing from
these lists costs a question, so they hold only what is certain."""

import re

from xlpension.inputs.census.words.vocabulary import IDEAS, UNKNOWN, spaced, split_words, words_in
from xlpension.inputs.names import squeezed, unaccented


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _of_ideas(*ideas: str) -> frozenset[str]:
    return frozenset(word for word, idea in IDEAS.items() if idea in ideas)


# Columns about these may hold numbers of any size.
_NUMBERED = _of_ideas("id") | _words(
    "telp telepon tlp hp handphone ponsel wa whatsapp phone mobile telephone fax ext nohp notelp rekening rek norek "
    "account acct bank iban npwp ktp kk paspor passport sim bpjs jamsostek kpj pos kodepos zip postal postcode rt rw "
    "barcode badge pin fingerprint nuptk nuks karpeg karis karsu lintang bujur sk slip cost urut"
)
HOME_AND_FAMILY = _of_ideas("family", "personal") | _words(
    "jalan street kota city kabupaten kab kecamatan kec kelurahan desa dusun provinsi propinsi province state "
    "domisili residence home kandung wali darurat emergency kontak contact children dependents dependants"
)
OF_OTHER_PEOPLE = _of_ideas("family") - {"keluarga"}
POSTS = _words("jabatan posisi position designation title job role bagian departemen department dept divisi division")
_DESCRIBED = POSTS | HOME_AND_FAMILY | _of_ideas("name", "marital", "grade", "step", "place", "mkg", "birthday")
_DESCRIBED |= _words(
    "panggilan gelar nickname surname email mail surel darah goldar blood suku hobi seragam ukuran sepatu foto photo "
    "kewarganegaraan kebangsaan nationality citizenship negara country pajak tax pendidikan education jurusan major "
    "sekolah school universitas university institusi lulus ijazah degree ipk level jenjang band eselon probation "
    "percobaan unit seksi section subbagian direktorat bidang tim team organisasi organization organisation org "
    "organizational lokasi location site cabang branch kantor office wilayah region area subarea penempatan atasan "
    "supervisor supervisory manager reports reporting coach shift regu ptk pelajaran mapel"
)
_QUALIFIERS = _of_ideas("number", "staff", "member", "kind", "date", "since", "birth", "full", "now", "filler")
_QUALIFIERS |= _words(
    "status terakhir last first middle depan belakang tengah kerja work working private pribadi personal jumlah jml "
    "atas pemilik holder kesehatan kes ketenagakerjaan tk tenaga center centre sub asal tingkat langsung direct line "
    "to e gol wajib pekerjaan hubungan relationship sesuai identitas identity card kartu salary bisnis business "
    "group highest tertinggi fungsional struktural program studi tahun year"
)
# Whole headings from Dapodik, SAP and BambooHR.
_OF_EXPORTS = _words(
    "tugastambahan skcpns skpengangkatan lembagapengangkatan sumbergaji sudahlisensikepalasekolah "
    "pernahdiklatkepengawasan keahlianbraille keahlianbahasaisyarat companycode payrollarea payschedule"
)
_ROW_NUMBER = re.compile(r"(no|nr|nomor|nomer|sr|sl)\W*(urut|no)?\W*|#")

_PLACES = (
    "jakarta bandung surabaya medan semarang makassar palembang yogyakarta jogja denpasar bali batam bekasi bogor "
    "depok tangerang karawang cikarang malang solo sidoarjo gresik cirebon pekanbaru padang lampung balikpapan "
    "samarinda banjarmasin pontianak manado jayapura jawa sumatera kalimantan sulawesi papua barat timur tengah "
    "utara selatan pusat ho pabrik kantor indonesia"
)
_OF_A_TITLE = _of_ideas("staff", "member", "about", "filler", "total", "date", "basic", "full") | _words(
    f"{_PLACES} daftar list listing rekap rekapitulasi laporan report lampiran master database nominatif induk sensus "
    "census roster register export employees personalia sdm hrd hr kepegawaian pribadi personal identitas job "
    "employment gaji upah salary salaries payroll penghasilan tunjangan komponen compensation bulanan monthly sebulan "
    "bulan month tahun year periode period posisi keadaan as on for untuk aktif active tetap permanent seluruh semua "
    "all valuasi valuation aktuaria aktuaris actuarial perhitungan psak imbalan kerja pasca pascakerja rahasia "
    "confidential sub subtotal grand rata average orang guru tendik sheet lembar dicetak printed generated unduh "
    "oleh by buku s d sd sep wib september headcount count"
)
_DATE_OR_TIME = re.compile(
    r"\b(\d{1,2}[-/. ]){0,2}(19|20)\d\d(-\d\d-\d\d)?\b|(?<=[a-z]) \d{1,2},|\b\d\d[:.]\d\d(:\d\d)?\b"
    r"|\b\d{1,2}(?=[- ](jan|feb|mar|apr|me|may|ju|ag|au|sep|o[kc]t|nov|de))"
    r"|(?<=psak) ?(219|24)|(?<=sheet) ?\d+|(?<=lampiran) \w{1,3}\b"
)
_AN_ORGANISATION = re.compile(
    r"\b(pt|cv|yayasan|koperasi|perum|rs|rumah sakit|sekolah|sm[apk]|universitas|dinas|dana pensiun|cabang|branch|"
    r"bagian|divisi|division|departemen|department|unit)\b[.: ]*( ?[a-z&.]+\b){0,5}( \(persero\))?,?( tbk)?"
    r"|\b(jl|jalan|telp)\b.*|^(\d{1,2}|[a-z]|[ivx]+)[.)] "
)
_SIGNED_AT = re.compile(r"[a-z ]{3,20}, *\d{1,2} [a-z]+ 20\d\d")

# Each of these may say that someone has left, is no permanent employee, or is not paid as it seems.
ALARMING = re.compile(
    r"resign\w*|keluar|\w*berhenti\w*|phk|\w*undur\w*|(di)?pecat|meninggal|wafat|almh?|almarhum\w*|mendiang|"
    r"rip|nonaktif|inactive|"
    r"mantan|eks|ex|former|terminat\w*|left|leavers?|deceased|died|alumni|pensiun(an)?|purna\w*|retire(d|e|ment)|"
    r"pindah\w*|dialihkan|kontrak|pkwt|contract(or)?|harian|magang|intern(ship)?|outsourc\w*|honorer|freelance\w*|"
    r"borongan|temporary|musiman|[kbtp]hl|mitra|vendor|komisaris|wna|tka|e(x|ks)pat\w*|paruh|parttime|mingguan|"
    r"setahun|usd|sgd|mutasi"
)
INNOCENT_PHRASES = re.compile(r"\b((barang|surat|kas) keluar|dana pensiun)\b")
# In a title or a name of an office, these say that the list is not what it seems.
_RESERVATIONS = re.compile(
    r"tidak|belum|bukan|tanpa|kecuali|hanya|termasuk|sebagian|sebelum|setelah|not|only|ex(cl|cept)\w*|incl\w*|"
    r"tahunan|annual|yearly|ribu(an)?|juta(an)?|thousands?|millions?|rb|jt|mio"
)


def is_row_number(title: str) -> bool:
    return bool(_ROW_NUMBER.fullmatch(title.lower()))


def is_harmless_heading(title: str) -> bool:
    words = set(split_words(spaced(title)))
    subjects = words & (_NUMBERED | _DESCRIBED)
    qualifiers = _QUALIFIERS | {"akhir", "end"} if words & {"probation", "percobaan"} else _QUALIFIERS
    names_the_person = bool(words) and words <= _of_ideas("staff")
    if squeezed(title) in _OF_EXPORTS:
        return True
    return is_row_number(title) or names_the_person or (bool(subjects) and words - subjects <= qualifiers)


def counts_days(title: str) -> bool:
    return bool(re.fullmatch(r"(payment|working) days|(jumlah )?hari kerja", title.lower()))


def only_explains(text: str, of_a_date: bool) -> bool:
    """Whether words in a heading's brackets, or above it, are all known, or only say how its cells are written."""
    text = unaccented(text)
    if re.match(r"\((tanpa|tidak termasuk|di ?luar|excl|without) ", text):
        return True
    words = words_in(re.sub(r"\b(d{1,2}|m{1,4}|y{2,4}|hh|bb|tttt|rata|average|l|p|m|f|w)\b|[()\[\]]", " ", text))
    is_known = not words.has(UNKNOWN) or is_plain_title(text)
    return is_known and (of_a_date or not words.has("shorter")) and not re.search("[%$€£¥*]", text)


def may_hold_numbers(title: str) -> bool:
    words = set(split_words(spaced(title)))
    return (
        is_row_number(title) or squeezed(title) in _OF_EXPORTS or not words.isdisjoint(_NUMBERED | _of_ideas("number"))
    )


def is_plain_title(text: str) -> bool:
    """Whether it only names the list, its owner and its date."""
    text = INNOCENT_PHRASES.sub("pt", unaccented(text))
    if raises_doubt(text):
        return False
    rest = _AN_ORGANISATION.sub(" ", without_dates(text))
    return bool(_SIGNED_AT.fullmatch(text)) or set(re.findall(r"[^\W_]+", rest)) <= _OF_A_TITLE


def is_part_of_a_signature(text: str) -> bool:
    """A name, an office, a NIP or a date."""
    rest = re.sub(r"\bni[pk]\b[\d .:]*", "", without_dates(unaccented(text)))
    return not raises_doubt(rest) and len(rest.split()) <= 6 and not re.search(r"\d", rest)


def raises_doubt(text: str) -> bool:
    return any(ALARMING.fullmatch(word) or _RESERVATIONS.fullmatch(word) for word in _telling_words(text))


def alarming_words(text: str) -> list[str]:
    return sorted(filter(ALARMING.fullmatch, _telling_words(text)))


def _telling_words(text: str) -> set[str]:
    return set(re.findall("[a-z]+", INNOCENT_PHRASES.sub("", unaccented(text))))


def without_dates(text: str) -> str:
    return _DATE_OR_TIME.sub(" ", text)
