"""Types seeded cases into the real pages, and compares what they show with Python's results."""

import json
import random
import re
from collections import Counter
from dataclasses import asdict

import pytest
from pytest import approx

from lmstroke.calc import Conditions, FieldError, Requirements, fit, life, look_up, select
from lmstroke.calc.fields import CONDITIONS, FIT_INPUTS, REQUIREMENTS, read_fields
from lmstroke.calc.formulas import FIT_STEPS, LIFE_STEPS
from lmstroke.calc.model_numbers import find
from lmstroke.calc.numerals import plain, significant
from lmstroke.calc.remarks import input_warnings
from lmstroke.calc.working import steps_taken
from lmstroke.chapter import open_curated
from lmstroke.cli.checklist import check_row, verdict
from lmstroke.publish.lm_stroke.calculator_data import data_module
from tests.calc import cases
from tests.calc.edited import edited

# JSON goes both ways because Playwright is slow to hand over many small values.
TYPE_EACH = """(cases) => JSON.stringify(JSON.parse(cases).map((typed) => {
  const form = document.querySelector(".calc form");
  for (const control of form.querySelectorAll("input, select")) {
    control.value = typed[control.name] ?? (control.name === "lubricant" ? "grease" : "");
  }
  form.dispatchEvent(new Event("input"));
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  const text = (element) => element.textContent;
  const notice = (li) => ({ code: li.dataset.code, message: li.lastChild.textContent });
  return {
    values: Object.fromEntries(all("output[data-value]", (o) => [o.name, Number(o.dataset.value)])),
    texts: Object.fromEntries(all("output", (o) => [o.name, text(o)])),
    warnings: all(".calc-warnings li", notice),
    notes: all(".calc-notes li", notice),
    errors: all(".calc p[data-code]:not(:empty)", (p) => [p.id, text(p)]),
    working: all(".calc-working strong", text),
    sources: all(".calc-sources li", (li) => li.dataset.source),
    pieces: all(".calc-pieces dd", text),
    matches: all("tr[data-model]", (row) => [...row.cells].slice(0, 3).map(text)),
    checks: all("[data-check]:not([data-check=fit])", (row) => [...row.cells].map(text)),
    verdict: all(".calc-verdict strong", text),
    causes: all(".calc-causes li", (li) => [li.dataset.code, text(li.firstChild)]),
    nearMisses: all("[data-near-miss]", (row) => [...row.cells].map(text)),
    warned: all("[data-warned]", (row) => row.dataset.model),
    nearest: all("[data-nearest]", (li) => [...li.querySelectorAll("a, li")].map(text)),
  };
}))"""
WITH_FW = "static_overload_with_fw"
LIFE_KEYS = ("load_n", "l10_rev", "l10m_rev", "life_h", "static_safety")
LIFE_KEYS += ("shaft_stress_mpa", "shaft_deflection_mm")


def same_life(shown, typed, curated):
    inputs = read_fields(CONDITIONS, typed)
    find(curated, typed["model"])
    wanted = Requirements(**read_fields(REQUIREMENTS, typed))
    result = life(typed["model"], Conditions(**inputs), wanted, curated=curated)
    values = {key: v for key in LIFE_KEYS if (v := getattr(result, key)) is not None}
    if inputs["steps"] or inputs["span"]:
        values["peak_load_n"] = result.peak_load_n
    values |= {f"nut_loads_n.{i}": load for i, load in enumerate(result.nut_loads_n or ())}
    assert shown["values"] == approx(values, rel=1e-9, abs=0)
    assert shown["texts"] == {"model": result.model} | {
        key: significant(value) for key, value in shown["values"].items()
    }
    assert verdict(result).startswith(shown["verdict"][0])
    same_checks(shown, result)
    return same_sheet(shown, result, LIFE_STEPS)


def same_checks(shown, result):
    """The page's table reads as the command's does, but for case and spacing."""

    def bare(cells):
        return [re.sub(r"[\s:=]", "", cell).lower().replace("−", "-") for cell in cells]

    assert list(map(bare, shown["checks"])) == [bare(check_row(check)) for check in result.checks]


def same_fit(shown, typed, curated):
    result = fit(typed["model"], **read_fields(FIT_INPUTS, typed), curated=curated)
    report = asdict(result)
    values = {key: value for key, value in report.items() if isinstance(value, int | float)}
    for part in ("shaft", "housing"):
        values |= {f"{part}.{end}": report[part][end] for end in ("min_mm", "max_mm")}
    assert shown["values"] == approx(values, rel=1e-9)
    return same_sheet(shown, result, FIT_STEPS)


def same_sheet(shown, result, steps):
    assert shown["warnings"] == list(map(asdict, result.warnings))
    assert shown["notes"] == list(map(asdict, result.notes))
    assert shown["sources"] == [source.code for source in result.sources]
    assert shown["working"] == [
        f"= {plain(result.symbols[step.symbol]).replace('-', '−')} {step.unit}"
        for step in steps_taken(steps, result.symbols)
    ]
    return [notice.code for notice in (*result.warnings, *result.notes)]


def same_selection(shown, typed, curated):
    inputs, wanted = read_fields(CONDITIONS, typed), read_fields(REQUIREMENTS, typed)
    result = select(Conditions(**inputs), Requirements(**wanted), curated=curated)
    assert shown["matches"] == [
        [match.model, significant(match.life_h), significant(match.static_safety)]
        for match in result.matches
    ]
    for first in result.matches[:1]:
        values = {"life_h": first.life_h, "static_safety": first.static_safety}
        assert shown["values"] == approx(values, rel=1e-9, abs=0)
        same_checks(shown, first)
    assert shown["causes"] == [[cause.code, cause.message] for cause in result.causes]
    assert shown["nearMisses"] == [
        [near.model, significant(near.life_h), significant(near.static_safety), lacks]
        for near in result.near_misses
        for lacks in [" ".join(reason.message for reason in near.reasons)]
    ]
    assert shown["warned"] == [match.model for match in result.matches if match.warnings]
    assert shown["nearest"] == [
        [near.model, *(reason.message for reason in near.reasons)] for near in result.nearest
    ]
    warnings = {warning for match in result.matches for warning in match.warnings}
    warnings |= set() if result.matches else set(input_warnings(Conditions(**inputs)))
    counts = Counter(warning.code for warning in warnings)
    counts[WITH_FW] = min(1, counts[WITH_FW])  # the page lists these models in one warning
    assert Counter(warning["code"] for warning in shown["warnings"]) == counts
    named = " ".join(note["message"] for note in shown["notes"]).replace(",", " ").split()
    assert {skip.model for skip in result.skipped} <= set(named)
    reasons = (
        reason
        for one in result.nearest + result.skipped + result.near_misses
        for reason in one.reasons
    )
    return [notice.code for notice in (*warnings, *reasons, *result.causes)]


def same_product(shown, typed, curated):
    product = look_up(typed["model"], curated=curated)
    cells = product.values | {
        f"parts.{role}.{field}": value
        for role, row in product.parts.items()
        for field, value in row.items()
    }
    assert shown["values"] == {key: v for key, v in cells.items() if type(v) in (int, float)}
    assert shown["texts"]["order_number"] == product.order_number
    assert shown["pieces"] == [piece.meaning for piece in product.decoded]
    assert shown["warnings"] == list(map(asdict, product.warnings))
    return [warning.code for warning in product.warnings]


# page: how a case is drawn and compared, how many, and what they must reach between them
PAGES = {
    "life": (
        *(cases.life, same_life, 1500),
        "static_overload stroke_exceeded speed_exceeded load_factor_low no_dynamic_rating "
        "k_assumed moment_on_several_nuts option_not_tabulated slight_rotation nuts_touch "
        "die_set_as_st no_k no_load no_motion no_cycles no_stroke no_rating unknown_model "
        "not_a_number ambiguous_comma out_of_range conflict no_span no_overhang no_step_load "
        "span_too_short overhang_travel steps_over_stroke temperature_exceeded hardness_low "
        "hardness_high static_overload_with_fw life_too_short shaft_overstressed shaft_too_short "
        "deflection_exceeded shaft_not_checked cage_longer_than_nut weight_assumed shares_not_100 "
        "shaft_too_heavy shaft_may_whirl "
        "overhang_beyond_stroke static_safety_low too_wide too_long other_shaft other_seals",
    ),
    "select": (
        *(cases.selection, same_selection, 250),
        "life_short static_safety_low stroke_exceeded speed_exceeded other_shaft too_wide "
        "too_long other_seals no_k k_assumed no_hours no_match try_mst try_die_set "
        "shaft_overstressed static_overload_with_fw",
    ),
    "fit": (
        *(cases.fit, same_fit, 300),
        "fit_not_advised preload_exceeded precise_clearance preload_possible stroke_exceeded "
        "housing_interference mst_mounting option_not_tabulated shaft_supplied no_fit",
    ),
    "model-number": (
        *(cases.model_number, same_product, 300),
        "option_not_tabulated unknown_model not_tabulated cage_longer_than_nut",
    ),
}


def compare(page, name, typed_cases, curated):
    """Counts the results, and the codes of the notices and refusals, that both sides gave."""
    page.wait_for_selector(".calc[data-ready]")
    # Changing the address lays the page out, which would take most of the time.
    page.evaluate("() => { history.replaceState = () => {}; }")
    seen = Counter()
    sheets = json.loads(page.evaluate(TYPE_EACH, json.dumps(typed_cases)))
    for typed, shown in zip(typed_cases, sheets, strict=True):
        try:
            seen.update(["result", *PAGES[name][1](shown, typed, curated)])
        except FieldError as error:
            place = "" if error.field == "curated" else f"calc-{error.field}-error"
            assert [place, error.message] in shown["errors"] and not shown["texts"], typed
            seen[error.code] += 1
        except AssertionError as difference:
            difference.add_note(f"typed: {typed}")
            raise
    return seen


@pytest.mark.parametrize("name", PAGES)
def test_browser_and_python_agree(page, site_url, name):
    case, _, count, expected = PAGES[name]
    draw = random.Random(name)
    page.goto(f"{site_url}en/calculators/{name}/")
    seen = compare(page, name, [case(draw) for _ in range(count)], open_curated())
    assert set(expected.split()) - set(seen) == set()
    assert seen["result"] >= count * 0.6


@pytest.mark.parametrize("name", PAGES)
def test_they_agree_on_changed_missing_and_disputed_values(page, site_url, tmp_path, name):
    doubts = "dynamic_load_rating_kn;bore_upper_mm;mass_g"
    edited(tmp_path, "st_models", "ST20", dynamic_load_rating_kn=5, disputed_fields=doubts)
    edited(tmp_path, "st_models", "ST25", static_load_rating_kn="", bore_lower_mm="")
    edited(tmp_path, "contact_factors", "3", contact_factor="")
    edited(tmp_path, "constants", "cage_factor", value=0.9)
    for formula in ("life_hours_rotating", "measuring_range"):
        curated = open_curated(edited(tmp_path, "formulas", formula, status="disputed"))
    script = {"body": data_module(curated, "en"), "content_type": "text/javascript; charset=utf-8"}
    page.route("**/calc/data.js", lambda route: route.fulfill(**script))
    page.goto(f"{site_url}en/calculators/{name}/")
    draw = random.Random(name)
    typed = [PAGES[name][0](draw) | {"model": model} for model in ("ST20", "ST25") * 30]
    seen = compare(page, name, typed, curated)
    assert seen["disputed_value"]
    assert name == "model-number" or (seen["missing_value"] and seen["disputed_formula"])
