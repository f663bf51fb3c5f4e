"""What must hold on every kind of page. `open_page` also watches the console and the network."""

import io
from pathlib import Path

import axe_playwright_python
import pdfplumber
import pytest

from lmstroke.locales import LANGUAGES
from tests.catalog import TRUTH

PHONE = {"width": 390, "height": 844}
DESKTOP = {"width": 1280, "height": 800}
KINDS = (
    *(
        "",
        "st/",
        "mst/",
        "ks-bs/?length_mm=65",
        "models/",
        "models/ST55/",
        "models/M4610/",
        "data/",
        "about/",
    ),
    *(f"guide/{name}" for name in ("", "mounting/", "care/", "model-numbers/", "glossary/")),
    *(f"audit/{name}" for name in ("", "findings/", "formulas/", "tables/")),
    *(f"audit/tables/{name}/" for name in ("die_set_cages", "constants")),
    *(f"audit/{name}" for name in ("errata/", "errata/en-r2/", "sources/", "sources/zh-r1/#L436")),
    "calculators/life/?model=ST30&step=490:30&step=200:70&span=150&overhang=325&stroke=50&cycles=20",
    "calculators/select/?hours=20000&load=500&stroke=30&cycles=60&compare=ST20,ST25",
    "calculators/fit/?model=ST20&shaft=m5",
    "calculators/model-number/?model=MST4-102060",
)
# The rules of axe that depend on how a page looks, and not on its markup alone.
VISUAL = ("color-contrast", "link-in-text-block", "scrollable-region-focusable", "target-size")
# Axe takes its time over each cell, and two rows of one markup tell it as much as sixty.
_THIN = """() => {
  for (const list of document.querySelectorAll("main :is(tbody, ul)")) {
    const seen = {};
    for (const row of list.querySelectorAll(":scope > :not(:target, [hidden])")) {
      const markup = [row, ...row.querySelectorAll("*")]
        .map((each) => [each.tagName, each.getAttribute("class"), each.textContent === ""]).join();
      if ((seen[markup] = (seen[markup] ?? 0) + 1) > 2) row.remove();
    }
  }
}"""
_IN_SCHEME = "(scheme) => { document.body.dataset.mdColorScheme = scheme; }"
_AXE = """async (rules) => {
  const lean = { resultTypes: ["violations"], selectors: false, preload: false };
  const { violations } = await axe.run({ ...lean, ...(rules && { runOnly: rules }) });
  return violations.map((rule) => [rule.id, rule.nodes[0].html, rule.nodes[0].failureSummary]);
}"""


@pytest.fixture(scope="module")
def violations(shared_page, host):
    """What axe finds on a page, dark on a phone and then light on a desktop."""
    page, script = shared_page, host(Path(axe_playwright_python.__file__).parent) + "axe.min.js"

    def find(url, typed=""):
        page.set_viewport_size(PHONE)
        page.goto(url)
        assert not scrolls_sideways(page), url
        page.evaluate(_THIN)
        page.add_style_tag(content="* { transition: none !important; }")
        page.add_script_tag(url=script)
        if typed:
            page.get_by_role("combobox").fill(typed)
            page.get_by_role("option").first.wait_for()
        page.evaluate(_IN_SCHEME, "slate")
        found = page.evaluate(_AXE, VISUAL)
        page.set_viewport_size(DESKTOP)
        page.evaluate(_IN_SCHEME, "default")
        return found + page.evaluate(_AXE, None)

    return find


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]


def language_for_axe(kind):
    """The languages share their markup, so they take turns."""
    return LANGUAGES[KINDS.index(kind) % len(LANGUAGES)]


def manual_pages(site):
    paths = (site / "en/manual").rglob("index.html")
    return sorted(f"{path.parent.relative_to(site).as_posix()}/" for path in paths)


@pytest.mark.parametrize("kind", KINDS)
def test_axe_finds_nothing(violations, site_url, kind):
    assert violations(f"{site_url}{language_for_axe(kind)}/{kind}") == []


@pytest.mark.parametrize("kind", ["", "tables/", "tables/audit/", "models/PN3/"])
def test_axe_finds_nothing_in_another_chapter(violations, host, other_site, kind):
    assert violations(f"{host(other_site)}en/{kind}") == []


@pytest.mark.parametrize("kind", ["?max_w_mm=4", "tables/plain/", "tables/shims/", "models/SP20/"])
def test_axe_finds_nothing_in_a_described_chapter(violations, host, described_site, kind):
    assert violations(f"{host(described_site)}en/{kind}") == []


def test_axe_finds_nothing_in_the_manual(violations, site, site_url):
    assert [
        (path, found) for path in manual_pages(site) if (found := violations(site_url + path))
    ] == []


def test_axe_finds_nothing_in_doubts_search_results_or_the_404_page(
    violations, site_url, host, altered_site
):
    assert violations(f"{host(altered_site)}en/models/ST20/") == []
    assert violations(f"{site_url}404.html", typed="st2") == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_page_scrolls_sideways_on_a_phone(shared_page, site_url, language):
    shared_page.set_viewport_size(PHONE)
    # `violations` has looked at the rest.
    for kind in ("audit/tables/st_models/", *(k for k in KINDS if language_for_axe(k) != language)):
        shared_page.goto(f"{site_url}{language}/{kind}")
        assert not scrolls_sideways(shared_page), kind


def test_dark_mode_follows_the_system_until_it_is_switched(open_page, site_url):
    def brightness():
        colour = page.evaluate("getComputedStyle(document.querySelector('td')).backgroundColor")
        return int(colour.removeprefix("rgb(").split(",")[0])

    page = open_page(color_scheme="dark")
    page.goto(f"{site_url}en/ks-bs/")
    assert brightness() < 60
    page.get_by_role("button", name="Dark mode").click()
    page.goto(f"{site_url}ja/ks-bs/")
    assert brightness() > 240


def test_tables_and_formulas_read_without_javascript(open_page, site_url):
    page = open_page(java_script_enabled=False, viewport=PHONE)
    page.goto(f"{site_url}ja/st/")
    assert page.locator(".gt_table tbody tr:visible").count() == len(TRUTH["st_models"])
    assert page.locator("select:visible").count() == 0
    page.get_by_role("link", name="技術ガイド").click()
    fraction = page.locator("mfrac").first
    above, below = (part.bounding_box() for part in fraction.locator("> *").all())
    assert above["y"] + above["height"] <= below["y"]


def test_the_printed_st_table_has_every_row_and_its_last_column(open_page, site_url):
    page = open_page(color_scheme="dark")
    page.goto(f"{site_url}en/st/")
    with pdfplumber.open(io.BytesIO(page.pdf(format="A4"))) as pdf:
        sheets = [sheet.extract_text() for sheet in pdf.pages]
    lines = {words[0]: words for words in map(str.split, "\n".join(sheets).splitlines()) if words}
    for model, row in TRUTH["st_models"].items():
        assert lines[model][-2:] == [
            f"{row['mass_g']:g}",
            str(row["equivalent_factor_per_mm"] or "–"),
        ]
    assert "Mass" in sheets[1] and "kN" in sheets[1], "the header repeats"
    assert "Calculators" not in sheets[0]
    assert "unofficial" in sheets[-1]


def test_markup_from_a_document_does_not_run(page, host, altered_site):
    page.goto(f"{host(altered_site)}en/about/")
    page.get_by_role("combobox").fill("onerror")
    assert "<img src=x" in page.get_by_role("option").first.inner_text()
    assert page.locator("main img, .results img").count() == 0
