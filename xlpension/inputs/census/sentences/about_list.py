"""What is said of the list as a whole, and of any field."""

from collections.abc import Sequence

from xlpension.notices import said

BLANK = "Sel ini kosong, padahal diperlukan. | This cell is blank, but it is needed."
NO_NUMBER = "Ini bukan angka. | This is not a number."
_NO_DATE = "Tanggal ini tidak sah; tulis seperti 17/08/1975. | This is not a real date, such as 17/08/1975."
UNREADABLE = {
    "birth_date": _NO_DATE,
    "entry_date": _NO_DATE,
    "leaving_date": _NO_DATE,
    "service_date": _NO_DATE,
    "contract_start": _NO_DATE,
    "contract_end": _NO_DATE,
    "sex": "Jenis kelamin harus L, P, M, F, Pria, atau Wanita. | Sex must be L, P, M, F, Pria or Wanita.",
    "salary": "Gaji tidak dapat ditentukan dari sel ini. | No amount of pay can be read from this.",
}
NEVER_CALCULATED = (
    "Rumus ini belum pernah dihitung; buka berkasnya, hitung ulang, lalu simpan. | "
    "This formula was never calculated; open the file, recalculate it and save it."
)
LOOKS_UNREAD = (
    "Warna, coretan, dan komentar hanya terbaca dari .xlsx. | Colours, struck text and comments are read only in .xlsx."
)
SAME_PERSON = (
    "Orang yang sama tampaknya tercantum lebih dari sekali, dan setiap barisnya dinilai. | "
    "The same person seems to be listed more than once, and each row is valued."
)
NO_MEMBERS = "Tidak ada peserta di bawah judul kolom. | There is no member below the heading."
NOT_UNICODE = (
    "Berkas dibaca sebagai Windows-1252; bila ada nama yang rusak, simpan sebagai CSV UTF-8. | "
    "The file is not Unicode, and is read as Windows-1252; if a name looks wrong, save it as CSV UTF-8."
)
NO_SEX = (
    "Tidak ada kolom jenis kelamin; tambahkan, atau isi pengaturan default_sex. | "
    "There is no sex column; add one, or give the setting default_sex."
)
NO_PAY = (
    "Tidak ada kolom gaji; tambahkan, atau isi pengaturan regulation untuk memakai Golongan dan MKG. | "
    "There is no pay column; add one, or give the setting regulation to use Golongan and MKG."
)
BARE_P = (
    "P dapat berarti pria atau perempuan; isi pengaturan sex_p dengan M atau F. | "
    "P could be pria or perempuan here; give the setting sex_p as M or F."
)
BOTH_ORDERS = (
    "Ada tanggal berawalan hari dan ada yang berawalan bulan; perbaiki, atau isi date_order dengan dmy atau mdy. | "
    "Some dates have the day first and some the month; correct them, or give the setting date_order as dmy or mdy."
)
HALF_SWAPPED = (
    "Excel tampaknya menukar hari dan bulan sebagian tanggal; isi date_order dengan swapped, atau dmy bila tidak. | "
    "Excel seems to have exchanged day and month in some dates; give the setting date_order as swapped, or dmy if not."
)
MONTH_FIRST = "Tanggal dibaca dengan bulan lebih dahulu. | The dates are read with the month first."
NO_ID = "Tidak ada nomor induk; nomor baris dipakai. | There is no ID, so the row number is used."
REPEATED = "Nomor induk ini muncul lebih dari sekali. | This ID occurs more than once."
UNLIKE_ID = "Berbeda dari yang tersirat dalam NIP atau NIK. | This differs from what the NIP or NIK says."
BAD_AGE = "Usianya di luar 14 sampai 120 tahun. | This gives an age outside 14 to 120."
TOO_YOUNG = "Tanggal masuk ini sebelum usia 14 tahun. | This entry date is before the age of 14."
LATE = "Tanggal masuk ini setelah tanggal valuasi. | This entry date is after the valuation date."
NOT_POSITIVE = "Jumlahnya harus di atas 0. | The amount must be above 0."
NEGATIVE = "Angka ini tidak boleh negatif. | This cannot be negative."
FAR_OFF = (
    "Nilai ini di atas 500 kali atau di bawah 1/500 median; periksa pemisah ribuan dan pengaturan decimal_mark. | "
    "This is over 500 times off the median; check its separators and the setting decimal_mark."
)
UNUSUAL = "Nilai ini di atas 20 kali atau di bawah 1/20 median. | This is over 20 times off the median."
BAD_SHARE = "Porsi harus di atas 0 dan paling banyak 1. | A share must be above 0, and at most 1."
EARLIER_SERVICE = "Ditambahkan pada masa kerja sejak masuk. | This is added to the service since hire."
BAD_RETIRE = "Usia pensiun harus 30 sampai 80. | A retirement age must be from 30 to 80."


def no_column(name: str) -> str:
    return (
        f"Tidak ada kolom untuk {name}; tambahkan, atau tunjuk dengan pengaturan columns: {name}=JUDUL. | "
        f"There is no column for {name}; add one, or point to it with the setting columns: {name}=HEADING."
    )


def from_id(name: str) -> str:
    return (
        f"Tidak ada kolom {name}; diambil dari NIP atau NIK. | "
        f"There is no {name} column; it is taken from the NIP or NIK."
    )


def scaled(scale: float) -> str:
    times = f"× {scale:g}" if scale >= 1 and scale.is_integer() else f"× {scale * 12:g} / 12"
    return f"Sesuai judulnya, angka kolom ini dibaca {times}. | As its heading says, this column is read {times}."


def defaulted(count: int) -> str:
    return f"{count} peserta memakai default_sex. | {count} member(s) are given default_sex."


def lost_digits(count: int) -> str:
    return (
        f"{count} nomor induk kehilangan angka terakhir karena disimpan sebagai bilangan; simpan sebagai teks. | "
        f"{count} ID(s) lost their last digits when stored as numbers; store them as text."
    )


def several(field: str, columns: str, letters: Sequence[str]) -> str:
    choices = [f"columns: {field}={letter}" for letter in letters]
    return (
        f"Beberapa kolom dapat berarti {field}: {columns}; pilih dengan pengaturan {' atau '.join(choices)}. | "
        f"Several columns could be {field}: {columns}; choose one with the setting {' or '.join(choices)}."
    )


def near_miss(field: str, column: str, letter: str) -> str:
    return (
        f"Tidak ada kolom untuk {field}; apakah {column}? Bila ya, isi pengaturan columns: {field}={letter}. | "
        f"There is no column for {field}; did you mean {column}? If so, give the setting columns: {field}={letter}."
    )


def unlike(column: str) -> str:
    return f"Tanggal ini tidak cocok dengan kolom {column}. | This date does not agree with column {column}."


def strays(addresses: Sequence[str]) -> str:
    first, count = addresses[0], len(addresses)
    return (
        f"{count:,} sel, mulai {first}, terletak jauh dari daftar dan tidak dibaca. | "
        f"{count:,} cell(s), starting at {first}, lie far from the list and are not read."
    )


ANOTHER_YEARS_LIST = (
    "Menurut judulnya, daftar ini dari tahun sebelum tanggal valuasi; gajinya mungkin sudah usang. | "
    "By its title, this list is of a year before the valuation date; its pay may be out of date."
)


def excluded(error: str) -> str:
    return f"Tidak dinilai karena galat. {said(error, 'id')} | Excluded for an error. {said(error, 'en')}"


def other_sheets(names: str) -> str:
    return (
        f"Lembar {names} tampaknya juga tentang karyawan, tetapi tidak dibaca. | "
        f"The sheet(s) {names} seem to be about people too, but are not read."
    )


def no_such_heading(written: str, heading: str) -> str:
    return (
        f"Jawaban untuk {written} tidak dipakai, karena tidak ada kolom berjudul itu; apakah maksudnya {heading}? | "
        f"The answer on {written} is not used, as no column has that heading; did you mean {heading}?"
    )
