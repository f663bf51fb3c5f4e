"""Reads a PDF: glyphs to words, rules and alignment to tables, page by page."""

import io
import logging
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from pdfminer.pdfpage import PDFPage

from lmstroke.errors import InputError
from lmstroke.read import limits
from lmstroke.read.document import UNREADABLE, Document, Line, Place
from lmstroke.read.pdf.batches import over_pages
from lmstroke.read.pdf.fonts import Fonts
from lmstroke.read.pdf.layers import layers_off
from lmstroke.read.pdf.page import Content, read_page
from lmstroke.read.pdf.painter import Canvas
from lmstroke.read.pdf.seen import Seen, look_at
from lmstroke.read.pdf.source import copy_pages, count_pages, has_picture, page_texts, render
from lmstroke.read.scope import Scope, list_pages, select_pages

_PAGES_PER_SCAN = 150
_PAGES_PER_READ = 4

# pdfminer warns of harmless faults, such as a font without a bounding box, on standard error.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def read_pdf(
    path: Path, *, pages: Collection[int] | None = None, scope: Scope | None = None
) -> Document:
    """Reads the given pages, else those that the scope selects, else all."""
    numbers = _asked_for(path, pages)
    textless: set[int] = set()

    def texts() -> Iterator[str]:
        scan = over_pages(page_texts, path, numbers, _PAGES_PER_SCAN, "Scanning")
        for number, text in zip(numbers, scan, strict=True):
            if not text.strip():
                textless.add(number)
            yield text

    if scope and pages is None:
        chosen = select_pages(texts(), scope)
    else:
        chosen = [number for number, _ in zip(numbers, texts(), strict=True)]
    if len(textless) == len(numbers):
        where = "" if pages is None else f" on {_named(numbers)}"
        raise InputError(f"{path}: no text layer{where}; if it is a scan, add one with OCRmyPDF")
    contents = _read(path, [number for number in chosen if number not in textless])
    scans = [
        Line("a picture with no text layer", Place(number))
        for number in chosen
        if number in textless and has_picture(path, number)
    ]
    return Document(
        str(path),
        "pdf",
        [line for content in contents.values() for line in content.lines],
        [grid for content in contents.values() for grid in content.grids],
        notes=_notes(contents, sorted(textless)),
        unread=[*scans, *(line for content in contents.values() for line in content.unread)],
        ocr_pages=frozenset(number for number, content in contents.items() if content.is_scan),
    )


def _notes(contents: dict[int, Content], textless: list[int]) -> list[str]:
    scanned = [number for number, content in contents.items() if content.is_scan]
    hiding = [number for number, content in contents.items() if content.hides_text]
    unmapped = [
        number
        for number, content in contents.items()
        if any(UNREADABLE in line.text for line in content.lines)
    ]
    notes = {
        "No text layer on {}: blank, or scanned and not read. OCRmyPDF can add one.": textless,
        "The text on {} lies over a picture. If it came from OCR, expect misread figures.": scanned,
        f"Characters shown as {UNREADABLE} on {{}} have no Unicode mapping, overlap, "
        "or are drawn.": unmapped,
        "Text that does not show on {} was left out.": hiding,
    }
    return [note.format(_named(numbers)) for note, numbers in notes.items() if numbers]


def _asked_for(path: Path, pages: Collection[int] | None) -> list[int]:
    count = count_pages(path)
    if pages is None:
        return list(range(1, count + 1))
    for number in pages:
        if not 1 <= number <= count:
            raise InputError(f"{path}: no page {number}; the last is page {count}")
    return sorted(set(pages))


def _read(path: Path, numbers: list[int]) -> dict[int, Content]:
    contents, cells = {}, 0
    results = over_pages(_read_pages, path, numbers, _PAGES_PER_READ, "Reading")
    for number, content in zip(numbers, results, strict=True):
        contents[number] = content
        cells += sum(len(grid.cells) for grid in content.grids)
        limits.refuse_cells(path, cells)
    return contents


def _read_pages(path: Path, numbers: Sequence[int]) -> list[Content]:
    return [read_page(*pair) for pair in zip(_look_at(path, numbers), numbers, strict=True)]


def _look_at(path: Path, numbers: Sequence[int]) -> Iterator[Seen]:
    copy, fonts, done = copy_pages(path, numbers), Fonts(), 0
    # A copy loses which layers are off, and the values that fields inherit.
    is_whole = b"/OCG" not in copy and b"/Widget" not in copy
    # pdfminer lets out whatever exception a damaged object leads to.
    with io.BytesIO(copy) if is_whole else path.open("rb") as file, suppress(Exception):
        for page in PDFPage.get_pages(file, None if is_whole else {n - 1 for n in numbers}):
            canvas = Canvas(fonts, layers_off(page.doc.catalog))
            yield look_at(page, canvas, partial(render, path, numbers[done]))
            if (done := done + 1) == len(numbers):
                return
    raise InputError(f"{path}, page {numbers[done]}: the page is damaged")


def _named(numbers: Sequence[int]) -> str:
    """As in "pages 2, 5-7"."""
    return f"page{'s' if len(numbers) > 1 else ''} {list_pages(numbers, ', ')}"
