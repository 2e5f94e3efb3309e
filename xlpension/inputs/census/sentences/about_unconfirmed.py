"""What is said of all that is not understood. A hint names the answer, and the condition on which it is right."""

from collections.abc import Sequence

from xlpension.notices import said

BLANK_VALUE = "(kosong/blank)"
FIXED_ALLOWANCE = "bila tetap dan belum termasuk gaji, allowance | if it is fixed and not yet in the pay, allowance"
PENSIONABLE_ALLOWANCE = (
    "bila termasuk PhDP menurut peraturan dana, allowance | if the fund's rules make it pensionable, allowance"
)
RETIREMENT_AGES = "bila ini usia pensiun, retire | if these are retirement ages, retire"
SHARES = "bila gaji yang tercantum adalah gaji penuh, part_time | if the pay listed is for full time, part_time"
EARLIER_SERVICE = (
    "bila ini tambahan atas masa kerja sejak masuk, earlier_service | if it adds to service since hire, earlier_service"
)
SERVICE_DATES = (
    "bila masa kerja dihitung dari tanggal ini, service_date | if service counts from this date, service_date"
)
MEMBERSHIP = (
    "masa kerja dihitung sejak masuk; bila peraturan dana menghitungnya dari sini, service_date | "
    "service is counted from hire; if the fund's rules count it from here, service_date"
)
LEAVING_DATES = "bila ini hari terakhir bekerja, leaving_date | if this is the last day of employment, leaving_date"
STATUSES = (
    "bila menyatakan siapa yang keluar atau kontrak, status | if it says who has left or is on a contract, status"
)
SEEMS_GONE = "tampaknya sudah keluar, tetapi dinilai | seems to have left, but is valued"
SEEMS_ON_CONTRACT = "tampaknya kontrak, tetapi statusnya tidak | seems to be on a contract, but no status says so"
SECOND_TABLE = (
    "judul tabel kedua, yang dibaca menurut judul pertama | a second table's heading; it is read under the first's"
)
OTHER_PEOPLE = "tampaknya juga tentang karyawan, tetapi tidak dibaca | seems to be about people too, but is not read"


def may_be(field: str) -> str:
    return f"bila ini salah eja, {field} | if it is misspelt, {field}"


def read_despite(field: str, what: str) -> str:
    return f"dibaca sebagai {field}, tanpa memahami {what} | read as {field}, without understanding {what}"


def unconfirmed(items: Sequence[tuple[str, str]]) -> str:
    """Each item is its text, and its hint."""
    indonesian, english = (
        "; ".join(f"{text} [{said(hint, language)}]" if hint else text for text, hint in items)
        for language in ("id", "en")
    )
    return (
        f"Belum dikonfirmasi: {indonesian}. Jawab sekali di lembar Pembacaan, atau dengan columns dan statuses. | "
        f"Unconfirmed: {english}. Answer once on the sheet Pembacaan, or with columns and statuses."
    )


def unused(columns: str) -> str:
    return f"Kolom yang tidak dipakai: {columns}. | Columns not used: {columns}."
