"""Puts the maker's pages and our marks together as one PDF."""

import io
from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2 as pdfium
from reportlab.pdfgen.canvas import Canvas

from lmstroke.curate.assemble import open_sources, tables_from
from lmstroke.curate.decisions import Decisions
from lmstroke.curate.manifest import Edition, read_manifest
from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import CellId
from lmstroke.errors import InputError
from lmstroke.proof.marks import Marked, marked_tables
from lmstroke.proof.sheet import Sheet
from lmstroke.read import format_of
from lmstroke.read.pdf.geometry import Box
from lmstroke.read.pdf.painter import box_of
from lmstroke.reconcile.locate import located_in

_CREATOR = "lmstroke proof"


class ProofPage(NamedTuple):
    edition: Edition
    number: int
    turn: int
    tables: list[Marked]
    unplaced: set[str]  # tables that it has in text with no grid


def write_proof(raw: Path, chapter: Chapter, wanted: str | None, out: Path) -> list[ProofPage]:
    editions = read_manifest(raw)
    chosen = _chosen(raw, editions, wanted)
    if out.exists() and not _is_proof(out):
        raise InputError(f"{out}: exists and is no proof, so it is kept; name another --out")
    sources = open_sources(raw, chapter, editions)
    cells = tables_from(chapter, sources, Decisions(raw, chapter))["cells"]
    statuses = {CellId(c["table"], c["key"], c["field"]): c["status"] for c in cells}
    located = dict(zip(sources, located_in(list(sources.values())), strict=True))
    pages = [
        page
        for edition in chosen
        for tables in [sources[edition.witness].ours(located[edition.witness])]
        for page in _pages(edition, *marked_tables(tables, statuses))
    ]
    content = _composed(raw, pages)
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(content)
    return pages


def _chosen(raw: Path, editions: list[Edition], wanted: str | None) -> list[Edition]:
    own = [edition for edition in editions if wanted in (None, edition.id)]
    if not own:
        known = ", ".join(edition.id for edition in editions)
        raise InputError(f"{raw}: no edition {wanted!r}; expected one of {known}")
    if not (pdfs := [edition for edition in own if format_of(raw / edition.file) == "pdf"]):
        raise InputError(
            f"{raw}: a proof needs a PDF, and {own[0].file} is none. The source pages of the site "
            f"show how it was read: run `lmstroke build`, and open en/audit/sources/. "
            f"`lmstroke tables {raw / own[0].file} --raw {raw}` lists its columns."
        )
    return pdfs


def _is_proof(path: Path) -> bool:
    try:
        with closing(pdfium.PdfDocument(path)) as document:
            return bool(document.get_metadata_value("Creator") == _CREATOR)
    except (pdfium.PdfiumError, OSError):
        return path.is_file() and not path.stat().st_size


def _pages(
    edition: Edition, marked: list[Marked], unplaced: dict[int, set[str]]
) -> Iterator[ProofPage]:
    """A page with tables that run two ways comes twice."""
    places = {(table.area.page, table.area.turn) for table in marked}
    places |= {(number, 0) for number in unplaced.keys() - {number for number, _ in places}}
    for number, turn in sorted(places):
        own = [table for table in marked if table.area[:2] == (number, turn)]
        yield ProofPage(edition, number, turn, own, unplaced.get(number, set()))


def _caption(page: ProofPage) -> str:
    # The standard fonts have only Latin letters.
    name = page.edition.id.encode("cp1252", "backslashreplace").decode("cp1252")
    caption = f"Proof of {name}, page {page.number}. The marks and the names in colour are ours."
    if page.unplaced:
        caption += (
            f" Here {', '.join(sorted(page.unplaced))} was read from text with no grid, which "
            "cannot be marked: see the source pages of the site."
        )
    return caption


def _composed(raw: Path, pages: list[ProofPage]) -> bytes:
    with ExitStack() as stack:

        def opened(source: Path | bytes) -> Any:
            return stack.enter_context(closing(pdfium.PdfDocument(source)))

        makers = {file: opened(raw / file) for file in {page.edition.file for page in pages}}
        papers = [box_of(makers[p.edition.file][p.number - 1].get_bbox()) for p in pages]
        sheets = [
            Sheet(paper.turned(page.turn), page.tables, _caption(page))
            for page, paper in zip(pages, papers, strict=True)
        ]
        marks, proof = opened(drawn := _drawn(sheets)), opened(drawn)
        for at, (page, sheet) in enumerate(zip(pages, sheets, strict=True)):
            proof.del_page(at)
            own = proof.new_page(sheet.width, sheet.height, index=at)
            for band, foot in sheet.bands():
                part = _band(makers[page.edition.file], page, band, proof)
                part.transform(pdfium.PdfMatrix().translate(0, foot))
                own.insert_obj(part)
            own.insert_obj(marks.page_as_xobject(at, proof).as_pageobject())
            own.gen_content()
        proof.save(content := io.BytesIO())
    return content.getvalue()


def _drawn(sheets: list[Sheet]) -> bytes:
    canvas = Canvas(content := io.BytesIO(), invariant=1)
    canvas.setCreator(_CREATOR)
    canvas.setTitle("Proof")
    for sheet in sheets:
        sheet.draw(canvas)
    canvas.save()
    return content.getvalue()


def _band(maker: Any, page: ProofPage, band: Box, proof: Any) -> Any:
    """Part of a page, upright and with its foot at the origin. The file itself is not changed."""
    x0, top, x1, bottom = band.turned(-page.turn)
    own = maker[page.number - 1]
    own.set_mediabox(x0, -bottom, x1, -top)
    own.set_cropbox(x0, -bottom, x1, -top)
    own.set_rotation(90 * page.turn)
    return maker.page_as_xobject(page.number - 1, proof).as_pageobject()
