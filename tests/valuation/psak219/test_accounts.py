"""Events, the ceiling, other periods and the accounts. Unless a test says otherwise, nobody dies or resigns."""

from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import xlpension as xp
from tests.support.company import CERTAIN, EXITS, FIRST, LAST_YEAR, a_year_before, amounts, person, said, table
from tests.support.plain_company import PlainEmployee
from tests.support.plain_plan import years_between
from tests.support.statutory import UNDER_THE_OLDER_LAW

STAYER, LEAVER = person("A"), person("B", 1975, 2000, 2e7)
LAST_LIST = a_year_before([STAYER, LEAVER])
MIDYEAR = date(2026, 6, 30)
IN_TO_MIDYEAR = years_between(LAST_YEAR, MIDYEAR)
OF_THE_OBLIGATION = [
    *("opening", "service_cost", "interest", "past_service_cost", "benefits_paid", "demographic", "financial"),
    *("experience", "opening_difference", "interest_on_difference", "restatement", "attribution", "transfers_in"),
    *("transfers_out", "curtailment", "termination", "settlement", "settlement_paid", "excess_paid", "met_by_dplk"),
]


def worth(member, at, **basis):
    """His obligation at that date, when his wage in the list of 2026 has followed the assumption."""
    then = member | {"salary": member["salary"] / 1.05 ** years_between(at, FIRST["valuation_date"])}
    return sum_of_certain(PlainEmployee(then, CERTAIN | {"valuation_date": at} | basis))


def sum_of_certain(employee):
    time = max(employee.to_retirement, 0)
    return employee.cost("retirement", time) * employee.share("retirement", time) * employee.discount(time)


def after(event, paid=None, **more):
    plan = CERTAIN | {"events": [["B", event, MIDYEAR, paid, None]], "benefits_paid": paid} | more
    lines, accounts = (amounts(result, [STAYER], plan, LAST_LIST) for result in ("movement", "accounts"))
    assert_balanced(lines, accounts)
    return lines, accounts


def assert_balanced(lines, accounts):
    assert lines[OF_THE_OBLIGATION].sum() == lines["closing"]
    entries = accounts[["opening_liability", "restatement", "expense", "oci", "transfers"]].sum() - accounts["paid"]
    assert entries == accounts["net_liability"] == lines["closing"] - lines["closing_assets"] + lines["closing_ceiling"]
    assert accounts["tax_opening":"tax_restatement"].sum() == accounts["tax_closing"]


def test_a_transfer_out_takes_its_obligation_and_leaves_no_experience():
    lines, accounts = after("transfer_out")
    assert lines["transfers_out"] == accounts["transfers"] == pytest.approx(-worth(LEAVER, MIDYEAR), abs=1)
    assert lines["experience"] == pytest.approx(0, abs=3)


def test_a_transfer_nets_to_nil_between_two_companies():
    plan = CERTAIN | {"events": [["B", "mutasi masuk", MIDYEAR]], "awards": [[None, 30, 2]]}
    arrived, accounts = (amounts(each, [STAYER, LEAVER], plan, LAST_LIST[:1]) for each in ("movement", "accounts"))
    left, their_accounts = after("transfer_out", awards=plan["awards"])
    assert arrived["transfers_in"] == -left["transfers_out"]
    assert accounts["long_term_transfers"] == -their_accounts["long_term_transfers"] > 0
    for nil in (arrived["experience"], accounts["long_term_remeasurement"], their_accounts["long_term_remeasurement"]):
        assert nil == pytest.approx(0, abs=3)


def test_a_transfer_may_be_past_service_cost():
    lines, accounts = after("transfer_out", transfers="past_service")
    assert (lines["transfers_out"], accounts["transfers"]) == (0, 0)
    assert lines["past_service_cost"] == pytest.approx(-worth(LEAVER, MIDYEAR), abs=1)


def test_a_curtailment_is_measured_on_this_years_assumptions():
    lines, accounts = after("curtailment", 3e8, i=0.06)
    released = worth(LEAVER, MIDYEAR, i=0.06)
    assert lines["curtailment"] == pytest.approx(-released, abs=1)
    assert list(lines[["termination", "benefits_paid"]]) == [3e8, -3e8]
    of_the_stayer = worth(STAYER, FIRST["valuation_date"], i=0.06) - worth(STAYER, FIRST["valuation_date"])
    assert lines["financial"] == pytest.approx(of_the_stayer + released - worth(LEAVER, MIDYEAR), abs=2)
    assert lines["experience"] == pytest.approx(0, abs=3)
    assert accounts["expense"] == lines[["service_cost", "interest", "curtailment", "termination"]].sum()


def test_settling_400_for_460_loses_60():
    plan = CERTAIN | {"prior_dbo": 1e9, "benefits_paid": 460e6, "events": [[None, "settlement", None, 460e6, 400e6]]}
    lines = amounts("movement", [STAYER], plan)
    assert list(lines[["settlement", "settlement_paid", "benefits_paid"]]) == [60e6, -460e6, 0]


@pytest.mark.parametrize(
    ("choice", "line"), [("apart", "excess_paid"), ("past_service", "past_service_cost"), ("experience", "experience")]
)
def test_what_is_paid_above_the_reserve_goes_where_it_is_chosen_to(choice, line):
    lines, _ = after("payment", round(worth(LEAVER, MIDYEAR)) + 30e6, excess=choice)
    assert lines[line] == pytest.approx(30e6, abs=3)
    assert lines[["excess_paid", "past_service_cost", "experience"]].sum() == pytest.approx(30e6, abs=3)


def test_a_payment_below_the_reserve_leaves_a_gain_in_experience():
    lines, _ = after("payment", round(worth(LEAVER, MIDYEAR)) - 30e6)
    assert lines["excess_paid"] == 0
    assert lines["experience"] == pytest.approx(-30e6 * 1.07 ** (1 - IN_TO_MIDYEAR), abs=3)


def test_a_benefit_met_by_a_dplk_is_no_experience_and_no_cash():
    retiring = person("B", 1970, 1996, dplk=1e8)
    plan = CERTAIN | {"benefits_paid": 25.75e7, "paid_by_dplk": 1e8}
    arguments = [STAYER], plan, a_year_before([STAYER, retiring])
    lines = amounts("movement", *arguments)
    assert list(lines[["benefits_paid", "met_by_dplk"]]) == [-25.75e7, 1e8]
    assert lines["experience"] == pytest.approx(0, abs=3)
    assert amounts("accounts", *arguments)["paid"] == 15.75e7


def test_a_change_of_attribution_is_a_cost_or_a_restatement():
    member = person("A", 1985, 2005)
    arguments = [member], CERTAIN | {"prior_attribution": "entry", "tax_rate": 0.22}, a_year_before([member])

    def under(choice):
        plan = arguments[1] | {"attribution_change": choice}
        lines, accounts = (amounts(result, arguments[0], plan, arguments[2]) for result in ("movement", "accounts"))
        assert_balanced(lines, accounts)
        assert lines["experience"] == pytest.approx(0, abs=2)
        return lines[["past_service_cost", "attribution", "restatement"]].tolist(), accounts

    at_start, at_end = (
        worth(member, at) - worth(member, at, attribution="entry") for at in (LAST_YEAR, FIRST["valuation_date"])
    )
    assert under("past_service")[0] == pytest.approx([at_end, 0, 0], abs=1)
    assert under("apart")[0] == pytest.approx([0, at_end, 0], abs=1)
    restated, accounts = under("restate")
    assert restated == pytest.approx([0, 0, at_start], abs=1)
    assert accounts["tax_restatement"] == pytest.approx(0.22 * at_start, abs=1)


def test_each_change_of_a_group_lands_on_its_own_line():
    member = person("A", group="Staf")
    plan = CERTAIN | {"prior_groups": [["Staf", None]]}
    for groups, line in (([["Staf", 58]], "past_service_cost"), ([["Staf", None, 0.07]], "financial")):
        lines = amounts("movement", [member], plan | {"groups": groups}, a_year_before([member]))
        change = worth(member, FIRST["valuation_date"], groups=[[*groups[0], None, None][:4]]) - worth(
            member, FIRST["valuation_date"]
        )
        assert lines[line] == pytest.approx(change, abs=1)
        assert lines[["past_service_cost", "financial", "experience"]].abs().sum() == pytest.approx(abs(change), abs=3)


@pytest.mark.parametrize(
    "last_year",
    [
        {
            "prior_blank": "none",
            "prior_retire": 56,
            "prior_growth": 0.05,
            "prior_regime": "PP35/2021",
            "prior_attribution": "last24",
            "prior_table_m": "TMI2019_M",
            "prior_table_f": "TMI2019_F",
            "prior_multiplier": 0,
        },
        {"prior_rules": "-"},
    ],
)
def test_rules_that_last_year_did_not_have_are_past_service_cost(last_year):
    plan = CERTAIN | {"rules": [[None, "retirement", 0, 2, 1, 0]]} | last_year
    lines = amounts("movement", [STAYER], plan, LAST_LIST[:1])
    assert lines["past_service_cost"] == pytest.approx(worth(STAYER, FIRST["valuation_date"]) * 2.25 / 25.75, abs=1)


def test_contracts_are_a_service_cost_with_no_interest():
    def worker(name, hired, salary, **more):
        return person(name, status="PKWT", entry_date=hired, salary=salary, **more)

    hired = date(2025, 7, 31)
    last = [worker("ends", hired, 6e6), worker("runs", hired, 6e6)]
    plan = CERTAIN | {"benefits_paid": 6e6, "contract_paid": 6e6}
    for choice, remeasured in (("profit", 0), ("oci", 0.5e6)):
        arguments = [worker("runs", hired, 7.2e6)], plan | {"contract_remeasured": choice}, last
        lines, accounts = amounts("movement", *arguments), amounts("accounts", *arguments)
        assert_balanced(lines, accounts)
        cost = 3.5e6 + 7.2e6 + 0.5e6 - remeasured
        assert list(accounts["contract_opening":"contract_closing"]) == [5e6, cost, remeasured, -6e6, 10.2e6]
        assert list(lines[["service_cost", "interest", "experience"]]) == [cost, 0, remeasured]
    assert "contract_paid is blank" in said(last[1:], CERTAIN, last)


def test_one_who_is_made_permanent_is_a_joiner():
    member = person("B", 1980, 2024)
    lines = amounts("movement", [STAYER, member], CERTAIN, [LAST_LIST[0], member | {"status": "PKWT"}])
    assert lines["experience"] == pytest.approx(0, abs=2)


def test_awards_have_their_own_movement_all_in_profit_or_loss():
    plan = CERTAIN | {"awards": [[None, 25, 2]], "prior_awards": [[None, 25, 1]], "i": 0.06}
    accounts = amounts("accounts", [STAYER], plan, LAST_LIST[:1])
    a_month_at_7, a_month_at_6 = (1e7 * (1.05 / rate) ** 5 for rate in (1.07, 1.06))
    expected = {
        "opening": a_month_at_7 / 1.07 * 19 / 25,
        "service_cost": a_month_at_7 / 25,
        "interest": 0.07 * a_month_at_7 / 1.07 * 19 / 25,
        "past_service_cost": a_month_at_6 * 0.8,
        "remeasurement": (a_month_at_6 - a_month_at_7) * 0.8,
        "closing": 2 * a_month_at_6 * 0.8,
    }
    assert {line: accounts[f"long_term_{line}"] for line in expected} == pytest.approx(expected, abs=2)
    assert accounts["long_term_expense"] == accounts["long_term_closing"] - accounts["long_term_opening"]
    assert accounts["oci"] == amounts("accounts", [STAYER], CERTAIN | {"i": 0.06}, LAST_LIST[:1])["oci"]


def test_long_leave_that_is_first_recognised_is_past_service_cost():
    member = person("A", hired=2013)
    accounts = amounts("accounts", [member], CERTAIN | {"long_leave": 1, "prior_long_term": 0}, a_year_before([member]))
    a_year = 1e7 * (1.05 / 1.07) ** 2 / 5
    assert list(accounts["long_term_opening":"long_term_remeasurement"]) == pytest.approx(
        [0, a_year, 0, 2 * a_year, 0], abs=1
    )


@pytest.mark.parametrize(
    ("assets", "ceiling", "net"),
    [
        (1200, {"required_contributions": 200}, -100),
        (1000, {"required_contributions": 300, "refundable": 0.6}, 180),
        (1500, {"asset_ceiling": 150}, -150),
        (1500, {"asset_ceiling": 0}, 0),
        (900, {"asset_ceiling": 0}, 200),
    ],
)
def test_the_ceiling_and_the_examples_of_ifric_14(assets, ceiling, net):
    """The obligation is 1,100 million."""
    retiring = [person("A", 1970, 1996, 1100e6 / 25.75)]
    plan = (
        FIRST
        | {"assets": assets * 1e6}
        | {name: value * 1e6 if name != "refundable" else value for name, value in ceiling.items()}
    )
    summary = amounts("summary", retiring, plan)
    assert summary.index[-1] == "net_liability"
    assert summary["net_liability"] == pytest.approx(net * 1e6, abs=1e-3)
    assert amounts("accounts", retiring, plan)["net_liability"] == net * 1e6


def test_the_ceiling_bears_interest_and_the_rest_is_remeasured():
    plan = CERTAIN | {"prior_assets": 3e8, "assets": 3.21e8, "asset_ceiling": 5e7, "prior_ceiling_effect": 1e8}
    lines, accounts = (amounts(result, [STAYER], plan, LAST_LIST[:1]) for result in ("movement", "accounts"))
    closing = 3.21e8 - lines["closing"] - 5e7
    assert list(lines["opening_ceiling":]) == [1e8, 7e6, closing - 1.07e8, closing]
    assert accounts["oci"] == pytest.approx(closing - 1.07e8, abs=2)
    assert_balanced(lines, accounts)
    assert "all the surplus is recognised" in said([STAYER], FIRST | {"assets": 3.21e8})


@pytest.mark.parametrize(("choice", "interest"), [("simple", 35e6), ("compound", 34_408_043)])
def test_six_months_of_interest(choice, interest):
    plan = CERTAIN | {"valuation_date": date(2026, 7, 31), "prior_date": date(2026, 1, 31), "prior_dbo": 1e9}
    assert amounts("movement", [STAYER], plan | {"period_interest": choice})["interest"] == interest
    assert "The period is 6 months, not 12" in said([STAYER], plan)
    assert "The period is" not in said([STAYER], plan | {"period_months": 6})


@pytest.mark.parametrize("months", [4, 12, 18])
def test_a_first_period_of_any_length(months):
    lines = amounts("movement", [STAYER], FIRST | {"multiplier": 0, "period_months": months})
    a_year = 25.75e7 * (1.05 / 1.07) ** 10 / 24
    assert list(lines[["service_cost", "past_service_cost"]]) == pytest.approx(
        [a_year * months / 12, a_year * (14 - months / 12)], abs=1
    )


def test_sak_ep_may_take_remeasurements_to_profit():
    plan = CERTAIN | {"standard": "SAK EP", "i": 0.06, "prior_oci": 5e6}
    in_oci, in_profit = (
        amounts("accounts", [STAYER], plan | {"remeasurements": to}, LAST_LIST[:1]) for to in ("oci", "profit")
    )
    assert in_oci["accumulated_oci"] == 5e6 + in_oci["oci"] > 5e6
    assert list(in_profit[["expense", "oci", "accumulated_oci"]]) == [in_oci["expense"] + in_oci["oci"], 0, 5e6]


def test_the_simplified_method_has_no_experience_if_pay_stays():
    member = person("A", hired=2020)
    lines = amounts("movement", [member], CERTAIN | {"standard": "SAKEP", "simplified": "yes"}, [member])
    assert lines["service_cost"] == pytest.approx((1.75 + 1) * 1e7 / 1.07**10, abs=1)
    assert lines["experience"] == pytest.approx(0, abs=2)


def test_deferred_tax_follows_each_item_and_a_new_rate():
    plan = CERTAIN | {"i": 0.06, "tax_rate": 0.22, "prior_oci": 1e7}
    same, lowered = (
        amounts("accounts", [STAYER], plan | more, LAST_LIST[:1]) for more in ({}, {"prior_tax_rate": 0.25})
    )
    assert list(same[["tax_profit", "tax_oci", "tax_closing"]]) == pytest.approx(
        list(0.22 * same[["expense", "oci", "net_liability"]]), abs=2
    )
    assert lowered["tax_oci"] - same["tax_oci"] == -0.03 * 1e7 == pytest.approx(-3e5)
    assert lowered["tax_opening"] == pytest.approx(0.25 * same["opening_liability"], abs=1)


@pytest.mark.parametrize("discount", [{}, {"curve": [[1, 0.055], [20, 0.075]]}], ids=["one rate", "a curve"])
def test_next_years_expected_expense_comes_true(discount):
    retiring = person("B", 1970, 1996, birth_date=date(1970, 5, 31))
    last = [*a_year_before([STAYER]), retiring]
    benefits = {"awards": [[None, 25, 2]], "prior_assets": 1e8}
    foreseen = amounts(
        "accounts", last, FIRST | {"valuation_date": LAST_YEAR, "multiplier": 0, "assets": 1e8} | benefits | discount
    )
    paid = 25.75e7 * 1.05 ** (5 / 12)
    plan = CERTAIN | benefits | {"benefits_paid": paid, "assets": 1e8, "prior_curve": discount.get("curve")}
    found = amounts("accounts", [STAYER], plan, last)
    assert found["expense"] == pytest.approx(foreseen["next_service_cost"] + foreseen["next_interest"], abs=3)
    assert found["long_term_service_cost":"long_term_interest"].sum() == pytest.approx(
        foreseen["next_long_term"], abs=2
    )


@settings(max_examples=25, derandomize=True, deadline=None)
@given(
    st.sampled_from(["transfer_out", "curtailment", "settlement", "payment"]),
    st.floats(0.04, 0.1),
    st.floats(0, 9e8),
    st.sampled_from(["past_service", "apart", "restate"]),
)
def test_the_accounts_balance_whatever_happens(event, rate, assets, choice):
    paid = None if event == "transfer_out" else 4e8
    more = {"assets": assets, "prior_assets": 2e8, "contributions": 1e7, "asset_ceiling": 1e7, "tax_rate": 0.22}
    more |= {"prior_attribution": "entry", "attribution_change": choice, "multiplier": 1, "prior_multiplier": 2}
    _, accounts = after(event, paid, i=rate, **more, **EXITS)
    assert accounts["paid"] == (paid or 0) + 1e7


def test_a_group_that_is_only_renamed_moves_nothing():
    def terms(name, prefix=""):
        tables = {"groups": [[name, 58, 0.05]], "rules": [[name, "retirement", 0, 3, 1]], "awards": [[name, 25, 2]]}
        return {prefix + table: rows for table, rows in tables.items()}

    plan = CERTAIN | terms("Manajemen") | terms("Direksi", "prior_")
    arguments = [person("A", group="Manajemen")], plan, a_year_before([person("A", group="Direksi")])
    assert list(amounts("movement", *arguments)[["past_service_cost", "financial", "experience"]]) == pytest.approx(
        [0, 0, 0], abs=2
    )
    assert amounts("accounts", *arguments)["long_term_past_service_cost"] == 0
    assert "taken to have had the terms of Direksi" in said(*arguments)


@pytest.mark.parametrize(
    ("rows", "more", "words"),
    [
        ([STAYER], {"benefits_paid": 1e8, "paid_from_assets": 1e8}, "that are not there: paid_from_assets"),
        ([STAYER], {"benefits_paid": 1e8, "paid_by_dplk": 1e8}, "that are not there: paid_by_dplk"),
        ([STAYER], {"benefits_paid": 5e6, "contract_paid": 5e6}, "benefits_paid has nothing for them"),
        (
            [STAYER],
            {"benefits_paid": 3e8, "events": [["B", "payment", None, 244.9]]},
            "in millions: paid (row 1 of events)",
        ),
        ([STAYER, LEAVER | {"leaving_date": MIDYEAR}], {"events": [["B", "transfer_out"]]}, "they left on 30/06/2026"),
    ],
)
def test_what_may_be_a_slip_is_said(rows, more, words):
    assert words in said(rows, CERTAIN | more, LAST_LIST)
    assert said([STAYER], CERTAIN | {"benefits_paid": 3e8}, LAST_LIST) == UNDER_THE_OLDER_LAW


def test_a_lost_status_column_and_a_transfer_with_no_service_are_named():
    member = person("B", 1980, 2025)
    assert "nobody is still marked PKWT" in said([member], CERTAIN, [member | {"status": "PKWT"}])
    with pytest.raises(xp.BadValue, match="transferred in with no service"):
        said(
            [STAYER, member | {"entry_date": MIDYEAR}],
            CERTAIN | {"events": [["B", "transfer_in", MIDYEAR]]},
            LAST_LIST[:1],
        )


def test_a_list_that_was_not_replaced_is_named():
    assert "still last year's" in said([STAYER], CERTAIN, [STAYER])
    assert "still last year's" not in said([STAYER], CERTAIN, LAST_LIST[:1])


@pytest.mark.parametrize(
    ("events", "cause"),
    [
        ([["C", "curtailment", None, 1]], r'id \(row 1 of events\) is "C", who is not valued in last year'),
        ([["A", "settlement", None, 1]], "is still valued in this year's list"),
        ([["A", "transfer_in"]], "is in last year's list too"),
        ([["C", "transfer_in"]], "not valued in this year's list"),
        ([["B", "curtailment", "1/1/2027", 1]], "the period runs from"),
        ([["B", "curtailment"]], "give what was paid, or 0"),
        ([["B", "transfer_out", None, 5]], "a transfer pays no benefit"),
        ([["B", "curtailment", None, 2e6]], "it must include the 2,000,000 that is given under events"),
        ([[None, "settlement", None, 1]], "give the employee's ID, or the obligation"),
        ([["B", "transfer_out"], ["b", "transfer_out"]], r"\(row 2 of events\) repeats"),
    ],
)
def test_a_bad_event_is_refused_by_its_row(events, cause):
    with pytest.raises(xp.PensionError, match=cause):
        table("movement", [STAYER], CERTAIN | {"events": events, "benefits_paid": 1e6}, LAST_LIST)
