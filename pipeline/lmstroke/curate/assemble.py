"""From a raw folder to the rows of every curated table."""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from lmstroke.curate.csv_text import as_text, typed
from lmstroke.curate.decisions import Decisions
from lmstroke.curate.finding_rows import Links, finding_rows, identify
from lmstroke.curate.folder import Row
from lmstroke.curate.manifest import Edition, read_manifest
from lmstroke.declare.chapter import FIGURES, Chapter
from lmstroke.declare.tables import DISPUTED_FIELDS, CellId
from lmstroke.declare.trail import SEPARATOR
from lmstroke.errors import InputError
from lmstroke.extract.edition import Source, open_source
from lmstroke.extract.quotes import quotes
from lmstroke.extract.readings import Reading
from lmstroke.reconcile import reconcile
from lmstroke.reconcile.evidence import MISSING, Outcome, Outcomes, Witness
from lmstroke.reconcile.formulas import reconcile_formulas
from lmstroke.reconcile.locate import testimonies_of

Tables = dict[str, list[Row]]


def assemble(raw: Path, chapter: Chapter, note: Callable[[str], None] = lambda _: None) -> Tables:
    """`note` is told what the readers remark, such as that a struck-out row was left out."""
    editions, decisions = read_manifest(raw), Decisions(raw, chapter)
    sources = open_sources(raw, chapter, editions)
    for witness, source in sources.items():
        for remark in source.document.notes:
            note(f"{witness.id}: {remark}")
    rows = [_edition_row(raw, edition) for edition in editions]
    return tables_from(chapter, sources, decisions) | {"editions": rows}


def open_sources(raw: Path, chapter: Chapter, editions: list[Edition]) -> dict[Witness, Source]:
    return {
        e.witness: open_source(raw / e.file, chapter, e.encoding, e.voice, e.page_numbers)
        for e in editions
    }


def tables_from(
    chapter: Chapter, sources: Mapping[Witness, Source], decisions: Decisions
) -> Tables:
    """Each source has been read alone. Only what that left over is located by the others."""
    _refuse_idle_patterns(chapter, sources)
    testimonies = dict(zip(sources, testimonies_of(list(sources.values())), strict=True))
    is_any_read = any(r.cell.table != FIGURES for t in testimonies.values() for r in t.readings)
    for witness, source in sources.items():
        if not (is_any_read and source.tables_named):
            source.refuse_if_foreign(testimonies[witness])
    outcomes, readings, findings = reconcile(chapter, testimonies, decisions.outcomes)
    formulas = {witness: source.formulas for witness, source in sources.items()}
    formula_rows, about_formulas = reconcile_formulas(chapter.formulas, formulas)
    if chapter.extensions.derive:
        outcomes |= dict(chapter.extensions.derive(chapter, outcomes))
    outcomes |= dict(_derived(chapter, outcomes))
    identified = identify(findings + about_formulas)
    return _published(chapter, outcomes) | {
        "formulas": formula_rows,
        "readings": _reading_rows(readings, Links(identified)),
        "findings": finding_rows(identified, outcomes, decisions.accepted),
        "sources": [
            {"edition": witness.id, "page": page, "line": line, "text": text or None}
            | {"role": role, "heading_line": heading}
            for witness, source in sources.items()
            for (page, line), text, role, heading in quotes(source, testimonies[witness])
        ],
    }


def _refuse_idle_patterns(chapter: Chapter, sources: Mapping[Witness, Source]) -> None:
    """A user's pattern that matches nothing is a mistake. Editions may lack a table of ours."""
    named = {table for source in sources.values() for table in source.tables_named}
    for table in chapter.products:
        if table.models and table.models.where and table.printed and table.name not in named:
            raise InputError(
                f"{table.models.where}: '{table.models.source}' matches nothing in any table of "
                "the editions; expected a pattern for one whole model number, as printed"
            )


def _edition_row(raw: Path, edition: Edition) -> Row:
    with (raw / edition.file).open("rb") as stream:
        checksum = hashlib.file_digest(stream, "sha256").hexdigest()
    return edition.model_dump(exclude={"encoding", "pages"}) | {"sha256": checksum}


def _derived(chapter: Chapter, outcomes: Outcomes) -> Iterator[tuple[CellId, Outcome]]:
    """What a model number says, and our own words for each figure."""
    for table, key in dict.fromkeys(cell[:2] for cell in outcomes):
        if table == FIGURES:
            figure = chapter.figures[key]
            for field, text in (("unit", figure.unit), ("description", figure.label.en)):
                status = "derived" if text else "not_given"
                yield CellId(table, key, field), Outcome(text or None, status, ("declared",))
        elif model := chapter.model(key, table):
            for field, value in {**model.spelled, **model.derived}.items():
                if (column := chapter.tables[table].by_name.get(field)) and column.is_derived:
                    outcome = Outcome(as_text(value), "derived", ("from_model_number",))
                    yield CellId(table, key, field), outcome


def _reading_rows(readings: Mapping[CellId, Mapping[str, Reading]], links: Links) -> list[Row]:
    return [
        {
            "table": cell.table,
            "key": cell.key,
            "field": cell.field,
            "edition": edition,
            "page": reading.place.page,
            "line": reading.place.line,
            "text": " ".join(reading.text.split()) or None,
            "value": as_text(reading.value) or None,
            "repair": SEPARATOR.join(dict.fromkeys(reading.repairs)) or None,
            "finding": links.of(edition, reading),
            "located_by": None if reading.is_lost else reading.located_by,
        }
        for cell, by_edition in readings.items()
        for edition, reading in by_edition.items()
    ]


def _published(chapter: Chapter, outcomes: Outcomes) -> Tables:
    tables: Tables = {name: [] for name in (*chapter.tables, "cells")}
    for name, table in chapter.tables.items():
        for key in chapter.in_order(name, {cell.key for cell in outcomes if cell.table == name}):
            own = [(c, outcomes.get(CellId(name, key, c.name), MISSING)) for c in table.fields]
            disputed = [column.name for column, outcome in own if outcome.status == "disputed"]
            tables[name].append(
                {table.key[0]: typed(table.columns[0].type, key)}
                | {column.name: typed(column.type, outcome.value) for column, outcome in own}
                | {DISPUTED_FIELDS.name: SEPARATOR.join(disputed) or None}
            )
            tables["cells"] += [
                {"table": name, "key": key, "field": column.name, "value": as_text(value) or None}
                | {"status": status, "basis": SEPARATOR.join(basis)}
                for column, (value, status, basis) in own
            ]
    return tables
