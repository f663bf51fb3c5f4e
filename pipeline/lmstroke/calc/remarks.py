"""What there is to say about the inputs themselves, whatever the model."""

from collections.abc import Iterator

from lmstroke.calc.conditions import Conditions
from lmstroke.calc.fields import Percentage, Weight
from lmstroke.calc.notices import Notice, notice
from lmstroke.calc.numerals import significant
from lmstroke.calc.units import UNITS

# How far the change of overhang may be from the stroke, as after rounding in inches.
TRAVEL_TOLERANCE = 0.01
# Three shares of 33.3% are the whole.
PERCENT_TOLERANCE = 0.15


def input_warnings(conditions: Conditions) -> Iterator[Notice]:
    shares = [share for _, share in conditions.steps if isinstance(share, Percentage)]
    if shares and abs(sum(shares) - 100) > PERCENT_TOLERANCE:
        yield notice("shares_not_100", total=sum(shares))
    if conditions.moment and conditions.k:
        yield notice("k_assumed", k=conditions.k)
    if conditions.moment and conditions.nuts > 1:
        yield notice("moment_on_several_nuts")


def input_notes(conditions: Conditions) -> Iterator[Notice]:
    loads = (conditions.load, *(load for load, _ in conditions.steps))
    if weight := max((load for load in loads if isinstance(load, Weight)), default=0):
        mass = weight / UNITS["N"]["kgf"].factor
        yield notice("weight_assumed.load", mass=mass, value=significant(weight))
    if isinstance(conditions.moment, Weight):
        yield notice("weight_assumed.moment", value=significant(conditions.moment))
    if conditions.overhang_min is None:
        return
    change, stroke = conditions.overhang_travel, conditions.stroke
    if abs(change - stroke) > TRAVEL_TOLERANCE * stroke:
        yield notice("overhang_travel", value=change, stroke=stroke)
    if conditions.steps:
        yield notice("steps_over_stroke")
