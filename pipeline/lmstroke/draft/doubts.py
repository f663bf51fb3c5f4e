"""What a draft was unsure of, each with its place."""

from collections.abc import Iterator

from lmstroke.draft.contents import Seen
from lmstroke.draft.gather import Table
from lmstroke.draft.labels import identity
from lmstroke.draft.naming import Languages, unit_of
from lmstroke.draft.pairs import Column
from lmstroke.draft.survey import Found

_FEW = 3  # comments of one kind; more are said once for the table


def at(seen: Seen | Found, languages: Languages) -> str:
    """As in "On page 3"."""
    return f"On {seen.place}" + f" of {seen.edition}" * (len(languages) > 1)


def table_doubts(table: Table, languages: Languages) -> Iterator[str]:
    if spread := next((found for found in table.found if found.grids[1:]), None):
        yield (
            f"{at(spread, languages)}, the table was joined to that on {spread.grids[1].place}, "
            "which has as many rows and no model numbers."
        )
    seen = (each for column in table.columns if unit_of(column) for each in column.seen)
    if remarked := next((each for each in seen if each.label.is_unit_remarked), None):
        yield (
            f"{at(remarked, languages)}, a remark gives the unit {remarked.label.unit}. "
            "Remove it from any column that is no length."
        )
    if len(bare := _unitless(table)) > _FEW:
        yield f"{at(bare[0].seen[0], languages)}, no unit was found for {len(bare)} columns."
    if slipped := next((found for found in table.found if found.flaws > 1), None):
        yield f"{at(slipped, languages)}, headings seem to have slipped off their columns."


def _unitless(table: Table) -> list[Column]:
    return [c for c in table.columns if c.type != "text" and not (unit_of(c) or c.is_left_out)]


def column_doubts(column: Column, table: Table, languages: Languages) -> Iterator[str]:
    first = column.seen[0]
    twins = (each.seen[0].heading.cells for each in table.columns if each is not column)
    if first.heading.cells in twins:
        yield f"{at(first, languages)}, several columns have this heading; they are taken in turn."
    if column in (bare := _unitless(table)) and len(bare) <= _FEW:
        yield f"{at(first, languages)}, no unit was found."
    if other := next((s for s in column.words if identity(s.label) != identity(first.label)), None):
        yield f"{at(other, languages)}, the heading differs; it was paired by its values."
    is_merged = any(seen.is_merged for seen in column.seen) or column is table.columns[0]
    if first.blanks and not (first.has_true_spans or is_merged):
        yield f"{at(first, languages)}, cells are empty. If they are merged, add merged = true."
    odd = next((seen for seen in column.seen if seen.types.total() > seen.types[column.type]), None)
    if odd and column.type != "text":
        yield f"{at(odd, languages)}, some cells are no {column.type}, and will be missing."
