"""Everything that one document says, read once and by itself."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from pathlib import Path

from lmstroke.declare.chapter import FIGURES, Chapter
from lmstroke.declare.patterns import Pattern
from lmstroke.errors import InputError
from lmstroke.extract import damage, unread, values
from lmstroke.extract.cells.numbers import MIXED, decimal_mark
from lmstroke.extract.columns.names import Voice
from lmstroke.extract.grids.find import find_grids
from lmstroke.extract.grids.grid import Grid
from lmstroke.extract.prose.formulas import Formulas, read_formulas
from lmstroke.extract.prose.statements import read_statements
from lmstroke.extract.prose.text import Prose
from lmstroke.extract.readings import Fault, Listing, Testimony
from lmstroke.extract.rows.pages import Spread, read_pages
from lmstroke.extract.rows.row import Page
from lmstroke.extract.tables import Tables
from lmstroke.extract.values import RowReadings
from lmstroke.extract.verdicts import verdicts
from lmstroke.locales import text
from lmstroke.read import read_document
from lmstroke.read.document import Document
from lmstroke.read.scope import Scope

Located = Mapping[Spread, tuple[list[Page], list[RowReadings]]]
_UNKNOWN = Voice()
_LETTER = re.compile("[A-Za-z]")
_WITH_POINT = ("en", "ja", "zh", "ko")  # languages in which a comma never marks decimals


class _AnyOf:
    def __init__(self, patterns: Iterable[Pattern | None], is_word: bool = False) -> None:
        self.patterns, self.is_word = list(filter(None, patterns)), is_word

    def search(self, page: str) -> bool:
        # Tested here, since a pattern that looks behind is many times slower.
        starts = (match.start() for pattern in self.patterns for match in pattern.matches(page))
        return any(not (self.is_word and _LETTER.match(page[at - 1 : at])) for at in starts)


@cache
def scope_of(chapter: Chapter) -> Scope:
    """In a long document, the pages that mention the chapter or a model, and those after them."""
    models = (table.models.as_word() for table in chapter.products if table.models)
    return Scope(_AnyOf([chapter.mentions]), _AnyOf(models, is_word=True))


def open_source(
    path: Path,
    chapter: Chapter,
    encoding: str | None = None,
    voice: Voice = _UNKNOWN,
    pages: Collection[int] | None = None,
    is_list: bool = False,
) -> "Source":
    document = read_document(path, encoding=encoding, pages=pages, scope=scope_of(chapter))
    return Source(document, chapter, voice, is_list)


class Source:
    """With `is_list`, a table may have any few of our columns, as a part list does."""

    def __init__(
        self, document: Document, chapter: Chapter, voice: Voice = _UNKNOWN, is_list: bool = False
    ) -> None:
        self.document, self.chapter, self.is_list = document, chapter, is_list
        self.cleaned = document.cleaned()
        mark = decimal_mark(line.text for line in self.cleaned.lines)
        mark = mark or "." * (voice.language in _WITH_POINT)
        self._tables = Tables(find_grids(self.cleaned, chapter), chapter, voice, mark, is_list)
        self.others = verdicts(self._tables.spreads, is_list, chapter)
        self.pages = {spread: read_pages(spread, chapter) for spread in self._tables.spreads}
        ours = {s: pages for s, pages in self.pages.items() if s not in self.others}
        self._leanings = {spread: values.leaning_of(pages) for spread, pages in ours.items()}
        self.readings = {spread: self.read(spread, pages) for spread, pages in ours.items()}
        self.prose = Prose(self.cleaned)
        self.stated = self._stated("." if mark in ("", MIXED) else mark)
        self.formulas: Formulas = read_formulas(document, self.prose, chapter.formulas)

    def _stated(self, mark: str) -> Testimony:
        stated = Testimony(list(read_statements(self.prose, self.chapter, mark)))
        if read_more := self.chapter.extensions.read:
            stated.extend(read_more(self.prose, mark))
        stated.readings = list(dict.fromkeys(stated.readings))
        stated.faults += damage.loss_faults(self.chapter, stated.readings)
        stated.faults += damage.repair_faults(self.chapter, stated.readings)
        return stated

    @property
    def tables_named(self) -> set[str]:
        return {table for grid in self._tables.grids for table in self._tables.tables_of(grid)}

    def read(self, spread: Spread, pages: list[Page], is_bold: bool = False) -> list[RowReadings]:
        """A spread shows where the text of its merged cells was left, or else the document does."""
        leaning = values.leaning_of(pages) if is_bold else self._leanings[spread]
        if abs(leaning) <= 1:  # One column may mislead, by a lost text.
            leaning += sum(own for other, own in self._leanings.items() if other is not spread)
        is_drawn = self.document.format == "pdf"
        covers = (values.covers_of(page, leaning, is_drawn, is_bold) for page in pages)
        return [values.read_page(*each, self.chapter) for each in zip(pages, covers, strict=True)]

    @property
    def grids(self) -> list[Grid]:
        return self._tables.grids

    def ours(self, located: Located | None = None) -> Located:
        """`located` takes the place of what some tables gave by themselves."""
        tables = {s: (self.pages[s], own) for s, own in self.readings.items()} | dict(located or {})
        return {spread: tables[spread] for spread in self.pages if spread in tables}

    def testimony(self, located: Located | None = None) -> Testimony:
        tables, testimony = self.ours(located), Testimony()
        for spread, (pages, readings) in tables.items():
            testimony.extend(self._of_table(spread, pages, readings))
        self._add_unread(testimony, {spread: pages for spread, (pages, _) in tables.items()})
        # Other chapters state their own figures in the same words.
        if testimony.readings or scope_of(self.chapter).mention.search(self.prose.text):
            testimony.extend(self.stated)
        for words, place in self.document.unread:
            message = text("damage.unread", what=words)
            testimony.faults.append(Fault("unread_table", place, message, (), words))
        testimony.faults = damage.one_a_line(testimony.faults)
        if scanned := self.document.ocr_pages:
            testimony.readings = [
                r._replace(is_ocr=r.place.page in scanned) for r in testimony.readings
            ]
        return testimony

    def _of_table(
        self, spread: Spread, pages: list[Page], readings: list[RowReadings]
    ) -> Testimony:
        testimony = unread.rows(self.chapter, pages, spread.leader)
        is_partial = len(pages) == 1 and len(pages[0].columns) < len(spread.layout)
        skips_blanks = self.is_list and (self.document.format == "sheet" or is_partial)
        for page, own in zip(pages, readings, strict=True):
            if skips_blanks:
                own = {
                    row: [r for r in each if not r.is_lost or r.text or r.doubt or row.is_by_order]
                    for row, each in own.items()
                }
            testimony.readings += (reading for each in own.values() for reading in each)
            testimony.faults += damage.page_faults(self.chapter, page, own)
        for table in dict.fromkeys(column.table for column in spread.layout):
            fields = tuple(c.nominal or c.field for c in spread.layout if c.table == table)
            rows = (row for page in pages for row in page.rows if row)
            places = {m.model.key: m.name.place for row in rows for m in row.of(table) if m.model}
            if places:
                testimony.listings.append(Listing(table, tuple(dict.fromkeys(fields)), places))
        return testimony

    def _add_unread(self, testimony: Testimony, tables: dict[Spread, list[Page]]) -> None:
        read = {reading.cell for reading in testimony.readings}
        spreading = {s.layout for s, pages in tables.items() if pages[1:] and pages[1].columns}
        used: dict[Grid, list[Page]] = defaultdict(list)
        for spread, pages in tables.items():
            if pages := [page for page in pages if page.columns or page.half.named]:
                has_right = spread.layout in spreading
                faults = unread.columns(self.chapter, spread, pages, read, has_right, self.is_list)
                testimony.faults += faults
            for page in pages:
                used[page.half.grid].append(page)
        for pages in used.values():
            testimony.notes += unread.foreign_columns(pages)
        for spread, cause in self.others.items():
            if (left := self.pages[spread][0]).half.grid not in used:
                used[left.half.grid] = []
                testimony.extend(unread.other_table(self.chapter, left, cause, self.is_list))
        for grid in self._tables.orphans({grid for grid in used if used[grid]}):
            testimony.faults.append(Fault("unread_table", grid.place, text("damage.no_left_page")))

    def grids_read(self, testimony: Testimony) -> list[Grid]:
        lines = {reading.place for reading in testimony.readings if reading.place.line}
        halves = ((half, spread in self.others) for spread in self.pages for half in spread.halves)
        return list(
            dict.fromkeys(
                half.grid
                for half, is_other in halves
                if (half.named and not is_other) or any(c.place in lines for c in half.grid.cells)
            )
        )

    def refuse_if_foreign(self, testimony: Testimony) -> None:
        if all(reading.cell.table == FIGURES for reading in testimony.readings):
            causes = [f"{fault.place}: {fault.message.en}" for fault in testimony.faults[:2]]
            causes += (*self.document.notes, *testimony.notes[:2])
            causes += [] if self.tables_named else ["no row has one of its model numbers"]
            title = self.chapter.title.en
            said = "; ".join((f"holds none of the {title} tables", *causes))
            raise InputError(f"{self.document.name}: {said}")
