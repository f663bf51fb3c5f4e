"""Finds where in its line each reading is printed.

A reading records its line and its text. Where a line prints that text twice, the table's other
rows show which place is its column's.
"""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from lmstroke.curate.folder import Row
from lmstroke.declare.chapter import Chapter

# By table and field, the number of its printed column. The limits of a tolerance share one.
Columns = Mapping[tuple[str, str], int]
_WORD = re.compile(r"\S+")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_WITH_UNIT = re.compile(r"(.*\d) [^\d\s]+")
_LINES_A_TEXT = 4  # a tolerance may be printed as 0, then -, then 0.009


def printed_columns(chapter: Chapter) -> Columns:
    """Numbered in the order of their declaration."""
    numbers: dict[tuple[str, str], int] = {}
    for table in chapter.tables.values():
        for columns in [each.columns for each in table.printed] or [(c,) for c in table.fields]:
            numbers |= dict.fromkeys(((table.name, c.name) for c in columns), len(numbers))
    return numbers


@dataclass(eq=False)
class Piece:
    """A stretch of one cell of a line, and what was read from it."""

    cell: int
    start: int
    end: int
    readings: list[Row] = field(default_factory=list)


class _Place(NamedTuple):
    """In a line without its spaces. The end may lie in one of the next lines."""

    start: int
    end: int
    fit: int  # 2 for whole cells, 1 for whole words, 0 for part of a word


class Printed:
    """A line, searched without regard to its spacing."""

    def __init__(self, text: str) -> None:
        self.cells = text.rstrip("\t").split("\t")
        self._words = [
            (at, word) for at, cell in enumerate(self.cells) for word in _WORD.finditer(cell)
        ]
        self.bare = "".join(word[0] for _, word in self._words)
        self._offsets = [0, *accumulate(len(word[0]) for _, word in self._words)]
        self._word_edges = set(self._offsets)
        self._cell_at = [at for at, word in self._words for _ in word[0]]

    def positions(self, offset: int, first: int | None) -> tuple[tuple[str, int], ...]:
        """Counted in cells and in words, from the offset `first` or the start, and from the end."""
        cell, word = self._cell_at[offset], bisect(self._offsets, offset)
        return (
            ("cell", cell - (0 if first is None else self._cell_at[first])),
            ("word", word - bisect(self._offsets, first or 0)),
            ("cell from the end", len(self.cells) - cell),
            ("word from the end", len(self._words) - word),
        )

    def places(self, text: str, after: str = "") -> list[_Place]:
        """Never the middle of a number. `after` is what the next lines print."""
        wanted, found = "".join(text.split()), []
        whole, start = self.bare + after, -1
        while wanted and 0 <= (start := whole.find(wanted, start + 1)) < len(self.bare):
            end = start + len(wanted)
            edges = (start, min(end, len(self.bare)))
            if not any(map(self._cuts_a_number, edges)):
                found.append(_Place(start, end, min(map(self._edge, edges))))
        # A reading names its unit where the cell gives two, as with inches and millimetres.
        if not found and (match := _WITH_UNIT.fullmatch(text)):
            return self.places(match[1], after)
        return found

    def _edge(self, at: int) -> int:
        if at in (0, len(self.bare)) or self._cell_at[at - 1] != self._cell_at[at]:
            return 2
        return int(at in self._word_edges)

    def _cuts_a_number(self, at: int) -> bool:
        if at in self._word_edges:
            return False
        before, after = self.bare[max(at - 2, 0) : at], self.bare[at : at + 2]
        return bool(re.search(r"\d[.,]?\|\d|\d\|[.,]\d", f"{before}|{after}"))

    def pieces(self, start: int, end: int) -> list[Piece]:
        """One for each cell that this stretch touches."""
        found: dict[int, Piece] = {}
        stop = min(bisect(self._offsets, end - 1), len(self._words))
        for at in range(bisect(self._offsets, start) - 1, stop):
            (cell, word), offset = self._words[at], self._offsets[at]
            left = word.start() + max(start - offset, 0)
            right = min(word.start() + end - offset, word.end())
            found.setdefault(cell, Piece(cell, left, right)).end = right
        return list(found.values())


@dataclass(eq=False)
class _Claim:
    """What one model takes from one printed column of a line."""

    column: int
    readings: list[Row]
    places: list[_Place] = field(default_factory=list)
    # For each place, where it stands in the terms that hold from row to row.
    positions: list[tuple[object, ...]] = field(default_factory=list)
    track: object = None  # what keeps its position: the column, or in a turned table the model


def find_pieces(lines: Sequence[tuple[str, Sequence[Row]]], columns: Columns) -> list[list[Piece]]:
    """For the lines of one table, each with its readings. A reading may be in no piece."""
    printed = [Printed(text) for text, _ in lines]
    claims = [
        _claims(printed[at : at + _LINES_A_TEXT], readings, columns)
        for at, (_, readings) in enumerate(lines)
    ]
    votes = Counter(
        (claim.track, position)
        for own in claims
        for claim in own
        for position in {each for positions in claim.positions for each in positions}
    )
    pieces: list[list[Piece]] = [[] for _ in lines]
    overrun = 0  # how much of this line a text from the lines above has taken
    for at, own in enumerate(claims):
        chosen = _choose(own, votes, overrun)
        for place, readings in chosen.items():
            _share_out(list(_stretch(printed, at, place)), readings, pieces)
        overrun = max([overrun, *(place.end for place in chosen)]) - len(printed[at].bare)
    return [sorted(own, key=lambda piece: (piece.cell, piece.start)) for own in pieces]


def _claims(lines: Sequence[Printed], readings: Sequence[Row], columns: Columns) -> list[_Claim]:
    line, after = lines[0], "".join(each.bare for each in lines[1:])
    grouped: dict[tuple[int, str, str], list[Row]] = defaultdict(list)
    for row in readings:
        if row["text"]:
            column = columns.get((row["table"], row["field"]), -1)
            grouped[column, row["key"], row["text"]].append(row)
    names = {
        key: [p for p in line.places(key) if p.fit][:1] for key in {key for _, key, _ in grouped}
    }
    is_turned = len({column for column, *_ in grouped}) == 1 < len(names) and not any(
        names.values()
    )
    claims = []
    for (column, key, text), own in grouped.items():
        claim = _Claim(column, own, track=(key,) if is_turned else column)
        places = line.places(text, after)
        # The 4 of "LM 4" is no value, unless the line has no other.
        free = [
            p for p in places if not any(_overlap(p, n) for named in names.values() for n in named)
        ]
        claim.places = free or places
        first = names[key][0].end - 1 if names[key] else None
        claim.positions = [line.positions(place.start, first) for place in claim.places]
        claims.append(claim)
    return claims


def _overlap(one: _Place, other: _Place) -> bool:
    return one.start < other.end and other.start < one.end


def _choose(
    claims: Sequence[_Claim], votes: Counter[tuple[object, object]], overrun: int
) -> dict[_Place, list[Row]]:
    """Those with one possible place take it. The others follow in their declared order."""
    taken: dict[_Place, list[_Claim]] = {}

    def merit(claim: _Claim, at: int) -> tuple[int, ...]:
        place = claim.places[at]
        support = max(votes[claim.track, position] for position in claim.positions[at])
        in_order = sum(
            (other.start < place.start) == (own[0].column < claim.column)
            for other, own in taken.items()
            if own[0].column != claim.column
        )
        is_vacant = place not in taken and claim.track != claim.column
        return min(place.fit, 1), support, in_order, is_vacant, place.fit, -place.start

    def is_open(claim: _Claim, place: _Place) -> bool:
        if place in taken:  # The models of one row share a value.
            return taken[place][0].column == claim.column
        return place.start >= overrun and not any(_overlap(place, other) for other in taken)

    for claim in sorted(claims, key=lambda each: (len(each.places) > 1, each.column)):
        options = [at for at, place in enumerate(claim.places) if is_open(claim, place)]
        # One printed cell may also be read as columns of several tables.
        options = options or [at for at, place in enumerate(claim.places) if place in taken]
        if options:
            best = max(options, key=lambda at: merit(claim, at)) if options[1:] else options[0]
            taken.setdefault(claim.places[best], []).append(claim)
    return {place: [row for c in own for row in c.readings] for place, own in taken.items()}


def _stretch(lines: Sequence[Printed], at: int, place: _Place) -> Iterator[tuple[int, Piece, str]]:
    """The pieces that a place covers, each with the number of its line and its text."""
    start, end = place.start, place.end
    while end > 0:
        line = lines[at]
        for piece in line.pieces(start, end):
            yield at, piece, line.cells[piece.cell][piece.start : piece.end]
        at, start, end = at + 1, 0, end - len(line.bare)


def _share_out(
    stretch: Sequence[tuple[int, Piece, str]], readings: Sequence[Row], pieces: list[list[Piece]]
) -> None:
    """Where the limits of a tolerance stand in two cells or lines, each gets its own."""
    for row in readings:
        own = [piece for _, piece, text in stretch if stretch[1:] and _is_digits_of(text, row)]
        (own[0] if len(own) == 1 else stretch[0][1]).readings.append(row)
    for at, piece, _ in stretch:
        if piece.readings:
            pieces[at].append(piece)


def _is_digits_of(text: str, reading: Row) -> bool:
    printed, value = _NUMBER.findall(text), _NUMBER.findall(reading["value"] or "")
    return len(printed) == len(value) == 1 and float(printed[0].replace(",", ".")) == float(
        value[0].replace(",", ".")
    )
