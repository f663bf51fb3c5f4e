"""The calculator pages as a person uses them."""

import re
from urllib.parse import parse_qs, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from lmstroke.locales import LANGUAGES

DUTY = "load=500&stroke=30&cycles=60&fw=1.2"
EVERY_WARNING = "model=ST20&load=2000&moment=300&k=1&stroke=160&cycles=600&rpm=5001&nuts=2"
EVERY_MODEL = "hours=1&load=1&moment=1&k=1&nuts=2&stroke=5&cycles=4000&rpm=1"
EVERY_STEP = (
    "model=ST30&step=2000:30&step=200:70&step=0:5&step=40:5&span=40&overhang=325&overhang-min=25"
    "&stroke=150&cycles=900&rpm=6000&temperature=120&hardness=40&shaft=p6&housing=P7&units=inch"
)
FULLEST = {
    "life": EVERY_STEP,
    "select": f"{EVERY_MODEL}&compare=ST6,ST8",
    "fit": "model=ST20&shaft=p5&housing=K5&stroke=99",
    "model-number": "model=MST5-203080+M+C1",
}


@pytest.fixture
def visit(page, site_url):
    def go(name, query="", language="en"):
        page.goto(f"{site_url}{language}/calculators/{name}/?{query}")
        page.wait_for_selector(".calc[data-ready]")

    return go


def output(page, name):
    return page.locator(f"output[name='{name}']")


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_shared_address_gives_the_result_and_its_working(page, visit, language):
    visit("life", f"model=ST20&{DUTY}", language)
    expect(output(page, "life_h")).to_have_text("30,900")
    expect(output(page, "l10_rev")).to_have_text("559,000,000")
    expect(output(page, "static_safety")).to_have_text("3.14")
    expect(page.locator(".calc-working")).to_contain_text("60×10×0.7×30×60/(π×23)")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", FULLEST)
def test_each_page_is_worded(page, visit, name, language):
    visit(name, FULLEST[name], language)
    assert not re.search(r"undefined|null|NaN|[{}]", page.inner_text(".calc"))
    for message in page.locator(".calc-warnings span").all_inner_texts():
        assert bool(re.search("[一-龥]", message)) == (language != "en")


@pytest.mark.parametrize("name", FULLEST)
def test_the_example_has_a_result(page, visit, name):
    visit(name)
    expect(page.locator("output, [aria-invalid=true]")).to_have_count(0)
    page.get_by_role("link", name="Try an example").click()
    expect(output(page, "model")).to_be_visible()


def test_typing_updates_the_result_and_the_address(page, visit):
    visit("life", "model=ST20&load=500&fw=1.2")
    page.get_by_label("Revolutions per minute").press_sequentially("100")
    expect(output(page, "life_h")).to_have_text("54,000")
    assert parse_qs(urlsplit(page.evaluate("location.href")).query)["rpm"] == ["100"]
    page.get_by_role("link", name="日本語").click()
    page.wait_for_url("**/ja/**")
    expect(output(page, "life_h")).to_have_text("54,000")


def test_the_address_catches_up_with_changes_that_the_browser_ignored(page, visit):
    visit("life", f"model=ST20&{DUTY}")
    page.evaluate("() => { history.replaceState = () => {}; }")
    page.fill("[name=load]", "600")
    page.evaluate("() => { delete history.replaceState; }")
    page.wait_for_url(re.compile("load=600"))


def test_bad_input_removes_the_result_and_is_explained_at_its_field(page, visit):
    visit("life", f"model=ST20&{DUTY}")
    load = page.locator("[name=load]")
    load.fill("1,500")
    expect(page.locator("output, .calc-plot")).to_have_count(0)
    expect(load).to_have_attribute("aria-invalid", "true")
    expect(load).to_have_accessible_description(re.compile("comma"))
    load.fill("５００")
    expect(output(page, "life_h")).to_have_text("30,900")
    expect(load).to_have_attribute("aria-invalid", "false")


def test_an_unknown_choice_in_the_address_is_not_replaced_by_the_default(page, visit):
    visit("life", f"model=ST20&{DUTY}&lubricant=water")
    expect(page.locator("#calc-lubricant-error")).to_contain_text("grease, oil")
    expect(page.locator("output")).to_have_count(0)


@pytest.mark.parametrize("name", FULLEST)
def test_text_from_the_address_stays_text(page, visit, name):
    markup = '"><b id="injected">x</b>'
    fields = ("model", "load", "lubricant", "shaft", "sealed", "stroke", "step", "compare")
    visit(name, urlencode(dict.fromkeys(fields, markup)))
    expect(page.locator("#injected")).to_have_count(0)
    expect(page.locator(".calc [aria-invalid=true]").first).to_have_value(markup)


@pytest.mark.parametrize(("load", "is_overloaded"), [(1500, False), (1600, True)])
def test_the_plot_and_the_result_show_an_overload(page, visit, load, is_overloaded):
    visit("life", f"model=ST20&load={load}&rpm=1")
    point = float(page.get_attribute(".calc-plot circle", "cx"))
    assert (point > float(page.get_attribute(".calc-plot line.limit", "x1"))) == is_overloaded
    expect(page.locator(".calc-plot text.limit")).to_have_text("Static load limit 1570 N")
    expect(page.locator("[data-code=static_overload]")).to_have_count(int(is_overloaded))
    line = "line-through" if is_overloaded else "none"
    expect(output(page, "life_h")).to_have_css("text-decoration-line", line)


def test_a_phone_shows_an_overload_while_the_form_is_in_view(page, visit):
    page.set_viewport_size({"width": 390, "height": 800})
    visit("life", EVERY_WARNING)
    expect(page.locator(".calc-status")).to_contain_text("Static overload")
    expect(page.locator(".calc-status")).to_be_in_viewport(ratio=0.9)
    assert page.locator(".calc-status").bounding_box()["width"] > 300


def test_a_model_number_stays_on_one_line_on_a_phone(page, visit):
    page.set_viewport_size({"width": 390, "height": 800})
    visit("select", f"hours=1&{DUTY}", "zh")
    link = page.get_by_role("link", name="ST100UUB")
    assert link.evaluate("link => link.getClientRects().length") == 1


def test_a_selected_model_opens_with_the_life_that_it_was_judged_by(page, visit):
    visit("select", f"hours=1&{DUTY}&moment=1000&k=1&shaft-diameter=20")
    hours = page.inner_text("[data-model=ST20] td")
    page.get_by_role("link", name="ST20", exact=True).click()
    expect(output(page, "load_n")).to_have_text("919")
    expect(output(page, "life_h")).to_have_text(hours)


def test_the_nearest_number_is_one_click_away(page, visit):
    visit("life", f"model=ST21&{DUTY}")
    page.get_by_role("link", name="ST20", exact=True).click()
    expect(output(page, "life_h")).to_have_text("30,900")


@pytest.mark.parametrize("model", ["ST20UUB", "KS3880", "MST4-102060", "S6820"])
def test_a_model_number_links_to_its_data(page, visit, model):
    visit("model-number", f"model={model}")
    with page.expect_navigation() as navigation:
        page.get_by_role("link", name="Data sheet").click()
    assert navigation.value.ok
    expect(page.locator("article")).to_contain_text(model)
