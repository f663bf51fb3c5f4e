"""One page to its lines and grids."""

from collections.abc import Sequence
from typing import NamedTuple

from lmstroke.read.document import Grid, Line, Place
from lmstroke.read.pdf.drawings import find_drawings
from lmstroke.read.pdf.geometry import TOUCH, Box, Word, extent, runs
from lmstroke.read.pdf.glyphs import read_glyphs
from lmstroke.read.pdf.ink import Ink, is_horizontal, read_ink
from lmstroke.read.pdf.paragraphs import paragraphs
from lmstroke.read.pdf.regions import find_unruled
from lmstroke.read.pdf.ruled import find_ruled
from lmstroke.read.pdf.seen import Seen
from lmstroke.read.pdf.shading import find_tiled
from lmstroke.read.pdf.table import Table, to_grid
from lmstroke.read.pdf.touching import Touches, pieces_of
from lmstroke.read.pdf.words import find_words


class Content(NamedTuple):
    lines: list[Line]
    grids: list[Grid]
    is_scan: bool
    hides_text: bool
    unread: list[Line]


def read_page(seen: Seen, number: int) -> Content:
    """Reads the page once for each way that its text runs, the commonest first."""
    glyphs, ink = read_glyphs(seen.chars), read_ink(seen.shapes)
    turns = sorted(glyphs.by_turn, key=lambda turn: -len(glyphs.by_turn[turn]))
    free = {
        turn: find_words(
            glyphs.by_turn[turn], [r for r in ink.turned(turn).rules if not is_horizontal(r)]
        )
        for turn in turns
    }
    tables = {turn: _take_tables(free, turn, ink.turned(turn)) for turn in turns}
    texts, grids, pieces = [], [], pieces_of(seen.shapes)
    for turn in turns:
        touches = Touches(pieces, ink.turned(turn).rules, turn)
        words = [touches.marked(word, is_in_table=False) for word in free[turn]]
        blocks = [(extent(block), [w.text for w in block]) for block in paragraphs(words)]
        for table in _in_reading_order(tables[turn]):
            grids.append(touches.with_causes(to_grid(touches.in_table(table), number, turn)))
            blocks.append((table.box, [line.text for line in grids[-1].lines()]))
        blocks.sort(key=lambda block: (round(block[0].top), block[0].x0))
        texts += [text for _, block in blocks for text in block]
    lines = [Line(text, Place(number)) for text in (*texts, glyphs.slanted) if text]
    unread = [Line(text, Place(number)) for text in seen.unread]
    return Content(lines, grids, seen.is_scan, seen.hides_text, unread)


def _take_tables(free: dict[int, list[Word]], turn: int, ink: Ink) -> list[Table]:
    """Finds the tables that are upright after this turn, and removes their words from `free`."""
    sideways = {
        word._replace(box=word.box.turned(turn - other), is_upright=False): word
        for other, words in free.items()
        if other != turn
        for word in words
    }
    tables: list[Table] = []
    taken: set[Word] = set()
    # Shading counts only where no rules made a table: its edges also run through merged cells.
    for find in (find_ruled, find_tiled):
        words = [word for word in (*free[turn], *sideways) if sideways.get(word, word) not in taken]
        for table in find(ink, words):
            if 2 * sum(word.is_upright for word in table.words) > len(table.words):
                tables.append(table)
                taken.update(sideways.get(word, word) for word in table.words)
    for other, words in free.items():
        free[other] = [word for word in words if word not in taken]
    unruled = _find_unruled(ink, free[turn], [table.box.grown(TOUCH) for table in tables])
    boxes = [table.box for table in unruled]
    free[turn] = [word for word in free[turn] if _is_clear(word.box, boxes)]
    return tables + unruled


def _find_unruled(ink: Ink, words: list[Word], tables: list[Box]) -> list[Table]:
    """Searches what the other tables and the drawings leave of the page."""
    rules = [rule for rule in ink.rules if _is_clear(rule, tables)]
    drawings = find_drawings(ink._replace(rules=rules), words)
    horizontals = [rule for rule in rules if is_horizontal(rule) and _is_clear(rule, drawings)]
    return find_unruled(
        horizontals,
        [word for word in words if _is_clear(word.box, drawings)],
        ink.artwork,
    )


def _is_clear(box: Box, places: Sequence[Box]) -> bool:
    return not any(place.holds(box) for place in places)


def _in_reading_order(tables: Sequence[Table]) -> list[Table]:
    shelves = runs(
        sorted(tables, key=lambda table: table.box.top),
        lambda shelf, table: table.box.top < shelf[0].box.y,
    )
    return [table for shelf in shelves for table in sorted(shelf, key=lambda t: t.box.x0)]
