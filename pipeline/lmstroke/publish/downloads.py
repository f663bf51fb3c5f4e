"""The files that the data page offers."""

import shutil
import zipfile
from pathlib import Path

import pyarrow.parquet as pq
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from pyarrow import ArrowException

from lmstroke.audit.own_tables import DICTIONARY
from lmstroke.curate.csv_text import escape
from lmstroke.curate.folder import DESCRIPTOR
from lmstroke.declare.chapter import CHAPTER_FILE
from lmstroke.errors import InputError
from lmstroke.publish.facts import Facts
from lmstroke.publish.paths import file_names


def bundle_name(facts: Facts) -> str:
    name = facts.extras.bundle or facts.chapter.name
    return file_names([name])[name]


def check_parquet(facts: Facts) -> None:
    """The pages are made from the CSV files, so the Parquet files offered must say the same."""
    curated = facts.curated
    for name, table in facts.all_tables.items():
        path = curated.file(name, "parquet")
        try:
            blank = dict.fromkeys(table.by_name)  # for the columns of a language added since
            rows = [blank | row for row in pq.ParquetFile(path).read().to_pylist()]
        except (ArrowException, OSError):
            rows = None
        if rows != curated.rows(name):
            raise InputError(
                f"{path}: does not hold the rows of {name}.csv; run `lmstroke curate` again"
            )


def write_downloads(facts: Facts, folder: Path) -> None:
    """Unpacked, the zip is a curated folder."""
    curated, bundle = facts.curated, bundle_name(facts)
    files = [curated.file(name, kind) for name in facts.all_tables for kind in ("csv", "parquet")]
    files += [curated.path / DESCRIPTOR, *curated.path.glob(CHAPTER_FILE)]
    folder.mkdir(exist_ok=True)
    with zipfile.ZipFile(folder / f"{bundle}.zip", "w") as archive:
        for path in files:
            shutil.copyfile(path, folder / path.name)
            entry = zipfile.ZipInfo(path.name)  # undated, so that the same data gives the same zip
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    _write_workbook(facts, folder / f"{bundle}.xlsx")


def _write_workbook(facts: Facts, path: Path) -> None:
    workbook = Workbook(write_only=True)
    for name, table in facts.all_tables.items():
        rows = [[row[column] for column in table.by_name] for row in facts.curated.rows(name)]
        _add_sheet(workbook, name, tuple(table.by_name), rows)
    dictionary: list[list[object]] = [
        [name, column.name, column.type, column.unit, column.symbol, column.description]
        for name, table in facts.all_tables.items()
        for column in table.columns
    ]
    _add_sheet(workbook, "dictionary", DICTIONARY, dictionary)
    workbook.save(path)


def _add_sheet(
    workbook: Workbook, name: str, header: tuple[str, ...], rows: list[list[object]]
) -> None:
    # Excel takes 31 characters and keeps "History" for itself; openpyxl numbers a repeated name.
    is_refused = len(name) > 31 or name.lower() == "history"
    sheet = workbook.create_sheet(f"{name[:27]}_" if is_refused else name)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{len(rows) + 1}"
    titles = [WriteOnlyCell(sheet, title) for title in header]
    for index, cell in enumerate(titles):
        cell.font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(index + 1)].width = max(
            15, len(header[index]) + 4
        )
    sheet.append(titles)

    def inert(value: object) -> object:
        if not isinstance(value, str):
            return value
        text = ILLEGAL_CHARACTERS_RE.sub("\N{REPLACEMENT CHARACTER}", value)
        if escape(text) == text and not text.startswith("#"):
            return text
        # openpyxl would store "=…" as a formula and "#N/A" as an error.
        cell = WriteOnlyCell(sheet, text)
        cell.data_type, cell.quotePrefix = "s", True
        return cell

    for row in rows:
        sheet.append([inert(value) for value in row])
