"""What a printed heading says of its column: a title, a symbol and a unit."""

import re
from collections.abc import Collection
from typing import NamedTuple

from lmstroke.declare.units import is_unit
from lmstroke.draft.units import carried_unit, may_be_length, unit_terms, usual_spelling
from lmstroke.extract.columns.claims import Heading, scale_in
from lmstroke.extract.columns.names import QUALIFIERS, qualifier_in
from lmstroke.extract.columns.terms import Term, is_in, symbol_key, terms
from lmstroke.extract.grids.grid import Grid
from lmstroke.extract.grids.words import vocabulary, word_key
from lmstroke.read.document import UNREADABLE

# Symbols that the engine knows as one term only once they are declared.
_PARTED_SYMBOL = re.compile(
    r"(?<![^\W_])(?:[A-Za-z]\d?(?: ?[×x] ?[A-Za-z]\d?\b)+|[A-Z]\([A-Z]{1,3}\)|[A-Za-z] o$"
    r"|[A-Za-z]\d?m(?:in|ax)\b)"
)
_LONG_SYMBOL = re.compile(
    r"[A-Z]{2,3}\d{0,2}|[A-Za-z]\d[\d,]*[A-Za-z]{0,3}|(?:[A-Z]\.){2}[A-Z]|[A-Za-z]['\"]"
    r"|[IVRPU](?:rms|sat|hold|trip|pp|rwm)|[a-z][A-Z]|[A-Za-z][b-df-hj-np-tv-xz]{2}|[АВЕКМНОРСТХ][\dо]?"
)
_CONDITION = re.compile(r"@.*|=\S+")  # as in "@ 100 kHz/1 V"
_SHORT_WORDS = {"To", "In", "Of", "At", "On", "Or", "By", "Per", "Qty", "Amp", "DC", "AC"}


class Label(NamedTuple):
    titles: tuple[str, ...]  # what each cell of the heading says in words, from the top down
    symbol: str
    unit: str
    qualifier: str  # least, most or typical
    is_unit_remarked: bool = False  # it is from a remark on the table, and not from the heading


def label_of(heading: Heading, grid: Grid, remarked: str) -> Label:
    """`remarked` is the unit that a remark gives for the table's lengths."""
    units = unit_terms(heading, grid)
    # In "mm (inch)" the figures in brackets are the inches.
    plain = [term for term in units if not term.is_bracketed] or units
    unit = plain[-1].text if plain else carried_unit(heading, grid)
    scale = scale_in(heading)
    cells = (cell.partition(scale)[0] if scale else cell for cell in reversed(heading.cells))
    symbol = next(filter(None, (_symbol(cell, units) for cell in cells)), "")
    if unit or not may_be_length(str(heading), symbol):
        remarked = ""
    if scale:  # The title keeps the factor, and the unit with it.
        units, unit, remarked = [], "", ""
    titles = (_title(cell, {symbol, *(term.text for term in units)}) for cell in heading.cells)
    qualifiers = (qualifier_in(terms(cell, frozenset())) for cell in reversed(heading.cells))
    return Label(
        tuple(filter(None, titles)),
        symbol,
        usual_spelling(unit or remarked),
        next(filter(None, qualifiers), ""),
        bool(remarked),
    )


def _symbol(cell: str, units: Collection[Term]) -> str:
    cell = _CONDITION.sub(" ", cell).strip()
    if parted := _PARTED_SYMBOL.search(cell):
        return parted[0].replace(" ", "")
    own = [term for term in terms(cell, frozenset()) if term not in units]
    is_shouted = any(len(term.text) > 4 and re.fullmatch("[A-Z]+", term.text) for term in own)
    for term in (each for each in own if each.text not in _SHORT_WORDS):
        is_long = term.is_word and _LONG_SYMBOL.fullmatch(term.text) and not is_shouted
        is_word = any(is_in(term, group) for group in (*QUALIFIERS, "tolerance", "remark"))
        if (term.is_symbol or is_long) and not (term.is_bracketed or is_word):
            return term.text
    marks = (term.text for term in own[1:] if term.is_bracketed)  # as in "Width (W)"
    return next((mark for mark in marks if re.fullmatch(r"[A-Za-z]\d?", mark)), "")


def _title(cell: str, said: set[str]) -> str:
    """Without the symbol, the unit, a tolerance or a footnote's mark."""
    cell = re.sub(r"(?<=[^\W\d])-\n(?=[a-zа-я])", "", cell)
    cell = re.sub(r"(?<=[\u3040-\u9fff])\s+(?=[\u3040-\u9fff])", "", cell)
    conditions = [each for each in _CONDITION.findall(cell) if each[0] == "@"]
    cell = re.sub(r"(?:min|мин) ?[-⁻] ?[1¹]|[≈~]", " ", _CONDITION.sub(" ", cell))
    for words in sorted(filter(None, said), key=len, reverse=True):
        own = r"\s?".join(map(re.escape, words))
        cell = re.sub(rf"[(\[]\s?{own}\s?[)\]]|(?<![A-Za-zА-я\d]){own}(?![A-Za-zА-я\d])", " ", cell)
    kept = [
        word
        for word in cell.split()
        if re.search(r"\w", word)
        and not re.fullmatch(rf"\(?[-+±*{UNREADABLE}][\d.,]+%?\)?|0[.,]\d+", word)
    ]
    title = " ".join((*kept, *conditions)).replace(UNREADABLE, " ").strip(" ,/:")
    return "" if is_unit(title) or word_key(title) in vocabulary("unit") else title


def identity(label: Label) -> tuple[str, str]:
    """The same for one column on any page, though the titles of groups vary."""
    named = (title for title in reversed(label.titles) if not is_aside(title))
    return symbol_key(label.symbol) or word_key(next(named, "")), label.qualifier


def is_aside(title: str) -> bool:
    """It says only "max." or "h7", or is in brackets."""
    own = (t for t in terms(title, frozenset()) if not re.fullmatch(r"[A-Za-z]\d+", t.text))
    return all(t.is_bracketed or any(is_in(t, group) for group in QUALIFIERS) for t in own)
