"""A declared calculator's page gives what the command gives, and is linked from the site."""

import re
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from lmstroke.publish.build import publish
from tests.calc.declared import MARKUP, write_declared

_ROWS = """rows => rows.map(row => ({
  model: row.dataset.model,
  results: Object.fromEntries(
    [...row.querySelectorAll("output")].map(o => [o.name, +o.dataset.value])),
  codes: [...row.querySelectorAll("[data-code]")].map(each => each.dataset.code),
}))"""
_NOT_RESULTS = ("model", "table", "failed", "unchecked", "missing", "disputed", "undefined")


@pytest.fixture(scope="module")
def curated(built_once):
    return built_once("declared-curated", write_declared)


@pytest.fixture(scope="module")
def site(built_once, curated):
    return built_once("declared-site", lambda out: publish(curated, out))


@pytest.fixture(scope="module")
def url(host, site):
    return host(site)


@pytest.fixture(scope="module")
def pages(site):
    """`index` is no name for a folder, so that calculator has another."""
    (other,) = (path.name for path in (site / "en/calculators").glob("index-*"))
    return {"hold": "calculators/hold/", "index": f"calculators/{other}/"}


def as_row(entry):
    codes = ["unchecked" if name in entry["unchecked"] else "fails" for name in entry["failed"]]
    codes += [kind for kind in ("missing", "disputed", "undefined") for _ in entry[kind]]
    results = {k: v for k, v in entry.items() if k not in _NOT_RESULTS and v is not None}
    return {"model": entry["model"], "results": pytest.approx(results, rel=1e-12), "codes": codes}


@pytest.mark.parametrize(
    ("name", "case"),
    [
        *(("hold", {"force_n": force}) for force in ("2300", "0.5 kN", "112.4lbf", "５０ kg")),
        *(("hold", {"force_n": force}) for force in ("1,5", "5 mm", "0", "1e7", "x", "3/4")),
        *(("hold", {"force_n": "100", "shock": shock}) for shock in ("0", "-2", "1e-99", "2 N")),
        ("hold", {"force_n": "1", "shaft_mm": "5/8 in", "play_mm": "125 µm"}),
        ("hold", {"force_n": "1", "shaft_mm": "16"}),
        ("index", {}),
        ("index", {"yield": "-300 N", "length": "100 ℃"}),
        ("index", {"yield": "0.3", "length": "1 constructor"}),
        *(("index", {"constructor": ohms}) for ohms in ("3", "0.003 Ω", "3 MΩ", "3 mohm", "3 mV")),
    ],
)
def test_the_page_agrees_with_the_command(shared_page, url, pages, cli, curated, name, case):
    shared_page.goto(f"{url}en/{pages[name]}?{urlencode(case)}")
    shared_page.wait_for_selector(".calc[data-ready]")
    words = (f"{key}={value}" for key, value in case.items())
    outcome = cli("calculate", name, *words, "--curated", curated, "--json")
    rows = shared_page.locator("tr[data-model]").evaluate_all(_ROWS)
    if outcome.status:
        assert not rows
        assert outcome.err.endswith(f": {shared_page.locator('.calc-error').inner_text()}\n")
    else:
        assert rows == list(map(as_row, outcome.json))
        assert shared_page.locator(".calc-warnings li").count() == outcome.err.count("WARNING")


def test_from_a_part_to_its_working_and_on_to_all_models(page, url):
    page.goto(f"{url}en/models/CL16/")
    page.get_by_role("link", name="Holding force").click()
    expect(page.locator("#calc-force_n-error")).to_have_text("A value is needed.")
    page.get_by_label("Force").fill("1.15 kN")
    expect(page.locator("output[name=safety]")).to_have_text("2.00")
    expect(page.locator(".calc-working dd").nth(2)).to_contain_text("23001150")
    expect(page.locator("[data-check=holds]")).to_have_text("passes")
    assert page.url.endswith("/hold/?model=CL16&force_n=1.15+kN")
    page.get_by_role("link", name="日本語").click()
    expect(page.locator("h1")).to_have_text("保持力")
    page.get_by_role("link", name="すべての形番を比較").click()
    expect(page.locator("tr[data-verdict=passes]")).to_have_count(4)


def test_only_a_part_that_a_calculator_takes_links_to_it(shared_page, url):
    for address, count in (("", 1), ("tables/cl/", 1), ("tables/stock/", 0), ("models/RG8/", 0)):
        shared_page.goto(f"{url}en/{address}")
        expect(shared_page.locator("article a[href*='calculators/hold/']")).to_have_count(count)


def test_a_gap_and_a_dispute_are_said_and_lead_to_the_evidence(page, url):
    page.goto(f"{url}en/calculators/hold/?force_n=100&model=cl+12")
    expect(page.locator(".calc-warnings")).to_contain_text("Axial load: no value is published")
    expect(page.locator(".declared-passes")).to_have_count(0)
    page.get_by_label("Model number").fill("CL20")
    expect(page.locator(".calc-warnings")).to_contain_text("disputed")
    expect(page.locator(".calc-figure:has([name=safety])")).to_contain_text("?")
    page.get_by_role("link", name="the catalog, disputed").click()
    expect(page.locator(":target")).to_contain_text("3560")


def test_an_unknown_model_is_said_and_others_are_offered(shared_page, url):
    shared_page.goto(f"{url}en/calculators/hold/?{urlencode({'force_n': 1, 'model': 'CL21<b>'})}")
    expect(shared_page.locator("#calc-model-error")).to_contain_text("no model CL21<b>")
    expect(shared_page.locator(".calc-empty a")).to_have_text(["CL20", "CL25"])


@pytest.mark.parametrize("language", ["en", "ja", "zh"])
def test_titles_stay_text_and_fit_a_phone(open_page, url, pages, language):
    page = open_page(viewport={"width": 360, "height": 700})
    page.goto(f"{url}{language}/{pages['index']}?yield=0.1&model=CL10&table=stock")
    expect(page.locator("h1")).to_have_text(MARKUP)
    expect(page.locator("h2[data-model]")).to_have_text(["CL10 In stock"])
    expect(page.locator(".calc-warnings")).to_contain_text(MARKUP)
    expect(page.locator("article img")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("query", ["", "force_n=2300", "force_n=9999&model=CL20&shaft_mm=5"])
def test_axe_finds_nothing(open_page, url, scheme, query):
    page = open_page(color_scheme=scheme, viewport={"width": 390, "height": 844})
    page.goto(f"{url}en/calculators/hold/?{query}")
    page.wait_for_selector(".calc[data-ready]")
    found = Axe().run(page).response["violations"]
    assert [(rule["id"], rule["nodes"][0]["html"]) for rule in found] == []


def test_nothing_of_lm_stroke_comes_with_the_scripts(site):
    ours = re.compile(r"THK|LM ?Stroke|st_models|\bMST")
    files = [*site.glob("en/assets/**/*.js"), *site.glob("en/assets/**/*.css")]
    assert files
    assert [path.name for path in files if ours.search(path.read_text("utf-8"))] == []


def test_a_long_list_shows_its_first_rows_and_then_all(page, url):
    def with_300_parts(route):
        more = """
        const { parts } = data.calculators.hold, last = parts.at(-1);
        while (parts.length < 300) parts.push({ ...last, model: `CL${100 + parts.length}` });
        export default data;"""
        module = route.fetch().text().replace("export default", "const data =", 1) + more
        route.fulfill(body=module, content_type="text/javascript")

    page.route("**/calculators.js", with_300_parts)
    page.goto(f"{url}en/calculators/hold/?force_n=1000")
    expect(page.locator(".declared-gist")).to_have_text("298 of 300 models pass")
    expect(page.locator("tr[data-verdict=fails]")).to_have_count(0)
    page.get_by_role("button", name="Show all 300").click()
    expect(page.locator("tr[data-model]")).to_have_count(300)
    expect(page.locator("tr[data-model]").last).to_contain_text("CL10")
