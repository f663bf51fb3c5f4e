"""Reads a curated folder with the standard library alone, so that look-ups start quickly."""

import csv
import json
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from lmstroke.curate.csv_text import typed, unescape
from lmstroke.declare.chapter import CHAPTER_FILE, Chapter
from lmstroke.declare.tables import DISPUTED_FIELDS, CellId, Column, Table
from lmstroke.errors import InputError

FORMAT_VERSION = "1.2.0"
DESCRIPTOR = "datapackage.json"
_AGAIN = "run `lmstroke curate` to write it again"

Row = dict[str, Any]


def disputed_fields(row: Row) -> list[str]:
    return str(row.get(DISPUTED_FIELDS.name) or "").split(";")


def cell_of(row: Row) -> CellId:
    """The cell that a row of `cells` or `readings` is about."""
    return CellId(row["table"], row["key"], row["field"])


def read_descriptor(folder: Path) -> str:
    """The text of a folder's data package. Refuses a folder that this release cannot read."""
    path = folder / DESCRIPTOR
    if not path.is_file():
        raise InputError(f"{folder}: not a curated folder, as it has no {DESCRIPTOR}; {_AGAIN}")
    try:
        package = json.loads(text := path.read_text("utf-8-sig"))
        version = str(package["version"])
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path}: not a data package with a version ({error}); {_AGAIN}") from None
    if version.split(".")[0] != FORMAT_VERSION.split(".")[0]:
        raise InputError(
            f"{path}: format {version} is not one this release reads ({FORMAT_VERSION}); "
            "upgrade lmstroke"
        )
    if "chapter" in package and not (folder / CHAPTER_FILE).is_file():
        raise InputError(f"{folder / CHAPTER_FILE}: no such file; {_AGAIN}")
    return text


@dataclass(frozen=True)
class Curated:
    path: Path
    descriptor: str = field(repr=False)  # as it was before the chapter was read
    chapter: Chapter = field(repr=False)
    _rows: dict[str, list[Row]] = field(default_factory=dict, repr=False, compare=False)

    @cached_property
    def tables(self) -> dict[str, Table]:
        """Those of the chapter that the folder has. Format 1.0.0 has no `sources`."""
        every = self.chapter.all_tables.items()
        return {
            n: table for n, table in every if n != "sources" or "sources.csv" in self.descriptor
        }

    @cached_property
    def cells(self) -> dict[CellId, Row]:
        return {cell_of(row): row for row in self.rows("cells")}

    def rows(self, table: str) -> list[Row]:
        """A table's rows, typed as declared, with None for an empty cell."""
        if table not in self._rows:
            rows = self._read(self.file(table, "csv"), self.tables[table])
            self.check_unchanged()
            self._rows[table] = rows
        return self._rows[table]

    def keyed(self, table: str) -> dict[Any, Row]:
        """A table's rows by their first column."""
        return {row[self.tables[table].key[0]]: row for row in self.rows(table)}

    def column(self, row: Row) -> Column:
        """The column that a row of `cells` or `readings` is about."""
        try:
            return self.tables[row["table"]].by_name[row["field"]]
        except KeyError:
            where = f"{row['table']} {row['field']}"
            raise InputError(f"{self.path}: its chapter has no column {where}; {_AGAIN}") from None

    def value(self, row: Row) -> Any:
        """The value in a row of `cells` or `readings`, which is text, as its column declares it."""
        kind = self.column(row).type
        try:
            return typed(kind, row["value"])
        except ValueError as error:
            raise InputError(f"{self.path}: {' '.join(cell_of(row))}: {error}") from None

    def table(self, name: str) -> Table:
        if name not in self.tables:
            raise InputError(f"there is no table {name!r}; choose from {', '.join(self.tables)}")
        return self.tables[name]

    def file(self, table: str, suffix: str) -> Path:
        if not (path := self.path / f"{self.table(table).name}.{suffix}").is_file():
            raise InputError(f"{path}: no such file; {_AGAIN}")
        return path

    def check_unchanged(self) -> None:
        """What has been read so far belongs together, unless `curate` ran meanwhile."""
        path = self.path / DESCRIPTOR
        if not path.is_file() or path.read_text("utf-8-sig") != self.descriptor:
            raise InputError(f"{self.path}: was rewritten while it was being read; try again")

    def _read(self, path: Path, table: Table) -> list[Row]:
        csv.field_size_limit(2**31 - 1)
        try:
            with path.open(encoding="utf-8-sig", newline="") as stream:
                reader = csv.DictReader(stream)
                absent = [c for c in table.columns if c.name not in (reader.fieldnames or ())]
                # The audit's tables gain a column with each language, which older folders lack.
                if lost := [c.name for c in absent if table.is_reconciled or self._lists(c)]:
                    raise InputError(f"{path}: line 1: no column {', '.join(lost)}")
                return [_row(row, table, f"{path}: line {reader.line_num}") for row in reader]
        except (UnicodeDecodeError, csv.Error) as error:
            raise InputError(f"{path}: not a UTF-8 CSV file ({error})") from error

    def _lists(self, column: Column) -> bool:
        return column.is_required or f'"{column.name}"' in self.descriptor


def _row(texts: dict[str, str], table: Table, where: str) -> Row:
    if None in texts or None in texts.values():
        raise InputError(f"{where}: the row does not have one cell for each column")
    row: Row = {}
    for column in table.columns:
        try:
            row[column.name] = typed(column.type, unescape(texts.get(column.name, "")))
        except ValueError as error:
            raise InputError(f"{where}: {column.name} {error}") from None
    return row
