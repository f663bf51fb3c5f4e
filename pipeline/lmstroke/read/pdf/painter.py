"""Runs a page's operators. pdfminer's interpreter misplaces some text and sees all of it."""

import math
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from pdfminer.converter import PDFLayoutAnalyzer
from pdfminer.layout import LTCurve, LTFigure, LTImage, LTRect
from pdfminer.pdfcolor import PDFColorSpace
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1, stream_value
from pdfminer.psparser import LIT, literal_name
from pdfminer.utils import MATRIX_IDENTITY, Matrix, apply_matrix_pt, apply_matrix_rect, mult_matrix

from lmstroke.read.pdf.fonts import glyph_of
from lmstroke.read.pdf.geometry import TOUCH, Box
from lmstroke.read.pdf.layers import is_shown
from lmstroke.read.pdf.operators import operations

_FAINTEST = 0.05  # of opacity


class Char(NamedTuple):
    text: str
    box: Box
    advance: float
    degrees: float
    colour: object  # None if it leaves no ink


class Patch(NamedTuple):
    """An opaque rectangle."""

    box: Box
    colour: object
    after: int  # how many characters were painted before it


class Canvas(PDFLayoutAnalyzer):
    """What has been painted, in order. Layers that are off and clipped text never reach it."""

    def __init__(self, fonts: PDFResourceManager, layers_off: Collection[int]) -> None:
        super().__init__(fonts)
        self.cur_item = LTFigure("", (0, 0, 0, 0), MATRIX_IDENTITY)
        self.layers_off = layers_off
        self.chars: list[Char] = []
        self.shapes: list[LTCurve | LTImage] = []
        self.patches: list[Patch] = []
        self.hides_text = False


class _Veil(NamedTuple):
    """The part of the graphics state that pdfminer lacks, by the PDF's own keys."""

    clip: Box
    group: float = 1  # the opacity of the transparency groups that we are in
    ca: Any = 1  # the opacity of fills
    CA: Any = 1  # and of strokes
    BM: Any = LIT("Normal")
    SMask: Any = LIT("None")

    @property
    def opacity(self) -> float:
        """Of a fill. What is blended or masked counts as half."""
        is_plain = self.BM is LIT("Normal") and self.SMask is LIT("None")
        return float(self.group * self.ca * (1 if is_plain else 0.5))


class Painter(PDFPageInterpreter):
    def __init__(self, canvas: Canvas, paper: Box) -> None:
        super().__init__(canvas.rsrcmgr, canvas)
        self.canvas, self.veil, self.layers = canvas, _Veil(paper), [True]
        self.forms: set[int | None] = set()  # those being drawn, one of which may draw itself
        self.init_state(MATRIX_IDENTITY)
        self.init_resources({})

    def execute(self, streams: Sequence[object]) -> None:
        steps = operations(b"\n".join(stream_value(stream).get_data() for stream in streams))
        if steps is None:
            return super().execute(streams)
        for name, self.argstack in steps:
            if method := getattr(self, name, None):
                count = method.__code__.co_argcount - 1
                if len(self.argstack) >= count:
                    method(*self.pop(count))

    def get_current_state(self) -> Any:
        return super().get_current_state(), self.veil

    def set_current_state(self, state: Any) -> None:
        super().set_current_state(state[0])
        self.veil = state[1]

    def do_gs(self, name: Any) -> None:
        state = dict_value(self._resource("ExtGState", name))
        self.veil = self.veil._replace(
            **{key: resolve1(state[key]) for key in _Veil._fields[2:] if key in state}
        )
        if "Font" in state:
            font, self.textstate.fontsize = list_value(state["Font"])
            self.textstate.font = self.rsrcmgr.get_font(font.objid, dict_value(font))

    def do_W(self) -> None:
        steps = (zip(step[1::2], step[2::2], strict=True) for step in self.curpath)
        if points := [apply_matrix_pt(self.ctm, p) for step in steps for p in step]:
            xs, ys = zip(*points, strict=True)
            self._clip((min(xs), min(ys), max(xs), max(ys)))

    do_W_a = do_W

    def do_BMC(self, tag: Any) -> None:
        self.layers.append(self.layers[-1])

    def do_BDC(self, tag: Any, props: Any) -> None:
        layer = self._resource("Properties", props) if tag is LIT("OC") else None
        self.layers.append(self.layers[-1] and is_shown(layer, self.canvas.layers_off))

    def do_EMC(self) -> None:
        del self.layers[max(1, len(self.layers) - 1) :]

    def do__w(self, aw: Any, ac: Any, s: Any) -> None:
        self.do_T_a()
        super().do__w(aw, ac, s)

    def do_TJ(self, seq: Any) -> None:
        state, chars = self.textstate, []
        if (font := state.font) is None:
            return
        a, b, c, d, e, f = mult_matrix(state.matrix, self.ctm)
        (x, y), size, is_vertical = state.linematrix, state.fontsize, font.is_vertical()
        scale = 1 if is_vertical else state.scaling / 100
        along, down = (0, 1) if is_vertical else (scale, 0)
        degrees = math.degrees(math.atan2(b, a)) + 180 * (size * scale < 0)
        stretch, colour, space = math.hypot(a, b), self._ink(), -1 if font.is_multibyte() else 32
        for item in seq:
            if isinstance(item, int | float):
                x, y = x - along * item * size / 1000, y - down * item * size / 1000
            for code in font.decode(item) if isinstance(item, bytes) else ():
                text, step = glyph_of(font, code)
                width = size if is_vertical else step * size * scale
                # The centre of the glyph's box, and half its sides, on the page.
                u, v = (x, y - size / 2) if is_vertical else (x + width / 2, y + size / 2)
                u, v = a * u + c * (v + state.rise) + e, -(b * u + d * (v + state.rise) + f)
                du, dv = (abs(a * width) + abs(c * size)) / 2, (abs(b * width) + abs(d * size)) / 2
                box = Box(u - du, v - dv, u + du, v + dv)
                chars.append(Char(text, box, abs(width) * stretch, degrees, colour))
                step = step * size + state.charspace + (state.wordspace if code == space else 0)
                x, y = x + along * step, y + down * step
        state.linematrix = x, y
        # A printer driver may paint a line in bands, so a part of a glyph is enough.
        clip = self.veil.clip
        shown = [c for c in chars if clip.holds(c.box) or clip.within(c.box).area > c.box.area / 30]
        self.canvas.chars += shown * self.layers[-1]
        self.canvas.hides_text |= not self.layers[-1]

    def _ink(self) -> object:
        mode, state = self.textstate.render % 4, self.graphicstate
        if mode in (1, 2) and self.veil.group * self.veil.CA > _FAINTEST:
            return _colour(state.scs, state.scolor)
        is_filled = mode in (0, 2) and self.veil.opacity > _FAINTEST
        return _colour(state.ncs, state.ncolor) if is_filled else None

    def _paint(self, stroke: bool, fill: bool) -> None:
        canvas, veil, path = self.canvas, self.veil, self.curpath
        self.curpath = []
        if not self.layers[-1]:
            return
        canvas.paint_path(self.graphicstate, stroke, fill, False, path)
        shapes: Any = canvas.cur_item._objs
        is_solid = fill and veil.opacity == 1 and self.graphicstate.ncs.name != "Pattern"
        if is_solid and len(shapes) == 1 and isinstance(shapes[0], LTRect):
            box = box_of(shapes[0].bbox).within(veil.clip)
            colour = _colour(self.graphicstate.ncs, self.graphicstate.ncolor)
            canvas.patches.append(Patch(box, colour, len(canvas.chars)))
        # A placed drawing may be cropped to a detail, and the rest of it lies unseen over the page.
        canvas.shapes += (shape for shape in shapes if _meets(box_of(shape.bbox), veil.clip))
        shapes.clear()

    def do_S(self) -> None:
        self._paint(stroke=True, fill=False)

    def do_f(self) -> None:
        self._paint(stroke=False, fill=True)

    def do_B(self) -> None:
        self._paint(stroke=True, fill=True)

    do_F = do_f_a = do_f
    do_B_a = do_B

    def do_EI(self, obj: Any) -> None:
        if isinstance(obj, PDFStream) and self.layers[-1]:
            self.canvas.shapes.append(LTImage("", obj, apply_matrix_rect(self.ctm, (0, 0, 1, 1))))

    def do_Do(self, xobjid_arg: Any) -> None:
        drawn = stream_value(self._resource("XObject", xobjid_arg))
        if not is_shown(drawn.get("OC"), self.canvas.layers_off):
            self.canvas.hides_text |= drawn.get("Subtype") is LIT("Form")
        elif drawn.get("Subtype") is LIT("Image"):
            self.do_EI(drawn)
        elif "BBox" in drawn:
            self.draw_form(drawn, self.ctm)

    def draw_form(self, form: PDFStream, ctm: Matrix) -> None:
        """A form starts from the state of what draws it, and leaves that state alone."""
        if form.objid in self.forms:
            return
        inner = Painter(self.canvas, self.veil.clip)
        inner.forms = {*self.forms, form.objid}
        inner.layers = self.layers[-1:]
        inner.init_resources(dict_value(form.get("Resources")) or self.resources)
        inner.set_current_state(self.get_current_state())
        inner.ctm = ctm
        if "Group" in form:
            inner.veil = _Veil(self.veil.clip, self.veil.opacity)
        inner.do_cm(*numbers(form.get("Matrix", MATRIX_IDENTITY)))
        inner._clip(apply_matrix_rect(inner.ctm, numbers(form["BBox"])))
        inner.execute([form])
        self.canvas.set_ctm(self.ctm)

    def _clip(self, rect: Sequence[float]) -> None:
        self.veil = self.veil._replace(clip=box_of(rect).within(self.veil.clip))

    def _resource(self, kind: str, name: Any) -> Any:
        return dict_value(dict_value(self.resources).get(kind)).get(literal_name(name))


def _meets(box: Box, clip: Box) -> bool:
    return min(box.overlap_x(clip), box.overlap_y(clip)) > -TOUCH


def _colour(space: PDFColorSpace, colour: object) -> object:
    """A spot colour counts up from white, and grey down from it."""
    return 1 - colour if space.name == "Separation" and isinstance(colour, float) else colour


def numbers(array: object) -> Any:
    return tuple(map(resolve1, list_value(array)))


def box_of(rect: Sequence[float]) -> Box:
    x0, y0, x1, y1 = rect
    return Box(min(x0, x1), -max(y0, y1), max(x0, x1), -min(y0, y1))
