"""The words of a staff list's headings, each with the idea that it stands for."""

import re
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from xlpension.inputs.names import unaccented

MONTHS = (
    "januari februari maret april mei juni juli agustus september oktober november desember "
    "january february march may june july august october december jan feb mar apr jun jul agt aug sep okt nov des dec"
)
_WORDS = {
    # Who
    "id": "id nik nip npk nrp npp induk nopeg noid nonrp pernr",
    "number": "no nomor nomer number num nr kode kd code key",
    "name": "nama nm name ename",
    "full": "lengkap full",
    "staff": "karyawan kary pegawai peg pekerja employee emp staff staf personnel pers worker",
    "member": "peserta anggota member participant",
    "family": "istri isteri suami pasangan anak ibu ayah waris keluarga spouse wife husband child mother father",
    "personal": "rumah tinggal alamat agama vaksin npwp address religion",
    "sex": "jk lp pw mf kel jkel jkelamin jenkel kelamin sex gender gesch",
    "kind": "jenis jns tipe type kategori category",
    # When
    "date": "tgl tanggal tg date dt",
    "since": "tmt terhitung",
    "effective": "efektif effective",
    "birth": "lahir lhr kelahiran birth born",
    "birthday": "dob ttl birthday gbdat",
    "place": "tempat tmp tmpt tpt place",
    "hire": "masuk msk onboard onboarding bergabung gabung diterima rekrut cpns join joined joining hire hired hiring "
    "entry doh doj tmk",
    "work": "kerja bekerja kepegawaian hubungan ikatan dinas tugas employment work working",
    "employed": "employed",
    "company": "perusahaan company",
    "start": "mulai sejak start starting commencement since",
    "first": "awal pertama first original initial",
    "last": "akhir terakhir last final latest",
    "end": "berakhir selesai habis end ending expiry expired expiration finish until",
    "leave": "resign resigned resignation keluar berhenti pemberhentian phk nonaktif undur mengundurkan pengunduran "
    "meninggal wafat kematian termination terminated terminate exit leaving left leaver separation inactive death "
    "departure archived deleted del attrition turnover lwd dol",
    "appointment": "pengangkatan diangkat pns appointment appointed permanent permanen confirmation pkwtt",
    "contract": "kontrak pkwt contract",
    "grade": "gol golongan pangkat kepangkatan grade rank",
    "step": "ruang",
    "position": "jabatan jab posisi promosi mutasi eselon unit bagian penempatan kgb berkala kenaikan pendidikan "
    "sk jafung designation title assignment atasan lulus percobaan probation position promotion promoted job role "
    "transfer department dept level education supervisor",
    "scheme": "kepesertaan keanggotaan dapen taspen membership participation plan program",
    "age": "usia umur age",
    "limit": "batas normal",
    "retire": "pensiun retire retirement pension",
    "bup": "bup nra",
    "length": "masa length",
    "service": "mk service tenure los seniority",
    "mkg": "mkg",
    "year": "tahun thn th year years yr annum tahunan setahun annual annually yearly pa",
    "month": "bulan bln bl month months bulanan sebulan monthly",
    "shorter": "hari harian sehari minggu mingguan jam day days daily week weekly hour hourly triwulan quarter "
    "quarterly",
    "now": "sekarang saat ini kini baru berjalan current new",
    "old": "lama lalu sebelumnya old previous prior prev past",
    "proposed": "usulan rencana proyeksi proposed projected",
    # How much
    "pay": "gaji gj penghasilan salary sal pay compensation",
    "wage": "upah wage wages",
    "basic": "pokok pkk dasar basic base",
    "basic pay": "gapok gp",
    "pensionable": "phdp pensionable",
    "total": "total jumlah jml",
    "gross": "bruto brutto kotor gross",
    "net": "bersih net neto netto nett thp take",
    "allowance": "tunjangan tunj tnj tj tunjab allow allowance allowances",
    "fixed": "tetap ttp fixed fix",
    "not": "tidak tdk non not tanpa without excl excluding",
    "variable": "rapel lembur bonus thr insentif komisi variabel overtime incentive commission variable",
    "deduction": "potongan pot pph pajak pinjaman kasbon bpjs jamsostek jht jkk jkm deduction deductions tax loan",
    "contribution": "iuran contribution contributions",
    "balance": "saldo akumulasi himpunan balance accumulated",
    "benefit": "manfaat besar uang amount",
    "mp": "mp",
    "dplk": "dplk",
    "count": "count bobot",
    "basis": "basis periode satuan sistem frekuensi schedule period frequency",
    "currency": "currency curr ccy valuta mata",
    "foreign": "usd sgd eur jpy aud myr dollar dolar",
    # How things stand
    "status": "status stat sts kedudukan",
    "active": "aktif keaktifan masih active enabled",
    "marital": "kawin nikah menikah perkawinan pernikahan marital marriage ptkp tanggungan",
    "remark": "keterangan ket catatan alasan sebab remark remarks note notes comment comments reason",
    "about": "data info informasi information detail details",
    "filler": "flag flg ind still currently rb jt mio rp idr rupiah dalam per pada dan di diri "
    "hukum of and in is at the ribu ribuan juta jutaan thousand thousands million millions " + MONTHS,
}
IDEAS = {word: idea for idea, words in _WORDS.items() for word in words.split()}
_SPELLINGS = (*IDEAS, "birthdate", "hiredate", "joindate", "startdate", "tgllahir", "tglmasuk")
UNKNOWN = "?"
A_WHOLE_YEAR = (
    r"\b12 ?(bulan|bln|months?)\b|\b1 ?(tahun|thn|year)\b|\bjan\w* ?(-|s[/.]?d\.?|to) ?de[sc]\w*|disetahunkan"
)
# Gaji 13 is a thirteenth month's pay.
_SOME_MONTHS = r"\b([2-9]|1[0-9]) ?(bulan|bln|months?)\b|(?<=gaji)( ke)?[ -]?1[34]\b"


class Words(NamedTuple):
    """`main` are the ideas outside any brackets, with UNKNOWN for a word that is not listed. `all` are those of the
    whole heading."""

    main: frozenset[str]
    all: frozenset[str]

    def has(self, *ideas: str) -> bool:
        return not self.all.isdisjoint(ideas)

    def says(self, needed: str, *allowed: str) -> bool:
        """One of the `needed` ideas, which have commas between them, and no word but those and the `allowed`."""
        wanted = set(needed.split(", "))
        return not self.main.isdisjoint(wanted) and self.main <= wanted | set(allowed)


def words_in(title: str) -> Words:
    text = spaced(title)
    # Odoo puts the record before the field, and BambooHR writes Employee #.
    text = re.sub(r"^(current )?contracts?(_id)?/(?=wage)", "", re.sub(r"(?<=\w) ?#", " no", text))
    # What a figure leaves out, and how a date is written, do not change what the column is.
    text = re.sub(r"\((tanpa|tidak termasuk|di ?luar|excl|without|tgl ?[/-]).*?\)", " ", text)
    main = _ideas(re.sub(r"\(.*?\)|\[.*?\]", " ", text)) or _ideas(text)
    return Words(main, _ideas(text))


def what_it_is_of(title: str) -> frozenset[str]:
    """A heading's words, without those that only say when or how often. Gaji 2025 and Monthly Pay are of one thing."""
    words = {IDEAS.get(part, part) for word in split_words(unaccented(title)) for part in _parts(word) or [word]}
    return frozenset(words - {"filler", "year", "month", "now", "last"}) | set(re.findall(r"\b[1-9]\b", title))


def near_misses(title: str) -> list[str]:
    """The heading, with the words that are not listed turned into listed ones that are very like them."""
    from difflib import get_close_matches

    words = split_words(unaccented(title))
    strange = [word for word in words if len(word) >= 5 and not _parts(word)]
    if not strange or len(strange) > 2:
        return []
    spellings = [get_close_matches(word, _SPELLINGS, 3, 0.8) if word in strange else [word] for word in words]
    return [" ".join(spelling) for spelling in product(*spellings)]


def spaced(title: str) -> str:
    """TglLahir becomes tgl lahir."""
    return unaccented(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", title))


def split_words(text: str) -> list[str]:
    """Single letters run together, as in L/P and T M T."""
    text = re.sub(r"[^a-z]+", " ", re.sub(_SOME_MONTHS, " triwulan ", re.sub(A_WHOLE_YEAR, " tahunan ", text)))
    text = re.sub(r"(?<=\b[a-z]) (?=[a-z]\b)|(?<=\bj) (?=kel)", "", text)
    text = re.sub(r"\b(non|tidak|not) (aktif|active)\b", "nonaktif", text)
    return re.sub(r"^ ?t (?=[a-z]{3})", "tunjangan ", text).split()


def _ideas(text: str) -> frozenset[str]:
    parts = (part for word in split_words(text) for part in _parts(word) or [""])
    return frozenset(IDEAS.get(part, UNKNOWN) for part in parts) - {"filler"}


@lru_cache(maxsize=4096)
def _parts(word: str) -> tuple[str, ...]:
    """A word as listed words, since systems write gjpokok and birthdate. Empty if it is not made of them."""
    if word in IDEAS:
        return (word,)
    for cut in range(len(word) - 2, 1, -1):
        if word[:cut] in IDEAS and len(word) > 4 and (rest := _parts(word[cut:])):
            return (word[:cut], *rest)
    # In tjistri and tjberas, the first two letters are enough.
    return ("tj",) if word.startswith("tj") and len(word) > 4 else ()
