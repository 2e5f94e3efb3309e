"""The statutory scale, written from the law. It shares no code with xlpension."""

import math


def plain_months(service, severance, award):
    years = math.floor(service + 1e-9)
    return severance * min(years + 1, 9) + award * (0 if years < 3 else 10 if years >= 24 else years // 3 + 1)


def plain_tax(gross):
    bands = ((50e6, 100e6, 0.05), (100e6, 500e6, 0.15), (500e6, math.inf, 0.25))
    return sum(rate * (min(gross, top) - bottom) for bottom, top, rate in bands if gross > bottom)


def plain_gross(net):
    if net <= 50e6:
        return net
    if net <= 97.5e6:
        return 50e6 + (net - 50e6) / 0.95
    if net <= 437.5e6:
        return 100e6 + (net - 97.5e6) / 0.85
    return 500e6 + (net - 437.5e6) / 0.75


# The note that a valuation under PP35/2021 gets at the end of 2026.
UNDER_THE_OLDER_LAW = "Valued under PP35/2021 (regime), though UU27/2026 is in force on 31/12/2026."
