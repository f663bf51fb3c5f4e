"""Step 3: which declared column each printed one is."""

import pytest

from lmstroke.extract.columns.names import Voice
from lmstroke.extract.edition import Source
from lmstroke.read.text import parse_text
from tests.extract.plain import CHAPTER, FIELDS, HEADER, ROWS, markdown, tabbed
from tests.extract.steps import chapter, declared, messages, read, values

WIDTHS = {row[0].replace(" ", ""): float(row[3]) for row in ROWS}


def ties(source):
    (pages,) = source.pages.values()
    return {c.field: tie.cols[0] for c, tie in pages[0].half.columns.ties.items()}


@pytest.mark.parametrize("heading", ["B", "Width", "Width B (mm)", "width_mm", "B*"])
def test_a_heading_names_its_column(heading):
    assert values(markdown([[*HEADER[:3], heading, *HEADER[4:]], *ROWS]), "width_mm") == WIDTHS


@pytest.mark.parametrize("heading", ["b", "B1", "Height", "B (kg)", "Width W"])
def test_a_heading_that_says_something_else_does_not(heading):
    assert values(markdown([[*HEADER[:3], heading, *HEADER[4:]], *ROWS]), "width_mm") == {}


def test_an_undeclared_column_is_passed_over():
    source = declared(
        '  { name = "outer_mm", title = "Outer diameter", unit = "mm", symbol = "D" },\n', ""
    )
    tied = ties(read(markdown([HEADER, *ROWS]), source))
    assert tied == {"bore_mm": 1, "width_mm": 3, "load_n": 4, "mass_g": 5}


@pytest.mark.parametrize("key", ["ru", "old"])
def test_an_editions_own_symbol_outranks_that_of_another_column(key):
    source = declared('symbol = "B"', f'symbol = "B", words = {{ {key} = ["D"] }}')
    document = parse_text("ru.txt", markdown([HEADER, *ROWS]))
    assert ties(Source(document, chapter(source), Voice("ru", "old")))["width_mm"] == 2
    assert ties(Source(document, chapter(source), Voice("en", "new")))["width_mm"] == 3


def test_a_table_of_other_matters_is_reported_and_not_read():
    text = markdown([["Model No.", "Price", "Stock", "Pack", "Weeks", "Code"], *ROWS])
    assert [field for field in FIELDS if values(text, field)] == []
    assert "is headed “Model No. Price Stock Pack Weeks Code”" in messages(text)[0]


def test_headings_that_have_slipped_are_reported_and_their_values_read():
    text = tabbed([[*HEADER[:4], "", *HEADER[4:]], *([*row, ""] for row in ROWS)])
    assert values(text, "load_n")["CL10"] == 880
    assert [fault.kind for fault in read(text).testimony().faults] == ["table_shift"]


def test_two_columns_with_one_symbol_are_told_apart_by_their_rows_of_the_heading():
    source = declared('symbol = "Fa"', 'symbol = "B"').replace('"Mass"', '"Mass", symbol = "m1"')
    text = "Model No.\nB m1\nd D B N g\n" + "".join(" ".join(row) + "\n" for row in ROWS)
    assert values(text, "width_mm", source) == WIDTHS


def test_a_symbol_over_its_unit_is_not_the_name_of_another_column():
    source = declared('name = "width_mm"', 'name = "b_mm"')
    rows = [[*HEADER[:3], "B mm", "b mm", "Mass g"], *ROWS]
    assert values(markdown(rows), "b_mm", source) == WIDTHS


@pytest.mark.parametrize("headings", [("B (single)", "B (double)"), ("B single", "B double")])
def test_a_heading_that_is_its_title_keeps_its_symbol(headings):
    source = declared('title = "Width", unit', 'title = "B (double) sided", unit')
    source = source.replace('title = "Outer diameter"', 'title = "B (single)"').replace(
        '"D"', '"B"'
    )
    header = [*HEADER[:2], *headings, *HEADER[4:]]
    assert values(markdown([header, *ROWS]), "width_mm", source) == WIDTHS


def test_a_next_table_with_the_same_headings_is_no_right_page():
    header = ["Maker's order code", *HEADER[1:-1]]
    strangers = [[str(7000 + n), *row[1:-1]] for n, row in enumerate(ROWS)]
    text = (
        f"{markdown([header, *(r[:-1] for r in ROWS)])}\nOthers\n\n{markdown([header, *strangers])}"
    )
    assert values(text, "width_mm") == WIDTHS


def test_a_subscript_that_has_fallen_into_the_next_row_is_part_of_its_symbol():
    source = declared('symbol = "B"', 'symbol = "B1"')
    upper, lower = ["Model No.", "d", "D", "B", "Fa", "Mass"], ["", "", "", "1", "N", ""]
    assert values(markdown([upper, lower, *ROWS]), "width_mm", source) == WIDTHS


def test_the_cut_end_of_a_title_is_no_symbol_over_a_tolerance():
    size = '  { name = "outer_mm", title = "Outer diameter", unit = "mm", symbol = "D" },\n'
    source = declared(size, size + size.replace('symbol = "D"', 'type = "tolerance"'))
    heading = [["Model No.", "Oute", "r diameter", "B", "Fa"], ["", "D", "Tolerance", "", "N"]]
    rows = [[row[0], row[2], "0 -0.009", *row[3:5]] for row in ROWS]
    assert set(values(markdown([*heading, *rows]), "outer_lower_mm", source).values()) == {-0.009}


def test_one_of_our_symbols_does_not_make_a_table_with_no_grid_ours():
    lines = ["Model No.", "Width B", *(cell for row in ROWS for cell in (row[0], row[3]))]
    assert values("\n".join(lines), "width_mm") == {}


def test_a_symbol_within_a_title_must_be_in_the_heading_too():
    source = declared('title = "Width", unit = "mm", symbol = "B"', 'title = "D max", unit = "mm"')
    assert values(markdown([[*HEADER[:3], "r max", *HEADER[4:]], *ROWS]), "width_mm", source) == {}


def test_a_unit_in_a_lower_row_of_the_heading_does_not_follow_one_in_an_upper_row():
    load = '  { name = "load_n", title = "Axial load", unit = "N", symbol = "Fa" },\n'
    text = "\n".join(["Model No. \td \tD \tB \tLOAD \tg", "N", *(" \t".join(r) for r in ROWS)])
    masses = {row[0].replace(" ", ""): float(row[5]) for row in ROWS}
    assert values(text, "mass_g", declared(load, "")).items() <= masses.items()


def test_a_symbol_above_a_row_of_units_may_stand_after_the_undeclared_ones_in_that_row():
    source = "\n".join(line for line in CHAPTER.splitlines() if 'unit = "mm"' not in line)
    lines = ["Model No. \tFa \tMass", "d \tD \tB \tN \tg", *(" \t".join(row) for row in ROWS)]
    loads = {row[0].replace(" ", ""): float(row[4]) for row in ROWS}
    assert values("\n".join(lines), "load_n", source).items() <= loads.items()
