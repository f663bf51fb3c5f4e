"""Lays out one page of a proof. The maker's page is parted above each table, for the names."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from reportlab.lib.utils import simpleSplit
from reportlab.pdfgen.canvas import Canvas

from lmstroke.proof import ink
from lmstroke.proof.ink import SIZE, Rect
from lmstroke.proof.marks import Marked, Name
from lmstroke.read.document import Area
from lmstroke.read.pdf.geometry import Box

_MARGIN, _LINE = 14, 1.9 * SIZE  # points
_NARROWEST = 300  # points, for the legend beside a small page


@dataclass
class Sheet:
    paper: Box  # of the maker's page, turned as its tables are
    tables: list[Marked]
    caption: str

    @cached_property
    def gaps(self) -> dict[float, float]:
        """By the height on the maker's page, how much room is made there."""
        gaps: dict[float, float] = {}
        for table in self.tables:
            lengths = (SIZE if _fits(name) else ink.width_of(name.text) for name in table.names)
            needed = 0 if table.is_turned else max(lengths)
            gaps[self._cut(table)] = max(gaps.get(self._cut(table), 0), needed + 2.5 * SIZE)
        return dict(sorted(gaps.items()))

    def _cut(self, table: Marked) -> float:
        """Tables side by side share one, unless one starts far below the other."""
        tops = (t.area.top for t in self.tables if 0 <= table.area.top - t.area.top < 3 * _LINE)
        return max(min(tops) - 1, self.paper.top + 0.1)

    @cached_property
    def width(self) -> float:
        beside = (name.text for t in self.tables if t.is_turned for name in t.names)
        room = max((ink.width_of(text) + SIZE for text in beside), default=0)
        return max(self.paper.width + room, _NARROWEST)

    @cached_property
    def _head(self) -> tuple[list[str], list[list[str]]]:
        room = self.width - 2 * _MARGIN
        return simpleSplit(self.caption, ink.BOLD, SIZE, room), ink.legend_rows(room)

    @cached_property
    def height(self) -> float:
        head = _MARGIN + _LINE * sum(len(lines) for lines in self._head)
        return head + self.paper.height + sum(self.gaps.values())

    def _y(self, top: float) -> float:
        return self.paper.bottom - top + sum(gap for cut, gap in self.gaps.items() if cut > top)

    def _rect(self, area: Area) -> Rect:
        foot = self._y(area.bottom)
        return Rect(area.x0 - self.paper.x0, foot, area.x1 - area.x0, self._y(area.top) - foot)

    def bands(self) -> Iterator[tuple[Box, float]]:
        """Each part of the maker's page, and the height at which its foot goes."""
        for top, bottom in pairwise((self.paper.top, *self.gaps, self.paper.bottom)):
            yield self.paper._replace(top=top, bottom=bottom), self._y(top) - (bottom - top)

    def draw(self, canvas: Canvas) -> None:
        canvas.setPageSize((self.width, self.height))
        caption, legend = self._head
        canvas.setFont(ink.BOLD, SIZE)
        for number, line in enumerate(caption):
            canvas.drawString(_MARGIN, self.height - _MARGIN - number * _LINE, line)
        for number, row in enumerate(legend, len(caption)):
            ink.draw_legend_row(canvas, row, _MARGIN, self.height - _MARGIN - number * _LINE)
        for table in self.tables:
            for area, mark in table.cells.items():
                ink.draw_mark(canvas, mark, self._rect(area))
            self._draw_names(canvas, table)
        canvas.showPage()

    def _draw_names(self, canvas: Canvas, table: Marked) -> None:
        foot, whole = self._y(self._cut(table)), self._rect(table.area)
        top = foot + self.gaps[self._cut(table)] - 1.2 * SIZE
        canvas.setFont(ink.BOLD, SIZE)
        canvas.drawString(whole.x, top, f"Table {table.title}")
        for name in table.names:
            rect, width = self._rect(name.area), ink.width_of(name.text)
            middle = rect.x + rect.width / 2
            if table.is_turned:
                ink.draw_name(
                    canvas, name.text, whole.x + whole.width + 3, rect.y + rect.height / 2
                )
            elif _fits(name):
                ink.draw_name(canvas, name.text, middle - width / 2, foot + 0.8 * SIZE)
            else:
                ink.draw_name(canvas, name.text, middle, foot + 2, 90)


def _fits(name: Name) -> bool:
    """Across its column. A name is kept whole, so that it can be searched for."""
    return ink.width_of(name.text) + 2 < name.area.x1 - name.area.x0
