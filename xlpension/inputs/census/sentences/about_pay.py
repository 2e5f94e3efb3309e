"""What is said of pay and other amounts."""

from collections.abc import Sequence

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
    "Sangat besar untuk gaji sebulan; bila ini gaji setahun, pilih yearly_salary untuk kolomnya, dan bila benar, isi "
    "control_pay. | This is very high for a month's pay; if it is a year's, choose yearly_salary for its column, and "
    "if it is right, give control_pay."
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
A_YEARS_RATE = "Gaji setahun ini dibagi 12. | This year's pay is divided by 12."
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


def taken_as_basic(pay: str, letter: str) -> str:
    return (
        f"Ditambahkan pada {pay}, yang dianggap gaji pokok; bila sudah termasuk, isi pengaturan columns: "
        f"salary={letter}. | This is added to {pay}, which is taken for basic pay; if that includes it, give the "
        f"setting columns: salary={letter}."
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


def several_salaries(columns: str) -> str:
    return (
        f"Lebih dari satu kolom dijawab sebagai Gaji: {columns}. Sisakan satu; pilih Abaikan untuk yang lain, atau "
        f"Tunjangan tetap bila ditambahkan padanya. | More than one column is answered as salary: {columns}. Keep one; "
        "answer ignore for another, or allowance if it comes on top."
    )


def answered_at_two_dates(columns: str) -> str:
    return (
        f"Ini tampaknya satu tunjangan pada dua tanggal: {columns}. Pilih Abaikan untuk yang lama. | "
        f"These seem to be one allowance at two dates: {columns}. Answer ignore for the older."
    )


def wage_with_answered_allowance(allowances: str) -> str:
    return (
        f"{allowances} ditambahkan pada upah ini. Bila benar, jawab kolom ini dengan Gaji; bila sudah termasuk, pilih "
        f"Abaikan untuk tunjangannya. | {allowances} is added to this wage. If that is right, answer salary for this "
        "column; if the wage includes it, answer ignore for the allowance."
    )
