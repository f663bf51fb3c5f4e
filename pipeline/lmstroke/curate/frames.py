"""Curated tables as Arrow tables and DataFrames."""

from operator import itemgetter
from typing import Any

import pandas as pd
import pyarrow as pa

from lmstroke.curate.folder import Row
from lmstroke.declare.tables import Table

# In Parquet's metadata, with the table's name: the mark of a file that we wrote.
STAMP = b"lmstroke"
_ARROW = {
    "string": pa.string(),
    "number": pa.float64(),
    "integer": pa.int64(),
    "boolean": pa.bool_(),
}
# Nullable types, so that a gap never turns a column of integers into floats.
DTYPES: dict[str, Any] = {
    "string": pd.StringDtype(),
    "number": "float64",
    "integer": pd.Int64Dtype(),
    "boolean": pd.BooleanDtype(),
}
_NULLABLE = {_ARROW[kind]: dtype for kind, dtype in DTYPES.items() if kind != "number"}


def to_arrow(table: Table, rows: list[Row]) -> pa.Table:
    fields = [
        pa.field(c.name, _ARROW[c.type], metadata={"unit": c.unit, "description": c.description})
        for c in table.columns
    ]
    metadata = {"description": table.label.en, STAMP: table.name}
    columns = {name: list(map(itemgetter(name), rows)) for name in table.by_name}
    return pa.Table.from_pydict(columns, pa.schema(fields, metadata))


def to_frame(arrow: pa.Table) -> pd.DataFrame:
    frame: pd.DataFrame = arrow.to_pandas(types_mapper=_NULLABLE.get, use_threads=False)
    return frame
