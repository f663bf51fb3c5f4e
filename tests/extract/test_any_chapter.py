"""However an edition prints the table of a plain chapter, it confirms every cell of a clean one."""

import pytest

from lmstroke.chapter import chapter_of
from lmstroke.curate.assemble import assemble
from lmstroke.errors import InputError
from tests.extract.plain import (
    CHAPTER,
    HEADER,
    ROWS,
    TABBED,
    TRUE,
    curated,
    markdown,
    tabbed,
    write_folder,
)

RUSSIAN = ["Номер модели", "d", "D", "B", "Осевая нагрузка", "Fa", "Н", "Масса", "г"]


def columns(order, rows=(HEADER, *ROWS)):
    return [[row[i] for i in order] for row in rows]


def with_column(at, heading, values):
    cells = [heading, *values]
    return [[*row[:at], x, *row[at:]] for row, x in zip([HEADER, *ROWS], cells, strict=True)]


def one_cell_a_line(header, rows):
    cells = (cell.replace(".", ",").replace("12500", "12 500") for row in rows for cell in row)
    return "\n".join(["Единица измерения: мм", *header, *cells]) + "\n"


def in_words(rows):
    return "".join(" ".join(row) + "\n" for row in rows)


def spaced(rows):
    return "".join("".join(cell.center(18) for cell in row) + "\n" for row in rows)


def stacked(rows):
    return [["<br>".join(cells) for cells in zip(*rows[i : i + 2], strict=True)] for i in (0, 2, 4)]


CHAMFERS = ["0.3", "0.3", "0.5", "0.5", "1", "1"]
THREADS = ["M3", "M4", "M4", "M5", "M6", "M6"]
IN_KN = [[*row[:4], f"{int(row[4]) / 1000:g}", row[5]] for row in ROWS]
PRINTINGS = {
    "markdown": markdown([HEADER, *ROWS]),
    "words on a line": in_words([HEADER, *ROWS]),
    "runs of spaces": spaced([HEADER, *ROWS]),
    "one cell a line": one_cell_a_line(RUSSIAN, ROWS),
    "one cell a line, another column": one_cell_a_line(
        [*RUSSIAN[:3], "r", *RUSSIAN[3:]], with_column(3, "r", CHAMFERS)[1:]
    ),
    "another order": tabbed(columns([0, 5, 2, 1, 4, 3])),
    "another order, in words": in_words(columns([0, 2, 1, 3, 4, 5])),
    "model in the middle": markdown(columns([1, 2, 0, 3, 4, 5])),
    "model last": markdown(columns([1, 2, 3, 4, 5, 0])),
    "another column": tabbed(with_column(3, "r", CHAMFERS)),
    "another column, in words": in_words(with_column(3, "r", CHAMFERS)),
    "a column of threads": in_words(with_column(4, "S", THREADS)),
    "a renamed symbol": tabbed([[*HEADER[:3], "W", *HEADER[4:]], *ROWS]),
    "foreign headings": tabbed([["Typ", "Bohrung", "Außen", "Breite", "Last N", "Masse g"], *ROWS]),
    "a foreign heading out of order": markdown(
        columns([5, 0, 1, 2, 3, 4], [[*HEADER[:5], "Gewicht (g)"], *ROWS])
    ),
    "another unit": tabbed([[*HEADER[:4], "Fa kN", HEADER[5]], *IN_KN]),
    "another unit, in words": in_words([[*HEADER[:4], "Fa kN", HEADER[5]], *IN_KN]),
    "two header rows": tabbed(
        [
            ["Model No.", "Bore", "Outer diameter", "Width", "Axial load", "Mass"],
            ["", "d", "D", "B", "Fa", ""],
            *ROWS,
        ]
    ),
    "a row of units": markdown(
        [["Model", "d", "D", "B", "Fa", "Mass"], ["", "mm", "mm", "mm", "kN", "g"], *IN_KN]
    ),
    "a row of totals": markdown([HEADER, *ROWS, ["Total", "", "", "", "", "571"]]),
    "continued": markdown([HEADER, *ROWS[:3]]) + "\nPage 7\n\n" + markdown(ROWS[3:]),
    "continued after the header": markdown([HEADER]) + "\n" + markdown(ROWS),
    "continued with a column added": markdown([HEADER, *ROWS[:3]])
    + "\n"
    + markdown([["", *row] for row in ROWS[3:]]),
    "transposed": markdown([list(cells) for cells in zip(HEADER, *ROWS, strict=True)]),
    "side by side": markdown(
        [HEADER * 2, *(a + b for a, b in zip(ROWS[:3], ROWS[3:], strict=True))]
    ),
    "stacked": markdown([HEADER, *stacked(ROWS)]),
    "on two pages": tabbed(columns([0, 1, 2])) + "\nPage 8\n\n" + tabbed(columns([3, 4, 5])),
    "in a fence": f"```markdown\n{markdown([HEADER, *ROWS])}```\n",
    "a cut unit remark": markdown([["", "", "", "Unit: m", "m", ""], HEADER, *ROWS]),
}


def cells_of(tables):
    return {(c["key"], c["field"]): (c["value"], c["status"]) for c in tables["cells"]}


def all_agreed(true=TRUE):
    return {cell: (f"{value:g}", "agreed") for cell, value in true.items()}


@pytest.mark.parametrize("name", PRINTINGS)
def test_a_printing_confirms_every_cell(tmp_path, name):
    tables = curated(tmp_path, [TABBED, PRINTINGS[name]])
    assert cells_of(tables) == all_agreed()
    assert [f["message"] for f in tables["findings"] if f["severity"] != "info"] == []


def test_a_column_under_another_symbol_is_not_read_alone(tmp_path):
    cells = cells_of(curated(tmp_path, [PRINTINGS["a renamed symbol"]]))
    assert {field for (_, field), (_, status) in cells.items() if status == "missing"} == {
        "width_mm"
    }


def test_a_table_under_foreign_headings_is_refused_with_the_key_that_would_read_it(tmp_path):
    with pytest.raises(InputError, match=r"Bohrung.*`words`"):
        curated(tmp_path, [PRINTINGS["foreign headings"]])


@pytest.mark.parametrize("name", sorted({*PRINTINGS} - {"a renamed symbol", "foreign headings"}))
def test_a_printing_is_read_with_no_other_edition_to_help(tmp_path, name):
    values = {
        cell: value for cell, (value, _) in cells_of(curated(tmp_path, [PRINTINGS[name]])).items()
    }
    assert values == {cell: f"{value:g}" for cell, value in TRUE.items()}


def test_values_under_the_wrong_headings_are_not_put_right(tmp_path):
    exchanged = tabbed([HEADER, *columns([0, 2, 1, 3, 4, 5], ROWS)])
    cells = cells_of(curated(tmp_path, [TABBED, exchanged]))
    doubted = {field for (_, field), (_, status) in cells.items() if status == "disputed"}
    assert doubted == {"bore_mm", "outer_mm"}


def test_models_at_the_start_of_a_row_share_it(tmp_path):
    text = in_words([HEADER, ["CL 10 CL 11", *ROWS[0][1:]], *ROWS[1:]])
    twin = {("CL11", field): value for (key, field), value in TRUE.items() if key == "CL10"}
    assert cells_of(curated(tmp_path, [text, text])) == all_agreed(TRUE | twin)


def test_a_text_column_is_kept_as_printed(tmp_path):
    column = '  { name = "screw", title = "Screw", type = "text", symbol = "S" },\n'
    chapter = CHAPTER.replace('  { name = "load_n"', column + '  { name = "load_n"')
    rows = with_column(4, "S", THREADS)
    tables = curated(tmp_path, [tabbed(rows), in_words(rows)], chapter)
    assert [row["screw"] for row in tables["cl"]] == THREADS
    assert {status for _, status in cells_of(tables).values()} == {"agreed"}


def test_another_table_of_the_same_models_is_not_taken_for_ours(tmp_path):
    prices = in_words([["Model No.", "Price", "Stock"], *([r[0], "12.50", "300"] for r in ROWS)])
    text = f"{prices}\nThe dimensions follow on this page.\n\n{in_words([HEADER, *ROWS])}"
    assert cells_of(curated(tmp_path, [TABBED, text])) == all_agreed()


def test_a_row_that_lacks_a_value_gives_no_neighbour_a_wrong_one(tmp_path):
    rows = [row[:3] + row[4:] if row[0] == "CL 16" else row for row in ROWS]
    tables = curated(tmp_path, [TABBED, one_cell_a_line(RUSSIAN, rows)])
    assert cells_of(tables) == all_agreed() | {("CL16", "width_mm"): ("13.5", "single")}
    assert [(f["kind"], f["edition"]) for f in tables["findings"]] == [("lost_value", "ru")]


@pytest.mark.parametrize("is_exchanged", [False, True])
def test_columns_without_a_symbol_stay_under_their_unit(tmp_path, is_exchanged):
    """Undeclared symbols stand before them, and one edition may print the two the other way."""
    added = "".join(f'  {{ name = "{n}_um", title = "Play", unit = "µm" }},\n' for n in "ab")
    chapter = CHAPTER.replace('  { name = "load_n"', added + '  { name = "load_n"')

    def printed(plays):
        rows = [[*row[:4], "2", "60", *plays, *row[4:]] for row in ROWS]
        return in_words([[*HEADER[:4], "h1 d0 Fine Usual µm", "Fa", "N", "g"], *rows])

    second = printed(["15", "8"] if is_exchanged else ["8", "15"])
    cells = cells_of(curated(tmp_path, [printed(["8", "15"]), second], chapter))
    plays = [cells["CL10", "a_um"], cells["CL10", "b_um"]]
    if is_exchanged:
        assert [status for _, status in plays] == ["disputed"] * 2
    else:
        assert plays == [("8", "agreed"), ("15", "agreed")]
    assert {cell: cells[cell] for cell in TRUE} == all_agreed()


@pytest.mark.parametrize("pages", [[[0, 1, 2, 3, 4, 5]], [[0, 1, 2], [3, 4, 5]]])
def test_a_merged_value_that_is_printed_once_holds_for_the_rows_below(tmp_path, pages):
    rows = [[*row[:3], ("9.5", "13.5")[number > 2], *row[4:]] for number, row in enumerate(ROWS)]
    once = [[*row[:3], row[3] * (number in (0, 3)), *row[4:]] for number, row in enumerate(rows)]
    header = ["Номер модели", "d", "D", "B", "Fa Н", "Масса г"]
    text = "\nСтраница каталога\n\n".join(
        one_cell_a_line(columns(page, [header])[0], columns(page, once)) for page in pages
    )
    chapter = CHAPTER.replace('symbol = "B"', 'symbol = "B", merged = true')
    cells = cells_of(curated(tmp_path, [tabbed([HEADER, *rows]), text], chapter))
    widths = {(row[0].replace(" ", ""), "width_mm"): float(row[3]) for row in rows}
    assert cells == all_agreed(TRUE | widths)


def dumped(rows):
    """As a text dump has it: cells are parted by tabs, and the heading has lost its columns."""
    return "Model No. Axial load Mass\n" + " \t".join(rows[0][1:]) + "\n" + tabbed(rows[1:])


BARE = [*HEADER[:4], "Fa", "g"]
HOLES = ["3.36\t3.3", "3.36\t3.3", "4.58\t4.4", "4.58\t4.4", "5.59.5\t5.4", "6.611\t6.5"]
THREADS_LOST_SIGN = ["M81", "M101", "M25\t1.5", "M30\t1.5", "M35\t1.5", "M40\t1.5"]
INCHES = ["9.5( 3 / 8 )", "11( 7\n/ 16 )", "13.5(1 1 /8 )", "15(1)", "15.5", "17(1 1\n/ 2 )"]
SIDE_TABLE = [["Model", "d", "A", "B"], *([row[0], "99", "7", "39"] for row in ROWS)]
DUMPS = {
    "a size that has lost its × signs": dumped(
        [[*BARE[:3], "d 1d\t2h", *BARE[3:]], *with_column(3, "", HOLES)[1:]]
    ),
    "a thread that has lost its × sign": dumped(
        [[BARE[0], "M", *BARE[1:]], *with_column(1, "", THREADS_LOST_SIGN)[1:]]
    ),
    "inches that wrap": dumped(
        [BARE, *([*r[:3], x, *r[4:]] for r, x in zip(ROWS, INCHES, strict=True))]
    ),
    "a drawing's label after the last row": dumped([BARE, *ROWS]) + "2-\n",
    "a side table with our symbols": f"{TABBED}\nShaft ends\n\n{tabbed(SIDE_TABLE)}",
}


@pytest.mark.parametrize("name", DUMPS)
def test_what_a_catalog_prints_among_our_values_shifts_none(tmp_path, name):
    cells = cells_of(curated(tmp_path, [DUMPS[name]]))
    assert cells == {cell: (f"{value:g}", "single") for cell, value in TRUE.items()}


def test_a_column_that_may_be_ours_is_never_passed_over_in_silence(tmp_path):
    rows = with_column(5, "Paket g", ["30", "45", "72", "110", "133", "212"])
    tables = curated(tmp_path, [markdown([[*rows[0][:6], "Netto g"], *rows[1:]])])
    assert {status for (_, f), (_, status) in cells_of(tables).items() if f == "mass_g"} == {
        "missing"
    }
    assert "unread_table" in {f["kind"] for f in tables["findings"] if f["edition"] == "en"}


@pytest.mark.parametrize(
    ("printed", "side", "limits"),
    [("0/0.009", "-", [0, -0.009]), ("0/+0.009", "+", [0.009, 0]), ("+0.009/0", "+", [0.009, 0])],
)
def test_a_tolerance_with_a_slash(tmp_path, printed, side, limits):
    column = f'{{ name = "bore_mm", title = "d", type = "tolerance", side = "{side}" }},\n'
    chapter = CHAPTER.replace('  { name = "outer_mm"', column + '  { name = "outer_mm"')
    tables = curated(tmp_path, [markdown(with_column(2, "Tolerance", [printed] * 6))], chapter)
    assert [[row["bore_upper_mm"], row["bore_lower_mm"]] for row in tables["cl"]] == [limits] * 6


def test_an_editions_pages_leave_the_others_out(tmp_path):
    misprinted = tabbed([HEADER, *([*row[:5], "1"] for row in ROWS)])
    raw = write_folder(tmp_path, [f"{misprinted}\f{TABBED}"])
    with (raw / "editions.toml").open("a", encoding="utf-8") as manifest:
        manifest.write('pages = "2"\n')
    cells = cells_of(assemble(raw, chapter_of(raw)))
    assert cells == {cell: (f"{value:g}", "single") for cell, value in TRUE.items()}


def test_a_declared_table_that_gives_no_row_is_an_error(tmp_path):
    second = CHAPTER[CHAPTER.index("[[table]]") :].replace('"cl"', '"kt"').replace("CL ?", "KT ?")
    with pytest.raises(InputError, match=r"models"):
        curated(tmp_path, [TABBED], CHAPTER + second)
