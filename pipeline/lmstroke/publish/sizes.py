"""The size of each part, by which it is searched for and filtered."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from lmstroke.curate.csv_text import as_text
from lmstroke.curate.folder import Row
from lmstroke.declare.tables import Column, Table
from lmstroke.locales import text

_BORE = re.compile(r"\b(bore|(shaft|inner|inside) dia)", re.IGNORECASE)
_MOST_ROWS = 0.8
ANY_SIZE = Column("size", text("filters.size"))


class Sizes(NamedTuple):
    column: Column
    by_model: dict[str, float | None]


def part_sizes(table: Table, rows: Mapping[str, Row]) -> Sizes:
    """Where a chapter names no column: the likeliest, or else the model number's own number."""
    numbers = {model: "".join(re.findall(r"\d+(?:\.\d+)?", model)[:1]) for model in rows}
    column = table.by_name.get(table.size or "size") or _likeliest(table, rows, numbers)
    if column:
        return Sizes(column, {model: row[column.name] for model, row in rows.items()})
    by_model = {model: float(number) if number else None for model, number in numbers.items()}
    return Sizes(ANY_SIZE, by_model)


def _likeliest(table: Table, rows: Mapping[str, Row], numbers: Mapping[str, str]) -> Column | None:
    """The column that the model numbers spell, as KS2565 does 25, or else a bore."""

    def spelt(column: Column) -> int:
        values = {model: as_text(row[column.name]) for model, row in rows.items()}
        return sum(bool(value) and numbers[m].startswith(value) for m, value in values.items())

    amounts = [c for c in table.fields if c.type in ("number", "integer") and c.unit]
    best = max(amounts, key=spelt, default=None)
    if best and spelt(best) >= _MOST_ROWS * len(rows):
        return best
    return next((column for column in amounts if _BORE.search(column.label.en)), None)
