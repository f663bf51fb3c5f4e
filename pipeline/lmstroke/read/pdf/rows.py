"""Finds the rows among lines of text that no rule separates."""

from collections.abc import Sequence
from itertools import pairwise

from lmstroke.read.pdf.columns import columns_under
from lmstroke.read.pdf.geometry import Box, Word, extent, runs, type_size
from lmstroke.read.pdf.text import is_figure, is_signed, lines_of, phrase_lines

_INTERLEAVED = 0.82  # ems between baselines; closer lines cannot be one above the other
_TALLEST_STACK = 3
_FULL_ROW = 0.7  # of the columns


def row_cuts(lines: Sequence[list[Word]], columns: Sequence[Box]) -> list[float]:
    """The heights at which one row ends and the next begins."""
    lines = [line for line in lines if not _floats(line, columns)]
    rows = runs(levels_of(lines), lambda row, level: _wraps(row, level, columns))
    boxes = [extent(phrase for level in row for phrase in level) for row in rows]
    return [(upper.bottom + lower.top) / 2 for upper, lower in pairwise(boxes)]


def holds_several_rows(lines: Sequence[list[Word]], columns: Sequence[Box]) -> bool:
    """Whether lines between two rules are rows, rather than wrapped text or stacked values.

    They are when at least two carry figures and fill most of the columns in use.
    """

    def used(phrases: Sequence[Word]) -> set[int]:
        return {index for phrase in phrases for index in columns_under(phrase.box, columns)}

    levels = levels_of(lines)
    if len(levels) <= _TALLEST_STACK and _has_shared_figure(lines, columns):
        return False
    in_use = used([phrase for level in levels for phrase in level])
    # Many lines are no stack, so their rows may have more blanks.
    share = _FULL_ROW if len(levels) < 6 else 0.5
    full = [
        level
        for level in levels
        if len(used(level)) >= max(2, share * len(in_use))
        and 2 * sum(is_figure(p.text) for p in level[1:]) >= len(level) - 1
    ]
    return len(full) >= max(2, len(levels) / 3)


def _has_shared_figure(lines: Sequence[list[Word]], columns: Sequence[Box]) -> bool:
    """A figure that is centred beside a stack holds for every line of it. A label may not."""
    phrases = [phrase for line in lines for phrase in line]
    band, slack = extent(phrases), 0.3 * type_size(phrases)
    for column in columns:
        own = [phrase for phrase in phrases if phrase.box.overlap_x(column) > 0]
        if own and all(is_figure(phrase.text) for phrase in own):
            box = extent(own)
            if abs(box.y - band.y) < slack < box.top - band.top:
                return True
    return False


def lines_in(cells: Sequence[Sequence[Word]]) -> list[list[Word]]:
    """The lines across several cells. No phrase runs from one cell into the next."""
    return lines_of(phrase for cell in cells for line in phrase_lines(cell) for phrase in line)


def levels_of(lines: Sequence[list[Word]]) -> list[list[Word]]:
    """Joins lines that are less than a line apart, as stacked values are to a centred one."""
    if not lines:
        return []
    size = type_size(phrase for line in lines for phrase in line)
    baselines = [line[0].box.bottom for line in lines]
    steps = [float("inf"), *((b - a) / size for a, b in pairwise(baselines)), float("inf")]

    def leans(index: int, step: float, other_step: float) -> bool:
        # A lone value midway between two rows is a merged cell, and must not join them.
        slack = 0.1 if len(lines[index]) > 1 else 0
        return step < other_step + slack

    levels = [list(lines[0])]
    for index in range(1, len(lines)):
        before, step, after = steps[index - 1 : index + 2]
        down, up = leans(index - 1, step, before), leans(index, step, after)
        upper, lower = len(lines[index - 1]), len(lines[index])
        # Stacks of two and of three values interleave all the way down.
        are_stacks = 2 * min(upper, lower) >= max(upper, lower, 3)
        if step < _INTERLEAVED and (
            are_stacks or (down and up) or (down and upper <= lower) or (up and lower <= upper)
        ):
            levels[-1] = sorted(levels[-1] + lines[index], key=lambda phrase: phrase.box.x0)
        else:
            levels.append(list(lines[index]))
    return levels


def _floats(line: list[Word], columns: Sequence[Box]) -> bool:
    """The limits of a tolerance that several rows share may stand at any height among them."""
    return (
        line[0].box.x0 > columns[0].x1
        and 2 * len(line) < len(columns)
        and all(is_signed(phrase.text) or phrase.text == "0" for phrase in line)
    )


def _wraps(row: list[list[Word]], level: list[Word], columns: Sequence[Box]) -> bool:
    """Whether this level only continues the text of the row above."""
    above = row[-1]
    if extent(level).top - extent(above).bottom > 0.8 * level[0].size:
        return False
    has_label = level[0].box.x0 < columns[0].x1
    if not has_label:
        if any(is_figure(p.text) or any(map(str.isdigit, p.text)) for p in level):
            return False
        return len(level) == 1 or not any(_has_room(above, p, columns) for p in level)
    is_label_only = len(level) == 1 or all(len(earlier) == 1 for earlier in row)
    first = level[0].text[0]
    return is_label_only and (first.islower() or first in "(（" or above[0].text[-1] in ",-/&")


def _has_room(above: list[Word], phrase: Word, columns: Sequence[Box]) -> bool:
    """Whether the phrase would have fitted on the line above, had it belonged there."""
    column = max(columns, key=phrase.box.overlap_x)
    used = sum(word.box.width for word in above if word.box.overlap_x(column) > 0)
    return used + phrase.size + phrase.box.width < column.width
