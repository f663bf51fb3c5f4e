"""The sizes of a bearing of any family, and whether it fits into the machine."""

from collections.abc import Iterator

from lmstroke.calc.checks import Check, failing
from lmstroke.calc.conditions import Requirements
from lmstroke.calc.model_numbers import MST_PARTS, Found
from lmstroke.calc.notices import notice
from lmstroke.calc.source import Source
from lmstroke.calc.working import Symbols

# A size in inches is rounded: 1.181 in is the 30 mm shaft, and 1.2598 in leaves room for 32 mm.
SIZE_TOLERANCE, ROOM_TOLERANCE_MM = 1e-3, 0.0013
ROOM_CHECKS = ("shaft_diameter", "outer_diameter", "length", "seals")
SHAFT_COLUMNS = {"st_models": "bore_mm", "die_set_cages": "shaft_diameter_mm"}
_OUTER_COLUMNS = {"st_models": "outer_diameter_mm", "die_set_cages": "housing_bore_mm"}


def shaft_diameter(source: Source, found: Found) -> float:
    return float(source.value(found.table, found.model, SHAFT_COLUMNS.get(found.table, "size")))


def nut_length(source: Source, found: Found) -> float:
    """A cage that is sold alone stands for its nut."""
    if found.table == "mst_assemblies":
        return part_size(source, found, "nut", "length_mm")
    return float(source.value(found.table, found.model, "length_mm"))


def overall_length(source: Source, found: Found) -> float:
    """Without the shaft. An MST's cage may be longer than its nut."""
    is_assembly = found.table == "mst_assemblies"
    cage = part_size(source, found, "cage", "length_mm") if is_assembly else 0
    return max(cage, nut_length(source, found))


def outer_diameter(source: Source, found: Found) -> float:
    if found.table == "mst_assemblies":
        return part_size(source, found, "nut", "outer_diameter_mm")
    if found.table == "mst_cages":
        ball = float(source.value(found.table, found.model, "ball_diameter_mm"))
        return shaft_diameter(source, found) + 2 * ball
    return float(source.value(found.table, found.model, _OUTER_COLUMNS[found.table]))


def part_size(source: Source, assembly: Found, role: str, column: str) -> float:
    part = source.value(assembly.table, assembly.model, role)
    return float(source.value(MST_PARTS[role], part, column))


def mst_lengths(source: Source, assembly: Found) -> Symbols:
    """What the longest stroke of an MST assembly follows from."""
    return {
        "Ln": part_size(source, assembly, "nut", "length_mm"),
        "Lm": part_size(source, assembly, "cage", "length_mm"),
        "kt": source.constant("cage_travel_ratio"),
    }


def nuts_touch(source: Source, found: Found, span: float | None) -> bool:
    return span is not None and span <= nut_length(source, found) * (1 + SIZE_TOLERANCE)


def room_checks(source: Source, found: Found, wanted: Requirements) -> Iterator[Check]:
    """One for each size that was asked for. None depends on the load."""
    if limit := wanted.shaft_diameter:
        size = shaft_diameter(source, found)
        check = Check("shaft_diameter", "pass", "=", limit, size, "mm")
        differs = abs(limit / size - 1) > SIZE_TOLERANCE
        yield failing(check, notice("other_shaft", value=size, limit=limit)) if differs else check
    for name, key, measure, limit in (
        ("outer_diameter", "too_wide", outer_diameter, wanted.max_outer_diameter),
        ("length", "too_long", overall_length, wanted.max_length),
    ):
        if limit:
            size = measure(source, found)
            check = Check(name, "pass", "≤", limit, size, "mm")
            is_over = size > limit + ROOM_TOLERANCE_MM
            yield failing(check, notice(key, value=size, limit=limit)) if is_over else check
    if wanted.sealed:
        is_sealed = bool(source.optional(found.table, found.model, "is_sealed"))
        check = Check("seals", "pass", "=", wanted.sealed == "yes", is_sealed)
        differs = is_sealed != check.required
        yield failing(check, notice(f"other_seals.{wanted.sealed}")) if differs else check
