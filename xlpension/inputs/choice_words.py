"""The word for each code. A drop-down list shows it, and it is read wherever the code is."""

from collections.abc import Collection

_OWN_LINE = {"apart": "baris sendiri | its own line"}
_PAST_SERVICE = {"past_service": "biaya jasa lalu | past service cost"}
# What a staff list's column can be used for. The last four only check other fields.
COLUMN_USES = {
    "ignore": "Abaikan | Ignore",
    "status": "Status",
    "allowance": "Tunjangan tetap | Fixed allowance",
    "salary": "Gaji | Pay",
    "yearly_salary": "Gaji setahun | A year's pay",
    "yearly_allowance": "Tunjangan tetap setahun | A year's fixed allowance",
    "part_time": "Porsi dari gaji penuh | Share of full pay",
    "id": "No. induk | ID",
    "name": "Nama | Name",
    "sex": "Jenis kelamin | Sex",
    "birth_date": "Tanggal lahir | Birth date",
    "entry_date": "Tanggal masuk | Entry date",
    "service_date": "Awal masa kerja, bila terisi | Start of service, if filled",
    "earlier_service": "Tambahan masa kerja | Earlier service",
    "leaving_date": "Tanggal keluar | Leaving date",
    "reason": "Sebab keluar | Reason for leaving",
    "retire": "Usia pensiun | Retirement age",
    "pension": "Pensiun | Pension",
    "grade": "Golongan | Grade",
    "grade_service": "MKG | Grade service",
    "grade_date": "Tanggal golongan | Date of the grade",
    "dplk": "Saldo DPLK | DPLK balance",
    "contributions": "Iuran peserta | Own contributions",
    "past_pay": "Gaji lalu | Past pay",
    "count": "Jumlah orang | Number of people",
    "group": "Kelompok | Group",
    "entity": "Entitas | Entity",
    "contract_start": "Mulai kontrak | Contract start",
    "contract_end": "Akhir kontrak | Contract end",
    "age": "Usia | Age",
    "service": "Masa kerja sejak masuk | Service since hire",
    "currency": "Mata uang | Currency",
    "pay_basis": "Periode gaji | Period of pay",
}
# What a coded value in it can mean.
VALUE_MEANINGS = {
    "active": "Aktif | Active",
    "left": "Keluar | Left",
    "contract": "Kontrak | Contract",
    "permanent": "Tetap | Permanent",
    "died": "Meninggal | Died",
    "deferred": "Ditunda | Deferred",
    "pensioner": "Pensiunan | Pensioner",
    "spouse": "Janda, duda | Spouse",
    "male": "Laki-laki | Male",
    "female": "Perempuan | Female",
    "ignore": "Abaikan | Ignore",
}
_LISTS = (
    COLUMN_USES,
    VALUE_MEANINGS,
    {"id": "Indonesia | Indonesian", "en": "English"},
    {"no": "tidak | no", "yes": "ya | yes"},
    {"F": "perempuan | female", "M": "laki-laki | male"},
    {"age": "usia | age", "service": "masa kerja | service"},
    {"last24": "24 tahun terakhir | the last 24 years", "entry": "sejak masuk | from entry"},
    {"census": "daftar karyawan | a staff list", "totals": "jumlah saja | totals alone", "none": "tidak ada | none"},
    {
        "final": "gaji terakhir | final pay",
        "final_average": "rata-rata akhir | final average",
        "career_average": "rata-rata karier | career average",
        "flat": "jumlah tetap | a flat amount",
    },
    {"udd": "merata | uniform", "constant": "laju tetap | constant force", "smooth": "mulus | smooth"},
    {"udd": "kematian merata | uniform deaths", "woolhouse": "Woolhouse"},
    {
        "dmy": "hari dahulu | day first",
        "mdy": "bulan dahulu | month first",
        "swapped": "tertukar oleh Excel | swapped by Excel",
    },
    {"dot": "titik | dot", "comma": "koma | comma"},
    {"same": "seperti tahun ini | as this year", "none": "tidak ada | there was none"},
    {"employee": "karyawan | the employee", "employer": "perusahaan | the employer"},
    {"retirement": "pensiun saja | retirement alone", "all": "semua sebab | every cause"},
    {
        "served": "bulan dijalani | months served",
        "whole": "seluruh kontrak | the whole term",
        "permanent": "seperti tetap | as permanent",
        "none": "tidak dinilai | not valued",
    },
    {"exit": "sampai keluar | to the exit", "last_step": "jenjang terakhir | to the last step"},
    {"exit": "saat keluar | the exit", "cap": "batas atas | the cap"},
    {"middle": "tengah | the middle", "start": "awal | the start", "end": "akhir | the end"},
    {
        "statutory": "masa POJK | the statutory periods",
        "spread": "penyebaran | spreading",
        "amortize": "amortisasi | amortising",
    },
    {"birthday": "ulang tahun | the birthday", "month_end": "akhir bulan | the month's end"},
    {"calendar": "kalender | calendar months", "days": "hari / 365,25 | days / 365.25"},
    {"PSAK219": "PSAK 219", "SAKEP": "SAK EP"},
    {"oci": "PKL | OCI", "profit": "laba rugi | profit or loss"},
    {"compound": "majemuk | compound", "simple": "tunggal | simple"},
    _OWN_LINE | _PAST_SERVICE,
    _OWN_LINE | _PAST_SERVICE | {"experience": "pengalaman | experience"},
    _OWN_LINE | _PAST_SERVICE | {"restate": "saji ulang | restate the opening"},
    {
        "transfer_in": "mutasi masuk | transfer in",
        "transfer_out": "mutasi keluar | transfer out",
        "curtailment": "kurtailmen | curtailment",
        "settlement": "penyelesaian | settlement",
        "payment": "pembayaran | payment",
    },
    {"vasicek": "Vasicek", "cir": "CIR"},
    {"ols": "kuadrat terkecil | least squares", "mle": "kemungkinan maksimum | maximum likelihood"},
    {
        "price": "harga obligasi | bond price",
        "expected": "bunga harapan | expected rate",
        "simulated": "simulasi | simulated",
    },
    {
        "gompertz": "Gompertz",
        "makeham": "Makeham",
        "weibull": "Weibull",
        "de_moivre": "De Moivre",
        "exponential": "eksponensial | exponential",
        "log_logistic": "log-logistik | log-logistic",
        "pareto": "Pareto",
        "burr": "Burr",
    },
    {
        "fixed": "bunga tetap | fixed rate",
        "model": "model bunga | interest model",
        "law": "hukum mortalitas | fitted law",
    },
)


def words_for(codes: Collection[str]) -> dict[str, str]:
    """As "Indonesian | English". Names that users know, such as PUC or PP35/2021, have none."""
    return next((words for words in _LISTS if set(words) == set(codes)), {})
