"""Tells a workbook from a Word file, and hands it to its reader."""

import zipfile
import zlib
from collections.abc import Collection
from pathlib import Path
from xml.etree.ElementTree import ParseError

from lmstroke.errors import InputError
from lmstroke.read.document import Document
from lmstroke.read.office_package import Package
from lmstroke.read.word import read_word
from lmstroke.read.workbook import read_workbook

# What a broken zip, or a part that does not hold what it should, leads to.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ParseError, LookupError)


def read_office(path: Path, pages: Collection[int] | None) -> Document:
    try:
        with zipfile.ZipFile(path) as archive:
            package = Package(path, archive)
            if main := package.related("", "officeDocument"):
                root = package.part(main)
                if root.tag == "workbook":
                    return read_workbook(package, main, root, pages)
                if root.tag == "document":
                    return read_word(package, main, root)
    except InputError:
        raise
    except (*_DAMAGE, ValueError, OverflowError) as error:
        cause = f" ({error})" if str(error) else ""
        raise InputError(f"{path}: not a whole .xlsx or .docx file{cause}") from None
    raise InputError(f"{path}: a zip that is no .xlsx or .docx file; save it as one, or as CSV")
