"""The rows of a table that has lost its grid. A value is read only where every way agrees."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from lmstroke.declare.tables import UNDECLARED, Layout, PrintedColumn, sizes
from lmstroke.extract.columns.layouts import MOST_LAYOUTS, Order, layouts_of
from lmstroke.extract.grids.grid import Cell, Gap, Row
from lmstroke.extract.grids.pieces import is_spaced_thousands
from lmstroke.extract.rows.names import Cut
from lmstroke.extract.rows.placements import (
    AGAINST,
    DAMAGE,
    ODD,
    Slot,
    Taken,
    agreed,
    place,
    room,
    values_in,
)
from lmstroke.extract.rows.row import Knowledge, PrintedRow
from lmstroke.extract.rows.stacks import Found, deal
from lmstroke.locales import text

# So many layouts agree on nothing in damaged rows, and they differ little in whether they fit.
MOST_WITH_DAMAGE = 60
_MOST_WITH_STACKS = 8  # each takes about a third of a second


class Fit(NamedTuple):
    """What one layout makes of a page."""

    layout: Layout
    cost: int
    options: dict[tuple[int, PrintedColumn], list[set[Taken]]]  # several if a stack runs by lines
    damaged: set[int]
    strays: list[tuple[int, Cell]]

    @property
    def damage(self) -> int:
        return self.cost // DAMAGE

    @property
    def damaged_rows(self) -> int:
        return len(self.damaged)

    @property
    def against(self) -> int:
        return self.cost % DAMAGE // AGAINST

    @property
    def odd(self) -> int:
        return self.cost % AGAINST // ODD

    def spare(self, with_joins: bool) -> int:
        """How many pieces it may have taken from a column that it does not know of."""
        joins, rows = self.cost % ODD * with_joins, len({row for row, _ in self.options})
        # One row with the whole size in one piece shows that its parts are no columns.
        joins *= joins >= rows
        guests = (parts for (_, column), parts in self.options.items() if not column.table)
        stacks = sum(any(taken[1:] for options in own for taken in options) for own in guests)
        return self.odd + joins + stacks + self.grouped().total()

    def grouped(self) -> Counter[int]:
        """For each row, how many of its numbers have a space between their thousands."""
        return Counter(
            row
            for (row, _), parts in self.options.items()
            for options in parts
            if all(any(is_spaced_thousands(cell.text) for cell in taken) for taken in options)
        )


@dataclass
class Flow:
    """The rows of one page, and its pieces. Only a left page is `cut` at model numbers."""

    rows: list[PrintedRow]
    pieces: Row
    cut: Cut | None
    knowledge: Knowledge
    is_by_lines: bool = False  # the left page gives each model of a stack a line

    @property
    def most_layouts(self) -> int:
        """Stacks on a page with no model numbers allow so many placements that trying is slow."""
        has_stacks = any(c.is_stacked for c in self.knowledge.page.half.named)
        is_open = not self.cut and has_stacks and any(row.height("") > 1 for row in self.rows)
        return _MOST_WITH_STACKS if is_open else MOST_LAYOUTS

    def slots(self, layout: Layout, number: int, by_lines: bool) -> list[Slot]:
        row, slots = self.rows[number], []
        for column in layout:
            names = [member.name for member in row.of(column.table)]
            is_tall = len({n.row for n in names}) > 1 or any(n.kind == "cell" for n in names)
            models = row.models(column.table)[: 1 if by_lines and column.is_stacked else None]
            slots.append(Slot(column, number, models, is_tall=is_tall))
        for level in range(1, row.height("") if by_lines else 0):
            stacked = (c for c in layout if c.is_stacked and level < row.height(c.table))
            slots += (Slot(c, number, row.models(c.table)[level : level + 1]) for c in stacked)
        return slots

    def _stretches(self, layout: Layout, by_lines: bool) -> Iterable[tuple[list[Slot], Row, Gap]]:
        every = [self.slots(layout, number, by_lines) for number in range(len(self.rows))]
        if not (cut := self.cut):
            has_lines = 2 * len({piece.row for piece in self.pieces}) >= len(every)
            gap = Gap.LINE if has_lines else Gap.SPACE
            run = [slot for own in every for slot in (Slot(UNDECLARED, own[0].row, gap=gap), *own)]
            yield run, self.pieces, Gap.BLANK_LINE
            return
        starts = [at for at, c in enumerate((*layout, UNDECLARED)) if c.kind != "tolerance"]
        lead = starts[min(cut.lead, len(starts) - 1)]
        yield every[0][:lead], cut.stretches[0], Gap.SPACE
        for number, stretch in enumerate(cut.stretches[1:], 1):
            slots, end = every[number - 1][lead:], Gap.BLANK_LINE
            if lead and number < len(every):
                end = cut.starts[number]
                has_blank = Gap.BLANK_LINE in (end, *(piece.gap for piece in stretch[-cut.lead :]))
                gap = Gap.BLANK_LINE if has_blank else Gap.SPACE
                gap = Gap.LINE if cut.starts[0] < Gap.LINE else gap
                slots = [*slots, Slot(UNDECLARED, number, gap=gap), *every[number][:lead]]
            yield slots, stretch, end

    def _fit(self, layout: Layout, most_damage: int, by_lines: bool) -> Fit | None:
        fit = Fit(layout, 0, defaultdict(list), set(), [])
        for slots, pieces, end in self._stretches(layout, by_lines):
            if not (found := place(slots, pieces, self.knowledge, most_damage - fit.damage, end)):
                return None
            fit = fit._replace(cost=fit.cost + found.cost)
            for slot, options in zip(slots, found.options, strict=True):
                fit.options[slot.row, slot.column].append(options)
            fit.damaged.update(found.damaged)
            fit.strays.extend(found.strays)
        return fit

    def fits(self, layouts: Iterable[Layout], most_damage: int) -> list[Fit]:
        """Those that need the least damage."""
        layouts, found = list(layouts), list[Fit]()
        # The parts of a row with several tables may be listed line by line.
        has_parts = any(len({member.table for member in row.members}) > 1 for row in self.rows)
        manners = {self.is_by_lines and bool(self.cut), has_parts or self.is_by_lines}
        for limit in dict.fromkeys((0, most_damage)):
            for layout in layouts:
                tried = (self._fit(layout, limit, by_lines) for by_lines in manners)
                if own := sorted(filter(None, tried), key=lambda fit: fit.cost):
                    limit = own[0].damage
                    found += (fit for fit in own if fit.cost == own[0].cost)
            if found:
                return [fit for fit in found if fit.damage == limit]
        return []

    def least_damage(self, layout: Layout, more: int = 0) -> int:
        """By the count of its values alone, if the layout had so many more columns."""
        numbers = range(len(self.rows))
        rooms = [room(slot) for number in numbers for slot in self.slots(layout, number, False)]
        heights = sum(row.height("") for row in self.rows)
        fewest = sum(least for least, _ in rooms) + more * len(self.rows)
        most = sum(most for _, most in rooms) + more * (2 * heights if more > 0 else len(self.rows))
        pieces = [p for stretch in self.cut.stretches for p in stretch] if self.cut else self.pieces
        surely, possibly = map(sum, zip(*values_in(pieces), (0, 0), strict=True))
        return int(max(fewest - possibly, surely - most, 0))


# Which layouts, of all that fit a page, its rows are read by.
Chooser = Callable[[Flow], list[Fit]]


def by_heading(flow: Flow) -> list[Fit]:
    """The layouts that the heading allows. Its own width goes first, if the rows fit it."""
    orders = flow.knowledge.page.half.remains.orders
    if not orders:
        return []
    # A misprint needs explaining in a row or two, and a wrong layout in nearly all.
    order, few, most_damage = orders[0], max(len(flow.rows) // 4, 2), max(len(flow.rows), 2)
    few = min(few, len(flow.rows) // 2)
    fits = _nearest(flow, orders, few, few)
    fits = _nearest(flow, orders, most_damage, few) if fits == [] else fits
    if not fits:
        return []
    for trouble in map(attrgetter, ("damaged_rows", "against", "odd")):
        fewest = min(map(trouble, fits), default=0)
        fits = [fit for fit in fits if trouble(fit) <= fewest + few]
    widest = max((len(sizes(fit.layout)) for fit in fits), default=order.width)
    if widest < order.width and all(fit.damage for fit in fits):
        # A column that few rows print is merged, and not absent.
        wider = layouts_of(orders, widest + 1) or []
        if len(wider) > min(flow.most_layouts, MOST_WITH_DAMAGE):
            return []
        fits += flow.fits(wider, 2 * most_damage)
    return fits


def _nearest(flow: Flow, orders: list[Order], most_damage: int, few: int) -> list[Fit] | None:
    """Up to the first width that leaves little to explain. None if there are too many layouts."""
    order, fits = orders[0], list[Fit]()
    # Where some columns are undeclared, there may be more of them.
    may_hide = order.has_words or any(guest.column is UNDECLARED for guest in order.guests)
    for width in _widths(order):
        # A damaged row may lack two values under one layout, and one under another.
        least = min((2 * fit.damage + few for fit in fits), default=most_damage)
        if flow.least_damage(_typical(order), width - order.width) > least:
            continue
        layouts = layouts_of(orders, width)
        if layouts is None or len(layouts) > flow.most_layouts:
            return None
        if len(layouts) > MOST_WITH_DAMAGE:
            if least > few:
                return None
            if not flow.fits(layouts[:1], least):
                continue
        fits += (own := flow.fits(layouts, least))
        sound = (fit for fit in own if fit.damage <= few)
        troubles = (fit.damage + fit.against + fit.spare(may_hide) for fit in sound)
        if any(each < len(flow.rows) - few for each in troubles):
            break
    return fits


def _typical(order: Order) -> Layout:
    return (*order.columns, *(guest.column for guest in order.guests), *(UNDECLARED,) * order.lead)


def _widths(order: Order) -> list[int]:
    """From the expected one outwards. More than three unseen columns allow too many layouts."""
    fewest = order.width - len(order.possible) - len(order.guests)
    widths = range(max(fewest, 1), order.width + 4)
    return sorted(widths, key=lambda width: (abs(width - order.width), -width))


def fill_rows(flow: Flow, fits: Sequence[Fit]) -> None:
    columns = dict.fromkeys(column for fit in fits for column in fit.layout if column.table)
    flow.knowledge.page.columns = dict.fromkeys(columns, "order")
    grouped, strays = fits[0].grouped(), set.intersection(*({*fit.strays} for fit in fits))
    found: list[tuple[PrintedRow, Found]] = []
    for number, row in enumerate(flow.rows):
        own: Found = {}
        for column in columns:
            ways = [list(map(agreed, fit.options.get((number, column), []))) for fit in fits]
            cells = agreed({tuple(c for taken in way for c in taken or ()) for way in ways})
            if cells is not None and all(way and None not in way for way in ways):
                own[column] = list(cells)
            else:
                row.unsure[column] = text("unclear.placement")
        options = (each for c in fits[0].layout for each in fits[0].options[number, c])
        seen = sorted({c for each in options for taken in each for c in taken}, key=_position)
        if grouped and _may_group(seen):
            # Other rows show that a number may have been cut in two, to fill a gap.
            own, row.unsure = {}, dict.fromkeys(columns, text("unclear.thousands"))
        row.is_by_order, row.is_damaged = True, any(number in fit.damaged for fit in fits)
        row.strays = sorted((cell for at, cell in strays if at == number), key=_position)
        row.lines = [flow.cut.stretches[number + 1] if flow.cut else seen]
        row.place = seen[0].place if seen and not flow.cut else row.place
        found.append((row, own))
    deal(found, flow.knowledge)


def _position(cell: Cell) -> tuple[int, int]:
    return cell.row, cell.col


def _may_group(cells: Row) -> bool:
    pairs = (f"{a.text} {b.text}" for a, b in pairwise(cells) if b.gap == Gap.SPACE)
    return any(map(is_spaced_thousands, pairs))
