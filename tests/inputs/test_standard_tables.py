import pytest

import xlpension as xp
from tests.support import plain
from xlpension.inputs.life_tables import read_table

FILES = {
    "TMI1999": "tmi2_1999",
    "TMI2011": "tmi3_2011",
    "TMI2019": "tmi4_2019",
    "TMPI2023": "tmpi_2023",
    "ELT12": "elt_12",
    "GAM1971": "gam_1971",
    "GAM1983": "gam_1983",
    "GAM1994": "gam_1994_static",
    "A1949": "annuity_1949",
    "CSO1958": "cso_1958",
    "CSO1980": "cso_1980",
}
COLUMNS = [(f"{stem}_{sex[0].upper()}", file, sex) for stem, file in FILES.items() for sex in ("male", "female")]


@pytest.mark.parametrize(("name", "file", "column"), [*COLUMNS, ("TASPEN2012", "taspen_2012", "unisex")])
def test_each_name_gives_its_file_closed_with_a_rate_of_one(name, file, column):
    rates = plain.table(file, column).rates
    if rates[max(rates)] < 1:
        rates[max(rates) + 1] = 1.0
    table = xp.life_table(name)
    assert dict(zip(table["x"], table["qx"], strict=True)) == rates
    assert table["lx"][0] == 100_000


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("TMI IV pria", "TMI2019_M"),
        ("tmi 2011 laki-laki", "TMI2011_M"),
        ("TMI III wanita", "TMI2011_F"),
        ("TMI II perempuan", "TMI1999_F"),
        ("TMI 4 (2019) L", "TMI2019_M"),
        (" tmi2019_f ", "TMI2019_F"),
        ("Tabel Mortalita Indonesia III Pria", "TMI2011_M"),
        ("GAM-71 female", "GAM1971_F"),
        ("1980 CSO male", "CSO1980_M"),
        ("Taspen", "TASPEN2012"),
        ("sult", "SULT"),
    ],
)
def test_spellings(spelling, name):
    assert read_table(spelling, "table").name == name


@pytest.mark.parametrize("spelling", ["TMI IV", "TMI 2019 P", "TMI2019_P"])
def test_a_missing_or_doubtful_sex_lists_the_choices(spelling):
    with pytest.raises(xp.UnknownName, match="TMI2019_M or TMI2019_F"):
        read_table(spelling, "table")


@pytest.mark.parametrize("spelling", ["TMI III 2019 pria", "TMI V pria", "TMI pria", "SULT_F"])
def test_a_near_miss_is_never_taken_for_a_table(spelling):
    with pytest.raises(xp.UnknownName):
        read_table(spelling, "table")
