"""The Data Package that describes a curated folder."""

import hashlib
from pathlib import Path

from lmstroke.curate.folder import FORMAT_VERSION, Row
from lmstroke.declare.chapter import Chapter, Extensions
from lmstroke.declare.tables import Column, Table

_PROFILE = "https://datapackage.org/profiles/2.0/datapackage.json"
# The standard's default line end is CRLF.
_DIALECT = {
    "delimiter": ",",
    "lineTerminator": "\n",
    "doubleQuote": True,
    "skipInitialSpace": False,
}
_MIT = {
    "name": "MIT",
    "path": "https://opensource.org/license/mit",
    "title": "MIT licence, for lmstroke's own part only: the layout of the data and the findings",
}


def is_built_in(chapter: Chapter) -> bool:
    return chapter.extensions != Extensions()


def package(chapter: Chapter, editions: list[Row], folder: Path) -> Row:
    """Describes the files that have been written to `folder`."""
    owner = chapter.publisher or "the catalog's publisher"
    figures = {
        "name": "other-closed",
        "title": f"The figures, formulas and quoted text belong to {owner}; "
        "this package grants no rights to them",
    }
    title = f"{chapter.publisher} {chapter.title.en}".strip()
    about = chapter.description.en if chapter.description else ""
    return {
        "$schema": _PROFILE,
        "name": "lmstroke",
        "title": f"{title}, reconciled from editions of the catalog",
        "description": f"{about} Unofficial. Check with {owner} before ordering.".strip(),
        "version": FORMAT_VERSION,
        "licenses": [figures, *([_MIT] if is_built_in(chapter) else [])],
        "sources": [
            {
                "title": f"{title}, edition {e['id']} ({e['language']})",
                "version": str(e["revision"]),
            }
            for e in editions
        ],
        "resources": [_resource(chapter, table, folder) for table in chapter.all_tables.values()],
    }


def _resource(chapter: Chapter, table: Table, folder: Path) -> Row:
    content = (folder / f"{table.name}.csv").read_bytes()
    references = [
        {"fields": [column.name], "reference": {"resource": target.name, "fields": target.key}}
        for column in table.columns
        if (target := chapter.all_tables.get(column.references))
    ]
    fields = [_field(column) for column in table.columns]
    return {
        "name": table.name,
        "title": table.label.en,
        **_given(description=table.description and table.description.en),
        "type": "table",
        "path": f"{table.name}.csv",
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",
        "bytes": len(content),
        "hash": f"sha256:{hashlib.sha256(content).hexdigest()}",
        "dialect": _DIALECT,
        "parquet": f"{table.name}.parquet",
        "schema": _given(fields=fields, primaryKey=table.key, foreignKeys=references),
    }


def _field(column: Column) -> Row:
    return _given(
        name=column.name,
        type=column.type,
        title=column.label.en,
        description=column.description,
        unit=column.unit,
        symbol=column.symbol,
        constraints=_given(required=column.is_required, enum=column.choices),
    )


def _given(**entries: object) -> Row:
    return {name: value for name, value in entries.items() if value}
