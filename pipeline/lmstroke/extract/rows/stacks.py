"""Deals what a row has in one column out to the row's models."""

import re
from collections.abc import Iterator
from itertools import combinations, pairwise

from lmstroke.declare.tables import PrintedColumn
from lmstroke.declare.units import factor
from lmstroke.extract.cells.split import (
    contents,
    in_both_units,
    is_tolerance,
    side_by_side,
    without_variant,
)
from lmstroke.extract.grids.grid import Cell, Row
from lmstroke.extract.grids.pieces import is_dash, is_limit, is_spaced_thousands
from lmstroke.extract.rows.row import Knowledge, PrintedRow
from lmstroke.locales import text

_PLAIN = re.compile(r"[\d.,]+")

Found = dict[PrintedColumn, Row]  # the cells that stand in each column


def deal(rows: list[tuple[PrintedRow, Found]], knowledge: Knowledge) -> None:
    """Fills each row's `cells`. How a column is stacked shows only in all its rows together."""
    page = knowledge.page
    for row, found in (pair for pair in rows if len(pair[0].members) == 1):
        # Most cells are one plain number for one model, and need no dealing.
        for column, cells in list(found.items()):
            if len(cells) == 1 and column.kind == "number" and _PLAIN.fullmatch(cells[0].text):
                row.cells[column] = [*found.pop(column)]
    limits: dict[tuple[PrintedRow, str], Row] = {}
    stacks: dict[PrintedColumn, dict[PrintedRow, Row]] = {}
    for column in (each for each in page.columns if each.kind != "tolerance"):
        own = [(row, found[column]) for row, found in rows if found.get(column)]
        is_flat = any(
            len(side_by_side(c.text)) == 2 and not is_spaced_thousands(c.text)
            for row, cells in own
            if row.height(column.table) > 1
            for c in cells
        )
        stacks[column] = {}
        for row, cells in own:
            values, limits[row, column.field] = _values(row, column, cells, is_flat, page.mark)
            stacks[column][row] = values
    for column, by_row in stacks.items():
        is_shared = any(column in row.cells for row, _ in rows) or any(
            len(values) == 1 and not is_dash(values[0].text) for values in by_row.values()
        )
        is_crowded = any(len(values) > row.height(column.table) for row, values in by_row.items())
        for row, values in by_row.items():
            height = row.height(column.table)
            is_all_stacked = height > 1 and all(
                len(own.get(row, values)) == height for own in stacks.values()
            )
            may_stack = (
                column.is_stacked
                or is_all_stacked
                or (is_shared and not is_crowded and column.kind != "text")
            )
            _deal(row, column, values, may_stack, knowledge)
    for column in (each for each in page.columns if each.kind == "tolerance"):
        for row, found in rows:
            if cells := limits.get((row, column.nominal), []) + found.get(column, []):
                row.cells[column] = list(_tolerances(cells, row.height(column.table)))


def _with(cell: Cell, words: str) -> Cell:
    return cell if words == cell.text else cell._replace(text=words)


def _values(
    row: PrintedRow, column: PrintedColumn, cells: Row, is_flat: bool, mark: str
) -> tuple[Row, Row]:
    """From the top down, and the tolerances that stand with them."""
    height, whole = row.height(column.table), "\n".join(cell.text for cell in cells)
    if column.kind == "text":
        lines = [_with(c, line) for c in cells for line in without_variant(c.text).split("\n")]
        words = [_with(lines[0], word) for word in whole.split()]
        is_listed = column.is_stacked and len(lines) == 1 and len(words) == height
        return words if is_listed else lines, []
    unit = column.columns[0].unit
    if factor(unit, "mm") and (both := in_both_units(whole, mark)):
        is_inch = factor(unit, "in") == 1
        size = f"{both[0].strip(chr(34))} in" if is_inch else f"{both[1]} mm"
        cell = cells[-1] if both[not is_inch] in cells[-1].text else cells[0]
        return [cell._replace(text=size, kind="number", col_span=0)], []
    values, limits = [], []
    for cell in cells:
        texts = cell.text.split("\n")
        is_each_whole = len(texts) == height > 1 and all(contents(t).tolerance for t in texts)
        for own in map(contents, texts if is_each_whole else [cell.text]):
            values += [_with(cell, line) for line in own.lines]
            limits += [_with(cell, own.tolerance)] * bool(own.tolerance)
    if len(values) == 1 < height and column.kind == "number":
        is_one_line = len({m.name.row for m in row.of(column.table)}) == 1 and all(
            m.name.kind == "model" for m in row.of(column.table)
        )
        ways = list(_partitions(side_by_side(values[0].text), height))
        if is_spaced_thousands(values[0].text) and not column.is_always_stacked:
            # 109 120 is one number or two. The other cells of the column show which.
            if ways and is_one_line and not is_flat and column.is_stacked:
                row.unsure[column] = text("unclear.thousands")
            ways = ways if is_one_line and is_flat else []
        if len(ways) == 1:
            values = [_with(values[0], words) for words in ways[0]]
        elif column.is_always_stacked and len(parts := side_by_side(values[0].text)) < height:
            values = [_with(values[0], words) for words in parts]
    return values, limits


def _partitions(words: list[str], count: int) -> Iterator[list[str]]:
    """Into so many numbers, each of which may have spaces between its thousands."""
    for cuts in combinations(range(1, len(words)), count - 1) if len(words) <= 3 * count else ():
        groups = [words[a:b] for a, b in pairwise((0, *cuts, len(words)))]
        is_each_one = all(len(g) == 1 or is_spaced_thousands(" ".join(g)) for g in groups)
        if is_each_one and not any(
            g[0][0] == "0" and g[0][1:2].isdigit() and len(g[0]) == 3 for g in groups
        ):
            yield [" ".join(group) for group in groups]


def _deal(
    row: PrintedRow, column: PrintedColumn, values: Row, may_stack: bool, knowledge: Knowledge
) -> None:
    height = row.height(column.table)
    is_lone = len({cell.text for cell in values}) == 1 and len(values) in (1, len(row.lines))
    is_spanning = values[0].row_span >= len(row.lines) > 1
    if column in row.unsure:
        return
    if len(values) == height and (may_stack or height == 1):
        row.cells[column] = list(values)
    elif is_lone and (not column.is_always_stacked or is_spanning or height == 1):
        row.cells[column] = [values[0]]
    elif column.kind == "text" or len(values) > height or not may_stack:
        row.cells[column] = [_with(values[0], "\n".join(cell.text for cell in values))]
    elif levels := _levels(row, column, values, knowledge):
        by_level = dict(zip(levels, values, strict=True))
        row.cells[column] = list(map(by_level.get, range(height)))
    else:
        row.unsure[column] = text("unclear.stack")


def _levels(
    row: PrintedRow, column: PrintedColumn, values: Row, knowledge: Knowledge
) -> tuple[int, ...]:
    """Of a stack that lacks a value: each is on the line of its model, or knowledge tells."""
    models = row.models(column.table)
    lines = [line[0].row for line in row.lines if line]
    named = [
        m.name.row
        for m in row.of(column.table)
        if m.name.place in {c.place for line in row.lines for c in line}
    ]
    is_level = named == lines[: len(models)] or (not named and len(lines) == len(models))
    if (
        is_level
        and len({c.row for c in values} & {*lines[: len(models)]}) == len(values)
        and len(lines) > 1
    ):
        return tuple(lines.index(cell.row) for cell in values)
    ways = {
        levels: sum(
            knowledge.against(column, (models[level],), cell.text)
            for level, cell in zip(levels, values, strict=True)
        )
        for levels in combinations(range(len(models)), len(values))
    }
    best = [levels for levels, against in ways.items() if against == min(ways.values())]
    return best[0] if len(best) == 1 else ()


def _tolerances(cells: Row, height: int) -> Iterator[Cell | None]:
    """One for each model if there are as many, or else one that they share."""
    lines = [_with(cell, line) for cell in cells for line in cell.text.split("\n")]
    if all(is_limit(line.text) and line.text[0] != "±" for line in lines):
        pairs = zip(lines[::2], lines[1::2], strict=False)
        whole = [_with(a, f"{a.text} {b.text}") for a, b in pairs] * (len(lines) % 2 == 0)
    else:
        whole = lines if all(is_tolerance(line.text) for line in lines) else []
    if len(whole) == height > 1:
        yield from whole
    else:
        yield _with(cells[0], " ".join(line.text for line in lines))
