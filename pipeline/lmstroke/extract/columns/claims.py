"""The reasons to take one printed column for one declared column."""

import re
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import PrintedColumn
from lmstroke.declare.units import factor, is_length
from lmstroke.extract.columns.names import QUALIFIERS, Glossary, Names, qualifier_in, words_of
from lmstroke.extract.columns.terms import Term, is_in, symbol_key
from lmstroke.extract.columns.titles import says_part, says_whole, wording
from lmstroke.extract.grids.words import vocabulary, word_key

_Path = Sequence[Sequence[Term]]  # the terms of each cell of a heading, from the top down
_SCALED = re.compile(r"(?:×|\bx) ?10(?:[⁻⁰¹²³⁴-⁹]+|0+|\b)")
_LONGEST_UNIT = 5  # letters, as in "stone"; a longer word in brackets is a remark


class Reason(IntEnum):
    """From the weakest up. The first two hold only where the declared order agrees."""

    UNIT = 0
    PART_OF_TITLE = 1
    TITLE = 2
    SYMBOL = 3
    NAME = 4


class Heading(NamedTuple):
    """What stands above one printed column."""

    at: tuple[int, int]  # the page of the spread, and the column
    cells: tuple[str, ...]  # from the top down
    carried: str = ""  # a unit that stands further left, and may be meant for this column too
    has_asides: bool = False  # its values have second figures in brackets

    def __str__(self) -> str:
        return " ".join(" ".join(self.cells).split())


class Claim(NamedTuple):
    column: PrintedColumn
    heading: Heading
    reason: Reason
    evidence: frozenset[str]  # all of the heading that speaks for it
    unit: str

    def beats(self, other: "Claim") -> bool:
        if self.reason != other.reason:
            return self.reason > other.reason
        return self.evidence > other.evidence


def claims_on(heading: Heading, glossary: Glossary, chapter: Chapter) -> list[Claim]:
    # Page after page has the same headings.
    claims = _claims_on(heading._replace(at=(0, 0)), glossary, chapter)
    return [claim._replace(heading=heading) for claim in claims]


@lru_cache(maxsize=4096)
def _claims_on(heading: Heading, glossary: Glossary, chapter: Chapter) -> list[Claim]:
    path = [glossary.terms(cell) for cell in heading.cells]
    every = (_claim(column, heading, path, glossary, chapter) for column in glossary.names)
    claims = [claim for claim in every if claim]
    # The g of "Mass g" is no symbol.
    units = {symbol_key(c.unit) for c in claims if c.reason >= Reason.TITLE}
    return [c for c in claims if c.reason != Reason.SYMBOL or not units & c.evidence]


def is_tolerance_heading(heading: Heading, glossary: Glossary) -> bool:
    """A group may be headed "Diameter and tolerance", and have the bare symbol below that."""
    has_word = any(_says_tolerance(cell, glossary) for cell in heading.cells)
    leaf = glossary.terms(heading.cells[-1]) if heading.cells else ()
    return has_word and not (len(leaf) == 1 and leaf[0].is_declared)


def _says_tolerance(text: str, glossary: Glossary) -> bool:
    endings = tuple(word for word in vocabulary("tolerance") if word > "\u3000")
    return any(is_in(t, "tolerance") or t.text.endswith(endings) for t in glossary.terms(text))


def _claim(
    column: PrintedColumn, heading: Heading, path: _Path, glossary: Glossary, chapter: Chapter
) -> Claim | None:
    names = glossary.names[column]
    if column.kind == "tolerance" or not path:
        return None
    # Cleaning takes an underscore for the mark of a subscript. "b mm" is not the name b_mm.
    is_name = heading.cells[-1].replace("_", "") == column.field.replace("_", "")
    if is_name and len(column.columns) == 1:
        return Claim(column, heading, Reason.NAME, frozenset(), column.columns[0].unit)
    title = title_match(heading, names, glossary)
    has_symbol = any(term.key in names.symbols for cell in path for term in cell)
    declared = column.columns[0].unit
    has_unit = any(factor(t.text, declared) for cell in path for t in cell if declared)
    if title is None and not (has_symbol or has_unit):
        return None
    # A border may cut a title anywhere, and the "di" of "Outer di" is no symbol.
    leaf = word_key(heading.cells[-1])
    is_cut = len(path[-1]) > 1 and any(word_key(t)[:-1].startswith(leaf) for t in names.titles)
    symbols = _symbols([*path[:-1], path[-1][:-1]] if is_cut else path, column, names)
    own, unit = symbols & names.symbols, unit_in(path, heading, column, names)
    qualifier = next(filter(None, map(qualifier_in, reversed(path))), "")
    known = names.symbols or names.implied
    is_relettered = symbols and known and not symbols & (known | _namesakes(column, chapter))
    is_other_end = qualifier and names.qualifier and qualifier != names.qualifier
    if unit is None or is_relettered or is_other_end:
        return None
    words = set(words_of(term for cell in path for term in cell))
    shared = words & {word for each in names.titles for word in words_of(glossary.terms(each))}
    is_same_unit = bool(unit) and factor(unit, declared) == 1
    reason = Reason.SYMBOL if own else title
    if reason is None:
        is_unknown = names.is_foreign or shared or not words or not "".join(words).isascii()
        has_own_unit = unit and unit != heading.carried and factor(unit, declared)
        if not (has_own_unit and is_unknown) or (is_length(unit) and factor(unit, "μm") != 1):
            return None
        reason = Reason.UNIT
    if is_tolerance_heading(heading, glossary) and not any(
        _says_tolerance(each, glossary)
        and says_whole(wording(heading.cells, glossary), each, glossary)
        for each in names.titles
    ):
        reason = min(reason, Reason.PART_OF_TITLE)
    evidence = {
        *own,
        *(shared if reason > Reason.UNIT else ()),
        *["the unit"] * (is_same_unit and reason > Reason.UNIT),
        *["the title"] * (title == Reason.TITLE),
        *["nothing more"] * (words <= shared and reason > Reason.UNIT),
        *["the qualifier"] * (qualifier == names.qualifier != ""),
    }
    return Claim(column, heading, reason, frozenset(evidence), unit)


def _symbols(path: _Path, column: PrintedColumn, names: Names) -> set[str]:
    """Those of the lowest cell that has any. A letter after a symbol is rather its unit."""
    found: set[str] = set()
    for cell in path:
        own: set[str] = set()
        for term in cell:
            is_its_unit = (
                factor(term.text, column.columns[0].unit) and term.key not in names.symbols
            )
            is_unit = term.is_unit and (own or term.is_bracketed or is_its_unit)
            is_below_symbol = term.is_unit and found and len(cell) == 1
            if term.is_symbol and not (is_unit or is_below_symbol):
                own.add(term.key)
        found = own or found
    return found


def _namesakes(column: PrintedColumn, chapter: Chapter) -> set[str]:
    """In a list of several families, one heading serves all their columns of that name."""
    others = (t.by_name.get(column.field) for t in chapter.products if t.name != column.table)
    return {symbol_key(other.symbol) for other in others if other}


def title_match(heading: Heading, names: Names, glossary: Glossary) -> Reason | None:
    said = wording(heading.cells, glossary)
    if any(says_whole(said, title, glossary) for title in names.titles):
        return Reason.TITLE
    is_part = any(says_part(said, title, glossary) for title in names.titles)
    return Reason.PART_OF_TITLE if is_part else None


def unit_in(path: _Path, heading: Heading, column: PrintedColumn, names: Names) -> str | None:
    """Empty if the heading gives no unit, and None if it gives one of another quantity."""
    declared = column.columns[0].unit
    if column.kind == "text" or not declared:
        return ""
    if scale := scale_in(heading):
        return scale
    others: list[Term] = []
    for cell, text in zip(reversed(path), reversed(heading.cells), strict=True):
        # A title may look as if it had a unit, as "Da (inch)" does.
        is_title = any(word_key(text) == word_key(title) for title in names.titles)
        units = [
            term
            for term in cell
            if (term.is_unit or factor(term.text, declared) == 1)
            and _may_be_unit(term, cell, names)
            if factor(term.text, declared) == 1
            or not (term.is_bracketed and (is_title or heading.has_asides))
        ]
        fitting = [term for term in units if factor(term.text, declared)]
        if fitting := [term for term in fitting if not term.is_bracketed] or fitting:
            sizes = {factor(term.text, declared): term.text for term in fitting}
            return " or ".join(sizes.values())
        # A capital in brackets after a size marks it in a drawing.
        others += (t for t in units if len(t.text) > 1 or not (t.is_symbol or is_length(declared)))
    if others:
        return None
    carried = heading.carried if factor(heading.carried, declared) else ""
    return _unknown_unit(heading.cells[-1], names) or carried


def scale_in(heading: Heading) -> str:
    """A factor such as ×10³, if it has one."""
    return match[0] if (match := _SCALED.search(str(heading))) else ""


def _may_be_unit(term: Term, cell: Sequence[Term], names: Names) -> bool:
    """A bare m is a symbol more often than it is metres."""
    is_own_symbol = term.key in names.symbols and term is next(t for t in cell if t.key == term.key)
    is_symbol = is_own_symbol or term.text == "m" or (term.is_declared and len(term.text) > 1)
    return term.is_bracketed or not is_symbol


def _unknown_unit(text: str, names: Names) -> str:
    """A short word in brackets beside a name. Below the name, it is a remark."""
    match = re.search(rf"\S ?[(\[]([^\W\d]{{2,{_LONGEST_UNIT}}})[)\]]$", text)
    if not match or any(word_key(text) == word_key(title) for title in names.titles):
        return ""
    term = Term(match[1], "", False, False, False, True)
    is_remark = any(is_in(term, group) for group in (*QUALIFIERS, "remark"))
    is_known = symbol_key(text.split()[-1]) in names.symbols or factor(match[1], "mm")
    return "" if is_remark or is_known or symbol_key(match[1]) in names.symbols else match[1]
