"""Cuts a heading into its terms: symbols, units and words."""

import re
from functools import lru_cache
from typing import NamedTuple

from lmstroke.declare.units import is_unit
from lmstroke.extract.grids.words import LOOK_ALIKES, squeezed, vocabulary, word_key

_CJK = "\u3040-\u9fff\uac00-\ud7af"
_CHUNK = re.compile(
    rf"[(\[【〔{{][^()\[\]]*[)\]】〕}}]|[{_CJK}]+|(?:[^\s{_CJK}(\[,:;=@±]|(?<=\d),(?=\d))+"
)
# What a conversion parts and a reader takes as one.
_JOINS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?:min|мин) ?(?:-|⁻) ?[1¹]", " rpm "),
        (r"\b([kK]) (?=N\b)", r"\1"),
        (r"(?<=[^\W\d])-\n(?=[a-zа-я])", ""),
        (r"\s*×\s*", "×"),
        (r"(?<![^\W\d])([A-Za-z]) (\d\d?)(?![\d.,]\d|\d)", r"\1\2"),
        (r"[φ⌀øØ~≈\ufffd]", " "),
    )
]
_SYMBOL = re.compile(r"[A-Za-zα-ω](?:[a-z]?|\d{1,2}[A-Za-z]?|[A-Z]\.?\d)°?|\d[α-ω]°?|PCD|\w.*×.*\w")
_SMALL_WORDS = {"of", "to", "in", "or", "on", "be", "No", "is", "at", "by", "de", "du", "zu", "x"}
# A class of ISO 286, such as H7, says how exact a size is and names no other.
_CLASS = re.compile(r"(?:[efghjkmnpEFGHJKMNP]|js|JS)(?:[5-9]|1[0-3])")
_MOST_CHUNKS_A_SYMBOL = 5  # as in "d3 x d2 x h"


class Term(NamedTuple):
    text: str
    key: str  # as a symbol
    is_declared: bool  # some column has this symbol
    is_symbol: bool  # it is declared, or looks like one
    is_unit: bool
    is_bracketed: bool

    @property
    def is_word(self) -> bool:
        return not (self.is_symbol or self.is_unit or _CLASS.fullmatch(self.text)) and any(
            map(str.isalpha, self.text)
        )


@lru_cache(maxsize=4096)
def symbol_key(symbol: str) -> str:
    """The first letter keeps its case, since d is not D; that of a subscript varies."""
    bare = squeezed(symbol).translate(LOOK_ALIKES).removesuffix("°").replace("×", "x")
    return bare[:1] + re.sub("^o", "0", bare[1:].lower())


def looks_like_symbol(text: str) -> bool:
    is_plain = text not in _SMALL_WORDS and not _CLASS.fullmatch(text)
    return is_plain and bool(_SYMBOL.fullmatch(text)) and not (len(text) > 1 and is_unit(text))


@lru_cache(maxsize=8192)
def terms(heading: str, symbols: frozenset[str]) -> tuple[Term, ...]:
    """`symbols` are the keys of the declared ones."""
    for pattern, replacement in _JOINS:
        heading = pattern.sub(replacement, heading)
    chunks = [part for chunk in _CHUNK.findall(heading) for part in _parts(chunk, symbols)]
    found: list[Term] = []
    at = 0
    while at < len(chunks):
        length = _symbol_length(chunks[at : at + _MOST_CHUNKS_A_SYMBOL], symbols, len(chunks))
        # A unit after a figure belongs to a condition, as in "at 25 °C", and "in mm" has one unit.
        is_condition = at > 0 and bool(re.fullmatch(r"[-+]?[\d.,]+", chunks[at - 1]))
        is_preposition = chunks[at] == "in" and at + 1 < len(chunks) and is_unit(chunks[at + 1])
        if not is_preposition:
            found += _terms_of("".join(chunks[at : at + length]), symbols, is_condition)
        at += length
    return tuple(found)


def _parts(chunk: str, symbols: frozenset[str]) -> list[str]:
    """ "d/mm" is a symbol and its unit, and "rmin" a symbol and its qualifier."""
    if symbol_key(chunk) in symbols or is_unit(chunk) or chunk[0] in "([【〔{":
        return [chunk]
    name, _, unit = chunk.partition("/")
    if name and is_unit(unit):
        return [name, unit]
    match = re.fullmatch(r"(.{1,3}?)(s?min|max)\.?", chunk)
    return list(match.groups()) if match and looks_like_symbol(match[1]) else [chunk]


def _symbol_length(chunks: list[str], symbols: frozenset[str], among: int) -> int:
    """How many chunks make one declared symbol, as "d S" and "V (BR)" do."""
    for length in range(len(chunks), 1, -1):
        if symbol_key("".join(chunks[:length])) in symbols:
            # In a row of symbols, two that are each declared are two.
            are_two = all(
                symbol_key(chunk) in symbols or is_unit(chunk) for chunk in chunks[:length]
            )
            if not (are_two and (among > length or chunks[1][0] == "(")):
                return length
    return 1


def _terms_of(chunk: str, symbols: frozenset[str], is_condition: bool) -> list[Term]:
    is_bracketed = chunk[0] in "([【〔{"
    text = " ".join(chunk.strip("()[]【】〔〕{}" if is_bracketed else ".").split())
    is_declared = symbol_key(text) in symbols
    if is_bracketed and not (is_declared or is_unit(text)) and len(_CHUNK.findall(text)) > 1:
        return [term._replace(is_bracketed=True) for term in terms(text, frozenset())]
    is_symbol = is_declared or (looks_like_symbol(text) and not is_bracketed)
    own_unit = is_unit(text) and not is_condition
    term = Term(text, symbol_key(text), is_declared, is_symbol, own_unit, is_bracketed)
    return [term] if own_unit or any(map(str.isalnum, text)) else []  # or it marks a footnote


def is_in(term: Term, group: str) -> bool:
    """Is it one of the words that the locales list under `headings`?"""
    return word_key(term.text) in vocabulary(group)
