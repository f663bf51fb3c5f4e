"""Step 2: a whole cell to its value."""

import pytest

from lmstroke.extract.cells.numbers import decimal_mark
from lmstroke.extract.cells.parse import Style, parse, parse_limits
from lmstroke.extract.cells.split import contents, in_both_units
from tests.extract.steps import chapter, column, declared


@pytest.mark.parametrize(
    ("text", "style", "value"),
    [
        ("1 450", Style(), 1450),
        ("1,450", Style("."), 1450),
        ("1,450", Style(","), 1.45),
        ("Ø12", Style(), 12),
        ("1.5", Style(".", "kN"), 1500),
        ("2 kN", Style(), 2000),
        ("—", Style(), None),
    ],
)
def test_a_number(text, style, value):
    assert parse(text, column("load_n"), style, chapter()).values == (value,)


@pytest.mark.parametrize("text", ["< 1150", "12 34", "05", "1,450", "3 kg", "ask", "1/2", "4-6"])
def test_what_is_no_one_number_has_a_reason_and_no_value(text):
    parsed = parse(text, column("load_n"), Style(""), chapter())
    assert (parsed.values, bool(parsed.doubt)) == ((), True)


@pytest.mark.parametrize(
    ("texts", "mark"), [(["9,5", "0,125"], ","), (["9.5"], "."), (["1,450", "12"], "")]
)
def test_only_unmistakable_numbers_show_the_decimal_mark(texts, mark):
    assert decimal_mark(texts) == mark


@pytest.mark.parametrize(
    ("text", "limits"),
    [("0 -0.009", [0, -0.009]), ("±0.1", [0.1, -0.1]), ("+0.010/+0.018", [0.018, 0.01])],
)
def test_a_tolerance(text, limits):
    added = '{ name = "bore_mm", title = "d", type = "tolerance" },\n{ name = "outer_mm"'
    tolerance = column("bore_upper_mm", declared('{ name = "outer_mm"', added))
    assert [limit.value for limit in parse_limits(text, tolerance, Style())] == limits


@pytest.mark.parametrize(
    ("text", "lines", "tolerance"),
    [("7 0 -0.006", ("7",), "0 -0.006"), ("2,5 (2)", ("2,5",), ""), ("24\n8", ("24", "8"), "")],
)
def test_a_cell_is_split_into_its_values_and_its_tolerance(text, lines, tolerance):
    assert contents(text) == (lines, tolerance)


def test_inches_over_millimetres_are_one_size_and_a_stack_is_two():
    assert in_both_units("1 1/8\n28,575", ",") == ("1 1/8", "28,575")
    assert in_both_units("1\n28", ".") is None
