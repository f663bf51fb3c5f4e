"""How each element of an HTML file shows."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lmstroke.locales import Text, text
from lmstroke.read.html.tree import is_text
from lmstroke.read.runs import Run, sign_font, unknown

Properties = dict[str, str]
_Colour = tuple[float, ...] | None
# Within a cell, these may move, cut or turn a text in ways that we do not work out.
_DISPLACING = {"position": "absolute|fixed", "unicode-bidi": ".*override", "order": "-?[1-9].*"}
_DISPLACING |= {
    "transform": "(?!none).+",
    "text-indent": r"-\d{3}.*",
    "flex-direction": ".*reverse",
}
_READ = """display opacity visibility font-size font-family color background background-color top
    bottom vertical-align text-decoration text-decoration-line white-space content clip clip-path"""
_WANTED = frozenset((*_READ.split(), *_DISPLACING))
_BLOCKS = """p div ul li dl dt dd center pre blockquote address section article header footer
    figure figcaption h1 h2 h3 h4 h5 h6 hr br"""
_INLINE = """a abbr acronym b bdi big cite code data dfn em font i ins kbd label mark nobr samp span
    strong time tt u var wbr ruby rb o:p eq math semantics mrow mstyle mi mn mo mtext mspace msub
    msup msubsup"""
_UNSEEN = "script style template title meta link rt rp annotation annotation-xml"
# The elements that are understood, each with what it means by itself.
_ELEMENTS: dict[str, Properties] = {
    **{tag: {"display": "block"} for tag in _BLOCKS.split()},
    **{tag: {} for tag in _INLINE.split()},
    **{tag: {"display": "none"} for tag in _UNSEEN.split()},
    **{tag: {"text-decoration": "line-through"} for tag in ("s", "del", "strike")},
    **{"sup": {"vertical-align": "super"}, "sub": {"vertical-align": "sub"}},
    **{"small": {"font-size": "smaller"}, "pre": {"display": "block", "white-space": "pre"}},
}
_MATH_SCRIPTS = {"msub": ("", "sub"), "msup": ("", "sup"), "msubsup": ("", "sub", "sup")}
_PICTURES = ("img", "svg", "canvas", "object", "embed", "picture", "iframe", "v:shape")
_LENGTH = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(px|pt|em|rem|%|)")
_NOTHING = re.compile(r"0*\.?0+[a-z%]*")
_USUAL_SIZE, _LEAST_RISE = 16, 2  # pixels
_WHITE = (1.0, 1.0, 1.0, 1.0)


class Look(NamedTuple):
    run: Run = Run("", size=_USUAL_SIZE)  # with no text
    display: str = "inline"
    is_invisible: bool = False  # it keeps its place
    keeps_lines: bool = False
    is_in_table: bool = False
    is_in_cell: bool = False
    colour: _Colour = None
    ground: _Colour = _WHITE
    before: tuple[Run, ...] = ()  # what a style sheet adds
    after: tuple[Run, ...] = ()

    @property
    def is_gone(self) -> bool:
        return self.display == "none"

    @property
    def hides_text(self) -> bool:
        is_clear = self.colour is not None and not self.colour[3]
        return self.is_gone or self.is_invisible or is_clear or not self.run.size

    def of_text(self, words: str) -> Run:
        is_faint = self.colour and self.colour == self.ground
        return self.run._replace(
            text=words, cause=text("unknown.faint") if is_faint else self.run.cause
        )


def looks_of(root: Element) -> dict[Element, Look]:
    styles: dict[tuple[Element, str], Properties] = {}
    if root.find(".//style") is not None or root.find(".//*[@style]") is not None:
        from lmstroke.read.html.css import cascade  # its libraries are slow to load

        styles = cascade(root, _WANTED)
    # A style sheet that is not in the file may give anything a ground.
    looks = {root: Look(ground=_WHITE if root.find(".//link") is None else None)}
    for parent in root.iter():
        scripts = iter(_MATH_SCRIPTS.get(parent.tag, ()))
        for element in (child for child in parent if not is_text(child)):
            style = _from_attributes(element) | styles.get((element, ""), {})
            look = _look(element.tag, looks[parent], tuple(style.items()))
            if script := next(scripts, ""):
                look = look._replace(run=look.run._replace(script=script))
            before, after = (styles.get((element, side), {}) for side in ("before", "after"))
            if before or after:
                look = look._replace(before=_added(look, before), after=_added(look, after))
            looks[element] = look
    return looks


@lru_cache(maxsize=1000)
def _look(tag: str, outer: Look, style: tuple[tuple[str, str], ...]) -> Look:
    # Outside cells, tags stay in the text. There a converter may never close one.
    usual = _ELEMENTS.get(tag, {}) if outer.is_in_cell or tag in _UNSEEN.split() else {}
    own = usual | dict(style)
    is_cell = outer.is_in_table and tag in ("td", "th", "caption")
    cause = None if is_cell or tag == "table" else outer.run.cause or _cause(tag, outer, own)
    display = own.get("display", "block" if outer.display.endswith(("flex", "grid")) else "inline")
    is_clipped = own.get("position") == "absolute" and ("clip" in own or "clip-path" in own)
    if outer.is_gone or is_clipped or _NOTHING.fullmatch(own.get("opacity", "1")):
        display = "none"
    family = own.get("font-family", "").split(",")[0].strip("\"' ")
    lines = own.get("text-decoration", "") + own.get("text-decoration-line", "")
    is_inline = display.startswith("inline") and tag not in ("td", "th", "tr", "table")
    run = Run(
        "",
        (is_inline and _script(own, outer.run.size)) or outer.run.script,
        outer.run.is_struck or "line-through" in lines,
        sign_font(family) if family else outer.run.font,
        _size(own.get("font-size", ""), outer.run.size),
        cause,
    )
    ground = own.get("background-color") or own.get("background", "none")
    return Look(
        run,
        display,
        own["visibility"] in ("hidden", "collapse") if "visibility" in own else outer.is_invisible,
        own["white-space"].startswith("pre") if "white-space" in own else outer.keeps_lines,
        outer.is_in_table or tag == "table",
        is_cell or (outer.is_in_cell and tag != "table"),
        _colour(own["color"]) if "color" in own else outer.colour,
        outer.ground if ground in ("none", "transparent") else _colour(ground),
    )


def _from_attributes(element: Element) -> Properties:
    names = {"bgcolor": "background-color", "color": "color", "face": "font-family"}
    own = {names[name]: value.lower() for name, value in element.items() if name in names}
    is_picture = element.tag in _PICTURES
    is_ornament = is_picture and (element.get("alt") == "" or element.get("aria-hidden") == "true")
    return own | ({"display": "none"} if "hidden" in element.attrib or is_ornament else {})


def _cause(tag: str, outer: Look, own: Properties) -> Text | None:
    if not outer.is_in_cell:
        return None
    if tag in _PICTURES:
        return text("unknown.picture")
    if tag not in _ELEMENTS and not re.match(r"st\d:", tag):  # Word's smart tags
        return text("unknown.element", name=tag)
    odd = (name for name, values in _DISPLACING.items() if re.fullmatch(values, own.get(name, "")))
    return (
        text("unknown.property", name=f"{name}: {own[name]}") if (name := next(odd, "")) else None
    )


def _added(look: Look, own: Properties) -> tuple[Run, ...]:
    value = own.get("content", "none")
    if value in ("none", "normal", '"') or look.hides_text or own.get("display") == "none":
        return ()
    if not value.startswith('"'):
        return (unknown(text("unknown.generated")),)
    style = _look("span", look, tuple(own.items()))
    return () if style.hides_text else (style.of_text(value[1:]),)


def _pixels(length: str, em: float) -> float | None:
    if not (match := _LENGTH.fullmatch(length)):
        return None
    return float(match[1]) * {"pt": 4 / 3, "em": em, "rem": _USUAL_SIZE, "%": em / 100}.get(
        match[2], 1
    )


def _size(value: str, outer: float) -> float:
    if (pixels := _pixels(value, outer)) is not None:
        return pixels
    if not value or value == "inherit":
        return outer
    return 0.8 * (outer or _USUAL_SIZE) if "small" in value else _USUAL_SIZE


def _script(own: Properties, size: float) -> str:
    align = own.get("vertical-align", "")
    rise = {"super": size, "sub": -size}.get(align) or _pixels(align, size) or 0
    if own.get("position") == "relative":
        rise += (_pixels(own.get("bottom", ""), size) or 0) - (
            _pixels(own.get("top", ""), size) or 0
        )
    return "sup" if rise > _LEAST_RISE else "sub" * (rise < -_LEAST_RISE)


def _colour(value: str) -> _Colour:
    from lmstroke.read.html.css import colour

    return colour(value)
