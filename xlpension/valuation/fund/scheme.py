"""The rules of an employer's pension fund, as the engine asks for them."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlpension.actuarial.arrays import Floats, Indices, Numbers
from xlpension.actuarial.instalments import Payments
from xlpension.actuarial.pensions import ALONE, Pensions
from xlpension.errors import BadValue, OutOfRange
from xlpension.inputs.census.status_words import DEFERRED, SPOUSE
from xlpension.language import tr
from xlpension.valuation.engine.assumptions import DUST, Assumptions
from xlpension.valuation.engine.members import Members
from xlpension.valuation.engine.projection import TODAY, Cause, Moment, Projection
from xlpension.valuation.engine.schemes import Award, Pension, Scheme
from xlpension.valuation.fund.settings import PensionBenefits

# Each holds tables of some megabytes, which every batch of a valuation and of its sensitivities shares.
_shared_pensions = lru_cache(maxsize=6)(Pensions)


@dataclass(frozen=True)
class PensionScheme(Scheme):
    """The benefit is the yearly pension earned up to leaving. `yearly_accrual` is what a year of service adds to it:
    an amount under the flat formula, and otherwise a share of pay."""

    rules: PensionBenefits
    yearly_accrual: float

    @classmethod
    def of(cls, rules: PensionBenefits) -> "PensionScheme":
        is_flat = rules.formula == "flat"
        accrual = rules.flat_amount if is_flat else rules.accrual
        if accrual is None:
            needed = "flat_amount" if is_flat else "accrual"
            raise BadValue(
                tr(
                    "The setting {needed} is missing or blank, but the {formula} formula needs it.",
                    needed=needed,
                    formula=rules.formula,
                )
            )
        if rules.cap is not None and rules.floor > rules.cap:
            raise OutOfRange(
                tr(
                    "floor is {floor:g}, but it cannot be above cap, which is {cap:g}.",
                    floor=rules.floor,
                    cap=rules.cap,
                )
            )
        return cls(rules, 12 * accrual if is_flat else accrual)

    def history(self, members: Members) -> int:
        if self.rules.formula == "career_average":
            return int(np.ceil(members.service.max())) + 1
        return self.rules.average_years + 1 if self.rules.formula == "final_average" else 1

    def pensions(self, assumed: Assumptions) -> Pensions:
        rules = self.rules
        payments = Payments(rules.m, growth=rules.pension_increase, woolhouse=rules.fractional == "woolhouse")
        return _shared_pensions(assumed.tables, assumed.curve, payments, self._reversion, rules.age_gap)

    @property
    def _reversion(self) -> float:
        return self.rules.spouse_share * self.rules.married

    def benefit_kind(self, cause: Cause) -> str:
        return "the pension earned"

    def benefit(self, cause: Cause, career: Projection, moment: Moment) -> Floats:
        rules = self.rules
        service = career.members.service + moment.time
        final_pay = self._final_pay(career, moment, service)
        if rules.formula == "flat":
            pension = service * self.yearly_accrual
        elif rules.formula == "career_average":
            # Where the list gives past pay, that takes the place of the pay worked back.
            correction = np.nan_to_num(career.members.past_pay - career.earnings_to(TODAY))
            pension = self.yearly_accrual * (career.earnings_to(moment) + correction)
        else:
            pension = service * (self.yearly_accrual * final_pay)
        if rules.floor:
            pension = np.maximum(pension, rules.floor * final_pay)
        if rules.cap is not None:
            pension = np.minimum(pension, rules.cap * final_pay)
        return pension

    def _final_pay(self, career: Projection, moment: Moment, service: Floats) -> Floats:
        pay = career.pay_at(moment)
        if self.rules.formula != "final_average":
            return pay
        years = self.rules.average_years
        earned_in_those_years = career.earnings_to(moment) - career.earnings_to(moment, years_before=years)
        return np.where(service > DUST, earned_in_those_years / np.clip(service, DUST, years), pay)

    def award(self, cause: Cause, career: Projection, moment: Moment) -> Award:
        rules, who, assumed, time = self.rules, career.members, career.assumptions, moment.time
        age = who.age + time
        match cause:
            case "retirement":
                return self._taken(assumed, time, 1.0, who.sex, age)
            case "early_retirement":
                years_early = who.retire - age
                share = np.clip(1 - rules.early_reduction * years_early, 0, 1)
                return self._taken(assumed, time, share, who.sex, age)
            case "disability":
                return self._taken(assumed, time, rules.disability_pension, who.sex, age)
            case "withdrawal":
                is_vested = who.service + time + DUST >= rules.vesting
                return self.deferred(who, assumed, time, is_vested.astype(np.float64))
            case "death":
                spouse_sex = 1 - who.sex
                spouse_age = age + np.where(who.sex, rules.age_gap, -rules.age_gap)
                to_spouse = self._taken(assumed, time, self._reversion, spouse_sex + ALONE, spouse_age)
                return to_spouse._replace(lump=to_spouse.lump + rules.death_lump)

    def deferred(self, who: Members, assumed: Assumptions, left_at: Numbers = 0.0, share: Numbers = 1.0) -> Award:
        """That share of the pension, from the retirement age, if one who left at that time is then alive."""
        starting_age = np.maximum(who.retire, who.age)
        leaving_age = np.minimum(who.age + left_at, starting_age)
        alive = assumed.survivors(who.sex, starting_age) / assumed.survivors(who.sex, leaving_age)
        return self._taken(assumed, starting_age - who.age, share * alive, who.sex, starting_age)

    def inactive(self, status: int, who: Members, assumed: Assumptions) -> Award:
        if status == DEFERRED:
            return self.deferred(who, assumed)
        life = who.sex + ALONE if status == SPOUSE else who.sex
        now = np.zeros_like(who.age)
        annuity = self.pensions(assumed).annuity(life, who.age, now)
        return Award(now, lump=0.0, pension=Pension(1.0, life, who.age, annuity))

    def _taken(self, assumed: Assumptions, time: Floats, share: Numbers, life: Indices, age: Floats) -> Award:
        """A new pension, of which `lump_share` is exchanged for a lump sum."""
        rules = self.rules
        annuity = self.pensions(assumed).annuity(life, age, time)
        lump = share * rules.lump_share * (rules.lump_factor or annuity) if rules.lump_share else 0.0
        return Award(time, lump, Pension(share * (1 - rules.lump_share), life, age, annuity))
