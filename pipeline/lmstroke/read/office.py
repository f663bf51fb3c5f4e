"""Tells which kind of office file a zip is, and hands it to its reader."""

import zipfile
import zlib
from collections.abc import Collection
from pathlib import Path

from lmstroke.errors import InputError
from lmstroke.read.document import Document
from lmstroke.read.formats import refuse_zip
from lmstroke.read.office_package import Package
from lmstroke.read.sheets.xlsx import read_xlsx
from lmstroke.read.word import read_word

# What a broken zip, or a part that does not hold what it should, leads to.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, SyntaxError, LookupError)


def read_office(path: Path, pages: Collection[int] | None) -> Document:
    try:
        with zipfile.ZipFile(path) as archive:
            return _read(path, Package(path, archive), pages)
    except InputError:
        raise
    except (*_DAMAGE, ValueError, ArithmeticError) as error:
        cause = f" ({error})" if str(error) else ""
        raise InputError(f"{path}: not a whole .xlsx, .ods or .docx file{cause}") from None


def _read(path: Path, package: Package, pages: Collection[int] | None) -> Document:
    kind = package.unpacked("mimetype").decode("latin-1") if "mimetype" in package.entries else ""
    if "opendocument.spreadsheet" in kind:
        from lmstroke.read.sheets.ods import read_ods  # its library is slow to load

        return read_ods(package, pages)
    if (main := package.related("", "officeDocument")) and not main.endswith(".bin"):
        root = package.part(main)
        if root.tag == "workbook":
            return read_xlsx(package, main, root, pages)
        if root.tag == "document":
            return read_word(package, main, root)
    refuse_zip(path, package.archive, kind.strip())
