"""A cleaned cell holds what a person reads in it."""

import random

import pytest

from lmstroke.read.markup import plain, plain_cell
from lmstroke.read.text import parse_text

MARKS = [
    *("*", "**", " *", "*1", " *2", "*1)", "(*1)", "†", "‡", "※", "※1", "＊", "★", "①", "\\*"),
    *("<sup>1</sup>", "<sup>a</sup>", "<sup>1)</sup>", "<sup>(1)</sup>", "<sup>1,2</sup>"),
    *('<sup class="r"><a href="#n">[1]</a></sup>', "<sup>Note 1</sup>", "<sup>*</sup>"),
    *("$^{1)}$", "$^1$", "^{a}", "$^{\\dagger}$", "${}^{\\text{a}}$", "$^ { 1 ) }$", "$^{*}$"),
    *("¹", "²⁾", "⁽¹⁾", "¹²", "[1]", "[^1]", " (Note 1)", " Note 1)", "Note1)", " Note 2"),
    *("注1)", "（注）", "^1^", "\\textsuperscript{1}"),
]
WRAPPINGS = ["{}", "**{}**", "_{}_", "*{}*", "`{}`", "<b>{}</b>", "**_{}_**", "[{}](#a)"]


@pytest.mark.parametrize("value", ["10.7", "8", "109", "-7", "KS 2260", "ST 20B", "ST 10", "Mass"])
def test_a_footnote_mark_is_no_part_of_a_value(value):
    assert {mark: text for mark in MARKS if (text := plain_cell(value + mark)) != value} == {}


@pytest.mark.parametrize(
    ("written", "seen"),
    [
        ("*KS 2260", "KS 2260"),
        ("*10.7", "10.7"),
        ("10.7ᵃ", "10.7"),
        ("1¹ /8", "1 1 /8"),
        ("³/₄", "3/4"),
        ("10.7 1)", "10.7"),
        ("10.7(a)", "10.7"),
        ("<sup>1</sup>10.7", "10.7"),
        ("24<sup>1</sup>8", "24 8"),
        ("24*<br>8", "24\n8"),
        ("*8", "*8"),
        ("<sup>12</sup>", "¹²"),
        ("8<sup>+0.022</sup><sub>+0.013</sub>", "8 +0.022 +0.013"),
        ("$8_{+0.013}^{+0.022}$", "8 +0.022 +0.013"),
        ("_ { - 0 . 0 1 3 } ^ { 0 }", "0 -0.013"),
        ("$1 5 ^ { 0 } _ { - 0 . 0 0 8 }$", "15 0 -0.008"),
        ("$20_{0}^{+0.021}$", "20 +0.021 0"),
        ("$10^{0}{}_{-9}$", "10 0 -9"),
        ("$15 _ { - 0 . 0 0 8 } ^ { 0 }$", "15 0 -0.008"),
        ("$8 _ {+ 0. 0 1 3} ^ {+ 0. 0 2 2}$", "8 +0.022 +0.013"),
        ("\\(20_0^ {{+0.021}}\\)", "20 +0.021 0"),
        ("$20^{+0.021}_0$", "20 +0.021 0"),
        ("$15^0_{-0.008}$", "15 0 -0.008"),
        ("C**0**", "C0"),
        ("15 ⁰ -0.008", "15 0 -0.008"),
        ("8⁺⁰·⁰²²₊₀.₀₁₃", "8 +0.022 +0.013"),
        ("30<sup>±0.1</sup>", "30 ±0.1"),
        ("$\\begin{array} { c } { 0 } \\\\ { - 0 . 2 } \\end{array}$", "0 -0.2"),
        ("$\\mathrm { S T } 2 0$", "ST20"),
        ("$\\mathrm{C}_{0}^{1)}$ kN", "C0 kN"),
        ("C₀¹ (kN)²", "C0 (kN)"),
        ("$\\text{min}^{-1}$", "min⁻¹"),
        ("min^-1", "min⁻¹"),
        ("N/mm<sup>2</sup>", "N/mm²"),
        ("10^6 rev", "10⁶ rev"),
        ("10²", "10"),
        ("×10² N", "×10² N"),
        ("10³", "10³"),
        ("\x1b[32mST20\x1b[0m", "ST20"),
        ("×10⁻³", "×10⁻³"),
        ("$80^\\circ\\text{C}$", "80°C"),
        ("0.25<V≤1", "0.25<V≤1"),
        ("Mass (5g)", "Mass (5g)"),
        ("Note 1) Oil it.", "Note 1) Oil it."),
        ("~~109~~ 190", "190"),
        ("~~109~~", "109"),
        ("1<b>0</b>9", "109"),
    ],
)
def test_what_is_read_in_a_cell(written, seen):
    assert plain_cell(written) == seen


def test_no_emphasis_or_mark_changes_a_number():
    pick = random.Random(1)
    for _ in range(2000):
        number = str(round(pick.uniform(11, 999), pick.choice((None, 1, 3))))
        mark = pick.choice([m for m in MARKS if "*" not in m and m[0] not in " N注"])
        written = pick.choice(WRAPPINGS).format(number) + mark
        assert plain_cell(written) == number, written


def test_any_jumble_of_markup_is_cleaned_without_inventing_a_digit():
    pick = random.Random(2)
    pieces = [*"$^_{}*[]()\\ ~`.-+7", "<sup>", "</sup>", "\\frac", "\\text", "⁷", "₇", "mm"]
    for _ in range(3000):
        written = "".join(pick.choices(pieces, k=pick.randrange(30)))
        assert sum(map(plain(written).count, "7⁷₇")) <= sum(map(written.count, "7⁷₇"))


@pytest.mark.parametrize("mark", ['"', "〃", "同上", "do.", "″", "''", "-//-"])
def test_a_ditto_mark_takes_the_cell_above(mark):
    text = f"```\nModel\tD\nA1\t32*\nA2\t{mark}\nA3\t{mark}\n```\n"
    document = parse_text("t", text).cleaned()
    assert [line.text for line in document.lines] == ["Model\tD", "A1\t32", "A2\t32", "A3\t32"]
    assert document.grids[0].lines() == document.lines


def test_a_mark_leaves_the_columns_of_a_line_in_place():
    assert plain("KS 2260*   10.7*1   4.22") == "KS 2260    10.7     4.22"
