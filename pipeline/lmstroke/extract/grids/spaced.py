"""Text aligned with spaces: pieces that overlap are a column, and near lines are a row."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from itertools import groupby, pairwise
from statistics import fmean
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.extract.grids.grid import Cell, Grid, Row
from lmstroke.extract.grids.pieces import Piece, is_limit, is_spaced_thousands, pieces
from lmstroke.extract.grids.words import is_sentence, unit_remark
from lmstroke.read.document import Line

_GLUED = re.compile(r"0(?:- ?| +)0[.,]0\d+")
_PHRASE = re.compile(r"\S+(?: \S+)*")
# A heading of three rows may take this many lines; what is above it is a title or a drawing.
_MOST_HEADING_LINES = 8
_HEADING_GAP = 2  # lines: one empty line may stand within a heading


class _Column(NamedTuple):
    start: int
    end: int
    is_tolerance: bool


def aligned(run: list[Line], above: list[Line], chapter: Chapter) -> Grid | None:
    """None unless most lines are padded with spaces, and no two cells of a line share a column."""
    padded = sum("  " in line.text.rstrip() for line in run)
    if 2 * padded <= len(run) or any("\t" in line.text for line in run):
        return None
    own = [_pieces(line.text, chapter) for line in run]
    # Tolerances lie between the lines of the values, and may reach under their neighbours.
    columns = _columns(own, are_tolerances=False) + _columns(own, are_tolerances=True)
    columns.sort(key=lambda column: column.start + column.end)
    lines = [_cells(line, each, columns) for line, each in zip(run, own, strict=True) if each]
    if any(_is_fused(cell, chapter) for line in lines for cell in line):
        return None
    heading = [_heading_cells(line, columns) for line in _heading_lines(above)]
    return Grid(heading, _rows(lines, chapter), above, is_spaced=True)


def _is_fused(cell: Cell, chapter: Chapter) -> bool:
    return sum(piece.kind == "number" for piece in _pieces(cell.text, chapter)) > 1


def _pieces(line: str, chapter: Chapter) -> list[Piece]:
    """With 12 500, a minus sign and its number, and 3 0-0.003 each as one."""
    found: list[Piece] = []
    for piece in pieces(line, chapter):
        whole = line[found[-1].start : piece.end] if found else ""
        if is_spaced_thousands(whole) or re.fullmatch(r"- [\d.,]+", whole):
            piece = Piece(whole, "number", found.pop().start, piece.end)
        size = found[-2:-1] if _GLUED.fullmatch(whole) else []
        if size and size[0].kind == "number" and size[0].end + 1 == found[-1].start:
            piece = Piece(line[size[0].start : piece.end], "number", size[0].start, piece.end)
            del found[-2:]
        found.append(piece._replace(kind="limits") if is_limit(piece.text) else piece)
    return found


def _columns(lines: list[list[Piece]], are_tolerances: bool) -> list[_Column]:
    """Pieces that overlap are of one column, and so are near ones that never share a line."""
    spans = [
        (piece.start, piece.end, number)
        for number, own in enumerate(lines)
        for piece in own
        if (piece.kind == "limits") == are_tolerances
    ]
    columns: list[tuple[int, int, set[int]]] = []
    for start, end, line in sorted(spans):
        if not columns or start >= columns[-1][1]:
            columns.append((start, end, set()))
        columns[-1] = columns[-1][0], max(columns[-1][1], end), columns[-1][2] | {line}
    joined = columns[:1]
    for start, end, own in columns[1:]:
        left, right, above = joined[-1]
        if start <= right + 1 and (min(own) > max(above) or max(own) < min(above)):
            joined[-1] = left, end, own | above
        else:
            joined.append((start, end, own))
    if are_tolerances:  # A zero among other numbers is one of them.
        values = _columns(lines, are_tolerances=False)
        zeros = {(p.start, p.end) for own in lines for p in own if p.text == "0"}
        joined = [
            (start, end, own)
            for start, end, own in joined
            if (start, end) not in zeros or not any(v.start <= start < v.end for v in values)
        ]
    return [_Column(start, end, are_tolerances) for start, end, _ in joined]


def _distances(start: int, end: int, columns: list[_Column]) -> list[int]:
    return [max(column.start - end + 1, start - column.end + 1, 0) for column in columns]


def _cells(line: Line, own: list[Piece], columns: list[_Column]) -> Row:
    def col_of(piece: Piece) -> int:
        away, is_tolerance = _distances(piece.start, piece.end, columns), piece.kind == "limits"
        return min(
            range(len(columns)), key=lambda c: (away[c], columns[c].is_tolerance != is_tolerance)
        )

    groups = ((col, list(group)) for col, group in groupby(own, col_of))
    return [
        Cell(line.text[each[0].start : each[-1].end], line.place, 0, col, kind=each[0].kind)
        for col, each in groups
    ]


def _heading_lines(above: list[Line]) -> list[Line]:
    starts = [
        n + 1
        for n, (a, b) in enumerate(pairwise(above))
        if (b.place.line or 0) - (a.place.line or 0) > _HEADING_GAP
    ]
    starts += [n + 1 for n, line in enumerate(above) if is_sentence(line.text) or _is_remark(line)]
    return above[max(*starts, len(above) - _MOST_HEADING_LINES, 0) :]


def _is_remark(line: Line) -> bool:
    return bool(unit_remark(line.text.strip()))


def _heading_cells(line: Line, columns: list[_Column]) -> Row:
    phrases = [(m[0], _distances(*m.span(), columns)) for m in _PHRASE.finditer(line.text)]
    return [
        Cell(words, line.place, line.place.line or 0, own.index(min(own)), 1, max(own.count(0), 1))
        for words, own in phrases
    ]


def _height(line: Row) -> int:
    return line[0].place.line or 0


def _filled(line: Row) -> set[int]:
    return {cell.col for cell in line if cell.kind != "limits"}


def _rows(lines: list[Row], chapter: Chapter) -> list[Row]:
    """A column with as many values for each row, or one for each model, is dealt out in order."""
    marking = _marking_lines(lines, chapter)
    nearest = _row_numbers(lines, marking) if marking else range(len(lines))
    by_model = [number for number, row in enumerate(marking) for _ in row]
    dealt: dict[tuple[int, int], int] = {}
    for col in set().union(*map(_filled, lines)) if marking else ():
        own = [at for at, line in enumerate(lines) if col in _filled(line)]
        height, rest = divmod(len(own), len(marking))
        order = by_model if rest else [number // height for number in range(len(own))]
        if len(order) == len(own):
            dealt |= {(at, col): number for at, number in zip(own, order, strict=True)}
    stacks: dict[int, dict[int, Row]] = defaultdict(lambda: defaultdict(list))
    for at, line in enumerate(lines):
        for cell in line:
            stacks[dealt.get((at, cell.col), nearest[at])][cell.col].append(cell)
    return [
        [
            Cell("\n".join(cell.text for cell in stack), stack[0].place, number, col)
            for col, stack in sorted(stacks[number].items())
        ]
        for number in sorted(stacks)
    ]


def _row_numbers(lines: list[Row], rows: list[list[Row]]) -> list[int]:
    """A row's cells start in its first line, or else are centred on it."""
    every = set().union(*map(_filled, lines))
    if rows[0][0] is lines[0] and all(every <= _filled(row[0]) for row in rows):
        tops = [_height(row[0]) for row in rows]
        return [bisect_right(tops, _height(line)) - 1 for line in lines]
    middles = [fmean(map(_height, row)) for row in rows]
    taken = [set().union(*map(_filled, row)) for row in rows]

    def nearest(line: Row) -> int:
        after = bisect_right(middles, _height(line))
        # Halfway between two rows, values go to the one that still lacks them.
        return min(
            range(max(after - 1, 0), min(after + 1, len(rows))),
            key=lambda n: (
                line not in rows[n],
                abs(middles[n] - _height(line)),
                len(_filled(line) & taken[n]),
            ),
        )

    return list(map(nearest, lines))


def _marking_lines(lines: list[Row], chapter: Chapter) -> list[list[Row]]:
    """For each row, the lines of its models, or else of a column with one value for each row."""
    names = [cell for line in lines for cell in line if cell.kind == "model"]
    leading = [
        (cell, model)
        for cell in names
        for model in chapter.printed_models(cell.text)
        if model.table in chapter.layouts.values()
    ]
    if leading:
        col = Counter(cell.col for cell, _ in leading).most_common(1)[0][0]
        is_stacked = any(p.is_stacked for p in chapter.tables[leading[0][1].table].printed)
        rows = {cell: model.row for cell, model in leading if is_stacked}
        named = [(rows.get(c, c), line) for line in lines for c in line if c.col == col]
        return [[line for _, line in row] for _, row in groupby(named, lambda each: each[0])]
    counts = Counter(col for line in lines for col in _filled(line))
    # A column with far fewer values than the fullest has merged cells.
    usual = [col for col in sorted(counts) if 3 * counts[col] >= max(counts.values())]
    alike = Counter(counts.values())
    single = min(usual, key=lambda col: (alike[counts[col]] < 2, counts[col]), default=None)
    return [[line] for line in lines if single in _filled(line)]
