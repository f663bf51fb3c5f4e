import math

import pytest
from pytest import approx

from lmstroke.calc import Conditions, FieldError, life
from tests.calc.edited import codes
from tests.catalog import TRUTH

STROKING = {"stroke": 30, "cycles": 60}


def st20(**conditions):
    return life("ST20", Conditions(**{"load": 500} | conditions))


@pytest.mark.parametrize(
    ("motion", "hours", "formula"),
    [
        (STROKING, 30_945, "reciprocating"),
        ({"rpm": 100}, 53_962, "rotating"),
        (STROKING | {"rpm": 100}, 9_690, "rotating"),
    ],
)
def test_worked_example(motion, hours, formula):
    result = st20(fw=1.2, **motion)
    assert (result.l10_rev, result.l10m_rev) == approx((5.5948e8, 3.2377e8), rel=2e-5)
    assert (round(result.life_h), result.motion) == (hours, formula)
    assert result.static_safety == approx(1570 / 500)
    assert not result.warnings


@pytest.mark.parametrize("table", ["st_models", "die_set_cages"])
def test_every_model_by_the_first_revisions_formulas(table):
    """Revision 1 counts millions of revolutions, so this shares no step with the code."""
    conditions = Conditions(load=90, stroke=7, cycles=45, nuts=3, fh=0.9, ft=0.8, fw=1.7)
    for model, row in TRUTH[table].items():
        millions = (0.9 * 0.8 * 0.72 / 1.7 * row["dynamic_load_rating_kn"] / 0.090) ** 3
        dm = 1.15 * (row.get("bore_mm") or row["shaft_diameter_mm"])
        result = life(model, conditions)
        assert result.life_h == approx(1e6 * millions * math.pi * dm / (600 * 0.7 * 7 * 45))
        safety = 0.9 * 0.8 * 0.72 * row["static_load_rating_kn"] / 0.090
        assert result.static_safety == approx(safety)


def test_a_long_life_can_come_with_an_overload():
    result = st20(load=1600, rpm=1)
    assert result.life_h > 100_000
    assert codes(result.warnings) == ["static_overload"]


@pytest.mark.parametrize(
    ("code", "field", "limit", "others"),
    [
        ("static_overload", "load", 1570, {"rpm": 1}),
        ("static_overload", "load", 1144.53, {"rpm": 1, "nuts": 2, "fh": 0.9}),
        ("static_overload_with_fw", "load", 785, {"rpm": 1, "fw": 2}),
        ("stroke_exceeded", "stroke", 54, {"cycles": 1}),
        ("speed_exceeded", "rpm", 5000, {}),
        ("speed_exceeded", "cycles", 1000, {"stroke": 30, "fw": 2}),
        ("speed_exceeded", "rpm", 1000, {"stroke": 27.7, "cycles": 1000, "fw": 2}),
        ("speed_exceeded", "cycles", 1000, {"stroke": 50, "fw": 2, "lubricant": "oil"}),
        ("speed_exceeded", "cycles", 970, {"stroke": 50, "rpm": 5000, "fw": 2, "lubricant": "oil"}),
        ("load_factor_low", "cycles", 250, {"stroke": 30, "fw": 1.19}),
        ("load_factor_low", "cycles", 1000, {"stroke": 30, "fw": 1.49, "lubricant": "oil"}),
    ],
)
def test_a_limit_may_be_reached_but_not_passed(code, field, limit, others):
    assert not st20(**{field: limit}, **others).warnings
    assert codes(st20(**{field: limit * 1.000001}, **others).warnings) == [code]


def test_the_hint_names_the_band_of_the_mean_speed():
    hint = st20(stroke=50, cycles=1300, fw=1.9).warnings[-1]
    assert "2.17 m/s" in hint.message and "2 to 3.5" in hint.message


def test_slight_rotation_mentions_the_step_of_pi():
    result = st20(fw=1.2, rpm=0.001, **STROKING)
    assert result.life_h == approx(30_945 / math.pi, rel=1e-4)
    assert "π" in result.notes[0].message and "30,900 h" in result.notes[0].message
    assert not st20(rpm=1000, **STROKING).notes


@pytest.mark.parametrize(("load", "expected"), [(500, 919), (0, 419)])
def test_a_moment_adds_to_the_load(load, expected):
    result = st20(load=load, moment=1000, rpm=1)
    assert (result.load_n, result.warnings) == (approx(expected), ())


def test_a_given_k_and_several_nuts_are_warned_of():
    result = st20(moment=1000, k=0.2, nuts=2, rpm=1)
    assert result.load_n == approx(700)
    assert codes(result.warnings) == ["k_assumed", "moment_on_several_nuts"]


@pytest.mark.parametrize(
    ("model", "hint"),
    [
        ("ST20UU", "equivalent ST20, 0.419"),
        ("ST20UUB", "equivalent ST20B, 0.258"),
        ("KS1955", "no K for KS1955"),
        ("MST3-101050", "no K for MST3-101050"),
    ],
)
def test_a_moment_needs_a_k(model, hint):
    with pytest.raises(FieldError, match=hint) as refusal:
        life(model, Conditions(moment=100, rpm=1))
    assert refusal.value.field == "k"


@pytest.mark.parametrize("model", ["MST 4-10 20 60", "M4610"])
def test_mst_is_checked_against_its_permissible_load(model):
    result = life(model, Conditions(load=39.2))
    assert (result.life_h, result.l10_rev, result.static_safety) == (None, None, approx(2))
    assert codes(result.warnings) == ["no_dynamic_rating"]
    assert "static_overload" in codes(life(model, Conditions(load=78.5)).warnings)


def test_an_mst_says_which_limit_it_was_held_to():
    (warning,) = life("M4610", Conditions(load=1, fh=0.5)).warnings
    assert "against 39.2 N" in warning.message and "our assumption" in warning.message


@pytest.mark.parametrize("model", ["S6820", "T460"])
def test_a_nut_or_a_shaft_has_no_rating(model):
    with pytest.raises(FieldError, match="no load rating"):
        life(model, Conditions(load=1, rpm=1))


@pytest.mark.parametrize("load", [math.nan, math.inf, -1, 10**400, "500", True, None])
def test_python_callers_are_checked_too(load):
    with pytest.raises(FieldError, match=r"^load: "):
        Conditions(load=load, rpm=1)


@pytest.mark.parametrize("value", [1e-6, 1e12])
def test_the_ends_of_the_accepted_range_stay_finite(value):
    result = st20(**dict.fromkeys(("load", "moment", "k", "stroke", "cycles", "rpm"), value))
    assert 0 < result.life_h < math.inf
