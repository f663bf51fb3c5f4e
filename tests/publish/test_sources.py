"""Source pages and errata, against the files in raw/."""

import re
from functools import cache
from urllib.parse import urljoin

import pytest

from lmstroke.chapter import open_curated
from lmstroke.paths import packaged
from lmstroke.publish.build import facts_of, write_projects
from tests.publish.altered import committed_tables
from tests.publish.html import article, by_id, text, with_class
from tests.publish.source_page import printed


@pytest.fixture(scope="module")
def tables():
    return committed_tables()


def links(page, element):
    return {urljoin(f"/{page}/", link.get("href")) for link in element.iter("a")}


def cells(row):
    return [printed(cell) for cell in row.findall("td")]


def test_a_line_is_shown_as_raw_has_it_under_its_headings(site, language):
    lines = (packaged("raw") / "ja-r1.txt").read_text("utf-8").split("\n")
    table = article(site, f"{language}/audit/sources/ja-r1").find(".//tr[@id='L436']/../..")
    for number in (436, 437):
        assert "\t".join(cells(by_id(table, f"L{number}"))).strip() == lines[number - 1].strip()
    assert "最大ストローク" in text(table.find("thead"))


def test_each_finding_and_its_line_link_to_each_other(site, tables):
    listed = article(site, "en/audit/findings")
    placed = [row for row in tables["findings"] if row["line"]]
    assert len(placed) > 90
    for row in placed:
        page, anchor = f"en/audit/sources/{row['edition']}", f"L{row['line']}"
        finding = by_id(listed, f"finding-{row['id']}")
        assert by_id(finding, row["id"]) is not None
        assert f"/{page}/#{anchor}" in links("en/audit/findings", finding)
        line = by_id(article(site, page), anchor)
        assert f"/en/audit/findings/#finding-{row['id']}" in links(page, line)


def test_each_reading_links_to_its_cell(site, tables):
    for row in tables["readings"]:
        page, anchor = f"en/models/{row['key']}", f"source-{row['field']}"
        if not (site / page).is_dir():
            page, anchor = f"en/audit/tables/{row['table']}", f"{row['key']}-{row['field']}"
        source = f"en/audit/sources/{row['edition']}"
        (link,) = (u for u in links(page, by_id(article(site, page), anchor)) if source in u)
        target = with_ids(site, source)[link.partition("#")[2]]
        if row["value"] and row["table"] in ("st_models", "mst_cages", "die_set_cages"):
            assert "read" in target.get("class"), row
            assert printed(target).replace(" ", "") in row["text"].replace(" ", ""), row
            assert row["key"] in text(target) or " to " in text(target), row


@cache
def with_ids(site, page):
    return {each.get("id"): each for each in article(site, page).iter()}


def test_a_cell_says_what_it_was_read_as_and_where_we_publish_otherwise(site):
    """The line has no model number, a stack of two ratings, and a tolerance that starts early."""
    cell = with_ids(site, "en/audit/sources/ja-r1")

    def says(anchor):
        return [words.strip() for words in cell[anchor].itertext() if words.strip()]

    assert says("L493-c8") == ["4.12", "ST20UU", "basic dynamic load rating"]
    assert says("L493-c8-2") == ["8.33", "ST20UUB", "basic dynamic load rating"]
    assert says("L493-c2")[-1] == "We publish −0.2 mm for ST20UU, ST20UUB"
    assert says("L493-c4")[2].endswith("L2") and says("L493-c6")[0] == "2"


@pytest.mark.parametrize(
    ("edition", "line", "repaired"),
    [
        ("ja-r1", 433, ["*ST 40 ST 40B", "*108 66", "*40", "*+0.041 +0.025", "*60", "*0 -0.013"]),
        ("ja-r1", 434, ["ST 45 ST 45B", "108 66", "45", "", "*65"]),
        ("zh-r1", 364, ["*ST 6", "*14", "lost", "lost", "lost", "lost"]),
    ],
)
def test_a_shifted_row_stands_above_its_repair(site, edition, line, repaired):
    rows = list(article(site, f"en/audit/sources/{edition}").find(f".//tr[@id='L{line}']/.."))
    at = [row.get("id") for row in rows].index(f"L{line}")

    def marked(row):
        return [
            printed(cell) if cell.find("mark") is None else f"*{printed(cell[0])}"
            for cell in row.findall("td")
        ]

    as_printed, mended = marked(rows[at]), marked(rows[at + 1])
    assert mended[: len(repaired)] == repaired and not any(mended[len(repaired) :])
    assert [c for c in as_printed if c.startswith("*")] == [c for c in mended if c.startswith("*")]


def test_errata_hold_just_their_editions_findings(site, language, tables):
    for edition in tables["editions"]:
        page = article(site, f"{language}/audit/errata/{edition['id']}")
        wanted = {row["id"] for row in tables["findings"] if row["edition"] == edition["id"]}
        assert {text(link) for link in page.findall(".//a[@id]")} == wanted


def test_errata_lead_with_the_catalogs_own_faults_and_give_those_no_line(site, tables):
    origins = {row["id"]: row["origin"] for row in tables["findings"]}
    parts = {}
    for child in with_class(article(site, "en/audit/errata/zh-r2"), "errata")[0]:
        if child.tag == "h2":
            own = parts[child.get("id").removeprefix("origin-")] = []
        own += with_class(child, "finding")
    assert list(parts) == ["catalog", "unknown", "conversion"]
    assert "10⁶" in text(parts["catalog"][0])
    for origin, entries in parts.items():
        for entry in entries:
            assert {origins[text(link)] for link in entry.findall(".//a[@id]")} == {origin}
            assert bool(re.search(r"line \d", text(entry))) == (origin == "conversion")


def test_errata_give_the_value_that_an_edition_has_lost(site):
    errata = with_class(article(site, "en/audit/errata/ja-r1"), "finding")
    st8 = next(entry for entry in errata if "F-004d8c85c6" in text(entry))
    assert text(with_class(st8, "correction")[0]) == "We publish: maximum stroke 24 mm"


def test_a_folder_without_sources_has_no_source_pages(tmp_path):
    curated = open_curated(packaged("curated"))
    del curated.tables["sources"]
    _, config = next(write_projects(packaged("site"), facts_of(curated), tmp_path))
    docs = config.parent / "docs"
    assert not (docs / "audit/sources").exists()
    assert not [
        page for page in docs.glob("[!m]*/**/*.md") if "sources/" in page.read_text("utf-8")
    ]
    assert "line 436" in (docs / "models/ST55.md").read_text("utf-8")
