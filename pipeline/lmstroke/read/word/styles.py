"""How a run of a Word file looks, from its own properties and all that it inherits."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lmstroke.locales import Text, text
from lmstroke.read.office_package import attribute, is_set
from lmstroke.read.runs import Run, sign_font

Form = dict[str, str]
WHITE = "FFFFFF"
_READ = "vanish strike dstrike vertAlign position rFonts ascii hAnsi sz color shd highlight rStyle"
# These do not change what a text says. The last two lines are of equations and of Word 2010.
_HARMLESS = """b bCs i iCs u caps smallCaps outline shadow emboss imprint noProof snapToGrid spacing
    w kern szCs effect bdr fitText rtl cs em lang specVanish webHidden oMath rPrChange ins del
    moveFrom moveTo
    sty scr nor lit brk aln
    glow reflection textOutline scene3d props3d ligatures numForm numSpacing stylisticSets
    cntxtAlts textFill"""
_UNDERSTOOD = frozenset((*_READ.split(), *_HARMLESS.split()))
# If a paragraph's style and a character's style both set one of these, the two cancel.
_TOGGLES = ("vanish", "strike")
_SCRIPTS = {"superscript": "sup", "subscript": "sub"}
_POINTS = {"pt": 1, "pc": 12, "pi": 12, "in": 72, "cm": 72 / 2.54, "mm": 7.2 / 2.54}
_LEAST_RISE = 1.5  # points; less than this only adjusts the baseline


class Setting(NamedTuple):
    """What a run takes from its surroundings."""

    table: str = ""  # the id of a style
    paragraph: str = ""
    ground: str = WHITE  # empty if it is not known


class Look(NamedTuple):
    run: Run  # with no text
    wide_font: str  # for characters outside ASCII
    is_hidden: bool

    def runs(self, words: str) -> Iterator[Run]:
        if self.run.font == self.wide_font:
            yield self.run._replace(text=words)
            return
        for piece in re.findall(r"[\0-\x7f]+|[^\0-\x7f]+", words):
            font = self.run.font if piece.isascii() else self.wide_font
            yield self.run._replace(text=piece, font=font)


def form_of(properties: Element | None) -> Form:
    form: Form = {}
    for each in () if properties is None else properties:
        if each.tag == "rFonts":
            for slot in ("ascii", "hAnsi"):
                name = attribute(each, f"{slot}Theme") or attribute(each, slot)
                form |= {slot: name} if name else {}
        elif each.tag == "shd":
            form["shd"] = fill_of(each)
        elif each.tag != "eastAsianLayout" or is_set(attribute(each, "combine")):
            form[each.tag] = attribute(each, "val", "1")
    return form


def fill_of(shading: Element | None, behind: str = "auto") -> str:
    """Its colour, or nothing if it is a pattern."""
    if attribute(shading, "val", "clear") not in ("clear", "nil"):
        return ""
    fill = attribute(shading, "fill", "auto")
    return behind if fill == "auto" else fill.upper()


def points(length: str, bare: float = 0.5) -> float:
    """`8` is in half points, unless `bare` gives another size in points; `4pt` has its unit."""
    if not (match := re.fullmatch(r"([-+]?\d+(?:\.\d+)?)(pt|pc|pi|in|cm|mm|)", length.strip())):
        raise ValueError(f"no length {length[:20]}")
    return float(match[1]) * (_POINTS[match[2]] if match[2] else bare)


class Styles:
    def __init__(self, styles: Element, fonts: Element) -> None:
        self.named = {attribute(style, "styleId"): style for style in styles.iter("style")}
        self.usual = {
            attribute(style, "type"): key
            for key, style in self.named.items()
            if is_set(attribute(style, "default"))
        }
        self.defaults = form_of(styles.find("docDefaults/rPrDefault/rPr"))
        self.sign_fonts = {
            attribute(font, "name")
            for font in fonts
            if attribute(font.find("charset"), "val") == "02"
        }
        self.lineage, self.look = cache(self._lineage), cache(self._look)

    def _lineage(self, key: str) -> list[Element]:
        """A style after those that it is based on."""
        found: list[Element] = []
        while (style := self.named.get(key)) is not None and style not in found:
            found.insert(0, style)
            key = attribute(style.find("basedOn"), "val")
        return found

    def inherited(self, key: str, path: str) -> Element | None:
        found = (style.find(path) for style in reversed(self.lineage(key)))
        return next((each for each in found if each is not None), None)

    def _look(self, setting: Setting, given: tuple[tuple[str, str], ...]) -> Look:
        form, own = dict(self.defaults), dict(given)
        paragraph = setting.paragraph or self.usual.get("paragraph", "")
        for key in (setting.table, paragraph, own.get("rStyle", "")):
            style: Form = {}
            for each in self.lineage(key):
                style |= form_of(each.find("rPr"))
            flips = {t: str(int(is_set(form.get(t)) != is_set(style.get(t)))) for t in _TOGGLES}
            form |= style | flips
        form |= own
        narrow, wide = (self.font(form.get(slot, "")) for slot in ("ascii", "hAnsi"))
        is_struck = is_set(form.get("strike")) or is_set(form.get("dstrike"))
        size, cause = points(form.get("sz", "0")), self._cause(form, setting)
        run = Run("", _script(form), is_struck, narrow, size, cause)
        return Look(run, wide if "hAnsi" in form else narrow, is_set(form.get("vanish")))

    def font(self, name: str) -> str:
        return sign_font(name, name in self.sign_fonts)

    def _cause(self, form: Form, setting: Setting) -> Text | None:
        if others := sorted(form.keys() - _UNDERSTOOD):
            return text("unknown.property", name=others[0])
        # We do not work out to which rows and columns the parts of a table's style apply.
        for style in self.lineage(setting.table):
            for part in map(form_of, style.findall("tblStylePr/rPr")):
                is_off = any(is_set(part.get(name)) for name in (*_TOGGLES, "dstrike"))
                if is_off or _script(part) or self.font(part.get("ascii", "")):
                    return text("unknown.property", name="tblStylePr")
        ground = setting.ground if form.get("shd", "auto") == "auto" else form["shd"]
        is_marked = form.get("highlight", "none") != "none"
        is_faint = ground and not is_marked and form.get("color", "").upper() == ground
        return text("unknown.faint") if is_faint else None


def _script(form: Form) -> str:
    rise = points(form.get("position", "0"))
    moved = "sup" if rise > _LEAST_RISE else "sub" * (rise < -_LEAST_RISE)
    return _SCRIPTS.get(form.get("vertAlign", ""), moved)
