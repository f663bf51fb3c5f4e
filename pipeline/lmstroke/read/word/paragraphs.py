"""The runs of a paragraph of a Word file."""

from collections.abc import Callable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from lmstroke.locales import text
from lmstroke.read import limits
from lmstroke.read.office_package import attribute, is_set
from lmstroke.read.runs import Run, sign_font, unknown
from lmstroke.read.word.elements import children, nearest
from lmstroke.read.word.equations import equation
from lmstroke.read.word.fields import drawn
from lmstroke.read.word.styles import Look, Setting, Styles, fill_of, form_of

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n"}
_CHARACTERS |= {"noBreakHyphen": "-", "softHyphen": "\xad"}
_DRAWINGS = ("drawing", "pict", "object")

Drawer = Callable[[Element, Setting], list[Run]]


@dataclass
class _Field:
    look: Look
    code: str = ""
    is_at_result: bool = False
    has_result: bool = False


@dataclass
class Paragraphs:
    name: str
    styles: Styles
    length: int = 0
    fields: list[_Field] = field(default_factory=list)  # the open ones; one may span paragraphs

    def runs(self, paragraph: Element, setting: Setting, draw: Drawer) -> list[Run]:
        """It ends with a new line, unless its mark is deleted or hidden."""
        style = attribute(paragraph.find("pPr/pStyle"), "val")
        shading = self.setting(paragraph, style, "pPr/shd")
        setting = setting._replace(paragraph=style, ground=fill_of(shading, setting.ground))
        runs = self.within(paragraph, setting, draw)
        mark = form_of(paragraph.find("pPr/rPr"))
        is_joined = "del" in mark or "moveFrom" in mark or is_set(mark.get("vanish"))
        return runs if is_joined else [*runs, Run("\n")]

    def setting(self, paragraph: Element, style: str, path: str) -> Element | None:
        own = paragraph.find(path)
        return self.styles.inherited(style, path) if own is None else own

    def is_numbered(self, paragraph: Element) -> bool:
        style = attribute(paragraph.find("pPr/pStyle"), "val")
        return attribute(self.setting(paragraph, style, "pPr/numPr/numId"), "val", "0") != "0"

    def within(self, parent: Element, setting: Setting, draw: Drawer) -> list[Run]:
        runs: list[Run] = []
        for child in children(parent):
            if child.tag == "r":
                runs += self.run(child, setting, draw)
            elif child.tag == "fldSimple":
                own = self.within(child, setting, draw)
                has_result = any(run.text for run in own) or child.find(".//t") is not None
                runs += (
                    own
                    if has_result
                    else drawn(attribute(child, "instr"), self.look(child, setting).run)
                )
            else:
                runs += equation(child, lambda part: self.within(part, setting, draw))
        return runs

    def look(self, run: Element, setting: Setting) -> Look:
        # In an equation, a run has two sets of properties.
        own = (pair for each in run.findall("rPr") for pair in form_of(each).items())
        return self.styles.look(setting, tuple(own))

    def run(self, run: Element, setting: Setting, draw: Drawer) -> list[Run]:
        look, runs = self.look(run, setting), []
        for item in children(run):
            if item.tag == "fldChar":
                own = self.field_mark(attribute(item, "fldCharType"), look)
            elif item.tag in ("t", "instrText") or item.tag in _CHARACTERS:
                own = list(look.runs(_CHARACTERS.get(item.tag) or item.text or ""))
            elif item.tag == "sym":
                font = sign_font(attribute(item, "font"), has_own_codes=True)
                own = [look.run._replace(text=chr(int(attribute(item, "char"), 16)), font=font)]
            elif item.tag == "ruby":
                own = [
                    r
                    for base in nearest(item, "rubyBase")
                    for r in self.within(base, setting, draw)
                ]
            elif item.tag in _DRAWINGS:
                own = [] if look.is_hidden else draw(item, setting)
            else:
                own = [unknown(text("unknown.element", name=item.tag))]
            runs += self.outside_codes(own, look)
        return runs

    def field_mark(self, kind: str, look: Look) -> list[Run]:
        if kind == "begin":
            self.fields.append(_Field(look))
        elif self.fields and kind == "separate":
            self.fields[-1].is_at_result = True
        elif self.fields:
            return self.end_field()
        return []

    def end_field(self) -> list[Run]:
        ended = self.fields.pop()
        return [] if ended.has_result or ended.look.is_hidden else drawn(ended.code, ended.look.run)

    def outside_codes(self, runs: list[Run], look: Look) -> list[Run]:
        """Those that show. Before a field's result, they are a part of its code."""
        words = "".join(run.text for run in runs)
        self.length += len(words)
        limits.refuse_length(self.name, self.length)
        for each in reversed(self.fields):
            if not each.is_at_result:
                each.code += words
                return []
            each.has_result |= bool(words)
        return [] if look.is_hidden else runs
