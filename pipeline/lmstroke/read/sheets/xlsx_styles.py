"""The fonts, fills and number formats of an .xlsx workbook."""

from xml.etree.ElementTree import Element

from lmstroke.locales import text
from lmstroke.read.office_package import formatting, is_set
from lmstroke.read.runs import Run, sign_font
from lmstroke.read.sheets.format_codes import BUILT_IN
from lmstroke.read.sheets.sheet import Style

_SCRIPTS = {"superscript": "sup", "subscript": "sub"}
_READ = {"strike", "vertAlign", "name", "rFont", "charset", "sz", "color"}
_HARMLESS = {"b", "i", "u", "outline", "shadow", "condense", "extend", "family", "scheme"}
_WHITE, _BLACK = "FFFFFF", "000000"
_NUMBERED = {("theme", "0"): _WHITE, ("indexed", "1"): _WHITE, ("indexed", "9"): _WHITE}
_NUMBERED |= {("theme", "1"): _BLACK, ("indexed", "0"): _BLACK, ("indexed", "8"): _BLACK}


class Styles:
    def __init__(self, root: Element) -> None:
        codes = BUILT_IN | {
            int(each.attrib["numFmtId"]): each.get("formatCode", "")
            for each in root.findall("numFmts/numFmt")
        }
        fonts, fills = dict(enumerate(root.findall("fonts/*"))), root.findall("fills/*")
        grounds = dict(enumerate(map(_ground, fills)))
        self.cells: dict[str, Style] = {}
        self.grounds: dict[str, str] = {}
        for index, style in enumerate(root.findall("cellXfs/xf")):
            key, font, fill = (int(style.get(name, 0)) for name in ("numFmtId", "fontId", "fillId"))
            ground = self.grounds[str(index)] = grounds.get(fill, _WHITE)
            # Nothing stands beside a whole cell, so it does not matter if that is raised.
            own = font_of(fonts.get(font), ground)._replace(script="")
            code = codes.get(key, f"[{key}]")
            self.cells[str(index)] = Style("" if code == "General" else code, own)
        self.conditional = {str(n): style for n, style in enumerate(root.findall("dxfs/dxf"))}

    def is_telling(self, rule: Element) -> bool:
        """Does this conditional format change what a cell says?"""
        style = self.conditional.get(rule.get("dxfId", ""), rule)
        is_struck = font_of(style.find(".//font")).is_struck
        return is_struck or any(own.get("formatCode") != "General" for own in style.iter("numFmt"))


def font_of(font: Element | None, ground: str = "") -> Run:
    form = formatting(font)
    others = sorted(form.keys() - _READ - _HARMLESS)
    cause = text("unknown.property", name=others[0]) if others else None
    if font is not None and ground and _colour(font.find("color")) == ground:
        cause = text("unknown.faint")
    return Run(
        "",
        _SCRIPTS.get(form.get("vertAlign", ""), ""),
        is_set(form.get("strike")),
        sign_font(form.get("name") or form.get("rFont", ""), form.get("charset") == "2"),
        float(form.get("sz", 0)),
        cause,
    )


def _ground(fill: Element) -> str:
    """Its colour; empty if it has several."""
    pattern = fill.find("patternFill")
    kind = "" if pattern is None else pattern.get("patternType", "none")
    return _colour(fill.find("*/fgColor")) if kind == "solid" else _WHITE * (kind == "none")


def _colour(colour: Element | None) -> str:
    if colour is None:
        return ""
    kind = next((name for name in ("rgb", "theme", "indexed") if name in colour.attrib), "auto")
    value = colour.get(kind, "")
    name = value[-6:].upper() if kind == "rgb" else _NUMBERED.get((kind, value), kind + value)
    return f"{name} {tint}" if (tint := float(colour.get("tint", 0))) else name
