"""`lmstroke cad`: a part's envelope as STEP, DXF or SVG."""

import argparse
from pathlib import Path

from lmstroke.calc.model_numbers import cage_warnings, find, option_warnings
from lmstroke.calc.outlines import format_named, outline
from lmstroke.calc.source import Source
from lmstroke.cli import calculator
from lmstroke.cli.common import add_curated, printable
from lmstroke.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    calculator.add_model(parser)
    parser.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="FILE",
        help="the file to write; its suffix chooses the format: .step (or .stp), .dxf or .svg",
    )
    add_curated(parser)


def run(arguments: argparse.Namespace) -> int:
    typed, out = " ".join(arguments.model), arguments.out
    try:
        file_format = format_named(out.suffix)
    except InputError as error:
        raise InputError(printable(f"--out {out}: {error}")) from error
    source = Source(arguments.curated)
    curated = source.curated
    with calculator.naming_flags(typed):
        found = find(curated, typed)
        content = outline(found.model, file_format, curated=curated)
    try:
        out.write_bytes(content)
    except OSError as error:
        raise InputError(printable(f"--out {out}: cannot write it: {error.strerror}")) from error
    print(printable(f"Wrote {out}: the envelope of {found.model}, in mm."))
    calculator.print_notices("WARNING", cage_warnings(source, found) + option_warnings(found))
    return 0
