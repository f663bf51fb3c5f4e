"""What a bearing has to carry, and what is asked of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from lmstroke.calc.fields import CONDITIONS, REQUIREMENTS, argument, checked
from lmstroke.calc.notices import FieldError, notice
from lmstroke.curate.folder import Curated


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """Load and motion. Raises FieldError for values that no model could be checked against.

    A quantity may also be given as text with its unit, such as ``"0.8 kN"``.
    """

    load: float = 0  # N, radial: on one nut, or with a span on the two together
    moment: float = 0  # N·mm
    stroke: float = 0  # mm
    cycles: float = 0  # out and back, per minute
    rpm: float = 0
    nuts: int = 1  # in close contact
    fh: float = 1
    ft: float = 1
    fw: float = 1
    k: float | None = None  # 1/mm
    lubricant: Literal["grease", "oil"] = "grease"
    steps: Sequence[tuple[float, float]] = ()  # in place of `load`: each load, and its share
    span: float | None = None  # mm between the centres of two nuts
    overhang: float | None = None  # mm beyond the nearer nut; negative between the nuts
    overhang_min: float | None = None  # mm, if the overhang varies over the stroke
    temperature: float | None = None  # °C
    hardness: float | None = None  # HRC

    def __post_init__(self) -> None:
        _convert(self, CONDITIONS)
        _check_load(self)
        _check_two_nuts(self)
        if self.stroke and not self.cycles:
            raise FieldError("cycles", notice("no_cycles"))
        if self.cycles and not self.stroke:
            raise FieldError("stroke", notice("no_stroke"))

    @property
    def overhang_travel(self) -> float:
        if self.overhang is None or self.overhang_min is None:
            return 0
        return self.overhang - self.overhang_min


@dataclass(frozen=True, kw_only=True)
class Requirements:
    """What a model must reach, and the room that it has. None sets no limit."""

    hours: float | None = None  # a selection needs it
    min_static_safety: float = 1
    shaft_diameter: float | None = None  # mm
    max_outer_diameter: float | None = None  # mm
    max_length: float | None = None  # mm
    sealed: Literal["yes", "no"] | None = None
    max_stress: float = 98  # MPa, in the shaft; needs a span
    max_deflection: float | None = None  # mm, of the shaft at the load; needs a span

    def __post_init__(self) -> None:
        _convert(self, REQUIREMENTS)


def _convert(inputs: Conditions | Requirements, names: Sequence[str]) -> None:
    for name in names:
        object.__setattr__(inputs, argument(name), checked(name, getattr(inputs, argument(name))))


def _check_load(conditions: Conditions) -> None:
    steps = conditions.steps
    if steps and conditions.load:
        raise FieldError("step", notice("conflict.steps"))
    if steps and not any(load for load, _ in steps):
        raise FieldError("step", notice("no_step_load"))
    if not (steps or conditions.load or conditions.moment):
        raise FieldError("load", notice("no_load"))


def _check_two_nuts(conditions: Conditions) -> None:
    span, most, least = conditions.span, conditions.overhang, conditions.overhang_min
    if span is None and most is None and least is None:
        return
    if span is None:
        raise FieldError("span", notice("no_span"))
    if most is None:
        raise FieldError("overhang", notice("no_overhang"))
    for name, overhang in (("overhang", most), ("overhang-min", least)):
        if overhang is not None and overhang < -span:
            raise FieldError(name, notice("out_of_range.overhang", least=-span))
    if least is not None and least > most:
        raise FieldError("overhang-min", notice("conflict.overhang_min", most=most))
    if conditions.moment:
        raise FieldError("moment", notice("conflict.moment"))
    if conditions.nuts != 1:
        raise FieldError("nuts", notice("conflict.nuts"))


def check_motion(conditions: Conditions) -> None:
    if not conditions.stroke and not conditions.rpm:
        raise FieldError("stroke", notice("no_motion"))


def check_factors(curated: Curated, conditions: Conditions) -> None:
    """Refuse a number of nuts or a load factor that the catalog's tables do not cover."""
    counts = sorted(curated.keyed("contact_factors"))
    if counts and conditions.nuts not in counts:
        raise FieldError("nuts", notice("out_of_range.nuts", least=counts[0], most=counts[-1]))
    bands = curated.rows("load_factors")
    ends = [band[end] for band in bands for end in ("load_factor_min", "load_factor_max")]
    known = [end for end in ends if end is not None]
    if not known:
        raise FieldError("curated", notice("missing_value.load_factors"))
    if not min(known) <= conditions.fw <= max(known):
        raise FieldError("fw", notice("out_of_range.table", least=min(known), most=max(known)))
