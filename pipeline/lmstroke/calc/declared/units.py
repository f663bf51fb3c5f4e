"""The units in which an input may be typed, given the one that it is declared in."""

from typing import NamedTuple

from lmstroke.calc.units import UNITS, USUAL, Unit, key_of
from lmstroke.declare.units import factor, is_unit, prefixed
from lmstroke.read.characters import fold


class Spellings(NamedTuple):
    """Each unit is given as so many of the declared one."""

    exact: dict[str, Unit]  # told by their case, since mΩ is not MΩ
    any_case: dict[str, Unit]  # by `key_of`
    usual: str  # those that a message names
    weights: tuple[str, ...] = ()  # those of `any_case` that are masses, taken as their weight

    def find(self, typed: str) -> Unit | None:
        return self.exact.get(_unspaced(typed)) or self.any_case.get(key_of(typed))


def _sized(names: str) -> dict[str, float]:
    first = names.split()[0]
    return {name: size for name in names.split() if (size := factor(name, first))}


# Quantities that LM Stroke's own calculators do not take. The first of each has the size 1.
_MORE: tuple[dict[str, float], ...] = (
    *map(_sized, ("g kg lb oz", "g/m kg/m", "N/μm kN/mm N/mm", "° deg")),
    {"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "mm/min": 1e-3 / 60, "km/h": 1 / 3.6}
    | {"in/s": 0.0254, "ft/min": 0.3048 / 60},
    {"m/s²": 1, "m/s2": 1, "mm/s²": 1e-3, "mm/s2": 1e-3},
)
_FAMILIES = {base: (units, USUAL[base]) for base, units in UNITS.items() if base != "share"} | {
    next(iter(sizes)): ({key_of(n): Unit(size) for n, size in sizes.items()}, ", ".join(sizes))
    for sizes in _MORE
}
_WEIGHTS = ("kg", "kgs", "㎏", "公斤", "千克")
_FAMILIES["mm"] = (UNITS["mm"] | {"km": Unit(1e6)}, f"{USUAL['mm']}, km")


def spellings(unit: str) -> Spellings:
    """A unit that we do not know may still be typed as it is declared.

    >>> spellings("kN").find("N"), spellings("mΩ").find("MΩ"), spellings("lux").find("lux")
    (Unit(factor=0.001, zero=0.0), Unit(factor=1000000000.0, zero=0), Unit(factor=1, zero=0))
    """
    if not unit:
        return Spellings({}, {}, "")
    fellows = prefixed(unit)
    exact = {_unspaced(name): Unit(size) for name, size in (fellows | {unit: 1}).items()}
    own, family, usual = _family(fold(unit))
    any_case = {
        key: Unit(each.factor / own.factor, each.zero - own.zero * own.factor / each.factor)
        for key, each in family.items()
    }
    by_size = {size: name for name, size in reversed(fellows.items()) if size != 1}
    named = [unit, *(usual.split(", ") if usual else map(by_size.__getitem__, sorted(by_size)))]
    weights = _WEIGHTS if "kgf" in any_case else ()
    for mass in weights:
        any_case[mass] = any_case["kgf"]
    return Spellings(exact, any_case, ", ".join(dict.fromkeys(named)), weights)


def _family(unit: str) -> tuple[Unit, dict[str, Unit], str]:
    """The unit's own size, among the others of its quantity."""
    for base, (family, usual) in _FAMILIES.items():
        if size := factor(unit, base):
            return Unit(size), family, usual
    # F is farads and H henries here, and a lone K or C need not be a temperature.
    if unit in ("s", "Hz") or (len(unit) > 1 and not is_unit(unit)):
        for family, usual in _FAMILIES.values():
            if own := family.get(key_of(unit)):
                return own, family, usual
    return Unit(1), {}, ""


def _unspaced(unit: str) -> str:
    return "".join(fold(unit).split())
