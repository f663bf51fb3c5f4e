"""A Word file gives what a person sees in it, and a cell with anything else is unreadable."""

import pytest

from lmstroke.read.document import UNREADABLE, Cell
from tests.read.files import causes, rows, word


def run(text, form=""):
    return f"<r><rPr>{form}</rPr><t>{text}</t></r>"


def cell(runs, form=""):
    return f"<tc><tcPr>{form}</tcPr><p>{runs}</p></tc>"


def table(*lines, widths=()):
    grid = "".join(f'<gridCol w="{width}"/>' for width in widths)
    return f"<tbl><tblGrid>{grid}</tblGrid>{''.join(f'<tr>{line}</tr>' for line in lines)}</tbl>"


def nested(*lines):
    """To stand among the runs of a cell."""
    return f"</p>{table(*(''.join(cell(run(text)) for text in line) for line in lines))}<p>"


def field(code, result=""):
    mark = '<r><fldChar fldCharType="{}"/></r>'.format
    shown = mark("separate") + run(result) if result else ""
    return f"{mark('begin')}<r><instrText>{code}</instrText></r>{shown}{mark('end')}"


def text_box(text, kind="inline"):
    return (
        f"<r><drawing><{kind}><txbxContent><p>{run(text)}</p></txbxContent></{kind}></drawing></r>"
    )


def fraction(upper, lower, kind):
    parts = f"<num>{run(upper)}</num><den>{run(lower)}</den>"
    return f'<oMath><f><fPr><type val="{kind}"/></fPr>{parts}</f></oMath>'


def test_a_word_table_has_its_merged_cells(tmp_path):
    lines = [
        cell(run("Model"), '<vMerge val="restart"/>') + cell(run("Size"), '<gridSpan val="2"/>'),
        cell("", "<vMerge/>") + cell(run("d")) + cell(f"{run('D')}</p><p>{run('mm')}"),
        "<trPr><del/></trPr>" + cell(run("gone")),
        '<trPr><gridBefore val="1"/></trPr>' + f"<sdt>{cell(run('5'))}</sdt>",
    ]
    body = "".join(f"<tr>{row}</tr>" for row in lines)
    document = word(tmp_path, f"<p>{run('Title')}</p><tbl>{body}</tbl>")
    assert document.lines[0].text == "Title"
    assert document.grids[0].has_true_spans
    assert document.grids[0].cells == [
        *(Cell(0, 0, "Model", 2, 1), Cell(0, 1, "Size", 1, 2)),
        *(Cell(1, 1, "d"), Cell(1, 2, "D\nmm"), Cell(2, 1, "5")),
    ]


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        (run("1") + run("09") + run("1", '<vertAlign val="superscript"/>'), "109"),
        (
            run("109", '<vanish val="0"/>') + run("5", "<vanish/>") + run("5", '<rStyle val="q"/>'),
            "109",
        ),
        (f"<del>{run('190')}</del><ins>{run('109')}</ins>", "109"),
        (run("190", "<strike/>") + run("109") + '<r><footnoteReference id="1"/></r>', "109"),
        ("<r><noBreakHyphen/><t>7 </t><sym font='Symbol' char='F06D'/><t>m</t></r>", "-7 μm"),
        (
            f"<oMath><sSubSup><e>{run('8')}</e><sub>{run('-0.2')}</sub><sup>{run('0')}</sup></sSubSup>"
            "</oMath>",
            "8 0 -0.2",
        ),
        (run("19") + fraction("0", "−0.009", "noBar"), "19 0 -0.009"),
        (run("1") + fraction("1", "2", "bar"), "1 1/2"),
        (
            run("8") + f"<oMath><eqArr><e>{run('0')}</e><e>{run('-0.2')}</e></eqArr></oMath>",
            "8 0 -0.2",
        ),
        (run("19") + field(r"EQ \o\al(\s\up5(0),\s\do3(-0.009))"), "19 0 -0.009"),
        (run("19") + field(r"eq \o(\s\do3(-0,009);\s\up5(0))"), "19 0 -0,009"),
        (run("19") + field(r"EQ \a\al(0,-0.009) \* MERGEFORMAT"), "19 0 -0.009"),
        (field(r'SYMBOL 109 \f "Symbol" \s 10') + run("m"), "μm"),
        (field("REF mass 5", "109") + field('XE "mass 5"'), "109"),
        (run("109") + run("1", '<position val="4pt"/>'), "109"),
        (run("109") + run("1", '<position val="1.5mm"/>'), "109"),
        (run("10") + run("9", '<position val="1"/>'), "109"),
        (nested(["+0.022"], ["+0.013"]), "+0.022 +0.013"),
        (nested(["19", "0"], ["", "-0.009"]), "19 0 -0.009"),
        (text_box("190"), "190"),
        (
            f"<AlternateContent><Choice>{run('1')}</Choice><Fallback>{run('1')}</Fallback></AlternateContent>",
            "1",
        ),
        (f"<pPr><rPr><del/></rPr></pPr>{run('10')}</p><p>{run('9')}", "109"),
    ],
)
def test_word_text_is_read_as_it_shows(tmp_path, runs, text):
    assert rows(word(tmp_path, f"<tbl><tr>{cell(runs)}</tr></tbl>")) == [[text]]


@pytest.mark.parametrize(
    ("runs", "cause"),
    [
        ("<r><drawing><inline/></drawing></r>" + run("7"), "a picture"),
        ("<r><object/></r>", "embedded object"),
        (text_box("190", "anchor"), "text box that floats"),
        (field("=SUM(ABOVE)"), "“=SUM(ABOVE)”"),
        (run("7") + field(r"EQ \r(3,x)"), "“EQ”"),
        (run("7") + field(r"EQ \o(1,2)"), "“EQ”"),
        ('<fldSimple instr="DOCPROPERTY mass"/>', "“DOCPROPERTY”"),
        (nested(["1", "2"], ["3", "4"]), "a table"),
        ('<pPr><numPr><numId val="1"/></numPr></pPr>' + run("7"), "numbered automatically"),
        (f"<oMath><rad><e>{run('7')}</e></rad></oMath>", "“rad”"),
        ("<r><pgNum/></r>" + run("7"), "“pgNum”"),
        (f"<notYetInvented>{run('7')}</notYetInvented>", "“notYetInvented”"),
        (run("7", "<notYetInvented/>"), "“notYetInvented”"),
        (run("0-9", '<eastAsianLayout combine="1"/>'), "“eastAsianLayout”"),
        (run("7", "<strike/>"), "struck through"),
        (run("7", '<color val="FFFFFF"/>'), "colour of its ground"),
        (run("1", '<rFonts ascii="Wingdings"/>') + run("7"), "“Wingdings”"),
        (run("7", '<sz val="22"/>') + run("1", '<sz val="12"/>'), "smaller type"),
        ("<r><softHyphen/></r>" + run("7"), "control character"),
    ],
)
def test_what_is_not_understood_makes_its_cell_unreadable(tmp_path, runs, cause):
    document = word(tmp_path, table(cell(run("5")) + cell(runs)))
    (first, second), (said,) = rows(document)[0], causes(document)
    assert first == "5" and UNREADABLE in second and cause in said


STYLES = """
<style styleId="greek"><basedOn val="later"/></style>
<style styleId="later"><basedOn val="greek"/><rPr><rFonts ascii="Symbol"/></rPr></style>
<style styleId="struck"><rPr><strike/></rPr></style>
"""


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        (run("m", '<rStyle val="greek"/>') + run("m"), "μm"),
        (
            '<pPr><pStyle val="greek"/></pPr>' + run("m") + run("m", '<rFonts asciiTheme="a"/>'),
            "μm",
        ),
        ('<pPr><pStyle val="struck"/></pPr>' + run("1") + run("2", '<rStyle val="struck"/>'), "2"),
    ],
)
def test_a_run_inherits_from_its_styles(tmp_path, runs, text):
    assert rows(word(tmp_path, table(cell(runs)), STYLES)) == [[text]]


def spanning(**spans):
    return "".join(cell(run(text), f'<gridSpan val="{span}"/>') for text, span in spans.items())


def test_sliver_columns_are_none_but_a_narrow_column_of_its_own_is_one(tmp_path):
    lines = spanning(a=2, b=1, c=1), spanning(d=1, e=2, f=1), spanning(g=1, h=3)
    document = word(tmp_path, table(*lines, widths=(1300, 170, 1300, 100)))
    assert document.grids[0].cells == [
        *(Cell(n // 3, n % 3, text) for n, text in enumerate("abcdefg")),
        Cell(2, 1, "h", 1, 2),
    ]


def test_a_struck_row_is_left_out_with_a_note(tmp_path):
    old = cell(run("A1", "<strike/>")) + cell(run("190", "<dstrike/>"))
    document = word(tmp_path, table(old, cell(run("A1")) + cell(run("109"))))
    assert rows(document) == [["A1", "109"]]
    assert document.notes == ["Struck-out rows were left out: line 1."]


def test_a_table_that_lays_out_the_page_gives_its_text_and_the_table_in_it(tmp_path):
    document = word(tmp_path, table(cell(run("Unit: inch") + nested(["A", "1"], ["B", "2"]))))
    assert rows(document) == [["Unit: inch"], ["A", "1"], ["B", "2"]]


def test_an_embedded_workbook_is_reported(tmp_path):
    document = word(tmp_path, '<p><r><object><OLEObject ProgID="Excel.Sheet.12"/></object></r></p>')
    assert ["embedded workbook" in line.text for line in document.unread] == [True]
