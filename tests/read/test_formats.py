"""A file in each format gives what a person sees in it, or a message that names the cause."""

import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from lmstroke.errors import InputError
from lmstroke.read import read_document
from lmstroke.read.document import UNREADABLE, Cell
from lmstroke.read.sheets.number_formats import shown


def rows(document):
    return [line.text.split("\t") for line in document.cleaned().lines]


@pytest.fixture
def read(tmp_path):
    def read(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_document(tmp_path / name)

    return read


@pytest.mark.parametrize(
    ("text", "body"),
    [
        ('m,g\n"A" ,109\n "B", "1,5" \n', [["A", "109"], ["B", "1,5"]]),
        ('m,g\n"A"1,1.26"\nB,"2', [["A1", '1.26"'], ["B", "2"]]),
        ('m,g\nA,="0.10"\n', [["A", "0.10"]]),
        ('m\tg\nA\t5\nB\t"\nC\t"\n', [["A", "5"], ["B", "5"], ["C", "5"]]),
        ('m;g;h\nA;5;6\nB;";"\n', [["A", "5", "6"], ["B", "5", "6"]]),
        ('m;g;h\nA;";";6\nB;"\nx\n";7\n', [["A", ";", "6"], ["B", "x", "7"]]),
        ("m,g\nA,10.30000019073486\nB,3.8199999\n", [["A", "10.3"], ["B", "3.82"]]),
        ("m,g\nA,1.259842519685\n", [["A", "1.259842519685"]]),
    ],
)
def test_csv_is_read_as_a_spreadsheet_opens_it(read, text, body):
    assert rows(read("a.csv", text))[1:] == body


@pytest.mark.parametrize("row", ["A  1,5  2,5", "<table><tr><td>A, B<td>1,5</table>"])
def test_decimal_commas_make_no_csv(read, row):
    assert read("a.txt", f"{row}\n" * 3).format == "text"


def test_text_that_a_spreadsheet_saved_is_unquoted(read):
    assert rows(read("a.txt", 'm\t"Mass\n(g)"\nA\t"1,5"\n')) == [["m", "Mass (g)"], ["A", "1,5"]]


@pytest.mark.parametrize("rest", ["B,2\n", '"B",2\n'])
def test_a_quote_that_would_swallow_rows_is_refused(read, rest):
    with pytest.raises(InputError, match="line 2: a quote is not closed"):
        read("a.csv", 'm,g\n"A,1\n' + rest)


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        ("形式,質量(g),ﾒｰｶｰ", "cp932"),
        ("ｶﾀﾊﾞﾝ,ｼﾂﾘｮｳ(g)", "cp932"),
        ("呼び形番,質量(g),髙﨑①", "cp932"),
        ("呼び形番,質量(g)", "euc_jp"),
        ("型式,外径", "euc_jp"),
        ("型号,质量(g)", "gbk"),
        ("型號,質量(g),基本額定負荷,備註", "big5"),
        ("호칭형번,질량(g),기본정격하중,비고", "cp949"),
        ("Модель,Масса (г),Наружный диаметр", "cp1251"),
        ("Номер модели,Масса (г),Наружный диаметр,Допустимая нагрузка", "koi8_r"),
        ("Größe,Spiel (µm),±", "cp1252"),
        ("Model,Clearance (µm)", "cp1252"),
    ],
)
def test_the_encoding_of_a_short_file_is_found(read, header, encoding):
    assert read("a.csv", f"{header}\nST20,109\n", encoding).lines[0].text == header.replace(
        ",", "\t"
    )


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
    ],
)
def test_a_number_has_the_unit_and_digits_of_its_format(number, code, text):
    assert shown(number, code) == (text, None, False)


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.fixture
def book(tmp_path):
    """`book(rows, change, old, new)` also replaces text in the XML of the saved workbook."""

    def book(body, change=lambda sheet: None, old="", new=""):
        workbook = openpyxl.Workbook()
        for row in body:
            workbook.active.append(row)
        change(workbook.active)
        workbook.save(tmp_path / "a.xlsx")
        with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
            parts = {n: archive.read(n).decode().replace(old, new) for n in archive.namelist()}
        return read_document(zipped(tmp_path / "a.xlsx", parts))

    return book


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


def word(path, body):
    link = '<Relationships><Relationship Id="a" Type="x/{}" Target="{}"/></Relationships>'
    quiet = '<style styleId="q"><rPr><vanish/></rPr></style>'
    parts = {
        "_rels/.rels": link.format("officeDocument", "/word/document.xml"),
        "word/_rels/document.xml.rels": link.format("styles", "styles.xml"),
        "word/styles.xml": f"<styles>{quiet}</styles>",
        "word/document.xml": f'<document xmlns="urn:w"><body>{body}</body></document>',
    }
    return read_document(zipped(path / "a.docx", parts))


def run(text, form=""):
    return f"<r><rPr>{form}</rPr><t>{text}</t></r>"


def cell(runs, form=""):
    return f"<tc><tcPr>{form}</tcPr><p>{runs}</p></tc>"


def test_a_word_table_has_its_merged_cells(tmp_path):
    table = [
        cell(run("Model"), '<vMerge val="restart"/>') + cell(run("Size"), '<gridSpan val="2"/>'),
        cell("", "<vMerge/>") + cell(run("d")) + cell(f"{run('D')}</p><p>{run('mm')}"),
        "<trPr><del/></trPr>" + cell(run("gone")),
        '<trPr><gridBefore val="1"/></trPr>' + f"<sdt>{cell(run('5'))}</sdt>",
    ]
    body = "".join(f"<tr>{row}</tr>" for row in table)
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
    ],
)
def test_word_text_is_read_as_it_shows(tmp_path, runs, text):
    assert rows(word(tmp_path, f"<tbl><tr>{cell(runs)}</tr></tbl>")) == [[text]]


def test_a_zip_that_unpacks_to_far_more_than_its_size_is_refused(tmp_path, book):
    with pytest.raises(InputError, match=r"document\.xml unpacks to 8 MB, past the limit"):
        word(tmp_path, "<p/>" * 2_000_000)
    with pytest.raises(InputError, match=r"sheet1\.xml unpacks to 12 MB, past the limit"):
        book([["A"]], old="</sheetData>", new="<row/>" * 2_000_000 + "</sheetData>")


def test_a_broken_or_foreign_zip_is_refused(tmp_path):
    with pytest.raises(
        InputError, match=r"not a whole \.xlsx, \.ods or \.docx file \(mismatched tag"
    ):
        word(tmp_path, "<p>")
    with pytest.raises(InputError, match=r"not a whole \.xlsx, \.ods or \.docx file"):
        word(tmp_path, "<sdt>" * 5000 + "</sdt>" * 5000)
    with pytest.raises(InputError, match=r"a zip that is no \.xlsx, \.ods or \.docx"):
        read_document(zipped(tmp_path / "a.ods", {"content.xml": "<a/>"}))
