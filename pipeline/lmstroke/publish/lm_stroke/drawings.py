"""Each part drawn to scale from its published dimensions, with what we infer marked as such."""

from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup

from lmstroke.publish.facts import Cell, Facts
from lmstroke.publish.lm_stroke.sheet import Sheet
from lmstroke.publish.markup import number, tag
from lmstroke.publish.values import Values

Lookup = Callable[..., "Size"]

_GROOVE = ("l1_mm", "l2_mm", "t_mm")  # span, width and depth, by our inference


class Size(NamedTuple):
    mm: float
    label: Markup


class _UndrawableError(Exception):
    """A dimension is absent or impossible, and a drawing would have to make it up."""


def drawing(values: Values, table: str, model: str) -> Markup:
    """An SVG, or nothing if the dimensions do not make a shape."""
    size = _lookup(values.facts, table, model)
    try:
        sheet = _DRAWERS[table](size)
    except _UndrawableError:
        return Markup()
    if has_grooves(values, table, model):
        span, width, depth = map(size, _GROOVE)
        note = values.words("cad.grooves_label", width=width.label, depth=depth.label)
        sheet.grooves(span.mm, width.mm, depth.mm, span.label, note)
    return sheet.svg(values.words("cad.drawing_of", model=model))


def has_grooves(values: Values, table: str, model: str) -> bool:
    """Whether L1, L2 and t, read as two ring grooves, fit into the nut's wall."""
    if table != "st_models":
        return False
    size = _lookup(values.facts, table, model)
    try:
        span, width, depth = (size(field).mm for field in _GROOVE)
        _nested(2 * width, span, size("length_mm").mm)
        _nested(size("bore_mm").mm + 2 * depth, size("outer_diameter_mm").mm)
    except _UndrawableError:
        return False
    return True


def _lookup(facts: Facts, table: str, model: str) -> Lookup:
    def size(field: str, of: str = "") -> Size:
        """A dimension of the model, or of the part that its column `of` names."""
        if not of:
            return _size(facts.cell(table, model, field))
        reference = facts.cell(table, model, of)
        return _size(facts.cell(reference.column.references, reference.value, field))

    return size


def _size(cell: Cell) -> Size:
    if not isinstance(cell.value, int | float) or cell.value <= 0:
        raise _UndrawableError
    letters = cell.column.symbol or "dt"  # A cage's size is its shaft's diameter.
    prefix = {"length_mm": "", **dict.fromkeys(_GROOVE, "= ")}.get(cell.column.name, "ø")
    doubt = "?" if cell.status == "disputed" else ""
    figure = tag("tspan", number(cell.value), data_size=cell.column.name)
    return Size(cell.value, tag("tspan", letters, class_="symbol") + f" {prefix}" + figure + doubt)


def _nested(*diameters: float) -> None:
    if list(diameters) != sorted(set(diameters)):
        raise _UndrawableError


def _nut(size: Lookup) -> Sheet:
    bore, outer, length = size("bore_mm"), size("outer_diameter_mm"), size("length_mm")
    _nested(bore.mm, outer.mm)
    sheet = Sheet(length.mm, outer.mm)
    sheet.cylinder("hollow", length.mm, outer.mm)
    sheet.tube("solid", length.mm, bore.mm, outer.mm)
    sheet.dimension_diameter(bore.label, length.mm, bore.mm, "left")
    sheet.dimension_diameter(outer.label, length.mm, outer.mm, "right")
    sheet.dimension_length(length.label, length.mm, outer.mm)
    return sheet


def _shaft(size: Lookup) -> Sheet:
    diameter, length = size("diameter_mm"), size("length_mm")
    sheet = Sheet(length.mm, diameter.mm)
    sheet.cylinder("steel", length.mm, diameter.mm)
    sheet.dimension_diameter(diameter.label, length.mm, diameter.mm, "left")
    sheet.dimension_length(length.label, length.mm, diameter.mm)
    return sheet


def _cage(shaft: Size, ball: Size, length: Size) -> Sheet:
    sheet = Sheet(length.mm, shaft.mm + 2 * ball.mm)
    sheet.balls(length.mm, shaft.mm, ball.mm)
    sheet.cylinder("phantom", length.mm, shaft.mm)
    sheet.dimension_diameter(shaft.label, length.mm, shaft.mm, "left")
    sheet.dimension_length(length.label, length.mm, sheet.diameter)
    sheet.note_ball(ball.label, length.mm, ball.mm)
    return sheet


def _mst_cage(size: Lookup) -> Sheet:
    return _cage(size("size"), size("ball_diameter_mm"), size("length_mm"))


def _die_set_cage(size: Lookup) -> Sheet:
    length, housing = size("length_mm"), size("housing_bore_mm")
    shaft = size("shaft_diameter_mm")
    _nested(shaft.mm, housing.mm)
    sheet = _cage(shaft, size("ball_diameter_mm"), length)
    sheet.cylinder("phantom", length.mm, housing.mm)
    sheet.dimension_diameter(housing.label, length.mm, housing.mm, "right")
    return sheet


def _assembly(size: Lookup) -> Sheet:
    shaft, bore = size("diameter_mm", "shaft"), size("bore_mm", "nut")
    outer, ball = size("outer_diameter_mm", "nut"), size("ball_diameter_mm", "cage")
    cage_length, nut_length, shaft_length = (size("length_mm", p) for p in ("cage", "nut", "shaft"))
    _nested(shaft.mm, bore.mm, outer.mm)
    sheet = Sheet(max(cage_length.mm, nut_length.mm, shaft_length.mm), outer.mm)
    sheet.cylinder("hollow", nut_length.mm, outer.mm)
    sheet.tube("solid", nut_length.mm, bore.mm, outer.mm)
    sheet.balls(cage_length.mm, shaft.mm, ball.mm)
    sheet.cylinder("steel", shaft_length.mm, shaft.mm)
    sheet.dimension_diameter(shaft.label, shaft_length.mm, shaft.mm, "left")
    sheet.dimension_diameter(outer.label, nut_length.mm, outer.mm, "right")
    for length, diameter in ((cage_length, bore), (nut_length, outer), (shaft_length, shaft)):
        sheet.dimension_length(length.label, length.mm, diameter.mm)
    return sheet


_DRAWERS: dict[str, Callable[[Lookup], Sheet]] = {
    "st_models": _nut,
    "mst_cages": _mst_cage,
    "mst_nuts": _nut,
    "mst_shafts": _shaft,
    "mst_assemblies": _assembly,
    "die_set_cages": _die_set_cage,
}
