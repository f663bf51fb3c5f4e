"""Step 4: model numbers, spreads, stacked and merged cells, and rows with no grid."""

import pytest

from lmstroke.extract.cells.parse import Limit
from lmstroke.extract.grids.grid import Cell
from lmstroke.extract.rows import merged
from lmstroke.read.document import Place
from tests.extract.plain import HEADER, ROWS, markdown, tabbed
from tests.extract.steps import declared, messages, values


def with_cell(row, col, text, rows=ROWS):
    return [
        [text if (r, c) == (row, col) else x for c, x in enumerate(own)]
        for r, own in enumerate(rows)
    ]


def in_words(rows):
    return "".join(" ".join(filter(None, row)) + "\n" for row in [HEADER, *rows])


@pytest.mark.parametrize("text", ["", "< 11", "ask"])
def test_a_cell_that_cannot_be_read_costs_its_row_nothing_else(text):
    table = markdown([HEADER, *with_cell(1, 3, text)])
    assert "CL12" not in values(table, "width_mm")
    assert (values(table, "outer_mm")["CL12"], values(table, "load_n")["CL12"]) == (28, 1150)


def test_an_empty_cell_is_merged_only_if_its_column_is_declared_so():
    table = markdown([HEADER, *with_cell(1, 3, "")])
    assert values(table, "width_mm", declared('"B"', '"B", merged = true'))["CL12"] == 9.5


def test_a_size_at_the_head_of_its_group_holds_for_the_group():
    rows = [[row[1], row[0], *row[2:]] for row in [HEADER, *with_cell(1, 1, "")]]
    assert values(markdown(rows), "bore_mm")["CL12"] == 10


@pytest.mark.parametrize(("mass", "second"), [("26<br>29", 29), ("26", 26)])
def test_a_stacked_column_may_have_one_value_or_two(mass, second):
    rows = with_cell(0, 5, mass, with_cell(0, 0, "CL 10<br>CL 11"))
    own = values(markdown([HEADER, *rows]), "mass_g", declared('"g"', '"g", stacked = true'))
    assert (own["CL10"], own["CL11"]) == (26, second)


def test_without_a_grid_a_row_that_lacks_a_value_is_reported_and_not_guessed():
    text = in_words(with_cell(2, 3, ""))
    assert "CL16" not in values(text, "outer_mm") | values(text, "mass_g")
    assert "“16 34 2300 68”" in messages(text)[0]


def test_true_bounds_remove_a_doubt():
    source = declared('"Fa"', '"Fa", bounds = [500, 20000]')
    text = in_words(with_cell(2, 3, ""))
    assert values(text, "mass_g", source)["CL16"] == 68


def test_a_number_with_spaced_thousands_is_not_cut_in_two_to_fill_a_gap():
    rows = [[*row[:4], f"{int(row[4]):,}".replace(",", " "), row[5]] for row in ROWS]
    assert values(in_words(rows), "load_n")["CL16"] == 2300
    assert "CL16" not in values(in_words(with_cell(2, 3, "", rows)), "load_n")


def spread(left, right):
    return tabbed([r[:3] for r in left]) + "\nPage 8\n\n" + tabbed([r[3:] for r in right])


def test_a_right_page_with_a_row_less_is_not_joined():
    text = spread([HEADER, *ROWS], [HEADER, *ROWS[1:]])
    assert values(text, "mass_g") == {}
    assert "6 rows on its left page and 5 on its right" in messages(text)[0]


def test_a_right_page_without_a_left_one_is_reported():
    text = tabbed([row[3:] for row in [HEADER, *ROWS]])
    assert "no table of our models stands before them" in messages(text)[0]


def test_a_model_that_the_pattern_does_not_take_is_listed_and_keeps_its_right_row():
    rows = [HEADER, *with_cell(3, 0, "CL 20B", with_cell(1, 0, "CL 12A"))]
    assert values(spread(rows, rows), "mass_g") == {
        "CL10": 26,
        "CL16": 68,
        "CL25": 127,
        "CL30": 205,
    }
    (message,) = messages(spread(rows, rows))
    assert "CL 12A, CL 20B" in message


def test_an_unreadable_sign_in_a_second_column_of_models_shifts_nothing():
    twins = ["Model No.", "\ufffd", *(f"CL {n}" for n in range(41, 46))]
    table = markdown([[twin, *row] for twin, row in zip(twins, [HEADER, *ROWS], strict=True)])
    assert (values(table, "bore_mm")["CL10"], messages(table)) == (10, [])


def test_a_model_of_plain_digits_among_others_is_read():
    source = declared(r"'CL ?\d+'", r"'(CL )?\d+'")
    assert values(markdown([HEADER, *with_cell(1, 0, "604")]), "mass_g", source)["604"] == 41


def led(rows):
    """As THK prints it: the bore also stands before the model."""
    heading = "Shaft diameter Model No.\nd D B Fa N g\n"
    return heading + "".join(" ".join(filter(None, [row[1], *row])) + "\n" for row in rows)


def test_a_size_on_both_sides_of_a_groups_first_model_holds_for_the_group():
    text = led(with_cell(2, 1, ""))
    assert (values(text, "bore_mm")["CL16"], values(text, "outer_mm")["CL16"]) == (12, 34)


def test_a_variant_on_the_next_line_shares_its_row():
    text = led([*with_cell(1, 0, "CL 12 (G)")[:2], ["CL 12X", ""], *ROWS[2:]])
    own = values(text, "mass_g", declared(r"\d+'", r"\d+X?'"))
    assert (own["CL12"], own["CL12X"], own["CL16"]) == (41, 41, 68)


def test_a_line_of_symbols_with_tabs_stays_in_the_heading_of_a_dump():
    text = "Model No.\nd \tD \tB\nAxial load\nFa N Mass g\n" + in_words(ROWS).partition("\n")[2]
    assert values(text, "outer_mm")["CL10"] == 24


def test_an_undeclared_column_is_not_taken_for_a_stack_that_hides_another():
    rows = [[f"{r[0]}\n{r[0]}1", r[1], "7", r[2], "3", *r[3:]] for r in ROWS]
    heading = ["Model No.", "d", "T", "D", "Nipple size", "B", "Fa N", "g"]
    text = "".join(cell + "\n" for row in [heading, *rows] for cell in row)
    assert values(text, "outer_mm").get("CL10", 24) == 24
    assert values(text, "width_mm").get("CL10", 9.5) == 9.5


def test_a_row_between_two_centred_cells_that_do_not_tile_is_given_to_neither():
    """Rows differ in height, so the fourth may be under either."""
    halves = {1: Limit(0.0), 2: Limit(-0.2)}
    texts = {1: "0", 2: "-0.2", 5: "0 -0.3"}
    cells = [Cell(texts[row], Place(), row) if row in texts else None for row in range(8)]
    cover = merged.from_centre(merged.Column(cells, halves, set(), set(), -1))
    assert [mark and mark.rows[0] for mark in cover.of_row] == [1, 1, 1, None, 5, 5, 5, 5]
