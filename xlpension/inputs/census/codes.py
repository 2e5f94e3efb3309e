"""What the coded values of a staff list can mean."""

from enum import IntEnum

STATUSES = ("active", "deferred", "pensioner", "spouse")
ACTIVE, DEFERRED, PENSIONER, SPOUSE = range(4)


class Says(IntEnum):
    """The first four are numbered as in STATUSES. A kind of employment does not say that it still lasts."""

    AT_WORK = ACTIVE
    DEFERRED_PENSION = DEFERRED
    RETIRED = PENSIONER
    WIDOWED = SPOUSE
    PERMANENT = 4
    CONTRACT = 5
    LEFT = 6
    MARRIED_OR_NOT = 7
    NOTHING = 8
    UNKNOWN = 9


PENSIONS = (Says.DEFERRED_PENSION, Says.RETIRED, Says.WIDOWED)
EMPLOYED = (Says.AT_WORK, Says.PERMANENT, Says.CONTRACT)


class Reason(IntEnum):
    """Why someone left. Of two reasons the later is taken: a disability pensioner is also called retired."""

    NOT_GIVEN = 0
    RESIGNATION = 1
    DISMISSAL = 2
    RETIREMENT = 3
    DISABILITY = 4
    DEATH = 5
