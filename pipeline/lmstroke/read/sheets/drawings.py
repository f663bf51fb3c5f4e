"""The rows and columns of a sheet that a drawing lies over."""

from collections.abc import Callable

FURTHEST = 2_000  # rows or columns that one drawing is followed for

Sizes = Callable[[int], float]  # of a row or a column, by its number


def lines_under(first: int, start: float, end: float, size: Sizes) -> tuple[int, int]:
    """The first and last whose middle it covers, or else the one that its own middle is in.
    `start` and `end` are measured from the edge of `first`."""
    under, middle, edge = [], first, 0.0
    for number in range(first, first + FURTHEST):
        if edge > end:
            break
        middle = number if edge <= (start + end) / 2 else middle
        if start <= edge + size(number) / 2 <= end:
            under.append(number)
        edge += size(number)
    return (under[0], under[-1]) if under else (middle, middle)
