"""Whether a heading says a column's title, in whole or in part."""

from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from lmstroke.extract.columns.names import QUALIFIERS, Glossary, words_of
from lmstroke.extract.columns.terms import is_in
from lmstroke.extract.grids.words import word_key


class Wording(NamedTuple):
    """Of a heading."""

    phrases: set[tuple[str, ...]]  # of some cells in a row, with less and less around a title
    keys: set[str]  # the same, each as one string
    words: set[str]
    flat: str


@lru_cache(maxsize=4096)
def wording(cells: tuple[str, ...], glossary: Glossary) -> Wording:
    phrases = set()
    for start, end in combinations(range(len(cells) + 1), 2):
        own = [term for cell in cells[start:end] for term in glossary.terms(cell)]
        bare = [term for term in own if not (term.is_unit or term.is_bracketed)]
        unqualified = (t for t in bare if not any(is_in(t, group) for group in QUALIFIERS))
        phrases |= {tuple(word_key(term.text) for term in each) for each in (own, bare)}
        phrases |= {tuple(words_of(each)) for each in (bare, unqualified)}
    words = {word_key(term.text) for cell in cells for term in glossary.terms(cell)}
    return Wording(phrases, set(map("".join, phrases)), words, word_key("".join(cells)))


@lru_cache(maxsize=4096)
def _words(title: str, glossary: Glossary) -> tuple[tuple[str, ...], frozenset[str]]:
    """Without its symbol and unit: those outside brackets, and all."""
    own = [term for term in glossary.terms(title) if not (term.is_declared or term.is_unit)]
    bare = tuple(word_key(term.text) for term in own if not term.is_bracketed)
    return bare, frozenset(word_key(term.text) for term in own)


def says_whole(heading: Wording, title: str, glossary: Glossary) -> bool:
    """One word at least is written out, as in "Outer dia."."""
    bare = _words(title, glossary)[0]
    if word_key(title) in heading.keys or (bare and "".join(bare) in heading.keys):
        return True
    alike = (each for each in heading.phrases if len(each) == len(bare))
    return not heading.words.isdisjoint(bare) and any(
        all(map(str.startswith, bare, each)) and any(map(str.__eq__, bare, each)) for each in alike
    )


def says_part(heading: Wording, title: str, glossary: Glossary) -> bool:
    """Japanese and Chinese have no spaces between words."""
    words = _words(title, glossary)[1]
    is_within = title > "\u3000" and len(title) > 1 and word_key(title) in heading.flat
    return is_within or (bool(words) and words <= heading.words)
