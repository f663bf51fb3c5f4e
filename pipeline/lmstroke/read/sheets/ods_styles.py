"""The styles of an .ods workbook. Its number formats are rewritten as the codes of an .xlsx."""

import re
from functools import cache

from odfdo import Document, Element

from lmstroke.locales import text
from lmstroke.read.runs import Run, sign_font
from lmstroke.read.sheets.sheet import Style

_Form = dict[str, str]
_CODE = "style:data-style-name"
_WHITE = "#ffffff"
_MOST_DIGITS = 30
_SIMPLE_PARTS = {"number:text-content": "@", "number:fill-character": ""}
_SIMPLE_PARTS |= {"loext:fill-character": "", "style:map": "", "number:boolean": '"boolean"'}


class Styles:
    def __init__(self, document: Document) -> None:
        own = (
            each
            for part in (document.styles, document.content)
            for each in part.get_elements("//*[@style:name]")
        )
        self.named = {
            (
                each.attributes.get("style:family", each.tag.split(":")[0]),
                each.attributes["style:name"],
            ): each
            for each in own
            if isinstance(each, Element)
        }
        self.form, self.of_cell = cache(self._form), cache(self._of_cell)

    def _form(self, family: str, name: str, heirs: tuple[str, ...] = ()) -> _Form:
        """All the properties of a style, with those that it inherits."""
        if (style := self.named.get((family, name))) is None or name in heirs:
            return {}
        own = style.attributes
        form = self._form(family, own.get("style:parent-style-name", ""), (*heirs, name)) | own
        for child in style.children:
            form |= child.attributes if child.tag.endswith("-properties") else {}
        return form

    def _of_cell(self, name: str) -> Style:
        form, style = self.form("table-cell", name), self.named.get(("table-cell", name))
        font, code = self.font(form)._replace(script=""), self.code(form.get(_CODE, ""))
        for rule in style.children if style is not None else ():
            other = self.form("table-cell", rule.attributes.get("style:apply-style-name", ""))
            if self.font(other).is_struck or self.code(other.get(_CODE, "")) not in ("", code):
                font = font._replace(cause=text("unknown.conditional"))
        return Style(code, font)

    def font(self, form: _Form) -> Run:
        name = form.get("style:font-name") or form.get("fo:font-family", "")
        face = self.named.get(("style", name))
        has_own_codes = face is not None and face.attributes.get("style:font-charset") == "x-symbol"
        position = form.get("style:text-position", "0").split()[0].rstrip("%")
        rise = {"super": 1, "sub": -1}.get(position) or float(position)
        ground = form.get("fo:background-color", _WHITE).lower().replace("transparent", _WHITE)
        is_faint = form.get("fo:color", "").lower() == ground
        is_faint &= form.get("style:use-window-font-color") != "true"
        size = re.fullmatch(r"([\d.]+)pt", form.get("fo:font-size", ""))
        return Run(
            "",
            "sup" if rise > 0 else "sub" * (rise < 0),
            form.get("style:text-line-through-style", "none") != "none"
            and form.get("style:text-line-through-type") != "none",
            sign_font(re.sub(r"\d$", "", name), has_own_codes),
            float(size[1]) if size else 0,
            text("unknown.faint") if is_faint else None,
        )

    def code(self, name: str) -> str:
        """The style itself is the last section, and its maps name those before it."""
        if (style := self.named.get(("number", name))) is None:
            return ""
        maps = [each.attributes for each in style.children if each.tag == "style:map"]
        tests = [
            each["style:condition"].replace("value()", "").replace("!=", "<>").strip()
            for each in maps
        ]
        if style.tag == "number:text-style":
            tests[-1:] = [""] * bool(tests)
        is_usual = [*filter(None, tests)] in ([">=0"], [">0"], [">0", "<0"])
        sections = [
            f"[{test}]" * bool(test and not is_usual)
            + _section(self.named["number", each["style:apply-style-name"]])
            for test, each in zip(tests, maps, strict=True)
        ]
        code = ";".join([*sections, _section(style)])
        return "" if code == "General" else code


def _section(style: Element) -> str:
    if style.tag in ("number:date-style", "number:time-style"):
        return "yyyy"
    parts = "".join(map(_part, style.children))
    # There the sign is only text, and the kind of style does the multiplying.
    return parts.replace("\\%", "%", 1) if style.tag == "number:percentage-style" else parts


def _part(part: Element) -> str:
    match part.tag:
        case "number:text" | "loext:text" | "number:currency-symbol":
            return _literal(part.text or "¤" * (part.tag == "number:currency-symbol"))
        case "number:number":
            return _number(part)
        case "number:scientific-number":
            return "0E+0"
        case "number:fraction":
            whole = "# " * ("number:min-integer-digits" in part.attributes)
            return f"{whole}?/{part.attributes.get('number:denominator-value', '??')}"
        case "style:text-properties":
            return "[White]" if part.attributes.get("fo:color", "").lower() == _WHITE else "[Red]"
    return _SIMPLE_PARTS.get(part.tag, f"[{part.tag}]")


def _literal(words: str) -> str:
    return "".join(f"\\{character}" for character in words)


def _number(part: Element) -> str:
    own = {name.partition(":")[2]: value for name, value in part.attributes.items()}
    least = min(int(own.get("min-integer-digits", 1)), _MOST_DIGITS)
    decimals = min(int(own.get("min-decimal-places", own.get("decimal-places", 0))), _MOST_DIGITS)
    factor = f"{float(own.get('display-factor', 1)):.0f}"
    if not re.fullmatch("1(000)*", factor):
        return f"[display-factor {factor}]"
    if not ("decimal-places" in own or part.children or least > 1 or factor != "1"):
        return "General"
    between = {int(each.attributes["number:position"]): each.text for each in part.children}
    if not all(0 <= at < _MOST_DIGITS for at in between):
        return "[embedded-text]"
    places = range(max(least - 1, *between, 0), -1, -1)
    whole = "".join("#0"[at < least] + _literal(between.get(at, "")) for at in places)
    return whole + f".{'0' * decimals}" * bool(decimals) + "," * (len(factor) // 3)
