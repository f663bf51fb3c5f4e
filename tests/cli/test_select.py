import pytest

DUTY = ["select", "--load", 500, "--stroke", 30, "--cycles", 60, "--fw", 1.2]


def models(outcome):
    return [match["model"] for match in outcome.json]


def test_json_is_a_list_with_the_smallest_first(cli):
    outcome = cli(*DUTY, "--hours", 30_000, "--max-outer-diameter", 37, "--json")
    assert models(outcome) == ["ST20", "ST20UU", "ST25", "ST25UU"]
    assert (round(outcome.json[0]["life_h"]), outcome.json[0]["mass_g"]) == (30_945, 109)


@pytest.mark.parametrize(
    ("flags", "expected"), [(["--sealed"], ["ST20UU"]), (["--sealed", "no"], ["ST20"])]
)
def test_sealed_or_not(cli, flags, expected):
    assert models(cli(*DUTY, "--hours", 1, "--shaft-diameter", 20, *flags, "--json")) == expected


def test_text_has_the_table_the_formula_and_the_warnings(cli):
    out = cli(*DUTY, "--cycles", 600, "--fw", 1, "--hours", 1, "--shaft-diameter", 20).out
    assert out.splitlines()[1].split() == ["ST20", "5,350", "3.14", "20", "32", "45", "54", "109"]
    assert "reciprocating formula" in out and "WARNING (all): At 0.600 m/s" in out


def test_without_a_match_the_nearest_are_explained(cli):
    words = (*DUTY, "--hours", 31_000, "--shaft-diameter", 20)
    miss = "ST20: Its life is 30,900 h, short of 31000 h."
    assert miss in cli(*words).out
    outcome = cli(*words, "--json")
    assert (outcome.status, outcome.json) == (0, []) and miss in outcome.err


def test_models_skipped_for_lack_of_k_are_named(cli):
    outcome = cli(*DUTY, "--hours", 1, "--moment", 10, "--shaft-diameter", 20, "--json")
    assert models(outcome) == ["ST20"]
    assert "lack of K" in outcome.err and outcome.err.endswith(": ST20UU, ST20UUB\n")


@pytest.mark.parametrize(
    ("flags", "field"),
    [
        ("", "hours"),
        ("--hours 0", "hours"),
        ("--hours 20,000", "hours"),
        ("--hours 1 --max-length 0", "max-length"),
        ("--hours 1 --min-static-safety nan", "min-static-safety"),
        ("--hours 1 --sealed maybe", "sealed"),
        ("--hours 1 --nuts 6", "nuts"),
    ],
)
def test_bad_input(cli, flags, field):
    outcome = cli(*DUTY, *flags.split())
    assert (outcome.status, outcome.out) == (2, "") and f"--{field}: " in outcome.err


def test_the_shaft_is_in_the_table_and_near_misses_follow_it(cli):
    words = ("select", "--load", 100, "--span", 200, "--overhang", 400)
    words += ("--stroke", 20, "--cycles", 5, "--hours", 5000)
    first = cli(*words, "--json").json[0]
    assert (first["model"], round(first["shaft_stress_mpa"], 1)) == ("ST20", 50.9)
    table, _, near = cli(*words).out.partition("Near misses:")
    assert "stress MPa" in table and "ST16" not in table and "99.5 MPa" in near


def test_a_small_shaft_is_pointed_to_mst(cli):
    _, cause, pointer, *_ = cli(*DUTY, "--hours", 1, "--shaft-diameter", 4).out.splitlines()
    assert "Shaft diameter" in cause and "MST" in pointer


def test_an_odd_input_is_mentioned_though_nothing_matches(cli):
    out = cli("select", "--step", "9000kg:30%", "--step", "5:30%", "--rpm", 1, "--hours", 1).out
    assert "No ST model" in out and "add up to 60%" in out and "9000 kg weighs" in out
