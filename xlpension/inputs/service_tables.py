"""A service table, as SERVICE_TABLE gives it or a textbook prints it."""

import re

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.actuarial.exits import ServiceTable
from xlpension.errors import BadValue
from xlpension.inputs.headed import Headed, read_headed
from xlpension.inputs.names import squeezed
from xlpension.inputs.numbers import NOT_NEGATIVE, WHOLE_AGE, shown
from xlpension.language import tr

# Each cause's words, and the letter that textbooks give it.
_CAUSES = {
    "death": ("deaths?|meninggal|mati|kematian", "[dm]"),
    "withdrawal": ("withdrawals?|termination|berhenti|mengundurkandiri|undurdiri", "[wt]"),
    "disability": ("disability|illhealth|cacat", "[ic]"),
    "retirement": ("retirements?|pensiun", "[rp]"),
}
CAUSES = tuple(_CAUSES)
CAUSE_SPELLINGS = {"meninggal": "death", "berhenti": "withdrawal", "cacat": "disability", "pensiun": "retirement"}


def read_service_table(value: object, name: str) -> ServiceTable:
    """A column holds the number who leave, or under a heading with q their dependent rate."""
    if isinstance(value, ServiceTable):
        return value
    table = read_headed(value, name, tr("age, lx and the exits by cause"))
    titles = [squeezed(title) for title in table.titles]
    ages = WHOLE_AGE.read_many(table.column(0), tr("The age in {name}", name=name))
    if len(ages) < 2 or (np.diff(ages) != 1).any() or not re.fullmatch("lx?(t|tau)?x?", titles[1]):
        raise BadValue(
            tr("{name} must have a heading, every age in order, then lx, and then the exits by cause.", name=name)
        )
    lives = _figures(table, 1, name)
    exits: dict[str, Floats] = {}
    for place in range(2, len(titles)):
        cause, is_rate = _cause_of(titles[place], table.titles[place], name)
        figures = _figures(table, place, name) * (lives if is_rate else 1)
        if not np.allclose(exits.setdefault(cause, figures), figures, rtol=0.01, atol=1):
            raise BadValue(tr("{name} has two columns for {cause} that disagree; keep one.", name=name, cause=cause))
    leaving = np.sum(list(exits.values()), axis=0)
    # Printed figures are rounded.
    too_many = leaving > 1.001 * (lives - np.append(lives[1:], 0)) + 1e-4 * lives
    if too_many.any():
        raise BadValue(
            tr("At age {age:g}, more leave in {name} than its lx falls by.", age=ages[too_many][0], name=name)
        )
    return ServiceTable(ages, lives, exits)


def _figures(table: Headed, place: int, name: str) -> Floats:
    """A printed table leaves a cell empty where nobody leaves."""
    cells = [None if str(cell).strip() in ("-", "–") else cell for cell in table.column(place)]
    return NOT_NEGATIVE.read_many(cells, f"{name} ({table.titles[place]})", default=0.0 if place > 1 else None)


def _cause_of(title: str, as_typed: str, name: str) -> tuple[str, bool]:
    for cause, (words, letter) in _CAUSES.items():
        if found := re.fullmatch(f"(?:([dq])x?)?(?:{words}|{letter})x?", title):
            return cause, found[1] == "q"
    raise BadValue(
        tr(
            "{name} has a column {title}; head each with a cause: {causes}.",
            name=name,
            title=shown(as_typed),
            causes=", ".join(CAUSES),
        )
    )
