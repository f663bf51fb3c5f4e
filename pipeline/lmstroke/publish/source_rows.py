"""Where a converter gave each cell a line of its own, finds the lines that were one row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import mode
from typing import NamedTuple


class Cell(NamedTuple):
    line: int
    models: frozenset[str]  # those that it names, or for whose own row it was read
    is_model: bool


def rows_of(cells: Sequence[Cell]) -> list[range]:
    """Lines are joined only on evidence: what they were read as, a model number or a blank line."""
    steps = [below.line - above.line for above, below in pairwise(cells)]
    usual = mode(steps)
    breaks = {
        at
        for at, step in enumerate(steps, 1)
        if step > usual or cells[at].is_model > cells[at - 1].is_model
    }
    extents = list(_extents(cells))
    # Columns that we do not read may stand before the first that we do, and then in every row.
    lead = (
        min([extents[0].start, *(b.start - a.stop for a, b in pairwise(extents))]) if extents else 0
    )
    starts, lone, done = {0, *breaks}, set(), 0
    for extent in extents:
        starts -= set(extent[1:])
        if done and starts.isdisjoint(range(done, extent.start + 1)):
            starts.add(extent.start - lead)
        if not _is_one_row(cells[extent.start : extent.stop]):
            lone |= set(extent)
        done = extent.stop
    if not extents and not breaks and not cells[0].is_model:
        lone = set(range(len(cells)))
    edges = sorted({*starts, *lone, *(at + 1 for at in lone), len(cells)})
    return [range(start, stop) for start, stop in pairwise(edges)]


def _extents(cells: Sequence[Cell]) -> Iterator[range]:
    """From a model's first line to its last. Those of models that share a row overlap."""
    last = {model: at for at, cell in enumerate(cells) for model in cell.models}
    start, stop = 0, 0
    for at, cell in enumerate(cells):
        if cell.models:
            start = at if at >= stop else start
            stop = max(stop, *(last[model] + 1 for model in cell.models))
            if stop == at + 1:
                yield range(start, stop)


def _is_one_row(cells: Sequence[Cell]) -> bool:
    """Not if the text runs down each column in turn, where no model shares a value with another."""
    fellows: dict[str, set[str]] = defaultdict(set)
    for cell in cells:
        for model in cell.models:
            fellows[model] |= cell.models
    return len(fellows) <= 2 or any(len(own) > 1 for own in fellows.values())
