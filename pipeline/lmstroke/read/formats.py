"""Tells a file's format from its content, and names those that we do not read."""

import re
import zipfile
from pathlib import Path
from typing import NoReturn

from lmstroke.errors import InputError
from lmstroke.read.limits import MAX_FILE_BYTES

_WORKBOOK, _DOCUMENT = ".xlsx or CSV", ".docx or PDF"
# By how the file starts. Programs give several of these the name .xls or .doc.
_OTHER_TEXTS = (
    (
        r"(?is)\A(?:[\w-]+:[^\n]*\n(?:[ \t][^\n]*\n)*)*?MIME-Version:",
        "a web archive (MHTML)",
        "HTML, .xlsx or .docx",
    ),
    (
        r"<(?:\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet",
        "an XML Spreadsheet 2003",
        _WORKBOOK,
    ),
    (r"<office:document\s", "a flat OpenDocument file", ".ods or .docx"),
    (r"<w:wordDocument\s|<pkg:package\s", "a Word XML document", _DOCUMENT),
    (r"\A\{\\rtf", "an RTF document", _DOCUMENT),
    (r"\AID;P", "a SYLK spreadsheet", _WORKBOOK),
    (r'\ATABLE\n0,1\n"', "a DIF spreadsheet", _WORKBOOK),
)
# By a part of the zip, or by what its part `mimetype` ends with.
_OTHER_ZIPS = {
    "xl/workbook.bin": ("a binary workbook (.xlsb)", _WORKBOOK),
    "ppt/presentation.xml": ("a PowerPoint file", "PDF"),
    "index/document.iwa": ("a Numbers, Pages or Keynote file", ".xlsx, .docx or PDF"),
    "opendocument.text": ("an OpenDocument text (.odt)", _DOCUMENT),
    "opendocument.presentation": ("an OpenDocument presentation", "PDF"),
}
_START = 4096  # characters


def format_of(path: Path) -> str:
    """`pdf`, `office` (a zip), `xls`, `parquet` or `text`."""
    if not path.is_file():
        raise InputError(f"{path}: {'is not a file' if path.exists() else 'no such file'}")
    if path.stat().st_size > MAX_FILE_BYTES:
        raise InputError(f"{path}: larger than the limit of {MAX_FILE_BYTES // 10**6:,} MB")
    with path.open("rb") as stream:
        start = stream.read(1024)
    if not start:
        raise InputError(f"{path}: the file is empty")
    if start.startswith(b"PK\x03\x04"):
        return "office"
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return "xls"
    if start.startswith(b"PAR1\x15"):
        return "parquet"
    return "pdf" if b"%PDF-" in start else "text"


def refuse(path: Path, kind: str, instead: str) -> NoReturn:
    raise InputError(f"{path}: {kind}, which is not read; save it as {instead}")


def refuse_other_text(path: Path, text: str) -> None:
    for pattern, kind, instead in _OTHER_TEXTS:
        if re.search(pattern, text[:_START].lstrip()):
            refuse(path, kind, instead)


def refuse_zip(path: Path, archive: zipfile.ZipFile, media_type: str) -> NoReturn:
    names = {name.lower() for name in archive.namelist()}
    for sign, (kind, instead) in _OTHER_ZIPS.items():
        if sign in names or media_type.endswith(sign):
            refuse(path, kind, instead)
    raise InputError(
        f"{path}: a zip that is no .xlsx, .ods or .docx file; unpack it, and name a file in it"
    )


def refuse_old_office(path: Path, streams: set[str]) -> NoReturn:
    """Other files have the container of an .xls too. They show by the names of their streams."""
    if "encryptedpackage" in streams:
        raise InputError(f"{path}: it needs a password; save a copy without one")
    if "worddocument" in streams:
        refuse(path, "an old Word file (.doc)", _DOCUMENT)
    refuse(path, "an old Office file that is no workbook", ".xlsx, .docx or PDF")
