"""Converted text: lines, tab-separated, Markdown and HTML tables, and LaTeX formulas."""

import re
from bisect import bisect_left
from collections.abc import Collection, Iterator
from itertools import accumulate, groupby

from lmstroke.errors import InputError
from lmstroke.read.characters import with_controls_shown
from lmstroke.read.document import Cell, Document, Formula, Grid, Line, Place
from lmstroke.read.html.page import PAGE_END, Shown
from lmstroke.read.layout import struck_note
from lmstroke.read.limits import MAX_FORMULA_NESTING, MAX_PAGES, refuse_cells
from lmstroke.read.scope import Scope, select_pages

__all__ = ["MATH", "PAGE_END", "html_table_lines", "parse_text"]

_RULER = re.compile(r"[\s|:]*-{2,}[-\s|:]*|\|[\s:|]*-[-\s|:]*")
_STRUCK = re.compile(r"\s*(?:~~|<(?:s|del|strike)>)([^~<]+)(?:~~|</(?:s|del|strike)>)\s*")
MATH = re.compile(
    r"\$\$(?P<block>(?:(?!\n\n)[^$])+)\$\$|\\\[(?P<bracket>(?:(?!\n\n|\\\[)[^$])+?)\\\]"
    r"|^\$\$(?P<unclosed>[^$\n]+)\$?$|\$(?P<inline>[^$\n]+)\$|\\\((?P<round>[^\n]{1,2000}?)\\\)",
    re.M,
)


def parse_text(
    name: str, text: str, *, pages: Collection[int] | None = None, scope: Scope | None = None
) -> Document:
    refuse_cells(name, text.count("\t") + text.count("|") + text.count("\n"))
    shown = Shown(name, with_controls_shown(text))
    page_texts = PAGE_END.split(shown.text)
    if len(page_texts) > MAX_PAGES:
        raise InputError(f"{name}: more than the limit of {MAX_PAGES:,} pages")
    if pages is None and scope:
        pages = set(select_pages(page_texts, scope))
    document = Document(name, "text", [], [])
    first_line = 1
    starts = (0, *(end.end() for end in PAGE_END.finditer(shown.text)))
    for number, (start, page_text) in enumerate(zip(starts, page_texts, strict=True), 1):
        if pages is None or number in pages:
            place = Place(number if len(page_texts) > 1 else None, first_line)
            _add_formulas(document, page_text, place)
            _add_page(document, shown, start, start + len(page_text), place)
        first_line += page_text.count("\n")
    return document


def html_table_lines(text: str) -> Iterator[range]:
    """The numbers of the lines of each HTML table."""
    shown = Shown("", text)
    for start, end, table in shown.spans:
        yield range(shown.lines[table], shown.lines[table] + shown.text.count("\n", start, end) + 1)


def _add_formulas(document: Document, text: str, start: Place) -> None:
    for formula in _formulas(text, start):
        depths = accumulate(1 if b in "({" else -1 for b in re.findall("[(){}]", formula.latex))
        if max(depths, default=0) > MAX_FORMULA_NESTING:
            raise InputError(
                f"{document.name}: {formula.place}: a formula is nested more than "
                f"the limit of {MAX_FORMULA_NESTING} deep"
            )
        document.formulas.append(formula)


def _add_page(document: Document, shown: Shown, position: int, end: int, place: Place) -> None:
    text, line = shown.text, place.line or 1
    first, last = (bisect_left(shown.spans, at, key=lambda s: s.start) for at in (position, end))
    for span in shown.spans[first:last]:
        _add_lines(document, text[position : span.start], Place(place.page, line))
        shown.add_table(document, span.table, place.page)
        position, line = span.end, line + text.count("\n", position, span.end)
    _add_lines(document, text[position:end], Place(place.page, line))


def _add_lines(document: Document, text: str, start: Place) -> None:
    numbered = enumerate(text.split("\n"), start.line or 1)
    rows = [(_cells(line), Line(line, Place(start.page, number))) for number, line in numbered]
    if struck := [line.place for cells, line in rows if _is_struck(cells)]:
        document.notes.append(struck_note(struck))
        rows = [row for row in rows if not _is_struck(row[0])]
    for is_table, group in groupby(rows, lambda row: len(row[0]) > 1):
        if not is_table:
            document.lines.extend(line for _, line in group if line.text.strip())
        elif kept := [row for row in group if not _RULER.fullmatch(row[1].text)]:
            cells = [
                Cell(row, col, cell.strip())
                for row, (texts, _) in enumerate(kept)
                for col, cell in enumerate(texts)
                if cell.strip()
            ]
            widths = tuple(len(texts) for texts, _ in kept)
            is_tabbed = not _is_barred(kept[0][1].text)
            document.add(Grid(cells, [line.place for _, line in kept], False, widths, is_tabbed))


def _is_struck(cells: list[str]) -> bool:
    """A whole row of values. A converter also strikes a cell that a table's rule runs through."""
    if len(cells) < 2 or not any("~~" in cell or "</" in cell for cell in cells):
        return False
    own = [_STRUCK.fullmatch(cell) for cell in cells if any(map(str.isdigit, cell))]
    return len(own) > 1 and all(own) and any(m and not re.search(r"[^\W\d]", m[1]) for m in own)


def _is_barred(line: str) -> bool:
    return line.lstrip().startswith("|") or ("|" in line and "\t" not in line)


def _cells(line: str) -> list[str]:
    if _is_barred(line):
        cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
        return [re.sub(r"(?i)<br ?/?>", "\n", cell) for cell in cells]
    return line.split("\t")


def _formulas(text: str, start: Place) -> Iterator[Formula]:
    position, line = 0, start.line or 1
    for match in MATH.finditer(text):
        form = match.lastgroup or ""
        latex = match[form]
        first = match.start(form) + len(latex) - len(latex.lstrip())
        position, line = first, line + text.count("\n", position, first)
        yield Formula(latex.strip(), Place(start.page, line), form not in ("inline", "round"))
