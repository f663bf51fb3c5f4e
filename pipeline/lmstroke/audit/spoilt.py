"""Tells a value that a file really has wrong from one that its converter has spoilt."""

from collections.abc import Mapping

from lmstroke.declare.tables import CellId
from lmstroke.extract.edition import Source
from lmstroke.extract.grids.words import word_key
from lmstroke.extract.readings import LOST, Reading, Testimony, Value
from lmstroke.extract.rows.row import Page
from lmstroke.extract.values import RowReadings
from lmstroke.locales import LANGUAGES, text
from lmstroke.reconcile.locate import Known, located_tables

_Published = Mapping[CellId, set[Value]]
_MOST_MISPLACED = 2  # values in a row; two may simply have been exchanged


def without_spoilt(source: Source, published: _Published) -> Testimony:
    """The published values locate the file's leftovers. In a spoilt table, one that differs from
    them is unreadable."""
    tables = source.ours(located_tables(source, Known.of(published)))
    pages = [pair for own in tables.values() for pair in zip(*own, strict=True)]
    # Where most tables have fallen apart, one that seems whole may be made of their pieces.
    loose = [_is_whole(*pair) for pair in pages if not pair[0].half.grid.has_columns]
    is_scattered = 2 * sum(loose) < len(loose)
    spoilt = {
        reading: reason
        for page, own in (pages if source.document.format == "text" else ())
        for reading, reason in _spoilt(page, own, published, is_scattered).items()
    }
    testimony = source.testimony(tables)
    testimony.readings = [
        r._replace(value=None, repairs=LOST, doubt=text(spoilt[r])) if r in spoilt else r
        for r in testimony.readings
    ]
    return testimony


def _spoilt(
    page: Page, readings: RowReadings, published: _Published, is_scattered: bool
) -> dict[Reading, str]:
    def differing(own: list[Reading]) -> list[Reading]:
        return [r for r in own if not r.is_lost and r.value not in published.get(r.cell, {r.value})]

    def values(own: list[Reading]) -> set[Value]:
        return {value for reading in own for value in published.get(reading.cell, ())}

    every = [reading for own in readings.values() for reading in own]
    if not differing(every):
        return {}
    grid = page.half.grid
    is_whole = _is_whole(page, readings) and (grid.has_columns or not is_scattered)
    has_slid = any(
        sum(r.value in values(own) and not r.span for r in differing(own)) > _MOST_MISPLACED
        for own in readings.values()
    )
    is_patchy = not is_whole or has_slid or any(reading.is_lost for reading in every)
    if grid.is_spaced or not grid.has_columns:
        is_unsigned = not any("-" in cell.text for cell in grid.cells)
        return {
            r: "unclear.out_of_order" if is_patchy or r.span else "unclear.unsigned"
            for r in differing(every)
            if is_patchy or r.span or (is_unsigned and _is_negated(r, published[r.cell]))
        }
    if not _is_cut(page):
        return {}
    others = values(every)
    return {
        reading: "unclear.cut"
        for reading in differing(every)
        if not is_whole or _may_be_cut(reading, next(iter(published[reading.cell])), others)
    }


def _is_whole(page: Page, readings: RowReadings) -> bool:
    return page.is_whole and not any(row.is_damaged for row in readings)


def _is_negated(reading: Reading, expected: set[Value]) -> bool:
    return isinstance(reading.value, float) and -reading.value in expected


def _is_cut(page: Page) -> bool:
    """Is a title cut in two by a cell's border, or has a cell no more than a piece of a number?"""
    grid = page.half.grid
    titles = {word_key(c.label.get(language)) for c in page.columns for language in LANGUAGES}
    for row in grid.heading:
        cells = [word_key(cell.text) for cell in row]
        if any(title in "".join(cells) and title not in "|".join(cells) for title in titles):
            return True
    pieces = (piece for cell in grid.cells for piece in cell.text.split())
    return any(piece == "." or (piece[0] == "0" and piece[1:].isdigit()) for piece in pieces)


def _may_be_cut(reading: Reading, expected: Value, others: set[Value]) -> bool:
    """It is another cell's value, or a piece of ours, or rests on a merged cell or on a unit."""
    if reading.span or reading.value in (None, *others) or "converted" in reading.repairs:
        return True
    whole = f"{expected:g}" if isinstance(expected, float) else str(expected)
    short, long = sorted((reading.text.replace(" ", ""), whole), key=len)
    rest = iter(long)
    return all(character in rest for character in short)
