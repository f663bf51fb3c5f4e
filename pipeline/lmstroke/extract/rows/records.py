"""Groups the lines of a grid into rows: a row may take several, and a line may be no row."""

from collections.abc import Iterator

from lmstroke.declare.chapter import Chapter
from lmstroke.extract.cells.split import in_both_units
from lmstroke.extract.columns.printed import PrintedColumns
from lmstroke.extract.grids.grid import Grid, Kind, Row
from lmstroke.extract.grids.pieces import is_dash, is_figure, names_in
from lmstroke.extract.grids.shapes import is_named
from lmstroke.extract.rows.row import Member, Page, PrintedRow
from lmstroke.read.document import UNREADABLE


def lines_of(grid: Grid) -> Iterator[tuple[int, Row]]:
    """Each line's number and cells, with those that reach down into it."""
    tall: Row = []
    for line in grid.body:
        number = line[0].row
        tall = [cell for cell in tall if cell.row + cell.row_span > number]
        yield number, sorted((*tall, *line), key=lambda cell: cell.col) if tall else line
        tall += (cell for cell in line if cell.row_span > 1)


def named_line(
    line: Row, columns: PrintedColumns, tables: set[str], chapter: Chapter
) -> tuple[list[Member], Row]:
    """The models of a line, and its other cells. In a shifted line they stand in any column."""
    own = [cell for cell in line if cell.col in columns.models]
    is_in_place = any(name.models for cell in own for name in names_in(cell.text, chapter))
    names = {
        cell: columns.models[cell.col]
        for cell in own
        if is_in_place
        or is_dash(cell.text)
        or not is_figure(cell.text)
        or cell.col in columns.of_digits
    }
    if len(names) < len(columns.models):
        tied = {tie.cols[0] for column, tie in columns.ties.items() if column.kind == "text"}
        others = (cell for cell in line if cell not in names and cell.col not in tied)
        names |= {cell: "" for cell in others if is_named(cell.text, chapter)}
    members: list[Member] = []
    for cell, usual in names.items():
        # Names that share a line are told apart from those that each have one.
        kind: Kind = "cell" if "\n" in cell.text else "model"
        for level, name in enumerate(names_in(cell.text, chapter)):
            ours = [model for model in name.models if model.table in tables]
            model = next((m for m in ours if m.table == usual), ours[0] if ours else None)
            part, table = cell._replace(text=name.text, kind=kind), model.table if model else usual
            members += (
                []
                if is_dash(name.text) or name.text == UNREADABLE
                else [Member(part, table, model, level, name.repairs)]
            )
    return members, [cell for cell in line if cell not in names]


def left_rows(page: Page, leader: str, tables: set[str], chapter: Chapter) -> list[PrintedRow]:
    """Also notes on the page the lines that have no model of ours, and those printed twice."""
    columns, rows = page.half.columns, list[PrintedRow]()
    assert columns
    last: PrintedRow | None = None
    for number, line in lines_of(page.half.grid):
        members, cells = named_line(line, columns, tables, chapter)
        new = [member for member in members if member.name.row == number]
        row = PrintedRow(next(c.place for c in line if c.row == number), members, [cells])
        if last and _is_repeat(row, last):
            page.repeats.append(row)
        elif (
            last
            and not any(m.table == leader for m in new)
            and _continues(last, row, leader, page.mark)
        ):
            _add_line(last, new, cells)
        elif any(member.model for member in members):
            rows.append(last := row)
        elif last and not members and is_between(cells, page):
            last.between += cells
        elif any(is_figure(cell.text) for cell in cells) or any(
            any(map(str.isdigit, m.name.text)) and len(m.name.text.split()) < 4 for m in members
        ):
            page.unnamed.append(last := row)
    return rows


def _is_repeat(row: PrintedRow, above: PrintedRow) -> bool:
    names, texts = [m.name.text for m in row.members], [(c.col, c.text) for c in row.lines[0]]
    is_named_alike = bool(names) and names == [m.name.text for m in above.members][-len(names) :]
    is_new = any(member not in above.members for member in row.members)
    return is_named_alike and is_new and texts == [(c.col, c.text) for c in above.lines[-1]]


def _continues(above: PrintedRow, row: PrintedRow, leader: str, mark: str) -> bool:
    """It lies beside the same model number, lists more of its parts, or is in the other unit."""
    if any(member.table == leader for member in row.members):
        return True
    if row.members:
        sizes = {member.model.row for member in above.members if member.model}
        return len(sizes) > 1 or all(m.model.row in sizes for m in row.members if m.model)
    return is_other_unit(above.lines[-1], row.lines[0], mark)


def is_other_unit(above: Row, line: Row, mark: str) -> bool:
    upper = {cell.col: cell.text for cell in above}
    twins = [in_both_units(f"{upper.get(cell.col, '')}\n{cell.text}", mark) for cell in line]
    return 2 * sum(map(bool, twins)) > len(twins)


def is_between(cells: Row, page: Page) -> bool:
    """Has the line nothing but the text of merged cells, centred between two rows?"""
    ties = page.half.columns.ties if page.half.columns else {}
    merged = {col for column, tie in ties.items() if column.is_merged for col in tie.cols[-2:]}
    sizes = {
        tie.cols[0]
        for column, tie in ties.items()
        if not column.is_merged and column.kind != "tolerance"
    }
    return all(cell.col in merged - sizes for cell in cells)


def _add_line(row: PrintedRow, members: list[Member], cells: Row) -> None:
    heights = {
        member.table: row.height(member.table) * bool(row.of(member.table)) for member in members
    }
    row.members += [m._replace(level=m.level + heights[m.table]) for m in members]
    row.lines.append(cells)


def merged_rows(lines: list[PrintedRow]) -> PrintedRow:
    row = PrintedRow(lines[0].place, [], [])
    for line in lines:
        _add_line(
            row,
            [m for m in line.members if m.name not in {o.name for o in row.members}],
            line.lines[0],
        )
        row.between += line.between
    return row
