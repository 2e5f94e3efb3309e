"""A program as a user of the first release wrote it, which prints all that it gets as JSON. It imports nothing of the
tests, so that it runs in any release. Its argument is more settings for PSAK 219."""

import dataclasses
import json
import sys
import warnings

import xlpension as xp

HEADING = ["id", "name", "sex", "birth_date", "entry_date", "salary", "status"]
STAFF = [
    ["A1", "Rekaan A", "M", "1975-08-17", "2000-03-21", 9e6, "tetap"],
    ["A2", "Rekaan B", "F", "1988-04-15", "2012-10-28", 6e6, "tetap"],
    ["A3", "Rekaan C", "M", "1995-01-20", "2024-03-01", 5e6, "kontrak"],
]
LAST_YEARS_STAFF = [[*row[:5], row[5] / 1.08, row[6]] for row in STAFF]
BASIS = {"valuation_date": "2025-12-31", "retire": 56, "i": 0.07, "growth": 0.05}
BASIS |= {"table_m": "TMI2019_M", "table_f": "TMI2019_F", "withdrawal": [[20, 0.03], [45, 0.01]]}
COMPANY = BASIS | {"regime": "PP35/2021", "attribution": "last24"}
COMPANY |= {"prior_date": "2024-12-31", "prior_dbo": 1.5e8, "prior_i": 0.065}
FUND = BASIS | {"accrual": 0.025, "assets": 4e8}
COMPANY_RESULTS = ("summary", "movement", "sensitivities", "maturity", "months", "members", "reconciliation")
FUND_RESULTS = ("summary", "methods", "causes", "cash_flows", "sensitivities")


def rows(table):
    return [list(map(str, table.columns)), *json.loads(table.to_json(orient="values", double_precision=15))]


def tables(more):
    staff, last = [HEADING, *STAFF], [HEADING, *LAST_YEARS_STAFF]
    for result in COMPANY_RESULTS:
        yield f"company {result}", rows(xp.value_statutory(staff, COMPANY | more, result, last))
    for result in FUND_RESULTS:
        yield f"fund {result}", rows(xp.value_plan(staff[:3], FUND, result))
    yield "members", rows(xp.value_members(staff[:3], FUND))
    for heading in ("age", "item"):
        yield f"cut to two rows, by {heading}", rows(xp.xp_rows([[heading, "value"], [1, 2], [3, 4], [5, 6]], 2))


def classes():
    for name in dir(xp):
        if dataclasses.is_dataclass(kind := getattr(xp, name)):
            plain = (bool, int, float, str, type(None))
            fields = dataclasses.fields(kind)
            yield name, [[each.name, each.default if isinstance(each.default, plain) else ""] for each in fields]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(json.dumps(dict([*tables(json.loads(sys.argv[1])), *classes()])))
