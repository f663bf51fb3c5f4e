import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmstroke.publish.markup import number, symbol
from lmstroke.publish.mathml import mathml


@given(st.floats(-1e7, 1e7), st.booleans(), st.integers(0, 4))
def test_a_number_is_never_rounded(value, signed, places):
    assert float(number(value, signed, places).replace("−", "-").replace(",", "")) == value


def test_a_fraction_is_typeset():
    assert "<mfrac><mrow><mi>L</mi></mrow><mrow><mn>8</mn></mrow></mfrac>" in mathml(r"\frac{L}{8}")


@pytest.mark.parametrize("latex", [r"\nosuchcommand{x}", r"\frac{1}{", r"x^"])
def test_what_cannot_be_typeset_is_shown_as_its_source(latex):
    assert mathml(latex).startswith("<code>")


@pytest.mark.parametrize("latex", [r"\text{<b>x</b>}", r"\href{page.html}{x}"])
def test_a_formula_brings_no_markup_of_its_own(latex):
    assert "<b>" not in mathml(latex)
    assert "href=" not in mathml(latex)


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("C0", "<var>C<sub>0</sub></var>"),
        ("dr", "<var>d<sub>r</sub></var>"),
        ("fW", "<var>f<sub>W</sub></var>"),
        ("Pmax", "<var>P<sub>max</sub></var>"),
        ("d1×h", "<var>d<sub>1</sub></var>×<var>h</var>"),
        *((whole, f"<var>{whole}</var>") for whole in ("PCD", "OD", "S.R.F", "V(BR)", "Max", "øD")),
    ],
)
def test_only_a_letter_with_an_index_gets_a_subscript(name, written):
    assert symbol(name) == written
