"""A workbook gives what a person sees in it, and a cell with anything else is unreadable."""

import zipfile

import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from lmstroke.read import read_document
from lmstroke.read.document import UNREADABLE, Cell
from tests.read.files import causes, rows, zipped


def test_a_workbook_gives_its_text_as_it_shows(book):
    marked = CellRichText("109", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    document = book(
        [["Mass_x000D_\n(g)", marked, 1.26, 10.30000019073486]],
        lambda sheet: setattr(sheet["C1"], "number_format", '0.000" in"'),
    )
    assert rows(document) == [["Mass (g)", "109", "1.260 in", "10.3"]]


@pytest.mark.parametrize(
    ("stored", "text"), [("", UNREADABLE), ("<v>0</v>", UNREADABLE), ("<v>6</v>", "6")]
)
def test_a_formula_that_was_never_calculated_is_unreadable(book, stored, text):
    assert rows(book([["A", 7]], old="<v>7</v>", new=f"<f>2*3</f>{stored}")) == [["A", text]]


def test_a_merge_ends_with_the_content_and_hides_what_it_covers(book):
    merges = '</sheetData><mergeCells><mergeCell ref="B1:XFD1048576"/></mergeCells>'
    document = book([["A", 5], ["B", 6]], old="</sheetData>", new=merges)
    assert document.grids[0].cells == [Cell(0, 0, "A"), Cell(0, 1, "5", 2, 1), Cell(1, 0, "B")]


def test_a_far_cell_costs_nothing_and_keeps_its_line(book):
    document = book([["A", 5]], lambda sheet: sheet.cell(1_000_000, 16_000, "B"))
    assert [line.place.line for line in document.lines] == [1, 1_000_000]
    assert len(document.grids[0].places) < 100


def test_hidden_parts_of_a_workbook_are_left_out_and_noted(book):
    def hide(sheet):
        sheet.row_dimensions[1].hidden = sheet.column_dimensions["B"].hidden = True
        sheet.merge_cells("D1:D2")
        other = sheet.parent.create_sheet("old")
        other.append(["C", 3])
        other.sheet_state = "hidden"

    document = book([["A", 1, 2, 9], ["B", 3, 4]], hide)
    assert rows(document) == [["B", "4", "9"]]
    assert document.notes == [
        "4 hidden or filtered cells of sheet 1 (Sheet) were left out.",
        "Hidden sheet 2 (old) was left out.",
    ]


def with_font(cells, **font):
    def change(sheet):
        for address in cells.split():
            sheet[address].font = Font(**font)

    return change


def test_a_struck_row_is_left_out_with_a_note_and_a_cell_merged_over_it_stays(book):
    def change(sheet):
        with_font("A1 B1", strike=True)(sheet)
        sheet.merge_cells("D1:D2")

    document = book([["A1", 190, "replaced", 5], ["A1", 109]], change)
    assert document.grids[0].cells == [Cell(0, 0, "A1"), Cell(0, 1, "109"), Cell(0, 3, "5")]
    assert document.notes == ["Struck-out rows were left out: page 1, line 1."]


def test_the_symbol_font_is_read_in_a_cell_and_in_a_run(book):
    unit = CellRichText(TextBlock(InlineFont(rFont="Symbol"), "m"), "m")
    assert rows(book([["f", unit]], with_font("A1", name="Symbol"))) == [["φ", "μm"]]


def struck_by_rule(sheet):
    sheet.conditional_formatting.add("B1:B9", FormulaRule(["A1>1"], font=Font(strike=True)))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"change": with_font("B1", strike=True)}, "struck through"),
        ({"change": with_font("B1", name="Wingdings")}, "“Wingdings”"),
        ({"change": with_font("B1", color="FFFFFF")}, "colour of its ground"),
        ({"change": struck_by_rule}, "conditional format"),
        ({"change": lambda sheet: sheet.cell(1, 2, "#N/A")}, "the error #N/A"),
        ({"old": "<v>7</v>", "new": "<v>7</v><sign/>"}, "“sign”"),
        ({"old": 't="n"><v>7</v>', "new": 't="str"><v>_x0003_7</v>'}, "control character"),
    ],
)
def test_what_is_not_understood_makes_its_cell_unreadable(book, change, cause):
    document = book([[5, 7]], **change)
    (first, second), (said,) = rows(document)[0], causes(document)
    assert first == "5" and UNREADABLE in second and cause in said


def test_white_text_on_a_dark_ground_is_read(book):
    def change(sheet):
        with_font("A1", color="FFFFFF")(sheet)
        sheet["A1"].fill = PatternFill("solid", fgColor="000080")

    assert rows(book([["Mass"]], change)) == [["Mass"]]


def test_a_text_box_makes_the_cell_under_it_unreadable(book, tmp_path):
    book([[1, 2, 3], [4, 5, 6]])
    with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    # It starts at the very end of A1, and ends just within C2.
    start = "<from><col>0</col><colOff>600000</colOff><row>0</row><rowOff>180000</rowOff></from>"
    end = "<to><col>2</col><colOff>9000</colOff><row>1</row><rowOff>180000</rowOff></to>"
    parts["xl/d.xml"] = f"<wsDr><twoCellAnchor>{start}{end}<sp><t>9</t></sp></twoCellAnchor></wsDr>"
    link = (
        '<Relationships><Relationship Id="a" Type="x/drawing" Target="../d.xml"/></Relationships>'
    )
    parts["xl/worksheets/_rels/sheet1.xml.rels"] = link
    document = read_document(zipped(tmp_path / "b.xlsx", parts))
    assert rows(document) == [["1", "2", "3"], ["4", f"5{UNREADABLE}", "6"]]
    assert causes(document) == ["a picture, a shape or a text box lies over it"]


def test_an_xls_workbook_has_its_formats_fonts_merges_and_hidden_rows(tmp_path):
    workbook = xlwt.Workbook()
    sheet, struck = workbook.add_sheet("Parts"), xlwt.easyxf("font: struck_out on")
    sheet.write(0, 0, 4, xlwt.easyxf(num_format_str='"SP-"000'))
    sheet.write_merge(0, 1, 1, 1, 1.26, xlwt.easyxf(num_format_str='0.000" in"'))
    sheet.write_rich_text(1, 0, ["109", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write(2, 0, 190, struck)
    sheet.write(3, 0, 191)
    sheet.row(3).hidden = True
    workbook.save(tmp_path / "a.xls")
    document = read_document(tmp_path / "a.xls")
    cells = [Cell(0, 0, "SP-004"), Cell(0, 1, "1.260 in", 2, 1), Cell(1, 0, "109")]
    assert document.cleaned().grids[0].cells == cells
    assert document.notes == [
        "1 hidden or filtered cells of sheet 1 (Parts) were left out.",
        "Struck-out rows were left out: page 1, line 3.",
    ]


def ods(path, body, styles=""):
    spaces = {name: f"{name}:1.0" for name in ("office", "table", "text", "style")}
    spaces |= {"number": "datastyle:1.0", "draw": "drawing:1.0", "svg": "svg-compatible:1.0"}
    start = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{s}"' for n, s in spaces.items()
    )
    table = (
        f'<office:spreadsheet><table:table table:name="A">{body}</table:table></office:spreadsheet>'
    )
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "styles.xml": f"<office:document-styles {start}/>",
        "content.xml": f"<office:document-content {start}><office:automatic-styles>{styles}"
        f"</office:automatic-styles><office:body>{table}</office:body></office:document-content>",
    }
    return read_document(zipped(path / "a.ods", parts))


def ods_row(cells, more=""):
    return f"<table:table-row {more}>{cells}</table:table-row>"


def ods_number(value, more=""):
    return f'<table:table-cell office:value-type="float" office:value="{value}" {more}/>'


def test_an_ods_workbook_has_its_repeats_merges_and_hidden_and_struck_rows(tmp_path):
    line = '<style:text-properties style:text-line-through-style="solid"/>'
    struck = f'<style:style style:name="s" style:family="table-cell">{line}</style:style>'
    noted = "<office:annotation><text:p>9</text:p></office:annotation><text:p>A<text:s/>1</text:p>"
    body = [
        ods_row(
            ods_number(1, 'table:number-columns-repeated="2"')
            + ods_number(2, 'table:number-rows-spanned="2"')
        ),
        ods_row(f'<table:table-cell office:value-type="string">{noted}</table:table-cell>'),
        ods_row(ods_number(3), 'table:visibility="filter"'),
        ods_row(ods_number(4, 'table:style-name="s"')),
        ods_row(
            '<table:table-cell table:number-columns-repeated="16384"/>',
            'table:number-rows-repeated="1048000"',
        ),
    ]
    document = ods(tmp_path, "".join(body), struck)
    cells = [Cell(0, 0, "1"), Cell(0, 1, "1"), Cell(0, 2, "2", 2, 1), Cell(1, 0, "A 1")]
    assert (document.grids[0].cells, len(document.notes)) == (cells, 2)


@pytest.mark.parametrize(
    ("value", "parts", "text"),
    [
        (
            4120,
            '<number:number number:decimal-places="1" number:display-factor="1000"/>'
            "<number:text> kN</number:text>",
            "4.12 kN",
        ),
        (
            4,
            '<number:text>SP-</number:text><number:number number:min-integer-digits="3"/>',
            "SP-004",
        ),
        (
            4120,
            '<number:number><number:embedded-text number:position="3">.'
            "</number:embedded-text></number:number>",
            "4.120",
        ),
        (0.5, '<number:fraction number:denominator-value="8"/>', "0.5"),
        (5, "<number:number/><number:odd/>", f"5{UNREADABLE}"),
    ],
)
def test_an_ods_number_has_its_format(tmp_path, value, parts, text):
    styles = f'<number:number-style style:name="n">{parts}</number:number-style>'
    styles += '<style:style style:name="c" style:family="table-cell" style:data-style-name="n"/>'
    assert rows(ods(tmp_path, ods_row(ods_number(value, 'table:style-name="c"')), styles)) == [
        [text]
    ]


def test_a_shape_on_an_ods_page_makes_the_cell_under_it_unreadable(tmp_path):
    box = 'svg:x="66pt" svg:y="13pt" svg:width="60pt" svg:height="12pt"'
    body = [ods_row(ods_number(a) + ods_number(b)) for a, b in ((1, 2), (3, 4))]
    document = ods(tmp_path, f"<table:shapes><draw:frame {box}/></table:shapes>{''.join(body)}")
    assert rows(document) == [["1", "2"], ["3", f"4{UNREADABLE}"]]
