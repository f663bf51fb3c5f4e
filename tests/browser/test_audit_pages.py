"""Source lines and errata, on the screen and on paper."""

import re

import pypdfium2
import pytest
from playwright.sync_api import expect

from tests.publish.altered import committed_tables


@pytest.mark.parametrize("width", [390, 1200])
@pytest.mark.parametrize("line", [436, 441, 643])
def test_a_line_is_in_view_with_its_neighbour_and_its_headings(open_page, site_url, width, line):
    page = open_page(viewport={"width": width, "height": 700})
    page.goto(f"{site_url}ja/audit/sources/ja-r1/#L{line}")
    target, above = page.locator(":target th"), page.locator(f"#L{line - 1} th")
    headings = page.locator("table:has(:target) thead th").first
    for part in (target, above, headings):
        expect(part).to_be_in_viewport(ratio=0.9)
    shade = "cell => getComputedStyle(cell).backgroundColor"
    assert target.evaluate(shade) != above.evaluate(shade)


@pytest.mark.parametrize("width", [390, 1200])
def test_a_link_from_a_number_brings_its_cell_into_view_and_marks_it(open_page, site_url, width):
    page = open_page(viewport={"width": width, "height": 700})
    page.goto(f"{site_url}en/models/ST20UUB/")
    page.locator("#source-static_load_rating_kn").get_by_role("link", name="line 493").click()
    target = page.locator(":target")
    expect(target).to_have_text(re.compile(r"3.24\s*ST20UUB\s*basic static load rating"))
    expect(target).to_be_in_viewport(ratio=0.9)
    expect(target).to_have_css("outline-style", "solid")


def test_a_jump_hides_no_row_of_a_short_table_under_its_headings(open_page, site_url):
    page = open_page(viewport={"width": 375, "height": 800})
    page.goto(f"{site_url}en/audit/sources/ja-r1/#L436")
    expect(page.locator(":target th")).to_be_in_viewport(ratio=0.9)
    assert page.locator(".source:has(:target)").evaluate("table => table.scrollTop") == 0
    expect(page.locator("#L433 + .mended th")).to_contain_text("433")


def test_a_filter_leaves_no_empty_cause_and_hides_no_message(page, site_url):
    page.goto(f"{site_url}en/audit/findings/?kind=formula_defect&edition=zh-r2")
    expect(page.locator(".cause:visible")).to_have_count(1)
    expect(page.locator(".finding:visible")).to_have_count(4)
    expect(page.locator(".message:visible")).to_have_count(2)


def test_each_editions_errata_print_on_one_sheet(page, site_url):
    findings = committed_tables()["findings"]
    for edition in {row["edition"] for row in findings}:
        page.goto(f"{site_url}en/audit/errata/{edition}/")
        (sheet,) = pypdfium2.PdfDocument(page.pdf(format="A4"))
        printed = sheet.get_textpage().get_text_range()
        assert all(row["id"] in printed for row in findings if row["edition"] == edition)
