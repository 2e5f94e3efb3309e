"""What is said of the control totals."""

from collections.abc import Sequence

from xlpension.notices import said

AGREED = "Daftar cocok dengan jumlah kontrol. | The list agrees with the control totals."
CONTRACT_WORKERS = "pekerja kontrak | contract workers"
ERRORS = "yang bergalat | those with errors"
LAST_MONTHS_LEAVERS = "yang keluar dalam bulan terakhir | those who left in the last month"
LEAVERS = "yang sudah keluar | those who have left"
A_YEARS_PAY = "gaji dalam daftar adalah gaji setahun | the list's pay is for a year"
A_YEARS_BILL = "control_pay adalah jumlah setahun | control_pay is for a year"


def _in_both(indonesian: str, english: str, parts: Sequence[str], joined_by: str = ",  | , ") -> str:
    """Each template has braces for the parts."""
    own = [said(joined_by, code).join(said(part, code) for part in parts) for code in ("id", "en")]
    return f"{indonesian.format(own[0])} | {english.format(own[1])}"


def count_differs(listed: float, control: float) -> str:
    return (
        f"{listed:.0f} orang aktif, tetapi control_count {control:.0f} | "
        f"{listed:.0f} active people, but control_count is {control:.0f}"
    )


def pay_differs(listed: float, control: float) -> str:
    figures = [f"{figure:,.0f}" for figure in (listed, control, abs(listed - control))]
    indonesian = "upah sebulan {}, tetapi control_pay {} (selisih {})".format(
        *(each.replace(",", ".") for each in figures)
    )
    return "{} | monthly wages of {}, but control_pay is {} (a difference of {})".format(indonesian, *figures)


def with_column(column: str) -> str:
    return f"kolom {column} ditambahkan | column {column} is added"


def without_column(column: str) -> str:
    return f"kolom {column} tidak dihitung | column {column} is left out"


def with_rows(who: str) -> str:
    return _in_both("{} ikut dihitung", "{} are counted", [who])


def without_rows(who: str) -> str:
    return _in_both("baris {} tidak dihitung", "the rows of {} are left out", [who])


def for_the_count(cause: str) -> str:
    return _in_both("{} (jumlah orangnya saja)", "{} (in the head count alone)", [cause])


def together(causes: Sequence[str]) -> str:
    return _in_both("{}", "{}", causes, " dan  |  and ")


def not_agreed(differences: Sequence[str], causes: Sequence[str]) -> str:
    parts = [_in_both("Tidak cocok dengan daftar gaji: {}.", "Not agreed to the payroll: {}.", differences, ";  | ; ")]
    if causes:
        parts.append(_in_both("Akan cocok bila {}.", "It would agree if {}.", causes, "; atau  | ; or if "))
    return _in_both("{}", "{}", parts, "  |  ")
