"""A Parquet file as one table. Its column names count as line 1."""

from pathlib import Path

import pyarrow.parquet as pq
from pyarrow import ArrowException

from lmstroke.errors import InputError
from lmstroke.read import limits
from lmstroke.read.characters import with_controls_shown
from lmstroke.read.document import Cell, Document, Grid, Place


def read_parquet(path: Path) -> Document:
    try:
        file = pq.ParquetFile(path)
        size = file.metadata
        limits.refuse_cells(path, size.num_rows * size.num_columns)
        limits.refuse_length(
            path, sum(size.row_group(n).total_byte_size for n in range(size.num_row_groups))
        )
        table = file.read()
        columns = [
            [name, *own.to_pylist()]
            for name, own in zip(table.column_names, table.columns, strict=True)
        ]
    except (ArrowException, OSError, OverflowError) as error:
        raise InputError(f"{path}: not a whole Parquet file ({error})") from None
    cells = [
        Cell(row, col, words)
        for row, values in enumerate(zip(*columns, strict=True))
        for col, value in enumerate(values)
        if (words := _as_text(value))
    ]
    places = [Place(line=number) for number in range(1, table.num_rows + 2)]
    return Document.of_sheets(str(path), [Grid(cells, places)])


def _as_text(value: object) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0").removesuffix("nan")
    return "" if value is None else with_controls_shown(str(value)).strip()
