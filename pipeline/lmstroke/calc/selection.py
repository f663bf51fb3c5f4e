"""The ST models that meet a set of conditions, and those that nearly do."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from lmstroke.calc.causes import Failure, causes_of
from lmstroke.calc.checks import Check
from lmstroke.calc.conditions import Conditions, Requirements, check_factors, check_motion
from lmstroke.calc.limits import low_static_safety
from lmstroke.calc.model_numbers import Found
from lmstroke.calc.notices import FieldError, Notice, notice
from lmstroke.calc.numerals import beside, exceeds
from lmstroke.calc.service_life import Life, assess
from lmstroke.calc.sizes import ROOM_CHECKS, room_checks
from lmstroke.calc.source import Folder, Source

_TABLE = "st_models"
NEAREST, NEAR_MISSES = 3, 6
# A near miss is within this ratio of every limit, and has the shaft and seals that were asked for.
NEAR_RATIO = 1.25
# Listed beside each match, so a doubt about one is among the match's warnings.
DIMENSIONS = ("bore_mm", "outer_diameter_mm", "length_mm", "max_stroke_mm", "mass_g")


@dataclass(frozen=True)
class Rejection:
    model: str
    reasons: tuple[Notice, ...]
    life_h: float | None = None  # None for a model that was skipped
    static_safety: float | None = None


@dataclass(frozen=True)
class Selection:
    matches: tuple[Life, ...]  # smallest first
    nearest: tuple[Rejection, ...]  # only when nothing matches
    skipped: tuple[Rejection, ...]  # would fit in, but lack K or another value
    near_misses: tuple[Rejection, ...] = ()  # only beside matches; smallest first
    causes: tuple[Notice, ...] = ()  # why nothing matches, and where else to look


def select(
    conditions: Conditions, requirements: Requirements, *, curated: Folder = None
) -> Selection:
    """Every ST model that fails no check.

    `conditions.k` stands in only for the models that have no K of their own.
    """
    if requirements.hours is None:
        raise FieldError("hours", notice("no_hours"))
    folder = Source(curated).curated
    check_motion(conditions)
    check_factors(folder, conditions)
    matches, failures, skipped = [], [], []
    for row in sorted(folder.rows(_TABLE), key=lambda r: (r["size"], r["mass_g"] or math.inf)):
        found, source, fits_in = Found(_TABLE, row["model"]), Source(folder), True
        own = replace(conditions, k=None) if row["equivalent_factor_per_mm"] else conditions
        for column in DIMENSIONS:
            source.optional(_TABLE, found.model, column)
        try:
            fits_in = all(c.status == "pass" for c in room_checks(source, found, requirements))
            result = assess(source, found, own, requirements)
        except FieldError as error:
            if error.field == "curated":
                raise
            if fits_in:
                skipped.append(Rejection(found.model, (Notice(error.code, error.message),)))
            continue
        if misses := sorted(_misses(result, requirements), key=_precedence):
            failures.append(Failure(result, tuple(misses)))
        else:
            matches.append(result)
    if matches:
        return Selection(tuple(matches), (), tuple(skipped), _near_misses(failures))
    failures.sort(key=Failure.distance)
    causes = causes_of(folder, failures, requirements, is_any_skipped=bool(skipped))
    return Selection((), tuple(map(_rejection, failures[:NEAREST])), tuple(skipped), (), causes)


def _misses(result: Life, wanted: Requirements) -> Iterator[Check]:
    """The failed checks. A selection takes the minimum safety factor as it is, even below 1."""
    for check in (check for check in result.checks if check.status == "fail"):
        if check.name == "life" and wanted.hours:
            hours = beside(result.symbols["Lh"], wanted.hours)
            yield replace(check, reason=notice("life_short", value=hours, limit=wanted.hours))
        elif check.name != "static_safety":
            yield check
        elif exceeds(least := wanted.min_static_safety, result.static_safety):
            problem = low_static_safety(result.static_safety, least)
            yield replace(check, required=least, reason=problem)


def _precedence(miss: Check) -> tuple[bool, bool]:
    return miss.name not in ROOM_CHECKS, miss.name != "life"


def _near_misses(failures: list[Failure]) -> tuple[Rejection, ...]:
    near = [
        failure
        for failure in failures
        if all(miss.relation != "=" and miss.ratio() <= NEAR_RATIO for miss in failure.misses)
    ]
    chosen = sorted(near, key=lambda failure: len(failure.misses))[:NEAR_MISSES]
    return tuple(_rejection(failure) for failure in near if failure in chosen)


def _rejection(failure: Failure) -> Rejection:
    result, reasons = failure.result, tuple(m.reason for m in failure.misses if m.reason)
    return Rejection(result.model, reasons, result.life_h, result.static_safety)
