"""One line of a sheet: what was required, what was found, and whether that passes."""

from dataclasses import dataclass, replace
from typing import Literal

from lmstroke.calc.notices import Notice, notice
from lmstroke.calc.numerals import exceeds

_SHAFT = ("shaft_stress", "shaft_deflection", "shaft_weight", "critical_speed")
# What these find is the result of a formula, and is shown rounded.
COMPUTED = ("static_safety", "static_safety_with_fw", "life", *_SHAFT)
# The chapter has no such check.
OURS = ("static_safety", *_SHAFT, "span", "cage_length", "cage_stroke", "shaft_length")


@dataclass(frozen=True)
class Check:
    """A `warning` is a doubt to settle, which does not rule the model out."""

    name: str
    status: Literal["pass", "fail", "warning", "not_checked"]
    relation: Literal["≥", "≤", "<", "="] | None = None  # of `found` to `required`
    required: float | None = None
    found: float | None = None
    unit: str = ""
    reason: Notice | None = None  # why it does not pass

    def ratio(self) -> float:
        """How far apart the two figures are, as the greater over the lesser."""
        least, most = sorted((self.found or 0, self.required or 0))
        # Rounded, so that binary residue does not decide the order of two equal models.
        return float(f"{most / least:.9g}") if least > 0 else 1


def at_least(name: str, found: float, required: float, unit: str, problem: Notice) -> Check:
    check = Check(name, "pass", "≥", required, found, unit)
    return failing(check, problem) if exceeds(required, found) else check


def at_most(name: str, found: float, required: float, unit: str, problem: Notice) -> Check:
    check = Check(name, "pass", "≤", required, found, unit)
    return failing(check, problem) if exceeds(found, required) else check


def failing(check: Check, problem: Notice) -> Check:
    return replace(check, status="fail", reason=problem)


def advisory(check: Check) -> Check:
    return replace(check, status="warning") if check.status == "fail" else check


def unchecked(check: Check, why: str) -> Check:
    return replace(check, status="not_checked", reason=notice(f"not_checked.{why}"))


def left_open(name: str, why: str, found: float | None = None, unit: str = "") -> Check:
    """A check with nothing to compare."""
    return unchecked(Check(name, "not_checked", found=found, unit=unit), why)


def problems(checks: tuple[Check, ...]) -> list[Notice]:
    return [c.reason for c in checks if c.reason and c.status in ("fail", "warning")]
