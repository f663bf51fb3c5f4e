"""HTML gives what a browser shows, and a cell with anything else is unreadable."""

import pytest

from lmstroke.read.document import UNREADABLE, Cell
from tests.read.files import causes, rows

STYLES = "<style>/* a */ td .key, #k {display:none} @media print {td {display:none}} .up {vertical-align:super}</style>"  # noqa: E501


@pytest.mark.parametrize(
    "cell",
    [
        '<span style="DISPLAY: none !important">1</span>109',
        "<span hidden><span>1</span>2</span>109",
        '<i style="visibility:hidden">1<b style="visibility:visible">109</b></i>',
        '<span style="font-size:0px">1</span>109<span style="opacity:0.0">1</span>',
        '<span style="color:transparent">1</span><span style="opacity:0.5">109</span>',
        '<span class="a key">1</span>109<b id=k>1</b>',
        "<!-- 5 -->109<script>1<2</script><template>3</template>",
        '<span aria-hidden="true" title="a hidden > b">109</span>',
        '109<span class="up">1</span>',
        "<del>190</del> 109",
    ],
)
@pytest.mark.parametrize("form", ["<table><tr><td>A<td>{}</table>", "<td>\n| A | {} |"])
def test_hidden_html_is_no_part_of_a_cell(read, cell, form):
    if "title=" not in cell or "table" in form:
        assert rows(read("a.html", STYLES + form.format(cell)))[-1] == ["A", "109"]


def test_a_comment_that_is_never_closed_hides_nothing(read):
    assert rows(read("a.md", "<!-- stray\nA\t109\n"))[-1] == ["A", "109"]


def test_hidden_rows_cells_and_tables_are_left_out_and_lines_keep_their_numbers(read):
    document = read(
        "a.html",
        "<div hidden><table><tr><td>X<td>1</table>\n</div><table><caption>Unit: mm</caption>\n"
        '<tr style="display:none"><td>Y<td>2\n<tr><td hidden>3<td>A<td style="visibility:hidden">4'
        "<td>109</table>",
    )
    assert [(line.text, line.place.line) for line in document.lines] == [
        ("Unit: mm", 2),
        ("A\t109", 4),
    ]
    assert [cell.col for cell in document.grids[0].cells] == [0, 2]


@pytest.mark.parametrize(
    ("css", "cell", "text"),
    [
        ("", '<span title="a<b>c" hidden>9</span>109', "109"),
        ("", "109<!-- </table> -->", "109"),
        ("", '109<img alt="" src="a.gif">', "109"),
        ("", '<font face="Symbol">m</font>m', "μm"),
        ("", "<s>190 g</s> 109 g", "109 g"),
        ("", "0.25<V≤1", "0.25<V≤1"),
        ("", '109<span style="position:relative;top:-4pt">1</span>', "109"),
        ("", '19<span style="display:inline-block">0<br>-0.009</span>', "19 0 -0.009"),
        ("", "<table><tr><td rowspan=2>19<td>0<tr><td>-0.009</table>", "19 0 -0.009"),
        ("", "<math><msubsup><mn>8</mn><mn>-0.2</mn><mn>0</mn></msubsup></math>", "8 0 -0.2"),
        ('i::before {content: "\\2212"}', "<i>7</i>", "-7"),
        (
            "td > b:first-child {display: none !important} b {display: inline}",
            "<b>9</b><b>7</b>",
            "7",
        ),
        ("@media screen {[data-key] {display: none}}", "<b data-key>9</b>7", "7"),
        ("b {position: absolute; clip: rect(0 0 0 0)}", "<b>9</b>7", "7"),
    ],
)
def test_a_cell_is_read_as_it_shows(read, css, cell, text):
    document = read("a.html", f"<style>{css}</style><table><tr><td>A<td>{cell}<td>B</table>")
    assert (rows(document), causes(document)) == ([["A", text, "B"]], [])


@pytest.mark.parametrize(
    ("css", "cell", "cause"),
    [
        ("", '<img src="minus.gif">7', "a picture"),
        ("", '<input value="7">', "“input”"),
        ("", "<my-sign></my-sign>7", "“my-sign”"),
        ("", "&#3;7", "control character"),
        ("", "<del>7</del>", "struck through"),
        ("", "7<small>1</small>", "smaller type"),
        ("", '<font face="Wingdings">1</font>7', "“wingdings”"),
        ("", '7<span style="color:#fff">1</span>', "colour of its ground"),
        ("", '7<span style="position:absolute;left:-999px">1</span>', "position: absolute"),
        ("i:before {content: attr(data-sign)}", "<i>7</i>", "style sheet"),
    ],
)
def test_what_is_not_understood_makes_its_cell_unreadable(read, css, cell, cause):
    document = read("a.html", f"<style>{css}</style><table><tr><td>5<td>{cell}</table>")
    (first, second), (said,) = rows(document)[0], causes(document)
    assert first == "5" and UNREADABLE in second and cause in said


def test_a_row_that_a_style_strikes_is_left_out(read):
    style = "<style>tr:first-child {text-decoration: line-through}</style>"
    document = read("a.html", f"{style}<table><tr><td>A1<td>190\n<tr><td>A1<td>109</table>")
    assert rows(document) == [["A1", "109"]]
    assert document.notes == ["Struck-out rows were left out: line 1."]


def test_a_table_that_lays_out_the_page_gives_its_text_and_the_table_in_it(read):
    inner = "<table><tr><td>A<td>1\n<tr><td>B<td>2</table>"
    document = read("a.html", f"<table><tr><td>Unit: inch\n{inner}<td>Menu</table>After")
    assert rows(document) == [["Unit: inch"], ["Menu"], ["A", "1"], ["B", "2"], ["After"]]
    assert [place.line for place in document.grids[0].places] == [2, 3]


def test_sliver_columns_of_a_known_width_are_none(read):
    first = "<td width=90>A<td width=92 colspan=2>1<td width=88>2"
    second = "<td width=90>B<td width=90>3<td width=90 colspan=2>4"
    cells = read("a.html", f"<table><tr>{first}<tr>{second}</table>").grids[0].cells
    assert cells == [Cell(n // 3, n % 3, text) for n, text in enumerate("A12B34")]


def test_a_table_that_is_never_closed_ends_with_its_page(read):
    document = read("a.txt", "<table><tr><td>A<td>1\n\fLater text")
    assert [(line.text, line.place.page) for line in document.lines] == [
        ("A\t1", 1),
        ("Later text", 2),
    ]
