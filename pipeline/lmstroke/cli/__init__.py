"""The `lmstroke` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from lmstroke import __version__
from lmstroke.errors import InputError, ValidationError

COMMANDS = {
    "draft": "write a raw folder from a maker's documents",
    "build": "curate, then publish",
    "curate": "reconcile the editions in raw/ into curated/",
    "proof": "mark what was read on the pages of a PDF edition",
    "publish": "build the site from curated/",
    "serve": "serve the built site on this computer",
    "excerpt": "cut a full edition down to its tables, formulas and figures",
    "findings": "list where the editions are damaged or disagree",
    "explain": "show where a model's values came from",
    "diff": "compare two curated folders",
    "check": "compare a document or spreadsheet with the curated data",
    "tables": "show the tables of a document, and how a chapter takes them",
    "show": "look up a model number",
    "life": "calculate service life and the static safety factor",
    "select": "list the ST models that meet your conditions",
    "fit": "calculate shaft and housing fits",
    "calculate": "run a calculator that the chapter declares",
    "cad": "write a part's envelope as STEP, DXF or SVG",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if argv is None:
        # Commands are short, and nearly all that they import or build lives to the end.
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
        # pandera loads this where it is installed, to invent test data, which no command does.
        sys.modules.setdefault("hypothesis", None)  # type: ignore[arg-type]
    arguments = _parser(words[0] if words else "").parse_args(words)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        return _fail(str(error), 2)
    except ValidationError as error:
        return _fail(str(error), 1)
    except BrokenPipeError:
        # Python flushes once more on exit, and would complain there.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error), 2)
    except KeyboardInterrupt:
        return _fail("interrupted", 130)
    return status


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lmstroke",
        description="Reconciles a catalog chapter's editions. An unofficial LM Stroke reference.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        # Only the chosen command is imported, so a look-up never waits for pandas.
        if name == chosen:
            module = import_module(f"lmstroke.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def _fail(message: str, status: int) -> int:
    print(f"lmstroke: {message}", file=sys.stderr)
    return status
