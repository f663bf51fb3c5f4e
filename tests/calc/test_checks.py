"""Designs that should plainly fail do, and what is not checked never looks like a pass."""

import pytest
from pytest import approx

from lmstroke.calc import Conditions, Requirements, life, look_up, select
from tests.calc.edited import codes
from tests.catalog import TRUTH

DUTY = {"load": 500, "stroke": 30, "cycles": 60}
LIGHT = {"load": 2}
ARM = {"span": 200, "overhang": 100}


def checks(result):
    return {check.name: check for check in result.checks}


FAILING = [
    ("ST20", DUTY, {"hours": 60_000}, "life", "life_too_short"),
    ("ST20", DUTY | {"load": 1600}, {}, "static_safety", "static_overload"),
    ("ST20", DUTY | {"load": "200 kg"}, {}, "static_safety", "static_overload"),
    ("ST20", DUTY | {"load": 1600}, {"min_static_safety": 0.5}, "static_safety", "static_overload"),
    ("ST20", DUTY | {"moment": 3000}, {}, "static_safety", "static_overload"),
    ("ST20", {"steps": [(1600, 1), (1, 999)], "rpm": 1}, {}, "static_safety", "static_overload"),
    ("ST20", DUTY, {"min_static_safety": 5}, "static_safety", "static_safety_low"),
    # 1,444 N is within C0, but not within 0.81 C0.
    (
        "ST20",
        DUTY | {"load": 1000, "span": 45, "overhang": 20},
        {},
        "static_safety",
        "static_overload",
    ),
    ("ST20", DUTY | ARM | {"overhang": 160}, {}, "shaft_stress", "shaft_overstressed"),
    ("ST20", DUTY | {"span": 900, "overhang": -450}, {}, "shaft_stress", "shaft_overstressed"),
    ("KS1955", DUTY | ARM | {"overhang": 160}, {}, "shaft_stress", "shaft_overstressed"),
    ("ST20", DUTY | ARM, {"max_deflection": 0.1}, "shaft_deflection", "deflection_exceeded"),
    ("ST20", DUTY | {"span": 44, "overhang": 0}, {}, "span", "span_too_short"),
    ("ST20UU", DUTY | {"stroke": "1 1/2 in"}, {}, "stroke", "stroke_exceeded"),
    ("ST6", LIGHT | {"rpm": 6000}, {}, "rpm", "speed_exceeded"),
    ("ST100", LIGHT | {"rpm": 3000}, {}, "dn", "speed_exceeded"),
    ("ST20", DUTY | {"cycles": 1700, "lubricant": "oil"}, {}, "stroke_rate", "speed_exceeded"),
    ("ST20", DUTY | {"temperature": 81}, {}, "temperature", "temperature_exceeded"),
    ("ST20", DUTY | {"temperature": 150, "ft": 0.9}, {}, "temperature", "temperature_exceeded"),
    ("ST20", DUTY | {"hardness": 20}, {}, "hardness", "hardness_low"),
    ("ST20", DUTY, {"max_outer_diameter": 30}, "outer_diameter", "too_wide"),
    ("ST20", DUTY, {"shaft_diameter": "3/4 in"}, "shaft_diameter", "other_shaft"),
    ("KS1955", DUTY, {"sealed": "yes"}, "seals", "other_seals"),
    ("MST3-201050", {"load": 130}, {}, "static_safety", "static_overload"),
    ("MST3-201050", LIGHT, {"max_length": 15}, "length", "too_long"),
    ("MST3-201050", LIGHT | {"span": 15, "overhang": 0}, {}, "span", "span_too_short"),
    ("MST3-101050", LIGHT | {"stroke": 5, "cycles": 1}, {}, "cage_stroke", "stroke_exceeded"),
    (
        "MST3-102050",
        {"load": 30, "span": 20, "overhang": 20},
        {},
        "shaft_stress",
        "shaft_overstressed",
    ),
    ("MST6-102050", LIGHT | {"span": 200, "overhang": -100}, {}, "shaft_length", "shaft_too_short"),
    ("MST6-102050", LIGHT | {"span": 25, "overhang": 30}, {}, "shaft_length", "shaft_too_short"),
    ("MST6-104050", LIGHT | {"nuts": 3}, {}, "shaft_length", "shaft_too_short"),
]


@pytest.mark.parametrize(("model", "duty", "wanted", "name", "code"), FAILING)
def test_a_design_that_should_fail_does(model, duty, wanted, name, code):
    result = life(model, Conditions(**duty), Requirements(**wanted))
    assert name in result.failed and code in codes(result.warnings)
    assert checks(result)[name].reason.code == code
    if model.startswith("ST") and wanted.get("min_static_safety", 1) >= 1:
        selection = select(Conditions(**duty), Requirements(**{"hours": 1} | wanted))
        assert model not in [match.model for match in selection.matches]


@pytest.mark.parametrize(
    ("model", "duty", "name", "code"),
    [
        ("ST20", DUTY | {"fw": 3.2}, "static_safety_with_fw", "static_overload_with_fw"),
        ("MST4-102060", {"load": 60, "fw": 2}, "static_safety_with_fw", "static_overload_with_fw"),
        ("ST20", DUTY | {"temperature": "176 °F"}, "temperature", "temperature_exceeded"),
        ("ST20", DUTY | {"cycles": 600}, "load_factor", "load_factor_low"),
        ("ST20", DUTY | ARM | {"overhang_min": 0}, "stroke", "overhang_beyond_stroke"),
        (
            "ST6",
            {"load": 1, "span": 3000, "overhang": -1500, "rpm": 1},
            "shaft_weight",
            "shaft_too_heavy",
        ),
        (
            "ST10",
            LIGHT | {"span": 1500, "overhang": -750, "rpm": 900},
            "critical_speed",
            "shaft_may_whirl",
        ),
        ("MST3-201050", LIGHT, "cage_length", "cage_longer_than_nut"),
    ],
)
def test_a_doubt_is_a_warning_and_no_pass(model, duty, name, code):
    result = life(model, Conditions(**duty))
    assert (checks(result)[name].status, result.failed) == ("warning", ())
    assert code in codes(result.warnings)


@pytest.mark.parametrize(
    ("model", "duty", "name"),
    [
        ("ST20", DUTY, "shaft_stress"),
        ("ST20", DUTY | ARM, "shaft_deflection"),
        ("ST20", DUTY | {"temperature": -150}, "temperature"),
        ("KS1955", DUTY | {"stroke": 400, "cycles": 1}, "stroke"),
        ("MST4-102060", LIGHT, "life"),
        ("MST4-102060", LIGHT | {"rpm": 50_000}, "speed"),
        # The hours would be enough, if they were valid.
        *(("ST20", DUTY | bad, "life") for bad in ({"load": 1600}, {"hardness": 30})),
    ],
)
def test_what_cannot_be_checked_says_why(model, duty, name):
    check = checks(life(model, Conditions(**duty), Requirements(hours=1)))[name]
    assert check.status == "not_checked" and check.reason.message


def test_a_sound_design_passes_with_its_figures():
    duty = Conditions(**DUTY, **ARM, temperature=79, hardness=60)
    result = life("ST20", duty, Requirements(hours=12_000, max_deflection=0.5))
    found = {c.name: (c.found, c.relation, c.required) for c in result.checks if c.status == "pass"}
    assert found == {
        "static_safety": (approx(1570 / 750), "≥", 1),
        "life": (approx(53_473 / 1.5**3, rel=1e-4), "≥", 12_000),
        "shaft_stress": (approx(63.66, rel=1e-4), "≤", 98),
        "shaft_deflection": (approx(0.30904, rel=1e-4), "≤", 0.5),
        "stroke": (30, "≤", 54),
        "dn": (18_000, "≤", 300_000),
        "stroke_rate": (1800, "≤", 50_000),
        "span": (200, "≥", 45),
        "temperature": (79, "<", 80),
        "hardness": (60, "≥", 58),
    }
    assert (result.failed, result.warnings) == ((), ())


def test_a_narrow_failure_is_not_rounded_into_a_pass():
    (warning,) = life("ST20", Conditions(**DUTY), Requirements(hours=53_480)).warnings
    assert "53473.4 h" in warning.message


@pytest.mark.parametrize(("span", "factor"), [(45, 0.81), ("1.772 in", 0.81), (46, 1)])
def test_nuts_that_touch_get_the_contact_factor(span, factor):
    duty = Conditions(load=500, span=span, overhang=20, stroke=20, cycles=60)
    result, load = life("ST20", duty), 500 * (duty.span + 20) / duty.span
    revolutions_an_hour = 60 * 7 * 20 * 60 / (3.14159265 * 23)
    assert result.life_h == approx((factor * 4120 / load) ** 3 * 1e6 / revolutions_an_hour)
    assert result.static_safety == approx(factor * 1570 / load)
    assert ("nuts_touch" in codes(result.notes)) == (factor < 1)


def test_an_assembly_is_judged_by_the_share_of_its_cage_in_the_nut():
    warned = []
    for model, row in TRUTH["mst_assemblies"].items():
        cage, nut = TRUTH["mst_cages"][row["cage"]], TRUTH["mst_nuts"][row["nut"]]
        inside = min(cage["length_mm"], nut["length_mm"]) / cage["length_mm"]
        result, product = life(model, Conditions(load=1)), look_up(model)
        assert result.static_limit_n == approx(cage["permissible_load_n"] * inside)
        assert product.values["permissible_load_n"] == cage["permissible_load_n"]
        for answer in (result, product):
            assert ("cage_longer_than_nut" in codes(answer.warnings)) == (inside < 1)
        warned += [model] * (inside < 1)
    assert len(warned) == 12


def test_every_match_that_fw_would_overload_is_warned_of_and_kept():
    matches = select(Conditions(load=900, rpm=1, fw=2.5), Requirements(hours=1)).matches
    warned = {match.model: match.warnings for match in matches if match.warnings}
    ratings = {model: row["static_load_rating_kn"] for model, row in TRUTH["st_models"].items()}
    assert set(warned) == {model for model, c0 in ratings.items() if 0.9 <= c0 < 2.25}
    (warning,) = warned["ST20"]
    assert warning.code == "static_overload_with_fw"
    assert all(part in warning.message for part in ("Revision 1", "2006", "Russian", "0.698"))
