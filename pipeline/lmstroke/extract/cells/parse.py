"""One small reader for each type. It takes a whole cell, and gives its value or why it has none."""

import re
from functools import lru_cache
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import Column, PrintedColumn
from lmstroke.declare.units import factor, is_inexact, is_unit
from lmstroke.extract.cells.numbers import (
    UnclearError,
    half_step,
    inches,
    number_or_none,
    parse_number,
)
from lmstroke.extract.grids.pieces import DIGITS, RANGE, SIGNED_RANGE, is_dash
from lmstroke.extract.readings import Value
from lmstroke.locales import Text, text
from lmstroke.read.document import UNREADABLE

_QUANTITY = re.compile(
    r"[Øø⌀φ]? ?([-+]? ?[.,]?[\dO][\dO.,'’ ]*?(?:[eE][-+]?\d+)?) ?([^\d\s.,]\S{0,5}|1/[a-z]+)?"
)
_PLAIN = re.compile(r"[1-9][0-9]{0,11}(?:\.[0-9][0-9]?)?")  # the same under any decimal mark
_LIMIT = re.compile(rf"([-+_—]?) ?({DIGITS})")
_ANSWERS = dict.fromkeys(("true", "yes", "1"), "true")
_ANSWERS |= dict.fromkeys(("false", "no", "0"), "false")


class Style(NamedTuple):
    """How the figures of one printed column are written."""

    mark: str = "."  # for decimals
    unit: str = ""  # as its heading gives it


class Parsed(NamedTuple):
    values: tuple[Value, ...]  # one for each published column, in its unit; empty if unreadable
    repairs: tuple[str, ...] = ()
    doubt: Text | None = None
    rounding: float = 0
    has_unit: bool = True


@lru_cache(maxsize=100_000)
def parse(printed: str, column: PrintedColumn, style: Style, chapter: Chapter) -> Parsed:
    """Of any type but a tolerance."""
    if is_dash(printed):
        return Parsed((None,) * len(column.columns))
    if UNREADABLE in printed:
        return Parsed((), doubt=text("unclear.character"))
    try:
        if column.kind == "text":
            return Parsed((_word(printed, column.columns[0], chapter),))
        if column.kind == "range":
            return _range(printed, column.columns[0], style)
        return _number(printed, column.columns[0], style)
    except UnclearError as error:
        return Parsed((), doubt=error.reason)


def _word(printed: str, column: Column, chapter: Chapter) -> str:
    words = " ".join(printed.split())
    if column.references and (model := chapter.model(words, column.references)):
        return model.key
    known = _ANSWERS if column.type == "boolean" else {c.lower(): c for c in column.choices}
    if known and words.lower() not in known:
        raise UnclearError(text("unclear.choice", choices=", ".join(dict.fromkeys(known.values()))))
    return known.get(words.lower(), words)


def _number(printed: str, column: Column, style: Style) -> Parsed:
    if _PLAIN.fullmatch(printed) and style.unit in ("", column.unit) and column.type == "number":
        return Parsed((float(printed),), has_unit=bool(style.unit))
    match = _QUANTITY.fullmatch(printed)
    digits, own = (match[1], match[2] or "") if match else (printed, "")
    if own and not is_unit(own) and not factor(own, column.unit):
        digits, own = printed, ""
    if own and style.unit and factor(own, style.unit) != 1:
        raise UnclearError(text("unclear.two_units", own=own, heading=style.unit))
    unit = own or style.unit
    fraction = inches(digits, style.mark) if "/" in digits and factor(unit, "in") == 1 else None
    value = _converted(fraction or parse_number(digits, style.mark), unit, column)
    if column.type == "integer" and value % 1:
        raise UnclearError(text("unclear.integer"))
    is_converted = bool(unit) and factor(unit, column.unit) != 1
    is_rounded = is_converted and is_inexact(unit, column.unit) and not fraction
    rounding = _converted(half_step(digits, style.mark), unit, column) if is_rounded else 0
    repairs = ("letter_o",) * ("O" in digits) + ("converted",) * is_converted
    return Parsed((value,), repairs, None, rounding, bool(unit))


def _converted(value: float, unit: str, column: Column) -> float:
    if not (scale := factor(unit, column.unit) if unit else 1):
        into = column.unit or text("unclear.plain")
        raise UnclearError(text("unclear.unit", unit=unit, into=into))
    return value if scale == 1 else float(f"{value * scale:.12g}")


def _range(printed: str, column: Column, style: Style) -> Parsed:
    words = " ".join(printed.split())
    forms = RANGE, SIGNED_RANGE, rf"({DIGITS}) ?[-—] ?({DIGITS})"
    if not (match := next(filter(None, (re.fullmatch(form, words) for form in forms)), None)):
        raise UnclearError(text("unclear.range"))
    least, most = (_number(end, column, style) for end in match.groups())
    repairs = tuple(dict.fromkeys(least.repairs + most.repairs))
    return most._replace(values=least.values + most.values, repairs=repairs)


class Limit(NamedTuple):
    """One half of a tolerance."""

    value: float | None  # None if it cannot be read
    repairs: tuple[str, ...] = ()


@lru_cache(maxsize=10_000)
def parse_limits(printed: str, column: PrintedColumn, style: Style) -> tuple[Limit, ...]:
    """The upper and the lower limit, or a lone one, which may be either. Empty if it is neither."""
    words = " ".join(printed.replace("+/-", "±").replace("/", " ").split())
    if words.startswith("±"):
        words = f"+{words[1:]} -{words[1:]}"
    signed = _LIMIT.findall(words)
    if _LIMIT.sub("", words).strip() or len(signed) > 2:
        return ()
    limits = [
        # Where the limits lie below zero, the last one has lost its sign if it has none.
        _limit(sign or "_" * (column.sign < 0 and at == len(signed)), digits, column, style)
        for at, (sign, digits) in enumerate(signed, 1)
    ]
    if len(limits) < 2 or limits[0].value is None or limits[1].value is None:
        return tuple(limits)
    # Without a side, nothing tells "0 0.009" that lost a minus sign from one that lost a plus.
    if not column.sign and not signed[1][0] and limits[1].value > limits[0].value == 0:
        return limits[0], Limit(None)
    return tuple(sorted(limits, key=lambda limit: -(limit.value or 0)))


def _limit(sign: str, digits: str, column: PrintedColumn, style: Style) -> Limit:
    size = number_or_none(digits, style.mark)
    if size is None or not factor(style.unit or column.columns[0].unit, column.columns[0].unit):
        return Limit(None)
    is_restored = bool(size) and sign == "_"
    value = -size + 0.0 if is_restored or sign in ("-", "—") else size
    repairs = ("letter_o",) * ("O" in digits) + ("sign_restored",) * is_restored
    return Limit(_converted(value, style.unit, column.columns[0]), repairs)
