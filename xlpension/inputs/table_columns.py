"""Which column of a pasted life table holds the age, and which the rates."""

import re
from typing import Literal, NamedTuple

from xlpension.errors import BadValue
from xlpension.inputs.headed import AGE_WORDS, Headed, words_of
from xlpension.inputs.names import unaccented
from xlpension.inputs.numbers import shown
from xlpension.language import tr

_MEN = {"l", "lk", "laki", "lelaki", "pria", "m", "male", "males", "men"}
_WOMEN = {"w", "pr", "wanita", "perempuan", "f", "female", "females", "women", "qy"}
_SYMBOL = re.compile(r"(?<![a-z])(mu|[qlpdemt])_?[ (\[]?x(?![a-z])")
_RATE_WORDS = frozenset(("kematian", "meninggal", "mortalita", "mortalitas", "mortality"))


class Choice(NamedTuple):
    """`holds` is empty where the heading does not say."""

    age: int
    figures: int
    holds: Literal["q", "l", ""]


def choose_columns(table: Headed, name: str) -> Choice:
    """An argument whose name ends in table_m or table_f takes its own sex from a table that has both."""
    symbols = list(map(_symbol, table.titles))
    age = next((place for place in table.headed_by(AGE_WORDS) if not symbols[place]), 0)
    others = [place for place in range(len(symbols)) if place != age]
    _refuse_select_table([table.titles[place] for place in others], name)
    rates, lives, unnamed = ([place for place in others if symbols[place] == symbol] for symbol in ("q", "l", ""))
    if not (rates or lives or unnamed):
        raise BadValue(
            tr(
                "{name} has a column of {title}, but it must hold q or l.",
                name=name,
                title=table.titles[others[0]].lower(),
            )
        )
    if not rates and not lives and len(unnamed) > 1:
        lives = _bare_l(table, unnamed)
        unnamed = [place for place in unnamed if place in table.headed_by(_RATE_WORDS)] or unnamed
    figures = _one_of(table, rates or lives or unnamed, name)
    if (
        age == 0
        and len(others) > 1
        and not table.headed_by(AGE_WORDS)
        and _counts_up(table, [place for place in others if not symbols[place] and place != figures])
    ):
        raise BadValue(tr("{name} has two columns that could be the age; head the right one x or Usia.", name=name))
    if not lives:
        _refuse_the_other_sex(table, figures, name)
    # In blocks side by side, each sex has its own ages.
    age = max((place for place in table.headed_by(AGE_WORDS) if not symbols[place] and place < figures), default=age)
    return Choice(age, figures, "q" if rates else "l" if lives else "")


def _symbol(title: str) -> str:
    """q, l, p and so on, for a heading such as qx, l(x) or 1000 q."""
    text = unaccented(title).replace("μ", "mu").replace("qy", "qx")
    if re.search(r"peluang (bertahan )?hidup|survival prob", text) and not re.search(r"\bl_?x", text):
        return "p"
    if re.search(r"1 ?[-−] ?p_?x|d_?x ?/ ?l_?x", text):
        return "q"
    if found := _SYMBOL.search(text):
        return found[1]
    return "q" if "q" in words_of(text) else "l" if words_of(text) & {"lives", "radix", "survivors", "hidup"} else ""


def _refuse_select_table(titles: list[str], name: str) -> None:
    by_duration = sum(bool(re.search(r"\[ ?x|x ?\+ ?\d|^\d{1,2}$|select|ultim", title.lower())) for title in titles)
    if by_duration > 1:
        raise BadValue(
            tr(
                "{name} is a select table, with rates by age and by years since selection; give it to SELECT_TABLE, "
                "with the age at selection, for one column of q by attained age.",
                name=name,
            )
        )


def _bare_l(table: Headed, places: list[int]) -> list[int]:
    """A bare L is laki-laki, unless it alone starts at a radix."""
    large = [place for place in places if re.fullmatch(r"[1-9][\d.,]{2,}", shown(table.rows[0][place]).strip('"'))]
    large = [place for place in large if not re.fullmatch(r"\d{1,2}[.,]\d{1,2}", shown(table.rows[0][place]))]
    named = [place for place in places if table.titles[place] == "l"]
    return named if named and (large == named or "d" in table.titles) else []


def _counts_up(table: Headed, places: list[int]) -> bool:
    return any(all(re.fullmatch(r"\d{1,3}(\.0)?", str(cell)) for cell in table.column(place)) for place in places)


def sex_implied(name: str) -> str:
    found = re.search(r"table_([mf])\b", name)
    return found[1] if found else ""


def _refuse_the_other_sex(table: Headed, place: int, name: str) -> None:
    """As when a table of both sexes is pasted into a range of two columns."""
    words, sex = words_of(table.titles[place]), sex_implied(name)
    own, other = (_MEN, _WOMEN) if sex == "m" else (_WOMEN, _MEN)
    is_a_radix = words == {"l"} and shown(table.rows[0][place]).strip('"').startswith("100")
    if sex and words & other and not words & own and not is_a_radix:
        raise BadValue(
            tr(
                "{name} is headed {title}, which is the other sex; give the right column, or head it qx if this "
                "one is meant.",
                name=name,
                title=shown(table.titles[place]),
            )
        )


def _one_of(table: Headed, places: list[int], name: str) -> int:
    if len(places) == 1:
        return places[0]
    words = {place: words_of(table.titles[place]) for place in places}
    men, women = ([place for place in places if sex & words[place]] for sex in (_MEN, _WOMEN))
    # P is perempuan beside L, and pria beside W.
    bare_p = [place for place in places if "p" in words[place]]
    men, women = men or bare_p, women or bare_p
    if any(words[place] == {"qy"} for place in women):
        men = [place for place in places if words[place] == {"qx"}]
    if len(men) == len(women) == 1 and men != women:
        if sex := sex_implied(name):
            return men[0] if sex == "m" else women[0]
        raise BadValue(
            tr(
                "{name} has rates for both sexes ({title} and {other_title}); which is meant? Give the ages and "
                "that one column.",
                name=name,
                title=table.titles[men[0]],
                other_title=table.titles[women[0]],
            )
        )
    plain = [place for place in places if re.fullmatch(r"q|[ql][_ (]?x\)?|Qx|QX|Q", table.titles[place])]
    if len(plain) == 1:
        return plain[0]
    raise BadValue(
        tr(
            "{name} has {count} columns; give it two (age, and q or l) or head one of them qx.",
            name=name,
            count=len(table.titles),
        )
    )
