"""An OpenDocument workbook, through odfdo.

Its rows are walked here, since the library's own lists write out a million repeats of an empty one.
"""

from collections.abc import Collection, Iterator
from functools import partial
from itertools import product

import odfdo
from odfdo import Element

from lmstroke.locales import text
from lmstroke.read import limits
from lmstroke.read.document import UNREADABLE, Document
from lmstroke.read.office_package import Package
from lmstroke.read.runs import Content, Run, content, unknown
from lmstroke.read.sheets.ods_styles import Styles
from lmstroke.read.sheets.sheet import LAST_COLUMN, LAST_ROW, Sheet, Tab, read_sheets, styled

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


class _Reader:
    def __init__(self, name: str, styles: Styles) -> None:
        self.name, self.styles, self.count = name, styles, 0

    def is_hidden(self, table: Element) -> bool:
        form = self.styles.form("table", table.attributes.get("table:style-name", ""))
        return form.get("table:display") == "false"

    def sheet(self, table: Element) -> Sheet:
        sheet = Sheet()
        usual: dict[int, str | None] = {}  # the style of each column
        for numbers, column, is_hidden in _numbered(table, "column", LAST_COLUMN):
            usual |= dict.fromkeys(numbers, column.attributes.get("table:default-cell-style-name"))
            sheet.hidden_columns.update(numbers if is_hidden else ())
        for numbers, row, is_hidden in _numbered(table, "row", LAST_ROW):
            sheet.hidden_rows.update(numbers if is_hidden else ())
            col, style = 1, row.attributes.get("table:default-cell-style-name")
            for cell in row.children:
                own = cell.attributes
                end = col + max(int(own.get("table:number-columns-repeated", 1)), 1)
                columns = range(col, min(end, LAST_COLUMN + 1))
                if cell.children or "office:value-type" in own or "table:formula" in own:
                    self.count += len(numbers) * len(columns)
                    limits.refuse_cells(self.name, self.count)
                    for each in product(numbers, columns):
                        name = (
                            own.get("table:style-name") or style or usual.get(each[1]) or "Default"
                        )
                        self.add(sheet, each, cell, name)
                if "table:number-rows-spanned" in own or "table:number-columns-spanned" in own:
                    down, across = (
                        int(own.get(f"table:number-{k}-spanned", 1)) for k in ("rows", "columns")
                    )
                    first = numbers.start, col
                    sheet.merges += [(first, (first[0] + down - 1, col + across - 1))] * (
                        down * across > 1
                    )
                col = end
        return sheet

    def add(self, sheet: Sheet, address: tuple[int, int], cell: Element, style: str) -> None:
        children = [child for child in cell.children if child.tag not in _ASIDE]
        if any(child.tag.startswith("draw:") for child in children):
            sheet.covers.append(((address, address), text("unknown.covered")))
        children = [child for child in children if not child.tag.startswith("draw:")]
        if (own := self.cell(cell.attributes, children, style)).text:
            sheet.cells[address] = own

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
