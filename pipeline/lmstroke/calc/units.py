"""The units that an input may carry, by the unit of its field."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from lmstroke.declare.units import factor


class Unit(NamedTuple):
    factor: float
    zero: float = 0  # what it reads at the zero of the field's unit


def key_of(spelled: str) -> str:
    """`N·m`, `N-m` and `nm` are one unit."""
    return re.sub(r"[\s·・•⋅*×.^-]", "", spelled.lower())


def _scaled(sizes: Mapping[str, float]) -> dict[str, Unit]:
    return {key_of(name): Unit(size) for name, size in sizes.items()}


def _sizes(names: str, into: str) -> dict[str, float]:
    return {name: size for name in names.split() if (size := factor(name, into))}


_FORCES, _ARMS = _sizes("N kN daN kgf lbf", "N"), _sizes("mm cm m in", "mm")
INCH_MM, POUND_N = _ARMS["in"], _FORCES["lbf"]
_FORCES |= dict.fromkeys(("lb", "lbs"), POUND_N)
_ARMS |= {"ft": 12 * INCH_MM}
_LENGTHS = _ARMS | _sizes('μm um inch inches " ″ インチ 英寸 毫米', "mm")
_MOMENTS = {
    **{force + arm: n * mm for force, n in _FORCES.items() for arm, mm in _ARMS.items()},
    **{arm + lb: POUND_N * _ARMS[arm] for arm in ("in", "ft") for lb in ("lbf", "lb", "lbs")},
}
_PER_MINUTE = ("min⁻¹", "min-1", "1/min", "/min", "r/min", "rev/min", "rpm", "cpm")
_PER_SECOND = ("Hz", "s⁻¹", "s-1", "1/s", "/s")
_PER = ("1/{}", "/{}", "{}⁻¹", "{}-1")
_PER_LENGTH = {form.format(name): 1 / mm for name, mm in _ARMS.items() for form in _PER}
_PSI = POUND_N / INCH_MM**2
_STRESSES = dict.fromkeys(("MPa", "N/mm²", "N/mm2"), 1.0) | {"psi": _PSI, "ksi": 1000 * _PSI}
_HOURS = ("h", "hr", "hrs", "hour", "hours", "時間", "小时")

UNITS = {
    "N": _scaled(_FORCES),
    "mm": _scaled(_LENGTHS),
    "N·mm": _scaled(_MOMENTS),
    "min⁻¹": _scaled(dict.fromkeys(_PER_MINUTE, 1) | dict.fromkeys(_PER_SECOND, 60)),
    "mm⁻¹": _scaled(_PER_LENGTH),
    "h": _scaled(dict.fromkeys(_HOURS, 1) | {"min": 1 / 60, "s": 1 / 3600}),
    "MPa": _scaled(_STRESSES),
    "°C": {
        **dict.fromkeys(("°c", "c", "degc"), Unit(1)),
        **dict.fromkeys(("°f", "f", "degf", "℉"), Unit(5 / 9, 32)),
        "k": Unit(1, 273.15),
    },
    "HRC": _scaled({"HRC": 1}),
    "share": _scaled(_LENGTHS | {"%": 1}),
}
# Written for a force, these mean the weight of the mass.
KILOGRAM = "kgs?(?!f)|㎏|公斤|千克"
# Those that a message names.
USUAL = {
    "N": "N, kN, kgf, kg, lbf",
    "mm": "mm, cm, m, in, ft",
    "N·mm": "N·mm, N·m, kgf·cm, lbf·in, lbf·ft",
    "min⁻¹": "1/min, rpm, Hz",
    "mm⁻¹": "1/mm, 1/in",
    "MPa": "MPa, N/mm², psi, ksi",
    "h": "h, min, s",
    "°C": "°C, °F, K",
    "HRC": "HRC",
    "share": "%, mm, in",
}
# What the page shows in place of a unit when it is set to inches, and how many of ours that is.
INCH_UNITS = {
    "N": ("lbf", POUND_N),
    "kN": ("lbf", POUND_N / 1000),
    "mm": ("in", INCH_MM),
    "µm": ("in", INCH_MM * 1000),
    "N·mm": ("lbf·in", POUND_N * INCH_MM),
    "MPa": ("psi", _PSI),
    "mm/min": ("in/min", INCH_MM),
    "m/s": ("ft/s", 12 * INCH_MM / 1000),
    "1/mm": ("1/in", 1 / INCH_MM),
    "g": ("lb", _sizes("lb", "g")["lb"]),
}
