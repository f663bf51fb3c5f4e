"""An HTML table as a grid, with its merged cells."""

import re
from collections.abc import Callable, Iterator
from itertools import accumulate
from xml.etree.ElementTree import Element

from lmstroke.locales import text
from lmstroke.read.document import UNREADABLE, Document, Line, Place
from lmstroke.read.html.looks import Look
from lmstroke.read.html.tree import is_text
from lmstroke.read.layout import Cells, Slot, add_grid, as_one_cell, is_frame, without_slivers
from lmstroke.read.limits import refuse_cells
from lmstroke.read.runs import Content, Run, content, unknown
from lmstroke.read.tags import unescaped

_MAX_SPAN = 1000
_NUMBER = re.compile(r"\d[.,]\d|^[-+−±]?\d+$")


class Tables:
    def __init__(self, name: str, looks: dict[Element, Look]) -> None:
        self.name, self.looks, self.area = name, looks, 0
        self.cells: dict[Element, Cells] = {}  # of each table, which may be asked for twice

    def add(self, document: Document, table: Element, place: Callable[[Element], Place]) -> None:
        cells, rows = self.cells_of(table), self.rows(table)
        document.lines.extend(Line(s, place(table)) for s in self.outside_cells(table).splitlines())
        inner = [
            own
            for own in self.nearest(table, ("table",))
            if as_one_cell(self.cells_of(own)) is None
        ]
        if inner and is_frame(cells):
            lines = (line for each in cells.values() for line in each.text.split("\n"))
            document.lines.extend(Line(s, place(table)) for s in lines if s.strip(UNREADABLE))
            cells = {}
        # Converters misjudge spans in HTML as they do elsewhere, but blanks say nothing of them.
        has_spans = any(slot.row_span > 1 and _NUMBER.search(c.text) for slot, c in cells.items())
        add_grid(document, cells, [place(row) for row, _ in rows], has_spans)
        for own in inner:
            self.add(document, own, place)

    def nearest(self, parent: Element, tags: tuple[str, ...]) -> Iterator[Element]:
        """Those that show, and are not within one another or within a further table."""
        for child in parent:
            if not is_text(child) and not self.looks[child].is_gone:
                if child.tag in tags:
                    yield child
                elif child.tag != "table":
                    yield from self.nearest(child, tags)

    def rows(self, table: Element) -> list[tuple[Element, list[Element]]]:
        """Cells that stand in no row make one."""
        rows: list[tuple[Element, list[Element]]] = []
        for each in self.nearest(table, ("tr", "td", "th")):
            if each.tag == "tr":
                rows.append((each, list(self.nearest(each, ("td", "th")))))
            elif rows and rows[-1][0].tag != "tr":
                rows[-1][1].append(each)
            else:
                rows.append((each, [each]))
        return rows

    def outside_cells(self, parent: Element) -> str:
        """The caption, and any text that a browser would move out above the table."""
        pieces = []
        for child in parent:
            if is_text(child):
                pieces.append(
                    ""
                    if self.looks[parent].hides_text
                    else " ".join(unescaped(child.text or "").split())
                )
            elif child.tag == "caption":
                pieces.append(content(self.runs(child)).text)
            elif child.tag not in ("td", "th"):
                pieces.append(self.outside_cells(child))
        return "\n".join(filter(None, pieces))

    def cells_of(self, table: Element) -> Cells:
        if table in self.cells:
            return self.cells[table]
        rows, cells = self.rows(table), {}
        free_from: dict[int, int] = {}  # by column, the row below its last cell
        # Where cells give their widths, a browser goes by those.
        has_widths = any(all(map(_width, own)) for _, own in rows[:1])
        edges = _edges([] if has_widths else list(self.nearest(table, ("col",))))
        for row, (_, own) in enumerate(rows):
            col = 0
            for cell in own:
                while free_from.get(col, 0) > row:
                    col, self.area = col + 1, self.area + 1
                down, across = _span(cell.get("rowspan"), _MAX_SPAN), _span(cell.get("colspan"))
                self.area += across
                refuse_cells(self.name, self.area)
                free_from |= dict.fromkeys(range(col, col + across), row + down)
                cells[Slot(row, col, min(down, len(rows) - row), across)] = self.content(cell)
                if col in edges and (width := _width(cell)):
                    edges.setdefault(col + across, edges[col] + width)
                col += across
        self.cells[table] = without_slivers(cells, edges)
        return self.cells[table]

    def content(self, cell: Element) -> Content:
        own = content(self.runs(cell))
        return own._replace(text=re.sub(r"[^\S\n]+", " ", own.text))

    def runs(self, element: Element) -> list[Run]:
        look = self.looks[element]
        if look.is_gone:
            return []
        if element.tag == "table":
            own = as_one_cell(self.cells_of(element))
            inner = Run(own.text, cause=own.cause) if own else unknown(text("unknown.table"))
            return [Run(" " if look.display == "inline-table" else "\n"), inner, Run("\n")]
        runs = list(look.before)
        for child in element:
            if not is_text(child):
                runs += self.runs(child)
            elif not look.hides_text:
                words = unescaped(child.text or "")
                runs.append(look.of_text(words if look.keeps_lines else words.replace("\n", " ")))
        runs += look.after
        if look.run.cause and not (look.is_invisible or any(run.text.strip() for run in runs)):
            runs.append(unknown(look.run.cause))
        if not look.display.startswith(("inline", "contents")):
            return [Run("\n"), *runs, Run("\n")]
        # A box of several lines stands beside a number, and does not go on with its digits.
        is_stack = look.display != "inline" and any("\n" in run.text for run in runs)
        return [Run(" "), *runs, Run(" ")] if is_stack else runs


def _edges(columns: list[Element]) -> dict[int, float]:
    widths = [_width(col) for col in columns[:_MAX_SPAN] for _ in range(_span(col.get("span")))]
    return dict(enumerate(accumulate(widths if all(widths) else (), initial=0.0)))


def _width(element: Element) -> float:
    """In pixels; 0 if it is not given so."""
    width = element.get("width", "").removesuffix("px")
    return int(width) if width.isdecimal() and len(width) < 6 else 0


def _span(value: str | None, if_zero: int = 1) -> int:
    digits = re.fullmatch(r"\s*([0-9]{1,12})\s*", value or "")
    return min(int(digits[1]) or if_zero, _MAX_SPAN) if digits else 1
