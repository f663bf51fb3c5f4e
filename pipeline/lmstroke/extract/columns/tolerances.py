"""Ties each declared tolerance to the column after its size, or to its size's own cells."""

import re

from lmstroke.declare.tables import Layout, PrintedColumn, tolerances_after
from lmstroke.declare.units import is_length
from lmstroke.extract.cells.split import contents
from lmstroke.extract.columns.claims import is_tolerance_heading, title_match
from lmstroke.extract.columns.names import Glossary
from lmstroke.extract.columns.printed import PrintedColumns, Tie
from lmstroke.extract.grids.grid import Grid
from lmstroke.extract.grids.pieces import is_limit

# The end of a word that a cell's border has cut, as in "Inscribe|d bore diameter", is no symbol.
_CUT_OFF = re.compile(r"^[a-z]{1,2} (?!tol)(?=[a-z]{3})")


def tie_tolerances(
    grid: Grid, columns: PrintedColumns, layout: Layout, glossary: Glossary, is_headed: bool
) -> None:
    """`is_headed` is false where the headings do not stand over their columns."""
    sizes = {tie.cols[0]: column for column, tie in columns.ties.items()}
    headed = {
        col
        for col, heading in columns.headings.items()
        if is_headed and is_tolerance_heading(heading, glossary)
    }
    owned: dict[PrintedColumn, list[tuple[int, ...]]] = {}
    for cols in _groups(grid, (headed | columns.tolerances) - {*sizes, *columns.models}, headed):
        if size := _size_of(cols[0], columns, sizes, layout, glossary, headed, is_headed):
            owned.setdefault(size, []).append(cols)
    for size in (each for each in layout if each.kind == "number"):
        declared, own = tolerances_after(size, layout), columns.ties.get(size)
        # Beside one that is headed so, another is what a shifted row has left.
        printed = [cols for cols in owned.get(size, []) if cols[0] in headed]
        found = _paired(declared, printed or owned.get(size, []), size, columns, glossary)
        for tolerance in declared:
            cols = found.get(tolerance, ())
            if own and tolerance.nominal == size.field and (cols or _has_own(grid, own.cols[0])):
                cols = (*own.cols, *cols)
            if cols:
                unit = _unit(columns, cols[-1], glossary) if is_headed else ""
                located_by = own.located_by if own else "heading"
                unit = unit or (own.unit if own else "")
                columns.ties[tolerance] = Tie(cols, unit, located_by, "tolerance")


def _has_own(grid: Grid, col: int) -> bool:
    return any(contents(cell.text).tolerance for cell in grid.by_col.get(col, ()))


def _groups(grid: Grid, cols: set[int], headed: set[int]) -> list[tuple[int, ...]]:
    """The upper and the lower limit may have a column each."""

    def has_halves(col: int) -> bool:
        return all(is_limit(c.text) and c.text[0] != "±" for c in grid.by_col.get(col, ()))

    def rows(col: int) -> set[int]:
        return {cell.row for cell in grid.by_col.get(col, ())}

    groups: list[tuple[int, ...]] = []
    for col in sorted(cols):
        follows = bool(groups) and groups[-1][-1] == col - 1
        if follows and groups[-1] == (col - 1,) and has_halves(col) and has_halves(col - 1):
            groups[-1] += (col,)
        # A shifted row leaves its tolerance beside the column where that belongs.
        elif col in headed or not follows or rows(col) & rows(col - 1):
            groups.append((col,))
    return groups


def _size_of(
    col: int,
    columns: PrintedColumns,
    sizes: dict[int, PrintedColumn],
    layout: Layout,
    glossary: Glossary,
    headed: set[int],
    is_headed: bool,
) -> PrintedColumn | None:
    """The size that its heading names, or else the nearest column before it."""
    heading = columns.headings[col]
    path = [glossary.terms(_CUT_OFF.sub("", cell)) for cell in heading.cells if is_headed]
    symbols = {term.key for cell in path for term in cell if term.is_symbol and not term.is_unit}
    others = sorted({*columns.values, *sizes} - headed.difference(sizes))
    # In a table that runs from right to left, a tolerance comes first.
    is_reversed = min(headed, default=col) < min(others, default=0) and max(
        columns.models, default=-1
    ) > max(others, default=0)
    beside = (
        [c for c in others if c > col][:1] if is_reversed else [c for c in others if c < col][-1:]
    )
    nearest = sizes.get(beside[0]) if beside else None
    named = [
        size
        for size in layout
        if col in headed and tolerances_after(size, layout) and size.kind == "number"
        if (
            symbols & glossary.names[size].symbols
            if symbols
            else title_match(heading, glossary.names[size], glossary) is not None
        )
    ]
    if len(named) == 1 and not (nearest and not symbols and _shares_title(nearest, columns, col)):
        return named[0]
    return nearest if not symbols or nearest in named else None


def _shares_title(size: PrintedColumn, columns: PrintedColumns, col: int) -> bool:
    """Does the tolerance's column have no title but the one over the size before it?"""
    over_size = columns.headings[columns.ties[size].cols[0]].cells
    return (
        all(cell in over_size for cell in columns.headings[col].cells[:-1])
        and len(columns.headings[col].cells) > 1
    )


def _paired(
    declared: Layout,
    printed: list[tuple[int, ...]],
    size: PrintedColumn,
    columns: PrintedColumns,
    glossary: Glossary,
) -> dict[PrintedColumn, tuple[int, ...]]:
    """Several tolerances of one size are told by their `words`, or else go in turn."""
    found = {}
    for tolerance in declared:
        names = glossary.names[tolerance]
        named = [
            cols for cols in printed if title_match(columns.headings[cols[0]], names, glossary)
        ]
        if len(named) == 1:
            found[tolerance] = named[0]
    declared = tuple(each for each in declared if each not in found)
    printed = [cols for cols in printed if cols not in found.values()]
    # Where the size between them is undeclared, a tolerance follows a size that is not its own.
    if len(declared) != len(printed) or not any(each.nominal == size.field for each in declared):
        declared = tuple(each for each in declared if each.nominal == size.field)
    return found | (
        dict(zip(declared, printed, strict=True)) if len(declared) == len(printed) else {}
    )


def _unit(columns: PrintedColumns, col: int, glossary: Glossary) -> str:
    own = (term for cell in reversed(columns.headings[col].cells) for term in glossary.terms(cell))
    return next((t.text for t in own if t.is_unit and is_length(t.text) and len(t.text) > 1), "")
