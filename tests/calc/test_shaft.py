"""The shaft's stress and deflection, against beam tables and the unit-load method."""

import math
import random

import pytest
from pytest import approx

from lmstroke.calc import Conditions, Requirements, life, select
from tests.calc.edited import codes

LONG_ARM = Conditions(load=100, span=200, overhang=400, stroke=20, cycles=5)
EI_20 = 206_000 * 7853.9816  # of a 20 mm shaft, whose section modulus is 785.398 mm³


def shaft(model="ST20", **case):
    result = life(model, Conditions(rpm=1, **case))
    return result.shaft_stress_mpa, result.shaft_deflection_mm


@pytest.mark.parametrize(
    ("way", "moment", "deflection"),
    [
        ({"overhang": -150}, 900 * 300 / 4, 900 * 300**3 / 48),
        ({"overhang": -100}, 900 * 100 * 200 / 300, 900 * 100**2 * 200**2 / (3 * 300)),
        ({"overhang": 120}, 900 * 120, 900 * 120**2 * 420 / 3),
        ({"overhang": 0}, 0, 0),
        ({"overhang": -300}, 0, 0),
        # Neither end of the way is its worst point.
        ({"overhang": -10, "overhang_min": -290}, 900 * 300 / 4, 900 * 300**3 / 48),
        # The stress is greatest at full reach, and the deflection in the middle.
        ({"overhang": 62, "overhang_min": -300}, 900 * 75, 900 * 300**3 / 48),
        ({"overhang": 70, "overhang_min": -300}, 900 * 75, 900 * 70**2 * 370 / 3),
    ],
)
def test_the_cases_of_a_beam_table(way, moment, deflection):
    assert shaft(load=900, span=300, **way) == approx((moment / 785.398, deflection / EI_20), 1e-6)


def by_unit_load(span, place, slices=400):
    """The greatest moment of a unit load `place` from the far nut, and ∫m² along the shaft."""
    far, near, end = 1 - place / span, place / span, max(span, place)

    def moment(at):
        return far * at + near * max(0, at - span) - max(0, at - place)

    squares = sum(moment((i + 0.5) * end / slices) ** 2 for i in range(slices)) * end / slices
    return max(abs(moment(span)), abs(moment(place))), squares


def test_any_way_of_the_load_against_a_search_along_it():
    draw = random.Random(458)
    for _ in range(40):
        span = draw.uniform(100, 500)
        least, most = sorted(draw.uniform(-span, 0.6 * span) for _ in range(2))
        points = [by_unit_load(span, span + least + (most - least) * i / 60) for i in range(61)]
        moment, squares = map(max, zip(*points, strict=True))
        found = shaft(steps=[(70, 9), (250, 1)], span=span, overhang=most, overhang_min=least)
        assert found == approx((250 * moment / 785.398, 250 * squares / EI_20), rel=3e-3)


@pytest.mark.parametrize(("model", "d"), [("KS3275", 32), ("MST5-102080", 5), ("M4610", 4)])
def test_every_family_has_a_shaft(model, d):
    stress, _ = shaft(model, load=2, span=80, overhang=-40)
    assert stress == approx(40 / (math.pi * d**3 / 32))


def test_a_long_arm_bends_a_shaft_whose_nuts_would_last():
    result = life("ST10", LONG_ARM, Requirements(hours=5000))
    assert (round(result.shaft_stress_mpa), round(result.shaft_deflection_mm)) == (407, 32)
    assert (result.failed, codes(result.warnings)) == (("shaft_stress",), ["shaft_overstressed"])


@pytest.mark.parametrize(
    ("limits", "first"),
    [
        ({}, "ST20"),
        ({"max_stress": 100}, "ST16"),  # which has 99.5 MPa
        ({"max_stress": "14.5 ksi"}, "ST16"),
        ({"max_stress": "50 N/mm²"}, "ST25"),
        ({"max_deflection": 0.5}, "ST30"),  # ST25 has 0.81 mm
    ],
)
def test_selection_leaves_out_a_weak_shaft(limits, first):
    assert select(LONG_ARM, Requirements(hours=5000, **limits)).matches[0].model == first


def test_a_limit_that_cannot_be_checked_is_warned_of():
    duty = Conditions(load=100, rpm=1)
    assert (life("ST20", duty).shaft_stress_mpa, life("ST20", duty).warnings) == (None, ())
    for limit in ({"max_deflection": 1}, {"max_stress": 50}):
        assert codes(life("ST20", duty, Requirements(**limit)).warnings) == ["shaft_not_checked"]


@pytest.mark.parametrize(
    ("span", "overhang", "moment"), [(3000, -1500, 3000**2 / 8), (100, 900, 900**2 / 2)]
)
def test_the_shafts_own_weight(span, overhang, moment):
    symbols = life("ST20", Conditions(load=1, span=span, overhang=overhang, rpm=1)).symbols
    per_mm = 7.85e-6 * 9.80665 * math.pi * 10**2
    assert symbols["sigmaw"] - symbols["sigma"] == approx(per_mm * moment / 785.398, rel=1e-3)


@pytest.mark.parametrize(
    ("span", "overhang", "root", "least"),
    # The first root of the frequency equation, over the length that it is for.
    [
        (1500, -700, math.pi / 1500, 0.999),
        (1, 900, 1.875 / 900, 0.96),
        (500, 500, 1.506 / 500, 0.5),
    ],
)
def test_the_critical_speed_is_never_above_a_vibration_tables(span, overhang, root, least):
    hertz = root**2 * math.sqrt(1000 * EI_20 / (7.85e-6 * math.pi * 10**2)) / (2 * math.pi)
    found = life("ST20", Conditions(load=1, span=span, overhang=overhang, rpm=1)).symbols["nc"]
    assert least < found / (0.8 * 60 * hertz) <= 1.0001
