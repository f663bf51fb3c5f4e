"""`lmstroke check`"""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from lmstroke.audit.check import check_file, is_all_read
from lmstroke.chapter import open_curated
from lmstroke.cli.common import (
    add_curated,
    add_encoding,
    add_json,
    place_of,
    print_columns,
    print_json,
)
from lmstroke.curate.csv_text import as_text
from lmstroke.extract.columns.names import Voice

_MOST_NAMED = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a PDF, text, HTML, CSV, Parquet, workbook or docx"
    )
    parser.add_argument(
        "--strict", action="store_true", help="also exit 1 unless all that looks like ours was read"
    )
    parser.add_argument(
        "--language",
        default="",
        metavar="KEY",
        help="the file's language, or an edition's id, where the chapter has `words` under it",
    )
    add_encoding(parser)
    add_curated(parser)
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    curated = open_curated(arguments.curated)
    voice = Voice(arguments.language.lower(), arguments.language)
    report = check_file(arguments.file, curated, arguments.encoding, voice)
    if arguments.json:
        print_json(report)
    else:
        _print(report)
    return int(bool(report["differences"]) or (arguments.strict and not is_all_read(report)))


def _print(report: dict[str, Any]) -> None:
    counts = [f"{report['compared']:,} compared", f"{len(report['differences']):,} different"]
    counts += [
        f"{len(report[name]):,} {word}"
        for name, word in (("unreadable", "unreadable"), ("unknown_models", "unknown models"))
        if report[name]
    ]
    print_columns([(f"{report['file']}:", ", ".join(counts))])
    _section(
        "Differences",
        [
            (
                *_where(e),
                f"found {_shown(e['found'])}",
                f"expected {_shown(e['expected'])}",
                _doubt(e),
            )
            for e in report["differences"]
        ],
    )
    _section("Unreadable", [(*_where(e), e["text"], e["reason"]) for e in report["unreadable"]])
    _section("Unknown models", [(place_of(e), e["model"]) for e in report["unknown_models"]])
    unread = [(place_of(e), e["message"]) for e in report["unread"]]
    damage = [(place_of(e), e["message"]) for e in report["damage"]]
    _section("Not read", unread)
    _section("Damage", [each for each in damage if each not in unread])
    _section(
        "Formulas unlike the adopted ones",
        [
            (place_of(e), e["formula"], e["verdict"], e["ratio"] and f"by a factor of {e['ratio']}")
            for e in report["formulas"]
            if e["verdict"] in ("differs", "unreadable")
        ],
    )
    _section("Not found in the file", [(e["table"], _absent(e)) for e in report["not_found"]])
    _section("Notes", [(note,) for note in report["notes"]])


def _section(title: str, rows: Sequence[Sequence[object]]) -> None:
    if rows:
        print(f"\n{title}")
        print_columns(rows, "  ")


def _where(entry: dict[str, Any]) -> tuple[str, ...]:
    return place_of(entry), entry["key"], entry["field"]


def _shown(value: object) -> str:
    return as_text(value) or "no value"


def _doubt(entry: dict[str, Any]) -> str:
    return "(ours is disputed)" if entry["status"] == "disputed" else ""


def _absent(entry: dict[str, Any]) -> str:
    if entry["cells"] == entry["of"]:
        return "the whole table"
    named = [
        ", ".join(entry[name]) for name in ("keys", "fields") if len(entry[name]) <= _MOST_NAMED
    ]
    return f"{entry['cells']} of {entry['of']} cells" + (f": {'; '.join(named)}" if named else "")
