"""A chapter's pattern, which is Python's, written out for JavaScript."""

import re
from collections.abc import Iterable
from importlib import import_module
from typing import Any

from lmstroke.declare.patterns import Pattern

_WORD = r"\p{L}\p{N}_"
_INSIDE = f"[{_WORD}]"
_EDGE = f"(?:(?<={_INSIDE})(?!{_INSIDE})|(?<!{_INSIDE})(?={_INSIDE}))"
_SIGNS = {
    **{"AT_BEGINNING": "^", "AT_BEGINNING_STRING": "^", "AT_END": "$", "AT_END_STRING": "$"},
    **{"AT_BOUNDARY": _EDGE, "AT_NON_BOUNDARY": f"(?!{_EDGE})"},
    **{"CATEGORY_DIGIT": r"\d", "CATEGORY_SPACE": r"\s", "CATEGORY_WORD": _WORD},
    **{"CATEGORY_NOT_DIGIT": r"\D", "CATEGORY_NOT_SPACE": r"\S", "CATEGORY_NOT_WORD": r"\W"},
}


def browser_pattern(pattern: Pattern | None) -> str:
    """For `new RegExp(source, "giu")`: what a person types is matched in any case.

    Empty for no pattern. JavaScript has no atomic or conditional groups, so ordinary ones stand in.
    """
    # Python's own parser, so that every form which `re` accepts is read as `re` reads it.
    return _written(import_module("re._parser").parse(pattern.source)) if pattern else ""


def _written(items: Iterable[tuple[Any, Any]]) -> str:
    return "".join(_item(kind.name, value) for kind, value in items)


def _item(kind: str, value: Any) -> str:
    match kind:
        case "LITERAL":
            return chr(value) if re.fullmatch("[A-Za-z]", chr(value)) else rf"\u{{{value:x}}}"
        case "NOT_LITERAL":
            return f"[^{_item('LITERAL', value)}]"
        case "RANGE":
            return "-".join(_item("LITERAL", end) for end in value)
        case "ANY":
            return "."
        case "NEGATE":
            return "^"
        case "IN":
            return f"[{_written(value)}]"
        case "AT" | "CATEGORY":
            return _SIGNS[value.name]
        case "BRANCH":
            return f"(?:{'|'.join(map(_written, value[1]))})"
        case "SUBPATTERN":
            return f"({'' if value[0] else '?:'}{_written(value[-1])})"
        case "ATOMIC_GROUP":
            return f"(?:{_written(value)})"
        case "GROUPREF":
            return rf"\{value}"
        case "GROUPREF_EXISTS":
            return f"(?:{_written(value[1])}|{_written(value[2] or ())})"
        case "ASSERT" | "ASSERT_NOT":
            side, sign = "<" * (value[0] < 0), "=" if kind == "ASSERT" else "!"
            return f"(?{side}{sign}{_written(value[1])})"
        case "MAX_REPEAT" | "MIN_REPEAT" | "POSSESSIVE_REPEAT":
            least, most, repeated = value
            count = f"{{{least},{'' if str(most) == 'MAXREPEAT' else most}}}"
            return f"(?:{_written(repeated)}){count}{'?' * (kind == 'MIN_REPEAT')}"
    return "(?!)"  # FAILURE, which is how Python reads this very form
