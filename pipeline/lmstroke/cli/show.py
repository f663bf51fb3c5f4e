"""`lmstroke show`: a model number, decoded, with its table row."""

import argparse
from dataclasses import asdict

from lmstroke.audit.lookup import match_key
from lmstroke.calc import Notice, Product, look_up
from lmstroke.calc.notices import notice
from lmstroke.chapter import is_lm_stroke, open_curated
from lmstroke.cli import calculator
from lmstroke.cli.common import print_columns, print_json, print_wrapped, printable
from lmstroke.curate.csv_text import as_text
from lmstroke.curate.folder import Curated, Row, disputed_fields
from lmstroke.declare.tables import DISPUTED_FIELDS, Column, Table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    calculator.add_model(parser)
    calculator.add_fields(parser)


def run(arguments: argparse.Namespace) -> int:
    model, curated = " ".join(arguments.model), open_curated(arguments.curated)
    with calculator.naming_flags(model):
        is_decoded = is_lm_stroke(curated.chapter)
        product = look_up(model, curated=curated) if is_decoded else _listed(curated, model)
    if arguments.json:
        # The row's columns stand at the top level, as they do in the CSV files.
        report = asdict(product)
        print_json(report.pop("values") | report)
        return 0
    print(printable(product.order_number))
    print_columns(((segment.text, segment.meaning) for segment in product.decoded), "  ")
    print()
    table = curated.tables[product.table]
    _print_row(table, product.values)
    for role, row in product.parts.items():
        link = table.by_name[role] if is_decoded else None
        part = curated.tables[link.references if link else role]
        print("\n" + printable(f"{(link or part).label.en} {row['model']}"))
        _print_row(part, row)
    rows = (product.values, *product.parts.values())
    if any(value is None for row in rows for k, value in row.items() if k != DISPUTED_FIELDS.name):
        print("\n— is a value that the tables lack; `lmstroke explain` says why.")
    calculator.print_notices("WARNING", product.warnings)
    return 0


def _listed(curated: Curated, typed: str) -> Product:
    """A model of any chapter. Its rows in tables after the first stand under `parts`, by table."""
    tables = {table.name: curated.keyed(table.name) for table in curated.chapter.products}
    key = match_key(curated.chapter, typed, (k for rows in tables.values() for k in rows), "model")
    rows = {name: keyed[key] for name, keyed in tables.items() if key in keyed}
    doubts: list[Notice] = [
        notice("disputed_value", table=name, key=key, field=field)
        for name, row in rows.items()
        for field in filter(None, disputed_fields(row))
    ]
    first = next(iter(rows))
    return Product(key, key, first, rows.pop(first), (), rows, tuple(doubts))


def _print_row(table: Table, row: Row) -> None:
    print_columns(((c.label.en, c.symbol, _cell(c, row[c.name])) for c in table.fields), "  ")
    for column in table.fields:
        if column.note and column.is_derived:
            print_wrapped(f"{column.label.en}: {column.note.en}", "  ")


def _cell(column: Column, value: object) -> str:
    if value is None:
        return "—"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{as_text(value)} {column.unit}"
