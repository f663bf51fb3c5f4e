"""Lists the layouts of a given width that one order of the columns allows."""

from collections.abc import Iterable, Iterator
from itertools import combinations, combinations_with_replacement, islice, product
from typing import NamedTuple

from lmstroke.declare.tables import UNDECLARED, Layout, PrintedColumn, sizes
from lmstroke.declare.units import factor

# A page that allows more layouts than this agrees on no column, so they need not be listed.
MOST_LAYOUTS = 400


class Guest(NamedTuple):
    """An undeclared column, and the declared ones that it is known to stand between."""

    column: PrintedColumn = UNDECLARED
    after: PrintedColumn | None = None
    before: Layout = ()
    has_symbol: bool = True  # or only a word, which may end the heading of another column


class Order(NamedTuple):
    columns: Layout
    possible: frozenset[PrintedColumn] = frozenset()  # the heading does not show that they are here
    guests: tuple[Guest, ...] = ()
    lead: int = 0  # undeclared columns before all others
    # The units that end the heading, and a column that they all stand after.
    last_units: tuple[tuple[str, ...], PrintedColumn | None] = ((), None)
    has_words: bool = False  # among its symbols, which may head an undeclared column
    has_unseen: bool = False  # the heading hints at undeclared columns that have no symbol

    @property
    def width(self) -> int:
        """If every column is there, and none unseen. Tolerances do not count."""
        return len(sizes(self.columns)) + len(self.guests) + self.lead


def layouts_of(orders: Iterable[Order], width: int) -> list[Layout] | None:
    """None if there are too many."""
    found: dict[Layout, None] = {}
    for order in orders:
        own = list(islice(_layouts(order, width), 10 * MOST_LAYOUTS + 1))
        if len(own) > 10 * MOST_LAYOUTS:
            return None
        carrying = [each for each in own if _carries_units(each, order)]
        # Units may be out of order, but one that is left over stands for a column.
        found |= dict.fromkeys(carrying if carrying or order.has_unseen else own)
    return list(found) if len(found) <= MOST_LAYOUTS else None


def _layouts(order: Order, width: int) -> Iterator[Layout]:
    """The heading's symbols count first, then the declaration, and only then unseen columns."""
    possible = [column for column in order.columns if column in order.possible]
    spare = width - (order.width - len(possible))
    if spare < 0:
        # Some undeclared symbols were no columns.
        count, lettered = len(order.guests) + spare, sum(g.has_symbol for g in order.guests)
        for guests in combinations(order.guests, count) if count >= 0 else ():
            if sum(guest.has_symbol for guest in guests) == min(count, lettered):
                yield from _with_guests(order, _without(order.columns, possible), guests, 0)
        return
    most = min(spare, len(possible))
    for count in range(most, -1 if order.has_unseen else most - 1, -1):
        for absent in combinations(possible, len(possible) - count):
            yield from _with_guests(
                order, _without(order.columns, absent), order.guests, spare - count
            )


def _without(columns: Layout, absent: Iterable[PrintedColumn]) -> Layout:
    """A size takes its tolerances with it."""
    gone, kept, is_gone = set(absent), [], False
    for column in columns:
        is_gone = is_gone if column.kind == "tolerance" else column in gone
        kept += [] if is_gone else [column]
    return tuple(kept)


def _with_guests(
    order: Order, columns: Layout, guests: tuple[Guest, ...], unseen: int
) -> Iterator[Layout]:
    spots = [at for at, c in enumerate((*columns, UNDECLARED)) if c.kind != "tolerance"]

    def spots_of(guest: Guest) -> list[int]:
        first = columns.index(guest.after) + 1 if guest.after else 0
        last = min((columns.index(c) for c in guest.before if c in columns), default=len(columns))
        return [at for at in spots if first <= at <= last] or spots

    for own in product(*map(spots_of, guests)):
        for others in combinations_with_replacement(spots, unseen):
            placed = [*zip(own, (guest.column for guest in guests), strict=True)]
            placed += [(at, UNDECLARED) for at in others]
            layout = list(columns)
            for at, column in sorted(placed, key=lambda pair: pair[0])[::-1]:
                layout.insert(at, column)
            yield (*(UNDECLARED,) * order.lead, *layout)


def _carries_units(layout: Layout, order: Order) -> bool:
    """Is there a column for each of the last units, in their order?"""
    units, size = order.last_units
    rest = iter(sizes(layout[layout.index(size) + 1 :] if size in layout else layout))
    return all(
        any(column is UNDECLARED or factor(unit, column.columns[0].unit) for column in rest)
        for unit in units
    )
