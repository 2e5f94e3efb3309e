"""What is said of contract (PKWT) workers."""

SEEMS_SO = (
    "Tampaknya pekerja kontrak (PKWT), tetapi statusnya tidak menyebut demikian, jadi dinilai sebagai karyawan tetap. "
    "Tulis PKWT dalam kolom Status. | This seems to be a contract worker (PKWT), but no status says so, and they are "
    "valued as a permanent employee. Write PKWT in a column headed Status."
)
IN_A_FUND = (
    "Tampaknya pekerja kontrak (PKWT), tetapi dinilai sebagai peserta seperti karyawan tetap. Hapus barisnya bila "
    "bukan peserta. | This seems to be a contract worker (PKWT), but is valued as a member, like a permanent employee. "
    "Delete the row to leave them out."
)
MAY_BE_NO_EMPLOYEE = (
    "Dinilai sebagai pekerja kontrak (PKWT). Hapus barisnya bila tidak berhak atas kompensasi, dan tulis tetap bila "
    "karyawan tetap. | This is valued as a contract worker (PKWT). Delete the row if no compensation is owed, and "
    "write permanent for a permanent employee."
)
FROM_HIRE = (
    "Kompensasi PKWT dihitung sejak tanggal masuk ini, lebih dari setahun lalu. Bila kontrak sebelumnya sudah dibayar, "
    "isi kolom Mulai Kontrak. | PKWT compensation is counted from this hire date, over a year ago. If an earlier term "
    "has been paid, fill in a column headed Contract Start."
)
HAS_ENDED = (
    "Kontrak ini sudah berakhir, dan kompensasinya dinilai belum dibayar. Bila sudah dibayar, isi tanggal kontrak yang "
    "baru, atau tandai keluar. | This contract has ended, and its compensation is valued as still unpaid. If it was "
    "paid, give the new term's dates, or mark the person as left."
)
STARTS_LATER = (
    "Kontrak ini mulai setelah tanggal valuasi; isi kontrak yang berjalan pada tanggal itu. | "
    "This contract starts after the valuation date; give the one that was running on that date."
)
TOO_LONG = "Kontrak ini sudah lebih dari lima tahun. | This term has run for more than five years."
BEFORE_HIRE = "Kontrak ini mulai sebelum tanggal masuk. | This contract starts before the hire date."
ENDS_BEFORE_IT_STARTS = "Kontrak ini berakhir sebelum dimulai. | This contract ends before it starts."
