"""`check` reads a file as a person would, and with --strict passes only what it read whole."""

import openpyxl
import pytest

from tests.editions import TEXTS, line_of

KS = [
    "Model,dt,Da,ds,Lm,Radial clearance tolerance μm,C kN,C0 kN,Mass g",
    "KS 1955,19,3,25,55,-7,10.3,3.82,31.7",
    "BS 1955,19,3.175,25.35,55,-7,11.7,4.22,33.2",
    "KS 2260,22,3,28,60,-7,10.7,4.22,37.6",
    "BS 2260,22,3.175,28.35,60,-7,12.2,4.71,39.1",
    "KS 2565,25,3,31,65,-7,11.7,5,45.4",
]


@pytest.fixture
def check(cli, tmp_path):
    def run(lines, *flags, name="list.csv"):
        (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return cli("check", tmp_path / name, "--json", *flags)

    return run


def differing(outcome):
    return {(entry["key"], entry["field"]) for entry in outcome.json["differences"]}


@pytest.mark.parametrize(
    ("edition", "first", "second", "models"),
    [
        ("en-r2", 392, 393, {"ST40", "ST45"}),
        ("en-r2", r"^ST 40 ST 40B", r"^ST 45 ST 45B", {"ST40", "ST45"}),
        ("zh-r1", r"^\tM3515", r"^\tM3520", {"S5720", "S5730"}),
        ("zh-r1", r"^\t20\t2\.9", r"^\t30\t4\.5", {"S5720", "S5730"}),
    ],
)
def test_exchanged_rows_are_reported_for_both_models(check, edition, first, second, models):
    lines = TEXTS[edition].split("\n")
    before = differing(check(lines, name="edition.txt"))
    a, b = (each if isinstance(each, int) else line_of(edition, each) for each in (first, second))
    lines[a - 1], lines[b - 1] = lines[b - 1], lines[a - 1]
    outcome = check(lines, name="edition.txt")
    assert outcome.status == 1
    assert {key.removesuffix("B") for key, _ in differing(outcome) - before} >= models


def test_strict_passes_a_file_that_was_read_whole(check):
    outcome = check(KS, "--strict")
    assert (outcome.status, outcome.json["compared"]) == (0, 40)


@pytest.mark.parametrize(
    "row",
    [
        ",25,3.175,31.35,65,-7,13.2,5.59,47.1",
        "KS 9999,25,3.175,31.35,65,-7,13.2,5.59,47.1",
        "BS 2565,25,3.175,31.35,65,-7,13.2,ask,47.1",
    ],
    ids=["no model", "unknown model", "unreadable value"],
)
def test_strict_fails_on_what_was_not_read(check, row):
    assert differing(check([*KS, row])) == set()
    assert check([*KS, row], "--strict").status == 1


def test_values_under_the_wrong_headings_are_differences(check):
    outcome = check([KS[0].replace("C kN,C0 kN", "C0 kN,C kN"), *KS[1:]])
    ratings = {"dynamic_load_rating_kn", "static_load_rating_kn"}
    assert {field for _, field in differing(outcome)} == ratings
    assert len(differing(outcome)) == 10


@pytest.mark.parametrize(
    ("change", "compared"),
    [(lambda cells: ["", *cells], 40), (lambda cells: cells[:4] + cells[5:], 37)],
    ids=["added", "lost"],
)
def test_a_list_may_go_on_with_another_number_of_columns(check, change, compared):
    outcome = check([*KS[:3], "", *(",".join(change(row.split(","))) for row in KS[3:])])
    assert (differing(outcome), outcome.json["compared"]) == (set(), compared)


def test_a_list_in_its_own_order_may_go_on_without_its_header(check):
    top = ["| Model | Mass g | Da | Lm |", "|---|---|---|---|", "| M3510 | 0.7 | 1 | 10 |"]
    rest = ["| M3515 | 1.1 | 1 | 15 |", "|---|---|---|---|", "| M3520 | 1.4 | 1 | 20 |"]
    outcome = check([*top, "", *rest], "--strict", name="list.md")
    assert (outcome.status, outcome.json["compared"]) == (0, 9)


def test_a_number_that_a_cell_border_has_cut_is_no_difference_but_another_is(check):
    lines = [
        "|Model No.|dt|ds|Lm|C kN|Mass g|",
        "|---|---|---|---|---|---|",
        "|KS 1955|19|25|55|103|31.7|",
        "|||||.||",
        "|KS 2260|22|28|60|10.7|39.9|",
    ]
    outcome = check(lines, name="converted.md")
    assert differing(outcome) == {("KS2260", "mass_g")}
    assert [entry["key"] for entry in outcome.json["unreadable"]] == ["KS1955"]


def test_scattered_cells_give_no_difference_and_are_not_passed(check):
    by_column = zip(*(row.split(",") for row in KS), strict=True)
    outcome = check([cell for column in by_column for cell in column], "--strict", name="a.txt")
    assert outcome.status != 0
    assert not outcome.out or differing(outcome) == set()


def test_a_workbook_number_never_has_a_thousands_mark(cli, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Model", "Da", "Mass g"], ["BS1955", 3.175, "33,2"], ["BS2260", 3.175, "39,1"]):
        book.active.append(row)
    book.save(tmp_path / "list.xlsx")
    outcome = cli("check", tmp_path / "list.xlsx", "--json")
    assert differing(outcome) == set()
    assert outcome.json["compared"] >= 2


def test_a_table_may_run_from_right_to_left(check):
    rows = [
        ["Model No.", "Maximum stroke", "dr", "Tolerance", "D", "Tolerance"],
        ["ST 20 ST 20B", "54 28", "20", "+0.033 +0.020", "32", "0 -0.011"],
        ["ST 35 ST 35B", "92 54", "35", "+0.041 +0.025", "52", "0 -0.013"],
    ]
    outcome = check([",".join(reversed(row)) for row in rows])
    assert (differing(outcome), outcome.json["compared"]) == (set(), 28)


def test_a_model_number_may_be_spread_over_two_lines(check):
    outcome = check([word for row in KS for word in row.replace(",", " ").split()], name="a.txt")
    assert (differing(outcome), outcome.json["compared"]) == (set(), 40)


def test_strict_fails_on_a_last_row_without_a_model_in_plain_text(check):
    lines = [row.replace(",", " ") for row in (*KS, ",25,3.175,31.35,65,-7,13.2,5.59,47.1")]
    outcome = check(lines, "--strict", name="a.txt")
    assert (outcome.status, differing(outcome)) == (1, set())
    assert "47.1" in outcome.json["unread"][0]["message"]


@pytest.mark.parametrize("row", ["KS 9999,,,,,,,,", ",,,,,,,,47.1"])
def test_strict_fails_on_a_nearly_empty_first_row(check, row):
    rows = (KS[0], ",".join(["---"] * 9), row, *KS[1:])
    outcome = check([f"|{each.replace(',', '|')}|" for each in rows], "--strict", name="a.md")
    assert (outcome.status, outcome.json["compared"]) == (1, 40)


def test_strict_fails_on_a_short_row_with_no_model(check):
    outcome = check(["Model,Mass (g)", "ST20,109", ",77"], "--strict")
    assert (outcome.status, len(outcome.json["unread"])) == (1, 1)
