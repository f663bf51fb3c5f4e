"""Writes the curated folder: CSV, Parquet, the chapter, and the data package that lists them."""

import csv
import json
from collections.abc import Iterator, Mapping
from functools import partial
from operator import itemgetter
from pathlib import Path

import pyarrow.parquet as pq

from lmstroke.curate.csv_text import as_text, escape
from lmstroke.curate.folder import DESCRIPTOR, Row
from lmstroke.curate.frames import to_arrow
from lmstroke.curate.manifest import MANIFEST
from lmstroke.curate.ownership import written_before
from lmstroke.curate.package import is_built_in, package
from lmstroke.curate.schemas import validate
from lmstroke.curate.swap import replacing
from lmstroke.declare import toml_file
from lmstroke.declare.chapter import CHAPTER_FILE, Chapter
from lmstroke.declare.tables import Table
from lmstroke.errors import InputError


def write_curated(chapter: Chapter, tables: Mapping[str, list[Row]], out: Path) -> None:
    arrows = {name: to_arrow(table, tables[name]) for name, table in chapter.all_tables.items()}
    validate(chapter, tables.__getitem__, arrows, str(out))
    with replacing(out, partial(written_before, chapter)) as staged:
        for name, table in chapter.all_tables.items():
            _write_csv(table, tables[name], staged / f"{name}.csv")
            with (staged / f"{name}.parquet").open("wb") as stream:
                pq.write_table(arrows[name], stream)
        descriptor = package(chapter, tables["editions"], staged)
        if not _declares(out, chapter):
            (staged / CHAPTER_FILE).write_text(chapter.source, encoding="utf-8", newline="\n")
            descriptor = {"$schema": descriptor["$schema"], "chapter": CHAPTER_FILE} | descriptor
        text = json.dumps(descriptor, ensure_ascii=False, indent=2)
        (staged / DESCRIPTOR).write_text(text + "\n", encoding="utf-8", newline="\n")


def _declares(out: Path, chapter: Chapter) -> bool:
    """Does somebody's own file, or a raw folder's lack of one, already name this chapter?"""
    path = out / CHAPTER_FILE
    if path.is_file():
        is_theirs = CHAPTER_FILE not in written_before(chapter, out)
        return is_theirs and toml_file.read(path) == chapter.source
    if (is_raw := (out / MANIFEST).exists()) and not is_built_in(chapter):
        raise InputError(f"{out}: is the raw folder of another chapter; choose another --out")
    return is_raw


def _write_csv(table: Table, rows: list[Row], path: Path) -> None:
    columns = (_csv_column(list(map(itemgetter(name), rows))) for name in table.by_name)
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(table.by_name)
        writer.writerows(zip(*columns, strict=True))


def _csv_column(values: list[object]) -> Iterator[str]:
    """Each different value is spelt once. A column's values are all of one type."""
    return map({value: escape(as_text(value)) for value in set(values)}.__getitem__, values)
