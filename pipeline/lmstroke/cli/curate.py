"""`lmstroke curate`"""

import argparse
import sys
from collections import Counter
from pathlib import Path

from lmstroke.chapter import chapter_of
from lmstroke.cli.common import add_json, add_raw, print_json, printable
from lmstroke.declare.chapter import CHAPTER_FILE
from lmstroke.declare.trail import SEVERITIES, STATUSES
from lmstroke.paths import chosen_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_raw(parser)
    parser.add_argument(
        "--out", type=Path, default=Path("curated"), metavar="DIR", help="(default: ./curated)"
    )
    parser.add_argument(
        "--strict", action="store_true", help="exit 1 on an error finding that is not accepted"
    )
    add_json(parser)


def _misnamed(raw: Path) -> str:
    names = sorted(path.name for path in raw.glob("[Cc]hapter*"))
    return "" if CHAPTER_FILE in names else ", ".join(names)


def run(arguments: argparse.Namespace) -> int:
    # Imported here so that --help does not wait for pandas.
    from lmstroke.curate.assemble import assemble
    from lmstroke.curate.decisions import Decisions
    from lmstroke.curate.write import write_curated

    raw = chosen_folder(arguments.raw, "raw")
    chapter = chapter_of(raw)
    if strays := _misnamed(raw):
        note = f"{raw} has no {CHAPTER_FILE}, so it is LM Stroke; {strays} is not read"
        print(f"lmstroke: {note}", file=sys.stderr)
    notes: list[str] = []
    tables = assemble(raw, chapter, notes.append)
    write_curated(chapter, tables, arguments.out)
    statuses = Counter(cell["status"] for cell in tables["cells"])
    severities = Counter(finding["severity"] for finding in tables["findings"])
    counts = {
        "cells": {status: statuses[status] for status in STATUSES},
        "findings": {severity: severities[severity] for severity in SEVERITIES},
    }
    editions = [edition["id"] for edition in tables["editions"]]
    notes += Decisions(raw, chapter).stale({finding["id"] for finding in tables["findings"]})
    notes += [
        f"{finding['edition'] or chapter.where}: {finding['message']}"
        for finding in tables["findings"]
        if finding["kind"] == "ocr_layer"
        or (finding["table"] and not finding["edition"] and not finding["key"])
    ]
    for note in notes:
        print(printable(f"lmstroke: {note}"), file=sys.stderr)
    if arguments.json:
        print_json({"out": str(arguments.out), "editions": editions, **counts, "notes": notes})
    else:
        print(f"Wrote {arguments.out} from {', '.join(editions)}.")
        for name, by_kind in counts.items():
            parts = ", ".join(f"{count:,} {kind}" for kind, count in by_kind.items() if count)
            print(f"{sum(by_kind.values()):,} {name}: {parts}".rstrip(": "))
    errors = sum(f["severity"] == "error" and not f["accepted"] for f in tables["findings"])
    if errors:
        where = "" if arguments.out == Path("curated") else f" --curated {arguments.out}"
        print(
            f"lmstroke: values are in doubt; see `lmstroke findings --severity error{where}`",
            file=sys.stderr,
        )
    return int(arguments.strict and errors > 0)
