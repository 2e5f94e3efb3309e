"""The report's chapters, in order."""

from dataclasses import replace

from xlpension.description.document import (
    Document,
    Drawn,
    Heading,
    Listed,
    Part,
    Points,
    Sentence,
    Standard,
    Tabulated,
    Text,
    say,
)
from xlpension.description.values import Values
from xlpension.templates.documents import signed_report
from xlpension.templates.documents.psak219 import explanation
from xlpension.templates.documents.psak219.benefits import benefits
from xlpension.templates.documents.psak219.note import dated, note
from xlpension.templates.documents.signed_report import IN_RUPIAH, is_filled, rates_table

_SIGNS = "Dalam rupiah. Angka dalam kurung mengurangi jumlahnya. | In rupiah. A figure in brackets reduces its total."
_TERMS = (
    "Nilai kini kewajiban imbalan pasti: nilai hari ini dari imbalan yang telah diperoleh karyawan, dengan upah yang "
    "diproyeksikan. | Defined benefit obligation: today's value of the benefits that employees have earned, on "
    "projected pay.",
    "Biaya jasa kini: bagian kewajiban yang diperoleh dalam periode ini. | "
    "Current service cost: the part of the obligation that was earned in this period.",
    "Biaya jasa lalu: perubahan kewajiban karena imbalan atau atribusinya berubah, atau karena jasa sebelumnya baru "
    "diakui. | Past service cost: the change in the obligation when the benefits or their attribution change, or when "
    "earlier service is first recognised.",
    "Penyesuaian pengalaman: selisih antara yang terjadi dan yang diasumsikan. | "
    "Experience: the gap between what happened and what was assumed.",
    "Pengukuran kembali: pengalaman, perubahan asumsi, dan hasil aset di luar bunga; diakui dalam PKL. | "
    "Remeasurements: experience, changes of assumption, and the return on assets beyond interest; they go to OCI.",
    "DPLK: dana pensiun lembaga keuangan. | DPLK: a pension fund run by a financial institution.",
)


def outline(values: Values) -> Document:
    company = signed_report.client(values["company"], "[[nama perusahaan]] | [[name of the company]]")
    return Document(
        "Laporan imbalan kerja menurut PSAK 219 | Report on employee benefits under PSAK 219",
        [
            Standard("contents"),
            *_summary(values),
            *_introduction(values, company),
            *benefits(values),
            *_data(values),
            *_method(values),
            *_assumptions(values),
            *_results(values),
            Standard("warnings"),
            *signed_report.statement(
                ["[[Pendapat atas kesesuaian dengan PSAK 219.]] | [[Opinion on compliance with PSAK 219.]]"]
            ),
            Heading("Istilah | Terms", "appendix", new_page=True),
            Points(_TERMS),
            *signed_report.ages_appendix(),
            Standard("inputs"),
            Standard("added sheets"),
            Standard("record"),
            *note(values),
        ],
        signed_report.cover(values, company),
    )


def _summary(values: Values) -> list[Part]:
    return [
        Heading("Ringkasan | Summary", "apart"),
        Text(explanation.position(values), *explanation.change(values)),
        Text(*explanation.accounts(values), explanation.discount_rate(values), explanation.sensitivity(values)),
        Standard("mention of warnings"),
        Listed(
            ["dbo", "net_liability", "expense", "remeasurement"], "Hasil utama, dalam rupiah | Key results, in rupiah"
        ),
        Drawn(
            "obligation", "now", "Kewajiban, dari saldo awal ke saldo akhir | The obligation, from opening to closing"
        ),
    ]


def _introduction(values: Values, company: Sentence) -> list[Part]:
    return [
        Heading("Pendahuluan | Introduction", new_page=True),
        Text(
            say(
                "Laporan ini menghitung kewajiban imbalan pascakerja {company} per {date:date}, serta biayanya untuk "
                "periode {months} bulan yang berakhir pada tanggal itu, bagi laporan keuangan menurut PSAK 219. | This "
                "report measures the post-employment benefit obligation of {company} at {date:date}, and its cost for "
                "the {months} months then ended, for financial statements under PSAK 219.",
                company=company,
                date=values["valuation_date"],
                months=values["period"],
            ),
            signed_report.NOT_AN_OPINION,
        ),
        Text(
            "Yang dinilai adalah imbalan pada pensiun, meninggal, cacat, dan pengunduran diri. Laporan ini tidak "
            "mencakup pemutusan hubungan kerja karena sebab lain, imbalan jangka panjang lain, penyelesaian, batas "
            "atas aset, dan pajak. | It values the benefits on retirement, death, disability and resignation. It does "
            "not cover termination for other causes, other long-term benefits, settlements, the asset ceiling or tax."
        ),
    ]


def _data(values: Values) -> list[Part]:
    def fact(name: str) -> float:
        return values.number(f"facts[now:{name}]")

    facts = values.book.table("data").keys
    overdue = say(
        "Sebanyak {count:0} orang telah mencapai usia pensiun, dan dinilai pensiun pada tanggal valuasi. | "
        "Those who have reached the retirement age, {count:0} in all, are valued as retiring on the valuation date.",
        count=fact("past_retirement"),
    )
    return [
        Heading("Data"),
        Text(
            say(
                "Karyawan yang dinilai rata-rata berusia {age:2} tahun dengan masa kerja {service:2} tahun, dan jumlah "
                "upahnya {pay:rp} sebulan. | The employees valued have a mean age of {age:2} and {service:2} years of "
                "service, and their wages total {pay:rp} a month.",
                age=fact("mean_age"),
                service=fact("mean_service"),
                pay=fact("monthly_pay"),
            ),
            overdue if fact("past_retirement") else "",
            signed_report.rows_left_out(values),
            signed_report.NOT_AUDITED,
        ),
        replace(dated(values, "data", "Ringkasan data | The data in short"), rows=range(facts.index("rate"))),
        Drawn("grid", "band_0", "Karyawan menurut usia dan tahun masa kerja | Employees by age and years of service"),
        Tabulated(
            "heads",
            "Rekonsiliasi dengan daftar tahun lalu | Reconciliation with last year's list",
            note="Nama-namanya ada dalam laporan .xlsx. | The .xlsx report has the names.",
        ),
    ]


def _method(values: Values) -> list[Part]:
    if values["attribution"] == "last24":
        years = (
            "24 tahun terakhir sebelum pensiun, atau seluruh masa kerja bila lebih pendek | "
            "the last 24 years before retirement, or all service if that is shorter"
        )
    else:
        years = "seluruh masa kerja | all service"
    later_year = (
        "Biaya jasa dan bunga memakai asumsi awal periode. Sisa perubahan kewajiban diurai berturut-turut menjadi "
        "pengalaman, asumsi demografis, asumsi keuangan, dan perubahan imbalan, yang dianggap terjadi di akhir "
        "periode. | Service cost and interest use the assumptions at the start of the period. The rest of the change "
        "is split, in this order, into experience, demographic assumptions, financial assumptions and changes of "
        "benefit, which are taken as made at the period's end."
    )
    return [
        Heading("Metode | Method"),
        Text(
            say(
                "Kewajiban dihitung dengan metode projected unit credit. Untuk setiap karyawan, tahun, dan sebab "
                "keluar, imbalan dengan upah yang diproyeksikan dikalikan peluangnya, lalu didiskonto ke tanggal "
                "valuasi. Imbalan pensiun diatribusikan merata pada {years}; imbalan lain pada masa kerja sampai saat "
                "keluar. | "
                "The obligation is measured by the projected unit credit method. For each employee, year and cause of "
                "leaving, the benefit on projected pay is weighted by its chance, and discounted to the valuation "
                "date. The retirement benefit is attributed evenly to {years}; the others, to service up to the exit.",
                years=say(years),
            ),
            "Usia dan masa kerja dihitung tepat dari tanggal. Upah naik secara kontinu, dan karyawan keluar di tengah "
            "tahun atau pensiun pada ulang tahunnya. | Ages and service are exact, from dates. Pay rises continuously, "
            "and employees leave at mid-year or retire on their birthday.",
        ),
        Text(later_year if values.scalar("has_prior") else ""),
    ]


def _assumptions(values: Values) -> list[Part]:
    on_a_curve = (
        "Pembayaran didiskonto dengan kurva; tingkat diskonto yang disebut adalah satu tingkat yang memberi kewajiban "
        "yang sama. | Payments are discounted on a curve; the rate stated is the one that gives the same obligation."
    )
    none_resign = "Tidak ada karyawan yang diasumsikan mengundurkan diri. | No employee is assumed to resign."
    return [
        Heading("Asumsi | Assumptions"),
        Text(
            on_a_curve if is_filled(values, "curve") else "",
            "" if is_filled(values, "withdrawal") else none_resign,
            signed_report.REASONS,
        ),
        dated(values, "key_assumptions", "Asumsi utama | The principal assumptions"),
        rates_table(values, "withdrawal", "Laju pengunduran diri | Rates of resignation"),
        Tabulated("curve", "Kurva diskonto | The discount curve"),
    ]


def _results(values: Values) -> list[Part]:
    return [
        Heading("Hasil | Results"),
        Heading("Kewajiban dan posisi keuangan | The obligation and the financial position", "section"),
        dated(values, "obligation", "Mutasi kewajiban | Movement of the obligation", _SIGNS),
        dated(values, "fund", "Mutasi aset program | Movement of plan assets"),
        dated(values, "position", "Posisi keuangan | The financial position"),
        dated(values, "net", "Mutasi liabilitas neto | Movement of the net liability"),
        Heading("Beban dan pengukuran kembali | The expense and remeasurements", "section"),
        Text(
            *explanation.accounts(values),
            say(
                "Biaya jasa untuk tahun berikutnya, dinilai hari ini, adalah {cost:rp}. | "
                "The coming year's service cost, valued today, is {cost:rp}.",
                cost=values.number("facts[now:coming_cost]"),
            ),
        ),
        Text(explanation.amendment(values)),
        dated(values, "profit", "Laba rugi | Profit or loss"),
        dated(values, "other", "Penghasilan komprehensif lain | Other comprehensive income"),
        Tabulated(
            "journal",
            "Jurnal | Journal entries",
            note="Dalam rupiah, sebelum pajak tangguhan. | In rupiah, before deferred tax.",
        ),
        Heading("Sensitivitas | Sensitivities", "section"),
        Text(
            "Setiap kasus mengubah satu asumsi sebesar satu poin persentase. Dalam kenyataan, asumsi dapat berubah "
            "bersama-sama. | "
            "Each case moves one assumption by one percentage point. In practice they may move together."
        ),
        Drawn("changes", "share", "Perubahan kewajiban dalam setiap kasus | The change in the obligation in each case"),
        dated(
            values,
            "shifted",
            "Kewajiban dalam setiap kasus | The obligation in each case",
            explanation.revalued_last_year(values) or IN_RUPIAH,
        ),
        Heading("Jatuh tempo | Payments due", "section"),
        Text(
            explanation.duration(values),
            "Pembayaran di bawah ini tidak didiskonto, dan termasuk masa kerja mendatang. | "
            "The payments below are undiscounted, and include future service.",
        ),
        Drawn("maturity", "now", "Pembayaran menurut jatuh tempo | Payments by when they fall due"),
        dated(values, "maturity", "Pembayaran yang diharapkan | Expected payments", IN_RUPIAH),
    ]
