"""A workbook's value as its number format shows it, with no digit rounded away."""

import random

import pytest

from lmstroke.read.sheets.format_codes import BUILT_IN
from lmstroke.read.sheets.number_formats import shown


@pytest.mark.parametrize(
    ("number", "code", "text"),
    [
        (1.26, '0.000" in"', "1.260 in"),
        (1, "0.000", "1.000"),
        (3.175, "0.0", "3.175"),
        (0.109, r"#,##0.00\ \k\g", "0.109 kg"),
        (0.109, 'General" kg"', "0.109 kg"),
        (1.5, r"0.00\"", '1.50"'),
        (4120, '0.0," kN"', "4.12 kN"),
        (1270, '[>=1000]0.00,"kg";0"g"', "1.27kg"),
        (109, '[>=1000]0.00,"kg";0"g"', "109g"),
        (-7, '0" µm";[Red](0" µm")', "-7 μm"),
        (0.022, "+0.000;-0.000;0", "+0.022"),
        (0, "+0.000;-0.000;0", "0"),
        (1020, '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', "1020"),
        (20, '"ST"0"UU"', "ST20UU"),
        (0.05, "0%", "5%"),
        (0.00001, "", "0.00001"),
        (45292, "[$-409]d-mmm;@", "2024-01-01 00:00:00"),
        (5, ";;;", ""),
        (0.5, r"#\ ?/8", "0.5"),
        (1.3, '# ??/??" in"', "1.3 in"),
        (0.25, '"G"# ?/?', "G1/4"),
        (1.5, r'# ?/8"-6 UNC"', "1 4/8-6 UNC"),
        (4901234567894, "0", "4901234567894"),
        (1234567890123456, "General", "1234567890123456"),
        (0.1 + 0.2, "General", "0.3"),
        (4, '"SP-"000', "SP-004"),
        (608, "0000", "0608"),
        (1234567, "000-0000", "123-4567"),
        (4.1, "00.00", "4.10"),
        (4120, r"0\.000", "4.120"),
        (62, '0"."000', "0.062"),
        (4120.5, r"0\.000", "4.1205"),
        (4120, r"#\ ##0", "4 120"),
        (4120, "0.0E+00", "4120"),
        (4120000, '#,##0.0,,"M"', "4.12M"),
        (-7, '"＋"0;"－"0;0', "-7"),
        (-7, '0;"▲"0', "-7"),
        (-7, r"0;0\-", "-7"),
        (-7, "0;[Red]0", "-7"),
        (0.009, r"\-0.000", "-0.009"),
        (12, "[DBNum1][$-411]0", "12"),
        (3, "0.0 [$kg-409]", "3.0 kg"),
        (0, '0;-0;"none"', "none"),
        ("10", '"ST "@', "ST 10"),
        ("10", '0;0;0;@"UU"', "10UU"),
        ("10", '0" mm"', "10"),
        ("10", ";;;", ""),
    ],
)
def test_a_number_has_the_unit_and_digits_of_its_format(number, code, text):
    assert shown(number, code) == (text, None, False)


@pytest.mark.parametrize(
    ("number", "code", "cause"),
    [
        (5, "[Odd]0", "“[Odd]”"),
        (5, "0.0 mm", "“m”"),
        (5, "*00", "“*0”"),
        (5, '0.0"x"0', "“x”"),
        (5, '0"mm', '“"”'),
        (-7, "0;0", "in place of its value, -7"),
        (0, BUILT_IN[41], "in place of its value, 0"),
        (5, '[=5]"6";0', "in place of its value, 5"),
        (4.5, '0"00"', "in place of its value, 4.5"),
        (5, "[>9]0;[<0]0;@", "in place of its value, 5"),
    ],
)
def test_a_format_that_is_not_understood_or_hides_the_value_is_named(number, code, cause):
    assert cause in shown(number, code).cause.en


def test_every_built_in_format_is_understood():
    assert [code for code in BUILT_IN.values() if shown(12.5, code).cause] == []


def test_no_code_ends_in_a_crash():
    pick = random.Random(1)
    parts = [*'0#?.,%;@/\\"[]_*E+- m8', "General", "[>1]", "[Red]", '"a"', "E+0"]
    for _ in range(5000):
        code = "".join(pick.choices(parts, k=pick.randrange(1, 8)))
        for value in (0, -1.5, 4120, 1e300, 1e-30, "a"):
            own = shown(value, code)
            assert own.cause is None or code in own.cause.en
