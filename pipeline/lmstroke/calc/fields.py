"""The calculators' inputs, declared once for the flags, the forms and the checks."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, NamedTuple

from lmstroke.calc.notices import FieldError, Notice, notice
from lmstroke.calc.units import KILOGRAM, UNITS, USUAL, key_of
from lmstroke.declare.iso286 import HOUSING_CLASSES, SHAFT_CLASSES
from lmstroke.read.characters import fold

# Far outside any machine, and close enough that no formula overflows.
SMALLEST, LARGEST = 1e-6, 1e12
_QUANTITY = re.compile(r"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?)(.*)")
# 3/4, 1 1/4 or 1-1/4, and its unit. Without one, 3/4 could be meant in inches and read in mm.
_FRACTION = re.compile(
    r"([+-]?) ?(?:(\d{1,9})(?: +|-))?(\d{1,9}) ?/ ?([1-9]\d{0,8})(?![\d.])(.+)", re.ASCII
)
FRACTION_SIGNS = {"⁄": "/"} | {
    sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅛⅜⅝⅞"
}


class Field(NamedTuple):
    unit: str = ""
    symbol: str = ""
    default: float | str | None = None  # a default of 0 means that 0 may be entered
    at_least: float = SMALLEST
    at_most: float = LARGEST
    choices: tuple[str, ...] = ()


class LoadStep(NamedTuple):
    load: float  # N
    share: float  # of the travel, in any measure


class Weight(float):
    """A force, or a moment, that was typed in kilograms. The result says so."""


class Percentage(float):
    """A share that was typed with %, and so should add up to 100 with the others."""


FIELDS = {
    "load": Field("N", "F", 0),
    "step": Field(),
    "moment": Field("N·mm", "M", 0),
    "span": Field("mm", "l"),
    "overhang": Field("mm", "x", at_least=-LARGEST),
    "overhang-min": Field("mm", "xmin", at_least=-LARGEST),
    "stroke": Field("mm", "ls", 0),
    "cycles": Field("min⁻¹", "n1", 0),
    "rpm": Field("min⁻¹", "n", 0),
    "nuts": Field(default=1),
    "fh": Field("", "fH", 1, at_most=1),
    "ft": Field("", "fT", 1, at_most=1),
    "fw": Field("", "fW", 1),
    "k": Field("mm⁻¹", "K"),
    "lubricant": Field(default="grease", choices=("grease", "oil")),
    "temperature": Field("°C", at_least=-273.15),
    # The scale ends at 70, so a Vickers number is not taken for a hard shaft.
    "hardness": Field("HRC", at_most=70),
    "hours": Field("h"),
    "min-static-safety": Field(default=1),
    # What THK's 2006 General Catalog permits in a spline shaft, on page A-458.
    "max-stress": Field("MPa", default=98),
    "max-deflection": Field("mm"),
    "shaft-diameter": Field("mm"),
    "max-outer-diameter": Field("mm"),
    "max-length": Field("mm"),
    "sealed": Field(choices=("yes", "no")),
    "shaft": Field(choices=SHAFT_CLASSES),
    "housing": Field(choices=HOUSING_CLASSES),
}
SHARE = Field("share", at_least=1e-99, at_most=1e99)  # only their ratios count
CONDITIONS = (
    *("load", "step", "moment", "span", "overhang", "overhang-min", "stroke", "cycles", "rpm"),
    *("nuts", "fh", "ft", "fw", "k", "lubricant", "temperature", "hardness"),
)
REQUIREMENTS = (
    *("hours", "min-static-safety", "max-stress", "max-deflection"),
    *("shaft-diameter", "max-outer-diameter", "max-length", "sealed"),
)
FIT_INPUTS = ("shaft", "housing", "stroke")


def argument(name: str) -> str:
    """A field's name in Python."""
    return "steps" if name == "step" else name.replace("-", "_")


def read_fields(names: Iterable[str], typed: Mapping[str, str | None]) -> dict[str, Any]:
    """Typed text as checked keyword arguments. A blank field takes its default."""
    return {argument(name): _read(name, fold(typed.get(name) or "").strip()) for name in names}


def _read(name: str, text: str) -> object:
    field = FIELDS[name]
    if name == "step":
        return _steps(text.split(";") if text else ())
    if not text:
        return field.default
    return checked(name, text if field.choices else _number(name, field.unit, text))


def checked(name: str, value: Any) -> Any:
    """The value in its field's unit. Refuses one that the field cannot take, whatever the model.

    >>> checked("load", "0.8 kN"), checked("temperature", "176 °F")
    (800.0, 80.0)
    """
    field = FIELDS[name]
    if name == "step":
        return _steps(value)
    if value is None and field.default is None:
        return None
    if field.choices:
        if value not in field.choices:
            raise FieldError(name, notice("not_a_choice", choices=", ".join(field.choices)))
        return value
    # In Python a bare number is a number, and text is a quantity with its unit.
    if isinstance(value, str) and _unit_in(value):
        value = _number(name, field.unit, value)
    return within(name, field, value)


def within(name: str, field: Field, value: object) -> Any:
    number: Any = value  # compared, not converted: an int can be too large for a float
    if isinstance(value, bool) or not isinstance(value, Real) or not abs(number) < math.inf:
        raise _not_a_number(name, field.unit)
    if number == 0 == field.default:
        return number
    if number <= 0 < field.at_least:
        raise FieldError(name, notice("out_of_range.positive"))
    if number < field.at_least:
        raise FieldError(name, notice("out_of_range.small", least=field.at_least))
    if number > field.at_most:
        raise FieldError(name, notice("out_of_range.large", most=field.at_most))
    return number


def split_quantity(text: str) -> tuple[float, str] | None:
    """The number, and its unit as it was typed.

    >>> split_quantity("1 1/4 in"), split_quantity("60 1/min"), split_quantity("many")
    ((1.25, 'in'), (60.0, '1/min'), None)
    """
    text = fold(text).translate(str.maketrans(FRACTION_SIGNS)).strip()
    if match := _FRACTION.fullmatch(text):
        sign, whole, above, below, unit = match.groups()
        part = int(above) / int(below)
        if whole and part >= 1:
            return None
        return (int(whole or 0) + part) * (-1 if sign == "-" else 1), unit.strip()
    match = _QUANTITY.fullmatch(text)
    return (float(match[1]), match[2].strip()) if match else None


def _unit_in(text: str) -> str:
    quantity = split_quantity(text)
    return key_of(quantity[1]) if quantity else ""


def _number(name: str, unit: str, text: str) -> float:
    text = fold(text).strip()
    # 1,500 is 1500 to some readers and 1.5 to others, so no comma is guessed at.
    if "," in text:
        raise FieldError(name, notice("ambiguous_comma"))
    if quantity := split_quantity(text):
        number, spelled = quantity
        if not spelled:
            return number
        key, masses = re.subn(KILOGRAM, "kgf", key_of(spelled), count=1)
        if given := UNITS.get(unit, {}).get(key):
            # Twelve digits drop the binary residue, which would put 176 °F above 80 °C.
            value = float(f"{(number - given.zero) * given.factor:.12g}")
            return Weight(value) if masses else value
    raise _not_a_number(name, unit)


def _not_a_number(name: str, unit: str) -> FieldError:
    if unit:
        return FieldError(name, notice("not_a_number.quantity", units=USUAL[unit]))
    return FieldError(name, notice("not_a_number.plain"))


def _steps(entries: object) -> tuple[LoadStep, ...]:
    """Each entry is `LOAD:SHARE`, or a pair."""
    if isinstance(entries, str) or not isinstance(entries, Iterable):
        raise FieldError("step", notice("not_a_step"))
    steps, measures = [], set()
    for number, entry in enumerate(entries, 1):
        try:
            load, share = entry.split(":") if isinstance(entry, str) else entry
        except (TypeError, ValueError):
            raise FieldError("step", notice("not_a_step")) from None
        unit = _unit_in(share) if isinstance(share, str) else ""
        measures.add(unit if unit in ("", "%") else "length")
        try:
            steps.append(_step(load, share))
        except FieldError as error:
            message = notice("in_step", number=number, problem=error.message).message
            raise FieldError("step", Notice(error.code, message)) from None
    if len(measures) > 1:
        raise FieldError("step", notice("conflict.shares"))
    return tuple(steps)


def _step(load: Any, share: Any) -> LoadStep:
    load = checked("load", _number("step", "N", load) if isinstance(load, str) else load)
    is_percentage = isinstance(share, str) and _unit_in(share) == "%"
    share = _number("step", SHARE.unit, share) if isinstance(share, str) else share
    share = within("step", SHARE, share)
    return LoadStep(load, Percentage(share) if is_percentage else share)
