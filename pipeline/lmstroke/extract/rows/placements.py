"""Lists the ways in which a run of pieces can fill the columns of its rows.

A way is kept if no other needs less damage to be supposed, such as a lost value; among those, if
none contradicts fewer known facts; and among those, if none is more ordinary. These are ranks: no
amount of a later one makes up for an earlier one.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from lmstroke.declare.models import Model
from lmstroke.declare.tables import UNDECLARED, PrintedColumn
from lmstroke.extract.cells.numbers import number_or_none
from lmstroke.extract.grids.grid import Cell, Gap, Row
from lmstroke.extract.grids.pieces import is_limit, is_spaced_thousands
from lmstroke.extract.rows.paths import cheapest_steps
from lmstroke.extract.rows.row import Knowledge

# So far apart that each is a rank of its own. JOIN is for the parts of a size such as 6×9.5×8.5.
JOIN, ODD, AGAINST, DAMAGE = 1, 10**6, 10**12, 10**18
_THREAD = re.compile(r"M ?(\d+)(?:[.,]\d)? (\d+(?:[.,]\d+)?)")

Taken = tuple[Cell, ...]
Point = tuple[int, int, bool]  # the next slot, the next piece, and whether the row shares values
_Step = tuple[int, Taken, int]  # where it ends, what it takes, and what it costs


class Slot(NamedTuple):
    """One column of one row."""

    column: PrintedColumn
    row: int = 0
    models: tuple[Model | None, ...] = (None,)  # one for each level of the row's stack
    is_optional: bool = False
    is_tall: bool = False  # the row's models stand on lines of their own, and so do their values
    gap: Gap | None = None  # if set, it is no column but the start of a row, after such a gap


class Placements(NamedTuple):
    cost: int
    options: list[set[Taken]]  # for each slot
    damaged: set[int]  # the rows in which a way has to suppose damage
    strays: list[tuple[int, Cell]]  # the pieces that no way puts in a column, each with its row


def with_pairs(pieces: Row, has_tolerances: bool) -> Row:
    """Two limits in a row are one tolerance. Where a table has none, 0 and -0.5 are two numbers."""
    paired: Row = []
    for piece in pieces:
        last = paired[-1] if paired and has_tolerances else None
        if last and last.kind == piece.kind == "number" and _are_limits(last.text, piece.text):
            paired[-1] = last._replace(text=f"{last.text} {piece.text}", kind="limits")
        else:
            paired.append(piece)
    return paired


def _are_limits(upper: str, lower: str) -> bool:
    is_signed = lower[0] in "+-_—"
    return is_limit(upper) and (is_signed or (lower in ("0", "O") and upper not in ("0", "O")))


def room(slot: Slot) -> tuple[int, int]:
    """The fewest and the most values that a slot takes without damage."""
    column, height = slot.column, len(slot.models)
    if slot.gap is not None or column.kind == "tolerance":
        return 0, 0
    is_absent = slot.is_optional or column.is_merged
    most = height if column.is_stacked or not column.table else 1
    # A text may be of several words, or a size such as M4×7 may have lost its sign.
    most *= 1 if column.kind in ("number", "range") else max(_factors(column), 2)
    return 0 if is_absent else height if column.is_always_stacked else 1, most


def values_in(pieces: Row) -> list[tuple[int, int]]:
    """The fewest and the most values that each piece stands for."""
    return [
        (
            int(piece.kind not in ("limits", "dash") and not _may_be_part(piece)),
            int(piece.kind != "limits"),
        )
        for piece in pieces
    ]


def _may_be_part(piece: Cell) -> bool:
    is_group = piece.gap == Gap.SPACE and len(re.split("[.,]", piece.text)[0]) == 3
    return is_group or is_limit(piece.text) or piece.text.startswith(("0.", "0,"))


def _sums(pairs: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
    """Of all from each position on."""
    sums = accumulate(reversed(pairs), lambda a, b: (a[0] + b[0], a[1] + b[1]), initial=(0, 0))
    return list(sums)[::-1]


def place(
    slots: Sequence[Slot],
    pieces: Row,
    knowledge: Knowledge,
    most_damage: int,
    end: Gap = Gap.BLANK_LINE,
) -> Placements | None:
    """`end` is the gap after the last piece."""
    rooms, values = _sums([room(slot) for slot in slots]), _sums(values_in(pieces))
    idle = knowledge.against(UNDECLARED, (), "") * AGAINST

    has_manners = any(map(_may_share, slots))

    def steps_from(point: Point) -> Iterator[tuple[Point, int, tuple[Taken | None, int]]]:
        index, at, is_shared = point
        slot = slots[index] if index < len(slots) else None
        if has_manners and (not slot or not index or slot.gap is not None):
            yield (index, at, not is_shared), 0, (None, 0)
        if slot and slot.gap is not None:
            if (pieces[at].gap if at < len(pieces) else end) >= slot.gap:
                yield (index + 1, at, is_shared), 0, ((), 0)
        elif slot:
            for stop, taken, cost in _ways(slot, pieces, at, knowledge, is_shared):
                yield (index + 1, stop, is_shared), cost, (taken, cost)
        if at < len(pieces):
            near = slots[max(index - 1, 0) : index + 1]
            is_declared = any(each.column.kind == "tolerance" for each in near)
            cost = DAMAGE + idle if pieces[at].kind != "limits" else DAMAGE * is_declared
            yield (index, at + 1, is_shared), cost, (None, cost)

    def least_left(point: Point) -> int:
        (fewest, most), (surely, possibly) = rooms[point[0]], values[point[1]]
        return DAMAGE * max(fewest - possibly, surely - most, 0)

    goal, most = (len(slots), len(pieces), False), (most_damage + 1) * DAMAGE - 1
    if not (found := cheapest_steps((0, 0, False), goal, steps_from, least_left, most)):
        return None
    options: list[set[Taken]] = [set() for _ in slots]
    damaged, strays, used = set[int](), {}, set[int]()
    for (index, at, _), (_, stop, _), (taken, cost) in found[1]:
        row = slots[index if taken is not None else max(index - 1, 0)].row if slots else 0
        damaged |= {row} if cost >= DAMAGE else set()
        if taken is not None:
            options[index].add(taken)
            used.update(range(at, stop))
        elif cost:
            strays[at] = row
    surplus = [(row, pieces[at]) for at, row in sorted(strays.items()) if at not in used]
    return Placements(found[0], options, damaged, surplus)


def _may_share(slot: Slot) -> bool:
    return slot.column.is_stacked and not slot.column.is_always_stacked and len(slot.models) > 1


def _ways(
    slot: Slot, pieces: Row, at: int, knowledge: Knowledge, is_shared: bool
) -> Iterator[_Step]:
    """`is_shared`: as a rule, this row's stacked columns have one value for all its models."""
    column, height = slot.column, len(slot.models)
    if column.kind == "tolerance":
        yield from _tolerance_ways(column, pieces, at)
        return
    needed = height if column.is_always_stacked else 1
    is_free = slot.is_optional or column.is_merged
    yield at, (), 0 if is_free else DAMAGE * needed
    stacks: list[_Step] = [(at, (), 0)]
    for level in range(height if column.is_stacked or not column.table else 1):
        is_below = level > 0 and slot.is_tall
        stacks = [
            (stop, (*taken, value), cost + own + ODD * (is_below and value.gap < Gap.LINE))
            for start, taken, cost in stacks
            for stop, value, own in _values(column, pieces, start, knowledge)
        ]
        is_full = level + 1 == height
        lacking = height - level - 1 if column.is_always_stacked or level else 0
        for stop, taken, cost in stacks:
            owners = [(model,) for model in slot.models] if is_full else [slot.models] * len(taken)
            against = sum(
                knowledge.against(column, *pair)
                for pair in zip(owners, (c.text for c in taken), strict=True)
            )
            is_odd = _may_share(slot) and len(taken) != (1 if is_shared else height)
            yield stop, taken, cost + DAMAGE * lacking + AGAINST * against + ODD * is_odd


def _tolerance_ways(column: PrintedColumn, pieces: Row, at: int) -> Iterator[_Step]:
    yield at, (), 0 if column.is_merged else ODD
    if at == len(pieces):
        return
    piece, after = pieces[at], pieces[at + 1 : at + 2]
    if piece.kind == "limits" or is_limit(piece.text):
        yield at + 1, (piece,), 0
    elif piece.kind == "dash":
        yield at + 1, (piece,), 0 if at and pieces[at - 1].kind == "dash" else ODD
    # A lower limit that has lost its sign.
    if piece.text == "0" and after and after[0].text.startswith(("0.", "0,")):
        yield at + 2, (_joined(piece, after[0]),), 0


def _joined(*pieces: Cell) -> Cell:
    return pieces[0]._replace(text=" ".join(piece.text for piece in pieces))


def _factors(column: PrintedColumn) -> int:
    return column.columns[0].symbol.count("×") + 1


def _values(
    column: PrintedColumn, pieces: Row, at: int, knowledge: Knowledge
) -> Iterator[tuple[int, Cell, int]]:
    """The ways to take one value: where each ends, the value, and what it costs."""
    if at == len(pieces) or (piece := pieces[at]).kind == "limits":
        return
    yield at + 1, piece, _misfit(column, piece, knowledge.page.mark)
    after = pieces[at + 1] if at + 1 < len(pieces) else None
    if not after or after.kind == "limits":
        return
    pair = _joined(piece, after)
    is_one = piece.text == "-" or is_spaced_thousands(pair.text)
    if is_one and after.gap == Gap.SPACE and after.kind == "number" and column.kind != "text":
        yield at + 2, pair, 0
    if column.kind in ("number", "range") or piece.kind == "dash" or "×" in piece.text:
        return
    if _factors(column) > 1:
        for stop in range(at + 2, min(at + _factors(column), len(pieces)) + 1):
            if pieces[stop - 1].kind not in ("number", "code") or pieces[stop - 1].row != piece.row:
                break
            yield stop, _joined(*pieces[at:stop]), JOIN * (stop - at - 1)
    elif after.row == piece.row and (thread := _THREAD.fullmatch(pair.text)):
        # No thread has a pitch of more than a quarter of its diameter.
        is_pitch = 4 * float(thread[2].replace(",", ".")) <= int(thread[1])
        yield at + 2, pair, JOIN if is_pitch else ODD
    elif after.gap == Gap.SPACE and piece.kind == after.kind == "word":
        yield at + 2, pair, ODD


def _misfit(column: PrintedColumn, piece: Cell, mark: str) -> int:
    if piece.kind == "dash" or not column.table:
        return 0
    if column.kind == "text":
        return ODD * (piece.kind == "number" and _factors(column) == 1)
    if piece.kind != column.kind:
        return DAMAGE
    return ODD * (
        piece.kind == "number"
        and number_or_none(piece.text.split()[0].strip("Øø⌀φ°%") or "0", mark) is None
        and piece.text[0] not in "+-"
    )


def agreed(options: set[Taken]) -> Taken | None:
    """What a slot holds in every way. Equal values need not be told apart."""
    texts = {tuple(cell.text for cell in taken) for taken in options}
    return (
        min(options, key=lambda taken: [(c.row, c.col) for c in taken]) if len(texts) == 1 else None
    )
