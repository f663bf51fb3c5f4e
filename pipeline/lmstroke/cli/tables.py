"""`lmstroke tables`: the tables of a document, and with `--raw` what `curate` makes of them."""

import argparse
import re
import sys
from pathlib import Path
from typing import Any

from lmstroke.cli.common import (
    add_encoding,
    add_pages,
    print_columns,
    print_json,
    print_wrapped,
    printable,
)
from lmstroke.cli.grids import as_json, print_aligned, print_csv
from lmstroke.read import read_document
from lmstroke.read.document import Document, Grid

_ROW = re.compile(r"[A-Z]{2,8}[ -]?\d")
_Shown = list[tuple[Grid, dict[str, Any]]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a PDF, text, HTML, CSV, workbook or docx"
    )
    parser.add_argument(
        "--raw",
        type=Path,
        metavar="DIR",
        help="say how this raw folder's chapter takes each table, or why it does not",
    )
    add_pages(parser)
    add_encoding(parser)
    output = parser.add_mutually_exclusive_group()
    output.add_argument(
        "--csv", action="store_true", help="print CSV, an empty line between tables"
    )
    output.add_argument("--json", action="store_true", help="print only JSON")


def run(arguments: argparse.Namespace) -> int:
    shown, notes = _as_taken(arguments) if arguments.raw else _as_seen(arguments)
    if arguments.json:
        print_json({"tables": [as_json(grid) | more for grid, more in shown], "notes": notes})
        return 0
    for number, (grid, more) in enumerate(shown, 1):
        if number > 1:
            print()
        if arguments.csv:
            print_csv(grid)
            continue
        remark = "" if more["has_grid"] else "with no grid, so its cells are only in order"
        print(", ".join(filter(None, (f"Table {number}", str(grid.places[0]), remark))))
        if arguments.raw:
            _print_taken(more)
        else:
            print_aligned(grid)
    for note in (*notes, *([] if shown else ["No tables found."])):
        print(printable(f"{arguments.file}: {note}"), file=sys.stderr)
    return 0


def _as_seen(arguments: argparse.Namespace) -> tuple[_Shown, list[str]]:
    document = read_document(arguments.file, encoding=arguments.encoding, pages=arguments.pages)
    grids = [(grid, True) for grid in document.grids]
    if _may_have_loose_tables(document):
        from lmstroke.draft.shown import with_loose_tables  # slow to load

        grids = with_loose_tables(document)
    causes = [
        f"Table {number}, row {row + 1}, column {col + 1} is unreadable: {cause.en}."
        for number, (grid, _) in enumerate(grids, 1)
        for (row, col), cause in grid.causes.items()
    ]
    return [(grid, {"has_grid": it}) for grid, it in grids], _notes(document) + causes


def _may_have_loose_tables(document: Document) -> bool:
    """In a PDF, only if several lines outside its grids start like a row of a product table."""
    if document.format == "text":
        return True
    in_grids = {line for grid in document.grids for line in grid.lines()}
    rows = (line for line in document.lines if line not in in_grids and _ROW.match(line.text))
    return len(list(rows)) > 2


def _notes(document: Document) -> list[str]:
    return [*document.notes, *(f"Not read: {line.text} ({line.place})" for line in document.unread)]


def _as_taken(arguments: argparse.Namespace) -> tuple[_Shown, list[str]]:
    # Imported here, since a plain look at a file needs no chapter.
    from lmstroke.audit.taken import among_editions, taken
    from lmstroke.chapter import chapter_of
    from lmstroke.draft.shown import as_read

    chapter = chapter_of(arguments.raw)
    source, located, notes = among_editions(
        arguments.file, arguments.raw, chapter, arguments.encoding, arguments.pages
    )
    shown = [
        (as_read(grid), {"has_grid": grid.has_columns} | entry)
        for grid, entry in taken(source, located).items()
    ]
    return shown, notes + _notes(source.document)


def _print_taken(entry: dict[str, Any]) -> None:
    if entry["reason"]:
        if entry["heading"]:
            print_wrapped(f"Headed “{entry['heading']}”.", "  ")
        print_wrapped(f"Not ours: {entry['reason']}.", "  ")
    for own in entry["read_as"]:
        side = "the right page of " * own["is_right_page"]
        print(f"  Read as {side}{own['table']}, with {own['models']:,} models.")
        keys = ("column", "heading", "field", "why") if entry["has_grid"] else ("field", "why")
        rows = (column | {"field": column["field"] or "not read"} for column in own["columns"])
        print_columns(([row[key] for key in keys] for row in rows), indent="    ")
    for message in entry["findings"]:
        print_wrapped(message, "  ")
