"""The chapter on the accrued benefit method."""

from xlpension.description.document import Document, Drawn, Equation, Heading, Part, Tabulated, Text, say
from xlpension.description.values import Values
from xlpension.templates.documents.chapter import (
    ANNUITY,
    NO_AUTHOR,
    SURVIVAL,
    THREE_WAYS,
    chapter,
    differences,
    first,
    last,
    made_up,
)

_TITLE = "Perhitungan Premi Menggunakan Metode Accrued Benefit Cost pada Asuransi Dana Pensiun"
_METHOD: list[Part] = [
    Text(
        "Gaji tahun pertama adalah 12 kali gaji pokok setelah potongan IWP, lalu naik setiap tahun. Dengan gaji s, "
        "faktor penghargaan k, dan usia masuk y, manfaat yang diperoleh pada usia x dan yang telah terkumpul adalah: | "
        "The first year's pay is 12 times basic pay after the IWP deduction, and it then rises each year. With pay s, "
        "the accrual rate k and the entry age y, the benefit that accrues at age x and that accrued so far are:"
    ),
    Equation("b_{x} = k · s_{x},   B_{x} = b_{y} + … + b_{x−1}"),
    Text("Pensiun 1 setahun mulai usia r bernilai: | A pension of 1 a year from age r is worth:"),
    Equation("f_{x} = v^{r−x} · _{r−x}p_{x} · ä_{r}"),
    Equation(ANNUITY),
    Text(
        SURVIVAL,
        "Sebelum usia r, p juga memperhitungkan laju keluar lain. Maka: | "
        "Before age r, p also allows for the rate of other exits. Then:",
    ),
    Equation("PVFB_{x} = B_{r} · f_{x},   NC_{x} = b_{x} · f_{x},   AL_{x} = B_{x} · f_{x}"),
    Text(
        "Kewajiban penghentian, PTL, adalah AL dengan kematian sebagai satu-satunya sebab keluar. Dengan usia pensiun "
        "terawal z, biaya tambahannya adalah: | The termination liability, PTL, is AL with death as the only exit. "
        "With the earliest retirement age z, the supplemental cost is:"
    ),
    Equation("SC_{x} = NC_{x} · B_{z} / (B_{r} − B_{z})"),
]


def outline(values: Values) -> Document:
    in_rupiah = "Dalam rupiah. | In rupiah."
    symbols = {key: key for key in ("b", "B", "PTL", "AL", "NC", "SC")}
    return chapter(
        values,
        purpose="Bab ini menghitung iuran normal, kewajiban, dan biaya tambahan pensiun seorang PNS dengan metode "
        "accrued benefit cost, lalu menerapkannya pada daftar peserta. | This chapter works out the normal cost, "
        "liability and supplemental cost of a civil servant's pension by the accrued benefit method, and then applies "
        "it to a roster.",
        method=_METHOD,
        results=[
            Heading("Satu peserta | One member", "section"),
            Text(
                say(
                    "Gaji tahun pertama {pay:rp} menghasilkan pensiun {benefit:rp} setahun, yang bernilai {value:rp} "
                    "pada usia masuk. Iuran normal pertamanya {cost:rp}, dan kewajibannya mencapai {al:rp} pada usia "
                    "{retire}. | A first year's pay of {pay:rp} leads to a pension of {benefit:rp} a year, which is "
                    "worth {value:rp} at entry. The first normal cost is {cost:rp}, and the liability reaches {al:rp} "
                    "at age {retire}.",
                    pay=values["pay"],
                    benefit=values["benefit"],
                    value=first(values, "schedule", "PVFB"),
                    cost=first(values, "schedule", "NC"),
                    al=last(values, "schedule", "AL"),
                    retire=values["retire"],
                )
            ),
            Drawn(
                "schedule", "NC", "Iuran normal dan biaya tambahan menurut usia | Normal and supplemental cost by age"
            ),
            Drawn("schedule", "PVFB", "PVFB dan kewajiban menurut usia | PVFB and the liability by age"),
            Tabulated(
                "schedule",
                "Manfaat, kewajiban, dan iuran | Benefits, liabilities and costs",
                # With no other exits, PTL is AL.
                ["x", "b", "B", "PVFB", "AL", "NC", "SC"] if not values["exits"] else [],
                headings=symbols,
                note=in_rupiah,
            ),
            Heading("Seluruh peserta | The roster", "section"),
            Text(
                say(
                    "Untuk {count:0} peserta, jumlah iuran normalnya {nc:rp} dan kewajibannya {al:rp}. | "
                    "For the {count:0} on the roster, the normal costs total {nc:rp} and the liabilities {al:rp}.",
                    count=values.number("COUNT(tabel_4_5[no])"),
                    nc=values.number("SUM(tabel_4_5[NC])"),
                    al=values.number("SUM(tabel_4_5[AL])"),
                ),
                made_up(values),
            ),
            Tabulated(
                "tabel_4_5",
                "Hasil per peserta | Results by member",
                ["name", "x", "PVFB", "AL", "NC", "SC"],
                note=in_rupiah,
            ),
        ],
        beside_the_paper=[
            Tabulated("headline", "Tercetak dan benar | Printed against correct", note=THREE_WAYS),
            *differences(values),
        ],
        appendices=[
            Heading("Kolom komutasi | Commutation columns", "appendix"),
            Tabulated(
                "commuted",
                "Dari usia masuk sampai usia pensiun | From entry to retirement",
                ["x", "D", "N", "C", "M"],
                rows=range(int(values.number("entry")), int(values.number("retire")) + 1),
            ),
        ],
        sources=[say(NO_AUTHOR, title=_TITLE)],
    )
