"""Service life, static safety and shaft strength of one model, and every check of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from lmstroke.calc import limits, sizes
from lmstroke.calc.checks import Check, problems
from lmstroke.calc.conditions import Conditions, Requirements, check_factors, check_motion
from lmstroke.calc.formulas import LIFE_STEPS
from lmstroke.calc.model_numbers import Found, find, option_warnings
from lmstroke.calc.notices import FieldError, Notice, notice
from lmstroke.calc.numerals import significant, thousandfold
from lmstroke.calc.remarks import input_notes, input_warnings
from lmstroke.calc.source import Folder, Source
from lmstroke.calc.working import Symbols, solve, sources_of, steps_taken

_K = "equivalent_factor_per_mm"
# The modulus and the weight of a cubic millimetre, from THK's 2006 General Catalog.
STEEL = {"E": 206_000, "gamma": 7.7e-5, "g": 9807}


@dataclass(frozen=True)
class Life:
    """The lives and `motion` are None for MST, which has no dynamic rating."""

    model: str
    load_n: float  # the mean on the worse nut, with the moment's equivalent; life comes from it
    l10_rev: float | None
    l10m_rev: float | None
    life_h: float | None
    static_safety: float
    static_limit_n: float  # the load at which static safety is 1
    motion: Literal["rotating", "reciprocating"] | None  # which formula gave the hours
    warnings: tuple[Notice, ...]
    notes: tuple[Notice, ...]
    symbols: Symbols  # every number in the working, by its symbol
    peak_load_n: float | None = None  # on the worse nut; static safety comes from it
    nut_loads_n: tuple[float, float] | None = None  # with a span: the peak, nearer and farther
    sources: tuple[Notice, ...] = ()  # where its formulas are from, and which are ours
    shaft_stress_mpa: float | None = None  # with a span: the greatest, under the peak load
    shaft_deflection_mm: float | None = None  # with a span: the greatest, at the load
    checks: tuple[Check, ...] = ()  # also those that could not be made
    failed: tuple[str, ...] = ()  # the names of the checks that fail


def life(
    model: str,
    conditions: Conditions,
    requirements: Requirements | None = None,
    *,
    curated: Folder = None,
) -> Life:
    """Life and checks of an ST, KS, BS or MST model. Always read `failed` and `warnings`."""
    source = Source(curated)
    found = find(source.curated, model)
    if found.table in ("mst_nuts", "mst_shafts"):
        raise FieldError("model", notice("no_rating", model=found.model))
    if found.table in sizes.SHAFT_COLUMNS:
        check_motion(conditions)
    check_factors(source.curated, conditions)
    return assess(source, found, conditions, requirements or Requirements())


def assess(source: Source, found: Found, conditions: Conditions, wanted: Requirements) -> Life:
    is_rated = found.table in sizes.SHAFT_COLUMNS
    given = _loads(source, found, conditions) | _static(source, found, conditions)
    if is_rated:
        given |= _dynamic(source, found, conditions)
    elif found.table == "mst_assemblies":
        given |= sizes.mst_lengths(source, found) | {"ls": conditions.stroke}
        given |= {"z": conditions.nuts} if conditions.nuts > 1 else {}
    if conditions.span:
        given |= {"d": sizes.shaft_diameter(source, found)} | STEEL
    symbols = solve(LIFE_STEPS, given)
    taken = steps_taken(LIFE_STEPS, symbols)
    for step in taken:
        source.formula(step.adopted)
    case = limits.Case(source, found, conditions, wanted, symbols)
    checks = limits.checks_of(case)
    return Life(
        model=found.model,
        load_n=symbols["P"],
        l10_rev=symbols.get("L10"),
        l10m_rev=symbols.get("L10m"),
        life_h=symbols.get("Lh"),
        static_safety=symbols["fs"],
        static_limit_n=symbols["P0"],
        motion=("rotating" if conditions.rpm else "reciprocating") if is_rated else None,
        warnings=(*problems(checks), *_other_warnings(case), *source.doubts),
        notes=(*input_notes(conditions), *_notes(case)),
        symbols=symbols,
        peak_load_n=symbols.get("Pmax", symbols["P"]),
        nut_loads_n=(symbols["P1"], symbols["P2"]) if conditions.span else None,
        sources=sources_of(taken),
        shaft_stress_mpa=symbols.get("sigma"),
        shaft_deflection_mm=symbols.get("delta"),
        checks=checks,
        failed=tuple(check.name for check in checks if check.status == "fail"),
    )


def _loads(source: Source, found: Found, conditions: Conditions) -> Symbols:
    symbols = {} if conditions.steps else {"F": conditions.load}
    for number, (load, share) in enumerate(conditions.steps, 1):
        symbols |= {f"F{number}": load, f"s{number}": share}
    if conditions.moment:
        symbols |= {"K": conditions.k or _catalog_k(source, found), "M": conditions.moment}
    lengths = {"l": conditions.span, "x": conditions.overhang, "xmin": conditions.overhang_min}
    return symbols | {name: length for name, length in lengths.items() if length is not None}


def _catalog_k(source: Source, found: Found) -> float:
    if k := source.optional(found.table, found.model, _K):
        return float(k)
    twin = found.model.replace("UU", "")
    if k := source.optional(found.table, twin, _K):
        raise FieldError("k", notice("no_k.twin", model=found.model, twin=twin, k=k))
    raise FieldError("k", notice("no_k.alone", model=found.model))


def _static(source: Source, found: Found, conditions: Conditions) -> Symbols:
    if found.table in sizes.SHAFT_COLUMNS:
        rating = thousandfold(source.value(found.table, found.model, "static_load_rating_kn"))
    else:
        rating = source.value(found.table, found.model, "permissible_load_n")
    nuts = 2 if sizes.nuts_touch(source, found, conditions.span) else int(conditions.nuts)
    contact = source.value("contact_factors", nuts, "contact_factor")
    return {"C0": rating, "fH": conditions.fh, "fT": conditions.ft, "fc": contact}


def _dynamic(source: Source, found: Found, conditions: Conditions) -> Symbols:
    return {
        "C": thousandfold(source.value(found.table, found.model, "dynamic_load_rating_kn")),
        "dr": sizes.shaft_diameter(source, found),
        "kd": source.constant("pitch_diameter_ratio"),
        "a": source.constant("cage_factor"),
        "fW": conditions.fw,
        "ls": conditions.stroke,
        "n1": conditions.cycles,
        "n": conditions.rpm,
    }


def _other_warnings(case: limits.Case) -> Iterator[Notice]:
    symbols = case.symbols
    if "C" not in symbols:
        kind = "plain" if symbols["fH"] * symbols["fT"] * symbols["fc"] == 1 else "reduced"
        yield notice(f"no_dynamic_rating.{kind}", limit=symbols["P0"], rating=symbols["C0"])
    yield from limits.unused_shaft_limits(case)
    yield from input_warnings(case.conditions)
    yield from option_warnings(case.found)


def _notes(case: limits.Case) -> Iterator[Notice]:
    symbols = case.symbols
    if sizes.nuts_touch(case.source, case.found, case.conditions.span):
        yield notice("nuts_touch", factor=symbols["fc"])
    if "Lh" not in symbols:
        return
    if 0 < symbols["dm"] * symbols["n"] < 10 * symbols["a"] * symbols["ls"] * symbols["n1"]:
        others = {name: value for name, value in symbols.items() if name != "Lh"}
        hours = solve(LIFE_STEPS, others | {"n": 0})["Lh"]
        yield notice("slight_rotation", hours=significant(hours))
    if case.found.table == "die_set_cages":
        yield notice("die_set_as_st")
