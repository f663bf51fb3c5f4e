"""Ink that touches a number and is not understood: it may be a sign, a point or a strike-out.

What is understood is a table's rules, shading, an underline and a bullet.
"""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from pdfminer.layout import LTCurve, LTImage, LTRect

from lmstroke.locales import text
from lmstroke.read.document import UNREADABLE, Grid
from lmstroke.read.pdf.geometry import Box, Word
from lmstroke.read.pdf.ink import is_horizontal
from lmstroke.read.pdf.painter import box_of
from lmstroke.read.pdf.seen import is_tinted
from lmstroke.read.pdf.table import Table

# Distances are in ems.
_LARGEST_SIGN = 1.2
_BEFORE, _AFTER = 0.6, 0.25  # a space may follow a sign
_THIN = 0.2
_ON_RULE = 0.8  # points
_LARGEST_PIECE = 40  # points; no type in a table is larger
_NUMBER = re.compile(r"[^\w(]?[.,]?\d[\d.,]*[^\d]{0,3}")


class _Piece(NamedTuple):
    box: Box
    is_solid: bool = False  # filled, and not just an outline
    is_rectangle: bool = False


def pieces_of(shapes: Iterable[LTCurve | LTImage]) -> list[_Piece]:
    """Small shapes and thin lines that leave ink."""
    return [
        _Piece(box)
        if isinstance(shape, LTImage)
        else _Piece(box, is_tinted(shape), isinstance(shape, LTRect))
        for shape in shapes
        if isinstance(shape, LTImage) or shape.stroke or is_tinted(shape)
        if min((box := box_of(shape.bbox)).width, box.height) < _LARGEST_PIECE
    ]


class Touches:
    """Of a page that has been turned upright. `found` has the words marked so far."""

    def __init__(self, pieces: list[_Piece], rules: Sequence[Box], turn: int) -> None:
        turned = (piece._replace(box=piece.box.turned(turn)) for piece in pieces)
        self.pieces = sorted(
            (p for p in turned if p.box.height < _LARGEST_PIECE), key=lambda p: p.box.y
        )
        self.heights, self.rules = [piece.box.y for piece in self.pieces], rules
        self.found: list[Box] = []

    def marked(self, word: Word, is_in_table: bool = True) -> Word:
        """Outside tables, a drawing's lines touch its figures, so only a dash counts."""
        if word.parts:
            parts = tuple(self.marked(part, is_in_table) for part in word.parts)
            return word._replace(text=" ".join(part.text for part in parts), parts=parts)
        box = word.box
        level = self.pieces[
            bisect_left(self.heights, box.top - 0.1 * word.size) : bisect_left(
                self.heights, box.bottom + 0.02 * word.size
            )
        ]
        if not (level and word.is_upright and _NUMBER.fullmatch(word.text)):
            return word
        for piece in level:
            is_struck = is_in_table and _strikes(piece.box, word)
            is_sign = self._is_sign(piece, word) and (is_in_table or _is_dash(piece.box, word))
            if is_struck or is_sign:
                self.found.append(box)
                return word._replace(text=UNREADABLE + word.text)
        return word

    def in_table(self, table: Table) -> Table:
        if not self.pieces:
            return table
        cells = {box: [*map(self.marked, words)] for box, words in table.cells.items()}
        return table._replace(cells=cells)

    def with_causes(self, grid: Grid) -> Grid:
        if not (self.found and (frame := grid.frame)):
            return grid
        doubted = (cell for cell in grid.cells if UNREADABLE in cell.text)
        own = [c for c in doubted if any(map(Box(*frame.area(c)[2:]).holds, self.found))]
        return replace(grid, causes={cell[:2]: text("unknown.ink") for cell in own})

    def _is_sign(self, piece: _Piece, word: Word) -> bool:
        own, box, em = piece.box, word.box, word.size
        is_near = box.x0 - _BEFORE * em < own.x1 and own.x0 < box.x1 + _AFTER * em
        if not is_near or max(own.width, own.height) > _LARGEST_SIGN * em:
            return False
        is_shading = piece.is_rectangle and own.height > 0.5 * em
        is_underline = own.y > box.bottom - 0.05 * em and own.width > _THIN * em
        is_bullet = (
            piece.is_solid
            and own.x1 < box.x0
            and _THIN * em < own.height < 0.5 * em
            and own.width < 1.2 * own.height
        )
        return not (is_shading or is_underline or is_bullet or self._is_of_rule(own, em))

    def _is_of_rule(self, piece: Box, em: float) -> bool:
        """A dash of a broken one, or the square in which two meet."""
        return any(
            max(rule.width, rule.height) > _LARGEST_SIGN * em
            and rule.grown(_ON_RULE).holds(piece)
            and not (is_horizontal(piece) and piece.width > _THIN * em and not is_horizontal(rule))
            for rule in self.rules
        )


def _strikes(line: Box, word: Word) -> bool:
    is_through = abs(line.y - word.box.y) < 0.3 * word.box.height
    is_thin = line.height < _THIN * word.size
    return is_through and is_thin and line.overlap_x(word.box) > 0.8 * word.box.width


def _is_dash(line: Box, word: Word) -> bool:
    is_level = abs(line.y - word.box.y) < 0.3 * word.box.height
    return is_level and line.height < _THIN * word.size < line.width and line.x < word.box.x0
