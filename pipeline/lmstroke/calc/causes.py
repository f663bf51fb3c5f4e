"""Why a selection is empty: the fewest checks that no model passes together."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from lmstroke.calc.checks import Check
from lmstroke.calc.conditions import Requirements
from lmstroke.calc.notices import Notice, notice
from lmstroke.calc.service_life import Life
from lmstroke.calc.sizes import ROOM_CHECKS, SIZE_TOLERANCE
from lmstroke.curate.folder import Curated
from lmstroke.locales import text

MOST_CAUSES = 3


class Failure(NamedTuple):
    result: Life
    misses: tuple[Check, ...]

    def names(self) -> set[str]:
        return {miss.name for miss in self.misses}

    def distance(self) -> tuple[int, float]:
        """How far the model is from a match. Not fitting into the machine counts most."""
        # Life goes with the cube of load, so the root makes it comparable with the other ratios.
        ratios = (math.cbrt(m.ratio()) if m.name == "life" else m.ratio() for m in self.misses)
        return len(self.names() & set(ROOM_CHECKS)), math.prod(ratios)


def causes_of(
    curated: Curated, failures: Sequence[Failure], wanted: Requirements, is_any_skipped: bool
) -> tuple[Notice, ...]:
    """`failures` are all the models that could be judged, the closest first."""
    if is_any_skipped and all(failure.names() & set(ROOM_CHECKS) for failure in failures):
        return (notice("no_match.skipped"),)
    conflicts = _conflicts(failures)
    causes = (_explained(names, failures) for names in conflicts)
    return (*causes, *_other_families(curated, conflicts, wanted))


def _conflicts(failures: Sequence[Failure]) -> list[tuple[str, ...]]:
    failed = [failure.names() for failure in failures]
    names = [miss.name for failure in failures for miss in failure.misses]
    ordered = dict.fromkeys([*(name for name in ROOM_CHECKS if name in names), *names])
    for size in range(1, len(ordered) + 1):
        sets = combinations(ordered, size)
        if found := [each for each in sets if all(its.intersection(each) for its in failed)]:
            return found[:MOST_CAUSES]
    return []


def _explained(names: tuple[str, ...], failures: Sequence[Failure]) -> Notice:
    """Names the model that passes all but the last of these checks, and misses that by least."""
    *others, last = names
    candidates = [
        (miss.ratio(), failure.result.model, miss.reason.message)
        for failure in failures
        for miss in failure.misses
        if miss.name == last and miss.reason and failure.names().isdisjoint(others)
    ]
    _, model, reason = min(candidates, key=lambda candidate: candidate[0])
    if not others and all(its == reason for *_, its in candidates):
        return notice("no_match.case", reason=reason)
    checks = text("calc.word.comma").en.join(text(f"calc.word.check.{n}").en for n in names)
    kind = "together" if others else "alone"
    return notice(f"no_match.{kind}", checks=checks, model=model, reason=reason)


def _other_families(
    curated: Curated, conflicts: list[tuple[str, ...]], wanted: Requirements
) -> Iterator[Notice]:
    shaft, sizes = (
        wanted.shaft_diameter or math.inf,
        [r["size"] for r in curated.rows("mst_shafts")],
    )
    is_cramped = ("outer_diameter",) in conflicts or ("length",) in conflicts
    if sizes and (is_cramped or shaft <= max(sizes) * (1 + SIZE_TOLERANCE)):
        yield notice("try_mst", least=min(sizes), most=max(sizes))
    cages = [
        row["model"]
        for row in curated.rows("die_set_cages")
        if abs(shaft / (row["shaft_diameter_mm"] or math.nan) - 1) <= SIZE_TOLERANCE
    ]
    if cages and ("shaft_diameter",) in conflicts:
        yield notice("try_die_set", models=", ".join(cages))
