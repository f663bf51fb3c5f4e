"""What each declared column may be called in one edition."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import Layout, PrintedColumn
from lmstroke.declare.units import factor
from lmstroke.extract.columns.terms import Term, is_in, looks_like_symbol, symbol_key, terms
from lmstroke.extract.grids.words import vocabulary, word_key
from lmstroke.locales import ENGLISH, LANGUAGES

QUALIFIERS = ("least", "most", "typical")


class Voice(NamedTuple):
    """The keys under which a column's `words` are this edition's own."""

    language: str = ""
    edition: str = ""


@dataclass(frozen=True, eq=False)
class Names:
    symbols: frozenset[str]  # their keys
    titles: tuple[str, ...]
    is_foreign: bool  # the chapter has no title for it in the edition's language
    qualifier: str = ""  # one of QUALIFIERS, if its title says that it is that one
    implied: frozenset[str] = frozenset()  # the keys of symbols within its titles, as in "da max"


@dataclass(frozen=True, eq=False)
class Glossary:
    names: dict[PrintedColumn, Names]
    symbols: frozenset[str]

    @cached_property
    def words(self) -> set[str]:
        titles = (title for each in self.names.values() for title in each.titles)
        return {word for title in titles for word in title.lower().split()}

    def terms(self, heading: str) -> tuple[Term, ...]:
        return terms(heading, self.symbols)


@cache
def glossary_of(pool: Layout, chapter: Chapter, voice: Voice) -> Glossary:
    lettered = {column: _own_symbols(column, voice) for column in pool}
    names = {}
    for column in pool:
        first = column.columns[0]
        # An edition's own lettering outranks `symbol`, also that of another column.
        is_taken = any(
            symbol_key(first.symbol) in own and factor(other.columns[0].unit, first.unit)
            for other, own in lettered.items()
        )
        symbols = lettered[column] or {"" if is_taken else symbol_key(first.symbol)} - {""}
        words = [word for key, word in first.words if key in ("", *voice) or not _is_letter(word)]
        symbols = symbols | {symbol_key(word) for word in words if _may_be_symbol(word)}
        titles = _titles(column, [word for word in words if not _is_letter(word)])
        names[column] = Names(
            frozenset(symbols if column.kind != "tolerance" else ()),
            titles,
            _is_foreign(column, voice.language),
            qualifier_in(terms(first.label.en, frozenset())),
            frozenset(t.key for each in titles for t in terms(each, frozenset()) if t.is_symbol),
        )
    return Glossary(names, frozenset().union(*(each.symbols for each in names.values())))


def _is_letter(word: str) -> bool:
    return looks_like_symbol(word) or bool(re.fullmatch("[А-Яа-я]", word))


def _may_be_symbol(word: str) -> bool:
    """Also one with a long subscript, such as "rsmin"."""
    return _is_letter(word) or bool(re.fullmatch(r"[A-Za-z]\w{0,2}(?:min|max)", word))


def _own_symbols(column: PrintedColumn, voice: Voice) -> set[str]:
    """Those under the edition's id go before those under its language."""
    for key in filter(None, reversed(voice)):
        own = {word for each, word in column.columns[0].words if each == key and _is_letter(word)}
        if own:
            return set(map(symbol_key, own))
    return set()


def _titles(column: PrintedColumn, words: list[str]) -> tuple[str, ...]:
    """A tolerance has only its own words, as its title is that of its size."""
    if column.kind == "tolerance":
        return tuple(words)
    first = column.columns[0]
    labels = [*map(column.label.get, LANGUAGES), *dict(column.label.given).values()]
    stem = first.name.removesuffix("_per_mm").rpartition("_")[0] if first.unit else first.name
    stems = [stem.replace("_", " ")] * (len(stem) > 3 and len(column.columns) == 1)
    # "Mass" has synonyms, and a symbol such as "Max" is translated.
    own = {word_key(each) for each in (*labels, first.symbol)}
    groups = (vocabulary(group) for group in ("mass", *QUALIFIERS))
    synonyms = [word for group in groups if group & own for word in sorted(group)]
    return tuple(dict.fromkeys((*labels, *words, *stems, *synonyms)))


def _is_foreign(column: PrintedColumn, language: str) -> bool:
    has_own_title = column.label.get(language) != column.label.en
    return language not in ("", ENGLISH) and not has_own_title


def qualifier_in(heading: Sequence[Term]) -> str:
    found = {name for name in QUALIFIERS for term in heading if is_in(term, name)}
    return found.pop() if len(found) == 1 else ""


def words_of(heading: Iterable[Term]) -> list[str]:
    return [word_key(term.text) for term in heading if term.is_word]


@cache
def ends_of(column: PrintedColumn) -> Layout:
    """A list may give the two ends of a tolerance or a range a column each."""
    return tuple(
        replace(column, columns=(end,), label=end.label, kind="number", is_merged=False, sign=0)
        for end in column.columns
        if len(column.columns) == 2
    )
