"""Values as CSV text, such that no text can run as a spreadsheet formula."""

import math
import re
from decimal import Decimal
from typing import Any

_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")
_RISKY = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n])")


def escape(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would evaluate."""
    return f"'{text}" if _RISKY.match(text) and not _NUMBER.fullmatch(text) else text


def unescape(text: str) -> str:
    return text[1:] if text.startswith("'") and _RISKY.match(text) else text


def as_text(value: object) -> str:
    """The shortest exact spelling, with no exponent; empty for no value."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        if "e" not in (short := repr(value + 0.0)) and math.isfinite(value):
            return short.removesuffix(".0")
        return format(Decimal(repr(value + 0.0)).normalize(), "f")
    return str(value)


def typed(kind: str, value: object) -> Any:
    """A value, or its text, as a column of this type holds it. A misfit raises ValueError."""
    if value is None or value == "":
        return None
    if kind == "string":
        return as_text(value)
    if kind == "boolean" and as_text(value).lower() in ("true", "false"):
        return as_text(value).lower() == "true"
    try:
        number = float(str(value)) + 0.0
    except ValueError:
        number = math.nan
    if kind == "number" and math.isfinite(number):
        return number
    if kind == "integer" and number.is_integer():
        return int(number)
    raise ValueError(f"{value!r} is no {kind}")
