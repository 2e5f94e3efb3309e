"""Finding the columns that the user has named in the setting `columns`."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from xlpension.errors import BadValue, UnknownName
from xlpension.inputs.census.answers import AMOUNTS, IGNORE, YEARLY_FIELDS, Answers, key_of
from xlpension.inputs.census.tables.headings import Heading
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.names import column_letters, did_you_mean, squeezed
from xlpension.inputs.numbers import shown
from xlpension.language import tr

_MAY_BE_SEVERAL = (*AMOUNTS, "status", IGNORE)
# A row that names one of these adds a column to those that are found by their headings.
_ADDED_TO = ("allowance", "status", "leaving_date", "reason")


@dataclass(frozen=True)
class Chosen:
    """`places` are the columns named for each field, of which there may be none. A field that is `exact` has those
    and no others. The `yearly` columns hold a year's amount. Those `in_the_text` are named there, and not in rows."""

    places: dict[str, list[int]]
    exact: set[str]
    yearly: set[int]
    in_the_text: set[int]

    def field_at(self, place: int) -> str | None:
        return next((field for field, places in self.places.items() if place in places), None)

    def headed(self, heading: Heading, *meanings: Meaning) -> list[int]:
        """The columns with such a heading, but for those that the user has named."""
        return [place for place, each in enumerate(heading.meanings) if each in meanings and not self.field_at(place)]

    def candidates(self, heading: Heading, field: str, *meanings: Meaning) -> list[int]:
        return self.places.get(field, []) + ([] if field in self.exact else self.headed(heading, *meanings))


def column_names(heading: Heading) -> list[str]:
    """What an answer calls each column. Letters change when a list is pasted, so one with no heading of its own has
    its number in the list."""
    times = Counter(map(key_of, heading.titles))
    titles = enumerate(heading.titles, 1)
    return [title if title and times[key_of(title)] == 1 else f"{title} [{number}]".strip() for number, title in titles]


def chosen_columns(answers: Answers, heading: Heading, left: int) -> Chosen:
    """`left` is the sheet's column in which the list starts."""
    places = defaultdict(list, {field: _named(heading, left, field, text) for field, text in answers.named})
    exact, in_the_text = set(places), {place for named in places.values() for place in named}
    answered = {key_of(title): field for title, field in answers.rows}
    loosely = {squeezed(title): field for title, field in answers.rows if squeezed(title)}
    names = column_names(heading)
    for place, name in enumerate(names):
        is_distinct = list(map(squeezed, names)).count(squeezed(name)) == 1
        field = answered.get(key_of(name)) or (loosely.get(squeezed(name)) if is_distinct else None)
        if field and place not in in_the_text:
            places[field].append(place)
    yearly = {place for field in YEARLY_FIELDS for place in places.get(field, [])}
    for field in YEARLY_FIELDS.keys() & places.keys():
        places[YEARLY_FIELDS[field]] += places.pop(field)
    for field, named in places.items():
        if len(named) > 1 and field not in _MAY_BE_SEVERAL and (field in exact or field not in _ADDED_TO):
            text, listed = shown("+".join(names[place] for place in named)), ", ".join(_MAY_BE_SEVERAL)
            raise BadValue(
                tr(
                    "columns gives {field} as {text}, but only {listed} take several.",
                    field=field,
                    text=text,
                    listed=listed,
                )
            )
    summed = places.get("salary", []) + places.get("allowance", [])
    if len(summed) > len(set(summed)):
        raise BadValue(tr("columns gives one column as both salary and allowance, which counts it twice."))
    return Chosen(dict(places), exact | (places.keys() - _ADDED_TO), yearly, in_the_text)


def _named(heading: Heading, left: int, field: str, text: str) -> list[int]:
    letters = [column_letters(left + place) for place in range(len(heading.titles))]

    def matches(title: str, *namings: list[str]) -> list[int]:
        """By the first way of naming the columns under which any has that name."""
        for names in namings:
            if found := [place for place, name in enumerate(names) if name and squeezed(name) == squeezed(title)]:
                return found
        return []

    places = []
    is_one_heading = matches(text, heading.titles, heading.last_lines)
    for title in [text] if is_one_heading else filter(None, text.split("+")):
        found = matches(title, heading.titles, heading.last_lines, letters)
        if not found:
            ending = did_you_mean(title, heading.titles)
            raise UnknownName(
                tr(
                    "columns gives {field} as {title}, which heads no column{ending}",
                    field=field,
                    title=shown(title.strip()),
                    ending=ending,
                )
            )
        if len(found) > 1:
            both = f" {tr('and')} ".join(letters[place] for place in found)
            raise BadValue(
                tr(
                    "columns gives {field} as {title}, which heads {both}; give the letter of one.",
                    field=field,
                    title=shown(title),
                    both=both,
                )
            )
        places += found
    if len(places) > len(set(places)):
        raise BadValue(
            tr("columns gives {field} as {text}, which counts one column twice.", field=field, text=shown(text))
        )
    return places
