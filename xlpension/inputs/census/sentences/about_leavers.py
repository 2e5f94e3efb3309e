"""What is said of statuses, and of those who have left."""

MARITAL = "Ini status perkawinan, dan tidak dipakai. | This is marital status, and is not used."
NO_STATUS = (
    "Ini tidak menyatakan apakah orangnya aktif; berikan artinya, misalnya Aktif atau Keluar. | "
    "This does not say whether the person is active; give it a meaning, such as active or left."
)
BAD_STATUS = (
    "Status harus seperti aktif, tetap, kontrak, keluar, ditunda, pensiunan, janda, atau duda; atau beri artinya "
    "dalam statuses. | Status must be one such as active, permanent, contract, resigned, deferred, pensioner or "
    "spouse; or give its meaning in statuses."
)
STRANGE_STATUSES = (
    "Tak satu pun status ini dikenal. Beri artinya dalam statuses; hanya bila semua masih bekerja, abaikan kolomnya. | "
    "None of these is a known status. Give their meanings in statuses; or, only if all are still employed, ignore "
    "the column."
)
SEEMS_GONE = (
    "Mungkin sudah atau akan keluar, tetapi tetap dinilai; bila sudah, beri tanggal keluar atau hapus barisnya. | "
    "This person seems to have left, but is valued; if they have, give a leaving date or delete the row."
)
LEFT = "Sudah keluar pada tanggal valuasi; tidak dinilai. | Left by the valuation date, and is not valued."
LEFT_A_FUND = (
    "Sudah keluar pada tanggal valuasi; tidak dinilai. Bila berhak atas pensiun, beri status ditunda dan besar "
    "pensiunnya. | Left by the valuation date, and is not valued. If a pension is owed, give its amount and the "
    "status deferred."
)
UNVESTED = "Keluar sebelum berhak atas pensiun; tidak dinilai. | Left before a pension vested, and is not valued."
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
DIED = (
    "Meninggal; tidak dinilai. Janda atau dudanya, bila ada, perlu baris sendiri. | "
    "Has died, and is not valued. Any spouse needs a row of their own."
)
DIED_WITH_PENSION = (
    "Meninggal, tetapi punya pensiun; kosongkan bila sudah berhenti, atau beri status janda atau duda. | "
    "This person has died, but has a pension; clear it if it has stopped, or give the status spouse."
)
TWO_PENSIONS = (
    "Dua status ini menyebut pensiun yang berbeda; samakan. | Two statuses name different pensions; make them agree."
)
REHIRED = (
    "Tanggal keluar ini sebelum tanggal masuk; dianggap bekerja kembali, dan dinilai. | "
    "This leaving date is before the hire date, so the person is taken as hired again, and is valued."
)
