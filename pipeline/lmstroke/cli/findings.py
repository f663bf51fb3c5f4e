"""`lmstroke findings`"""

import argparse
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from lmstroke.audit.groups import Error, Group, grouped, measure, reach
from lmstroke.audit.lookup import find_key, finding_ids
from lmstroke.chapter import open_curated
from lmstroke.cli.common import add_curated, add_json, place_of, print_json, print_wrapped
from lmstroke.curate.folder import Row
from lmstroke.declare.chapter import Chapter
from lmstroke.declare.trail import KINDS, SEVERITIES
from lmstroke.errors import InputError
from lmstroke.publish.group_text import effect_text, error_text, group_title


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "A filter can be given more than once. The kinds are " + ", ".join(KINDS) + "."
    parser.add_argument("--kind", action="append", choices=list(KINDS), metavar="KIND")
    parser.add_argument("--severity", action="append", choices=list(SEVERITIES))
    parser.add_argument("--edition", action="append", metavar="ID")
    parser.add_argument("--model", action="append", metavar="MODEL", help="or a figure or formula")
    add_curated(parser)
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    curated = open_curated(arguments.curated)
    editions = list(curated.keyed("editions"))
    for edition in arguments.edition or ():
        if edition not in editions:
            raise InputError(f"there is no edition {edition!r}; choose from {', '.join(editions)}")
    wanted = {name: getattr(arguments, name) for name in ("kind", "severity", "edition")}
    rows = [
        row
        for row in curated.rows("findings")
        if all(not values or row[name] in values for name, values in wanted.items())
    ]
    if arguments.model:
        ids = {i for name in arguments.model for i in finding_ids(curated, find_key(curated, name))}
        rows = [row for row in rows if row["id"] in ids]
    chapter, groups = curated.chapter, grouped(rows, measure(curated), reach(curated))
    if arguments.json:
        added = dict(
            pair for at, group in enumerate(groups, 1) for pair in _keys(chapter, at, group)
        )
        print_json([row | added[row["id"]] for row in rows])
        return 0
    counts = Counter(row["severity"] for row in rows)
    print(f"Findings: {len(rows)} (" + ", ".join(f"{counts[s]} {s}" for s in SEVERITIES) + ")")
    if groups:
        print(f"Causes: {len(groups)}, the most misleading first")
    for rank, group in enumerate(groups, 1):
        _print_group(chapter, rank, group)
    return 0


def _keys(chapter: Chapter, rank: int, group: Group) -> Iterator[tuple[str, Row]]:
    """What the JSON adds to each finding of a group."""
    shared = {"rank": rank, "group": group_title(chapter, group).en}
    for row in group.findings:
        error = group.errors.get(row["id"])
        yield row["id"], shared | {"error": _error(chapter, error) if error else None}


def _error(chapter: Chapter, error: Error) -> Row:
    numbers = {"printed": error.printed, "published": error.published, "ratio": error.ratio}
    words = {"direction": error.direction, "text": error_text(chapter, error).en}
    return error.cell._asdict() | numbers | words


def _print_group(chapter: Chapter, rank: int, group: Group) -> None:
    first = group.first
    print()
    print_wrapped(f"{rank}. {group_title(chapter, group).en}")
    print(f"   {first['severity']}: {first['kind']}, findings: {len(group.findings)}")
    if effect := effect_text(chapter, group):
        print_wrapped(effect.en, indent="   ")
    for message, rows in groupby(group.findings, key=itemgetter("message")):
        print_wrapped(message, indent="     ")
        for row in rows:
            print_wrapped(_whereabouts(row), indent="       ")
            if row["accepted"]:
                print_wrapped(f"Accepted: {row['accepted']}", indent="       ")


def _whereabouts(row: Row) -> str:
    where = " ".join(filter(None, (row["edition"], place_of(row)))) or "all editions"
    return f"{where} [{row['id']}, origin {row['origin']}]"


def print_findings(rows: list[Row]) -> None:
    for row in rows:
        print()
        print_wrapped(f"{row['severity']}: {row['kind']}, {_whereabouts(row)}")
        print_wrapped(row["message"], indent="  ")
        if row["accepted"]:
            print_wrapped(f"Accepted: {row['accepted']}", indent="  ")
