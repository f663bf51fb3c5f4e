"""Reconciled tables for THK's LM Stroke bearings. Unofficial: check with THK before ordering."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lmstroke.errors import InputError

if TYPE_CHECKING:
    import pandas as pd
    import pandera.pandas as pa

__version__ = "0.2.0"
__all__ = ["InputError", "load", "schema"]


def load(table: str, curated: str | Path | None = None) -> pd.DataFrame:
    """One curated table, such as ``"st_models"``, as a DataFrame.

    `curated` is the folder to read: by default ``./curated``, or else the packaged copy.
    """
    # Imported here so that the calculators start without pandas.
    from lmstroke.chapter import open_curated
    from lmstroke.curate.frames import to_arrow, to_frame

    folder = open_curated(curated)
    return to_frame(to_arrow(folder.table(table), folder.rows(table)))


def schema(table: str, curated: str | Path | None = None) -> pa.DataFrameSchema:
    """The pandera schema that `curate` checks this table with. It accepts any slice of the table.

    `curated` is the folder whose chapter declares the table, as for `load`.
    """
    from lmstroke.chapter import open_curated
    from lmstroke.curate import schemas

    folder = open_curated(curated)
    return schemas.schema(folder.chapter, folder.table(table), folder.rows)
