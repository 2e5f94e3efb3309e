"""What is said of all that is not understood. A hint names the answer, and the condition on which it is right."""

from collections.abc import Sequence

from xlpension.inputs.choice_words import COLUMN_USES
from xlpension.notices import said

BLANK_VALUE = "(kosong/blank)"


def _if(indonesian: str, english: str, field: str) -> str:
    """A workbook's drop-down list has the Indonesian words."""
    return f"bila {indonesian}, pilih {said(COLUMN_USES[field], 'id')} | if {english}, {field}"


FIXED_ALLOWANCE = _if("tetap dan belum termasuk gaji", "it is fixed and not yet in the pay", "allowance")
PENSIONABLE_ALLOWANCE = _if(
    "menambah PhDP dan belum termasuk di dalamnya", "it is pensionable and not yet in the pay", "allowance"
)
RETIREMENT_AGES = _if("ini usia pensiun tiap orang", "these are retirement ages", "retire")
SHARES = _if("gaji yang tercantum adalah gaji penuh", "the pay listed is for full time", "part_time")
EARLIER_SERVICE = _if("ini menambah masa kerja sejak masuk", "it adds to service since hire", "earlier_service")
SERVICE_DATES = _if("masa kerja dihitung dari sini", "service counts from this date", "service_date")
MEMBERSHIP = _if("dana menghitung masa kerja dari sini", "the fund's service is not counted from hire", "service_date")
LEAVING_DATES = _if("ini hari terakhir bekerja", "this is the last day of employment", "leaving_date")
STATUSES = _if("menyatakan siapa yang keluar atau kontrak", "it says who has left or is on a contract", "status")
SEEMS_GONE = "tampaknya sudah keluar, tetapi dinilai | seems to have left, but is valued"
SEEMS_ON_CONTRACT = "tampaknya kontrak, tetapi statusnya tidak | seems to be on a contract, but no status says so"
AGAINST_ITS_HEADING = "dibaca menurut judulnya, bukan jawaban umumnya | read by its heading, against the general answer"
SECOND_TABLE = (
    "judul tabel kedua, yang dibaca menurut judul pertama | a second table's heading; it is read under the first's"
)
OTHER_PEOPLE = "tampaknya juga tentang karyawan, tetapi tidak dibaca | seems to be about people too, but is not read"


def may_be(field: str) -> str:
    return _if("judulnya salah eja", "it is misspelt", field)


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
