"""Tells our tables from the others that name the same models."""

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import sizes
from lmstroke.extract.columns.tie import Half
from lmstroke.extract.grids.pieces import names_in
from lmstroke.extract.rows.pages import Spread


def is_ours(halves: list[Half], declared: int, foreign: int | None = None) -> bool:
    """Its headings name most of our columns, or more of them than it has others."""
    named = len({column for half in halves for column in half.named})
    foreign = sum(half.foreign for half in halves) if foreign is None else foreign
    # Without a grid, a column that has only a title goes uncounted, so there may always be one.
    foreign = max(foreign, not all(half.columns for half in halves))
    return named > 0 and (2 * named > declared or named > foreign)


def verdicts(spreads: list[Spread], is_list: bool, chapter: Chapter) -> dict[Spread, str]:
    """For each spread that is not ours, why not: a key of the locales' `damage`."""
    foreign = {spread: _foreign(spread, spreads) for spread in spreads}
    named = {spread: {c for half in spread.halves for c in half.named} for spread in spreads}
    models = {spread: _names(spread, chapter) for spread in spreads}
    found = {}
    for spread in spreads:
        is_listed = is_list and spread.halves[0].columns and named[spread]
        if not (is_listed or is_ours(spread.halves, len(sizes(spread.layout)), foreign[spread])):
            found[spread] = "other_table" if spread.halves[0].grid.heading else "no_heading"
        elif _is_stray(spread, len(models[spread])):
            found[spread] = "other_table"
    ours = [spread for spread in spreads if spread not in found]
    for spread in (each for each in ours if foreign[each]):
        # Beside a table that has more of our columns, it only uses some of the same headings.
        rank = len(named[spread]), -_untied(spread)
        better = [
            other
            for other in ours
            if named[other] & named[spread] and (len(named[other]), -_untied(other)) > rank
        ]
        listed = set().union(*(models[other] for other in better))
        if 2 * len(models[spread] & listed) > len(models[spread]):
            found[spread] = "rival_table"
    for spread in (each for each in ours if not foreign[each] and _untied(each)):
        # All its other columns are another declared table's, and ours has a table of its own.
        if any(
            named[spread] <= named[o] and not _untied(o) and models[spread] & models[o]
            for o in ours
        ):
            found[spread] = "rival_table"
    return found


def _is_stray(spread: Spread, models: int) -> bool:
    """A thread or a mention may look like one model, among far more figures than its row has."""
    grid = spread.halves[0].grid
    return models == 1 and not grid.has_columns and len(grid.cells) > 4 * len(spread.layout)


def _untied(spread: Spread) -> int:
    return sum(half.foreign for half in spread.halves)


def _foreign(spread: Spread, spreads: list[Spread]) -> int:
    """The columns that are in none of its own table's layouts."""
    left = spread.halves[0]
    if not left.columns:
        return _untied(spread)
    lefts = (each.halves[0] for each in spreads if each.leader == spread.leader)
    alike = (half.columns for half in lefts if half.grid is left.grid)
    untied = set(left.columns.untied).intersection(*(each.untied for each in alike if each))
    return min(len(untied), left.foreign) + sum(half.foreign for half in spread.halves[1:])


def _names(spread: Spread, chapter: Chapter) -> set[str]:
    left = spread.halves[0]
    if left.columns:
        cells = [cell for col in left.columns.models for cell in left.grid.by_col[col]]
    else:
        cells = [cell for cell in left.grid.cells if cell.kind == "model"]
    names = (name for cell in cells for name in names_in(cell.text, chapter))
    return {m.key for name in names for m in name.models if m.table == spread.leader}
