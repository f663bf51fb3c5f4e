"""The units that we can convert. Any other is only a name."""

from functools import lru_cache

from lmstroke.read.characters import fold

_KILOGRAM_FORCE, _POUND_FORCE = 9.80665, 4.4482216152605
# For each quantity, the size of each unit by its spellings in lower case.
_QUANTITIES: tuple[dict[str, float], ...] = (
    {"mm мм 毫米": 1, "μm um мкм 微米": 1e-3, "cm см": 10, "m м": 1e3}
    | {'in inch inches " ″ дюйм インチ 英寸': 25.4},
    {"n н": 1, "kn кн": 1e3, "dan": 10, "kgf кгс": _KILOGRAM_FORCE, "lbf": _POUND_FORCE},
    {"g г 克": 1, "kg кг 千克": 1e3, "lb lbs": 453.59237, "oz": 28.349523125},
    {"nm нм": 1, "knm кнм": 1e3, "ncm нсм": 1e-2, "nmm нмм": 1e-3, "kgfm": _KILOGRAM_FORCE},
    {"g/m г/м": 1, "kg/m кг/м": 1e3},
    {"n/μm н/мкм kn/mm кн/мм": 1, "n/mm н/мм": 1e-3},
    {"1/min /min min-1 min⁻¹ rpm r/min мин-1 мин⁻¹ об/мин": 1},
    {"1/mm /mm mm-1 mm⁻¹ permm": 1},
    {"° deg": 1},
    {"%": 1},
    {"°c": 1},
)
# These are told by their case, since mΩ is not MΩ. Each has the prefixes that are in use.
_PREFIXED = {
    **{"A": "nμumk", "V Vdc VDC": "μmk", "W": "μmk", "Ω \u2126 ohm Ohm ohms Ohms": "μmkKM"},
    **{"H": "nμum", "F": "pnμum", "Hz": "kKMG", "s sec Sec": "nμm", "Pa": "kMG"},
}
_PREFIXES = {"p": 1e-12, "n": 1e-9, "μ": 1e-6, "u": 1e-6, "m": 1e-3, "k": 1e3, "K": 1e3}
_PREFIXES |= {"M": 1e6, "G": 1e9}
_UNITS = {
    spelling: (quantity, size)
    for quantity, units in enumerate(_QUANTITIES)
    for spellings, size in units.items()
    for spelling in spellings.split()
}
_CASED_UNITS = {
    prefix + spelling: (quantity, _PREFIXES.get(prefix, 1))
    for quantity, (spellings, prefixes) in enumerate(_PREFIXED.items(), len(_QUANTITIES))
    for spelling in spellings.split()
    for prefix in ("", *prefixes)
}
_UNITS |= _CASED_UNITS
# A metric figure has no exact decimal in these, so a list in them has had to round.
_INEXACT = (25.4, _KILOGRAM_FORCE, _POUND_FORCE, 453.59237, 28.349523125)


def spelling(unit: str) -> str:
    """`N·m`, `N-m` and `N m` are all `nm`."""
    bare = "".join(fold(unit).split()).strip("()[]")
    if bare.rstrip(".") in _CASED_UNITS:
        return bare.rstrip(".")
    bare = bare.lower()
    return bare if bare in _UNITS else "".join(c for c in bare if c not in "·•・∙*-")


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """A capital M or G is a symbol, and so is a small n."""
    return spelling(text) in _UNITS and text not in ("M", "G", "n", "М", "Г")


@lru_cache(maxsize=4096)
def factor(unit: str, into: str) -> float | None:
    """How many `into` one `unit` is; None if it does not convert."""
    if spelling(unit) == spelling(into):
        return 1
    one, other = _UNITS.get(spelling(unit)), _UNITS.get(spelling(into))
    return one[1] / other[1] if one and other and one[0] == other[0] else None


def prefixed(unit: str) -> dict[str, float]:
    """For a unit that is told by its case, its fellows and how many of it each one is."""
    if spelling(unit) not in _CASED_UNITS:
        return {}
    return {other: size for other in _CASED_UNITS if (size := factor(other, unit))}


def is_length(unit: str) -> bool:
    return bool(factor(unit, "mm"))


def is_inexact(unit: str, into: str) -> bool:
    sizes = [_UNITS.get(spelling(each), (0, 1))[1] for each in (unit, into)]
    return sizes[0] != sizes[1] and any(size in _INEXACT for size in sizes)


def plausible(unit: str) -> tuple[float, float] | None:
    """Bounds that hold for the mass or the load of any machine part."""
    for base, least, most in (("g", 1e-4, 1e8), ("N", 1e-3, 1e9)):
        if scale := factor(base, unit):
            return float(f"{least * scale:.3g}"), float(f"{most * scale:.3g}")
    return None
