"""An OpenDocument workbook, through odfdo.

Its rows are walked here, since the library's own lists write out a million repeats of an empty one.
"""

from collections.abc import Collection, Iterator
from functools import partial

import odfdo
from odfdo import Element

from lmstroke.locales import text
from lmstroke.read import limits
from lmstroke.read.document import UNREADABLE, Document
from lmstroke.read.office_package import Package
from lmstroke.read.runs import Content, Run, content, unknown
from lmstroke.read.sheets.ods_drawings import covered, sizes_of
from lmstroke.read.sheets.ods_styles import Styles
from lmstroke.read.sheets.sheet import (
    LAST_COLUMN,
    LAST_ROW,
    Address,
    Range,
    Sheet,
    Tab,
    read_sheets,
    styled,
)

_CELL_STYLE = "table:default-cell-style-name"
_ROW_HEIGHT, _COLUMN_WIDTH = 12.8, 64  # points, where no style gives them
_NUMBERS = ("float", "percentage", "currency")
_WORDS = ("string", "date", "time", "boolean", "void", "")
_ASIDE = ("office:annotation", "table:detective", "table:cell-range-source", "text:ruby-text")
_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}
_PARAGRAPHS = ("text:p", "text:h")
_WRAPPERS = ("text:span", "text:a", "text:ruby", "text:ruby-base")
_FIELDS = ("text:date", "text:time", "text:sheet-name", "text:title")


def read_ods(package: Package, pages: Collection[int] | None) -> Document:
    for part in ("content.xml", "styles.xml"):
        package.unpacked(part)  # to refuse one that is past the limits
    source = odfdo.Document(package.name)
    reader = _Reader(package.name, Styles(source))
    tabs = (
        Tab(
            table.attributes.get("table:name", ""),
            reader.is_hidden(table),
            partial(reader.sheet, table),
        )
        for table in source.body.children
        if table.tag == "table:table"
    )
    return read_sheets(package.name, tabs, pages)


def _numbered(parent: Element, kind: str, last: int) -> Iterator[tuple[range, Element, bool]]:
    """The rows or columns, through their groups: their numbers, and whether they are hidden."""

    def within(group: Element, is_hidden: bool) -> Iterator[tuple[Element, bool]]:
        for child in group.children:
            if child.tag == f"table:table-{kind}":
                yield (
                    child,
                    is_hidden or child.attributes.get("table:visibility", "visible") != "visible",
                )
            elif child.tag.endswith((f"-{kind}s", f"-{kind}-group")):
                yield from within(
                    child, is_hidden or child.attributes.get("table:display") == "false"
                )

    number = 1
    for line, is_hidden in within(parent, False):
        end = number + max(int(line.attributes.get(f"table:number-{kind}s-repeated", 1)), 1)
        yield range(number, min(end, last + 1)), line, is_hidden
        number = end


def _cells(row: Element) -> Iterator[tuple[range, Element, dict[str, str]]]:
    """Each with the columns that it is repeated in, and its attributes."""
    col = 1
    for cell in row.children:
        own = cell.attributes
        end = col + max(int(own.get("table:number-columns-repeated", 1)), 1)
        yield range(col, min(end, LAST_COLUMN + 1)), cell, own
        col = end


def _merge(first: Address, own: dict[str, str]) -> list[Range]:
    down, across = (int(own.get(f"table:number-{each}-spanned", 1)) for each in ("rows", "columns"))
    return [(first, (first[0] + down - 1, first[1] + across - 1))] if down * across > 1 else []


class _Reader:
    def __init__(self, name: str, styles: Styles) -> None:
        self.name, self.styles, self.count = name, styles, 0

    def is_hidden(self, table: Element) -> bool:
        form = self.styles.form("table", table.attributes.get("table:style-name", ""))
        return form.get("table:display") == "false"

    def sheet(self, table: Element) -> Sheet:
        sheet = Sheet()
        usual: dict[int, str] = {}  # the style of each column's cells
        widths, heights = {}, {}
        shapes = [((1, 1), each) for each in table.get_elements("table:shapes/*")]
        for numbers, column, is_hidden in _numbered(table, "column", LAST_COLUMN):
            usual |= dict.fromkeys(numbers, column.attributes.get(_CELL_STYLE, "Default"))
            widths[numbers.start] = self.size(column, "column", "width")
            sheet.hidden_columns.update(numbers if is_hidden else ())
        for numbers, row, is_hidden in _numbered(table, "row", LAST_ROW):
            heights[numbers.start] = self.size(row, "row", "height")
            sheet.hidden_rows.update(numbers if is_hidden else ())
            for columns, cell, own in _cells(row):
                first = numbers.start, columns.start
                sheet.merges += _merge(first, own)
                children = [each for each in cell.children if each.tag not in _ASIDE]
                shapes += ((first, each) for each in children if each.tag.startswith("draw:"))
                children = [each for each in children if not each.tag.startswith("draw:")]
                if children or "office:value-type" in own or "table:formula" in own:
                    self.count += len(numbers) * len(columns)
                    limits.refuse_cells(self.name, self.count)
                    style = own.get("table:style-name") or row.attributes.get(_CELL_STYLE)
                    for col in columns:
                        if (shown := self.cell(own, children, style or usual.get(col, ""))).text:
                            sheet.cells |= {(number, col): shown for number in numbers}
        sizes = sizes_of(heights, _ROW_HEIGHT), sizes_of(widths, _COLUMN_WIDTH)
        for anchor, shape in shapes:
            sheet.covers += (
                (own, text("unknown.covered")) for own in covered(shape, anchor, *sizes)
            )
        return sheet

    def size(self, line: Element, kind: str, name: str) -> str:
        form = self.styles.form(f"table-{kind}", line.attributes.get("table:style-name", ""))
        return form.get(f"style:{kind}-{name}", "")

    def cell(self, own: dict[str, str], children: list[Element], name: str) -> Content:
        kind, style = own.get("office:value-type", ""), self.styles.of_cell(name)
        form = self.styles.form("table-cell", name)
        words = content(run for child in children for run in self.runs(child, form, style.font))
        if own.get("calcext:value-type") == "error":
            return Content(words.text or UNREADABLE, text("unknown.error", name=words.text))
        if "table:formula" in own and not children and float(own.get("office:value", 0)) == 0:
            return Content(UNREADABLE, text("unknown.uncalculated"))
        if kind in _NUMBERS:
            scale = "0%" if kind == "percentage" else ""
            return styled(float(own["office:value"]), style._replace(code=style.code or scale))
        if kind not in _WORDS:
            return Content(words.text or UNREADABLE, text("unknown.property", name=kind))
        if kind in ("date", "time"):
            return words._replace(text=own.get(f"office:{kind}-value", words.text))
        # Its paragraphs already have the text of its format.
        stored = style.font._replace(text=own.get("office:string-value", ""))
        return words if children else styled(content([stored]), style)

    def runs(self, element: Element, form: dict[str, str], font: Run) -> Iterator[Run]:
        if element.tag in _SPACES:
            yield Run(_SPACES[element.tag])
        elif element.tag in (*_PARAGRAPHS, *_WRAPPERS, *_FIELDS):
            if name := element.attributes.get("text:style-name"):
                family = "paragraph" if element.tag in _PARAGRAPHS else "text"
                form = form | self.styles.form(family, name)
                own = self.styles.font(form)
                font = own._replace(cause=own.cause or font.cause)
            yield font._replace(text=element.text or "")
            for child in element.children:
                yield from self.runs(child, form, font)
                yield font._replace(text=child.tail or "")
            yield Run("\n" * (element.tag in _PARAGRAPHS))
        elif element.tag not in _ASIDE:
            yield unknown(text("unknown.element", name=element.tag))
