"""Reports what looks like ours and was not read, with the reason and the key to settle it."""

from collections.abc import Iterable, Iterator

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.naming import about
from lmstroke.declare.tables import DISPUTED_FIELDS, CellId, PrintedColumn, sizes
from lmstroke.extract.cells.split import is_tolerance
from lmstroke.extract.damage import phantom, whole_rows
from lmstroke.extract.grids.grid import Grid, printed
from lmstroke.extract.grids.pieces import names_in
from lmstroke.extract.grids.words import squeezed
from lmstroke.extract.readings import Fault, Testimony
from lmstroke.extract.rows.pages import Spread
from lmstroke.extract.rows.row import Page, PrintedRow
from lmstroke.locales import text
from lmstroke.read.document import Line, place_between

_LONGEST_QUOTE = 120  # characters
# Sentences and side tables mention our models too, but not this many, or with this many values.
_FEW = 2


def _quoted(words: str) -> str:
    return words if len(words) <= _LONGEST_QUOTE else f"{words[:_LONGEST_QUOTE]}…"


def heading_text(grid: Grid) -> str:
    words = " ".join(printed(row) for row in grid.heading)
    return words if len(words) <= _LONGEST_QUOTE else f"…{words[-_LONGEST_QUOTE:]}"


def _rows(page: Page) -> list[PrintedRow]:
    return [row for row in page.rows if row and any(member.model for member in row.members)]


def _cells(rows: Iterable[PrintedRow], columns: Iterable[PrintedColumn]) -> tuple[CellId, ...]:
    columns = list(columns)
    return tuple(
        key._replace(field=end.name)
        for key in whole_rows(list(rows))
        for column in columns
        for end in column.columns
        if column.table == key.table
    )


def other_table(chapter: Chapter, page: Page, cause: str, is_list: bool) -> Testimony:
    """Of a table that names our models and is not ours."""
    grid, rows, testimony = page.half.grid, _rows(page), Testimony()
    if len(rows) > _FEW and len(grid.cells) > (_FEW + 1) * len(rows):
        message = about(
            chapter, f"damage.{cause}", keys := whole_rows(rows), text=heading_text(grid)
        )
        testimony.faults.append(Fault("unread_table", rows[0].place, message, keys))
    elif rows and (grid.has_columns or len(rows) > _FEW):
        testimony.notes.append(f"{rows[0].place}: a table of our models has none of our columns")
    if grid.has_columns and is_list:
        testimony.unknown += _strangers(page, chapter)
    return testimony


def _strangers(page: Page, chapter: Chapter) -> list[Line]:
    """Model numbers that no table of the chapter takes."""
    rows = (row for row in (*page.rows, *page.unnamed) if row)
    names = dict.fromkeys(member.name for row in rows for member in row.members if not member.model)
    own = (name for name in names if not any(each.models for each in names_in(name.text, chapter)))
    return [Line(name.text, name.place) for name in own]


def rows(chapter: Chapter, pages: list[Page], leader: str) -> Testimony:
    testimony, left = Testimony(), pages[0]
    if strangers := _strangers(left, chapter):
        words = ", ".join(dict.fromkeys(line.text for line in strangers))
        message = text("damage.unmatched", text=_quoted(words), table=chapter.tables[leader].name)
        testimony.faults.append(Fault("unread_table", strangers[0].place, message, (), words))
        testimony.unknown += strangers
    for page in pages:
        for row in (each for each in page.unnamed if page is not left or not each.members):
            if page is not left or all(is_tolerance(cell.text) for cell in row.lines[0]):
                testimony.faults.append(phantom(row.place, row.text, is_repeat=False))
            else:
                message = text("damage.no_model", text=_quoted(row.text))
                testimony.faults.append(Fault("lost_value", row.place, message, (), row.text))
        testimony.faults += _page_faults(chapter, left, page)
    return testimony


def _page_faults(chapter: Chapter, left: Page, page: Page) -> Iterator[Fault]:
    grid, named = page.half.grid, sorted(page.half.named, key=lambda column: column.field)
    if page.problem:
        if cells := _cells(_rows(left), named):
            words = _quoted(printed(grid.cells[:_LONGEST_QUOTE]))
            counts = {"left": len(left.rows), "right": len(grid.body)}
            message = about(chapter, f"damage.{page.problem}", cells, text=words, **counts)
            yield Fault("unread_table", grid.place, message, cells, page.problem)
        return
    for at, (row, own) in enumerate(zip(left.rows, page.rows, strict=True)):
        if row and not own and (cells := _cells([row], page.columns)):
            above = next((each.place for each in reversed(page.rows[:at]) if each), None)
            below = next((each.place for each in page.rows[at:] if each), None)
            message = about(chapter, "damage.no_right_row", whole_rows([row]))
            yield Fault("lost_value", place_between(above, below), message, cells)
    unsure = {row: [c for c in page.columns if c in row.unsure] for row in _rows(page)}
    doubted = [row for row in unsure if _cells([row], unsure[row])]
    # If most rows have it, the doubt is about the table.
    is_general = 2 * len(doubted) > max(len(unsure), _FEW)
    for first, *rest in [doubted] if is_general else [[row] for row in doubted]:
        cells = tuple(cell for row in (first, *rest) for cell in _cells([row], unsure[row]))
        reason = first.unsure[unsure[first][0]]
        message = about(chapter, "damage.unsure", cells, text=_quoted(first.text), reason=reason)
        kind = "unread_table" if rest else "lost_value"
        yield Fault(kind, first.place, message, cells, first.text)


def columns(
    chapter: Chapter,
    spread: Spread,
    pages: list[Page],
    read: set[CellId],
    has_right_pages: bool,
    is_list: bool,
) -> Iterator[Fault]:
    """`read` are the cells that the edition has a reading of, in any table."""
    own, declared = _rows(pages[0]), sizes(spread.layout)
    here = {column for page in pages for column in (*page.columns, *page.half.named)}
    lacking = [column for column in spread.layout if column not in here]
    claimed = {claim.column for page in pages for claim in page.half.rivalled}
    is_most = 2 * len(here & {*declared}) > len(declared)
    has_others = any(page.half.foreign for page in pages)
    if rivalled := [column for column in lacking if column in claimed]:
        lacking, cause = rivalled, "rivalled"
    elif has_right_pages and len(pages) == 1:
        cause = "no_right_page"
    elif is_most and has_others and not (is_list and pages[0].half.columns):
        cause = "untied"
    else:
        return
    if cells := tuple(cell for cell in _cells(own, lacking) if cell not in read):
        named = whole_rows(own) if cause == "no_right_page" else cells
        yield Fault("unread_table", own[0].place, about(chapter, f"damage.{cause}", cells), named)


def foreign_columns(pages: list[Page]) -> list[str]:
    """Of one grid, which may have been read for several tables."""
    own = [page.half.columns for page in pages if page.half.columns]
    untied = set.intersection(*(set(each.untied) for each in own)) if own else set()
    names = {str(own[0].headings[col]): None for col in sorted(untied)}
    ours = ("", squeezed(DISPUTED_FIELDS.name))
    return [f"the column {name!r} is none of ours" for name in names if squeezed(name) not in ours]
