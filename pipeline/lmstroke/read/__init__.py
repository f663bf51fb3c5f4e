"""Bytes to a document. Knows formats, not bearings."""

from collections.abc import Collection
from pathlib import Path

from lmstroke.errors import InputError
from lmstroke.read.document import Document
from lmstroke.read.formats import format_of, refuse_other_text
from lmstroke.read.limits import refuse_length
from lmstroke.read.scope import Scope

__all__ = ["format_of", "read_document", "read_text"]


def read_document(
    path: Path,
    *,
    encoding: str | None = None,
    pages: Collection[int] | None = None,
    scope: Scope | None = None,
) -> Document:
    """Read a file of any format. With a `scope`, a long one is read only where that fits."""
    # Each reader is imported when needed: some of their libraries are slow to load.
    match format_of(path):
        case "pdf":
            from lmstroke.read.pdf import read_pdf

            return read_pdf(path, pages=pages, scope=scope)
        case "office":
            from lmstroke.read.office import read_office

            return read_office(path, pages)
        case "xls":
            from lmstroke.read.sheets.xls import read_xls

            return read_xls(path, pages)
        case "parquet":
            from lmstroke.read.parquet import read_parquet

            return read_parquet(path)
    from lmstroke.read.delimited import is_delimited, parse_delimited
    from lmstroke.read.text import parse_text

    text = read_text(path, encoding)
    if is_delimited(path, text):
        return parse_delimited(str(path), text)
    return parse_text(str(path), text, pages=pages, scope=scope)


def read_text(path: Path, encoding: str | None = None) -> str:
    from lmstroke.read.decode import decode

    refuse_length(path, path.stat().st_size)
    text = decode(path.read_bytes(), str(path), encoding)
    if not text.strip():
        raise InputError(f"{path}: the file is empty")
    refuse_other_text(path, text)
    return text
