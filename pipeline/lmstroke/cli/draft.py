"""`lmstroke draft`"""

import argparse
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

from lmstroke.cli.common import (
    add_encoding,
    add_json,
    add_pages,
    print_columns,
    print_json,
    print_wrapped,
    printable,
)
from lmstroke.declare.chapter import CHAPTER_FILE
from lmstroke.draft.folder import ASSUMED, Draft, draft
from lmstroke.draft.naming import table_names
from lmstroke.read.document import Place
from lmstroke.read.scope import list_pages

_LONGEST_START = 40  # characters


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", type=Path, nargs="+", metavar="FILE", help="an edition, in any format that is read"
    )
    parser.add_argument(
        "--out", type=Path, default=Path("raw"), metavar="DIR", help="(default: ./raw)"
    )
    add_pages(parser)
    add_encoding(parser)
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    result = draft(arguments.files, arguments.out, arguments.pages, arguments.encoding, _progress)
    report = _report(result, arguments.out)
    if arguments.json:
        print_json(report)
    else:
        _print(report, arguments.out)
    return 0


def _progress(step: str) -> None:
    if sys.stderr.isatty():
        print(printable(f"{step}…"), file=sys.stderr)


def _report(result: Draft, out: Path) -> dict[str, Any]:
    return {
        "out": str(out),
        "editions": [
            {"id": e.id, "file": e.file, "language": e.language, "revision": 1}
            | {"pages": e.pages, "is_read": e.is_read}
            for e in result.editions
        ],
        "tables": [
            {"name": name, "models": len(table.keys)}
            | {"columns": sum(not column.is_left_out for column in table.columns)}
            | {"printed": [{"edition": f.edition, **f.place._asdict()} for f in table.found]}
            | {"pages": sorted({page for found in table.found for page in found.pages})}
            for table, name in table_names(result.tables).items()
        ],
        "passed_over": [
            {"edition": each.edition, **each.place._asdict()}
            | {"start": each.start, "reason": each.reason}
            for each in result.passed_over
        ],
        "notes": result.notes,
    }


def _print(report: dict[str, Any], out: Path) -> None:
    is_one = len(report["editions"]) == 1
    by_reason: dict[str, list[list[str]]] = defaultdict(list)
    for each in report["passed_over"]:
        start = each["start"][:_LONGEST_START] + "…" * (len(each["start"]) > _LONGEST_START)
        place = str(Place(each["page"], each["line"]))
        by_reason[each["reason"]].append([*[each["edition"]] * (not is_one), place, start])
    for reason, rows in by_reason.items():
        print(f"Passed over, since {reason}:")
        print_columns(rows, indent="  ")
    for note in report["notes"]:
        print_wrapped(note)
    print("\n" * bool(by_reason or report["notes"]) + "Tables:")
    print_columns(
        (
            [table["name"], f"{table['models']:,} models", f"{table['columns']} columns"]
            + [f"pages {list_pages(table['pages'])}"] * (is_one and bool(table["pages"]))
            for table in report["tables"]
        ),
        indent="  ",
    )
    print("Editions:")
    print_columns(
        (
            [e["id"], f"language {e['language']}", "revision 1" if e["is_read"] else "left out"]
            for e in report["editions"]
        ),
        indent="  ",
    )
    print_wrapped(ASSUMED if not is_one else "Its language and revision are assumed.", "  ")
    following = "build" if out == Path("raw") else f"curate --raw {out}"
    print(printable(f"Wrote {out}. Read {out / CHAPTER_FILE}, then run `lmstroke {following}`."))
