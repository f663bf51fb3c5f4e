"""Word's equations, as far as a table uses them: indices, limits, stacks and fractions."""

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from lmstroke.locales import text
from lmstroke.read.office_package import attribute
from lmstroke.read.runs import Run, unknown
from lmstroke.read.word.elements import children

Reader = Callable[[Element], list[Run]]  # the runs within an element


def equation(element: Element, read: Reader) -> Iterator[Run]:
    """Any other element is unreadable, whether it is of an equation or not."""
    parts = list(children(element))
    match element.tag:
        case "oMath" | "e" | "box":
            yield from read(element)
        case "sSup" | "sSub" | "sSubSup":
            for part in parts:
                script = part.tag if part.tag in ("sup", "sub") else ""
                yield from (run._replace(script=script or run.script) for run in read(part))
        case "f" if attribute(element.find("fPr/type"), "val") != "noBar":
            yield from (Run(" "), *joined(list(map(read, parts)), "/"), Run(" "))
        case "f" | "eqArr" | "oMathPara" | "m" if all(p.tag != "mr" or len(p) == 1 for p in parts):
            yield from stacked(list(map(read, parts)))
        case "d":
            first, between, last = (
                attribute(element.find(f"dPr/{name}Chr"), "val", usual)
                for name, usual in (("beg", "("), ("sep", "|"), ("end", ")"))
            )
            yield from (Run(first), *joined(list(map(read, parts)), between), Run(last))
        case _:
            yield unknown(text("unknown.element", name=element.tag))


def joined(parts: list[list[Run]], separator: str) -> list[Run]:
    return [run for part in parts for run in (Run(separator), *part)][1:]


def stacked(lines: list[list[Run]]) -> list[Run]:
    """With spaces, since 19 with an upper limit of 0 is not 190."""
    return [Run(" "), *joined(lines, "\n"), Run(" ")]
