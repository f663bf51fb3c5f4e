"""From a real load to a CAD file and a sheet, as an engineer goes."""

import hashlib
from urllib.parse import parse_qs, urlsplit

import pypdfium2
import pytest
from playwright.sync_api import expect
from pytest import approx

from lmstroke.chapter import open_curated

ARM = {
    **{"load": "50 kgf", "span": "150", "overhang": "325", "overhang-min": "275"},
    **{"stroke": "50", "cycles": "20", "hours": "20000"},
}
# By the lever rule, and then the mean of a steadily changing load.
PEAK, MEAN = 490.3325 * 475 / 150, 490.3325 * (425 + 2 * 475) / 150 / 3
DUTY = "load=500&stroke=30&cycles=60"


@pytest.fixture
def visit(page, site_url):
    def go(name, query=""):
        page.goto(f"{site_url}en/calculators/{name}/?{query}")
        page.wait_for_selector(".calc[data-ready]")

    return go


def value(page, name):
    return float(page.get_attribute(f"output[name='{name}']", "data-value"))


def address(page):
    # page.url lags behind a script that replaces it.
    return parse_qs(urlsplit(page.evaluate("location.href")).query)


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_the_whole_way_on_a_phone(page, visit):
    page.set_viewport_size({"width": 390, "height": 800})
    visit("select")
    for name, text in ARM.items():
        page.fill(f"[name='{name}']", text)
    expect(page.locator(".calc-nuts")).to_contain_text("1,550 N")
    for model in ("ST30", "ST30UU"):
        page.get_by_label(f"Compare {model}", exact=True).check()
    page.get_by_role("link", name="Compare ST30, ST30UU").click()
    expect(page.locator("#comparison table")).to_be_in_viewport()
    differing = page.locator("#comparison [data-differs] th").all_inner_texts()
    assert differing == ["≠ Sealed", "≠ Maximum stroke", "≠ Mass"] and fits_the_screen(page)

    page.locator("#comparison").get_by_role("link", name="Data sheet").first.click()
    page.wait_for_url("**/models/ST30/?*")
    page.locator("article a[href*='calculators/fit/'][href*='span=150']").click()
    page.wait_for_selector(".calc[data-ready]")
    page.select_option("[name=shaft]", "g6")
    assert (value(page, "clearance_min_um"), value(page, "clearance_max_um")) == (27, 53)
    assert value(page, "cage_travel_mm") == 25 and fits_the_screen(page)

    page.get_by_role("link", name="Life and sheet").click()
    page.wait_for_url("**/life/?*")
    assert (value(page, "load_n"), value(page, "nut_loads_n.0")) == approx((MEAN, PEAK))
    assert {name: address(page)[name][0] for name in ARM} == ARM and fits_the_screen(page)
    for kind, mark in (("STEP", b"ISO-10303-21"), ("DXF", b"ENTITIES"), ("SVG", b"<svg")):
        with page.expect_download() as download:
            page.get_by_role("link", name=kind, exact=True).click()
        assert download.value.suggested_filename == f"ST30.{kind.lower()}"
        assert mark in download.value.path().read_bytes()

    page.wait_for_function("document.querySelector('.calc-drawing img').naturalWidth > 0")
    sheets = pypdfium2.PdfDocument(page.pdf(format="A4"))
    printed = " ".join(word for s in sheets for word in s.get_textpage().get_text_bounded().split())
    digest = hashlib.sha256(open_curated().file("cells", "csv").read_bytes()).hexdigest()[:10]
    wanted = ("50 kgf", "325 mm", "does not recommend", "1552.72", "9.31 kN", "Envelope", "lever")
    assert [part for part in (*wanted, digest, "model=ST30") if part not in printed] == []

    page.get_by_role("link", name="Other models for this case").click()
    expect(page.locator("#comparison thead")).to_contain_text("ST30UU")


def test_at_most_four_are_compared_and_the_keyboard_keeps_its_place(page, visit):
    visit("select", f"hours=1&{DUTY}&compare=ST20,ST25,ST30,ST6")
    expect(page.locator("[data-code=not_compared]")).to_contain_text("ST6")
    page.focus("#tick-ST35")
    page.keyboard.press("Space")
    expect(page.locator("#tick-ST35")).to_be_focused()
    expect(page.locator("#tick-ST40")).to_be_disabled()
    assert address(page)["compare"] == ["ST20,ST25,ST30,ST35"]


def test_load_steps_are_rows_in_the_form_and_repeated_in_the_address(page, visit):
    visit("life", "model=ST20&load=1000&rpm=100")
    page.get_by_role("button", name="Add a load step").click()
    page.keyboard.type("1")
    page.get_by_label("Load 2").fill("0")
    expect(page.locator("#calc-step-error")).to_contain_text("Step 2")
    page.get_by_label("Share of travel 2").fill("7")
    assert address(page)["step"] == ["1000:1", "0:7"] and "load" not in address(page)
    page.reload()
    assert (value(page, "load_n"), value(page, "peak_load_n")) == approx((500, 1000))
    expect(page.locator(".calc-bars")).to_contain_text("Pm = 500 N")
    page.get_by_role("button", name="Remove step 2").click()
    assert value(page, "load_n") == approx(1000)


def test_a_weight_on_two_nuts_is_noted_and_shows_its_loads(page, visit):
    visit("life", "model=ST30&load=50kg&span=150&overhang=325&rpm=1")
    expect(page.locator("[data-code=weight_assumed]")).to_contain_text("50 kg weighs 490 N")
    expect(page.locator(".calc-nuts")).to_contain_text("F = 490 N")
    expect(page.locator("output[name='nut_loads_n.0']")).to_have_text("1,550")
    expect(page.locator("output[name=peak_load_n]")).to_have_text("1,550")


def test_the_drawings_notes_are_printed_in_the_pages_language(page, site_url):
    page.goto(f"{site_url}ja/calculators/life/?model=ST20&{DUTY}")
    page.wait_for_function("document.querySelector('.calc-drawing img')?.naturalWidth > 0")
    (sheet,) = pypdfium2.PdfDocument(page.pdf(format="A4"))
    printed = sheet.get_textpage().get_text_bounded()
    assert "ø32" in printed and "Envelope" not in printed
    page.emulate_media(media="print")
    expect(page.get_by_text("THKの図面ではありません")).to_be_visible()


def test_inches_change_what_is_shown_and_not_what_was_entered(page, visit):
    visit("life", f"model=ST20&{DUTY}")
    hours = value(page, "life_h")
    page.select_option("[name=units]", "inch")
    expect(page.locator("output[name=load_n]")).to_have_text("112")
    expect(page.get_by_role("row", name="Length L")).to_contain_text("1.7717 in")
    assert (value(page, "load_n"), value(page, "life_h")) == (500, hours)
    page.get_by_label("Radial load F (lbf)").fill("100")
    assert address(page)["load"] == ["100lbf"]
    page.reload()
    expect(page.locator("[name=load]")).to_have_value("100")
    page.select_option("[name=units]", "")
    assert value(page, "load_n") == approx(444.822162)


def test_the_mst_builder_hands_the_case_on(page, visit):
    visit("fit", "model=MST4-102050&stroke=30&load=10&cycles=5")
    expect(page.locator("[data-code=stroke_exceeded]")).to_be_visible()
    page.get_by_role("link", name="Data sheet").click()
    page.select_option("[name=nut]", "S6830")
    page.locator("[data-builder] a[href*='calculators/life/']").click()
    assert value(page, "static_safety") == approx(7.84)
    assert address(page)["model"] == ["MST4-103050"]
    expect(page.locator("[data-code=stroke_exceeded]")).to_have_count(0)
