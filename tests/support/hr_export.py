"""A made-up company's list as an HR system exports it, and the answers that it needs."""

from tests.support.small_lists import BASIS

_HEADING = ["NIK", "Nama Lengkap", "L/P", "Tgl Lahir", "Tgl Masuk", "Departemen", "Alamat", "No. HP", "Bank"]
_HEADING += ["Gaji Pokok", "Tunjangan Tetap", "Kemahalan", "Posisi Hadir", "Loker"]
_PEOPLE = [
    ("K1", "Rekaan A", "L", "23/03/1983", "19/10/2011", 8_000_000, 1_512_375, "IN"),
    ("K2", "Rekaan B", "P", "13/04/1982", "20/06/2006", 6_000_000, 1_204_125, "OUT"),
    ("K3", "Rekaan C", "L", "25/02/1983", "27/06/2009", 4_000_000, 875_425, "IN"),
    ("K4", "Rekaan D", "L", "24/12/1979", "21/08/2001", 9_000_000, 962_815, "IN"),
    ("K5", "Rekaan E", "P", "14/07/1990", "15/10/2016", 5_000_000, 400_100, "IN"),
]
_FIXED_ALLOWANCE = 500_000
# Of the four who are IN: 26,000,000 of basic pay, 2,000,000 of fixed allowances and 3,750,715 of Kemahalan.
WAGES = 31_750_715
ANSWERS = [
    ["Ditarik dari SIMPEG 31/12/2026", "ignore"],
    ["Kemahalan", "allowance"],
    ["Posisi Hadir", "status"],
    ["Loker", "ignore"],
]
MEANINGS = [["Posisi Hadir: IN", "active"], ["Posisi Hadir: OUT", "left"]]
PLAN = {name: BASIS[name] for name in ("i", "growth")} | {"prior": "none", "benefits_paid": 0, "disability_share": 0}
PLAN |= {"withdrawal": [], "separation_pay": []}


def export(year):
    rows = [["Daftar Karyawan PT Rekaan"], [f"Ditarik dari SIMPEG 31/12/{year}"], [], _HEADING]
    for number, (*person, basic, of_living, presence) in enumerate(_PEOPLE):
        contact = ["Produksi", f"Jl. Melati {number}", f"08120000000{number}", "Bank Rekaan"]
        pay = [basic + (year - 2026) * 400_000, _FIXED_ALLOWANCE, of_living]
        rows.append([*person, *contact, *pay, presence, f"L-{17 * number}"])
    return [[*row, *[None] * (len(_HEADING) - len(row))] for row in rows]


def plain_list():
    """What the export of 2026 means."""
    staying = (person for person in _PEOPLE if person[-1] == "IN")
    return [[*_HEADING[:5], "Gaji"], *([*who, basic + _FIXED_ALLOWANCE + more] for *who, basic, more, _ in staying)]
