"""Statutory benefits in months of wage: so many times pesangon (severance), plus so many times the service award."""

from functools import lru_cache
from typing import Any

from xlpension.actuarial.arrays import Floats
from xlpension.actuarial.decrements import Bands
from xlpension.errors import BadValue
from xlpension.inputs.bundled import bundled_rows
from xlpension.inputs.names import one_cell, read_choice
from xlpension.inputs.numbers import Limits, is_blank, is_many
from xlpension.inputs.ranges import range_rows

REGIMES = ("UU13/2003", "PP35/2021", "UU27/2026")
EXITS = ("retirement", "death", "disability", "resignation")
EXIT_SPELLINGS = {
    "pensiun": "retirement",
    "meninggal": "death",
    "cacat": "disability",
    "sakit": "disability",
    "mengundurkan diri": "resignation",
    "resign": "resignation",
    "withdrawal": "resignation",
}
MULTIPLE = Limits("from 0 to 20", 0, 20)
MONTHS = Limits("from 0 to 200 months", 0, 200)


@lru_cache(maxsize=1)
def _steps() -> tuple[Bands, ...]:
    rows = bundled_rows("statutory_steps")
    service, *months = (tuple(float(row[key]) for row in rows) for key in ("service", "severance", "award"))
    return tuple(Bands(service, each) for each in months)


@lru_cache(maxsize=len(REGIMES))
def regime_multiples(regime: str) -> dict[str, tuple[float, float]]:
    rows = (row for row in bundled_rows("statutory_regimes") if row["regime"] == regime)
    return {
        r["cause"]: (float(r["factor"]) * float(r["severance"]), float(r["factor"]) * float(r["award"])) for r in rows
    }


def months_of_wage(completed_years: Floats, multiples: tuple[float, float]) -> Floats:
    return sum(times * steps.at(completed_years) for times, steps in zip(multiples, _steps(), strict=True))


def read_multiples(value: Any, name: str) -> dict[str, tuple[float, float]]:
    """Rows of cause, times severance and times award, with or without a heading."""
    if isinstance(value, dict):
        value = [[cause, *(pair if is_many(pair) else [pair])] for cause, pair in value.items()]
    rows = range_rows(value) if is_many(value) else [[one_cell(value, name)]]
    if not rows or len(rows[0]) != 3:
        raise BadValue(f"{name} must be a range with three columns: cause, times severance and times award.")
    rows = [row for row in rows if not all(map(is_blank, row))]
    multiples = {}
    for text, severance, award in rows[1:] if rows and str(rows[0][0]).lower() in ("cause", "sebab") else rows:
        cause = read_choice(text, f"A cause in {name}", EXITS, EXIT_SPELLINGS)
        if cause in multiples:
            raise BadValue(f"{name} gives {cause} twice.")
        multiples[cause] = (
            MULTIPLE.read(severance, f"{name} for {cause}"),
            MULTIPLE.read(award, f"{name} for {cause}"),
        )
    return multiples
