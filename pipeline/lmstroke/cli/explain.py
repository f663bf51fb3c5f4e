"""`lmstroke explain`"""

import argparse
from typing import Any

from lmstroke.audit.explain import explain
from lmstroke.chapter import open_curated
from lmstroke.cli.common import (
    add_curated,
    add_json,
    place_of,
    print_columns,
    print_json,
    print_wrapped,
)
from lmstroke.cli.findings import print_findings
from lmstroke.curate.csv_text import as_text
from lmstroke.declare.trail import describe_repair


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "model", metavar="MODEL", help="or the name of a stated figure or a formula"
    )
    parser.add_argument("field", metavar="FIELD", nargs="?", help="a column's name or symbol")
    add_curated(parser)
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    report = explain(open_curated(arguments.curated), arguments.model, arguments.field)
    if arguments.json:
        print_json(report)
        return 0
    cells = report["cells"]
    printed = [cell for cell in cells if cell["readings"]]
    if len(cells) == 1 or len(printed) == 1:
        _print_cell((printed or cells)[0])
    elif cells:
        print_columns((c["field"], _value(c), c["status"], c["evidence"]) for c in cells)
        print_wrapped(f"For each edition's reading: lmstroke explain {report['key']} FIELD")
    _print_forms(report["forms"])
    print_findings(report["findings"])
    return 0


def _value(cell: dict[str, Any]) -> str:
    return (
        "no value"
        if cell["value"] is None
        else f"{as_text(cell['value'])} {cell['unit'] or ''}".strip()
    )


def _print_cell(cell: dict[str, Any]) -> None:
    print_wrapped(f"{cell['key']} {cell['field']} = {_value(cell)}")
    print_wrapped(f"{cell['status']}: {cell['evidence']}")
    rows = [
        (
            r["edition"],
            place_of(r),
            r["text"],
            as_text(r["value"]),
            describe_repair(r["repair"]).en,
            r["located_by"],
            r["finding"],
        )
        for r in cell["readings"]
    ]
    if rows:
        print()
        print_columns(
            [("edition", "where", "printed", "read as", "repair", "located by", "finding"), *rows],
            "  ",
        )
    for part in cell["parts"]:
        print()
        _print_cell(part)


def _print_forms(forms: list[dict[str, Any]]) -> None:
    if forms:
        print_columns([(f"{forms[0]['formula']}:", forms[0]["adopted_latex"])])
        print_wrapped(f"{forms[0]['status']}: {forms[0]['reason']}")
        print()
        print_columns(((f["edition"], place_of(f), f["verdict"], f["latex"]) for f in forms), "  ")
