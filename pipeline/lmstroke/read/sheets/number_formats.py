"""A workbook's value with the unit, sign, zeros and scale that its number format gives it.

A library that formats numbers would round them, and we keep the digits that a format rounds away.
"""

import math
import operator
import re
from datetime import datetime, timedelta
from decimal import Decimal
from fractions import Fraction

from lmstroke.locales import text
from lmstroke.read.characters import fold
from lmstroke.read.runs import Content
from lmstroke.read.sheets.format_codes import Section, UnknownPartError, refuse, sections_of, texts

_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_TESTS |= {"=": operator.eq, "<>": operator.ne}
_FIGURES = ("digit", "point", "general", "text", "exponent", "denominator")
_MINUS_BEFORE, _MINUS_AFTER = re.compile(r"^\s*[-—(▲△]\s*"), re.compile(r"\s*[-)]\s*$")
_UNIT = re.compile(r'\s*(?:["″]|[^\W\d]{1,6}\.?)?\s*')
_LAST_DAY = 2_958_465  # 31 December 9999


class _HiddenValueError(ValueError):
    """What shows is another number, or none. Its argument is what shows."""


def shown(value: float | str, code: str) -> Content:
    """1.26 as `0.000" in"` gives `1.260 in`."""
    if not code and isinstance(value, float) and 0.1 <= abs(value) < 1e15:
        return Content(f"{value:.15g}")  # most cells, at a tenth of the cost
    try:
        sections = sections_of(code or "General")
        if isinstance(value, str):
            return Content(_text(value, sections).strip())
        return Content(_number(value, sections).strip())
    except UnknownPartError as error:
        cause = text("unknown.number_format", code=code[:60], part=error.args[0])
        return Content(value if isinstance(value, str) else f"{value:.15g}", cause)
    except _HiddenValueError as error:
        return Content(error.args[0], text("unknown.no_number", code=code, value=f"{value:.15g}"))


def _text(value: str, sections: tuple[Section, ...]) -> str:
    if len(sections) < 4 and not texts(sections[-1], "text"):
        return value
    refuse(sections[-1], "unknown", "digit", "date")
    parts = (value if p.kind in ("text", "general") else _literal((p,)) for p in sections[-1])
    return "".join(parts)


def _literal(parts: Section) -> str:
    return fold("".join(texts(parts, "literal", "percent", "point", "comma")))


def _number(number: float, sections: tuple[Section, ...]) -> str:
    if not math.isfinite(number):
        raise _HiddenValueError("#")
    index = _chosen(number, sections)
    section = sections[index]
    refuse(section, "unknown")
    if texts(section, "date"):
        return _date(number, section)
    # A spreadsheet keeps 15 digits, but a code that a program wrote may have 16.
    size = abs(Decimal(int(number) if number % 1 == 0 and abs(number) < 1e16 else f"{number:.15g}"))
    places = [at for at, part in enumerate(section) if part.kind in _FIGURES]
    if not texts(section, "digit", "general", "text") or _is_blank_zero(number, section):
        return _words(number, _literal(section).strip())
    first, end = places[0], places[-1] + 1
    while section[end : end + 1] and section[end].kind == "comma":
        end += 1
    before, after = _literal(section[:first]), _literal(section[end:])
    if number < 0 and index:
        before, after = _without_sign(before, after, sections, index, size)
    size *= 100 ** len(texts(section, "percent"))
    figures = _figures(size, section[first:end], before, after)
    if re.match(r"[.,]?\d", after) and size != int(size):
        raise _HiddenValueError(f"{before}{size:.0f}{after}")
    return f"{'-' * (number < 0)}{before.lstrip()}{figures}{after}"


def _chosen(number: float, sections: tuple[Section, ...]) -> int:
    own = sections[:-1] if len(sections) > 1 and texts(sections[-1], "text") else sections[:3]
    usual = {1: [""], 2: [">=0", ""], 3: [">0", "<0", ""]}[len(own)]
    for index, section in enumerate(own):
        condition = "".join(texts(section, "condition")[:1]) or usual[index]
        bound = condition.lstrip("<>=")
        if not condition or _TESTS[condition.removesuffix(bound)](number, float(bound)):
            return index
    raise _HiddenValueError("#")


def _date(number: float, section: Section) -> str:
    """No table of ours has dates, so it is enough that one is not taken for a number."""
    if any(digit != "0" for digit in texts(section, "digit")) or section[0].kind == "digit":
        refuse(section, "date")  # a unit that lacks its quotes, as in `0.0 mm`
    if not 0 <= number <= _LAST_DAY:
        raise _HiddenValueError("#")
    return str(datetime(1899, 12, 30) + timedelta(seconds=round(number * 86400)))


def _is_blank_zero(number: float, section: Section) -> bool:
    """An accountant's format shows zero as a dash, and pads it with digits that stay blank."""
    digits = texts(section, "digit")
    return number == 0 and bool(digits) and "0" not in digits and _literal(section).strip() == "-"


def _words(number: float, words: str) -> str:
    """A section with no digits may show a word. A dash would say that there is no value."""
    figure = re.search(r"-?\d+(?:\.\d+)?", words)
    if words in ("-", "—") or (figure and float(figure[0]) != number and not words[0].isalpha()):
        raise _HiddenValueError(words)
    return words


def _without_sign(
    before: str, after: str, sections: tuple[Section, ...], index: int, size: Decimal
) -> tuple[str, str]:
    """The section for negative numbers writes the sign in a way of its own, or in a colour."""
    bare = _MINUS_BEFORE.sub("", before), after
    if bare[0] == before or "(" in before:
        bare = bare[0], _MINUS_AFTER.sub("", after)
    has_conditions = any(texts(section, "condition") for section in sections)
    if bare == (before, after) and not (has_conditions or texts(sections[index], "colour")):
        raise _HiddenValueError(f"{before}{size:f}{after}")
    return bare


def _figures(size: Decimal, parts: Section, before: str, after: str) -> str:
    kinds = [part.kind for part in parts]
    if "denominator" in kinds:
        is_size = not before.strip(" +-Øø⌀φ") and _UNIT.fullmatch(after)
        return _decimal(size) if is_size else _fraction(size, parts)
    if {"general", "text", "exponent"} & {*kinds}:
        refuse(parts, "literal", *(() if "exponent" in kinds else ("digit", "point")))
        return _decimal(size)
    point = kinds.index("point") if "point" in kinds else len(parts)
    whole, decimals = parts[:point], parts[point + 1 :]
    refuse(decimals, "point")
    if _literal(tuple(part for part in decimals if part.kind != "comma")).strip():
        refuse(decimals, "literal")
    size /= 1000 ** (_last_commas(whole) + _last_commas(decimals))
    digits, _, rest = _decimal(size).partition(".")
    rest = rest.ljust("".join(texts(decimals, "digit")).rfind("0") + 1, "0")
    # Zeros before a size only align it. In a code, they belong to it.
    if not (decimals or after[:1].isspace()) or texts(whole, "literal"):
        digits = _filled(digits, whole)
    return digits + rest if "." in digits else f"{digits}.{rest}".rstrip(".")


def _decimal(size: Decimal) -> str:
    return f"{(round(size, 15) if size < 1 else size).normalize():f}"


def _last_commas(parts: Section) -> int:
    """Each divides by a thousand."""
    return next((n for n, part in enumerate(reversed(parts)) if part.kind != "comma"), len(parts))


def _filled(digits: str, parts: Section) -> str:
    """From the right, with the literals between them: 4120 in `0\\.000` is `4.120`."""
    left, filled = list(digits), ""
    first = next((at for at, part in enumerate(parts) if part.kind == "digit"), 0)
    for at, part in reversed(list(enumerate(parts))):
        if part.kind == "literal":
            filled = fold(part.text) + filled
        elif part.kind == "digit" and left:
            filled = "".join(left if at == first else left[-1:]) + filled
            left = [] if at == first else left[:-1]
        elif part.kind == "digit" and part.text == "0":
            filled = "0" + filled
    return ("".join(left) + filled).lstrip()


def _fraction(size: Decimal, parts: Section) -> str:
    """In a name, such as the thread G1/4, it stays a fraction."""
    below = texts(parts, "denominator")[0].strip("/ ")
    is_fixed = below[0] in "123456789"
    denominator = (
        int(below)
        if is_fixed
        else (Fraction(size).limit_denominator(10 ** len(below) - 1).denominator)
    )
    whole, above = divmod(round(size * denominator), denominator)
    if not texts(parts, "literal", "space"):
        return f"{whole * denominator + above}/{denominator}"
    pieces = [str(whole)] * bool(whole or not above) + [f"{above}/{denominator}"] * bool(above)
    return ("".join(texts(parts, "literal")) or " ").join(pieces)
