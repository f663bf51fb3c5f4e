"""Only what a viewer shows is read, and where it shows it. The pages are written by hand."""

import pytest

from lmstroke.read import read_document
from lmstroke.read.pdf.operators import operations

RULES = "".join(f"100 {y} m 300 {y} l S " for y in (700, 680, 660, 640)) + "".join(
    f"{x} 640 m {x} 700 l S " for x in (100, 200, 300)
)
FIELD = "/Rect [202 662 292 678]"
SCAN = "q 612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q "


def text(string, x=205, y=666):
    return f" BT /F 10 Tf {x} {y} Td ({string}) Tj ET "


def stream(content, entries=""):
    return f"<< {entries} /Length {len(content)} >> stream\n{content}\nendstream"


VALUE, EXTRA = text("109"), text("5", 221.7)
OTHERS = text("Model", 105, 686) + text("Mass", 205, 686) + text("A", 105)
OTHERS += text("B", 105, 646) + text("128", 205, 646)


@pytest.fixture
def read(tmp_path):
    """Object 5 is a layer that is off, 6 one that is on, and 7 the form X."""

    def read(content, form="", of_form="", annotation="", before=""):
        objects = [
            "<< /Type /Catalog /Pages 2 0 R "
            "/OCProperties << /OCGs [5 0 R 6 0 R] /D << /OFF [5 0 R] >> >> >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents 4 0 R "
            f"/Annots [{annotation and f'<< {annotation} >>'}] /Resources 8 0 R >>",
            stream(f"{before} {RULES} {OTHERS} {content}"),
            *["<< /Type /OCG /Name (same) >>"] * 2,
            stream(form, f"/Subtype /Form /BBox [0 0 612 792] /Resources 8 0 R {of_form}"),
            "<< /Font << /F 9 0 R >> /XObject << /X 7 0 R >> "
            "/ExtGState << /Clear << /ca 0 >> /Solid << /ca 1 >> /Half << /ca 0.5 >> "
            "/Marker << /BM /Multiply >> /Type << /Font [9 0 R 10] >> >> /Properties << "
            + "/Off 5 0 R /On 6 0 R /Both << /OCGs [5 0 R 6 0 R] /P /AllOn >> "
            "/NotOff << /VE [/Not 5 0 R] >>" * ("/OC " in content) + " >> >>",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
        ]
        body, table = "%PDF-1.7\n", "0000000000 65535 f \n"
        for number, entry in enumerate(objects, 1):
            table += f"{len(body):010} 00000 n \n"
            body += f"{number} 0 obj\n{entry}\nendobj\n"
        end = f"trailer << /Size 10 /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n"
        (tmp_path / "a.pdf").write_bytes(f"{body}xref\n0 10\n{table}{end}".encode())
        return read_document(tmp_path / "a.pdf")

    return read


def test_the_lines_of_a_cropped_drawing_cut_no_cell(read):
    unseen = "q 0 0 50 50 re W n 211 640 m 211 700 l S 100 670 m 300 670 l S Q"
    assert mass(read(VALUE + unseen)) == "109"


def mass(document):
    (grid,) = document.cleaned().grids
    return {(cell.row, cell.col): cell.text for cell in grid.cells}.get((1, 1))


@pytest.mark.parametrize(
    "content",
    [
        VALUE + "3 Tr" + EXTRA,
        VALUE + "7 Tr" + EXTRA,
        VALUE + "/Clear gs" + EXTRA,
        "q /Clear gs" + EXTRA + "Q" + VALUE,
        f"/OC /Off BDC /Span << /MCID 1 >> BDC EMC {EXTRA} EMC /OC /On BDC {VALUE} EMC",
        f"/OC /Both BDC {EXTRA} EMC /OC /NotOff BDC {VALUE} EMC",
        VALUE + "0 0 50 50 re W n" + EXTRA,
        text("777") + "1 g 202 662 90 16 re f 0 g" + VALUE,
        "0.8 g 201 661 98 18 re f" + text("5", 240) + "0 g" + VALUE,
        VALUE + "BT /F 0.1 Tf 221.7 666 Td (5) Tj ET",
        VALUE + "/Half gs 0.5 g 202 662 90 16 re f",
        VALUE + "/Marker gs 1 1 0 rg 202 662 90 16 re f",
        "/Clear gs 1 Tr" + VALUE,
        "q 0 667 600 9 re W n" + text("1 9") + "Q 0 660 600 7 re W n" + text("0", 210.56),
    ],
)
def test_text_that_does_not_show_is_left_out(read, content):
    assert mass(read(content.replace("(1 9) Tj", "[(1) -556 (9)] TJ"))) == "109"


@pytest.mark.parametrize(
    "content",
    [
        'BT /F 10 Tf 20 TL 205 686 Td 0 0 (109) " ET',
        "BT /F 10 Tf 20 TL 205 686 Td (109) ' ET",
        "BT /F 10 Tf 205 706 Td 0 -20 TD T* <31 3039> Tj ET",
        "BT /F 10 Tf 20 666 Td 179 Tc (x) Tj 0 Tc (\\06109) Tj ET",
        "BT /F 10 Tf 20 666 Td 50 Tz 360 Tw ( ) Tj 100 Tz (109) Tj ET",
        "BT /F 10 Tf 20 666 Td 99 Tc [-18500 (1)] TJ 0 Tc [9900 (09)] TJ ET",
        "BT /F 10 Tf 205 646 Td 20 Ts (109) Tj ET",
        "BT /Type gs 205 666 Td (109) Tj ET % (a comment) Tj",
        VALUE + "BT /F 6 Tf 221.7 666 Td 4 Ts (a) Tj ET",
        VALUE + "BT /F 6 Tf 221.7 670 Td (Note 1) Tj ET",
        VALUE + "BT /F 6 Tf 221.7 670 Td (1,2\\)) Tj ET",
    ],
)
def test_every_text_operator_places_its_text(read, content):
    assert mass(read(content)) == "109"


@pytest.mark.parametrize(
    ("content", "form", "of_form"),
    [
        ("/X Do" + VALUE, "0 0 5 5 re f", "/Matrix [1 0 0 1 0 -20]"),
        ("1 0 0 1 5 0 cm /X Do", text("109", 200, 686) + "/X Do", "/Matrix [1 0 0 1 0 -20]"),
        ("BT /F 10 Tf ET /X Do", "BT 205 666 Td (109) Tj ET", ""),
        (VALUE + "3 Tr /X Do", EXTRA, ""),
        (VALUE + "/X Do", EXTRA, "/OC 5 0 R"),
        (VALUE + "/Clear gs /X Do", "/Solid gs" + EXTRA, "/Group << /S /Transparency >>"),
    ],
)
def test_a_form_takes_the_state_of_the_page_and_leaves_it_alone(read, content, form, of_form):
    assert mass(read(content, form, of_form)) == "109"


def test_invisible_text_counts_over_a_scan_but_not_among_visible_text(read):
    scanned = read(VALUE, before=SCAN + "3 Tr")
    assert (mass(scanned), "OCR" in scanned.notes[0]) == ("109", True)
    assert mass(read(VALUE + "3 Tr" + EXTRA, before=SCAN)) == "109"
    assert "invisible" in read(VALUE, before="3 Tr").unread[0].text


@pytest.mark.parametrize("kind", ["/Widget /V (190)", "/FreeText /Contents (190)", "/Stamp"])
def test_an_annotation_is_read_as_it_shows(read, kind):
    form = "1 g 0 0 90 16 re f 0 g" + text("190", 3, 4)
    annotation = f"/Subtype {kind} {FIELD} /AP << /N 7 0 R >>"
    shown = read(VALUE, form, "/BBox [0 0 90 16]", annotation)
    assert (mass(shown), shown.unread) == ("190", [])
    assert mass(read(VALUE, form, "/BBox [0 0 90 16]", annotation + " /F 2")) == "109"


@pytest.mark.parametrize(
    ("kind", "value", "words"),
    [
        ("/Widget /Parent << /V (190) >>", "���", "a form field says '190'"),
        ("/FreeText /Contents (190)", "���", "an annotation says '190'"),
        ("/StrikeOut", "���", "text is struck out by an annotation"),
        ("/Text /Contents (now 190)", "109", "an annotation says 'now 190'"),
    ],
)
def test_an_annotation_that_cannot_be_painted_is_reported(read, kind, value, words):
    document = read(VALUE, annotation=f"/Subtype {kind} {FIELD}")
    assert (mass(document), document.unread) == (value, [(words, (1, None))])


def test_a_value_that_shows_through_an_annotation_is_unreadable(read):
    annotation = f"/Subtype /FreeText {FIELD} /AP << /N 7 0 R >>"
    assert "�" in mass(read(VALUE, text("190", 6, 4), "/BBox [0 0 90 16]", annotation))


def test_strings_keep_their_escapes_and_brackets():
    assert operations(b"[(a\\(\\n\\\n(b)) -.5<4>]TJ") == [("do_TJ", [[b"a(\n(b)", -0.5, b"@"]])]
    assert operations(b"(((deep))) Tj") is None
