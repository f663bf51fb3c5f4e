"""What the pages of families and parts need to know beyond single values."""

import json

from lmstroke.calc.model_numbers import ORDERABLE, Found, long_cage
from lmstroke.calc.source import Source
from lmstroke.calc.units import INCH_UNITS
from lmstroke.curate.folder import Curated, Row
from lmstroke.declare.tables import CellId, Column, end_names
from lmstroke.locales import Text, text
from lmstroke.publish.values import Values, is_named_by_symbol

_ASSEMBLIES = "mst_assemblies"
_MST_PARTS = ("mst_cages", "mst_nuts", "mst_shafts")


def shaft_size(row: Row) -> float | None:
    size: float | None = row.get("size", row.get("shaft_diameter_mm"))
    return size


def siblings(values: Values, table: str, model: str) -> dict[str, list[str]]:
    """By table, the models for the same shaft: the alternatives, and the parts that mate."""
    size = shaft_size(values.facts.rows[table][model])
    found = {
        name: [
            key
            for key, row in values.facts.rows[name].items()
            if key == model or (size is not None and shaft_size(row) == size)
        ]
        for name in (_MST_PARTS if table in _MST_PARTS else (table,))
    }
    return {name: models for name, models in found.items() if models}


def telling_columns(values: Values, table: str, models: list[str]) -> list[Column]:
    """The columns in which these models differ, or every column for a model on its own."""
    rows = [values.facts.rows[table][model] for model in models]
    columns = [column for column in values.specified(table) if not column.note]
    return [c for c in columns if len({row[c.name] for row in rows}) > 1] or columns


def named_quantities(values: Values) -> list[Text]:
    """For the glossary: what the tables and the formulas measure."""
    columns = [
        c
        for table in (*values.facts.part_tables, "contact_factors")
        for c in values.specified(table)
    ]
    labels = [column.label for column in columns if not is_named_by_symbol(column)]
    labels += [formula.label for formula in values.facts.chapter.formulas.values()]
    return [label for _, label in sorted({label.en: label for label in labels}.items())]


def other_sizes(values: Values, table: str, model: str) -> list[str]:
    """The model's whole series."""
    series = values.facts.rows[table][model].get("series")
    return [key for key, row in values.facts.rows[table].items() if row.get("series") == series]


def assemblies_with(values: Values, model: str) -> list[str]:
    rows = values.facts.rows[_ASSEMBLIES]
    return [key for key, row in rows.items() if model in (row["cage"], row["nut"], row["shaft"])]


def cage_warning(values: Values, model: str) -> str:
    """Empty unless the assembly's cage is longer than its nut."""
    figures = long_cage(Source(values.facts.curated), Found(_ASSEMBLIES, model))
    warning = text("calc.notice.cage_longer_than_nut", **figures)
    return warning.get(values.words.language) if figures else ""


def unit_data(values: Values, table: str) -> str:
    """What the script needs to show a page about this table in inches."""
    tables = [name for name in ORDERABLE if name == table or name[:3] == table[:3] == "mst"]
    columns = [column for name in tables for column in values.facts.tables[name].fields]
    units = {c.name: c.unit for c in columns if c.unit in INCH_UNITS}
    data = {
        "inch": {unit: INCH_UNITS[unit] for unit in units.values()},
        "columns": units,
        "toleranced": [name for name in units if end_names(name)[0] in units],
    }
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def assembly_sources(curated: Curated, cell: CellId) -> list[CellId]:
    """The cells of an assembly's parts, and of its size, that give it this value."""
    if cell.table != _ASSEMBLIES:
        return []
    row, tables = curated.keyed(_ASSEMBLIES)[cell.key], curated.tables
    owners = {c.references: row[c.name] for c in tables[_ASSEMBLIES].fields if c.references}
    for key, size in curated.keyed("mst_sizes").items():
        if size["size"] == row["size"]:
            owners["mst_sizes"] = key
    return [
        CellId(table, key, cell.field)
        for table, key in owners.items()
        if (column := tables[table].by_name.get(cell.field)) and not column.is_derived
    ]


def example(values: Values, table: str, **wanted: object) -> str | None:
    """A model from the lower middle of a table, to illustrate it."""
    models = [key for key, row in values.facts.rows[table].items() if wanted.items() <= row.items()]
    return models[len(models) // 3] if models else None


def extremes(values: Values, table: str, field: str, **wanted: object) -> list[str]:
    """The models with the least and the greatest value; one if they are equal, or none."""
    known = {
        row[field]: key
        for key, row in values.facts.rows[table].items()
        if wanted.items() <= row.items() and row[field] is not None
    }
    return [known[value] for value in sorted({min(known), max(known)})] if known else []
