"""Each kind of damage in one edition gives one finding at its line, and spoils nothing."""

import pytest

from tests.editions import TEXTS, Result, edited, intact, line_of

ROW_20 = r"^ST 20 ST 20B\t54 28.*\n"
RIGHT_30 = r"^\t?65\t.*58\.5.*\n"


@pytest.mark.parametrize(
    ("edition", "old", "new", "kind"),
    [
        ("en-r2", r"109 120", "190 120", "value_conflict"),
        ("en-r2", r"109 120", "120", "lost_value"),
        ("en-r2", r"109 120", "1O9 120", "lost_value"),
        ("en-r2", r"\t32\.1\t", "\t\t32.1\t", "table_shift"),
        ("en-r2", r"32\.1\t1\.5\t", "32.1\t1.5\t7\t", "table_shift"),
        ("zh-r1", r"32\.1\t1\.5\t0\.5", "32.1\t1.5\t05", "lost_value"),
        ("zh-r1", r"\t-7\t10\.3", "\t7\t10.3", "lost_sign"),
        ("zh-r1", r"3\.3\t\t$", "\t\t", "lost_value"),
        ("ja-r1", r"2\.8\t-2~\+5", "2.8\t2~+5", "lost_sign"),
        ("ja-r1", r"^ST 25\t0\.42", "ST 26\t0.42", "value_conflict"),
        ("ja-r1", r"^ST 25\t0\.42\n", "", "lost_value"),
        ("zh-r2", r"ST 50UUB", "ST 560UUB", "value_conflict"),
        ("zh-r1", r"=0\.7", "=0.", "lost_value"),
        ("zh-r1", r"DN=600000", "DN=", "lost_value"),
        ("ja-r1", r"^KS 2260.*\n", "", "lost_value"),
        ("zh-r2", r"^4\t0\.66", "4\t0.68", "value_conflict"),
        ("zh-r2", r"^4\t0\.66\n", "", "lost_value"),
        ("zh-r2", r"DN=600000", "DN=60000", "value_conflict"),
        ("en-r2", r"DN=600000", "DN=", "lost_value"),
        ("en-r2", RIGHT_30, "", "lost_value"),
        ("zh-r2", RIGHT_30, "", "lost_value"),
    ],
)
def test_one_fault_is_one_finding(edition, old, new, kind):
    result = Result(edited(old, new, [edition], count=1))
    assert result.new() == [(kind, edition, line_of(edition, old))]
    assert result.wrong == {}


@pytest.mark.parametrize("row", [ROW_20, RIGHT_30, r"^BS 2260.*\n"])
def test_a_doubled_row_is_a_phantom(row):
    result = Result(edited(row, r"\g<0>\g<0>", ["en-r2"]))
    assert result.new() == [("phantom_row", "en-r2", line_of("en-r2", row) + 1)]
    assert result.wrong == {}


@pytest.mark.parametrize(
    ("edition", "old", "new"),
    [
        ("ja-r1", r"^ST 25\t0\.42", "ST 35\t0.42"),
        ("ja-r1", r"ST 35 ST 35B", "ST 35 ST 33B"),
        ("zh-r2", r"ST 6\t14", "ST 5\t14"),
        ("en-r2", r"^MST 6", "MST 5"),
        ("ja-r1", r"^ST 60B\t0", "ST 50B\t0"),
        ("en-r2", ROW_20, ""),
    ],
)
def test_a_fault_with_side_effects_is_reported_where_it_is(edition, old, new):
    result = Result(edited(old, new, [edition], count=1))
    assert min(abs(line - line_of(edition, old)) for _, _, line in result.new()) <= 1
    assert ({name for _, name, _ in result.new()}, result.wrong) == ({edition}, {})


@pytest.mark.parametrize(
    ("edition", "row"), [("en-r2", ROW_20), ("en-r2", RIGHT_30), ("zh-r1", r"^\tM3515.*\n")]
)
def test_swapped_rows_are_believed_and_outvoted(edition, row):
    result = Result(edited(f"({row})(.*\n)", r"\2\1", [edition]))
    assert ("value_conflict", edition) in {each[:2] for each in result.new()}
    assert set(result.wrong.values()) <= {"disputed"}


def test_a_lost_right_row_is_not_guessed_at_without_a_second_edition():
    result = Result(edited(RIGHT_30, "", ["en-r2"], {"en-r2": TEXTS["en-r2"]}))
    assert result.cell("ST30", "mass_g") == (None, "missing")
    assert result.cell("ST35", "mass_g") == (None, "missing")


def test_a_lone_value_of_a_pair_is_not_guessed_at_without_a_second_edition():
    result = Result({"ja-r1": TEXTS["ja-r1"]})
    assert result.cell("ST20", "max_stroke_mm") == (None, "missing")
    assert result.cell("ST20B", "max_stroke_mm") == (None, "missing")


def test_a_table_that_a_line_of_text_interrupts_is_still_one_table():
    result = Result(edited(ROW_20, r"continued overleaf\n\g<0>", ["zh-r1"]))
    assert result.wrong == {}
    assert not [f for f in result.new_findings if f["kind"] == "unread_table"]


def test_a_left_page_without_its_right_page_is_reported():
    texts = edited(r"^\t19\t\t13\.5.*\n(\t.*\n){8}", "", ["en-r2"])
    result = Result(texts)
    assert result.new() == [("unread_table", "en-r2", line_of("en-r2", r"^ST 6\t14"))]
    assert result.wrong == {}


def test_a_misprinted_number_of_nuts_adds_no_row():
    result = Result(edited(r"^3\t0\.72", "33\t0.72", ["en-r2"]))
    assert [row["nuts"] for row in result.tables["contact_factors"]] == [1, 2, 3, 4, 5]
    assert {line for _, _, line in result.new()} == {218}


@pytest.mark.parametrize(
    ("edition", "old", "new", "kind"),
    [
        ("zh-r2", r"^2\t0\.81", "2\t", "lost_value"),
        ("ja-r1", r"^2\t0\.81", "0\t0.81", "lost_value"),
        ("ja-r1", r"sim0\.0012", "simO.0012", "lost_value"),
        ("en-r2", r"DN=300000", "DN=", "lost_value"),
        ("zh-r2", r"^2\t0\.81", "\t0.81", "lost_value"),
        ("en-r2", r"W = 4 \+", "W = 4 -", "formula_variant"),
        ("en-r2", r"≤ 5000 n", "≤  n", "lost_value"),
        ("en-r2", r"leq 50000", "leq ", "lost_value"),
        ("en-r2", r"-2\\mu m", r"-\\mu m", "lost_value"),
        ("zh-r1", r"58~64HRC", "~64HRC", "lost_value"),
    ],
)
def test_damage_is_reported_at_its_own_line(edition, old, new, kind):
    result = Result(edited(old, new, [edition], count=1))
    assert result.new() == [(kind, edition, line_of(edition, old))]
    assert result.wrong == {}


def test_a_doubled_line_of_a_stack_is_a_phantom():
    result = Result(edited(r"^(\tM3515.*\n)", r"\1\1", ["zh-r1"]))
    assert result.new() == [("phantom_row", "zh-r1", line_of("zh-r1", r"^\tM3515") + 1)]


def test_the_second_shafts_of_ja_r1_stand_below_their_values():
    shifts = [f for f in intact().findings if (f["kind"], f["edition"]) == ("table_shift", "ja-r1")]
    assert [f["key"] for f in shifts if 632 <= f["line"] <= 643] == ["T360", "T460", "T580", "T680"]
