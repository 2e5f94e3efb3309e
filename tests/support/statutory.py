"""The statutory scale, written from the law. It shares no code with xlpension."""

import math


def plain_months(service, severance, award):
    years = math.floor(service + 1e-9)
    return severance * min(years + 1, 9) + award * (0 if years < 3 else 10 if years >= 24 else years // 3 + 1)
