"""The orders in which a page may print its columns, by what is left of its heading.

The declared order holds unless the heading contradicts it. A heading of several rows is read
row by row, so its symbols come in runs, each of which goes from left to right.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from lmstroke.declare.tables import (
    UNDECLARED,
    UNDECLARED_SIZES,
    Layout,
    PrintedColumn,
    tolerances_after,
)
from lmstroke.declare.units import factor, is_length
from lmstroke.extract.columns.layouts import Guest, Order
from lmstroke.extract.columns.names import Glossary, words_of
from lmstroke.extract.columns.namings import Naming, namings_of
from lmstroke.extract.columns.signs import Sign, is_unit_of
from lmstroke.extract.columns.terms import is_in, looks_like_symbol


@dataclass(eq=False)
class Remains:
    """Of one page."""

    orders: list[Order] = field(default_factory=list)
    named: set[PrintedColumn] = field(default_factory=set)  # by a symbol, a title or a unit
    # Their place in the order is all that speaks for them, which is too little to read them.
    unsupported: set[PrintedColumn] = field(default_factory=set)
    units: dict[PrintedColumn, str] = field(default_factory=dict)


class Page(NamedTuple):
    signs: list[Sign]
    lead: int = 0  # undeclared columns that are known to stand before the model number
    has_rows: bool = False  # each of its lines is one row of the heading


def remains_of(pages: list[Page], layout: Layout, glossary: Glossary) -> list[Remains]:
    signs = [sign for page in pages for sign in page.signs]
    found = [Remains() for _ in pages]
    for naming in namings_of(signs, layout, glossary):
        reading = _Reading(signs, naming, layout, glossary, pages)
        for page, remains in enumerate(found):
            reading.add_to(remains, page)
    return found


class _Reading:
    """The heading of a spread, under one naming of its signs."""

    def __init__(
        self,
        signs: list[Sign],
        naming: Naming,
        layout: Layout,
        glossary: Glossary,
        pages: list[Page],
    ) -> None:
        self.signs, self.layout, self.glossary, self.pages = signs, layout, glossary, pages
        self.sign_of = {column: at for at, column in naming.items()}
        self.units = [
            at
            for at, sign in enumerate(signs)
            if at not in naming and any(is_unit_of(sign.term, column) for column in layout)
            if not _is_between_sizes(at, signs, naming)
        ]
        self.unit_of = self._units_in_turn()
        # A column with no symbol stands where its unit does, which is in the heading's last row.
        for column, at in self.unit_of.items():
            if not (column in self.sign_of and signs[self.sign_of[column]].term.is_declared):
                self.sign_of[column] = at
        self.naming = dict(sorted((at, column) for column, at in self.sign_of.items()))

    def _units_in_turn(self) -> dict[PrintedColumn, int]:
        """Where a quantity has as many units in the heading as it has declared columns."""
        alike: dict[Layout, list[int]] = defaultdict(list)
        for at in self.units:
            alike[tuple(c for c in self.layout if is_unit_of(self.signs[at].term, c))].append(at)
        found: dict[PrintedColumn, int] = {}
        for columns, ats in alike.items():
            if len(columns) == len(ats):
                if all(column in self.sign_of for column in columns):
                    columns = tuple(sorted(columns, key=self.sign_of.__getitem__))
                found |= dict(zip(columns, ats, strict=True))
        return found

    def add_to(self, remains: Remains, page: int) -> None:
        if not (ats := [at for at in self.naming if self.signs[at].page == page]):
            return
        runs, sure = self._runs(ats, page), {self.naming[at] for at in ats}
        possible = {c: s for c in self.layout if (s := self._support(c, page)) is not None}
        here = _with_their_tolerances({*sure, *possible}, self.layout)
        remains.named |= sure
        remains.unsupported |= {c for c, is_supported in possible.items() if not is_supported}
        remains.units |= {column: self._unit(column, page) for column in here}
        guests = tuple(self._guest(at, runs) for at in self._undeclared(page))
        is_open = self._has_unseen(page) or any(self._is_at_fold(c, page) for c in possible)
        hints = self._last_units(page), self._has_words(ats[0]), is_open
        for order in self._orders(here, runs):
            own = Order(order, frozenset(possible), guests, self.pages[page].lead, *hints)
            remains.orders += [own] * (own not in remains.orders)

    def _runs(self, ats: list[int], page: int) -> list[list[int]]:
        """The heading's rows: where the declared order starts again for a reason that shows."""
        runs = [[ats[0]]]
        for before, at in pairwise(ats):
            goes_back = self._rank(at) < self._rank(before)
            if goes_back and self._is_upper_row(runs[-1], at, page):
                runs.append([])
            runs[-1].append(at)
        return runs

    def _rank(self, at: int) -> int:
        return self.layout.index(self.naming[at])

    def _is_upper_row(self, run: list[int], below: int, page: int) -> bool:
        last, first = self.signs[run[-1]], self.signs[below]
        if last.line == first.line and not self.signs[below].term.is_unit:
            return False
        has_unit = any(is_unit_of(self.signs[at].term, self.naming[run[-1]]) for at in self.units)
        is_title = last.term.is_word and not has_unit
        is_above_models = last.is_before_models and last.line < first.line
        is_above_unit = any(self._has_unit_below(at, below) for at in run)
        return self.pages[page].has_rows or is_title or is_above_models or is_above_unit

    def _has_unit_below(self, at: int, below: int) -> bool:
        """Its unit does not follow it, but stands in the next run."""
        own = [u for u in self.units if u > at and is_unit_of(self.signs[u].term, self.naming[at])]
        if self.naming[at] in self.unit_of:
            return self.unit_of[self.naming[at]] >= below
        is_followed = at + 1 in own and at + 2 not in own
        return not is_followed and any(u >= below for u in own)

    def _orders(self, declared: Layout, runs: list[list[int]]) -> list[Layout]:
        """Within one line the heading's order is certain. Between lines, a row may have ended."""
        printed = list(declared)
        for run in runs:
            own = [self.naming[at] for at in run]
            for spot, column in zip(sorted(map(declared.index, own)), own, strict=True):
                printed[spot] = column
        literal = _with_tolerances(tuple(printed), declared, set(self.sign_of))
        is_certain = any(
            self._rank(b) < self._rank(a) and self.signs[a].line == self.signs[b].line
            for run in runs
            for a, b in pairwise(run)
        )
        return [literal] if is_certain or literal == declared else [declared, literal]

    def _neighbours(self, column: PrintedColumn) -> tuple[int | None, int | None]:
        """The signs of the nearest columns that are declared before and after it."""
        index = self.layout.index(column)
        before = [self.sign_of[c] for c in self.layout[:index] if c in self.sign_of]
        after = [self.sign_of[c] for c in self.layout[index + 1 :] if c in self.sign_of]
        return before[-1] if before else None, after[0] if after else None

    def _is_at_fold(self, column: PrintedColumn, page: int) -> bool:
        """May it stand on the other page of the spread just as well?"""
        before, after = self._neighbours(column)
        pages = {self.signs[at].page for at in (before, after) if at is not None}
        is_open = len(pages) > 1 or (after is None and page < len(self.pages) - 1)
        return is_open and not self._has_trace(column, page)

    def _has_trace(self, column: PrintedColumn, page: int) -> bool:
        """Its symbol, shared with another column; its unit; or a word of its title."""
        names = self.glossary.names[column]
        own = [sign.term for sign in self.signs if sign.page == page]
        titles = {word for title in names.titles for word in words_of(self.glossary.terms(title))}
        if names.symbols:
            return any(term.key in names.symbols for term in own if term.is_declared)
        return any(is_unit_of(term, column) for term in own) or bool(titles & {*words_of(own)})

    def _support(self, column: PrintedColumn, page: int) -> bool | None:
        """Of a column with no sign: None if it is not on this page, else whether it may be read."""
        if column in self.sign_of or column.kind == "tolerance":
            return None
        before, after = self._neighbours(column)
        first = 0 if before is None else self.signs[before].page
        last = len(self.pages) - 1 if after is None else self.signs[after].page
        if not min(first, last) <= page <= max(first, last):
            return None
        names = self.glossary.names[column]
        if self._has_trace(column, page):
            return True
        if names.symbols:
            between = self.signs[0 if before is None else before + 1 : after]
            return False if any(_is_title(sign, page) for sign in between) else None
        words = words_of(sign.term for sign in self.signs if sign.page == page)
        return names.is_foreign or not "".join(words).isascii()

    def _undeclared(self, page: int) -> list[int]:
        return [
            at
            for at, sign in enumerate(self.signs)
            if sign.page == page and at not in self.naming and at not in self.units
            if sign.term.is_symbol and not (sign.term.is_bracketed or sign.is_before_models)
            if not self._is_before_its_unit(at)
        ]

    def _is_before_its_unit(self, at: int) -> bool:
        """In "C kN", C is the symbol of the column that kN names, if that is declared with none."""
        column = self.naming.get(at + 1) if at + 1 in self.units else None
        before = self.signs[at - 1].term
        is_alone = not at or before.is_unit or not before.is_symbol  # and not last in a row of them
        return bool(column and is_alone and not self.glossary.names[column].symbols)

    def _guest(self, at: int, runs: list[list[int]]) -> Guest:
        """An undeclared symbol stands between its neighbours, if they share its row."""
        sign = self.signs[at]
        column = UNDECLARED_SIZES if sign.term.text.count("×") > 1 else UNDECLARED
        ats = [each for run in runs for each in run if self._may_share_row(each, at)]
        before = max((each for each in ats if each < at), default=None)
        after = min((each for each in ats if each > at), default=None)
        if not any(before in run and after in run for run in runs):
            is_first = before is None and not self._has_loose_ends(runs, sign.page)
            if before is not None and (after is None or self.signs[before].line == sign.line):
                after = None
            elif after is not None and (is_first or self.signs[after].line == sign.line):
                before = None
            else:
                before = after = None
        units = [self.signs[u] for u in self.units if u > at and self.signs[u].line == sign.line]
        later = [c for c in self.layout if c not in self.sign_of and _has_unit(c, units)]
        later *= len(runs) == 1
        later += [] if after is None else [self.naming[after]]
        earlier = None if before is None else self.naming[before]
        return Guest(column, earlier, tuple(later), looks_like_symbol(sign.term.text))

    def _may_share_row(self, named: int, guest: int) -> bool:
        """A row of the heading may take several lines, unless something shows that it has ended."""
        one, other = self.signs[named], self.signs[guest]
        if one.line == other.line:
            return True
        has_row_of_units = any(
            _is_telling_unit(a, other.page) and _is_telling_unit(b, other.page) and a.line == b.line
            for a, b in pairwise(self.signs)
        )
        is_last_unit = other.term.is_unit and guest > max(self.naming)
        return not (has_row_of_units or (named < guest and (one.term.is_word or is_last_unit)))

    def _has_words(self, after: int) -> bool:
        later = ((at, sign) for at, sign in enumerate(self.signs) if at > after)
        return any(
            at not in self.naming and _is_title(s, self.signs[after].page) for at, s in later
        )

    def _has_loose_ends(self, runs: list[list[int]], page: int) -> bool:
        """Does a unit or a word end the heading, that may belong to a symbol in an upper row?"""
        return len(runs) > 1 or self._has_words(runs[-1][-1]) or self._has_unseen(page)

    def _has_unseen(self, page: int) -> bool:
        """Are there more units than declared columns to take them?"""
        guests = {at for at in self._undeclared(page) if "×" not in self.signs[at].term.text}
        own = [
            sign.term
            for at, sign in enumerate(self.signs)
            if _is_telling_unit(sign, page) and at not in self.naming and not {at, at - 1} & guests
        ]
        return any(
            sum(factor(term.text, other.text) is not None for other in own)
            > sum(is_unit_of(term, column) for column in self.layout)
            for term in own
        )

    def _last_units(self, page: int) -> tuple[tuple[str, ...], PrintedColumn | None]:
        """The units that end the heading, and the last size whose symbol stands before them."""
        own = [at for at in self.naming if self.signs[at].page == page]
        lettered = [at for at in own if self.signs[at].term.is_declared]
        later = self.signs[max((*lettered, *self._undeclared(page)), default=-1) + 1 :]
        columns = [self.naming[at] for at in reversed(lettered)]
        size = next((c for c in columns if factor(c.columns[0].unit, "mm") == 1), None)
        units = [sign for sign in later if _is_telling_unit(sign, page)]
        # One on a line with symbols is in an upper row, and stands anywhere among those below it.
        upper = {s.line for s in self.signs if s.term.is_declared and s.page == page}
        is_in_two_rows = len({sign.line in upper for sign in units}) > 1
        return () if is_in_two_rows else tuple(sign.term.text for sign in units), size

    def _unit(self, column: PrintedColumn, page: int) -> str:
        """The one that follows its sign, or else those of its quantity on the page."""
        declared = column.columns[0].unit
        after = self.signs[self.sign_of[column] + 1 :][:1] if column in self.sign_of else []
        if is_length(declared) and column.kind != "tolerance":
            own = [s.term for s in after if len(s.term.text) > 1 and is_length(s.term.text)]
            is_micro = factor(declared, "μm") == 1
            own = [term for term in own if is_micro or factor(term.text, "μm") != 1]
            return next((f"({t.text})" if t.is_bracketed else t.text for t in own), "")
        if column in self.unit_of:
            return self.signs[self.unit_of[column]].term.text
        units = [self.signs[at] for at in self.units if is_unit_of(self.signs[at].term, column)]
        sizes = {factor(s.term.text, declared): s.term.text for s in units if s.page == page}
        following = [s.term.text for s in after if s in units]
        return " or ".join(following if len(sizes) > 1 and following else sizes.values())


def _is_between_sizes(at: int, signs: list[Sign], naming: Naming) -> bool:
    """The N of "K N E" is a symbol, and no newton."""
    beside = [naming[n].columns[0].unit for n in (at - 1, at + 1) if n in naming]
    return signs[at].term.is_symbol and len(beside) == 2 and all(map(is_length, beside))


def _is_title(sign: Sign, page: int) -> bool:
    return sign.page == page and sign.term.is_word and not is_in(sign.term, "tolerance")


def _is_telling_unit(sign: Sign, page: int) -> bool:
    term = sign.term
    is_plain = sign.page == page and term.is_unit and not term.is_bracketed
    return is_plain and factor(term.text, "mm") != 1


def _has_unit(column: PrintedColumn, units: list[Sign]) -> bool:
    return any(is_unit_of(sign.term, column) for sign in units)


def _with_their_tolerances(here: set[PrintedColumn], layout: Layout) -> Layout:
    """A tolerance is on the page of its size."""
    for size in (column for column in layout if column in here and column.kind != "tolerance"):
        own = tolerances_after(size, layout)
        here |= {*own} if any(each.nominal == size.field for each in own) else set()
    return tuple(column for column in layout if column in here)


def _with_tolerances(order: Layout, declared: Layout, named: set[PrintedColumn]) -> Layout:
    """A tolerance that the heading does not name moves with its size."""
    result = [c for c in order if c.kind != "tolerance" or c in named]
    for before, column in pairwise(declared):
        if column not in result:
            result.insert(result.index(before) + 1, column)
    return tuple(result)
