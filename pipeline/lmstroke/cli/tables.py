"""`lmstroke tables`: the tables that the reader sees in a document."""

import argparse
import csv
import sys
from pathlib import Path

from lmstroke.cli.common import add_encoding, print_columns, print_json, printable
from lmstroke.curate.csv_text import escape
from lmstroke.read import read_document
from lmstroke.read.document import Grid
from lmstroke.read.scope import parse_pages


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a PDF, text, HTML, CSV, workbook or docx"
    )
    parser.add_argument("--pages", type=_pages, metavar="LIST", help="such as 3 or 1,4-6")
    add_encoding(parser)
    output = parser.add_mutually_exclusive_group()
    output.add_argument(
        "--csv", action="store_true", help="print CSV, an empty line between tables"
    )
    output.add_argument("--json", action="store_true", help="print only JSON")


def run(arguments: argparse.Namespace) -> int:
    document = read_document(arguments.file, encoding=arguments.encoding, pages=arguments.pages)
    notes = [
        *document.notes,
        *(f"Not read: {line.text} ({line.place})" for line in document.unread),
        *(
            f"Table {number}, row {row + 1}, column {col + 1} is unreadable: {cause.en}."
            for number, grid in enumerate(document.grids, 1)
            for (row, col), cause in grid.causes.items()
        ),
    ]
    if arguments.json:
        print_json({"tables": list(map(_as_json, document.grids)), "notes": notes})
        return 0
    for number, grid in enumerate(document.grids, 1):
        if number > 1:
            print()
        if arguments.csv:
            _print_csv(grid)
        else:
            _print_aligned(grid, number)
    for note in (*notes, *([] if document.grids else ["No tables found."])):
        print(printable(f"{arguments.file}: {note}"), file=sys.stderr)
    return 0


def _pages(text: str) -> set[int]:
    try:
        return parse_pages(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _as_json(grid: Grid) -> dict[str, object]:
    return {**grid.places[0]._asdict(), "cells": [cell._asdict() for cell in grid.cells]}


def _matrix(grid: Grid) -> list[list[str]]:
    """A merged cell's text stands in its first row and column."""
    width = max((cell.col + cell.col_span for cell in grid.cells), default=0)
    rows = [[""] * width for _ in grid.places]
    for cell in grid.cells:
        rows[cell.row][cell.col] = cell.text
    return rows


def _print_csv(grid: Grid) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    for row in _matrix(grid):
        writer.writerow(escape("\n".join(map(printable, text.split("\n")))) for text in row)


def _print_aligned(grid: Grid, number: int) -> None:
    rows = _matrix(grid)
    for cell in grid.cells:
        for row in rows[cell.row + 1 : cell.row + cell.row_span]:
            row[cell.col] = "↑"
    print(", ".join(filter(None, (f"Table {number}", str(grid.places[0])))))
    print_columns(([text.replace("\n", " / ") for text in row] for row in rows), indent="  ")
