"""Joins the rows of a right page, which has no model numbers, to those of its left page."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from lmstroke.declare.chapter import Chapter
from lmstroke.extract.grids.pieces import is_figure
from lmstroke.extract.rows.records import is_between, lines_of, merged_rows, named_line
from lmstroke.extract.rows.row import Page, PrintedRow


def right_lines(page: Page, tables: set[str], chapter: Chapter) -> list[PrintedRow]:
    columns = page.half.columns
    assert columns
    lines = []
    for number, line in lines_of(page.half.grid):
        members, cells = named_line(line, columns, tables, chapter)
        if (
            members
            or len(cells) > 1
            or any(is_figure(cell.text) for cell in cells)
            or len(columns.values) == 1
        ):
            lines.append(
                PrintedRow(next(c.place for c in line if c.row == number), members, [cells])
            )
    return lines


def right_rows(page: Page, lines: list[PrintedRow], left: list[PrintedRow]) -> list[PrintedRow]:
    """As many as the left page has, if there is a plain way to count so. Else as they stand."""
    unrepeated, repeats = _without_repeats(lines, page)
    for own in (lines, unrepeated) if len(unrepeated) < len(lines) else (lines,):
        for rows in _groupings(own, left, page):
            if len(rows) == len(left) and not (own is lines and _has_repeated_line(rows, repeats)):
                page.repeats += repeats * (own is not lines)
                return rows
    has_stacks = any(line.members for line in lines)
    return _by_first_column(lines) if has_stacks else lines


def _has_repeated_line(rows: list[PrintedRow], repeats: list[PrintedRow]) -> bool:
    return any(each.lines[0] in row.lines[1:] for row in rows for each in repeats)


def _without_repeats(
    lines: list[PrintedRow], page: Page
) -> tuple[list[PrintedRow], list[PrintedRow]]:
    """A repeat may have lost a cell."""
    kept, repeats = lines[:1], list[PrintedRow]()
    for above, line in pairwise(lines):
        own, upper = ({(c.col, c.text) for c in each.lines[0]} for each in (line, above))
        is_repeat = own <= upper and len(own) >= len(upper) - 2 and 2 * len(own) > len(upper)
        (repeats if is_repeat else kept).append(line)
    return kept, repeats


def _groupings(
    lines: list[PrintedRow], left: list[PrintedRow], page: Page
) -> Iterator[list[PrintedRow]]:
    yield lines
    heights = [row.height("") for row in left]
    if sum(heights) == len(lines):
        yield [merged_rows(lines[a:b]) for a, b in pairwise((0, *accumulate(heights)))]
    yield _by_first_column(lines)
    rows: list[PrintedRow] = []
    for line in lines:
        if rows and is_between(line.lines[0], page):
            rows[-1].between += line.lines[0]
        else:
            rows.append(merged_rows([line]))
    yield rows


def _by_first_column(lines: list[PrintedRow]) -> list[PrintedRow]:
    """A row starts where the first column has a new cell."""
    first = min((cell.col for line in lines for cell in line.lines[0]), default=0)
    firsts = [next((c for c in line.lines[0] if c.col == first), None) for line in lines]
    starts = [at for at, cell in enumerate(firsts) if not at or (cell and cell != firsts[at - 1])]
    return [merged_rows(lines[a:b]) for a, b in pairwise((*starts, len(lines)))]


def joined(left: PrintedRow, right: PrintedRow) -> PrintedRow:
    """The right row, with the models of the left one."""
    members = [*left.members, *right.members]
    return PrintedRow(right.place, members, right.lines, between=right.between)
