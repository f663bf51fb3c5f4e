"""Load steps, two nuts, units and surroundings."""

import pytest
from pytest import approx

from lmstroke.calc import Conditions, FieldError, Requirements, life, select
from tests.calc.edited import codes, edited

ARM = {"load": 490, "span": 150, "overhang": 325}


def st20(**conditions):
    return life("ST20", Conditions(**{"rpm": 100} | conditions))


def hours(load):
    """ST20 at 100 rpm."""
    return (4120 / load) ** 3 * 1e6 / 6000


@pytest.mark.parametrize(
    "shares", [(1, 3), (1e-9, 3e-9), (25, 75), ("25%", "75 %"), ("1in", "76.2mm")]
)
def test_life_is_by_the_cubic_mean_and_safety_by_the_peak(shares):
    result = st20(steps=list(zip((1000, 200), shares, strict=True)))
    mean = (0.25 * 1e9 + 0.75 * 8e6) ** (1 / 3)
    assert (result.load_n, result.peak_load_n) == approx((mean, 1000))
    assert (result.life_h, result.static_safety) == approx((hours(mean), 1.57))


def test_a_brief_peak_is_an_overload():
    result = st20(steps=[(1600, 1), (0, 999)])
    assert result.load_n == approx(160)
    assert codes(result.warnings) == ["static_overload"] and "1600 N" in result.warnings[0].message


def test_a_moment_adds_to_each_step():
    result = st20(steps=[(581, 1), (81, 1)], moment=1000)
    assert (result.load_n, result.peak_load_n) == approx((562.5e6 ** (1 / 3), 1000))


def test_a_steady_load_is_its_own_peak():
    result = st20(load=500)
    assert (result.peak_load_n, result.nut_loads_n) == (500, None)


def test_the_worked_example_of_the_2006_catalog():
    result = st20(**ARM, overhang_min=125)
    assert result.nut_loads_n == approx((1551.7, 1061.7), abs=0.05)
    assert (result.load_n, result.symbols["P2m"]) == approx((1333.9, 843.9), abs=0.05)
    assert result.life_h == approx(hours(1333.9), rel=1e-4)
    assert result.static_safety == approx(1570 / 1551.7, rel=1e-4)


@pytest.mark.parametrize(
    ("overhang", "least", "nuts", "mean"),
    [
        (-200, None, (300, 600), 600),
        (-150, None, (450, 450), 450),
        (0, None, (900, 0), 900),
        (-300, None, (0, 900), 900),
        (100, 100, (1200, 300), 1200),
        (-200, -250, (300, 750), 700),
        (-50, -100, (750, 300), 700),
        (100, -200, (1200, 600), 900),
        (0, -300, (900, 900), 600),
    ],
)
def test_life_is_that_of_the_worse_nut(overhang, least, nuts, mean):
    result = st20(load=900, span=300, overhang=overhang, overhang_min=least)
    assert result.nut_loads_n == approx(nuts)
    assert (result.load_n, result.peak_load_n) == approx((mean, max(nuts)))


def test_steps_on_two_nuts():
    case = {"steps": [(400, 1), (0, 7)], "span": 100, "overhang": 200}
    assert (st20(**case).load_n, *st20(**case).nut_loads_n) == approx((600, 1200, 800))
    moving = st20(**case, overhang_min=170, stroke=30, cycles=1)
    assert (moving.load_n, codes(moving.notes)) == (approx(580), ["steps_over_stroke"])


def test_an_overhang_that_does_not_move_by_the_stroke_is_noted():
    moving = ARM | {"overhang_min": 275, "cycles": 1}
    assert codes(st20(**moving, stroke=30).notes) == ["overhang_travel"]
    assert not st20(**moving, stroke="1.97 in").notes


def test_nuts_that_would_overlap_are_not_selected():
    duty = Conditions(load=10, span=45, overhang=0, rpm=1)
    assert not life("ST20", duty).warnings
    assert codes(life("ST30", duty).warnings) == ["span_too_short"]
    selection = select(duty, Requirements(hours=1, shaft_diameter=30))
    assert codes(selection.nearest[0].reasons) == ["span_too_short"]


def test_selection_takes_life_from_the_mean_and_safety_from_the_peak():
    duty = Conditions(steps=[(1600, 1), (0, 999)], rpm=100)
    matches = select(duty, Requirements(hours=1e6, shaft_diameter=20)).matches
    assert [match.model for match in matches] == ["ST20B", "ST20UUB"]


def test_what_is_ours_is_said_with_its_source():
    sources = {s.code: s.message for s in st20(steps=[(9, 1)], span=99, overhang=1).sources}
    assert "A-469" in sources["steps"] and "A-474" in sources["two_nuts"]
    assert all(sources[code].startswith("Ours") for code in ("steps", "two_nuts", "static"))
    assert codes(st20(load=1).sources) == ["chapter", "static", "hours", "speed"]


@pytest.mark.parametrize(
    ("conditions", "field", "code"),
    [
        ({"load": 5, "steps": [(5, 1)]}, "step", "conflict"),
        ({"steps": [(5, "30%"), (5, 0.7)]}, "step", "conflict"),
        ({"steps": [(0, 1)]}, "step", "no_step_load"),
        *(({"steps": [step]}, "step", "out_of_range") for step in ((5, 0), (5, -1), (-5, 1))),
        *(({"steps": bad}, "step", "not_a_step") for bad in ([5], ["5"], ["5:1:1"], "5:1", None)),
        *(({"steps": [step]}, "step", "not_a_number") for step in ("5:", ":1", "5mm:1", (5, None))),
        ({"load": 5, "overhang": 5}, "span", "no_span"),
        ({"load": 5, "overhang_min": 5}, "span", "no_span"),
        ({"load": 5, "span": 50}, "overhang", "no_overhang"),
        (ARM | {"span": 0}, "span", "out_of_range"),
        (ARM | {"overhang": -151}, "overhang", "out_of_range"),
        (ARM | {"overhang_min": -151}, "overhang-min", "out_of_range"),
        (ARM | {"overhang_min": 326}, "overhang-min", "conflict"),
        (ARM | {"moment": 1}, "moment", "conflict"),
        (ARM | {"nuts": 2}, "nuts", "conflict"),
        *(({"load": bad}, "load", "not_a_number") for bad in ("5 mm", "5 g", "5 mN", "5 N N")),
        *(
            ({"load": 5, "span": bad}, "span", "not_a_number")
            for bad in ("5 kg", "3/4", "1/0 in", "1 5/4 in", "1.5/2 in", "1/2.5 in")
        ),
        ({"load": 5, "fw": "1 N"}, "fw", "not_a_number"),
        ({"load": 5, "temperature": -274}, "temperature", "out_of_range"),
        ({"load": 5, "hardness": 653}, "hardness", "out_of_range"),
    ],
)
def test_nonsense_is_refused_at_its_field(conditions, field, code):
    with pytest.raises(FieldError) as refusal:
        st20(**conditions)
    assert (refusal.value.field, refusal.value.code) == (field, code)


@pytest.mark.parametrize(
    ("conditions", "load", "is_noted"),
    [
        *(({"load": typed}, 490.3325, True) for typed in ("50kg", "50 KG", "50 kgs", "50公斤")),
        ({"moment": "5 kg·cm"}, 0.419 * 490.3325, True),
        ({"steps": ["50kg:1"]}, 490.3325, True),
        ({"load": "50 kgf"}, 490.3325, False),
    ],
)
def test_kilograms_are_a_weight_with_a_note(conditions, load, is_noted):
    selected = select(Conditions(**conditions, rpm=1), Requirements(hours=1, shaft_diameter=20))
    for result in (st20(**conditions), selected.matches[0]):
        assert result.load_n == approx(load)
        assert codes(result.notes) == ["weight_assumed"] * is_noted


@pytest.mark.parametrize(
    ("shares", "total"),
    [(("30%", "50%"), "80%"), (("70%", "50%"), "120%"), (("33.3%",) * 3, None), ((30, 50), None)],
)
def test_percentages_that_do_not_add_up_are_warned_of(shares, total):
    warnings = st20(steps=[(100, share) for share in shares]).warnings
    assert [total in warning.message for warning in warnings] == [True] * bool(total)


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        *(("load", "0.8kN", 800), ("load", "112.4 lbf", 499.980), ("load", "50 kgf", 490.3325)),
        *(("load", "５００Ｎ", 500), ("stroke", "1.1811in", 29.99994), ("stroke", '2"', 50.8)),
        *(("stroke", typed, 31.75) for typed in ("1 1/4 in", "1-1/4in", '1¼"', "１ １／４ in")),
        *(("stroke", "3/4 in", 19.05), ("stroke", "¾ in", 19.05), ("cycles", "1/2 Hz", 30)),
        *(("stroke", "3 cm", 30), ("stroke", "0.03m", 30), ("cycles", "2 Hz", 120)),
        *(("moment", f"1.5 N{sign}m", 1500) for sign in ("·", "", "*", "-", " ")),
        *(("moment", "1 lbf·in", 112.985), ("moment", "1 ft-lb", 1355.818)),
        *(("rpm", "60 1/min", 60), ("rpm", "60rpm", 60), ("k", "25.4/in", 1)),
        *(("temperature", "212 °F", 100), ("temperature", "300K", 26.85)),
        *(("temperature", "-10℃", -10), ("hardness", "60 HRC", 60)),
    ],
)
def test_a_quantity_may_carry_its_unit(field, typed, value):
    conditions = Conditions(**{"load": 1, "stroke": 1, "cycles": 1, field: typed})
    assert getattr(conditions, field) == approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("room", "model"),
    [
        *(({"shaft_diameter": size}, "ST30") for size in ("1.1811in", "1.181 in")),
        ({"shaft_diameter": 20, "max_outer_diameter": "1.2598in"}, "ST20"),
        ({"shaft_diameter": "0.625in"}, None),
        ({"shaft_diameter": 20, "max_outer_diameter": 31.99}, None),
    ],
)
def test_a_size_rounded_in_inches_finds_its_model_and_no_other(room, model):
    matches = select(Conditions(load=1, rpm=1), Requirements(hours=1, **room)).matches
    assert next((match.model for match in matches), None) == model


@pytest.mark.parametrize(
    ("surroundings", "code", "phrase"),
    [
        *(({"temperature": t}, "temperature_exceeded", "80 °C itself") for t in (80, "353.15 K")),
        ({"temperature": 80.1}, "temperature_exceeded", "limit is 80 °C. Do not use"),
        ({"temperature": 120}, "temperature_exceeded", "read fT from THK's curve"),
        ({"temperature": 120, "ft": 0.9}, "temperature_exceeded", "120 °C"),
        ({"ft": 0.9}, "temperature_exceeded", "above 100 °C"),
        ({"hardness": 57.9}, "hardness_low", "fH must be read from THK's curve"),
        ({"hardness": 50, "fh": 0.6}, "hardness_low", "your 0.6"),
        ({"hardness": 65}, "hardness_high", "58 to 64"),
    ],
)
def test_surroundings_warn_and_invent_no_factor(surroundings, code, phrase):
    result = st20(load=500, **surroundings)
    assert codes(result.warnings) == [code] and phrase in result.warnings[0].message
    factor = surroundings.get("ft", 1) * surroundings.get("fh", 1)
    assert result.life_h == approx(hours(500 / factor))


@pytest.mark.parametrize("temperature", [79.9, "175 °F", 0, -20])
def test_surroundings_within_the_limits_give_no_warning(temperature):
    assert not st20(load=500, temperature=temperature, hardness=58).warnings


def test_the_temperature_limit_follows_the_tables(tmp_path):
    folder = edited(tmp_path, "constants", "max_temperature_is_allowed", value=0)
    result = life("ST20", Conditions(load=5, rpm=1, temperature=80), curated=folder)
    assert result.failed == ("temperature",)
