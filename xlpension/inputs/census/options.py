"""The settings that settle what a census leaves open."""

from xlpension.inputs.dates import DATE
from xlpension.inputs.pay_scales import REGULATIONS
from xlpension.inputs.settings import YES_NO, Setting

STATUTORY, FUND = "statutory", "fund"
# What `columns` can name. The last four only check other fields.
FIELDS = (
    "id",
    "name",
    "sex",
    "birth_date",
    "entry_date",
    "leaving_date",
    "status",
    "salary",
    "allowance",
    "pension",
    "grade",
    "grade_service",
    "grade_date",
    "retire",
    "dplk",
    "contributions",
    "past_pay",
    "count",
    "age",
    "service",
    "currency",
    "pay_basis",
)
FIELDS_THAT_ADD = ("salary", "allowance", "pension", "dplk", "contributions", "past_pay", "status")

CENSUS_SETTINGS = {
    "valuation_date": Setting(DATE, None, "The date at which ages and service are taken."),
    "exclude_errors": Setting(YES_NO, "no", "Leave out the rows that have errors, and list them."),
    "sheet": Setting(None, None, "The sheet to read, when several hold a census."),
    "columns": Setting(
        None, None, "Which column holds what, by heading or letter: `salary=F+G; birth_date=Lahir; dplk=`."
    ),
    "date_order": Setting(
        ("dmy", "mdy", "swapped"), None, "`swapped` mends dates whose day and month Excel exchanged."
    ),
    "decimal_mark": Setting(("dot", "comma"), None, "The decimal mark in amounts such as 750.000."),
    "sex_p": Setting(("F", "M"), None, "What a bare P means: perempuan or pria."),
    "default_sex": Setting(("M", "F"), None, "The sex of members who have none."),
    "regulation": Setting(tuple(REGULATIONS), None, "The pay scale, for a list with Golongan and MKG but no pay."),
    "purpose": Setting((STATUTORY, FUND), None, "What the list is read for. A valuation sets it; see the census page."),
    "first_cell": Setting(None, None, "Where a range starts, such as B5, so that rows and letters are its sheet's."),
    "lang": Setting(("en", "id"), "en", "The language of the findings."),
}
