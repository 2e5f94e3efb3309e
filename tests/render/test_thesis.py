"""From a pasted history to the chapter."""

import zipfile

import pytest
from docx.oxml.ns import qn

import xlpension as xp
from tests.support.workbooks import WORKBOOKS
from xlpension.description.values import Values
from xlpension.render.document.equations import equation
from xlpension.render.report import write_report
from xlpension.templates import template
from xlpension.templates.documents import thesis_formulas as formulas
from xlpension.templates.documents.working import in_markup
from xlpension.templates.thesis.costs import METHODS

MONTHS = ("Januari", "Februari", "Maret", "April", "Mei", "Juni")
# Each closes half of the gap to 6%.
HALVING = (0.1, 0.08, 0.07, 0.065, 0.0625, 0.06125)
PASTED = [
    [f"17 {month} 2025", f"{100 * rate:g} %".replace(".", ",")] for month, rate in zip(MONTHS, HALVING, strict=True)
]
OWN = {"own_r0": 0.06, "own_a": 0.3, "own_b": 0.05, "own_sigma": 0.01}


def thesis(**inputs):
    return Values(template("thesis"), inputs)


def warnings_of(values):
    return "".join(values.column("noticed", "english"))


def test_a_history_as_it_is_pasted_is_fitted():
    heading = ["Tanggal", "BI-Rate"]
    values = thesis(history=[heading, *PASTED[:2:-1], heading, *PASTED[2::-1], ["Sumber: rekaan", None]])
    assert values.number("parameters[used:b]") == pytest.approx(0.06)
    assert values.number("parameters[used:a]") == pytest.approx(12 * 0.69314718056)
    assert warnings_of(values) == ""


def test_a_papers_parameters_need_no_history():
    values = thesis(history=[], **OWN)
    curve = xp.short_rate_curve("vasicek", 0.06, 0.3, 0.05, 0.01)
    pension = 0.025 * 33 * 72e6 * 1.04**17
    assert values.number("compared[model:pvfb]") == pytest.approx(xp.pvfb(40, 58, pension, curve, "TMI2019_M"))
    assert warnings_of(values) == ""


SAMPLE = [list(row) for row in template("thesis").inputs["history"].rows]


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"history": [[day, rate + 0.0025] for day, rate in SAMPLE[:20]] + SAMPLE[20:]}, "made-up sample"),
        ({"history": [[float(number), rate] for number, rate in enumerate(HALVING, 1)]}, "numbers, not dates"),
        ({"history": [*SAMPLE[:30], [SAMPLE[30][0], 0.09], *SAMPLE[31:]]}, "may be a slip: 9%"),
        (OWN | {"own_a": 0.05, "own_sigma": 0.03}, "negative rates"),
        ({"law": "pareto"}, "far from the table"),
    ],
)
def test_what_could_mislead_is_said(inputs, said):
    assert said in warnings_of(thesis(**inputs))


@pytest.mark.parametrize("method", METHODS)
def test_the_summary_the_schedule_and_the_working_agree(method):
    values = thesis(method_1=method)
    for name in ("nc", "al"):
        summary = values.number(f"compared[fixed:{name}_1]")
        assert values.cell("by_age_fixed", f"{name}_1", 40 - 25) == pytest.approx(summary)
        answers = values.source(values.book.table(f"steps_{name}_1"))["answer"]
        assert answers[-1] == pytest.approx(summary)
        assert len(answers) <= values.book.table(f"steps_{name}_1").slots


def test_start_matters_only_to_the_methods_that_use_it(tmp_path):
    younger = {"age": 30, "lang": "en", "model": "cir", "worked_on": "model"}
    with pytest.raises(xp.PensionError, match="start must be"):
        write_report(WORKBOOKS / "thesis.xlsm", tmp_path / "a.docx", younger)
    chapter = write_report(WORKBOOKS / "thesis.xlsm", tmp_path / "a.docx", younger | {"method_3": ""})
    text = zipfile.ZipFile(chapter).read("word/document.xml").decode()
    assert ("<m:oMath" in text, "AAN, " in text.replace("ILP, AAN, AGG", "")) == (True, False)


@pytest.mark.parametrize(
    ("plain", "markup"),
    [
        ("ä^(m)(r) = N*(x + u) / D′(x)", "ä^{(m)}_{r} = N*_{x + u} / D′_{x}"),
        ("(1 + s)^(r − (x + 1))", "(1 + s)^{r − (x + 1)}"),
        ("P(r − x) × (1 + s)^(x − e) × 0,95^40", "P(r − x) × (1 + s)^{x − e} × 0,95^{40}"),
    ],
)
def test_a_step_in_markup(plain, markup):
    assert in_markup(plain) == markup


def test_a_fraction_takes_the_word_on_each_side():
    (fraction,) = equation("B × (N_{x} − N_{r}) / D_{x} × 2").iter(qn("m:f"))
    assert ["".join(text.text for text in side.iter(qn("m:t"))) for side in fraction] == ["Nx−Nr", "Dx"]


def test_no_equation_loses_a_symbol():
    lists = [*(equations for _, equations in formulas.METHODS.values()), *formulas.BOND_PRICES.values()]
    lists += [formulas.LAWS.values(), formulas.MODELS.values(), [markup for _, markup in formulas.KINDS.values()]]
    for markup in (each for equations in lists for each in equations):
        written = "".join(text.text for text in equation(markup).iter(qn("m:t")))
        assert sorted(filter(str.isalnum, written)) == sorted(filter(str.isalnum, markup))
