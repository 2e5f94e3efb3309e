"""The chapter of results for a thesis."""

from collections.abc import Iterator
from itertools import product

from xlpension.description.document import Document, Drawn, Equation, Heading, Listed, Part, Tabulated, Text, Words, say
from xlpension.description.labels import label
from xlpension.description.values import Values
from xlpension.templates.documents.chapter import ANNUITY, SURVIVAL, chapter, made_up
from xlpension.templates.documents.working import working
from xlpension.templates.thesis.costs import BASES, FIGURES, PLACES

_RUPIAH = "Dalam rupiah. | In rupiah."
_LEVEL_LIABILITY = "AL_{x} = PVFB_{x} − NC · ä_{x:r−x}"
# Each method's name, and its equations.
_METHODS = {
    "UC": (
        "unit credit",
        [
            "NC_{x} = b_{x} · PVFB_{x} / B",
            "AL_{x} = B_{x} · PVFB_{x} / B",
            "B_{x} = B · (x − e) / (r − e) · (1 + s)^{x−r},   b_{x} = B_{x+1} − B_{x}",
        ],
    ),
    "PUC": ("projected unit credit", ["NC_{x} = PVFB_{x} / (r − e)", "AL_{x} = PVFB_{x} · (x − e) / (r − e)"]),
    "PRORATE": (
        "benefit prorate, constant percent",
        [
            "NC_{x} = PVFB_{x} · (1 + s)^{x−e} / S_{r}",
            "AL_{x} = PVFB_{x} · S_{x} / S_{r},   S_{x} = ((1 + s)^{x−e} − 1) / s",
        ],
    ),
    "EAN": ("entry age normal", ["NC = PVFB_{e} / ä_{e:r−e}", _LEVEL_LIABILITY]),
    "EAN %": (
        "entry age normal, constant percent",
        [
            "NC_{x} = PVFB_{e} / ä^{*}_{e:r−e} · (1 + s)^{x−e}",
            "AL_{x} = PVFB_{x} − NC_{x} · ä^{*}_{x:r−x}",
            "ä^{*}_{x:n} = Σ (1 + s)^{t} · v^{t} · _{t}p_{x},   t = 0, …, n − 1",
        ],
    ),
    "ILP": ("individual level premium", ["NC = PVFB_{z} / ä_{z:r−z}", _LEVEL_LIABILITY]),
    "AAN": ("attained age normal", ["NC = PVFB_{z} / ä_{z:r−z} · (r − z) / (r − e)", _LEVEL_LIABILITY]),
    "AGG": (
        "aggregate",
        ["NC_{x} = (PVFB_{x} − F_{x}) / ä_{x:r−x},   F_{z} = 0", "AL_{x} = F_{x} = PVFB_{x} − NC_{z} · ä_{x:r−x}"],
    ),
}
_MODELS = {"vasicek": "dr = a · (b − r) dt + σ dW", "cir": "dr = a · (b − r) dt + σ · r^{1/2} dW"}
_KINDS = {
    "price": (
        "Faktor diskonto P(t) adalah harga obligasi tanpa kupon menurut model, dengan r sebagai laju bunga kontinu: | "
        "The discount factor P(t) is the model's price of a zero-coupon bond, with r as a force of interest:",
        "P(t) = E[exp(−∫ r du)]",
    ),
    "expected": (
        "Faktor diskonto P(t) memakai nilai harapan r sebagai bunga efektif setiap tahun: | "
        "The discount factor P(t) takes the expected value of r as each year's effective rate:",
        "P(t + 1) = P(t) / (1 + r_{t}),   r_{t} = b + (r_{0} − b) · exp(−at)",
    ),
    "simulated": (
        "Faktor diskonto P(t) memakai satu lintasan acak r sebagai bunga efektif setiap tahun. Itu satu kemungkinan, "
        "bukan nilai harapan: | The discount factor P(t) takes one random path of r as each year's effective rate. "
        "That is one outcome, and no expected value:",
        "P(t + 1) = P(t) / (1 + r_{t})",
    ),
}
_LAWS = {
    "gompertz": "μ_{x} = B · c^{x}",
    "makeham": "μ_{x} = A + B · c^{x}",
    "weibull": "_{x}p_{0} = exp(−(x/scale)^{shape})",
    "de_moivre": "_{x}p_{0} = 1 − x / omega",
    "exponential": "μ_{x} = rate",
    "log_logistic": "_{x}p_{0} = 1 / (1 + (x/scale)^{shape})",
    "pareto": "_{x}p_{0} = (1 + x/scale)^{−shape}",
    "burr": "_{x}p_{0} = (1 + (x/scale)^{c})^{−k}",
}


def outline(values: Values) -> Document:
    methods = {place: str(values[f"method_{place}"]) for place in PLACES if values[f"method_{place}"]}
    vasicek, cir, textbook = values.book.notes("Sources")
    return chapter(
        values,
        purpose=say(
            "Bab ini membandingkan iuran normal (NC) dan kewajiban aktuaria (AL) menurut metode {methods}: dengan "
            "bunga tetap dan dengan model bunga, serta dengan tabel mortalitas dan dengan hukum yang diestimasi "
            "darinya. | "
            "This chapter compares the normal cost (NC) and the actuarial liability (AL) under the methods {methods}: "
            "at a fixed rate and under an interest model, and with a mortality table and a law that is fitted to it.",
            methods=list(methods.values()),
        ),
        method=[*_cost_methods(values, methods), *_interest(values), *_mortality(values)],
        results=[*_one_member(values, methods), *_by_age(methods), *_roster(values, methods)],
        appendices=list(_appendices(methods)),
        sources=[vasicek if values["model"] == "vasicek" else cir, textbook],
    )


def _cost_methods(values: Values, methods: dict[int, str]) -> Iterator[Part]:
    yield Heading("Metode pendanaan | Cost methods", "section")
    yield Text(
        values.book.notes("Methods")[0],
        "Dengan usia masuk e, usia sekarang x, usia pensiun r, usia mulai pendanaan z, gaji G dan kenaikannya s: | "
        "With the entry age e, the age now x, the retirement age r, the age z when funding starts, pay G and its "
        "growth s:",
    )
    yield Equation("B = k · (r − e) · G · (1 + s)^{r−1−x}")
    yield Equation("PVFB_{x} = B · v^{r−x} · _{r−x}p_{x} · ä_{r}")
    yield Equation(ANNUITY)
    yield Text(SURVIVAL)
    for method in dict.fromkeys(methods.values()):
        name, equations = _METHODS[method]
        yield Text(say("Metode {name} ({code}): | Under {name} ({code}):", name=name, code=method))
        yield from map(Equation, equations)


def _interest(values: Values) -> Iterator[Part]:
    words, discount = _KINDS[str(values["kind"])]
    yield Heading("Model suku bunga | The interest model", "section")
    yield Text("Suku bunga sesaat r mengikuti: | The short rate r follows:")
    yield Equation(_MODELS[str(values["model"])])
    yield Text(words)
    yield Equation(discount)
    yield Text(
        "P(t) menggantikan v pangkat t, dan dihitung dari usia yang sedang dinilai. Iuran rata adalah iuran peserta "
        "yang mulai hari ini. | P(t) takes the place of v to the power t, and counts from the age that is being "
        "valued. A level cost is what a member who began today would pay.",
        "Riwayat bunga di sini rekaan. | The history of rates here is made up." if values["is_made_up"] else "",
        "Sumber riwayat bunga: [[sumber dan periode]]. | The source of the rates: [[source and period]].",
    )
    settings = ["model", "per_year", "estimator", "kind", "seed"]
    yield Listed(settings, "Pengaturan model bunga | The interest model's settings")
    yield Tabulated(
        "parameters",
        "Parameter model bunga | The interest model's parameters",
        note="MAPE adalah galat ramalan satu langkah ke depan. | MAPE is the error of the forecasts one step ahead.",
    )
    yield Drawn("rates", "forward", "Bunga efektif setiap tahun | Each year's effective rate")


def _mortality(values: Values) -> Iterator[Part]:
    yield Heading("Hukum mortalitas | The law of mortality", "section")
    yield Text(
        "Hukum berikut diestimasi dari tabel dengan kuadrat terkecil pada ln(−ln(1 − q)): | "
        "This law is fitted to the table, by least squares on ln(−ln(1 − q)):"
    )
    yield Equation(_LAWS[str(values["law"])])
    yield Listed(["law", "fit_from", "fit_to"], "Pengaturan hukum mortalitas | The law's settings")
    rows = [row for row, name in enumerate(values.column("law_parameters", "name")) if name != "–"]
    yield Tabulated("law_parameters", "Parameter hukum mortalitas | The law's parameters", rows=rows)
    yield Drawn(
        "deaths", "table", "Peluang meninggal menurut tabel dan hukum | Rates of death, by the table and by the law"
    )


def _one_member(values: Values, methods: dict[int, str]) -> Iterator[Part]:
    value = {basis: values.number(f"compared[{basis}:pvfb]") for basis in BASES}
    yield Heading("Seorang peserta | One member", "section")
    yield Text(
        say(
            "Pensiun {benefit:rp} setahun bernilai {fixed:rp} pada usia {age}, dengan bunga tetap dan tabel. Nilainya "
            "{model:rp} dengan model bunga, dan {law:rp} dengan hukum mortalitas. | The pension of {benefit:rp} a year "
            "is worth {fixed:rp} at age {age}, at the fixed rate and with the table. It is worth {model:rp} under the "
            "interest model, and {law:rp} under the fitted law.",
            benefit=values["benefit"],
            age=values["age"],
            **value,
        )
    )
    yield Tabulated("compared", "Hasil pada usia sekarang | Results at the age now", note=_RUPIAH)
    yield Heading("Langkah perhitungan | The working", "section")
    yield Text(
        say(
            "Dasar langkah berikut: {basis}. Angka ditulis sampai sepuluh digit, tetapi dihitung tanpa pembulatan. | "
            "The basis of these steps: {basis}. Figures are written to ten digits, but worked out unrounded.",
            basis=label(BASES[str(values["worked_on"])].words.lower()),
        )
    )
    shown: set[tuple[str, str]] = set()
    for (place, method), name in product(methods.items(), FIGURES):
        yield Heading(f"{name}, {method}", "minor")
        yield from working(values, f"steps_{name.lower()}_{place}", shown)


def _headings(methods: dict[int, str], prefix: str = "") -> dict[str, Words]:
    return {
        f"{prefix}{name.lower()}_{place}": f"{name}, {method}" for name in FIGURES for place, method in methods.items()
    }


def _on(basis: str, words: str) -> Words:
    return say("{words}: {basis}", words=label(words), basis=label(BASES[basis].words.lower()))


def _by_age(methods: dict[int, str]) -> Iterator[Part]:
    yield Heading("Sepanjang masa kerja | Over the career", "section")
    yield Text(
        "Pada gambar dan jadwal ini kurva bunga dimulai saat masuk, sehingga angka model bunga pada usia sekarang "
        "berbeda dari yang di atas. | In these figures and the schedules the curve starts at entry, so the interest "
        "model's amounts at the age now differ from those above."
    )
    titles = {"nc": "Iuran normal | The normal cost", "al": "Kewajiban aktuaria | The actuarial liability"}
    for basis, (name, title) in product(BASES, titles.items()):
        legends: dict[str, Words] = {f"{name}_{place}": methods.get(place, "") for place in PLACES}
        yield Drawn(f"by_age_{basis}", f"{name}_1", _on(basis, title), legends)


def _roster(values: Values, methods: dict[int, str]) -> Iterator[Part]:
    if not values.used_rows(values.book.table("members")):
        return
    yield Heading("Daftar peserta | The roster", "section")
    yield Text(made_up(values))
    yield Tabulated(
        "members",
        "Peserta dan pensiunnya | The members and their pensions",
        ["no", "name", "entry", "age", "salary", "benefit"],
    )
    for basis in BASES:
        headings = _headings(methods, f"{basis}_")
        yield Tabulated(
            "members",
            _on(basis, "Hasil setiap peserta | Each member's results"),
            ["no", *headings],
            headings=headings,
            note=_RUPIAH,
        )


def _appendices(methods: dict[int, str]) -> Iterator[Part]:
    yield Heading("Jadwal menurut usia | Schedules by age", "appendix")
    for basis in BASES:
        headings = _headings(methods)
        yield Tabulated(
            f"by_age_{basis}",
            _on(basis, "Iuran dan kewajiban | Cost and liability"),
            ["x", *headings],
            headings=headings,
            note=_RUPIAH,
        )
    yield Tabulated("rates", "Kurva model bunga | The interest model's curve", ["term", "forward", "discount"])
