"""Has the engine read a draft back, and mends or leaves out what it takes for another column."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from lmstroke.declare.chapter import CHAPTER_FILE
from lmstroke.declare.load import load_chapter
from lmstroke.declare.tables import CellId, end_names
from lmstroke.draft.contents import Seen
from lmstroke.draft.declaration import chapter_text
from lmstroke.draft.doubts import at
from lmstroke.draft.gather import Table
from lmstroke.draft.labels import identity
from lmstroke.draft.naming import Languages, field_names, table_names
from lmstroke.draft.pairs import Column
from lmstroke.extract.columns.names import Voice
from lmstroke.extract.edition import Source
from lmstroke.read.document import Document

_Read = Mapping[tuple[str, CellId], list[str]]  # by edition and cell, the texts that were read


def try_out(
    tables: list[Table], documents: Mapping[str, Document], languages: Languages
) -> set[str]:
    """Changes the tables' columns. Gives the editions of which something is read."""
    for column in (
        c for table in tables for c in table.columns if not identity(c.seen[0].label)[0]
    ):
        _leave_out(column, f"{at(column.seen[0], languages)}, no heading names this column.")
    read = _read(tables, documents, languages)
    for column, seen, _ in (failures := list(_failures(tables, read, languages))):
        column.words += [seen] * _is_own_heading(seen, column)
    if failures:
        read = _read(tables, documents, languages)
    with_rows = {cell.table for _, cell in read}
    empty = [table for table, name in table_names(_kept(tables)).items() if name not in with_rows]
    for column, seen, is_misread in list(_failures(tables, read, languages)):
        where = at(seen, languages)
        if is_misread:
            _leave_out(column, f"{where}, another column would be read as this one.")
        elif not column.doubts:
            column.doubts.append(f"{where}, its heading does not identify it.")
    for column in (each for table in empty for each in table.columns):
        column.is_left_out = True
    return {edition for edition, _ in read}


def _is_own_heading(seen: Seen, column: Column) -> bool:
    """An edition that has another symbol here, and the usual one elsewhere, has only slipped."""
    symbols = {identity(s.label)[0] for s in column.seen if s.edition == seen.edition}
    return bool(seen.heading.cells) and (len(symbols) == 1 or not seen.label.symbol)


def _leave_out(column: Column, reason: str) -> None:
    column.is_left_out, column.doubts = True, [f"Left out. {reason}"]


def _read(tables: list[Table], documents: Mapping[str, Document], languages: Languages) -> _Read:
    tables = _kept(tables)
    read: dict[tuple[str, CellId], list[str]] = defaultdict(list)
    if not tables:
        return read
    chapter = load_chapter(Path(CHAPTER_FILE), chapter_text("Draft", tables, languages))
    for edition, document in documents.items():
        source = Source(document, chapter, Voice(languages[edition], edition))
        for reading in (each for each in source.testimony().readings if each.text):
            read[edition, reading.cell].append("".join(reading.text.split()))
    return read


def _failures(
    tables: list[Table], read: _Read, languages: Languages
) -> Iterator[tuple[Column, Seen, bool]]:
    """Printed columns that are mostly not read, and whether something else is in their place."""
    for table, name in table_names(_kept(tables)).items():
        least = min(found.flaws for found in table.found)
        sound = {seen for found in table.found if found.flaws <= least for seen in found.columns}
        for column, field in field_names(table, languages).items():
            own = end_names(field, ("min", "max"))[0] if column.type == "range" else field
            for seen in (each for each in column.seen if each in sound and not column.is_left_out):
                verdicts = [
                    _is_among(read.get((seen.edition, CellId(name, m.model.key, own))), text)
                    for row, text in seen.texts.items()
                    for m in row.members
                    if m.model
                ]
                if 2 * verdicts.count(True) <= len(verdicts):
                    yield column, seen, 2 * verdicts.count(False) > len(verdicts)


def _kept(tables: list[Table]) -> list[Table]:
    return [table for table in tables if not table.is_left_out]


def _is_among(texts: list[str] | None, printed: str) -> bool | None:
    """None if nothing was read. A size in two units is read with its unit added."""
    cell = "".join(printed.split())
    return (
        any(text.removesuffix("mm").removesuffix("in") in cell for text in texts) if texts else None
    )
