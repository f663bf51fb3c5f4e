"""A .docx file as it shows with its changes accepted. Its paragraphs and rows count as lines."""

from collections.abc import Iterator
from itertools import accumulate
from xml.etree.ElementTree import Element

from lmstroke.locales import text
from lmstroke.read import limits
from lmstroke.read.document import UNREADABLE, Document, Line, Place
from lmstroke.read.layout import Cells, Slot, add_grid, as_one_cell, is_frame, without_slivers
from lmstroke.read.office_package import Package, attribute, formatting
from lmstroke.read.runs import Content, Run, content, unknown
from lmstroke.read.word.elements import children, nearest
from lmstroke.read.word.paragraphs import Paragraphs
from lmstroke.read.word.styles import Setting, Styles, fill_of, points

_WIDEST = 1000  # columns; Word itself allows 63
_TWIP = 0.05  # points


def read_word(package: Package, name: str, root: Element) -> Document:
    styles = Styles(package.beside(name, "styles"), package.beside(name, "fontTable"))
    reader = _Reader(Document(package.name, "text", [], []), styles)
    reader.add_blocks(root)
    return reader.document


class _Reader:
    def __init__(self, document: Document, styles: Styles) -> None:
        self.document, self.styles, self.line = document, styles, 0
        self.paragraphs = Paragraphs(document.name, styles)
        self.cells: dict[Element, Cells] = {}  # of each table, which may be asked for twice
        self.later: list[Element] = []  # text boxes and tables that stand within something else

    def next_place(self) -> Place:
        self.line += 1
        limits.refuse_cells(self.document.name, self.line)
        return Place(line=self.line)

    def add_blocks(self, parent: Element) -> None:
        for block in children(parent):
            if block.tag == "tbl":
                self.add_table(block)
            elif block.tag == "p":
                self.add_paragraph(block)
            else:
                self.report(
                    "an embedded file; save it in Word"
                    if block.tag == "altChunk"
                    else f"the element {block.tag}"
                )
            self.add_later()

    def add_later(self) -> None:
        later, self.later = self.later, []
        for each in later:
            (self.add_table if each.tag == "tbl" else self.add_blocks)(each)
            self.add_later()

    def report(self, what: str) -> None:
        self.document.unread.append(Line(what, Place(line=self.line + 1)))

    def add_paragraph(self, paragraph: Element) -> None:
        own = content(self.paragraphs.runs(paragraph, Setting(), self.drawing_in_text))
        for words in own.text.split("\n"):
            place = self.next_place()
            if words.strip(UNREADABLE) and not own.is_struck:
                self.document.lines.append(Line(words, place))

    def drawing_in_text(self, drawing: Element, _: Setting) -> list[Run]:
        self.later += (boxes := list(nearest(drawing, "txbxContent")))
        if attribute(drawing.find("OLEObject"), "ProgID").startswith(("Excel.Sheet", "Word.")):
            self.report("an embedded workbook or document; save it as a file of its own")
        return [] if boxes or _floats(drawing) else [unknown(text("unknown.picture"))]

    def add_table(self, table: Element) -> None:
        cells = self.cells_of(table)
        inner = [t for cell in nearest(table, "tc") for t in children(cell) if t.tag == "tbl"]
        if any(as_one_cell(self.cells_of(each)) is None for each in inner) and is_frame(cells):
            self.later = []
            for cell in nearest(table, "tc"):
                self.add_blocks(cell)
            return
        places = [self.next_place() for _ in _rows(table)]
        add_grid(self.document, cells, places, any(slot.row_span > 1 for slot in cells))

    def cells_of(self, table: Element) -> Cells:
        if table not in self.cells:
            style = attribute(table.find("tblPr/tblStyle"), "val")
            # A style may shade some rows only.
            is_shaded = any(each.find(".//shd") is not None for each in self.styles.lineage(style))
            ground = fill_of(table.find("tblPr/shd"), "" if is_shaded else Setting().ground)
            cells = {
                slot: self.content(cell, Setting(style, "", fill_of(cell.find("tcPr/shd"), ground)))
                for slot, cell in _slots(table)
            }
            widths = (
                points(attribute(col, "w", "0"), _TWIP) for col in table.findall("tblGrid/gridCol")
            )
            self.cells[table] = without_slivers(
                cells, dict(enumerate(accumulate(widths, initial=0.0)))
            )
        return self.cells[table]

    def content(self, cell: Element, setting: Setting) -> Content:
        if cell.tag != "tc":
            return content([unknown(text("unknown.element", name=cell.tag))])
        if cell.find("tcPr/cellDel") is not None:
            return Content("")
        outer, self.paragraphs.fields = self.paragraphs.fields, []
        runs = list(self.runs(cell, setting))
        while self.paragraphs.fields:
            runs += self.paragraphs.end_field()
        self.paragraphs.fields = outer
        return content(run._replace(text=run.text.replace("\t", " ")) for run in runs)

    def runs(self, parent: Element, setting: Setting) -> Iterator[Run]:
        """Of a cell, or of a text box in one."""
        for block in children(parent):
            if block.tag == "p":
                # Word turns a typed "- 7" into a bullet and 7.
                if self.paragraphs.is_numbered(block):
                    yield unknown(text("unknown.numbering"))
                yield from self.paragraphs.runs(block, setting, self.drawing_in_cell)
            elif block.tag != "tbl":
                yield unknown(text("unknown.element", name=block.tag))
            elif own := as_one_cell(self.cells_of(block)):
                yield Run(f"{own.text}\n", cause=own.cause)
            else:
                self.later.append(block)
                yield unknown(text("unknown.table"))

    def drawing_in_cell(self, drawing: Element, setting: Setting) -> list[Run]:
        boxes = list(nearest(drawing, "txbxContent"))
        if len(boxes) != 1 or drawing.find(".//imagedata") is not None:
            return [unknown(text("unknown.picture"))]
        own = content(self.runs(boxes[0], setting._replace(ground="")))
        if _floats(drawing):
            return [Run(" "), Run(own.text or UNREADABLE, cause=text("unknown.text_box")), Run(" ")]
        return [Run(f" {own.text} ", cause=own.cause)]


def _floats(drawing: Element) -> bool:
    styles = (shape.get("style", "").replace(" ", "") for shape in drawing)
    return drawing.find("anchor") is not None or any("position:absolute" in s for s in styles)


def _rows(table: Element) -> list[Element]:
    return [row for row in children(table) if row.find("trPr/del") is None]


def _slots(table: Element) -> Iterator[tuple[Slot, Element]]:
    """Each cell with its place. A cell that continues a merge only makes the first one larger."""
    slots: list[Slot] = []
    cells: list[Element] = []
    above: dict[int, int] = {}  # by column, the index of the last cell that starts in it
    for number, row in enumerate(_rows(table)):
        col = min(int(formatting(row.find("trPr")).get("gridBefore", 0)), _WIDEST)
        for cell in children(row) if row.tag == "tr" else [row]:
            form = formatting(cell.find("tcPr"))
            span = min(max(1, int(form.get("gridSpan", 1))), _WIDEST)
            if form.get("vMerge", "restart") != "restart" and col in above:
                first = slots[above[col]]
                slots[above[col]] = first._replace(row_span=number - first.row + 1)
            elif form.get("hMerge", "restart") != "restart" and slots and slots[-1].row == number:
                slots[-1] = slots[-1]._replace(col_span=col + span - slots[-1].col)
            else:
                above[col] = len(slots)
                slots.append(Slot(number, col, 1, span))
                cells.append(cell)
            col += span
    return zip(slots, cells, strict=True)
