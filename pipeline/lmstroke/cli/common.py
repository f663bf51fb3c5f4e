"""Flags and output shared by the commands."""

import argparse
import json
import textwrap
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from lmstroke.read.document import Place


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print only JSON, unrounded")


def add_curated(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--curated",
        type=Path,
        metavar="DIR",
        help="the curated folder (default: ./curated, else the packaged copy)",
    )


def add_raw(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--raw",
        type=Path,
        metavar="DIR",
        help="the editions (default: ./raw, else the packaged copy)",
    )


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="NAME", help="of a text file (default: detected)")


def add_pages(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--pages", type=_pages, metavar="LIST", help="such as 3 or 1,4-6")


def _pages(text: str) -> set[int]:
    from lmstroke.read.scope import parse_pages

    try:
        return parse_pages(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def print_json(report: object) -> None:
    print(json.dumps(report, ensure_ascii=False, indent=2, allow_nan=False))


def printable(value: object) -> str:
    """One line with no control characters, so that a document cannot drive the terminal."""
    text = "" if value is None else str(value)
    return "".join(" " if unicodedata.category(c) == "Cc" else c for c in text)


def place_of(entry: Mapping[str, Any]) -> str:
    return str(Place(entry["page"], entry["line"]))


def print_wrapped(text: str, indent: str = "") -> None:
    lines = textwrap.wrap(printable(text), 100, break_long_words=False, break_on_hyphens=False)
    print("\n".join(indent + line for line in lines))


def print_columns(rows: Iterable[Sequence[object]], indent: str = "") -> None:
    table = [[printable(value) for value in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*table, strict=True)]
    for row in table:
        padded = (t + " " * (width - _width(t)) for t, width in zip(row, widths, strict=True))
        print((indent + "  ".join(padded)).rstrip())


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)
