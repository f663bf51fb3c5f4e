"""Chooses among the claims on a table's columns. Where two are equally good, neither holds."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from lmstroke.declare.tables import Layout, PrintedColumn
from lmstroke.extract.columns.claims import Claim, Heading, Reason
from lmstroke.extract.readings import LocatedBy


class Match(NamedTuple):
    claim: Claim
    located_by: LocatedBy


def match_columns(
    claims: list[Claim], order: Layout, is_repeat: Callable[[Heading, Heading], bool]
) -> tuple[dict[PrintedColumn, Match], list[Claim]]:
    """The matches, and the claims that could not be told from their rivals."""
    matches: dict[PrintedColumn, Match] = {}
    while True:
        best = [c for c in claims if not any(o.beats(c) for o in claims if _are_rivals(o, c))]
        groups = list(_groups(best))
        named = [group for group in groups if group[0].reason >= Reason.TITLE]
        found = [Match(group[0], "heading") for group in named if len(group) == 1]
        found = found or [match for group in named for match in _in_turn(group, order, is_repeat)]
        found = found or _by_neighbours(groups, order, matches, is_repeat)
        if not found:
            return matches, best
        matches |= {match.claim.column: match for match in found}
        claims = [c for c in claims if not any(_are_rivals(c, match.claim) for match in found)]


def _are_rivals(one: Claim, other: Claim) -> bool:
    return one.column is other.column or one.heading.at == other.heading.at


def _groups(claims: list[Claim]) -> Iterator[list[Claim]]:
    """Claims that are rivals, or have a rival in common."""
    waiting = list(claims)
    while waiting:
        group = [waiting.pop(0)]
        for claim in group:
            group += [other for other in waiting if _are_rivals(claim, other)]
            waiting = [other for other in waiting if not _are_rivals(claim, other)]
        yield group


def _in_turn(
    group: list[Claim], order: Layout, is_repeat: Callable[[Heading, Heading], bool]
) -> list[Match]:
    """As many printed as declared go in turn. A column that is printed twice counts once."""
    columns = sorted({claim.column for claim in group}, key=order.index)
    headings = sorted({claim.heading for claim in group})
    if len(columns) == 1 and all(is_repeat(headings[0], other) for other in headings[1:]):
        headings = headings[:1]
    claims = {(claim.column, claim.heading): claim for claim in group}
    pairs = list(zip(columns, headings, strict=False))
    if len(columns) != len(headings) or not all(pair in claims for pair in pairs):
        return []
    return [Match(claims[pair], "order") for pair in pairs]


def _by_neighbours(
    groups: list[list[Claim]],
    order: Layout,
    matches: dict[PrintedColumn, Match],
    is_repeat: Callable[[Heading, Heading], bool],
) -> list[Match]:
    """A column stands between those that are declared before and after it."""
    places = {order.index(column): match.claim.heading.at for column, match in matches.items()}

    def is_in_order(claim: Claim) -> bool:
        index = order.index(claim.column)
        before = max((i for i in places if i < index), default=None)
        after = min((i for i in places if i > index), default=None)
        at = claim.heading.at
        return (before is None or places[before] < at) and (after is None or at < places[after])

    # A unit alone does not show that the table is ours.
    usable = (group for group in groups if matches or group[0].reason > Reason.UNIT)
    narrowed = _groups([claim for group in usable for claim in group if is_in_order(claim)])
    found = [match for group in narrowed for match in _in_turn(group, order, is_repeat)]
    strongest = max((match.claim.reason for match in found), default=None)
    return [match for match in found if match.claim.reason == strongest]
