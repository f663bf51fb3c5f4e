import json
import math
import re
import subprocess
import sys

import pytest
from pytest import approx

from tests.calc.edited import edited

STROKING = ["ST20", "--load", 500, "--fw", 1.2, "--stroke", 30, "--cycles", 60]
TURNING = ["ST20", "--load", 500, "--fw", 1.2, "--rpm", 100]


def test_json_is_unrounded(cli):
    outcome = cli("life", *STROKING, "--json")
    assert (outcome.status, outcome.err) == (0, "")
    expected = {"load_n": 500, "l10_rev": 8.24**3 * 1e6, "l10m_rev": (8.24 / 1.2) ** 3 * 1e6}
    expected |= {"static_safety": 3.14, "life_h": expected["l10m_rev"] * 23 * math.pi / 756_000}
    assert {key: outcome.json[key] for key in expected} == approx(expected, rel=1e-12)
    assert outcome.json["warnings"] == []


def test_text_gives_the_result_the_formula_and_the_working(cli):
    out = cli("life", *STROKING).out
    assert "30,900 h" in out and "by the reciprocating formula" in out
    assert "(4120 / 500)³ × 10⁶ = 5.59476×10⁸ rev" in out


def test_an_overload_is_the_first_and_the_last_thing_said(cli):
    words = ("life", "ST20", "--load", 1600, "--rpm", 1)
    first, *_, last = cli(*words).out.splitlines()
    assert "STATIC OVERLOAD" in first and last.startswith("WARNING: Static overload")
    (warning,) = cli(*words, "--json").json["warnings"]
    assert warning["code"] == "static_overload" and "1570 N" in warning["message"]


def test_steps_are_repeated_and_may_carry_units(cli):
    words = ("life", "ST20", "--step", "1kN:1", "--step", "0:7", "--rpm", 100)
    report = cli(*words, "--json").json
    assert (report["load_n"], report["peak_load_n"]) == approx((500, 1000))
    assert "∛((1000³ × 1 + 0³ × 7) / (1 + 7)) = 500 N" in cli(*words).out


@pytest.mark.parametrize("overhang", ["-200", "-200mm", "-.2m", "−20 cm"])
def test_a_negative_overhang_is_no_flag(cli, overhang):
    words = ("life", "ST20", "--load", 900, "--span", 300, "--overhang", overhang, "--rpm", 1)
    assert cli(*words, "--json").json["nut_loads_n"] == approx([300, 600])
    out = cli(*words).out
    assert "Peak on the farther nut [1, ours]" in out and "[1] Ours, not this chapter's" in out


@pytest.mark.parametrize("command", ["life", "select", "fit"])
def test_help_lists_the_flags(cli, command):
    assert "--stroke mm" in cli(command, "--help").out


def test_full_width_input(cli):
    wide = cli("life", "ｓｔ", "２０", "--load", "５００", "--fw", "１．２", "--rpm", "１００")
    assert wide == cli("life", *TURNING)


@pytest.mark.parametrize(
    ("flags", "field"),
    [
        *((f"--load={bad} --rpm 1", "load") for bad in ("0", "-5", "nan", "inf", "-inf", "1e999")),
        *((f"--load={bad} --rpm 1", "load") for bad in ("", "5mm", "1_000", "10³", "1e-9", "٥")),
        *((f"--load={bad} --rpm 1", "load") for bad in ("1,500", "1,5", "１，５００")),
        ("--rpm 1", "load"),
        *((f"--step={bad} --rpm 1", "step") for bad in ("", "5", "5:0", "5:1,5", "5:1 --step=")),
        ("--load 5 --step 5:1 --rpm 1", "step"),
        ("--load 5 --overhang 5 --rpm 1", "span"),
        ("--load 5", "stroke"),
        ("--load 5 --rpm 0", "stroke"),
        ("--load 5 --stroke 30", "cycles"),
        ("--load 5 --stroke 30 --rpm 1", "cycles"),
        ("--load 5 --cycles 60 --rpm 1", "stroke"),
        ("--load 5 --rpm -1", "rpm"),
        *((f"--load 5 --rpm 1 --nuts {bad}", "nuts") for bad in (0, 1.5, 6)),
        *((f"--load 5 --rpm 1 --fw={bad}", "fw") for bad in (0.9, 3.6, "")),
        ("--load 5 --rpm 1 --fh 1.1", "fh"),
        ("--load 5 --rpm 1 --ft 0", "ft"),
        ("--load 5 --rpm 1 --moment -1", "moment"),
        ("--load 5 --rpm 1 --k 0", "k"),
        ("--load 5 --rpm 1 --lubricant water", "lubricant"),
        ("--load 5 --rpm 1 --as-printed fr-r9", "as-printed"),
    ],
)
def test_bad_input_names_the_field_and_gives_no_number(cli, flags, field):
    outcome = cli("life", "ST20", *flags.split(), "--json")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith(f"lmstroke: --{field}: ") and outcome.err.count("\n") == 1


def test_a_sealed_model_is_offered_its_twins_k(cli):
    words = ("life", "ST20UU", "--moment", 1000, "--rpm", 1, "--json")
    refusal = cli(*words)
    assert refusal.status == 2 and "--k" in refusal.err and "0.419" in refusal.err
    assert cli(*words, "--k", 0.419).json["load_n"] == approx(419)


def test_mst_says_that_it_has_no_life(cli):
    words = ("life", "MST4-102060", "--load", 50)
    assert "no dynamic load rating" in cli(*words).out
    assert cli(*words, "--json").json["life_h"] is None
    assert cli(*words, "--as-printed", "ja-r1").status == 2


@pytest.mark.parametrize(
    ("edition", "duty", "ratio"),
    [
        ("ja-r1", STROKING, 1),
        ("zh-r1", [*TURNING, "--moment", 700, "--nuts", 2], 1),
        ("ja-r1", ["ST20", "--step", "800:1", "--step", "9:2", "--moment", 700, "--rpm", 9], 1),
        ("ja-r1", [*TURNING, "--span", 90, "--overhang", 50, "--overhang-min", 20], 1),
        # Revision 2 keeps the factor 10⁶, and puts in L10, which leaves the load factor out.
        ("en-r2", STROKING, 1e6 * 1.2**3),
        ("zh-r2", STROKING, 1e6 * 1.2**3),
        ("zh-r2", TURNING, 1e6 * 1.2**3 * math.pi),
    ],
)
def test_as_printed(cli, edition, duty, ratio):
    report = cli("life", *duty, "--as-printed", edition, "--json").json
    assert report["life_h"] == cli("life", *duty, "--json").json["life_h"]
    assert report["as_printed"]["life_h"] == approx(report["life_h"] * ratio)


def test_as_printed_does_not_borrow_a_formula_that_the_edition_lacks(cli):
    words = ("life", *TURNING, "--as-printed", "en-r2")
    assert cli(*words, "--json").json["as_printed"]["life_h"] is None
    assert "This edition gives no hours" in cli(*words).out


def test_as_printed_evaluates_the_table(cli, tmp_path):
    doubled = json.dumps(["=", "Pu", ["mul", 2, "K", "M"]])
    folder = edited(tmp_path, "formulas", "equivalent_load ja-r1", expression=doubled)
    words = ("life", "ST20", "--moment", 100, "--rpm", 1, "--as-printed", "ja-r1")
    assert "0.125 × ours" in cli(*words, "--curated", folder).out
    edited(tmp_path, "formulas", "equivalent_load ja-r1", expression="[1")
    assert "formulas.csv: equivalent_load of ja-r1" in cli(*words, "--curated", folder).err


@pytest.mark.parametrize("words", [["life", *TURNING], ["show", "ST20"]])
def test_a_look_up_imports_nothing_heavy(words):
    command = [sys.executable, "-X", "importtime", "-m", "lmstroke", *map(str, words)]
    log = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "lmstroke.calc" in imported
    assert not imported & {"pandas", "pandera", "numpy", "pyarrow", "sympy", "pdfplumber"}
    assert not imported & {"pydantic", "ezdxf"}


def test_the_sheet_opens_with_the_verdict_and_every_check(cli):
    words = ("life", *STROKING, "--hours", 40_000)
    lines = [" ".join(line.split()) for line in cli(*words).out.splitlines()]
    assert lines[1].startswith("FAILS: Service life.")
    assert "Service life ≥ 40000 h 30,900 h FAIL" in lines[:12]
    assert "Stroke ≤ 54 mm 30 mm pass" in lines[:12]
    assert "Temperature — — not checked: None was entered." in lines
    assert "a 0.7 Factor for the cage material" in lines
    report = cli(*words, "--json").json
    assert (report["failed"], report["warnings"][0]["code"]) == (["life"], "life_too_short")
    assert cli(*words[:-1], 30_000).out.splitlines()[1].startswith("  Passes every check")


def test_a_named_sheet_is_dated(cli):
    head = cli("life", *STROKING, "--project", "Press 2").out.split("\n\n")[0]
    assert re.fullmatch(r"Project +Press 2\nAuthor +_+\nChecker +_+\nDate +\d{4}-\d\d-\d\d", head)


@pytest.mark.parametrize("command", [["life", "--load", 1], ["show"]])
def test_a_cage_longer_than_its_nut_is_warned_of(cli, command):
    assert "WARNING: The cage is 20 mm long" in cli(*command, "MST3-201050").out
