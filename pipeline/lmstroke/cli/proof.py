"""`lmstroke proof`"""

import argparse
from collections import Counter
from pathlib import Path

from lmstroke.chapter import chapter_of
from lmstroke.cli.common import add_raw, printable
from lmstroke.paths import chosen_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_raw(parser)
    parser.add_argument("--edition", metavar="ID", help="(default: every edition that is a PDF)")
    parser.add_argument(
        "--out", type=Path, default=Path("proof.pdf"), metavar="FILE", help="(default: proof.pdf)"
    )
    parser.epilog = "A proof shows the maker's pages, so keep it to yourself."


def run(arguments: argparse.Namespace) -> int:
    # Imported here so that --help does not wait for them.
    from lmstroke.proof.document import write_proof
    from lmstroke.proof.marks import MODEL, UNREAD

    raw = chosen_folder(arguments.raw, "raw")
    pages = write_proof(raw, chapter_of(raw), arguments.edition, arguments.out)
    marks = Counter(m for page in pages for table in page.tables for m in table.cells.values())
    unread, empty = marks[UNREAD], marks["missing"]
    read = marks.total() - marks[MODEL] - unread - empty
    print(printable(f"Wrote {arguments.out}, with {len(pages)} page{'s' * (len(pages) > 1)}."))
    print(f"Cells in its tables: {read:,} read, {unread:,} not read, {empty:,} empty.")
    for page in (each for each in pages if each.unplaced):
        print(printable(f"{page.edition.id}, page {page.number}: a table has no grid to mark."))
    return 0
