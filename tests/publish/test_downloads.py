import contextlib
import csv
import zipfile

import duckdb
import openpyxl
import pytest

from lmstroke.paths import packaged
from tests.catalog import TRUTH
from tests.publish.altered import SPREADSHEET_FORMULA, committed_tables
from tests.publish.html import article, text, with_class


def test_the_files_and_the_zip_are_the_curated_folder(site):
    with zipfile.ZipFile(site / "downloads/lmstroke.zip") as archive:
        zipped = {name: archive.read(name) for name in archive.namelist()}
    assert zipped == {path.name: path.read_bytes() for path in packaged("curated").iterdir()}
    assert zipped == {name: (site / "downloads" / name).read_bytes() for name in zipped}


def test_the_workbook_holds_every_table_with_numbers_as_numbers(site):
    workbook = openpyxl.load_workbook(site / "downloads/lmstroke.xlsx")
    for name, rows in committed_tables().items():
        header, *body = workbook[name].values
        for cells, row in zip(body, rows, strict=True):
            # A workbook keeps 16 digits of a ratio such as π.
            kept = {k: float(f"{v:.16g}") if isinstance(v, float) else v for k, v in row.items()}
            assert dict(zip(header, cells, strict=True)) == kept


def test_text_from_a_document_is_never_a_spreadsheet_formula(altered_site):
    sheet = openpyxl.load_workbook(altered_site / "downloads/lmstroke.xlsx")["findings"]
    cells = [cell for row in sheet for cell in row if cell.value == SPREADSHEET_FORMULA]
    assert [cell.data_type for cell in cells] == ["s"]
    with (altered_site / "downloads/findings.csv").open(encoding="utf-8", newline="") as stream:
        assert list(csv.DictReader(stream))[-1]["accepted"] == f"'{SPREADSHEET_FORMULA}"


def test_the_dictionary_names_the_columns_of_the_files(site, language):
    page = article(site, f"{language}/data")
    names = [heading.get("id") for heading in page.iter("h3")]
    assert set(names) == {path.stem for path in (site / "downloads").glob("*.csv")}
    for name, table in zip(names, with_class(page, "dictionary"), strict=True):
        header = (site / "downloads" / f"{name}.csv").read_text("utf-8").partition("\n")[0]
        assert [text(cell) for cell in table.findall("tbody/tr/th")] == header.split(",")


@pytest.fixture
def unpacked(site, tmp_path):
    with zipfile.ZipFile(site / "downloads/lmstroke.zip") as archive:
        archive.extractall(tmp_path)
    with contextlib.chdir(tmp_path):
        yield


def test_the_snippets_run_as_the_page_shows_them(site, language, unpacked):
    blocks = article(site, f"{language}/data").findall(".//pre")
    python, sql, polars = ("".join(block.itertext()) for block in blocks)
    wanted = {
        model
        for model, row in TRUTH["st_models"].items()
        if row["dynamic_load_rating_kn"] >= 20 and row["max_stroke_mm"] >= 100
    }
    exec(python, names := {})
    assert wanted and set(names["fitting"].index) == wanted
    assert {row[0] for row in duckdb.connect().sql(sql).fetchall()} == wanted
    exec(polars, names)
    assert "k5, m5" in names["readings"]["value"]


def test_the_workbook_passes_a_strict_check(site, cli):
    outcome = cli("check", site / "downloads/lmstroke.xlsx", "--strict", "--json")
    assert (outcome.status, outcome.json["not_found"]) == (0, [])
    assert "sources, dictionary, with no values" in outcome.json["notes"][0]
