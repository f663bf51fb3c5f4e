"""Converted text: lines, tab-separated, Markdown and HTML tables, and LaTeX formulas."""

import re
from collections.abc import Collection, Iterator
from itertools import accumulate, groupby

from lmstroke.errors import InputError
from lmstroke.read.document import Cell, Document, Formula, Grid, Line, Place
from lmstroke.read.html_hidden import without_hidden
from lmstroke.read.html_tables import HTML_TABLE, add_html_table
from lmstroke.read.limits import MAX_FORMULA_NESTING, MAX_PAGES, refuse_cells
from lmstroke.read.scope import Scope, select_pages

PAGE_END = re.compile(r"\f|^-- \d+ of \d+ --$", re.M)
_RULER = re.compile(r"[\s|:]*-{2,}[-\s|:]*|\|[\s:|]*-[-\s|:]*")
MATH = re.compile(
    r"\$\$(?P<block>(?:(?!\n\n)[^$])+)\$\$|\\\[(?P<bracket>(?:(?!\n\n|\\\[)[^$])+?)\\\]"
    r"|^\$\$(?P<unclosed>[^$\n]+)\$?$|\$(?P<inline>[^$\n]+)\$|\\\((?P<round>[^\n]{1,2000}?)\\\)",
    re.M,
)


def parse_text(
    name: str, text: str, *, pages: Collection[int] | None = None, scope: Scope | None = None
) -> Document:
    refuse_cells(name, text.count("\t") + text.count("|") + text.count("\n"))
    page_texts = PAGE_END.split(without_hidden(text))
    if len(page_texts) > MAX_PAGES:
        raise InputError(f"{name}: more than the limit of {MAX_PAGES:,} pages")
    if pages is None and scope:
        pages = set(select_pages(page_texts, scope))
    document = Document(name, "text", [], [])
    first_line = 1
    for number, page_text in enumerate(page_texts, 1):
        if pages is None or number in pages:
            _add_page(document, page_text, Place(number if page_texts[1:] else None, first_line))
        first_line += page_text.count("\n")
    return document


def _add_page(document: Document, text: str, start: Place) -> None:
    for formula in _formulas(text, start):
        depths = accumulate(1 if b in "({" else -1 for b in re.findall("[(){}]", formula.latex))
        if max(depths, default=0) > MAX_FORMULA_NESTING:
            raise InputError(
                f"{document.name}: {formula.place}: a formula is nested more than "
                f"the limit of {MAX_FORMULA_NESTING} deep"
            )
        document.formulas.append(formula)
    position, line = 0, start.line or 1
    for table in HTML_TABLE.finditer(text):
        _add_lines(document, text[position : table.start()], Place(start.page, line))
        line += text.count("\n", position, table.start())
        add_html_table(document, table[0], Place(start.page, line))
        position, line = table.end(), line + table[0].count("\n")
    _add_lines(document, text[position:], Place(start.page, line))


def _add_lines(document: Document, text: str, start: Place) -> None:
    numbered = enumerate(text.split("\n"), start.line or 1)
    rows = [(_cells(line), Line(line, Place(start.page, number))) for number, line in numbered]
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
