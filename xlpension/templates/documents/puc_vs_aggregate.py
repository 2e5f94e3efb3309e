"""The chapter on projected unit credit and aggregate cost."""

from xlpension.description.document import Document, Drawn, Equation, Heading, Listed, Part, Tabulated, Text, Words, say
from xlpension.description.values import Values
from xlpension.templates.documents.chapter import (
    ANNUITY,
    SURVIVAL,
    THREE_WAYS,
    YEAR_TO_ADD,
    chapter,
    differences,
    first,
    last,
)

_PAPER = (
    "Hutabalian, S. V., Widana, I N., & Harini, L. P. I. ({year}). Penggunaan Metode Projected Unit Credit dan "
    "Aggregate Cost pada Asuransi Pensiun Normal. Universitas Udayana."
)
_METHOD: list[Part] = [
    Text(
        "Dengan faktor penghargaan k, usia masuk y, usia pensiun r, dan gaji terakhir s, pensiun setahun dan nilai "
        "kininya pada usia x adalah: | With the accrual rate k, the entry age y, the retirement age r and final pay s, "
        "the yearly pension and its present value at age x are:"
    ),
    Equation("B_{r} = k · (r − y) · s_{r−1}"),
    Equation("PVFB_{x} = B_{r} · v^{r−x} · _{r−x}p_{x} · ä_{r}"),
    Equation(ANNUITY),
    Text(
        SURVIVAL,
        "Projected unit credit (PUC) membagi rata manfaat itu ke setiap tahun masa kerja: | "
        "Projected unit credit (PUC) shares that benefit evenly among the years of service:",
    ),
    Equation("NC_{x} = PVFB_{x} / (r − y),   AL_{x} = PVFB_{x} · (x − y) / (r − y)"),
    Text(
        "Aggregate cost membagi bagian yang belum didanai ke tahun-tahun yang tersisa. Dana F tumbuh dengan bunga dan "
        "dengan bagian peserta yang meninggal: | Aggregate cost spreads what is not yet funded over the years that "
        "remain. The fund F grows with interest, and with the shares of those who die:"
    ),
    Equation("NC_{x} = (PVFB_{x} − F_{x}) / ä_{x:r−x}"),
    Equation("F_{x+1} = (F_{x} + NC_{x}) · (1 + i) / p_{x}"),
]


def outline(values: Values) -> Document:
    in_rupiah = "Dalam rupiah. | In rupiah."
    return chapter(
        values,
        purpose="Bab ini membandingkan dua cara membagi biaya pensiun yang sama selama masa kerja seorang peserta, "
        "lalu menyandingkannya dengan metode lain. | This chapter compares two ways to spread the cost of the same "
        "pension over one member's service, and then sets other methods beside them.",
        method=_METHOD,
        results=[
            Heading("Dua metode | The two methods", "section"),
            Text(
                say(
                    "Pensiun {benefit:rp} setahun bernilai {value:rp} pada usia masuk. Iuran PUC mulai dari {first:rp} "
                    "dan berakhir pada {last:rp}, sedangkan iuran aggregate tetap {level:rp}. | The pension of "
                    "{benefit:rp} a year is worth {value:rp} at entry. The PUC cost starts at {first:rp} and ends at "
                    "{last:rp}, while the aggregate cost stays at {level:rp}.",
                    benefit=values["benefit"],
                    value=first(values, "schedule", "pvfb"),
                    first=first(values, "schedule", "puc"),
                    last=last(values, "schedule", "puc"),
                    level=first(values, "schedule", "aggregate"),
                ),
                _crossing(values),
            ),
            Drawn("schedule", "puc", "Iuran normal menurut usia | The normal cost by age"),
            Drawn("schedule", "al", "Kewajiban PUC dan dana aggregate | The PUC liability and the aggregate fund"),
            Tabulated("schedule", "Iuran dan kewajiban menurut usia | Cost and liability by age", note=in_rupiah),
            Heading("Metode lain | Other methods", "section"),
            Listed(["growth", "start", "fund"], "Input tambahan | Further inputs"),
            Text(*values.book.notes("Methods")),
            Drawn("costs", "method_0", "Iuran normal menurut setiap metode | The normal cost under each method"),
            Drawn("liabilities", "method_0", "Kewajiban menurut setiap metode | The liability under each method"),
        ],
        beside_the_paper=[
            Tabulated("headline", "Tercetak dan benar | Printed against correct", note=THREE_WAYS),
            Drawn("papers", "puc", "Iuran normal dengan cara makalah | The normal cost, the paper's way"),
            *differences(values),
        ],
        appendices=[
            Heading("Setiap metode menurut usia | Every method by age", "appendix"),
            Tabulated("costs", "Iuran normal | The normal cost", note=in_rupiah),
            Tabulated("liabilities", "Kewajiban aktuaria | The actuarial liability", note=in_rupiah),
        ],
        sources=[say(_PAPER, year=YEAR_TO_ADD)],
    )


def _crossing(values: Values) -> Words:
    level = first(values, "schedule", "aggregate")
    rows = values.used_rows(values.book.table("schedule"))
    dearer = [row for row in rows if values.number(f"INDEX(schedule[puc], {row + 1})") > level + 0.5]
    if not dearer or dearer != rows[-len(dearer) :]:
        return ""
    age = values.cell("schedule", "x", dearer[0])
    return say("Mulai usia {age}, iuran PUC lebih besar. | From age {age} on, the PUC cost is the higher.", age=age)
