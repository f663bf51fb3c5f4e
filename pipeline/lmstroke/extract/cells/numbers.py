"""Reads a number as a catalog prints it or a person types it, and refuses what is ambiguous."""

import math
import re
from collections.abc import Iterable

from lmstroke.locales import Text, text

_DECIMAL = re.compile(r"(?:0|[1-9]\d{0,11})?(?:[.,]\d{1,17})?(?<=\d)(?:[eE][-+]?\d\d?)?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?P<fraction>[.,]\d+)?", re.ASCII)
_MARK = re.compile(r"(?<![\d,.])(?:0([.,])\d+|\d+([.,])(?:\d\d?|\d{4,}))(?![\d,.])")
MIXED = "?"  # in place of a decimal mark, where both are in use
# One mark in ten may be a slip of the typesetter, or stand in a section's number.
_SLIPS = 0.1


class UnclearError(ValueError):
    """The text cannot be read with certainty."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


def decimal_mark(texts: Iterable[str]) -> str:
    """The mark of the unmistakable numbers; empty if there are none."""
    marks = [zero or other for each in texts for zero, other in _MARK.findall(each)]
    usual = [mark for mark in ".," if marks and marks.count(mark) >= (1 - _SLIPS) * len(marks)]
    return usual[0] if usual else MIXED * bool(marks)


def parse_number(printed: str, mark: str) -> float:
    """`05` is none: it has lost a decimal point, or gained a digit."""
    printed = printed.strip().replace("O", "0")
    digits = printed[1:].strip() if printed.startswith(("+", "-")) else printed
    if grouped := _GROUPED.fullmatch(digits):
        separator, fraction = grouped[1], grouped["fraction"] or ""
        is_lone = separator in ".," and not fraction and digits.count(separator) == 1
        if is_lone and separator != (mark or ".") and (separator, mark) != (",", "."):
            raise UnclearError(text("unclear.separator", mark=separator))
        if not fraction.startswith(separator) and not (is_lone and separator == (mark or ".")):
            digits = digits.replace(separator, "")
    if not _DECIMAL.fullmatch(digits) or not math.isfinite(n := float(digits.replace(",", "."))):
        raise UnclearError(text("unclear.number"))
    return -n + 0.0 if printed.startswith("-") else n


def number_or_none(printed: str, mark: str) -> float | None:
    try:
        return parse_number(printed, mark)
    except UnclearError:
        return None


def inches(printed: str, mark: str) -> float | None:
    """A fraction such as `1 3/16"`, or a plain number."""
    bare = printed.strip(' "″')
    if match := re.fullmatch(r"(?:(\d+)[ -]+)?(\d+) ?/ ?([1-9]\d*)", bare):
        return int(match[1] or 0) + int(match[2]) / int(match[3])
    return number_or_none(bare, mark)


def half_step(printed: str, mark: str) -> float:
    """Half a unit of a number's last digit."""
    decimals = re.search(rf"[{mark if mark in ('.', ',') else '.,'}](\d+)", printed)
    return 0.5 / 10.0 ** (len(decimals[1]) if decimals else 0)
