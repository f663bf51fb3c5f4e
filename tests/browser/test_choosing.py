"""Choosing a part on the site of a declared chapter. Its tables are in described_chapter.py."""

import re

import pytest
from playwright.sync_api import expect

from lmstroke.declare.patterns import Pattern
from lmstroke.publish.browser_patterns import browser_pattern
from tests.publish.described_chapter import SHIMS

# Each visible cell of a row, after the lowest heading that stands above it.
_UNDER_HEADINGS = """(row) => [...row.cells].filter((cell) => cell.offsetWidth).map((cell) => {
  const { x, width } = cell.getBoundingClientRect();
  const above = [...row.closest("table").tHead.querySelectorAll("th")].findLast((each) => {
    const { left, right } = each.getBoundingClientRect();
    return left < x + width / 2 && x + width / 2 < right;
  });
  return `${above.innerText} = ${cell.innerText}`.replace(/\\s+/g, " ");
})"""


@pytest.fixture
def page(shared_page):
    shared_page.set_viewport_size({"width": 1280, "height": 800})
    return shared_page


@pytest.fixture(scope="module")
def home(host, described_site):
    return f"{host(described_site)}en/"


def models(page):
    return page.locator(".gt_table tbody tr:visible th")


def cells(page, model):
    row = page.locator("tbody tr", has=page.get_by_role("link", name=model, exact=True))
    return row.evaluate(_UNDER_HEADINGS)


def test_the_home_page_tells_whose_catalog_it_is_and_what_each_table_holds(page, home):
    page.goto(home)
    expect(page.locator(".lead")).to_contain_text("Acme")
    card = page.locator(".card", has_text="Model SC")
    expect(card).to_contain_text("Sleeves with a square collar.")
    expect(card).to_contain_text("Bore: 10 to 20 mm")


def test_one_filter_works_across_tables_and_owns_up_to_a_doubt(page, home):
    page.goto(home)
    page.locator("[name=bore_mm]").select_option("20")
    page.locator("[name=min_rating_n]").fill("850")
    expect(models(page)).to_have_text(["SP20", "SP20L", "SC20"])
    expect(page.locator(".controls output")).to_contain_text("unknown or in doubt: 1")
    page.get_by_text("Limit any column").click()
    page.locator("[name=max_w_mm]").fill("4")
    page.reload()
    expect(models(page)).to_have_text(["SP20", "SP20L"])
    assert "W mm = 4" in cells(page, "SP20"), "a column that is filtered by is shown"


def test_a_column_with_two_units_is_not_shared(page, home):
    page.goto(home)
    expect(page.locator("[data-sort=length_mm]").first).to_be_visible()
    expect(page.locator("[data-sort=mass], [name=max_mass]")).to_have_count(0)


def test_a_table_opens_with_its_main_columns_and_one_click_shows_the_rest(page, home):
    page.goto(f"{home}tables/collared/")
    assert cells(page, "SC20") == [
        *("Model number = SC20", "Bore d mm = 20", "T mm = 3.5", "Length L mm = 42"),
        "Load rating C N = 880",
    ]
    page.get_by_label("Show all columns (7 more)").check()
    assert cells(page, "SC20") == [
        *("Model number = SC20", "d mm = 20", "Tolerance mm = 0 −0.012"),
        *("Tolerance, fine grade mm = 0 −0.007", "W mm = 6", "T mm = 3.5", "Length L mm = 42"),
        *("Load rating C N = 880", "Mass kg = 0.18", "Bolt circle PCD mm = 43", "Greased = No"),
        "Screw = M5×25",
    ]


def test_a_tolerance_that_is_not_given_is_one_dash_or_is_said(page, home):
    page.goto(f"{home}tables/plain/?columns=all")
    assert "Tolerance mm = –" in cells(page, "SP20L")
    page.goto(f"{home}models/SP20/")
    rows = page.locator(".specification tr", has_text="Bore")
    assert [" ".join(each.split()) for each in rows.all_inner_texts()] == [
        "Bore d 20 0 −0.012 mm",
        "Bore d Tolerance, fine grade 20 mm no tolerance given",
    ]
    expect(page.locator("article")).to_contain_text("L means a long body")


def test_a_table_is_filtered_by_letters_options_and_yes_or_no(page, home):
    page.goto(f"{home}tables/plain/")
    page.get_by_label("Letters in the model").select_option("X or XG means stainless steel")
    expect(models(page)).to_have_text(["SP10XG", "SP20X"])
    page.goto(f"{home}tables/plain/?q=sp 20 zz")
    expect(models(page)).to_have_text(["SP20"])
    page.goto(f"{home}tables/collared/")
    page.locator("[name=is_greased]").select_option("Greased: yes")
    expect(models(page)).to_have_text(["SC10", "SC20X"])


def test_a_limit_is_not_taken_for_a_column_of_the_same_name(page, home):
    page.goto(f"{home}tables/plain/")
    page.get_by_text("Limit any column").click()
    page.get_by_label("Length ≤").fill("30")
    expect(models(page)).to_have_text(["SP10", "SP10XG"])


def test_a_long_table_is_filtered_sorted_and_printed_whole_but_shown_in_steps(page, home):
    page.goto(f"{home}tables/shims/")
    expect(page.get_by_role("button", name="Show the remaining rows (200)")).to_be_visible()
    page.locator(".scroll.tall").evaluate("frame => frame.scrollTo(0, frame.scrollHeight)")
    expect(models(page)).to_have_count(120)
    page.locator("[data-sort=gap_um]").click()
    expect(models(page).first).to_have_text(SHIMS[-1])
    page.emulate_media(media="print")
    expect(models(page)).to_have_count(len(SHIMS))
    page.emulate_media(media="screen")
    page.locator("button.rest").click()
    expect(models(page)).to_have_count(len(SHIMS))
    page.locator(".controls [name=q]").fill("259")
    expect(models(page)).to_have_text(["SH259"])


def answer(page, address, typed):
    page.goto(address)
    page.get_by_role("combobox").first.fill(typed)
    page.get_by_role("option").first.wait_for()
    titles = page.locator(".results b").all_inner_texts()
    return page.locator(".results [role=status]").first.inner_text(), titles


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("stainless", "SP10XG SP20X SC20X"),
        ("inox 20", "SP20X SC20X"),
        ("ステンレス 10", "SP10XG"),
        ("collar", "SC10 SC20 SC20X"),
        ("no collar 10", "SP10 SP10XG"),
        ("square collar, 20 mm shaft", "SC20 SC20X"),
        ("long 20", "SP20L"),
        ("square collar 20", "SC20 SC20X"),
        ("1000 N", "SP20L"),
        ("size 20 with a collar", "SC20 SC20X"),
        ("M5", "SC20 SC20X"),
        ("29 long", "SP10 SP10XG SC10"),
    ],
)
def test_search_finds_the_models_that_a_description_is_about(page, home, typed, wanted):
    _, titles = answer(page, f"{home}about/", typed)
    assert {each for each in titles if re.match(r"S[PC]\d", each)} == set(wanted.split())


@pytest.mark.parametrize(
    ("typed", "first", "notice"),
    [
        ("SP20ZZ", "SP20", "SP20ZZ is listed as SP20.* adds two wipers"),
        ("acme sp 20 x-zz", "SP20X", "is listed as SP20X"),
        ("SC20 PCD", "SC20", "^$"),
        ("SP10 L", "SP10", "There is no model SP10 L"),
        ("SP21ZZ", "SP20", "There is no model SP21ZZ"),
        ("SP20ZZ-SP", "SP20", "There is no model SP20ZZ-SP.* are not listed"),
        ("split 20", "All tables", "Split types .* are not listed"),
    ],
)
def test_search_honours_options_and_quotes_what_the_chapter_says(page, home, typed, first, notice):
    told, titles = answer(page, f"{home}about/", typed)
    assert titles[0] == first
    assert re.search(notice, told)


def test_a_size_in_several_tables_leads_to_the_table_of_all(page, home):
    answer(page, f"{home}about/", "10 mm shaft")
    page.keyboard.press("Enter")
    expect(models(page)).to_have_text(["SP10", "SP10XG", "SC10"])


@pytest.mark.parametrize(
    "source",
    [
        r"(?i)^(?:acme|model)\b\s*|(?<=[0-9a-z])[ -]*uu?$",
        r"(?x) (?P<seal> -? 2 (rs|z) ) \Z  # a comment",
        r"\Aж\b|[^\w\s]+|(u)\1",
        r"/c[2-5]{,2}|\-\_|(?<!\d)x*+y",
    ],
)
def test_a_browser_reads_a_pattern_as_python_does(page, source):
    typed = ["acme b20-uu", "6205-2rs", "ж 20uu", "жb/c3", "a-_xxy", "modelb 2z", "{1}/c"]
    strip = "([source, all]) => all.map((each) => each.replace(new RegExp(source, 'giu'), ''))"
    found = page.evaluate(strip, [browser_pattern(Pattern(source)), typed])
    assert found == [re.sub(source, "", each) for each in typed]
