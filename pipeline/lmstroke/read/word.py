"""A .docx file as it shows with its changes accepted. Its paragraphs and rows count as lines."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from lmstroke.read import limits
from lmstroke.read.characters import SYMBOL_FONT, fold
from lmstroke.read.document import UNREADABLE, Cell, Document, Grid, Line, Place
from lmstroke.read.office_package import Package, attribute, formatted, formatting, joined_runs

# Deleted text, a second copy of a drawing, reading aids, and the settings of a paragraph.
_UNSEEN = ("del", "moveFrom", "Fallback", "rt", "pPr")
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_WIDEST = 1000  # columns; Word itself allows 63


def read_word(package: Package, name: str, root: Element) -> Document:
    reader = _Reader(Document(package.name, "text", [], []), package.beside(name, "styles"))
    reader.add_blocks(root)
    if root.find(".//altChunk") is not None:
        reader.document.unread.append(Line("an embedded file; save it in Word", Place(line=1)))
    return reader.document


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest such elements that show, through any wrappers."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _within(child, *tags)


class _Reader:
    def __init__(self, document: Document, styles: Element) -> None:
        self.document, self.line, self.length = document, 0, 0
        self.styles: dict[str, dict[str, str]] = {}
        for style in styles.iter("style"):
            base = self.styles.get(attribute(style.find("basedOn"), "val"), {})
            self.styles[attribute(style, "styleId")] = base | formatting(style.find("rPr"))

    def next_place(self) -> Place:
        self.line += 1
        limits.refuse_cells(self.document.name, self.line)
        return Place(line=self.line)

    def add_blocks(self, parent: Element) -> None:
        for block in _within(parent, "p", "tbl"):
            if block.tag == "tbl":
                self.add_table(block)
            else:
                for text in self.text(block).split("\n"):
                    self.document.lines.extend([Line(text, self.next_place())] * bool(text))
                for box in _within(block, "txbxContent"):
                    self.add_blocks(box)

    def add_table(self, table: Element) -> None:
        cells: list[Cell] = []
        places: list[Place] = []
        above: dict[int, int] = {}  # by column, the index of the last cell that starts in it
        for row in _within(table, "tr"):
            if row.find("trPr/del") is not None:
                continue
            col = min(int(formatting(row.find("trPr")).get("gridBefore", 0)), _WIDEST)
            for cell in _within(row, "tc"):
                form = formatting(cell.find("tcPr"))
                span = min(max(1, int(form.get("gridSpan", 1))), _WIDEST)
                if form.get("vMerge", "restart") != "restart" and col in above:
                    first = cells[above[col]]
                    cells[above[col]] = first._replace(row_span=len(places) - first.row + 1)
                elif form.get("hMerge", "restart") != "restart" and cells:
                    cells[-1] = cells[-1]._replace(col_span=col + span - cells[-1].col)
                else:
                    own = (self.text(p) for p in _within(cell, "p", "tbl") if p.tag == "p")
                    text = "\n".join(filter(None, own)).replace("\t", " ")
                    above[col] = len(cells)
                    cells.append(Cell(len(places), col, text, 1, span))
                col += span
            places.append(self.next_place())
        cells = [cell for cell in cells if cell.text]
        self.document.add(Grid(cells, places, any(cell.row_span > 1 for cell in cells)))
        for inner in _within(table, "tbl"):
            self.add_table(inner)

    def text(self, paragraph: Element) -> str:
        style = self.styles.get(attribute(paragraph.find("pPr/pStyle"), "val"), {})
        return joined_runs(self.runs(paragraph, style))

    def runs(self, parent: Element, style: dict[str, str]) -> str:
        texts = []
        # An equation has elements of its own for what is raised and lowered.
        for run in _within(parent, "r", "sup", "sub"):
            if run.tag != "r":
                texts.append(f"<{run.tag}>{self.runs(run, style)}</{run.tag}>")
                continue
            own = formatting(run.find("rPr"))
            form = style | self.styles.get(own.get("rStyle", ""), {}) | own
            if own.get("position", "").isdigit() and int(own["position"]) > 3:  # in half points
                form["vertAlign"] = "superscript"
            text = "".join(map(_characters, run))
            self.length += len(text)
            limits.refuse_length(self.document.name, self.length)
            if attribute(run.find("rPr/rFonts"), "ascii") == "Symbol":
                text = text.translate(SYMBOL_FONT)
            texts += [formatted(text, form), *(self.runs(r, style) for r in run.findall("ruby"))]
        return "".join(texts)


def _characters(item: Element) -> str:
    if item.tag == "sym":
        sign = fold(chr(int(attribute(item, "char"), 16) | 0xF000))
        return sign if attribute(item, "font") == "Symbol" and sign < "\ue000" else UNREADABLE
    return item.text or "" if item.tag == "t" else _CHARACTERS.get(item.tag, "")
