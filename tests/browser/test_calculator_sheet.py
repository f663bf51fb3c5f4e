"""The sheet that is signed, and the help that a form gives on the way to it."""

import io
import math
import re
from urllib.parse import parse_qs, urlsplit

import pdfplumber
import pytest
from playwright.sync_api import expect

from lmstroke.calc.fields import FIELDS
from lmstroke.locales import LANGUAGES
from lmstroke.paths import packaged

DUTY = "load=500&stroke=30&cycles=60&fw=1.2"
ARM = "load=490&span=150&overhang=325&overhang-min=275&stroke=50&cycles=20&fw=1.2&hours=20000"
EVERYTHING = (
    "model=ST30&step=2000.25:30.125&step=200.125:70.25&step=12.3456:5.5&span=40&overhang=325"
    "&overhang-min=-25&stroke=150&cycles=900&rpm=6000&temperature=120&hardness=40&shaft=p6"
    "&housing=P7&units=inch&hours=9&max-deflection=0.1&sealed=yes"
)
# page, case, and the most A4 sheets that it may take
SHEETS = [
    ("life", f"model=ST20&{DUTY}&hours=40000", 1),
    ("life", f"model=ST100&{ARM}&shaft=k5", 2),
    ("life", "model=MST3-201060&load=130&span=30&overhang=20&stroke=5&cycles=3", 2),
    ("life", EVERYTHING, 3),
    ("select", "hours=1&load=1&rpm=1", 1),
    ("select", ARM, 1),
    ("select", f"{ARM}&shaft-diameter=4", 1),
    ("fit", "model=ST20&shaft=p5&housing=K5&stroke=99", 1),
    ("model-number", "model=MST5-203080+M+C1", 1),
]


@pytest.fixture
def visit(page, site_url):
    def go(name, query="", language="en"):
        page.goto(f"{site_url}{language}/calculators/{name}/?{query}")
        page.wait_for_selector(".calc[data-ready]")
        page.wait_for_function("[...document.images].every((image) => image.complete)")

    return go


def printed(page):
    return pdfplumber.open(io.BytesIO(page.pdf(format="A4"))).pages


def address(page):
    return parse_qs(urlsplit(page.evaluate("location.href")).query)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(("name", "query", "most"), SHEETS)
def test_a_sheet_is_short_and_no_type_is_below_8_pt(page, visit, name, query, most, language):
    visit(name, query, language)
    sheets = printed(page)
    # The size of a turned letter is its width.
    letters = [c for sheet in sheets for c in sheet.chars if c["text"].strip()]
    sizes = [(c["size"] if c["upright"] else c["width"], c["text"]) for c in letters]
    assert len(sheets) <= most and min(sizes)[0] >= 8
    assert max(c["x1"] for c in letters) < sheets[0].width - 20


def test_the_sheet_opens_with_who_made_it_and_whether_it_passes(page, visit):
    page.clock.set_fixed_time("2031-02-03T12:00:00")
    visit("life", f"model=ST20&{DUTY}&hours=40000&project=Press+2")
    page.get_by_label("Author").fill("QA")
    lines = printed(page)[0].extract_text().splitlines()
    head = " ".join(lines[:12])
    wanted = ("Press 2", "QA", "Checker", "2031-02-03", "FAILS: Service life.")
    assert [part for part in wanted if part not in head] == []
    assert "Service life ≥ 40000 h 30,900 h ✗ Fail" in lines[:12]
    assert any(line.startswith("Temperature — — Not checked") for line in lines)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("query", [query for name, query, _ in SHEETS if name == "life"])
def test_every_symbol_of_the_working_is_defined(page, visit, query, language):
    visit("life", query, language)
    texts = "(nodes) => nodes.map((node) => node.textContent)"
    used = page.eval_on_selector_all(".calc-working :is(msub, :not(msub) > mi)", texts)
    results = ".calc-working math:first-child > :first-child"
    defined = page.eval_on_selector_all(f".calc-symbols dt, {results}", texts)
    stepwise = {name for name in used if re.fullmatch(r"[Fs]\d", name)}
    assert set(used) - set(defined) - stepwise <= {"π", "Σ", "max", "min"}
    assert not re.search(r"undefined|null|NaN|[{}]", page.inner_text(".calc"))


def test_a_long_selection_prints_its_best_rows(page, visit):
    visit("select", "hours=1&load=1&rpm=1")
    text = printed(page)[0].extract_text()
    assert "Suitable models: 65" in text and "Only the 10 smallest" in text
    assert "ST8UU" in text and "ST100" not in text


def test_a_requirement_fails_the_sheet_of_a_near_miss(page, visit):
    visit("select", f"hours=30000&{DUTY}&max-outer-diameter=37")
    expect(page.locator("[data-near-miss=ST20B]")).to_contain_text("maximum of 28 mm")
    page.locator("[data-near-miss=ST30] a").click()
    expect(page.locator(".calc-verdict")).to_contain_text("FAILS: Outer diameter.")
    expect(page.get_by_label("Maximum outer diameter")).to_be_visible()


def test_the_comparison_gives_the_true_reason(page, visit):
    visit("select", f"hours=30000&{DUTY}&compare=ST16,ST7,ST20,ST25,ST30,ST35,ST40")
    short, unknown, fifth = page.locator("[data-code=not_compared]").all_inner_texts()
    assert "Its life is" in short and "four" not in short
    assert "no such model" in unknown and "ST40" in fifth and "four" in fifth


def test_the_case_survives_every_link(page, visit):
    case = {"load": ["600N"], "rpm": ["5"], "hours": ["9"], "shaft": ["g6"], "units": ["inch"]}
    visit("life", "model=ST20&load=500&rpm=5&hours=9&shaft=g6")
    page.fill("[name=load]", "600N")
    page.select_option("[name=units]", "inch")
    for tab in ("Model selection", "Guide", "Calculators", "Fit calculator"):
        page.locator("nav").get_by_role("link", name=tab, exact=True).click()
        page.wait_for_load_state()
        assert address(page).items() >= (case | {"model": ["ST20"]}).items(), tab
    for tab in ("MST", "ST", "Audit"):
        page.locator("nav").get_by_role("link", name=tab, exact=True).click()
        page.wait_for_load_state()
        expect(page.locator(".filtered:visible, [role=alert]:visible")).to_have_count(0)
    page.get_by_role("combobox").first.fill("ST25")
    page.get_by_role("option").first.wait_for()
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Calculate life").click()
    page.wait_for_url("**/life/?*")
    assert address(page).items() >= (case | {"model": ["ST25"]}).items()
    page.get_by_role("link", name="Try an example").click()
    page.wait_for_url(re.compile("load=500"))
    assert "rpm" not in address(page)


def test_every_field_is_carried():
    script = (packaged("site") / "assets/calc/carry.js").read_text("utf-8")
    assert set(FIELDS) <= set(re.search(r"CASE = `(.*?)`", script, re.S)[1].split())


def test_the_form_explains_its_fields_and_folds_the_rare_ones(page, visit):
    visit("life")
    top = page.locator("[name=model]").bounding_box()["y"]
    assert page.get_by_role("link", name="An overhung arm").bounding_box()["y"] < top
    expect(page.locator("fieldset:has([name=span]) svg")).to_be_visible()
    expect(page.locator("fieldset:has([name=fw]) tr").last).to_contain_text("2–3.5")
    expect(page.locator("fieldset:has([name=min-static-safety])")).to_contain_text("2.5 to 7")
    expect(page.locator("[name=k]")).to_be_hidden()
    for name, text in {"model": "ST20UU", "moment": "5", "rpm": "1"}.items():
        page.fill(f"[name={name}]", text)
    expect(page.locator("#calc-k-error")).to_be_visible()


@pytest.mark.parametrize(
    ("query", "marked"),
    [
        ("step=800:30&step=x:70&step=5:5", ["x"]),
        ("step=800:30&step=200:-7", ["-7"]),
        ("step=800:30%25&step=200:7", ["30%", "7"]),
        ("load=5&span=100&overhang=far", ["far"]),
    ],
)
def test_an_error_marks_only_its_own_field(page, visit, query, marked):
    visit("life", f"model=ST20&rpm=1&{query}")
    assert [one.input_value() for one in page.locator("[aria-invalid=true]").all()] == marked


def test_a_bare_fraction_is_in_inches_where_the_field_is(page, visit):
    visit("life", "model=ST20&load=500&cycles=1&units=inch")
    page.fill("[name=stroke]", "1 1/4")
    page.reload()
    expect(page.locator("[name=stroke]")).to_have_value("1 1/4")
    expect(page.locator("[data-check=stroke]")).to_contain_text("1.25 in")


@pytest.mark.parametrize("language", LANGUAGES)
def test_reasons_are_in_inches_too(page, visit, language):
    visit("life", f"{EVERYTHING}&max-length=1in", language)
    said = " ".join(page.locator(".calc-notices, .calc-checks").all_inner_texts())
    assert not re.search(r"\d (mm|µm|MPa|N|m/s)(?![A-Za-z])", said)
    # 82 mm, 98 MPa and 0.81 × 4120 N.
    assert all(figure in said for figure in ("3.228 in", "14200 psi", "750 lbf"))


def test_figures_that_differ_look_different_in_inches(page, visit):
    visit("life", "model=ST20&load=5&stroke=2.126in&cycles=1&units=inch")
    expect(page.locator("[data-code=stroke_exceeded]")).to_contain_text("2.126 in")
    expect(page.locator("[data-code=stroke_exceeded]")).to_contain_text("2.12598 in")


def test_a_part_page_follows_the_units(page, visit):
    visit("life", f"model=ST20&{DUTY}&units=inch")
    page.get_by_role("link", name="Data sheet").click()
    table = page.locator(".specification")
    expect(table).to_contain_text("926")
    shown = {
        name: table.locator(f"[data-field={name}]").inner_text()
        for name in ("max_stroke_mm", "bore_mm", "bore_upper_mm", "mass_g")
    }
    assert list(shown.values()) == ["2.126", "0.7874", "+0.0013", "0.24"]
    assert math.isclose(float(shown["mass_g"]), 109 / 453.6, rel_tol=2e-3)
    assert not re.search(r"(?<!/)mm|kN", table.inner_text() + page.inner_text(".siblings"))
    expect(page.locator("figure.sheet")).to_contain_text("ø1.2598")
    page.get_by_role("button", name="metric").click()
    expect(table).to_contain_text("4.12")
    assert address(page)["load"] == ["500 N"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_mst_page_warns_of_a_long_cage(page, site_url, language):
    page.goto(f"{site_url}{language}/mst/?model=MST3-201050")
    warning = page.locator("[data-code=cage_longer_than_nut]")
    expect(warning).to_contain_text("68.5 N")
    page.select_option("[name=nut]", "S5720")
    expect(warning).to_have_count(0)
    expect(page.locator("#assemblies + .alert a")).to_have_count(12)


def test_a_phone_shows_each_checks_result_without_scrolling(page, visit):
    page.set_viewport_size({"width": 390, "height": 800})
    visit("select", ARM, "zh")
    for table in page.locator(".calc-checks, .calc-near-misses").all():
        assert table.evaluate("box => box.scrollWidth <= box.clientWidth")
    assert page.locator("[data-check=life] th").bounding_box()["height"] < 40
