"""Each formula is written once: what is shown is what is calculated."""

import doctest
import math
import re
from importlib import import_module

import pytest
from pytest import approx

from lmstroke.calc import Conditions, fit, life, service_life
from lmstroke.calc.formulas import FIT_STEPS, LIFE_STEPS
from lmstroke.calc.trees import expanded, parse, written
from lmstroke.calc.working import steps_taken
from lmstroke.chapter import lm_stroke

STEPS = {"steps": [(80, 3), (20, 7), (0, 1)]}
ARM = {"span": 150, "overhang": -40}
LOADS = [
    *({"load": 50}, {"load": 50, "moment": 70}, STEPS, STEPS | {"moment": 70}),
    *(load | ARM | more for load in ({"load": 50}, STEPS) for more in ({}, {"overhang_min": -90})),
    *({"load": 50, "span": 150, "overhang": 9} | more for more in ({}, {"overhang_min": -90})),
]
AS_PYTHON = {"×": "*", "²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6", "√": "sqrt", "∛": "cbrt"}


def sheets():
    for load in LOADS:
        for rpm in (0, 130):
            duty = Conditions(**load, stroke=12, cycles=35, rpm=rpm, fh=0.9, ft=0.8, fw=1.3)
            yield LIFE_STEPS, life("ST20B", duty).symbols
    yield LIFE_STEPS, life("MST4-102050", Conditions(load=7, stroke=3, cycles=1)).symbols
    for layout in ({"nuts": 2}, {"span": 25, "overhang": 3}):
        yield LIFE_STEPS, life("MST4-201050", Conditions(load=7, **layout)).symbols
    for model in ("ST35", "KS1955", "MST4-201050"):
        yield FIT_STEPS, fit(model, housing="J7", stroke=9).symbols


def test_each_line_of_the_working_gives_the_number_beside_it():
    """Python's own parser reads the line as a person would, so a lost bracket shows."""
    seen = []
    for steps, symbols in sheets():
        for step in steps_taken(steps, symbols):
            line = written(expanded(step.tree, symbols), str).translate(str.maketrans(AS_PYTHON))
            line = re.sub(r"\|(.*)\|", r"abs(\1)", line)
            value = eval(line, dict(vars(math)), symbols)
            assert value == approx(symbols[step.symbol], rel=1e-12), line
            seen.append(step)
    assert [step for step in (*LIFE_STEPS, *FIT_STEPS) if step not in seen] == []


def test_every_adopted_formula_is_a_step():
    assert {step.adopted for step in (*LIFE_STEPS, *FIT_STEPS)} == {"", *lm_stroke().formulas}


def test_changing_a_formula_changes_the_result(monkeypatch):
    squared = parse("(C / P)**2")
    steps = [step._replace(tree=squared) if step.symbol == "L10" else step for step in LIFE_STEPS]
    monkeypatch.setattr(service_life, "LIFE_STEPS", steps)
    assert life("ST20", Conditions(load=412, rpm=1)).l10_rev == approx(100)


@pytest.mark.parametrize(
    "module",
    [
        *(f"calc.{n}" for n in ["fields", "numerals", "trees", "working", "outlines.views"]),
        "declare.iso286",
    ],
)
def test_examples_in_docstrings(module):
    outcome = doctest.testmod(import_module(f"lmstroke.{module}"))
    assert outcome.attempted and not outcome.failed
