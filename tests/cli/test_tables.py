import csv
import io

import pytest

from tests.extract.plain import HEADER, ROWS, markdown, write_folder
from tests.read.pdf.press import Press, cells_of

FIRST = [["Model", "Load", "Tolerance"], ["A\nAB", "1,5", "0\n-0.2"], ["=1+1", "-7", "^"]]
SECOND = [["長さ", "質量"], ["19", "8"]]


@pytest.fixture
def pdf(tmp_path):
    with Press(tmp_path / "two.pdf", language="ja") as press:
        press.table(cells_of(FIRST))
        press.page()
        press.line("No table here")
        press.page()
        press.table(cells_of(SECOND))
    return tmp_path / "two.pdf"


def test_json_has_each_cell_with_its_spans(cli, pdf):
    first, second = cli("tables", pdf, "--json").json["tables"]
    assert (first["page"], second["page"]) == (1, 3)
    assert len(first["cells"]) == 8
    assert first["cells"][5] == {
        "row": 1,
        "col": 2,
        "row_span": 2,
        "col_span": 1,
        "text": "0\n-0.2",
    }


def test_csv_keeps_stacks_and_numbers_and_defuses_formulas(cli, pdf):
    rows = list(csv.reader(io.StringIO(cli("tables", pdf, "--csv").out)))
    assert rows == [*FIRST[:2], ["'=1+1", "-7", ""], [], *SECOND]


def test_the_plain_view_marks_merged_cells(cli, pdf):
    assert cli("tables", pdf, "--pages", "1").out.splitlines() == [
        "Table 1, page 1",
        "  Model   Load  Tolerance",
        "  A / AB  1,5   0 / -0.2",
        "  =1+1    -7    ↑",
    ]


@pytest.mark.parametrize(
    ("pages", "found"), [("3", [3]), ("1-2", [1]), ("3, 1", [1, 3]), ("３", [3])]
)
def test_pages(cli, pdf, pages, found):
    tables = cli("tables", pdf, "--json", "--pages", pages).json["tables"]
    assert [table["page"] for table in tables] == found


@pytest.mark.parametrize("pages", ["0", "3-1", "", "1,,2", "two", "1-999999999", "4"])
def test_pages_that_cannot_be(cli, pdf, pages):
    outcome = cli("tables", pdf, "--pages", pages)
    assert (outcome.status, outcome.out) == (2, "")
    assert "page" in outcome.err.splitlines()[-1]


def test_a_page_without_tables_says_so(cli, pdf):
    outcome = cli("tables", pdf, "--pages", "2")
    assert (outcome.status, outcome.out) == (0, "")
    assert "No tables found" in outcome.err


def test_a_refusal_is_one_line(cli, pdf):
    pdf.write_bytes(pdf.read_bytes()[:900])
    outcome = cli("tables", pdf, "--json")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith(f"lmstroke: {pdf}: the PDF is cut off")
    assert outcome.err.count("\n") == 1


def test_a_table_in_text_is_placed_by_its_line(cli, tmp_path):
    path = tmp_path / "notes.md"
    path.write_text("Title\n\n| a | b |\n|---|---|\n| 1 | 2 |\n", encoding="utf-16")
    (table,) = cli("tables", path, "--json").json["tables"]
    assert table["line"] == 3
    assert [cell["text"] for cell in table["cells"]] == ["a", "b", "1", "2"]


def test_a_table_with_one_cell_a_line_is_shown_by_its_models(cli, tmp_path):
    lines = "\n".join(cell for row in (HEADER, *ROWS) for cell in row)
    (tmp_path / "dump.txt").write_text(lines, "utf-8")
    (table,) = cli("tables", tmp_path / "dump.txt", "--json").json["tables"]
    assert not table["has_grid"]
    assert [cell["text"] for cell in table["cells"] if cell["row"] == 2] == ROWS[1]


def test_with_raw_it_says_what_each_column_is_and_why_a_table_is_not_ours(cli, tmp_path):
    ours = [[*HEADER, "Price"], *([*row, "12"] for row in ROWS)]
    other = [["Model No.", "Stock", "Days"], *([row[0], "40", "5"] for row in ROWS)]
    raw = write_folder(tmp_path, [f"{markdown(ours)}\nDelivery\n\n{markdown(other)}"])
    first, second = cli("tables", raw / "en.txt", "--raw", raw, "--json").json["tables"]
    columns = first["read_as"][0]["columns"]
    assert [column["field"] for column in columns[:3]] == ["model", "bore_mm", "outer_mm"]
    assert (columns[1]["why"], columns[-1]["field"]) == ("its heading has the symbol", None)
    assert (second["read_as"], "too few declared columns" in second["reason"]) == ([], True)
    outcome = cli("tables", raw / "en.txt", "--raw", raw)
    assert "Read as cl" in outcome.out
    assert "Read as the edition en" in outcome.err
