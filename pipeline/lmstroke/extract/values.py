"""The readings of the pages of a table."""

from bisect import bisect_left
from collections.abc import Iterator

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import CellId, PrintedColumn
from lmstroke.extract.cells.parse import Limit, Style, parse, parse_limits
from lmstroke.extract.grids.grid import Cell
from lmstroke.extract.grids.pieces import is_dash
from lmstroke.extract.readings import LOST, LocatedBy, Reading, Span
from lmstroke.extract.rows import merged
from lmstroke.extract.rows.merged import Cover, Mark
from lmstroke.extract.rows.row import Page, PrintedRow
from lmstroke.locales import Text, text
from lmstroke.read.document import Place, place_between

RowReadings = dict[PrintedRow, list[Reading]]


def leaning_of(pages: list[Page]) -> int:
    """Above zero if the text of merged cells is centred on these pages, below if at the top."""
    return sum(
        merged.leaning(merged.merged_column(page, column), bool(first and not first.is_damaged))
        for page in pages
        for first in page.rows[:1]
        for column in page.columns
        if column.is_merged
    )


def covers_of(
    page: Page, leaning: int, is_drawn: bool, is_bold: bool = False
) -> dict[PrintedColumn, Cover]:
    """`is_drawn`: the text is where it was printed. `is_bold`: unread rows may be passed over."""
    covers = {}
    for column in (each for each in page.columns if each.is_merged):
        own = merged.merged_column(page, column)
        is_whole = not own.unknown
        own = own._replace(unknown=set()) if is_bold else own
        if not (cover := merged.recorded(own, page.half.grid.has_true_spans)):
            cover = merged.from_centre(own) if leaning > 0 else merged.from_top(own)
            # A printed page more often centres the text, so there both readings must agree.
            if is_drawn and not leaning and (centred := merged.from_centre(own)).is_firm:
                cover = merged.where_both_agree(cover, centred)
        covers[column] = cover._replace(is_firm=cover.is_firm and (is_whole or leaning > 0))
    return covers


def read_page(page: Page, covers: dict[PrintedColumn, Cover], chapter: Chapter) -> RowReadings:
    found: RowReadings = {row: [] for row in page.rows if row}
    for column, located_by in page.columns.items():
        style, ends = page.style(column), [end.name for end in column.columns]
        for number, row in ((n, row) for n, row in enumerate(page.rows) if row):
            how: LocatedBy = "order" if row.is_by_order and located_by == "heading" else located_by
            cells = row.cells.get(column, [None])
            for name, table, model, level, mended in row.of(column.table):
                cell = cells[level if len(cells) > 1 else 0]
                if not model:
                    continue
                at = [CellId(table, model.key, end) for end in ends]
                if column in row.unsure:
                    said = _lost(at, row.place, doubt=row.unsure[column])
                elif (dash := _dash(row, column, cell)) or column not in covers or len(cells) > 1:
                    said = _read(at, dash or cell, column, style, chapter, _place_of(row, level))
                else:
                    said = list(_merged(at, page, covers[column], number, column, chapter))
                repairs = mended + _repairs(row, cell, name, column)
                if repairs or how != "heading":
                    said = [
                        r._replace(repairs=repairs * (not r.is_lost) + r.repairs, located_by=how)
                        for r in said
                    ]
                found[row] += said
    return found


def is_misaligned(row: PrintedRow, cell: Cell | None, name: Cell, column: PrintedColumn) -> bool:
    """In a grid with a line for each model of a stack, does its number stand in another line?"""
    if not cell or name.row == cell.row or name.kind == "cell" or row.is_by_order:
        return False
    is_here = any(name.place == each.place for line in row.lines for each in line)
    return is_here and len({each.row for each in row.cells[column] if each}) > 1


def _repairs(
    row: PrintedRow, cell: Cell | None, name: Cell, column: PrintedColumn
) -> tuple[str, ...]:
    if is_moved(row, cell) or is_misaligned(row, cell, name, column):
        return ("realigned",)
    if row.is_damaged or (cell and None in row.cells[column]):
        return ("placed",)
    if not cell or cell.row >= name.row or cell.row_span > 1 or column.is_merged or row.is_by_order:
        return ()
    return ("span_top",) * all(cell.row < each.row for line in row.lines for each in line)


def is_moved(row: PrintedRow, cell: Cell | None) -> bool:
    return bool(
        cell and row.moved and any((c.row, c.col) == (cell.row, cell.col) for c in row.moved)
    )


def _dash(row: PrintedRow, column: PrintedColumn, cell: Cell | None) -> Cell | None:
    """A size that is not given has no tolerance."""
    if not cell and column.kind == "tolerance":
        cell = next(
            (own[0] for size, own in row.cells.items() if size.field == column.nominal), None
        )
    return cell if cell and is_dash(cell.text) else None


def _lost(at: list[CellId], place: Place, doubt: Text | None = None) -> list[Reading]:
    return [Reading(own, place, "", None, LOST, doubt=doubt) for own in at]


def _unreadable(at: list[CellId], cell: Cell, doubt: Text | None) -> list[Reading]:
    return [r._replace(text=cell.text, area=cell.area) for r in _lost(at, cell.place, doubt)]


def _read(
    at: list[CellId],
    cell: Cell | None,
    column: PrintedColumn,
    style: Style,
    chapter: Chapter,
    place: Place,
) -> list[Reading]:
    """`place` is where the cell should have been."""
    if not cell:
        return _lost(at, place)
    if cell.cause:
        return _unreadable(at, cell, cell.cause)
    if column.kind == "tolerance" and not is_dash(cell.text):
        return _limits(at, Mark((cell,), ()), column, style, place)
    # A size that is printed in two units carries its own.
    parsed = parse(cell.text, column, style if cell.col_span else style._replace(unit=""), chapter)
    if not parsed.values:
        return _unreadable(at, cell, parsed.doubt)
    more = parsed.repairs, None, None, parsed.rounding, parsed.has_unit
    pairs = zip(at, parsed.values, strict=True)
    return [
        Reading(own, cell.place, cell.text, value, *more, area=cell.area) for own, value in pairs
    ]


def _halves(mark: Mark, column: PrintedColumn, style: Style) -> list[tuple[Cell, Limit] | None]:
    """The upper and the lower limit. A lone one is told by its sign, where the sign can tell."""
    own = [(cell, limit) for cell in mark.cells for limit in parse_limits(cell.text, column, style)]
    if len(own) == 2:
        return list(own)
    if len(own) == 1 and column.sign < 0:
        return [own[0], None] if own[0][1].value == 0 else [None, own[0]]
    return [(mark.cells[0], Limit(None))] * 2 if not own else [None, None]


def _limits(
    at: list[CellId], mark: Mark, column: PrintedColumn, style: Style, place: Place
) -> list[Reading]:
    if unknown := next((cell for cell in mark.cells if cell.cause), None):
        return _unreadable(at, unknown, unknown.cause)
    readings = []
    for own, half in zip(at, _halves(mark, column, style), strict=True):
        if not half:
            readings += _lost([own], place)
        elif half[1].value is None:
            readings += _unreadable([own], half[0], text("unclear.tolerance"))
        else:
            cell, limit = half
            readings.append(Reading(own, cell.place, cell.text, *limit, area=cell.area))
    return readings


def _merged(
    at: list[CellId], page: Page, cover: Cover, number: int, column: PrintedColumn, chapter: Chapter
) -> Iterator[Reading]:
    style, mark = page.style(column), cover.of_row[number]

    def read(own: Mark, place: Place) -> list[Reading]:
        if column.kind == "tolerance" and not is_dash(own.cells[0].text):
            return _limits(at, own, column, style, place)
        return _read(at, own.cells[0], column, style, chapter, place)

    place = _text_place(page, cover, number)
    said = read(mark, place) if mark else _lost(at, place)
    beside = [[r.value for r in read(each, place)] for each in _beside(cover, mark, number)]
    is_firm = cover.is_firm and (not mark or [reading.value for reading in said] not in beside)
    is_on_text = bool(mark and number in mark.rows)
    for side, reading in enumerate(said):
        neighbours = tuple(v for values in beside if isinstance(v := values[side], float))
        span = Span(_row_place(page, number), neighbours, is_on_text, is_firm)
        repairs = reading.repairs + (() if is_on_text or reading.is_lost else (cover.repair,))
        yield reading._replace(repairs=repairs, span=span)


def _beside(cover: Cover, mark: Mark | None, number: int) -> list[Mark]:
    """The merged cells above and below."""
    at = bisect_left(cover.marks, mark.rows[0] if mark else number, key=lambda each: each.rows[0])
    return cover.marks[max(at - 1, 0) : at] + cover.marks[at + bool(mark) :][:1]


def _place_of(row: PrintedRow, level: int) -> Place:
    """Where a lost value should have been: in the line of the others at its level."""
    if not level or len(row.lines) == 1:
        return row.place
    places = [line[-1].place for line in row.lines if line]
    return places[level] if level < len(places) else place_between(places[-1], None)


def _row_place(page: Page, number: int) -> Place:
    """That of the row, or of the nearest one that is there."""
    if own := page.rows[number]:
        return own.place
    present = ((abs(i - number), -i, row) for i, row in enumerate(page.rows) if row)
    return min(present, key=lambda entry: entry[:2])[2].place


def _text_place(page: Page, cover: Cover, number: int) -> Place:
    """Where the text of this row's merged cell should stand."""
    mark, first, last = cover.of_row[number], number, number
    if mark and not mark.is_half and cover.repair != "span_centred":
        return mark.cells[0].place
    while first and cover.of_row[first - 1] is mark:
        first -= 1
    if cover.repair != "span_centred":
        return _row_place(page, first)
    while last + 1 < len(cover.of_row) and cover.of_row[last + 1] is mark:
        last += 1
    middle = [(first + last + odd) // 2 for odd in (0, 1)]
    return _row_place(page, next((r for r in middle if not mark or r not in mark.rows), middle[0]))
