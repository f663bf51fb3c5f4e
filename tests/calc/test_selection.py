import math
import random

import pytest

from lmstroke.calc import Conditions, Requirements, select
from tests.calc.edited import codes
from tests.catalog import TRUTH

ST = TRUTH["st_models"]


def chosen(conditions, **requirements):
    return [match.model for match in select(conditions, Requirements(**requirements)).matches]


def will_do(row, duty, wanted):
    dm, rate = 1.15 * row["bore_mm"], duty.stroke * duty.cycles
    revolutions = (1000 * row["dynamic_load_rating_kn"] / duty.fw / duty.load) ** 3 * 1e6
    per_minute = math.sqrt(duty.rpm**2 + (7 * rate / dm) ** 2) / (1 if duty.rpm else math.pi)
    return (
        revolutions / (60 * per_minute) >= wanted["hours"]
        and 1000 * row["static_load_rating_kn"] / duty.load >= wanted["min_static_safety"]
        and duty.stroke <= row["max_stroke_mm"]
        and dm * duty.rpm + 10 * rate <= 300_000
        and row["outer_diameter_mm"] <= wanted["max_outer_diameter"]
        and row["length_mm"] <= wanted["max_length"]
        and wanted["sealed"] in (None, "yes" if row["is_sealed"] else "no")
    )


def test_selection_equals_a_search_of_the_catalog():
    draw, lengths = random.Random(286), set()
    for _ in range(40):
        duty = Conditions(
            load=10 ** draw.uniform(1, 3.7),
            stroke=draw.choice((8, 30, 54, 100)),
            cycles=draw.uniform(1, 200),
            rpm=draw.choice((0, 0, 50, 4000)),
            fw=draw.uniform(1, 2),
        )
        wanted = {
            "hours": 10 ** draw.uniform(2, 5),
            "min_static_safety": draw.choice((1, 3)),
            "max_outer_diameter": draw.choice((45, 80, 130)),
            "max_length": draw.choice((65, 100)),
            "sealed": draw.choice((None, "yes", "no")),
        }
        models = chosen(duty, **wanted)
        assert set(models) == {model for model, row in ST.items() if will_do(row, duty, wanted)}
        sizes = [(ST[model]["outer_diameter_mm"], ST[model]["mass_g"]) for model in models]
        assert sizes == sorted(sizes)
        lengths.add(len(models))
    assert 0 in lengths and len(lengths) > 10


def test_an_overloaded_model_is_left_out_however_long_it_lives():
    duty = Conditions(load=1600, rpm=1)
    assert chosen(duty, hours=1, shaft_diameter=20) == ["ST20B", "ST20UUB"]
    assert "ST20" in chosen(duty, hours=1, shaft_diameter=20, min_static_safety=0.9)


def test_the_nearest_models_say_what_they_miss():
    duty = Conditions(load=2000, stroke=30, cycles=60)
    selection = select(duty, Requirements(hours=2000, shaft_diameter=20, sealed="no"))
    assert not selection.matches
    misses = {near.model: codes(near.reasons) for near in selection.nearest}
    assert list(misses)[:2] == ["ST20B", "ST20"]
    assert misses["ST20B"] == ["stroke_exceeded"]
    assert misses["ST20"] == ["life_short", "static_safety_low"]


@pytest.mark.parametrize("sealed", [None, "no"])
def test_models_without_k_are_named_if_they_are_wanted(sealed):
    selection = select(Conditions(moment=10, rpm=1), Requirements(hours=1, sealed=sealed))
    expected = set() if sealed else {model for model in ST if "UU" in model}
    assert {skip.model for skip in selection.skipped} == expected
    assert not any("UU" in match.model for match in selection.matches)


def test_a_given_k_stands_in_only_where_the_catalog_has_none():
    duty = Conditions(moment=1000, k=1, rpm=1)
    matches = select(duty, Requirements(hours=1, shaft_diameter=20)).matches
    loads = {match.model: round(match.load_n) for match in matches}
    assert loads == {"ST20": 419, "ST20B": 258, "ST20UU": 1000, "ST20UUB": 1000}


def test_a_near_miss_is_shown_beside_the_matches():
    duty = Conditions(load=500, stroke=30, cycles=60, fw=1.2)
    selection = select(duty, Requirements(hours=30_000, shaft_diameter=20))
    (near,) = selection.near_misses  # ST20UUB has 12 mm of stroke, and ST25 another shaft
    assert (near.model, codes(near.reasons)) == ("ST20B", ["stroke_exceeded"])
    assert near.life_h / selection.matches[0].life_h == pytest.approx((8.33 / 4.12) ** 3)
    assert (selection.nearest, selection.causes) == ((), ())


@pytest.mark.parametrize(
    ("duty", "wanted", "cause", "pointers"),
    [
        ({"stroke": 200}, {}, "this check: Stroke. ST50 comes closest", []),
        ({"stroke": 60}, {"shaft_diameter": 20}, "together: Shaft diameter; Stroke. ST20 ", []),
        ({"rpm": 6000}, {"max_length": 50}, "Whatever the model: 6000 rpm", []),
        ({"temperature": 90}, {}, "Whatever the model: 90 °C", []),
        ({}, {"shaft_diameter": 4}, "this check: Shaft diameter. ST6 ", ["try_mst"]),
        ({}, {"max_outer_diameter": 10}, "this check: Outer diameter", ["try_mst"]),
        ({}, {"shaft_diameter": 22}, "this check: Shaft diameter. ST20 ", ["try_die_set"]),
        ({"moment": 5}, {"sealed": "yes"}, "was skipped", []),
    ],
)
def test_an_empty_selection_gives_the_real_cause_first(duty, wanted, cause, pointers):
    conditions = Conditions(**{"load": 50, "stroke": 10, "cycles": 10} | duty)
    selection = select(conditions, Requirements(hours=100, **wanted))
    first, *others = selection.causes
    assert not selection.matches and cause in first.message and codes(others) == pointers
