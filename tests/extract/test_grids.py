"""Step 1: a document to its tables."""

import pytest

from lmstroke.extract.grids.pieces import pieces
from tests.extract.plain import HEADER, ROWS, markdown
from tests.extract.steps import chapter, grids


def texts(rows):
    return [[cell.text for cell in row] for row in rows]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("CL 10 24 -7", [("CL 10", "model"), ("24", "number"), ("-7", "number")]),
        ("M4×7 ±0.1 —", [("M4×7", "code"), ("±0.1", "limits"), ("—", "dash")]),
        ("-2 to +5 3000 (1240)", [("-2 to +5", "range"), ("3000", "number")]),
        ("KT 12 steel", [("KT 12", "code"), ("steel", "word")]),
    ],
)
def test_a_line_is_cut_into_pieces(line, expected):
    assert [(piece.text, piece.kind) for piece in pieces(line, chapter())] == expected


@pytest.mark.parametrize(
    "text",
    [
        markdown([HEADER, *ROWS]),
        markdown([list(cells) for cells in zip(HEADER, *ROWS, strict=True)]),
        markdown([HEADER, *ROWS[:3]]) + "\nPage 7\n\n" + markdown(ROWS[3:]),
        "".join("".join(cell.center(20) for cell in row) + "\n" for row in [HEADER, *ROWS]),
    ],
    ids=["plain", "turned", "continued", "aligned with spaces"],
)
def test_a_table_is_one_grid(text):
    (grid,) = grids(text)
    assert (texts(grid.heading), texts(grid.body), grid.has_columns) == ([HEADER], ROWS, True)


def test_tables_side_by_side_are_parted():
    text = markdown([HEADER * 2, *(a + b for a, b in zip(ROWS[:3], ROWS[3:], strict=True))])
    assert [texts(grid.body) for grid in grids(text)] == [ROWS[:3], ROWS[3:]]


def test_words_on_lines_have_no_columns():
    (grid,) = grids("".join(" ".join(row) + "\n" for row in [HEADER, *ROWS]))
    assert (texts(grid.body), grid.has_columns) == (ROWS, False)
