"""What is left of a heading that has lost its columns: symbols, titles and units, in order."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from lmstroke.declare.tables import PrintedColumn
from lmstroke.declare.units import factor, is_length
from lmstroke.extract.columns.names import Glossary
from lmstroke.extract.columns.terms import Term, looks_like_symbol, symbol_key
from lmstroke.extract.grids.grid import Grid, Row
from lmstroke.extract.grids.words import is_model_heading, word_key

# d1×d2×h without its signs, which a dump also cuts anywhere: "d 1d" and "2h".
_LOST_TIMES = re.compile(r"\b([A-Za-z])\s*1\s*\1\s*2([a-z])\b")


class Sign(NamedTuple):
    term: Term
    page: int  # of the spread
    line: int
    is_before_models: bool = False  # it stands before the heading of the model numbers


def signs_of(grid: Grid, page: int, glossary: Glossary, has_models: bool) -> list[Sign]:
    """A drawing's labels may come before the heading, so it starts near that of the models."""
    signs = [
        Sign(term, page, number)
        for number, row in enumerate(grid.heading)
        for term in _terms(row, glossary)
    ]
    # Russian has a preposition that looks like our C.
    latin = {sign.term.key for sign in signs if sign.term.text.isascii()}
    for at, (term, *_) in enumerate(signs if latin & glossary.symbols else ()):
        if re.match("[А-Я]", term.text) and (term.key in latin or not term.is_unit):
            signs[at] = signs[at]._replace(term=term._replace(is_declared=False, is_symbol=False))
    models = _model_heading(grid, signs) if has_models else None
    if not models:
        return signs
    if not signs[models.stop :]:  # The model number is the last column, so these are no labels.
        return signs[: models.start]
    start = models.start
    while start and not (
        signs[start - 1].term.is_word and signs[start - 1].line < signs[models.start].line
    ):
        start -= 1
    before = [sign._replace(is_before_models=True) for sign in signs[start : models.start]]
    return before + signs[models.stop :]


def _terms(row: Row, glossary: Glossary) -> Iterator[Term]:
    line = _LOST_TIMES.sub(r"\g<1>1×\g<1>2×\2", "\t".join(cell.text for cell in row))
    # Likewise a declared one: S×l becomes S and l.
    for symbol in filter(re.compile(r"\wx\w").fullmatch, glossary.symbols):
        line = re.sub(rf"\b{symbol[0]}\s?{symbol[2]}\b", symbol, line)
    if glossary.symbols.isdisjoint("Sl"):
        line = re.sub(r"\bS\sl\b", "S×l", line)  # a thread and its depth
    line = _mended(line, glossary)
    has_symbols = sum(term.is_declared for term in glossary.terms(line)) > 1
    for text in line.split("\t"):
        own = glossary.terms(text)
        if len(own) == 2 and len(own[0].text) == 1 and own[0].is_symbol and not own[1].is_unit:
            own = _as_one(own, glossary)
        # Among symbols, a cell such as "(Min.)" ends the heading of a column of its own.
        elif has_symbols and len(own) == 1 and own[0].is_bracketed and own[0].is_word:
            own = (own[0]._replace(is_symbol=True, is_bracketed=False),)
        yield from own


def _mended(line: str, glossary: Glossary) -> str:
    """A border through a word of a title may double a letter or add one: "Outer d|liameter"."""
    for match in reversed(list(re.finditer(r"\b([A-Za-z]+)\s+(?=([a-z]{2,})\b)", line))):
        head, tail = match.groups()
        wholes = (head + tail, head[:-1] + tail, head + tail[1:])
        whole = next((word for word in wholes if word.lower() in glossary.words), None)
        if whole and tail not in glossary.words and head.lower() not in glossary.words:
            line = line[: match.start()] + whole + line[match.end(2) :]
    return line


def _as_one(pair: tuple[Term, ...], glossary: Glossary) -> tuple[Term, ...]:
    """A cell such as "M A" is one symbol. "r C" is two, declared one after the other."""
    order = [
        names.symbols for column, names in glossary.names.items() if column.kind != "tolerance"
    ]
    first, second = pair
    if any(first.key in a and second.key in b for a, b in pairwise(order)):
        return pair
    if second.is_bracketed or word_key(second.text) in ("min", "max", "smin"):
        return pair
    if looks_like_symbol(second.text) and len(second.text) > 1 and second.text[-1].isdigit():
        return pair if second.is_declared else pair[:1]  # two names of one size, as in "B B1"
    if len(second.text) > 3:
        return pair
    text = first.text + second.text
    return (Term(text, symbol_key(text), False, True, False, False),)


def _model_heading(grid: Grid, signs: list[Sign]) -> range | None:
    """ "Model" also starts a caption, so one word counts only as a cell, or beside symbols."""
    cells = {word_key(cell.text) for row in grid.heading for cell in row}
    found = []
    for start, sign in enumerate(signs):
        for end in range(min(start + 3, len(signs)), start, -1):
            words = "".join(each.term.text for each in signs[start:end])
            if is_model_heading(words):
                beside = sum(s.term.is_declared for s in signs if s.line == sign.line)
                if word_key(words) in cells or beside > 1 or end - start > 1:
                    found.append((word_key(words) not in cells, start, -end))
    return range(min(found)[1], -min(found)[2]) if found else None


def is_unit_of(term: Term, column: PrintedColumn) -> bool:
    """Millimetres go without saying, and show no column's place."""
    declared = column.columns[0].unit
    scale = declared and (declared == term.text or not term.is_word) and factor(term.text, declared)
    if not scale or column.kind in ("tolerance", "text"):
        return False
    return not is_length(declared) or (scale == 1 and factor(declared, "mm") != 1)
