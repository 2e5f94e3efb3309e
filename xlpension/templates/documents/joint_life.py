"""The chapter on a premium for two lives."""

from xlpension.description.document import Document, Drawn, Equation, Part, Tabulated, Text, say
from xlpension.description.values import Values
from xlpension.templates.documents.chapter import NO_AUTHOR, THREE_WAYS, chapter, differences, last

_TITLE = "Metode Aggregate Cost untuk Perhitungan Premi Tahunan Dana Pensiun pada Asuransi Jiwa Gabungan"
_OVERFUNDED = (
    "Premi negatif berarti dananya sudah melebihi nilai manfaat. | "
    "A negative premium means that the fund already exceeds the benefit's value."
)
_METHOD: list[Part] = [
    Text(
        "Pensiun gabungan B adalah jumlah pensiun kedua peserta, masing-masing faktor penghargaan dikali masa kerja "
        "dan gaji terakhir. Pensiun dibayar di awal tahun selama keduanya hidup. Untuk usia x dan y, dengan l dari "
        "tabel mortalitas masing-masing dan v = 1 / (1 + i): | The joint pension B is the sum of the two members' "
        "pensions, each the accrual rate times service and final pay. It is paid yearly in advance while both live. "
        "For ages x and y, with l from each life's mortality table and v = 1 / (1 + i):"
    ),
    Equation("D_{xy} = v^{(x+y)/2} · l_{x} · l_{y},   ä_{xy} = Σ D_{x+t:y+t} / D_{xy}"),
    Text("Dengan usia pensiun r, nilai kini manfaatnya adalah: | With the retirement age r, the benefit is worth:"),
    Equation("PVFB = B · (D_{rr} / D_{xy}) · ä_{rr}"),
    Text(
        "Rasio kedua D menunda selama rata-rata kedua masa tunggu, sesuai kebiasaan pustaka ini. Dengan dana F, premi "
        "tahunan selama n tahun, sampai yang lebih tua pensiun, adalah: | The ratio of the two D defers by the mean of "
        "the two waits, a convention of this literature. With the fund F, the yearly premium for the n years until the "
        "elder retires is:"
    ),
    Equation("P = (PVFB − F) / ä_{xy:n}"),
]


def outline(values: Values) -> Document:
    return chapter(
        values,
        purpose="Bab ini menghitung premi tahunan untuk satu polis pensiun bagi dua peserta, dengan metode aggregate "
        "cost. | This chapter works out the yearly premium of one pension policy for two members, by the aggregate "
        "cost method.",
        method=_METHOD,
        results=[
            Text(
                say(
                    "Pensiun gabungan {benefit:rp} setahun bernilai {value:rp}. Dengan dana {fund:rp}, preminya "
                    "{premium:rp} setahun. Dua polis terpisah akan berpremi {apart:rp}. | The joint pension of "
                    "{benefit:rp} a year is worth {value:rp}. With a fund of {fund:rp}, the premium is {premium:rp} a "
                    "year. Two separate policies would have premiums of {apart:rp} together.",
                    benefit=values["benefit"],
                    value=values.number("headline[correct:pvfb]"),
                    fund=values["fund"],
                    premium=values.number("headline[correct:premium]"),
                    apart=last(values, "singles", "both"),
                ),
                _OVERFUNDED if values.number("headline[correct:premium]") < 0 else "",
            ),
            Tabulated(
                "singles",
                "Dua polis atau satu | Two policies or one",
                note="Dana dibagi sebanding dengan PVFB. Polis gabungan berhenti pada kematian pertama. | "
                "The fund is shared in proportion to PVFB. The joint policy stops at the first death.",
            ),
        ],
        beside_the_paper=[
            Tabulated("headline", "Tercetak dan benar | Printed against correct", note=THREE_WAYS),
            *differences(values),
            Drawn(
                "tabel_1", "correct", "Premi menurut usia mulai membayar | The premium by the age at which it starts"
            ),
            Tabulated(
                "tabel_1",
                "Premi menurut usia, seperti Tabel 1 makalah | The premium by age, as in the paper's Tabel 1",
                note="Dalam rupiah, dengan dana yang sama pada setiap usia. | "
                "In rupiah, with the same fund at each age.",
            ),
        ],
        sources=[say(NO_AUTHOR, title=_TITLE)],
    )
