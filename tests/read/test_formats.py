"""A file in each format gives what a person sees in it, or a message that names the cause."""

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlwt

from lmstroke.errors import InputError
from lmstroke.read import read_document
from tests.read.files import causes, rows, word, zipped


@pytest.mark.parametrize(
    ("text", "body"),
    [
        ('m,g\n"A" ,109\n "B", "1,5" \n', [["A", "109"], ["B", "1,5"]]),
        ('m,g\n"A"1,1.26"\nB,"2', [["A1", '1.26"'], ["B", "2"]]),
        ("model number,mass of one part in grams as weighed\nA\0,19\n", [["A", "19"]]),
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


@pytest.mark.parametrize("control", ["\x03", "\x03 ", "\x0b", "\x1f", "\x96", "\xad"])
@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("a.csv", "A,{}1.5\n"),
        ("a.md", "| A | {}1.5 |\n"),
        ("a.txt", "A\t{}1.5\n"),
        ("a.html", "<table><tr><td>A<td>{}1.5</table>"),
    ],
)
def test_a_control_character_before_a_number_may_be_its_sign(read, name, form, control):
    document = read(
        name, "Offsets of the parts that were measured in the second week\n" + form.format(control)
    )
    assert "\ufffd" in rows(document)[-1][1]
    assert causes(document) == [
        "it has a control character next to a figure, which may stand for a sign"
    ]


def test_a_markdown_row_that_is_struck_whole_is_left_out(read):
    document = read("a.md", "| ~~C0~~ | ~~L1~~ |\n| ~~A1~~ | ~~190~~ |\n| A1 | ~~109~~ |\n")
    assert rows(document) == [["C0", "L1"], ["A1", "109"]]
    assert document.notes == ["Struck-out rows were left out: line 2."]


def test_a_parquet_file_is_one_table(tmp_path):
    pq.write_table(pa.table({"m": ["A", "B"], "g": [109.0, None]}), tmp_path / "a.parquet")
    assert rows(read_document(tmp_path / "a.parquet")) == [["m", "g"], ["A", "109"], ["B"]]
    (tmp_path / "cut").write_bytes((tmp_path / "a.parquet").read_bytes()[:-9])
    with pytest.raises(InputError, match="not a whole Parquet file"):
        read_document(tmp_path / "cut")


@pytest.mark.parametrize(
    ("start", "kind"),
    [
        ("MIME-Version: 1.0\nContent-Type: multipart/related\n\n<table>", "a web archive"),
        ("From: <Saved by Blink>\r\nSubject: a\r\n b\r\nMIME-Version: 1.0\r\n", "a web archive"),
        ('<Workbook\n xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "an XML Spreadsheet"),
        ('<?xml version="1.0"?><office:document xmlns:office="a">', "a flat OpenDocument"),
        ("{\\rtf1 A 109}", "an RTF document"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_another_text_format_is_refused_by_name(read, start, kind, encoding):
    with pytest.raises(InputError, match=f"{kind}.* is not read; save it as"):
        read("a.xls", start, encoding)


@pytest.mark.parametrize(
    ("parts", "kind"),
    [
        ({"mimetype": "application/vnd.oasis.opendocument.text"}, "OpenDocument text"),
        ({"xl/workbook.bin": ""}, "binary workbook"),
    ],
)
def test_another_zipped_format_is_refused_by_name(tmp_path, parts, kind):
    with pytest.raises(InputError, match=kind):
        read_document(zipped(tmp_path / "a.xlsx", parts))


@pytest.mark.parametrize(
    ("stream", "said"),
    [("WordDocument", "old Word file"), ("EncryptedPackage", "password"), ("x", "no workbook")],
)
def test_another_file_in_the_old_container_is_refused_by_name(tmp_path, stream, said):
    workbook = xlwt.Workbook()
    workbook.add_sheet("A")
    workbook.save(tmp_path / "a")
    data = (tmp_path / "a").read_bytes()
    at, name = data.index("Workbook".encode("utf-16-le")), f"{stream}\0".encode("utf-16-le")
    entry = name.ljust(64, b"\0") + bytes([len(name)])
    (tmp_path / "a").write_bytes(data[:at] + entry + data[at + len(entry) :])
    with pytest.raises(InputError, match=said):
        read_document(tmp_path / "a")
    (tmp_path / "a").write_bytes(data[:600])
    with pytest.raises(InputError, match=r"not a whole \.xls"):
        read_document(tmp_path / "a")
