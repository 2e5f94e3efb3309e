"""What is said of rows that are, or may be, no member's."""

TOTAL_ROW = "Baris jumlah, dilewati. | A total row, left out."
HEADING_ROW = "Bagian dari judul kolom, dilewati. | Part of the heading, left out."
CLOSING_ROW = "Bagian penutup, dilewati. | Part of the closing block, left out."
OTHER_ROW = "Bukan baris peserta, dilewati. | No member's row, left out."
TOO_SHORT = (
    "Isiannya lebih sedikit daripada baris lain, jadi mungkin bergeser. | "
    "The row has fewer fields than the others, so they may have shifted."
)
NUMBER_SKIPPED = (
    "Nomor urut melompat atau mulai lagi di sini; mungkin ada baris yang hilang, atau tabel kedua. | "
    "The numbering jumps or starts again here; a row may be missing, or this may be a second table."
)
ANOTHER_SCALE = (
    "Gaji di bagian ini jauh berbeda dari bagian lain; mungkin satuan atau periodenya lain. | "
    "Pay in this part of the list is far from that in the rest; it may be in another unit or period."
)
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
        f"Total ini berbeda dari total baris di atasnya, {members:,.0f}; mungkin ada baris yang hilang. | "
        f"This total is not that of the members above it, which is {members:,.0f}; a row may be missing."
    )


def unlike_the_count(stated: float, listed: int) -> str:
    return (
        f"Berkas menyebut {stated:.0f} orang, tetapi daftarnya memuat {listed}. | "
        f"The file gives a head count of {stated:.0f}, but it lists {listed} people."
    )
