"""The views as an SVG that prints at full size."""

from html import escape

from lmstroke.calc.outlines.envelope import Envelope, Tolerance
from lmstroke.calc.outlines.views import Cut, Dimension, Line, Point, deviations, views_of

_FONT_SIZE = 1.35  # for capitals one text height tall
_DIGIT = 0.75  # its width, in text heights


def write(envelope: Envelope) -> bytes:
    views = views_of(envelope)
    unit, (x, y) = views.text_height, views.centre
    (left, bottom), (right, top) = views.frame
    width, height = _number(right - left), _number(top - bottom)
    dashes = " ".join(_number(unit * part) for part in (3, 0.5, 0.3, 0.5))
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{_box(views.frame)}" fill="none" stroke="black" '
        f'stroke-width="{_number(unit / 20)}" font-family="Arial, sans-serif" '
        f'font-size="{_number(unit * _FONT_SIZE)}">',
        f"<title>{escape(envelope.model)}: envelope</title>",
        # A page that words the title block in its own language shows the file as FILE.svg#views.
        f'<view id="views" viewBox="{_box(views.figure)}"/>',
        "<style>#notes:target,#views:target~#notes{display:none}</style>",
        '<g id="hatch">',
        *(_path(*_hatching(cut, unit)) for cut in views.cuts),
        f'</g><g id="outline" stroke-width="{_number(unit / 8)}" stroke-linecap="round">',
        _path(*views.edges),
        *(f'<circle cx="{_number(x)}" cy="{_number(-y)}" r="{_number(r)}"/>' for r in views.radii),
        f'</g><g id="centre" stroke-dasharray="{dashes}">',
        _path(*views.axes),
        '</g><g id="dimensions" fill="black" text-anchor="middle">',
        *(_dimension(dimension, unit) for dimension in views.dimensions),
        '</g><g id="notes" fill="black">',
        _path(*views.rules),
        *(_text(point, words) for point, words in views.notes),
        "</g></svg>\n",
    ]
    return "\n".join(lines).encode("utf-8")


def size_in_ems(envelope: Envelope) -> tuple[float, float]:
    """Of the views without the title block, in the size of their type."""
    views = views_of(envelope)
    (left, bottom), (right, top) = views.figure
    em = views.text_height * _FONT_SIZE
    return round((right - left) / em, 2), round((top - bottom) / em, 2)


def _box(corners: Line) -> str:
    (left, bottom), (right, top) = corners
    return f"{_at((left, top))} {_number(right - left)} {_number(top - bottom)}"


def _hatching(cut: Cut, spacing: float) -> list[Line]:
    """Plain lines at 45°, as CAD programs that import SVG ignore a pattern."""
    (left, low), _, (right, high), _ = cut.corners
    low, high = sorted((low, high))
    lines = []
    for count in range(1, int((right - left + high - low) / spacing) + 1):
        foot = left - (high - low) + count * spacing
        start, end = max(foot, left), min(foot + high - low, right)
        lines.append(((cut.slant * start, low + start - foot), (cut.slant * end, low + end - foot)))
    return lines


def _dimension(dimension: Dimension, unit: float) -> str:
    # Drawn as a length; a diameter is the same, a quarter turn round.
    (start, foot), (end, _), level = dimension.start, dimension.end, dimension.level
    turn, sign, outward = "", "", -1
    if dimension.is_diameter:
        start, end, foot, level = foot, dimension.end[1], -start, -level
        turn, sign, outward = ' transform="rotate(-90)"', "ø", 1
    gap = outward * unit / 3
    lines = [((x, foot + gap), (x, level + gap)) for x in (start, end)]
    arrows = "".join(
        f"M{_at((x, level))}l{_at((way * unit, unit / 6))}v{_number(unit / 3)}z"
        for x, way in ((start, 1), (end, -1))
    )
    return (
        f"<g{turn}>{_path(*lines, ((start, level), (end, level)))}"
        f'<path stroke="none" d="{arrows}"/>'
        f"{_size(sign + _number(end - start), dimension.tolerance, level + unit / 2, unit)}</g>"
    )


def _size(nominal: str, tolerance: Tolerance | None, y: float, unit: float) -> str:
    """The deviations stand one above the other, after the nominal size."""
    if not tolerance:
        return _text((0, y), nominal)
    upper, lower = deviations(tolerance)
    x = (len(nominal) - max(len(upper), len(lower))) * _DIGIT * unit / 2
    stack = _text((x + unit / 3, y + 1.4 * unit), upper) + _text((x + unit / 3, y), lower)
    return (
        f'<g text-anchor="end">{_text((x, y), nominal)}</g>'
        f'<g class="tolerance" text-anchor="start">{stack}</g>'
    )


def _text(point: Point, words: str) -> str:
    x, y = _at(point).split()
    return f'<text x="{x}" y="{y}" stroke="none">{escape(words)}</text>'


def _path(*lines: Line) -> str:
    return '<path d="{}"/>'.format("".join(f"M{_at(start)}L{_at(end)}" for start, end in lines))


def _at(point: Point) -> str:
    return f"{_number(point[0])} {_number(-point[1])}"


def _number(value: float) -> str:
    return f"{value:z.4f}".rstrip("0").rstrip(".")
