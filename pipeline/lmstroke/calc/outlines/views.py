"""A section and an end view at full size, laid out once for DXF and SVG. Y points up."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lmstroke.calc.outlines.envelope import Body, Envelope, Tolerance

Point = tuple[float, float]
Line = tuple[Point, Point]

# In text heights.
_STEP = 4.5  # between neighbouring dimension lines, with room for a tolerance's two lines
_PLAIN_STEP = 3
_TOLERANCED = 8.5  # the width of a size with its tolerance
_ROW = 2.2  # of the title block
_LETTER = 0.8  # a generous width


class Cut(NamedTuple):
    """A wall that the section passes through."""

    corners: tuple[Point, ...]
    slant: int  # of its hatching, 1 or -1, so that neighbours differ


class Dimension(NamedTuple):
    """A length, below the section, or a diameter, to its left."""

    start: Point
    end: Point
    level: float  # where its line lies: y for a length, x for a diameter
    is_diameter: bool
    tolerance: Tolerance | None


@dataclass(frozen=True)
class Views:
    text_height: float
    edges: list[Line]
    cuts: list[Cut]
    centre: Point  # of the end view; the section's is the origin
    radii: list[float]
    axes: list[Line]
    dimensions: list[Dimension]
    notes: list[tuple[Point, str]]  # the words of the title block
    rules: list[Line]  # its lines
    figure: Line  # the lower left and upper right of the views alone
    frame: Line  # the same with the title block


def views_of(envelope: Envelope) -> Views:
    bodies = envelope.bodies
    # Each diameter is measured at the end of the longest body that has it.
    by_length = sorted(bodies, key=lambda body: body.length)
    diameters = {d: body.length for body in by_length for d in (body.bore, body.outer) if d}
    lengths = {body.length: body.outer for body in bodies}
    reach, radius = max(lengths) / 2, max(diameters) / 2
    # An assembly's tolerances are its parts', and are listed with them in the title block.
    part = bodies[0] if len(bodies) == 1 else Body("", 0, 0, 0)
    tolerances = {part.bore: part.bore_tolerance, part.outer: part.outer_tolerance}
    # Small enough for two arrowheads to fit in the smallest diameter, and for the bore's tolerance
    # to fit within the outside's.
    height = min(max(reach, radius) / 10, min(diameters) / 2.6)
    height = min(height, part.outer / _TOLERANCED) if part.bore_tolerance else height
    step, centre = (
        (_STEP if len(bodies) == 1 else _PLAIN_STEP) * height,
        reach + radius + 4 * height,
    )
    dimensions = [
        Dimension((-x / 2, -d / 2), (-x / 2, d / 2), -reach - place * step, True, tolerances.get(d))
        for place, (d, x) in enumerate(sorted(diameters.items()), 1)
    ] + [
        Dimension(
            (-x / 2, -d / 2), (x / 2, -d / 2), -radius - place * step, False, part.length_tolerance
        )
        for place, (x, d) in enumerate(sorted(lengths.items()), 1)
    ]
    left, bottom = -reach - (len(diameters) + 1) * step, -radius - len(lengths) * step - 2 * height
    right, top = centre + radius + 2 * height, max(radius + 2 * height, _TOLERANCED / 2 * height)
    notes, rules = _title_block(envelope, (left + height, bottom - height), right - height, height)
    corner = max(end[0] for _, end in rules) + height, min(end[1] for _, end in rules) - height
    return Views(
        text_height=height,
        edges=[edge for place, body in enumerate(bodies) for edge in _edges(body, bodies[:place])],
        cuts=[cut for place, body in enumerate(bodies) for cut in _cuts(body, (-1) ** place)],
        centre=(centre, 0),
        radii=[diameter / 2 for diameter in sorted(diameters)],
        axes=[
            ((-reach - height, 0), (reach + height, 0)),
            ((centre - radius - height, 0), (centre + radius + height, 0)),
            ((centre, -radius - height), (centre, radius + height)),
        ],
        dimensions=dimensions,
        notes=notes,
        rules=rules,
        figure=((left, bottom), (right, top)),
        frame=((left, corner[1]), (corner[0], top)),
    )


def _edges(body: Body, inside: tuple[Body, ...]) -> Iterator[Line]:
    x, radius = body.length / 2, body.outer / 2
    # An end is seen across the bore, as far as the first body that reaches past it.
    hidden = max((inner.outer / 2 for inner in inside if inner.length >= body.length), default=0)
    for side in (-1, 1):
        yield from (((-x, side * d / 2), (x, side * d / 2)) for d in (body.bore, body.outer) if d)
        spans = ((-radius, -hidden), (hidden, radius)) if hidden else ((-radius, radius),)
        yield from (((side * x, low), (side * x, high)) for low, high in spans)


def _cuts(body: Body, slant: int) -> Iterator[Cut]:
    """By convention a shaft is not cut."""
    x = body.length / 2
    for side in (-1, 1) if body.bore else ():
        inner, outer = side * body.bore / 2, side * body.outer / 2
        yield Cut(((-x, inner), (x, inner), (x, outer), (-x, outer)), slant)


def deviations(tolerance: Tolerance) -> tuple[str, str]:
    """Both with the same decimals, and a zero with no sign.

    >>> deviations(Tolerance(0.033, 0.02)), deviations(Tolerance(0, -0.2))
    (('+0.033', '+0.020'), ('0', '-0.2'))
    """
    places = max(len(f"{end:.6f}".rstrip("0").partition(".")[2]) for end in tolerance)
    upper, lower = (f"{end:+.{places}f}" if end else "0" for end in tolerance)
    return upper, lower


def _title_block(
    envelope: Envelope, corner: Point, least_right: float, height: float
) -> tuple[list[tuple[Point, str]], list[Line]]:
    """Its words and its lines, hung from its upper left corner. A row's cells are equally wide."""
    rows, (left, top) = list(_title_rows(envelope)), corner
    letters = max(len(row) * (len(words) + 2) for row in rows for words in row)
    width, pitch = max(least_right - left, letters * _LETTER * height), _ROW * height
    notes: list[tuple[Point, str]] = []
    rules: list[Line] = [((left, top), (left + width, top))]
    for number, row in enumerate(rows):
        upper, lower = top - number * pitch, top - (number + 1) * pitch
        edges = [left + width * place / len(row) for place in range(len(row) + 1)]
        notes += [
            ((x + 0.6 * height, lower + 0.6 * height), w) for x, w in zip(edges, row, strict=False)
        ]
        rules += [
            ((left, lower), (left + width, lower)),
            *(((x, upper), (x, lower)) for x in edges),
        ]
    return notes, rules


def _title_rows(envelope: Envelope) -> Iterator[tuple[str, ...]]:
    bodies = envelope.bodies
    yield envelope.model, "Units: mm", "Scale 1:1"
    if len(bodies) > 1:
        yield (" + ".join(body.model for body in bodies) + ", shown centred",)
        yield from ((f"{body.model}: {sizes}",) for body in bodies if (sizes := _tolerances(body)))
    yield ("Envelope only. Sizes and tolerances from THK's catalog.",)
    if any(body.lacks_a_tolerance for body in bodies):
        yield ("A tolerance that is disputed or missing is left out.",)
    yield ("Unofficial: not a THK drawing.",)
    yield "Drawn:", "Checked:", "Date:"


def _tolerances(body: Body) -> str:
    sizes = (
        ("ø", body.bore, body.bore_tolerance),
        ("ø", body.outer, body.outer_tolerance),
        ("length ", body.length, body.length_tolerance),
    )
    return ", ".join(
        f"{sign}{size:g} {'/'.join(deviations(its))}" for sign, size, its in sizes if its
    )
