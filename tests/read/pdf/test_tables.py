"""Each table is printed from a list of cells, and must be read back as that list."""

import pytest

from lmstroke.read.document import Cell, Place
from lmstroke.read.pdf.geometry import Box, Word
from lmstroke.read.pdf.table import Table, to_grid
from tests.read.pdf.press import UNMAPPED, Style, cells_of

PLAIN = cells_of(
    [
        ["Part", "Bore", "Width", "Mass"],
        ["A 10", "10", "4", "0.7"],
        ["A 12", "12", "4.5", "1.25"],
        ["A 16", "16", "—", "12"],
        ["A 20", "20", "7", "130"],
        ["A 25", "25", "8", "1270"],
    ]
)
MERGED = cells_of(
    [
        ["Part", "Outside diameter", "<", "Load\nrating", "Mass"],
        ["^", "D", "Tolerance", "^", "^"],
        ["A 10", "19", "0\n-0.009", "2.35", "31"],
        ["A 12\nA 12B", "23", "^", "4.02\n8.14", "47\n53.5"],
        ["A 16\nA 16B", "28", "^", "4.02\n8.04", "77\n85"],
        ["A 20\nA 20B", "32", "0\n-0.011", "4.12\n8.33", "109\n120"],
        ["A 25\nA 25B", "37", "^", "4.12\n8.14", "128\n142"],
    ]
)


def tables(document):
    return [grid.cells for grid in document.grids]


@pytest.mark.parametrize("is_shaded", [False, True])
@pytest.mark.parametrize(
    "rules", ["grid", "open", "horizontal", "vertical", "booktabs", "tiles", "none"]
)
def test_a_plain_table_under_a_drawing(printed, rules, is_shaded):
    def draw(press):
        press.drawing()
        press.table(PLAIN)

    assert tables(printed(draw, Style(rules, is_shaded))) == [PLAIN]


@pytest.mark.parametrize("is_shaded", [False, True])
@pytest.mark.parametrize("rules", ["grid", "open", "horizontal", "tiles"])
def test_merged_cells_and_stacked_values(printed, rules, is_shaded):
    (grid,) = printed(lambda press: press.table(MERGED, 2), Style(rules, is_shaded)).grids
    assert grid.cells == MERGED
    assert grid.has_true_spans


@pytest.mark.parametrize("rules", ["booktabs", "vertical", "none"])
def test_without_row_rules_no_span_is_claimed(printed, rules):
    (grid,) = printed(lambda press: press.table(MERGED, 2), Style(rules)).grids
    assert not grid.has_true_spans

    def body(cells, column):
        first = next(cell.row for cell in cells if cell.text == "A 10")
        return "\n".join(cell.text for cell in cells if cell.col == column and cell.row >= first)

    for column in range(5):
        assert body(grid.cells, column) == body(MERGED, column)


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
@pytest.mark.parametrize("turn", [0, 90, 180, 270])
def test_turned_content_on_a_rotated_page(printed, turn, rotate):
    style = Style("open", turn=turn, rotate=rotate)
    assert tables(printed(lambda press: press.table(MERGED, 2), style)) == [MERGED]


@pytest.mark.parametrize("rules", ["grid", "horizontal", "booktabs"])
def test_a_drawing_beside_the_table(printed, rules):
    def draw(press):
        press.drawing(160, press.y + 8)
        press.table(PLAIN)

    assert tables(printed(draw, Style(rules))) == [PLAIN]


def test_a_rule_in_pieces_is_one_rule(printed):
    """Word draws a rule cell by cell, with a small piece a little off the line at each joint."""

    def draw(press):
        press.canvas.grid([30, 130], [600, 570, 555])
        press.canvas.line(80, 585, 80, 555)
        for x0, x1, y in ((30, 78.5, 585), (78.5, 81.5, 585.7), (81.5, 130, 585)):
            press.canvas.line(x0, y, x1, y)
        for x, y, text in (
            (70, 590, "Size"),
            (50, 575, "1"),
            (100, 575, "2"),
            (50, 560, "3"),
            (100, 560, "4"),
        ):
            press.text(x, y, text)

    (grid,) = printed(draw).grids
    assert grid.cells == cells_of([["Size", "<"], ["1", "2"], ["3", "4"]])
    assert grid.has_true_spans


def test_close_lines_elsewhere_do_not_move_the_rules(printed):
    def draw(press):
        press.table(PLAIN)
        for x in range(20, 200, 2):
            press.canvas.line(x, 300, x, 340)

    assert tables(printed(draw)) == [PLAIN]


@pytest.mark.parametrize("caption", ["", "Table 2 Sealed parts", "Sealed parts"])
@pytest.mark.parametrize("rules", ["grid", "horizontal", "booktabs"])
def test_two_tables_of_one_width_stay_apart(printed, rules, caption):
    def draw(press):
        press.table(PLAIN)
        press.line(caption)
        press.table(PLAIN)

    assert tables(printed(draw, Style(rules))) == [PLAIN, PLAIN]


@pytest.mark.parametrize("rules", ["grid", "horizontal"])
def test_tables_side_by_side_are_read_from_the_left(printed, rules):
    def draw(press):
        top = press.y
        press.table(MERGED, 2, x=200)
        press.y = top
        press.table(PLAIN)

    assert tables(printed(draw, Style(rules))) == [PLAIN, MERGED]


@pytest.mark.parametrize("rules", ["grid", "horizontal", "none"])
def test_a_frame_around_the_page_changes_nothing(printed, rules):
    def draw(press):
        press.canvas.rect(10, 10, 480, 620)
        press.table(PLAIN)

    assert tables(printed(draw, Style(rules))) == [PLAIN]


@pytest.mark.parametrize("rules", ["grid", "horizontal"])
def test_stacks_of_two_beside_stacks_of_three_are_one_row(printed, rules):
    row = ["10\n20\n30", "1.4\n2.9\n4.5", "50\n60", "2.8\n3.3", "5\n6"]
    cells = cells_of([["Size", "L", "Mass", "Lt", "Mass", "d"], *([s, *row] for s in "345")])
    assert tables(printed(lambda press: press.table(cells), Style(rules))) == [cells]


def test_an_unmapped_minus_does_not_split_a_tolerance(printed):
    rows = [["Part", "D", "Tolerance"], ["A", "8", f"0\n{UNMAPPED}0.009"], ["B", "9", "^"]]
    (grid,) = printed(lambda press: press.table(cells_of(rows))).grids
    assert [(c.text, c.row_span) for c in grid.cells if c.col == 2][1:] == [("0\n\ufffd0.009", 2)]


def test_prose_in_two_columns_is_no_table_and_is_read_in_order(printed):
    columns = [[f"Line {n} of the {side} column runs on and on" for n in range(6)] for side in "AB"]
    for column in columns:
        column.append("to its end.")

    def draw(press):
        for x, lines in zip((30, 170), columns, strict=True):
            for index, line in enumerate(lines):
                press.text(x, 600 - 9 * index, line)

    document = printed(draw)
    assert not document.grids
    assert [line.text for line in document.lines] == columns[0] + columns[1]


def test_lines_hold_the_rows_of_tables_in_their_place(printed):
    def draw(press):
        press.line("First page")
        press.page()
        press.line("Before")
        press.table(PLAIN)
        press.line("After")

    document = printed(draw)
    texts = [line.text for line in document.lines]
    assert texts[:4] == ["First page", "Before", "Part\tBore\tWidth\tMass", "A 10\t10\t4\t0.7"]
    assert document.lines[-1] == ("After", Place(page=2))
    assert document.grids[0].places == [Place(page=2)] * 6


@pytest.mark.parametrize(
    ("outer", "expected"),
    [
        (Box(0, 0, 40, 40), [Cell(0, 0, "inner"), Cell(0, 1, "outer")]),
        (Box(0, 0, 20, 22), [Cell(0, 0, "inner\nouter")]),
    ],
)
def test_cells_never_overlap_and_no_text_is_lost(outer, expected):
    boxes = {"inner": Box(0, 0, 20, 20), "outer": outer}
    cells = {box: [Word(text, box, 7)] for text, box in boxes.items()}
    grid = to_grid(Table(cells, has_true_spans=True), page=1)
    assert (grid.cells, grid.has_true_spans) == (expected, False)


def test_a_value_stays_on_the_line_of_its_label(printed):
    pairs = [
        ("The tolerance class of the hole in the housing", "K5"),
        ("And that of the shaft, ground all over", "h5"),
    ]

    def draw(press):
        for label, value in pairs:
            press.line(label)
            press.text(220, press.y, value)

    assert [line.text for line in printed(draw).lines] == list(map(" ".join, pairs))


def test_a_shaded_header_needs_no_rule_below_it(printed):
    rows = [["Model", "Mass"], ["A", "109"], ["B", "128"]]

    def draw(press):
        press.canvas.setFillGray(0.8)
        press.canvas.rect(100, 580, 200, 20, stroke=0, fill=1)
        press.canvas.setFillGray(0)
        press.canvas.grid([100, 200, 300], [540, 560, 600])
        for y, row in zip((586, 566, 546), rows, strict=True):
            for x, text in zip((105, 205), row, strict=True):
                press.text(x, y, text)

    (grid,) = printed(draw).grids
    assert [[cell.text for cell in row] for row in grid.rows()] == rows
