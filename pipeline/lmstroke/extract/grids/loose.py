"""Finds tables in text that has lost its cells: runs of lines with figures, under a heading."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.units import is_unit
from lmstroke.extract.grids import spaced
from lmstroke.extract.grids.grid import Cell, Gap, Grid, Row, printed
from lmstroke.extract.grids.pieces import (
    ASIDE,
    count,
    cut,
    is_limit,
    pieces,
    printed_name,
    with_thousands,
)
from lmstroke.extract.grids.words import is_model_heading, is_sentence, unit_remark
from lmstroke.read.document import Line

# With one cell a line, the heading of a table of 30 columns takes about this many.
_MOST_HEADING_LINES = 80
# With one cell a line, this many text cells may stand together. A heading has more words.
_MOST_TEXT_CELLS = 3
# Fewer figures than this, with no model number, are a drawing's labels or a heading's tolerance.
_FEWEST_FIGURES = 4


def find_tables(lines: list[Line], chapter: Chapter) -> tuple[list[Grid], list[Line]]:
    """The tables, and the lines after the last of them."""
    lines = _with_whole_names(lines, chapter)
    grids, done = [], 0
    for start, end in _runs(lines, chapter):
        above = lines[max(done, start - _MOST_HEADING_LINES) : start]
        run = lines[start:end]
        grids.append(spaced.aligned(run, above, chapter) or _flow(run, above, chapter))
        done = end
    return grids, lines[done:][-_MOST_HEADING_LINES:]


def _with_whole_names(lines: list[Line], chapter: Chapter) -> list[Line]:
    """Where each word has a line, a model number with a space in it lies on two."""
    halves = {
        at: f"{a.text.strip()} {b.text.strip()}"
        for at, (a, b) in enumerate(pairwise(lines))
        if b.text[0].isdigit() and re.fullmatch("[A-Z]{2,6} ?", a.text)
    }
    halves = {at: text for at, text in halves.items() if printed_name(text, chapter).models}
    if len(halves) < 2:
        return lines
    return [
        Line(halves.get(at, line.text), line.place)
        for at, line in enumerate(lines)
        if at - 1 not in halves
    ]


def _role(line: str, chapter: Chapter) -> str:
    """Is it data, a cell of text that may stand among data, or neither?"""
    if is_sentence(line):
        return "other"
    own = pieces(line, chapter)
    words = count(own, "word")
    is_row = [piece.kind for piece in own[:2]] == ["model", "number"] and "  " in line
    if is_row or count(own) + count(own, "model") > words:
        return "data"
    is_word = len(own) == 1 and own[0].text[0] != "-" and not is_unit(own[0].text)
    return "text" if not words or is_word else "other"


def _runs(lines: list[Line], chapter: Chapter) -> Iterator[tuple[int, int]]:
    roles = [_role(line.text, chapter) for line in lines]
    stretches: list[range] = []  # of data, with text cells between them
    for role, group in groupby(range(len(lines)), roles.__getitem__):
        own = list(group)
        if role == "data":
            start = stretches[-1].stop if stretches else 0
            is_bridged = own[0] - start <= _MOST_TEXT_CELLS and "other" not in roles[start : own[0]]
            if not (stretches and is_bridged and _may_go_on(lines, stretches, own[0], chapter)):
                yield from _trimmed(lines, stretches, chapter)
                stretches = []
            stretches.append(range(own[0], own[-1] + 1))
    yield from _trimmed(lines, stretches, chapter)


def _is_table(lines: list[Line], chapter: Chapter) -> bool:
    own = [piece for line in lines for piece in pieces(line.text, chapter)]
    return count(own) >= _FEWEST_FIGURES or (count(own, "model") > 0 < count(own))


def _may_go_on(lines: list[Line], stretches: list[range], at: int, chapter: Chapter) -> bool:
    """A figure in a heading is followed by words, and a row's first figures by codes."""
    between = (p for line in lines[stretches[-1].stop : at] for p in pieces(line.text, chapter))
    start = stretches[max(-_FEWEST_FIGURES, -len(stretches))].start
    return not count(between, "word") or _is_table(lines[start:at], chapter)


def _trimmed(
    lines: list[Line], stretches: list[range], chapter: Chapter
) -> Iterator[tuple[int, int]]:
    """Without a heading's tolerance before it, or a drawing's label or a page number after it."""
    if not stretches:
        return

    def cells(at: int) -> Row:
        return cut(lines[at].text, lines[at].place, at, chapter) if 0 <= at < len(lines) else []

    # Text cells come in every row, so a lone one before the last few figures is a label.
    if len(stretches) == 2 and not _is_table(
        lines[stretches[1].start : stretches[1].stop], chapter
    ):
        stretches = stretches[:1]
    start, end = stretches[0].start, stretches[-1].stop
    while start < end and _ends_heading(cells(start)):
        start += 1
    usual = Counter(len(cells(at)) for at in range(start, end)).most_common(1)
    if usual and len(cells(end - 1)) == 1 < usual[0][0] - 1 and len(cells(end - 2)) == usual[0][0]:
        end -= 1
    if start < end and _is_table(lines[start:end], chapter):
        # With one cell a line, the first model may be none of ours, and the last cell a code.
        series = cells(start)[0].text[:2]
        while cells(start - 1) and all(
            c.kind == "code" and c.text[:2] == series for c in cells(start - 1)
        ):
            start -= 1
        ends = {tuple(c.kind for c in cells(s.stop)) for s in stretches}
        has_last_code = len(stretches) > 1 and ends == {("code",)}
        yield start, end + (has_last_code and _ends_rows(lines, stretches, chapter))


def _ends_heading(line: Row) -> bool:
    """It has only the tolerances, classes and units that stand under symbols."""
    words = re.sub(r"(?<!\S)([-+±]) ", r"\1", printed(line)).split()
    is_codes = all(is_limit(cell.text) or cell.kind == "code" for cell in line)
    return is_codes or all(is_limit(word) or is_unit(word) for word in words)


def _ends_rows(lines: list[Line], stretches: list[range], chapter: Chapter) -> bool:
    """Is each code followed by a model number, and so the last cell of its row?"""
    firsts = (pieces(lines[stretch.start].text, chapter)[0] for stretch in stretches[1:])
    return all(piece.kind == "model" for piece in firsts)


def _flow(run: list[Line], above: list[Line], chapter: Chapter) -> Grid:
    steps = [(b.place.line or 0) - (a.place.line or 0) for a, b in pairwise(run)]
    gaps = [Gap.BLANK_LINE if step > min(steps) else Gap.LINE for step in steps]
    rows = (
        cut(line.text, line.place, number, chapter, gap)
        for number, (line, gap) in enumerate(zip(run, [Gap.BLANK_LINE, *gaps], strict=True))
    )
    heading = _heading(above)
    body = with_thousands(filter(None, rows))
    # A size may look like a model number of plain digits, so only a heading can tell them apart.
    if any(
        is_model_heading(row[0].text) or is_model_heading(row[0].text.split()[0]) for row in heading
    ):
        for row in (each for each in body if each[2:] and chapter.printed_models(each[0].text)):
            row[0] = row[0]._replace(kind="model")
    return Grid(
        heading,
        body,
        above,
        has_columns=False,
        is_heading_aligned=False,
        has_asides=any(ASIDE.search(line.text) for line in run),
    )


def _heading(above: list[Line]) -> list[Row]:
    """The lines since the last sentence, rule or remark on the unit, in their phrases."""
    rows: list[Row] = []
    for number, line in enumerate(above):
        phrases = [phrase.strip() for phrase in re.split(r"\t| {2,}", line.text) if phrase.strip()]
        is_remark = any(map(unit_remark, phrases))
        if is_remark and any(is_model_heading(cell.text) for row in rows[-3:] for cell in row):
            continue  # it stands within the heading
        if is_remark or is_sentence(line.text) or line.text.startswith("---"):
            rows = []
        elif phrases:
            rows.append([Cell(text, line.place, number, col) for col, text in enumerate(phrases)])
    return rows


def has_heading(grid: Grid) -> bool:
    """Lines above a table may be only a page's furniture, which has no symbol and no unit."""
    if grid.is_heading_aligned and grid.heading:
        return True
    rows = grid.heading or _heading(grid.above)
    words = [word for row in rows for word in printed(row).split()]
    is_remarked = len(rows) < len(grid.above) and any(unit_remark(x.text) for x in grid.above)
    return is_remarked or any(
        is_model_heading(word) or is_unit(word) or re.fullmatch(r"[A-Za-z]\d?", word)
        for word in words
    )


def headed_from_above(grid: Grid) -> Grid:
    if grid.heading or not has_heading(grid):
        return grid
    return replace(grid, heading=_heading(grid.above), is_heading_aligned=False)


def in_cells(grid: Grid) -> Grid:
    """Lines that go on from a grid. Only tabs can have kept its cells apart."""
    body = []
    for row in grid.body:
        starts = [at for at, cell in enumerate(row) if cell.gap > Gap.SPACE]
        own = (row[start:end] for start, end in pairwise([*starts, len(row)]))
        body.append([Cell(printed(c), c[0].place, c[0].row, col) for col, c in enumerate(own)])
    width = max(map(len, body))
    short = frozenset(row[0].row for row in body if len(row) < width)
    return replace(grid, body=body, has_columns=True, short_rows=short)


def in_pieces(grid: Grid, chapter: Chapter) -> Grid:
    lines = ("\t".join(" ".join(cell.text.split()) for cell in row) for row in grid.body)
    body = [
        cut(line, row[0].place, row[0].row, chapter)
        for line, row in zip(lines, grid.body, strict=True)
    ]
    return replace(grid, body=with_thousands(filter(None, body)), has_columns=False)
