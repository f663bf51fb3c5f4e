"""Finds tables whose rules cross, with pdfplumber's table finder."""

from collections.abc import Sequence

from pdfplumber.table import cells_to_tables, edges_to_intersections, intersections_to_cells

from lmstroke.read.pdf.geometry import TOUCH, Box, Word, hull, sides
from lmstroke.read.pdf.ink import Ink, as_edge, is_horizontal, join_rules, meshes
from lmstroke.read.pdf.subdivide import subdivide
from lmstroke.read.pdf.table import Cells, Table, cut, fill
from lmstroke.read.pdf.text import is_prose, phrase_lines

_LEAST_FILLED = 0.25  # of the cells
_MOST_ARTWORK = 3  # a table may have a slash in its corner
_LEAST_COVER, _MOST_COVER = 0.8, 1.05  # the area of the cells over that of their table
# A mesh with more crossings for each word is graph paper or hatching, and slow to search.
_CROSSINGS_PER_WORD = 40


def find_ruled(ink: Ink, words: Sequence[Word]) -> list[Table]:
    tables = []
    free = set(words)
    # The smallest go first, so that a frame does not claim the tables inside it.
    for mesh in sorted(meshes(ink.rules), key=lambda mesh: hull(mesh).area):
        frame = hull(mesh)
        inside = [word for word in words if frame.holds(word.box) and word in free]
        if len(inside) < 3:
            continue
        for boxes in _lattices(mesh, inside):
            cells = _without_captions(_cut_at_shading(fill(boxes, inside), ink.shades))
            if _is_table(cells, ink.artwork):
                tables.append(subdivide(cells))
                free.difference_update(tables[-1].words)
    return tables


def _lattices(mesh: list[Box], words: Sequence[Word]) -> list[list[Box]]:
    """The cells of each table in a mesh."""
    # Drawing the frame closes a table that is open at its sides, top or foot.
    frame = hull(mesh)
    rules = [_reaching(rule, frame) for rule in join_rules([*mesh, *sides(frame)])]
    crossings = edges_to_intersections(list(map(as_edge, rules)), TOUCH, TOUCH)
    if len(crossings) > _CROSSINGS_PER_WORD * len(words):
        return []
    boxes = [Box(*cell) for cell in intersections_to_cells(crossings)]
    # Cells that overlap or leave holes are the blanks of a diagram, in which tables may lie apart.
    if not _LEAST_COVER < sum(box.area for box in boxes) / frame.area < _MOST_COVER:
        filled = [box for box, own in fill(boxes, words).items() if own]
        inner = [box for box in filled if sum(map(box.holds, boxes)) < 3]
        return [[Box(*cell) for cell in group] for group in cells_to_tables(list(inner))]
    return [boxes]


def _reaching(rule: Box, frame: Box) -> Box:
    """Lengthens a rule that stops just short of the frame."""
    near = [f if abs(f - r) < 2 * TOUCH else r for r, f in zip(rule, frame, strict=True)]
    if is_horizontal(rule):
        return rule._replace(x0=near[0], x1=near[2])
    return rule._replace(top=near[1], bottom=near[3])


def _cut_at_shading(cells: Cells, shades: Sequence[Box]) -> Cells:
    """A shaded header may have no rule below it. Its edge parts a row if each cell goes on below.

    A stripe that only runs through a merged cell leaves one side of that cell empty.
    """
    if not cells:
        return cells
    frame = hull(cells)
    within = (shade for shade in shades if frame.holds(shade) and shade.height > 2 * TOUCH)
    edges = join_rules(side for shade in within for side in sides(shade) if is_horizontal(side))
    for y in sorted(edge.top for edge in edges if edge.width > frame.width - 2 * TOUCH):
        crossed = [box for box in cells if box.top + TOUCH < y < box.bottom - TOUCH]
        if sum(box.width for box in crossed) < frame.width - 2 * TOUCH:
            continue
        words = [word for box in crossed for word in cells[box]]
        pieces = fill((piece for box in crossed for piece in cut(box, ys=[y])), words)
        has_text_below = all(own for piece, own in pieces.items() if piece.top == y)
        if has_text_below and not any(word.box.top < y < word.box.bottom for word in words):
            cells = {box: own for box, own in cells.items() if box not in crossed} | pieces
    return cells


def _without_captions(cells: Cells) -> Cells:
    """Drops a title or notes that share the table's frame."""
    for end in (min, max):
        while cells:
            box = end(cells, key=lambda box: box.y)
            lines = phrase_lines(cells[box])
            is_caption = any(len(line) == 1 and is_prose(line[0]) for line in lines)
            if box.width < hull(cells).width - TOUCH or (lines and not is_caption):
                break
            del cells[box]
    return cells


def _is_table(cells: Cells, artwork: Sequence[Box]) -> bool:
    filled = [box for box, words in cells.items() if words]
    roomy = [box for box in cells if min(box.width, box.height) > 2 * TOUCH]
    if len(filled) < 3 or len(filled) < _LEAST_FILLED * len(roomy):
        return False
    frame = hull(cells)
    if sum(frame.holds(shape) for shape in artwork) > max(_MOST_ARTWORK, len(filled) / 4):
        return False
    in_rows = sum(any(a.top == b.top and a != b for b in filled) for a in filled)
    in_columns = sum(any(a.x0 == b.x0 and a != b for b in filled) for a in filled)
    return min(in_rows, in_columns) >= max(2, len(filled) / 2)
