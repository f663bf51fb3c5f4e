"""Any chapter gets the whole site."""

import re
import zipfile
from urllib.parse import urljoin

import pytest
from openpyxl import load_workbook

from lmstroke import load
from tests.publish.html import article, by_id, fields, parse, text, with_class
from tests.publish.other_chapter import HINGES, MARKUP, PINS, SENTENCE
from tests.publish.source_page import printed

_BINARY = (".woff2", ".parquet", ".xlsx", ".zip")


def follow(page, link):
    return urljoin(f"/{page}/", link.get("href")).strip("/")


def part_pages(site, language):
    page = f"{language}/models"
    return {text(link): follow(page, link) for link in article(site, page).iter("a")}


def test_each_part_has_its_own_page_with_its_values(other_site, language):
    pages = part_pages(other_site, language)
    assert pages.keys() == {*HINGES, *PINS}
    assert len({page.lower() for page in pages.values()}) == len(pages)
    for model, values in (HINGES | PINS).items():
        page = article(other_site, pages[model])
        assert text(page.find("h1")) == model
        assert list(fields(with_class(page, "specification")[0]).values()) == values


def test_the_home_page_leads_to_each_table_whatever_its_name(other_site, language):
    cards = article(other_site, language).findall(".//h3/a")[:2]
    assert [text(card) for card in cards] == ["蝶番", MARKUP]
    for card, rows in zip(cards, (HINGES, PINS), strict=True):
        page = article(other_site, follow(language, card))
        assert text(page.find("h1")) == text(card)
        assert {text(row[0]) for row in page.findall(".//tbody/tr")} == rows.keys()


def test_only_a_column_of_text_is_set_as_text(other_site):
    table = article(other_site, "en/tables/audit").find(".//table")
    assert [text(each) for each in with_class(table, "text")] == [
        *("Finish", "zinc", "[oxide](x.md)")
    ]


def test_titles_stay_text(other_site, language):
    for path in (other_site / "index.html", *(other_site / language).rglob("*.html")):
        page = parse(path)
        assert text(page.find(".//title")).endswith(MARKUP), path
        assert page.find(".//img[@src='x']") is None, path
        for words in (text(page), *(meta.get("content", "") for meta in page.iter("meta"))):
            assert words.count("src=x") == words.count(MARKUP), path


def test_nothing_of_lm_stroke_is_in_it(other_site):
    ours = re.compile(r"THK|LM ?Stroke|LMストローク|LM行程|st_models|\bMST")
    texts = (
        path for path in other_site.rglob("*") if path.is_file() and path.suffix not in _BINARY
    )
    assert [path for path in texts if ours.search(path.read_text("utf-8"))] == []
    assert {path.name for path in (other_site / "en").iterdir() if path.is_dir()} == {
        *("about", "assets", "audit", "data", "models", "tables")
    }


def test_a_misprint_is_ranked_and_leads_to_its_line(other_site):
    (cause,) = with_class(article(other_site, "en/audit/findings"), "cause")
    assert "999 g higher (a factor of 10)" in text(with_class(cause, "effect")[0])
    link = next(a for a in cause.iter("a") if text(a) == "line 5")
    page, _, anchor = follow("en/audit/findings", link).partition("#")
    source = article(other_site, page)
    assert [printed(cell) for cell in by_id(source, anchor)][1:] == ["HB8.5", "21", "42", "1110"]
    assert "Korkeus H" in text(source.find(".//thead"))
    assert SENTENCE not in text(source)


@pytest.mark.parametrize("edition", ["first", "second"])
def test_a_sound_edition_has_no_errata(other_site, edition):
    assert "nothing to correct" in text(article(other_site, f"en/audit/errata/{edition}"))


def test_the_downloads_are_named_for_the_chapter_and_unpack_to_a_folder(other_site, tmp_path):
    assert load_workbook(other_site / "downloads/hinges.xlsx").sheetnames[:2] == ["index", "audit"]
    with zipfile.ZipFile(other_site / "downloads/hinges.zip") as archive:
        archive.extractall(tmp_path)
    assert len(load("index", curated=tmp_path)) == len(HINGES)
