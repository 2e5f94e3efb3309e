"""What is said of the hire date."""

from xlpension.inputs.census.options import FUND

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
