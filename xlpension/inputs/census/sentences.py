"""The wording of the findings, as "Indonesian | English". Advice names a column only where taking it gives the right
figure, or else says on what condition it does."""

from collections.abc import Sequence

from xlpension.inputs.census.options import FUND
from xlpension.notices import said

BLANK = "Sel ini kosong, padahal diperlukan. | This cell is blank, but it is needed."
NO_NUMBER = "Ini bukan angka. | This is not a number."
_NO_DATE = "Ini bukan tanggal yang ada, seperti 17/08/1975. | This is not a real date, such as 17/08/1975."
UNREADABLE = {
    "birth_date": _NO_DATE,
    "entry_date": _NO_DATE,
    "leaving_date": _NO_DATE,
    "sex": "Jenis kelamin harus L, P, M, F, Pria, atau Wanita. | Sex must be L, P, M, F, Pria or Wanita.",
    "salary": "Gaji tidak dapat ditentukan dari sel ini. | No amount of pay can be read from this.",
}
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
    "Selisihnya lebih dari 500 kali dari median; periksa pemisah ribuan dan pengaturan decimal_mark. | "
    "This is over 500 times off the median; check its separators and the setting decimal_mark."
)
UNUSUAL = "Selisihnya lebih dari 20 kali dari median. | This is over 20 times off the median."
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


# Rows

HIDDEN = "Baris ini tersembunyi, tetapi dinilai. | This row is hidden, but is valued."
STRUCK = "Baris ini memuat coretan, tetapi dinilai. | This row has a cell struck through, but is valued."
TOTAL_ROW = "Baris jumlah, dilewati. | A total row, left out."
HEADING_ROW = "Bagian dari judul kolom, dilewati. | Part of the heading, left out."
CLOSING_ROW = "Bagian penutup, dilewati. | Part of the closing block, left out."
OTHER_ROW = "Bukan baris peserta, dilewati; periksalah. | This does not look like a member and is left out; check it."
TOO_WIDE = (
    "Isiannya lebih banyak daripada judul kolom; beri tanda kutip pada teks yang memuat pemisah. | "
    "The row has more fields than the heading; put quotation marks round any text that holds the separator."
)
SAMPLE_COLUMN = (
    "Kolom ini sisa dari contoh dan dianggap kosong; hapuslah. | "
    "This column is left over from the sample, and counts as blank; clear it."
)


def sample_rows(count: int, first: int, last: int) -> str:
    return (
        f"{count} baris sisa contoh, dari baris {first} sampai {last}, tidak dinilai; hapuslah. | "
        f"{count} row(s) left over from the sample, from row {first} to {last}, are not valued; clear them."
    )


def under_caption(row: int) -> str:
    return (
        f"Menurut judul di baris {row}, orang ini sudah keluar; hapus barisnya, atau hapus judul itu bila masih "
        "bekerja. | "
        f"The caption in row {row} says that this person has left; delete the row, or the caption if they have not."
    )


def unlike_the_total(members: float) -> str:
    return (
        f"Jumlah ini berbeda dari jumlah peserta di atasnya, {members:,.0f}; mungkin ada baris yang hilang. | "
        f"This total is not that of the members above it, which is {members:,.0f}; a row may be missing."
    )


# The hire date

CHOSEN_NO_HIRE_DATE = (
    "Masa kerja dihitung dari kolom ini sesuai pilihan, padahal judulnya bukan tanggal masuk. | "
    "Service is counted from this column, as chosen, though its heading is not that of a hire date."
)
TAKEN_AS_HIRE = "Dipakai sebagai tanggal masuk. | This is taken for the hire date."
ALL_HIRED_AT_ONCE = (
    "Semua orang masuk pada hari yang sama atau dalam dua tahun terakhir; benarkah ini tanggal masuk? | "
    "Everyone started on one day, or in the last two years; are these really the hire dates?"
)
APPOINTMENT_AS_HIRE = (
    "Tanggal pengangkatan dipakai sebagai tanggal masuk; masa kerja sebelumnya tidak terhitung. | "
    "This date of appointment is taken for the hire date, so any service before it is not counted."
)


def no_hire_date(others: str, purpose: str | None) -> str:
    indonesian = (
        "Tidak ada kolom tanggal masuk (entry_date); tambahkan. Tanggal pangkat, jabatan, atau kepesertaan di "
        f"{others} bukan tanggal masuk."
    )
    english = (
        "There is no column for entry_date; add the hire date. A date of grade, position or membership, as in "
        f"{others}, is not one."
    )
    if purpose == FUND:
        indonesian += " Hanya bila dana menghitung masa kerja sejak kepesertaan, tunjuk kolom itu dengan columns."
        english += " Only if the fund counts service from membership, name that column in the setting columns."
    return f"{indonesian} | {english}"


def which_hire_date(columns: str) -> str:
    return (
        f"Manakah hari pertama bekerja: {columns}? Tunjuk dengan pengaturan columns: entry_date=HURUF. | "
        f"Which is the first day of employment: {columns}? Name it with the setting columns: entry_date=LETTER."
    )


_IF_IT_IS = (
    "Tambahkan kolom Tgl Masuk; bila ini memang hari pertama bekerja, ubah judulnya menjadi Tgl Masuk.",
    "Add a column Hire Date; if this really is the first day of employment, head it Hire Date.",
)


def doubted_hire_date(witnesses: str) -> str:
    return (
        f"Tanggal ini tidak cocok dengan {witnesses}, jadi mungkin bukan tanggal masuk. {_IF_IT_IS[0]} | "
        f"These dates do not agree with {witnesses}, so they may not be hire dates. {_IF_IT_IS[1]}"
    )


def follows(grade: str) -> str:
    return (
        f"Kolom ini mengikuti {grade}, jadi mungkin tanggal pangkat. {_IF_IT_IS[0]} | "
        f"This follows {grade}, so it may be the date of that grade. {_IF_IT_IS[1]}"
    )


def taken_as_hire(position: str) -> str:
    return (
        f"Dipakai sebagai tanggal masuk; pastikan ini bukan tanggal mulai {position}. | "
        f"This is taken for the hire date; make sure that it is not the date of {position}."
    )


def nip_or_service(service: str) -> str:
    return (
        f"Bulan pengangkatan dalam NIP tidak cocok dengan {service}; tambahkan kolom Tgl Masuk, atau isi pengaturan "
        f"columns: service= bila NIP yang benar. | The month of appointment in the NIP does not agree with {service}; "
        "add a column Hire Date, or if the NIP is right, give the setting columns: service=."
    )


def out_of_date(years: int) -> str:
    return (
        f"Usia di sini berselisih sekitar {abs(years)} tahun dari usia pada tanggal valuasi; apakah daftar dan gajinya "
        f"dari tahun yang benar? | These ages are about {abs(years)} years off those at the valuation date; "
        "are the list and its pay of the right year?"
    )


# Who has left

MARITAL = "Ini status perkawinan, dan tidak dipakai. | This is marital status, and is not used."
BAD_STATUS = (
    "Status harus seperti aktif, tetap, kontrak, keluar, ditunda, pensiunan, janda, atau duda. | "
    "Status must be one such as active, permanent, contract, resigned, deferred, pensioner or spouse."
)
STRANGE_STATUSES = (
    "Tak satu pun status ini dikenal. Tulis aktif atau keluar pada tiap baris; hanya bila semua masih bekerja, ubah "
    "judulnya. | None of these is a known status. Write active or resigned in each row; or, only if all are still "
    "employed, give the column another heading."
)
LEFT = "Sudah keluar pada tanggal valuasi; tidak dinilai. | Left by the valuation date, and is not valued."
LEFT_A_FUND = (
    "Sudah keluar pada tanggal valuasi; tidak dinilai. Bila berhak atas pensiun, beri status ditunda dan besar "
    "pensiunnya. | Left by the valuation date, and is not valued. If a pension is owed, give its amount and the "
    "status deferred."
)
ALL_LEFT = "Semua orang dalam daftar sudah keluar. | Everyone in the list has left by the valuation date."
LEFT_LATER = "Keluar setelah tanggal valuasi, jadi masih dinilai. | Left after the valuation date, and so is valued."
ACTIVE_BUT_LEFT = (
    "Menurut sel ini sudah keluar, tetapi statusnya aktif; perbaiki salah satunya. | "
    "By this cell the person has left, but a status says active; correct one of them."
)
LEFT_WITH_PENSION = (
    "Sudah keluar, tetapi punya pensiun; beri status ditunda, pensiunan, janda, atau duda. | "
    "This person has left, but has a pension; give the status deferred, pensioner or spouse."
)
TWO_PENSIONS = (
    "Dua status ini menyebut pensiun yang berbeda; samakan. | Two statuses name different pensions; make them agree."
)
REHIRED = (
    "Tanggal keluar ini sebelum tanggal masuk; dianggap bekerja kembali, dan dinilai. | "
    "This leaving date is before the hire date, so the person is taken as hired again, and is valued."
)
CONTRACT = (
    "Tampaknya pekerja kontrak (PKWT), tetapi dinilai sebagai karyawan tetap; kompensasi PKWT belum dihitung. Hapus "
    "barisnya bila tidak berhak. | This seems to be a contract worker (PKWT), but is valued as a permanent employee, "
    "as PKWT compensation is not covered. Delete the row to leave them out."
)


# Pay

ALLOWANCE_ADDED = (
    "Tunjangan tetap ini ditambahkan pada gaji pokok, sesuai arti upah. | "
    "This fixed allowance is added to basic pay, as the statutory wage includes it."
)
ALLOWANCE_APART = (
    "Tunjangan tetap ini dipisahkan sebagai fixed_allowance: PSAK 219 menambahkannya pada salary, dana pensiun tidak. "
    "| "
    "This allowance is kept apart, as fixed_allowance: PSAK 219 adds it to salary, and a fund's valuation does not."
)
PENSIONABLE_AS_WAGE = (
    "PhDP dipakai sebagai upah, padahal upah adalah gaji pokok ditambah tunjangan tetap. | "
    "Pensionable pay is taken for the wage, which by law is basic pay plus fixed allowances."
)
GROSS_AS_WAGE = (
    "Jumlah ini dipakai seluruhnya; pastikan tidak memuat lembur atau tunjangan tidak tetap. | "
    "This total is valued whole; make sure that it holds no overtime or variable allowance."
)
ANOTHER_YEARS_PAY = (
    "Judulnya menyebut tahun yang bukan tahun valuasi. | The heading names another year than the valuation's."
)
TOO_LOW_FOR_A_MONTH = (
    "Terlalu kecil untuk rupiah sebulan. Upah harian harus dikalikan 30; hanya bila ini ribuan rupiah sebulan, tulis "
    "(ribu) pada judulnya. | This is very low for rupiah a month. Daily pay must be multiplied by 30; only if this is "
    "thousands of rupiah a month, write (thousands) in the heading."
)
TOO_HIGH_FOR_A_MONTH = (
    "Sangat besar untuk gaji sebulan; bila ini gaji setahun, tulis (per tahun) pada judulnya. | "
    "This is very high for a month's pay; if it is a year's, write (per year) in the heading."
)
UNIT_IN_THE_TITLE = (
    "Judul di atas daftar menyebut satuan yang tidak diterapkan; bila berlaku, tulis pada judul kolomnya. | "
    "A title above the list names a unit that is not applied; if it holds, write it in its column's heading."
)
YEARLY_OR_AS_AT = (
    "Gaji setahun, atau gaji sebulan pada tahun itu? Tulis tahunan atau bulanan pada judulnya, tanpa kata per. | "
    "Is this a year's pay, or a month's in that year? Write yearly or monthly in the heading, without the word per."
)
CHOSEN_NO_PAY = (
    "Dinilai sebagai gaji sebulan sesuai pilihan, padahal judulnya menunjukkan hal lain. | "
    "This is valued as monthly pay, as chosen, though its heading says that it is something else."
)
FOREIGN_AMOUNTS = (
    "Menurut judulnya ini bukan rupiah, dan tidak dikonversi. | "
    "By its heading this is not in rupiah, and it is not converted."
)
FOREIGN = "Gaji tidak dikonversi dari mata uang ini. | Pay is not converted from this currency."
MIXED_CURRENCY = (
    "Gaji ini bukan rupiah seperti yang lain; konversikan, lalu tulis IDR. | "
    "This pay is not in rupiah like the others; convert it, and write IDR."
)
NOT_MONTHLY = (
    "Gaji dibaca sebagai gaji sebulan; ubah menjadi sebulan, misalnya upah harian × 30, lalu tulis bulanan. | "
    "Pay is read as monthly; turn this into a month's pay, such as daily pay × 30, and write monthly."
)
UNCLEAR_BASIS = (
    "Dasar gaji ini tidak dipahami; semua gaji dibaca sebagai gaji bruto sebulan. | "
    "This basis of pay is not understood; all pay is read as gross and monthly."
)
DPLK_AS_BALANCE = (
    "Dipakai sebagai saldo DPLK; bila ini iuran bulanan, isi pengaturan columns: dplk=. | "
    "This is taken for the DPLK balance; if it is a monthly contribution, give the setting columns: dplk=."
)
WEIGHT = (
    "Setiap baris dihitung sebagai sekian peserta; bila bukan itu artinya, isi pengaturan columns: count=. | "
    "Each row counts as this many members; if that is not what it means, give the setting columns: count=."
)
NO_GRADE_SERVICE = (
    "Tidak ada kolom gaji, dan tidak ada MKG untuk memakai skala gaji; tambahkan salah satunya. | "
    "There is no pay column, and no MKG with which to use the scale; add one of them."
)
SERVICE_AS_MKG = "Dipakai sebagai masa kerja golongan (MKG). | This is taken for the service in the grade (MKG)."
MKG_BROUGHT_UP = (
    "MKG dalam daftar adalah per tanggal ini, jadi waktu sejak itu ditambahkan; columns: grade_date= mencegahnya. | "
    "The list's MKG is as at this date, so the time since is added to it; columns: grade_date= prevents that."
)


def mkg_as_it_stands(letter: str) -> str:
    return (
        f"MKG dipakai apa adanya; bila MKG itu per tanggal ini, isi pengaturan columns: grade_date={letter}. | "
        f"MKG is taken as it stands; if it is as at this date, give the setting columns: grade_date={letter}."
    )


def no_monthly_pay(others: str) -> str:
    return (
        f"Tidak ada kolom untuk salary, yaitu gaji sebulan saat ini sebelum potongan, dan {others} tampaknya bukan; "
        "tambahkan kolom Gaji. | There is no column for salary, which is today's monthly pay before deductions, and "
        f"{others} does not say that it is; add it under the heading Salary."
    )


def which_pay(columns: str, choices: Sequence[str]) -> str:
    settings = [f"columns: salary={choice}" for choice in choices]
    return (
        f"Beberapa kolom dapat berarti salary: {columns}. Upah adalah gaji pokok ditambah tunjangan tetap; dana "
        "pensiun "
        f"memakai PhDP. Pilih dengan pengaturan {' atau '.join(settings)}. | Several columns could be salary: "
        f"{columns}. The statutory wage is basic pay plus fixed allowances, and a fund's is its PhDP. "
        f"Choose with the setting {' or '.join(settings)}."
    )


def wage_with_allowance(allowances: str, alone: str, both: str) -> str:
    return (
        f"Apakah upah ini sudah termasuk {allowances}? Bila ya, isi pengaturan columns: salary={alone}; bila belum, "
        f"salary={both}. | Does this wage include {allowances}? If so, give the setting columns: salary={alone}; "
        f"if not, salary={both}."
    )


def taken_as_basic(allowances: str, letter: str) -> str:
    return (
        f"Dianggap gaji pokok, di luar {allowances}; bila sudah termasuk, isi pengaturan columns: salary={letter}. | "
        f"This is taken for basic pay, without {allowances}; if it includes that, give the setting "
        f"columns: salary={letter}."
    )


def unit_not_stated(scaled_column: str) -> str:
    return (
        f"Judul {scaled_column} menyebut satuan, tetapi judul ini tidak; tulis satuannya, atau (Rp sebulan). | "
        f"The heading of {scaled_column} gives a unit, and this one does not; write its own, or (Rp monthly)."
    )


def which_allowances(columns: str) -> str:
    return (
        f"Di antara {columns} ada tunjangan yang sama; tunjuk gaji pokok dan tunjangan saat ini dengan pengaturan "
        f"columns: salary=HURUF+HURUF. | Some of {columns} are the same allowance; name today's basic pay and "
        "allowances with the setting columns: salary=LETTER+LETTER."
    )


def unlike_its_parts(field: str, parts: str) -> str:
    return (
        f"Ini bukan jumlah dari {parts}; tunjuk yang benar dengan pengaturan columns: {field}=HURUF+HURUF. | "
        f"This is not the sum of {parts}; name the right ones with the setting columns: {field}=LETTER+LETTER."
    )


def not_the_sum(parts: str) -> str:
    return f"Ini bukan jumlah dari {parts}. | This is not the sum of {parts}."


# Columns that are not used

SEEMS_GONE = (
    "Tampaknya sudah keluar, tetapi tetap dinilai; bila benar keluar, beri tanggal keluar atau hapus barisnya. | "
    "This person seems to have left, but is valued; if they have, give a leaving date or delete the row."
)
HAS_PASSED = (
    "Tanggal ini sudah lewat, tetapi orangnya tetap dinilai; bila sudah keluar, beri tanggal keluar atau hapus "
    "barisnya. | This date has passed, but the person is valued; if they have left, give a leaving date or delete "
    "the row."
)
RETIREMENT_DATES = (
    "Tidak dipakai; usia pensiun berasal dari pengaturan retire atau kolom Usia Pensiun. | "
    "Not used; the retirement age comes from the setting retire, or from a column Retirement Age."
)
EARLIER_THAN_HIRE = (
    "Tidak dipakai, padahal lebih awal dari tanggal masuk; pastikan masa kerja tidak dihitung dari sini. | "
    "Not used, though it is earlier than the hire date; make sure that service does not count from here."
)
UNUSED_FIGURES = (
    "Tidak dipakai; pastikan kolom yang dipakai sudah benar. | "
    "Not used; make sure that the columns in use are the right ones."
)
REMARK = (
    "Keterangan ini tidak dipakai; pastikan tidak mengubah status atau gajinya. | "
    "This remark is not used; make sure that it changes neither the person's status nor their pay."
)
NO_MEMBER = (
    "Tampaknya bukan peserta dana, tetapi dinilai. | This person seems to be no member of the fund, but is valued."
)
UNUSED_MONEY = (
    "Tidak dipakai, tetapi tampaknya uang; pastikan ini bukan bagian dari gaji yang dinilai. | "
    "Not used, but it looks like money; make sure that it is no part of the pay to be valued."
)
UNUSED_STATUS = (
    "Status ini tidak dipakai; pastikan tidak ada yang berarti keluar atau kontrak. | "
    "This status is not used; make sure that none of it means that someone has left or is on a contract."
)


def unused_allowance(choice: str, for_a_fund: bool) -> str:
    if for_a_fund:
        return (
            "Tunjangan ini tidak dihitung; bila termasuk PhDP menurut peraturan dana, isi pengaturan columns: "
            f"{choice}. | "
            "This allowance is not counted; if the fund's rules make it pensionable, give the setting columns: "
            f"{choice}."
        )
    return (
        f"Tunjangan ini tidak ditambahkan; bila tetap dan belum termasuk dalam gaji, isi pengaturan columns: {choice}. "
        "| "
        f"This allowance is not added; if it is fixed, and not yet in the pay, give the setting columns: {choice}."
    )


def seems_to_be(field: str, letter: str) -> str:
    return (
        f"Tidak dipakai; bila ini {field}, perbaiki ejaan judulnya atau isi pengaturan columns: {field}={letter}. | "
        f"Not used; if it is {field}, correct its heading's spelling, or give the setting columns: {field}={letter}."
    )


def membership_not_counted(letter: str) -> str:
    return (
        "Masa kerja dihitung sejak masuk; hanya bila peraturan dana menghitungnya sejak kepesertaan, isi pengaturan "
        f"columns: entry_date={letter}. | Service is counted from hire; only if the fund's rules count it from "
        f"membership, give the setting columns: entry_date={letter}."
    )


def may_be_retirement_ages(letter: str) -> str:
    return (
        f"Tidak dipakai; bila ini usia pensiun, isi pengaturan columns: retire={letter}. | "
        f"Not used; if these are retirement ages, give the setting columns: retire={letter}."
    )


def may_be_leaving_dates(letter: str) -> str:
    return (
        f"Tidak dipakai; bila ini tanggal keluar, isi pengaturan columns: leaving_date={letter}. | "
        f"Not used; if these are dates of leaving, give the setting columns: leaving_date={letter}."
    )


def unused(columns: str) -> str:
    return f"Kolom yang tidak dipakai: {columns}. | Columns not used: {columns}."
