"""Cuts text that has no grid into rows, at its model numbers."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from lmstroke.declare.chapter import Chapter
from lmstroke.extract.grids.grid import Cell, Gap, Row
from lmstroke.extract.grids.pieces import count, printed_name
from lmstroke.extract.rows.row import Member, Page, PrintedRow

_SUFFIX = re.compile(r"\([A-Z]+\)")  # of a variant, as in "RU 124 (G)"


@dataclass
class Cut:
    rows: list[PrintedRow]
    # What stands before the first model, and after each. A row's first values may stand before it.
    stretches: list[Row]
    is_by_lines: bool = False  # a stack's later models each start a line of their own values
    lead: int = 0  # how many columns do
    starts: list[Gap] = field(default_factory=list)  # for each row, the gap before its models


def member(piece: Cell, tables: set[str], leader: str, level: int, chapter: Chapter) -> Member:
    name = printed_name(piece.text, chapter)
    model = next((m for m in name.models if m.table in tables), None)
    return Member(piece, model.table if model else leader, model, level, name.repairs)


def cut_rows(pieces: Row, page: Page, leader: str, tables: set[str], chapter: Chapter) -> Cut:
    ours = {p: member(p, tables, leader, 0, chapter) for p in pieces if p.kind == "model"}
    series = {_series(p.text) for p, own in ours.items() if own.model and own.table == leader}

    def is_name(piece: Cell) -> bool:
        if piece in ours:
            return ours[piece].table == leader
        return (
            piece.kind == "code" and len(_series(piece.text)) > 1 and _series(piece.text) in series
        )

    groups: list[Row] = [[]]
    stretches: list[Row] = [[]]
    for is_names, own in groupby(pieces, is_name):
        if is_names:
            groups.append(list(own))
            stretches.append([])
        else:
            stretches[-1] += own
    for stretch in stretches[1:]:
        if stretch and _SUFFIX.fullmatch(stretch[0].text):
            del stretch[0]
    is_stack = not _drop_variants(groups[1:], stretches[1:], ours)
    rows = []
    for names, stretch in zip(groups[1:], stretches[1:], strict=True):
        members = [
            member(p, tables, leader, level * is_stack, chapter) for level, p in enumerate(names)
        ]
        members = [m for m in members if m.model or is_stack] or members[:1]
        row = PrintedRow(names[0].place, members, [])
        add_parts(row, [ours[piece] for piece in stretch if piece in ours])
        stretch[:] = [piece for piece in stretch if piece not in ours]
        rows.append(row)
    cut = Cut(rows, stretches, starts=[names[0].gap for names in groups[1:]])
    if rows:
        _join_stacks(cut, chapter)
        _drop_other_lines(cut, [row.members[-1].name.row for row in cut.rows], page)
        cut.lead = _lead(cut)
        _join_variants(cut)
        _fill_groups(cut)
    return cut


def add_parts(row: PrintedRow, parts: list[Member]) -> None:
    """Model numbers of the layout's other tables."""
    for part in parts:
        row.members.append(part._replace(level=len(row.of(part.table))))


def _series(name: str) -> str:
    return re.split(r"[\W\d]", name)[0][:2]


def _drop_variants(groups: list[Row], stretches: list[Row], ours: dict[Cell, Member]) -> bool:
    """Are the names in columns, with a dash where a variant is not made? Those dashes go."""
    most = max(map(len, groups), default=0)
    pairs = list(zip(groups, stretches, strict=True))
    lacking = [stretch[: most - len(names)] for names, stretch in pairs]
    is_full = all(
        len(n) + count(own, "dash") == most for (n, _), own in zip(pairs, lacking, strict=True)
    )
    has_variants = any(piece not in ours for names in groups for piece in names[1:])
    is_on_one_line = all(names[0].row == names[-1].row for names in groups)
    if not (is_full and has_variants and (any(lacking) or is_on_one_line or most > 2)):
        return False
    for (_, stretch), own in zip(pairs, lacking, strict=True):
        del stretch[: len(own)]
    return True


def _drop_other_lines(cut: Cut, lines: list[int], page: Page) -> None:
    """Where each row is one line, a line with no model is no part of the row above."""
    named = set(lines)
    sizes = [
        sum(p.row == line and p.kind != "limits" for p in stretch)
        for line, stretch in zip(lines, cut.stretches[1:], strict=True)
    ]
    usual = Counter(sizes).most_common(1)[0][0]
    whole = sum(all(p.row in named for p in stretch) for stretch in cut.stretches[1:])
    if 2 * whole < len(lines) or not usual or any(row.members[1:] for row in cut.rows):
        return
    lead = len(cut.stretches[0]) * (cut.starts[0] < Gap.LINE)
    for size, stretch in zip([usual, *sizes], cut.stretches, strict=True):
        others = [piece for piece in stretch if piece.row not in named]
        if size >= usual and len(others) - count(others, "limits") > lead:
            stretch[:] = [piece for piece in stretch if piece.row in named]
            for _, own in groupby(others, lambda piece: piece.row):
                first, *rest = own
                names = [Member(first, "", None)] if first.kind == "code" else []
                page.unnamed.append(
                    PrintedRow(first.place, names, [rest if names else [first, *rest]])
                )


def _lead(cut: Cut) -> int:
    """Values before the first model are columns if the last row is that much shorter."""
    sizes = [sum(piece.kind != "limits" for piece in stretch) for stretch in cut.stretches]
    is_on_its_line = cut.starts[0] < Gap.LINE
    if (
        sizes[0]
        and not is_on_its_line
        and sizes[-1] in sizes[1:-1]
        and all(a == b for a, b in pairwise(sizes[1:]))
    ):
        cut.stretches[0].clear()  # a page number, or a label
        return 0
    return sizes[0]


def _join_stacks(cut: Cut, chapter: Chapter) -> None:
    """The chapter may know that two models share a row, though each starts a line."""
    for at in reversed(range(1, len(cut.rows))):
        above, own = cut.rows[at - 1].members, cut.rows[at].members
        one, other = above[0].model, own[0].model
        if len(above) == 1 and one and other and one != other and one.row == other.row:
            printed = chapter.tables[one.table].printed
            if len(cut.stretches[at + 1]) < len(cut.stretches[at]) and any(
                c.is_stacked for c in printed
            ):
                above += [member._replace(level=member.level + 1) for member in own]
                cut.stretches[at] += cut.stretches.pop(at + 1)
                del cut.rows[at], cut.starts[at]
                cut.is_by_lines = True


def _join_variants(cut: Cut) -> None:
    """A name with no values, that only adds a suffix to the one above, is in that one's cell."""
    for at in reversed(range(1, len(cut.rows))):
        name, above = (cut.rows[n].members[-1].name.text for n in (at, at - 1))
        is_bare = len(cut.stretches[at + 1]) == cut.lead * (at + 1 < len(cut.rows))
        if is_bare and name.startswith(above) and name[len(above) :].strip(" -").isalpha():
            cut.rows[at - 1].members += cut.rows.pop(at).members
            cut.stretches[at] += cut.stretches.pop(at + 1)
            del cut.starts[at]


def _fill_groups(cut: Cut) -> None:
    """A size may head its group, before and after the model. A row that lacks both has it too."""
    pairs = list(pairwise(cut.stretches)) if cut.lead == 1 else []
    is_head = [bool(a and b and a[-1].text == b[0].text) for a, b in pairs]
    sizes = [len(b) - led for (_, b), led in zip(pairs, [*is_head[1:], False], strict=False)]
    widths = {size + (not head) for size, head in zip(sizes, is_head, strict=True)}
    if len(widths) == 1 and is_head[0] and sum(is_head) > 1:
        heads = [
            (a[-1], b[0]) if head else None for (a, b), head in zip(pairs, is_head, strict=True)
        ]
        last = 0
        for at, (before, own) in enumerate(pairs):
            last = at if heads[at] else last
            if last != at and (head := heads[last]):
                before.append(head[0])
                own.insert(0, head[1])
