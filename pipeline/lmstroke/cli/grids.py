"""Prints the grid of a table."""

import csv
import sys

from lmstroke.cli.common import print_columns, printable
from lmstroke.curate.csv_text import escape
from lmstroke.read.document import Grid


def as_json(grid: Grid) -> dict[str, object]:
    return {**grid.places[0]._asdict(), "cells": [cell._asdict() for cell in grid.cells]}


def _matrix(grid: Grid) -> list[list[str]]:
    """A merged cell's text stands in its first row and column."""
    width = max((cell.col + cell.col_span for cell in grid.cells), default=0)
    rows = [[""] * width for _ in grid.places]
    for cell in grid.cells:
        rows[cell.row][cell.col] = cell.text
    return rows


def print_csv(grid: Grid) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    for row in _matrix(grid):
        writer.writerow(escape("\n".join(map(printable, text.split("\n")))) for text in row)


def print_aligned(grid: Grid) -> None:
    rows = _matrix(grid)
    for cell in grid.cells:
        for row in rows[cell.row + 1 : cell.row + cell.row_span]:
            row[cell.col] = row[cell.col] or "↑"
    print_columns(([text.replace("\n", " / ") for text in row] for row in rows), indent="  ")
