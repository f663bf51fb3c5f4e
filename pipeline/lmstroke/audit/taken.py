"""What `curate` makes of each table of a document, and why."""

from collections.abc import Iterator
from filecmp import cmp
from pathlib import Path
from typing import Any

from lmstroke.curate.assemble import open_sources
from lmstroke.curate.manifest import MANIFEST, read_manifest
from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import PrintedColumn
from lmstroke.declare.units import factor
from lmstroke.extract.columns.names import Voice
from lmstroke.extract.columns.printed import PrintedColumns, Tie
from lmstroke.extract.edition import Located, Source, open_source
from lmstroke.extract.grids.grid import Grid
from lmstroke.extract.rows.pages import Spread
from lmstroke.extract.rows.row import Page
from lmstroke.extract.unread import heading_text
from lmstroke.read import format_of
from lmstroke.reconcile.locate import located_in

_Entry = dict[str, Any]
_TIED = {
    "name": "its heading is the column's name",
    "symbol": "its heading has the symbol",
    "title": "its heading has the title, or one of the `words`",
    "part_of_title": "its heading has part of the title",
    "unit": "its heading has the unit",
    "tolerance": "it is the tolerance that follows its size",
    "order": "no other placement fits the values and what is left of the heading",
    "others": "its values match those of other editions",
}
_NOT_OURS = {
    "other_table": "its headings name too few declared columns; give their `symbol` or `words`",
    "rival_table": "another table of the same models has more of the declared columns",
    "no_heading": "it has no heading, and no other edition shows what its columns are",
}
_NO_MODELS = "no cell matches `models`, and it is not the right page of a table of ours"


def among_editions(
    path: Path, raw: Path, chapter: Chapter, encoding: str | None, pages: set[int] | None
) -> tuple[Source, Located, list[str]]:
    """A file that is one of the editions is read as that one. The notes say which it was."""
    editions = read_manifest(raw) if not raw.is_dir() or (raw / MANIFEST).exists() else []
    format_of(path)  # It refuses what is no file.
    copies = (e for e in editions if (raw / e.file).is_file() and cmp(raw / e.file, path, False))
    if own := next(copies, None):
        notes = [f"Read as the edition {own.id}."]
        notes += [f"Only its `pages` are read: {own.pages}."] * bool(own.page_numbers and not pages)
        pages, encoding = pages or own.page_numbers, encoding or own.encoding
    else:
        notes = [f"It is none of the editions of {raw}, and was read as one more."]
    source = open_source(path, chapter, encoding, own.voice if own else Voice(), pages)
    others = open_sources(raw, chapter, [edition for edition in editions if edition is not own])
    return source, located_in([source, *others.values()])[0], notes


def taken(source: Source, located: Located) -> dict[Grid, _Entry]:
    """For each table, the declared ones that it was read as, or the reason for none."""
    report: dict[Grid, _Entry] = {
        grid: {"heading": heading_text(grid), "read_as": [], "reason": _NO_MODELS, "findings": []}
        for grid in source.grids
    }
    for spread, cause in source.others.items():
        report[spread.halves[0].grid]["reason"] = _NOT_OURS[cause]
    for spread, (pages, _) in source.ours(located).items():
        for page in (each for each in pages if each.columns or each.half.named):
            report[page.half.grid]["read_as"].append(_read_as(spread, page, page is not pages[0]))
            report[page.half.grid]["reason"] = None
    unread = [f for f in source.testimony(located).faults if f.kind == "unread_table"]
    for grid, entry in report.items():
        places = {cell.place for cell in grid.cells}
        own = (fault.message.en for fault in unread if fault.place in places)
        entry["findings"] = list(own) if entry["read_as"] else []
    return report


def _read_as(spread: Spread, page: Page, is_right: bool) -> _Entry:
    models = {m.model for row in page.rows if row for m in row.members if m.model}
    columns = page.half.columns
    listed = _of_grid(page, columns, spread) if columns else _of_run(page, spread)
    entry = {"table": spread.leader, "models": len(models), "is_right_page": is_right}
    return entry | {"columns": list(listed)}


def name_of(column: PrintedColumn, spread: Spread) -> str:
    own = " and ".join(end.name for end in column.columns)
    return own if column.table == spread.leader else f"{column.table}.{own}"


def _of_grid(page: Page, columns: PrintedColumns, spread: Spread) -> Iterator[_Entry]:
    for col in page.half.grid.by_col:
        printed = {"column": col + 1, "heading": str(columns.headings[col])}
        ties = {column: tie for column, tie in columns.ties.items() if col in tie.cols}
        if col in columns.models:
            yield printed | {"field": "model", "why": "its cells match `models`"}
        for column, tie in ties.items():
            yield printed | {"field": name_of(column, spread), "why": _why(column, tie)}
        if not ties and col not in columns.models:
            yield printed | {"field": None, "why": _why_not(page, col)}


def _why(column: PrintedColumn, tie: Tie) -> str:
    why = _TIED[tie.why or tie.located_by]
    if tie.why not in ("", "tolerance") and tie.located_by == "order":
        why += ", and it stands in the declared order"
    unit = column.columns[0].unit
    return f"{why}; printed in {tie.unit}" if tie.unit and factor(tie.unit, unit) != 1 else why


def _why_not(page: Page, col: int) -> str:
    if rivals := sorted({c.column.field for c in page.half.rivalled if c.heading.at[1] == col}):
        return f"it may be {' or '.join(rivals)}, but so may another; give its heading in `words`"
    return "its heading names no declared column that is free"


def _of_run(page: Page, spread: Spread) -> Iterator[_Entry]:
    """Without a grid there are no printed columns to list, only the declared ones."""
    for column in (each for each in spread.layout if each in page.columns):
        why = _TIED["others" if page.columns[column] == "others" else "order"]
        yield {"column": None, "heading": None, "field": name_of(column, spread), "why": why}
