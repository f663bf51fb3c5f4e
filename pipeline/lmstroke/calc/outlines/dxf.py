"""The views as DXF (AutoCAD 2000), in millimetres, with real dimensions on a layer of their own."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from threading import Lock

from ezdxf._options import options
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.units import MM

from lmstroke.calc.outlines.envelope import Envelope
from lmstroke.calc.outlines.views import Cut, Dimension, Views, deviations, views_of

# Colour index, and line weight in hundredths of a millimetre.
_LAYERS = {
    "OUTLINE": (7, 35),
    "HATCH": (8, 13),
    "CENTRE": (1, 13),
    "DIMENSIONS": (5, 13),
    "NOTES": (7, 18),
}
_STYLE = "Standard"
_NO_NAME = "{model}"
_OPTIONS_LOCK = Lock()


def write(envelope: Envelope) -> bytes:
    if len(envelope.bodies) > 1:
        return _drawn(envelope)
    # Up to four ST models share an envelope, which is drawn once and then given each name.
    unnamed = Envelope(_NO_NAME, (replace(envelope.bodies[0], model=_NO_NAME),))
    name = " ".join(envelope.model.split()).encode("cp1252", "dxfreplace")
    return _drawn(unnamed).replace(_NO_NAME.encode(), name)


@lru_cache(maxsize=64)
def _drawn(envelope: Envelope) -> bytes:
    views, stream = views_of(envelope), io.StringIO()
    with _undated():
        document = _document(views)
        _draw(document.modelspace(), views)
        # ezdxf would list these in the order of a set, which differs from run to run.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        document.write(stream)
    return document.encode(stream.getvalue())


@contextmanager
def _undated() -> Iterator[None]:
    """ezdxf stamps the time and random ids on a file, unless this one global option is set."""
    with _OPTIONS_LOCK:
        before = options.write_fixed_meta_data_for_testing
        options.write_fixed_meta_data_for_testing = True
        try:
            yield
        finally:
            options.write_fixed_meta_data_for_testing = before


def _document(views: Views) -> Drawing:
    """Only what the views use: ezdxf's `setup=True` would cost more than all the drawing."""
    document, unit = new("R2000", units=MM), views.text_height
    dashes = [unit * part for part in (4.3, 3, -0.5, 0.3, -0.5)]  # the total comes first
    document.linetypes.add("CENTER", dashes, description="Centre line")
    for name, (color, weight) in _LAYERS.items():
        linetype = "CENTER" if name == "CENTRE" else "Continuous"
        document.layers.add(name, color=color, lineweight=weight, linetype=linetype)
    sizes = {"dimtxt": 1, "dimasz": 1, "dimgap": 1 / 2, "dimexo": 1 / 3, "dimexe": 1 / 3}
    document.dimstyles.get(_STYLE).update_dxf_attribs(
        {name: unit * size for name, size in sizes.items()}
        # Text above the line, with up to four decimals after a point, and no trailing zeros.
        | {"dimtad": 1, "dimdec": 4, "dimdsep": ord("."), "dimzin": 8}
        # Text stays between the arrows; otherwise its place would depend on the fonts installed.
        | {"dimtix": 1}
        | dict.fromkeys(("dimlwd", "dimlwe"), _LAYERS["DIMENSIONS"][1])
    )
    (left, bottom), (right, top) = views.frame
    document.modelspace().reset_extents((left, bottom, 0), (right, top, 0))
    middle = ((left + right) / 2, (bottom + top) / 2)
    document.set_modelspace_vport(max(top - bottom, (right - left) / 1.3), middle)
    return document


def _draw(space: Modelspace, views: Views) -> None:
    for cut in views.cuts:
        _hatch(space, cut, 0.7 * views.text_height)
    for layer, lines in (("OUTLINE", views.edges), ("CENTRE", views.axes), ("NOTES", views.rules)):
        for start, end in lines:
            space.add_line(start, end, dxfattribs={"layer": layer})
    for radius in views.radii:
        space.add_circle(views.centre, radius, dxfattribs={"layer": "OUTLINE"})
    for dimension in views.dimensions:
        _dimension(space, dimension, views.text_height)
    for point, words in views.notes:
        attributes = {"layer": "NOTES", "insert": point}
        space.add_text(words, height=views.text_height, dxfattribs=attributes)


def _hatch(space: Modelspace, cut: Cut, spacing: float) -> None:
    hatch = space.add_hatch(color=256, dxfattribs={"layer": "HATCH"})
    hatch.paths.add_polyline_path(cut.corners)
    # Type 0 is plain parallel lines, which needs no library of patterns.
    lines = [[0, (0, 0), (0, 1), []]]
    hatch.set_pattern_fill(
        "_USER", color=256, angle=45 * cut.slant, scale=spacing, pattern_type=0, definition=lines
    )


def _dimension(space: Modelspace, dimension: Dimension, height: float) -> None:
    start, end, level, is_diameter, tolerance = dimension
    # A CAD program redraws a dimension from these. It shows the lower deviation negated.
    limits: dict[str, float] = {}
    if tolerance:
        places = max(len(end.partition(".")[2]) for end in deviations(tolerance))
        limits = {"dimtol": 1, "dimtp": tolerance.upper, "dimtm": 0 - tolerance.lower}
        limits |= {"dimtdec": places, "dimtfac": 0.8, "dimtolj": 0, "dimgap": 0.9 * height}
    space.add_linear_dim(
        base=(level, 0) if is_diameter else (0, level),
        p1=start,
        p2=end,
        angle=90 if is_diameter else 0,
        text="%%c<>" if is_diameter else "<>",
        dimstyle=_STYLE,
        override=limits,
        dxfattribs={"layer": "DIMENSIONS"},
    ).render()
