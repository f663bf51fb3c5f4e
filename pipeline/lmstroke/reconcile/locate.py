"""Lets the values that other editions gave by themselves show where an edition's leftovers belong.

They choose only among the placements that the edition's own page allows. What is found so is
`located_by` others: it may confirm or dispute a value, and never stands alone.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from lmstroke.declare.models import Model
from lmstroke.declare.tables import CellId, Layout, PrintedColumn, sizes
from lmstroke.extract.cells.parse import Style, parse
from lmstroke.extract.cells.split import contents, side_by_side
from lmstroke.extract.columns.layouts import layouts_of
from lmstroke.extract.columns.names import Voice, glossary_of
from lmstroke.extract.columns.printed import Tie
from lmstroke.extract.columns.tie import Half
from lmstroke.extract.columns.tolerances import tie_tolerances
from lmstroke.extract.edition import Located, Source
from lmstroke.extract.readings import Testimony, Value
from lmstroke.extract.rows.flow import MOST_WITH_DAMAGE, Fit, Flow, by_heading
from lmstroke.extract.rows.pages import Spread, read_pages
from lmstroke.extract.rows.row import Member, Page, PrintedRow, by_declaration
from lmstroke.extract.values import RowReadings
from lmstroke.reconcile.texts import same_text

_ROWS_TO_TIE = 200  # spread evenly, so many show what a column of a long table holds


class Known(NamedTuple):
    """What other editions read by themselves."""

    values: Callable[[CellId], set[Value]]
    cells: Iterable[CellId]

    @classmethod
    def of(cls, values: Mapping[CellId, set[Value]]) -> "Known":
        return cls(lambda cell: values.get(cell, set()), values)


def testimonies_of(sources: Sequence[Source]) -> list[Testimony]:
    return [s.testimony(own) for s, own in zip(sources, located_in(sources), strict=True)]


def located_in(sources: Sequence[Source]) -> list[Located]:
    if len(sources) == 1 or all(_is_whole(s, source) for source in sources for s in source.pages):
        return [{} for _ in sources]
    said: dict[CellId, list[tuple[Source, Value]]] = defaultdict(list)
    for source in sources:
        rows = (
            own for pages in source.readings.values() for page in pages for own in page.values()
        )
        for reading in (r for own in rows for r in own if not r.is_lost):
            said[reading.cell].append((source, reading.value))

    def values(source: Source, cell: CellId) -> set[Value]:
        return {value for other, value in said.get(cell, ()) if other is not source}

    return [located_tables(s, Known(partial(values, s), said)) for s in sources]


def located_tables(source: Source, known: Known) -> Located:
    """The tables of a source in which the known values place something that was left over."""
    found, read = {}, {(s.halves[0].grid, s.leader) for s in source.readings}
    for spread in source.pages:
        is_another = spread in source.others and (spread.halves[0].grid, spread.leader) in read
        is_open = not (is_another or source.others.get(spread) == "rival_table")
        is_open = is_open and not _is_whole(spread, source)
        if is_open and (helped := _Helper(source, spread, known).table()):
            found[spread] = helped
    return found


def _is_whole(spread: Spread, source: Source) -> bool:
    pages = source.pages[spread]
    here = {column for page in pages for column in page.columns}
    has_more = any(page.half.foreign or page.half.remains.unsupported for page in pages)
    is_complete = here >= {*sizes(spread.layout)} or not has_more
    return spread not in source.others and is_complete and all(page.is_whole for page in pages)


def _runs_of(layout: Layout, is_left: bool) -> list[Layout]:
    """A page with no heading may hold any stretch of the declared order. A left page starts it."""
    starts = [layout.index(column) for column in sizes(layout)] + [len(layout)]
    return [layout[a:b] for a in ([0] if is_left else starts) for b in starts if a < b]


class _Helper:
    def __init__(self, source: Source, spread: Spread, known: Known) -> None:
        self.source, self.spread, self.known, self.chapter = source, spread, known, source.chapter
        self.is_ours = spread not in source.others

    def table(self) -> tuple[list[Page], list[RowReadings]] | None:
        pages = self._pages(self.spread)
        if halves := self._with_more_columns(pages):
            pages = self._pages(replace(self.spread, halves=halves))
        readings = self.source.read(self.spread, pages, is_bold=True)
        alone = self.source.pages[self.spread]
        own = self.source.readings.get(self.spread) or [{} for _ in pages]
        results = [self._merged(*each) for each in zip(alone, own, pages, readings, strict=True)]
        # A table of other matters may have two or three of our sizes too.
        said = [r for _, page in results for each in page.values() for r in each]
        confirmed = sum(bool(self._agrees(r.cell, r.value)) for r in said if not r.is_lost)
        cells = len(pages[0].rows) * len(sizes(self.spread.layout))
        if not self.is_ours and 3 * confirmed <= cells:
            return None
        return [page for page, _ in results], [each for _, each in results]

    def _pages(self, spread: Spread) -> list[Page]:
        return read_pages(spread, self.chapter, self._judge, self._choose, self._join)

    def _agrees(self, cell: CellId, value: Value) -> bool | None:
        """None if no other edition gives the cell."""
        if not (values := self.known.values(cell)):
            return None
        return value in values or any(same_text(value, other) for other in values)

    def _judge(self, column: PrintedColumn, model: Model | None, values: tuple[Value, ...]) -> int:
        """Each value that confirms nothing counts against a placement."""
        cell = CellId(column.table, model.key if model else "", column.field)
        is_confirmed = bool(values) and self._agrees(cell, values[0])
        return (not is_confirmed) + by_declaration(column, model, values)

    def _choose(self, flow: Flow) -> list[Fit]:
        """The layouts that the heading allows or, where it is lost, any stretch of the declared."""
        fits: list[Fit] = []
        # A whole row may be lost or doubled.
        most = len(flow.rows) + 2 * len(self.spread.layout)
        for layouts in self._candidates(flow):
            own = list(dict.fromkeys(layouts))[: min(flow.most_layouts, MOST_WITH_DAMAGE)]
            fits += (fit for layout in own for fit in flow.fits([layout], most))
            if any(2 * fit.against < len(flow.rows) * len(sizes(fit.layout)) for fit in fits):
                break
        best = min(((fit.against, fit.cost) for fit in fits), default=None)
        return [fit for fit in fits if (fit.against, fit.cost) == best]

    def _candidates(self, flow: Flow) -> Iterator[list[Layout]]:
        """The likelier first, since the others need trying only if most values confirm nothing."""
        orders = flow.knowledge.page.half.remains.orders
        alone = replace(flow, knowledge=flow.knowledge._replace(judge=by_declaration))
        fitting = [fit.layout for fit in by_heading(alone)]
        runs = _runs_of(self.spread.layout, is_left=bool(flow.cut))
        named = flow.knowledge.page.half.named
        bounds = {run: flow.least_damage(run) for run in runs}
        runs = [run for run in runs if bounds[run] <= min(bounds.values()) + len(flow.rows) / 2]
        yield fitting + [run for run in runs if named and named <= {*run}]
        # Where many columns are named, the page is not just any stretch of the declared order.
        headed = layouts_of(orders, orders[0].width) if orders else None
        yield (runs if 2 * len(named) <= min(map(len, runs)) else []) + (headed or [])

    def _matches(
        self, row: PrintedRow, owner: PrintedRow, col: int, column: PrintedColumn, style: Style
    ) -> bool | None:
        """Does a row have, in a printed column, what is known of the owner's models?"""
        models = [member.model for member in owner.of(column.table) if member.model]
        cells = [CellId(column.table, model.key, column.field) for model in models]
        texts = [cell.text for line in row.lines for cell in line if cell.col == col]
        if not texts or not any(map(self.known.values, cells)):
            return None
        parts = {
            part
            for each in texts
            for line in contents(each).lines
            for part in (line, *side_by_side(line))
        }
        values = [
            v
            for part in {*texts, *parts}
            for v in parse(part, column, style, self.chapter).values[:1]
        ]
        return any(self._agrees(cell, value) for cell in cells for value in values)

    def _join(
        self, left: list[PrintedRow], right: list[PrintedRow], page: Page
    ) -> list[PrintedRow | None]:
        """Each left row takes the right one that matches it best, and in most of its columns."""
        ties = page.half.columns.ties if page.half.columns else {}
        own = [(tie.cols[0], c, page.style(c)) for c, tie in ties.items() if c.kind != "tolerance"]
        reach = abs(len(left) - len(right)) + 1
        pairs: list[PrintedRow | None] = []
        for at, row in enumerate(left):
            near = [
                each for each in right[max(at - reach, 0) : at + reach + 1] if each not in pairs
            ]
            scores = {each: [self._matches(each, row, *tie) for tie in own] for each in near}
            best = max(near, key=lambda each: scores[each].count(True), default=None)
            found = scores[best] if best else []
            later = [
                [self._matches(best, other, *tie) for tie in own].count(True)
                for other in left[at + 1 : at + 1 + reach]
                if best
            ]
            is_match = found.count(True) > found.count(False) and found.count(True) >= max(
                later, default=0
            )
            pairs.append(best if is_match else None)
        if any(pairs):
            for above, each in zip([None, *right], right, strict=False):
                is_repeat = above and above.text == each.text
                if each not in pairs and (is_repeat or not self._is_of_lost_row(each, left, own)):
                    (page.repeats if is_repeat else page.unnamed).append(each)
        return pairs

    def _is_of_lost_row(
        self, row: PrintedRow, left: list[PrintedRow], ties: list[tuple[int, PrintedColumn, Style]]
    ) -> bool:
        """Is it that of a model which the left page has lost? That is reported there."""
        listed = {member.model.key for each in left for member in each.members if member.model}
        tables = {column.table for _, column, _ in ties}
        for table, key in {cell[:2] for cell in self.known.cells if cell.table in tables}:
            if key not in listed and (model := self.chapter.model(key, table)):
                owner = PrintedRow(row.place, [Member(row.lines[0][0], table, model)], [])
                found = [self._matches(row, owner, *tie) for tie in ties]
                if found.count(True) > found.count(False):
                    return True
        return False

    def _with_more_columns(self, pages: list[Page]) -> list[Half] | None:
        """Ties a column that no heading names to the declared one that it mostly matches."""
        here = {column for page in pages for column in page.columns}
        lacking = [column for column in sizes(self.spread.layout) if column not in here]
        halves = []
        for page in pages:
            half, columns = page.half, page.half.columns
            ties = dict(self._ties(page, lacking)) if columns else {}
            # One column of a table that is otherwise not ours may match by chance.
            if columns and ties and (half.named or 2 * len(ties) > len(columns.untied)):
                own = {c: tie for c, tie in columns.ties.items() if c.kind != "tolerance"} | ties
                columns = replace(
                    columns, ties=dict(sorted(own.items(), key=lambda pair: pair[1].cols))
                )
                glossary = glossary_of(self.spread.layout, self.chapter, Voice())
                tie_tolerances(half.grid, columns, self.spread.layout, glossary, is_headed=False)
                columns.ties |= page.half.columns.ties if page.half.columns else {}
                half = replace(half, columns=columns)
                lacking = [column for column in lacking if column not in ties]
            halves.append(half)
        return (
            halves
            if any(a is not b for a, b in zip(halves, self.spread.halves, strict=True))
            else None
        )

    def _ties(
        self, page: Page, lacking: list[PrintedColumn]
    ) -> Iterator[tuple[PrintedColumn, Tie]]:
        assert page.half.columns
        rows = [row for row in page.rows if row and not row.is_by_order] or [
            row for row in page.rows if row
        ]
        rows = rows[:: len(rows) // _ROWS_TO_TIE + 1]
        free, style = list(page.half.columns.untied), Style(page.mark)
        for column in lacking:
            scores = {
                col: Counter(self._matches(row, row, col, column, style) for row in rows)
                for col in free
            }
            best = max(free, key=lambda col: scores[col][True], default=None)
            if best is not None and scores[best][True] > max(
                scores[best][False], len(page.half.grid.heading) > 0
            ):
                free.remove(best)
                yield column, Tie((best,), "", "others")

    def _merged(
        self, alone: Page, own: RowReadings, helped: Page, readings: RowReadings
    ) -> tuple[Page, RowReadings]:
        """What the edition read by itself stays as it is. A row is taken if most of it matches."""
        certain = {r.cell: r for each in own.values() for r in each if not r.is_lost}
        rows, found, is_helped = list(alone.rows), dict(own), False
        for at, (before, row) in enumerate(zip(alone.rows, helped.rows, strict=True)):
            said = [
                certain.get(r.cell) or (r if r.is_lost else r._replace(located_by="others"))
                for r in (readings[row] if row else ())
            ]
            plain = (r for r in said if not r.is_lost and not r.span)
            votes = Counter(self._agrees(r.cell, r.value) for r in plain)
            is_match = votes[True] >= max(votes[False], 1 if self.is_ours else 2)
            is_as_before = all(r.located_by != "others" for r in said) and not alone.problem
            if row and (is_match or (before and self.is_ours and is_as_before)):
                cells, earlier = {r.cell for r in said}, found.pop(before, []) if before else []
                found[row] = said + [r for r in earlier if r.cell not in cells and not r.is_lost]
                rows[at], is_helped = row, True
        if not is_helped:
            return alone, own
        found = {row: found[row] for row in rows if row in found}
        return replace(helped, rows=rows, columns=helped.columns | alone.columns), found
