import zipfile

import openpyxl
import pytest

from lmstroke.read import read_document
from tests.read.files import zipped


@pytest.fixture
def read(tmp_path):
    def read(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_document(tmp_path / name)

    return read


@pytest.fixture
def book(tmp_path):
    """`book(rows, change, old, new)` also replaces text in the XML of the saved workbook."""

    def book(body, change=lambda sheet: None, old="", new=""):
        workbook = openpyxl.Workbook()
        for row in body:
            workbook.active.append(row)
        change(workbook.active)
        workbook.save(tmp_path / "a.xlsx")
        with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
            parts = {n: archive.read(n).decode().replace(old, new) for n in archive.namelist()}
        return read_document(zipped(tmp_path / "a.xlsx", parts))

    return book
