"""Every check of a life calculation. Each rule is a function that gives lines of the sheet."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from lmstroke.calc.checks import Check, advisory, at_least, at_most, failing, left_open, unchecked
from lmstroke.calc.conditions import Conditions, Requirements
from lmstroke.calc.fields import FIELDS
from lmstroke.calc.model_numbers import Found, cage_warnings
from lmstroke.calc.notices import Notice, notice
from lmstroke.calc.numerals import beside, exceeds, significant
from lmstroke.calc.sizes import overall_length, part_size, room_checks
from lmstroke.calc.source import Source
from lmstroke.calc.working import Symbols

# The slowest band has no threshold, and no load factor below it is accepted.
FASTER_BANDS = ("weak", "medium", "strong")


class Case(NamedTuple):
    source: Source
    found: Found
    conditions: Conditions
    wanted: Requirements
    symbols: Symbols


def checks_of(case: Case) -> tuple[Check, ...]:
    checks = tuple(check for rule in _RULES for check in rule(case))
    if not is_life_void(checks):
        return checks
    return tuple(
        unchecked(c, "void") if (c.name, c.status) == ("life", "pass") else c for c in checks
    )


def is_life_void(checks: tuple[Check, ...]) -> bool:
    """The ratings do not hold under overload, in too much heat, or on too soft a shaft."""
    codes = {check.reason.code for check in checks if check.status == "fail" and check.reason}
    return not codes.isdisjoint(("static_overload", "temperature_exceeded", "hardness_low"))


def _static_safety(case: Case) -> Iterator[Check]:
    """An overload fails, whatever minimum was asked for."""
    symbols, least = case.symbols, max(1, case.wanted.min_static_safety)
    safety, load = symbols["fs"], symbols.get("Pmax", symbols["P"])
    if exceeds(1, safety):
        problem = notice("static_overload", load=load, limit=symbols["P0"])
        yield at_least("static_safety", safety, least, "", problem)
        return
    yield at_least("static_safety", safety, least, "", low_static_safety(safety, least))
    if case.conditions.fw > 1:
        divided = safety / case.conditions.fw
        problem = notice("static_overload_with_fw.alone", safety=beside(divided, 1))
        yield advisory(at_least("static_safety_with_fw", divided, 1, "", problem))


def low_static_safety(safety: float, least: float) -> Notice:
    return notice("static_safety_low", value=beside(safety, least), limit=least)


def _life(case: Case) -> Iterator[Check]:
    hours, least = case.symbols.get("Lh"), case.wanted.hours
    if hours is None:
        yield replace(left_open("life", "no_rating", unit="h"), relation="≥", required=least)
    elif least is None:
        yield left_open("life", "no_hours", hours, "h")
    else:
        problem = notice("life_too_short", value=beside(hours, least), limit=least)
        yield at_least("life", hours, least, "h", problem)


def _shaft(case: Case) -> Iterator[Check]:
    if not case.conditions.span:
        yield left_open("shaft_stress", "no_span")
        yield left_open("shaft_deflection", "no_span")
        return
    stress, most = case.symbols["sigma"], case.wanted.max_stress
    problem = notice("shaft_overstressed", value=beside(stress, most), limit=most)
    yield at_most("shaft_stress", stress, most, "MPa", problem)
    deflection = case.symbols["delta"]
    if limit := case.wanted.max_deflection:
        problem = notice("deflection_exceeded", value=beside(deflection, limit), limit=limit)
        yield at_most("shaft_deflection", deflection, limit, "mm", problem)
    else:
        yield left_open("shaft_deflection", "no_limit", deflection, "mm")


def _slender_shaft(case: Case) -> Iterator[Check]:
    """Rough estimates, which can show that a shaft is too slender but not that it is sound."""
    symbols, most, rpm = case.symbols, case.wanted.max_stress, case.conditions.rpm
    stress = symbols.get("sigmaw", 0)
    if exceeds(stress, most) and not exceeds(symbols["sigma"], most):
        problem = notice("shaft_too_heavy", value=beside(stress, most), limit=most)
        yield advisory(at_most("shaft_weight", stress, most, "MPa", problem))
    if "nc" in symbols and exceeds(rpm, symbols["nc"]):
        problem = notice("shaft_may_whirl", value=rpm, limit=beside(symbols["nc"], rpm))
        yield advisory(at_least("critical_speed", symbols["nc"], rpm, "min⁻¹", problem))


def _span(case: Case) -> Iterator[Check]:
    if span := case.conditions.span:
        length = overall_length(case.source, case.found)
        yield at_least(
            "span", span, length, "mm", notice("span_too_short", value=span, limit=length)
        )


def _mst_lengths(case: Case) -> Iterator[Check]:
    symbols = case.symbols
    for problem in cage_warnings(case.source, case.found):
        yield advisory(at_most("cage_length", symbols["Lm"], symbols["Ln"], "mm", problem))
    if needed := symbols.get("Lr"):
        length = part_size(case.source, case.found, "shaft", "length_mm")
        problem = notice("shaft_too_short", value=length, limit=needed)
        yield at_least("shaft_length", length, needed, "mm", problem)


def _stroke(case: Case) -> Iterator[Check]:
    source, found, conditions = case.source, case.found, case.conditions
    stroke, travel = conditions.stroke, conditions.overhang_travel
    if found.table == "st_models" and (stroke or travel):
        longest = source.value(found.table, found.model, "max_stroke_mm")
        problem = notice("stroke_exceeded.table", value=stroke, limit=longest)
        check = at_most("stroke", stroke, longest, "mm", problem)
        # The load may slide along the shaft, so a longer way need not be the shaft's own.
        if check.status == "pass" and exceeds(travel, longest):
            problem = notice("overhang_beyond_stroke", value=travel, limit=longest)
            check = advisory(at_most("stroke", travel, longest, "mm", problem))
        yield check
    elif "lmax" in case.symbols:
        yield cage_overrun(stroke, case.symbols["lmax"])
    elif stroke:
        yield left_open("stroke", "housing", stroke, "mm")


def cage_overrun(stroke: float, longest: float) -> Check:
    problem = notice("stroke_exceeded.cage", value=stroke, limit=longest)
    return at_most("cage_stroke", stroke, longest, "mm", problem)


def _speed(case: Case) -> Iterator[Check]:
    conditions = case.conditions
    if "DN" not in case.symbols:
        yield left_open("speed", "no_speed_limit")
        return
    lubricant, rate = conditions.lubricant, conditions.stroke * conditions.cycles
    for name, key, value, constant, unit in (
        ("dn", lubricant, case.symbols["DN"], f"dn_limit_{lubricant}", ""),
        ("rpm", "rpm", conditions.rpm, "max_rpm", "min⁻¹"),
        ("stroke_rate", "stroke_rate", rate, "max_stroke_rate_mm_min", "mm/min"),
    ):
        limit = case.source.constant(constant)
        if value:
            problem = notice(f"speed_exceeded.{key}", value=value, limit=limit)
            yield at_most(name, value, limit, unit, problem)


def _load_factor(case: Case) -> Iterator[Check]:
    """Compares fW with the highest band whose speed threshold the mean speed passes."""
    source, speed, factor = case.source, case.symbols.get("V"), case.conditions.fw
    passed = [
        band
        for band in FASTER_BANDS
        if speed and exceeds(speed, source.value("load_factors", band, "speed_above_m_s"))
    ]
    if speed and passed:
        least = source.value("load_factors", passed[-1], "load_factor_min")
        most = source.value("load_factors", passed[-1], "load_factor_max")
        problem = notice(
            "load_factor_low", speed=significant(speed), least=least, most=most, value=factor
        )
        yield advisory(at_least("load_factor", factor, least, "", problem))


def _temperature(case: Case) -> Iterator[Check]:
    source, value, is_derated = case.source, case.conditions.temperature, case.conditions.ft < 1
    if value is None and not is_derated:
        yield left_open("temperature", "not_entered")
        return
    limit = source.constant("max_temperature_c")
    start = source.constant("temperature_factor_above_c")
    check = Check("temperature", "pass", "<", limit, value, "°C")

    def too_hot(kind: str) -> Check:
        figures = {"value": value or 0, "limit": limit, "start": start}
        return failing(check, notice(f"temperature_exceeded.{kind}", **figures))

    if value is not None and value > limit:
        yield too_hot("factor_needed" if value > start and not is_derated else "limit")
    elif value == limit:
        is_allowed = source.value("constants", "max_temperature_is_allowed", "value")
        yield advisory(too_hot("at_limit")) if is_allowed else too_hot("at_limit")
    elif is_derated:
        yield advisory(too_hot("factor"))
    elif value is not None and value < 0:
        yield unchecked(check, "frost")
    else:
        yield check


def _hardness(case: Case) -> Iterator[Check]:
    value, factor = case.conditions.hardness, case.conditions.fh
    if value is None:
        yield left_open("hardness", "not_entered")
        return
    least, most = (case.source.constant(f"raceway_hardness_{end}_hrc") for end in ("min", "max"))
    figures = {"value": value, "least": least, "most": most, "factor": factor}
    if value > most:
        yield advisory(at_most("hardness", value, most, "HRC", notice("hardness_high", **figures)))
    elif factor < 1:
        problem = notice("hardness_low.factor", **figures)
        yield advisory(at_least("hardness", value, least, "HRC", problem))
    else:
        problem = notice("hardness_low.factor_needed", **figures)
        yield at_least("hardness", value, least, "HRC", problem)


def _room(case: Case) -> Iterator[Check]:
    return room_checks(case.source, case.found, case.wanted)


def _beyond_the_method(_: Case) -> Iterator[Check]:
    yield left_open("other", "no_method")


def unused_shaft_limits(case: Case) -> list[Notice]:
    """A limit that was asked for must not look as if it had been met."""
    is_asked = case.wanted.max_deflection or case.wanted.max_stress != FIELDS["max-stress"].default
    return [notice("shaft_not_checked")] if is_asked and not case.conditions.span else []


_RULES = (
    *(_static_safety, _life, _shaft, _slender_shaft, _stroke, _speed, _span, _mst_lengths),
    *(_temperature, _hardness, _load_factor, _room, _beyond_the_method),
)
