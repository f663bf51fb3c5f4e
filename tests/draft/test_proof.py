"""The marks of a proof, and where they fall on its pages."""

import pdfplumber
import pypdfium2 as pdfium
import pytest

from lmstroke.chapter import chapter_of
from lmstroke.draft.folder import draft
from lmstroke.proof.document import write_proof
from lmstroke.proof.ink import STYLES
from tests.draft.maker import FIRST, HEADING, write_catalog
from tests.editions import RAW
from tests.read.pdf.press import Press, Style, cells_of


@pytest.fixture
def raw(tmp_path):
    draft([write_catalog(tmp_path / "collars.pdf")], tmp_path / "raw")
    return tmp_path / "raw"


def marks(raw, out):
    """Of the first page, by the text under each."""
    (table,) = write_proof(raw, chapter_of(raw), None, out)[0].tables
    with pdfplumber.open(raw / "collars.pdf") as pdf:
        page = pdf.pages[1]
        boxes = {
            (a.x0, a.top + page.height, a.x1, a.bottom + page.height): m
            for a, m in table.cells.items()
        }
        return {page.crop(box).extract_text(): mark for box, mark in boxes.items()}


def test_each_cell_is_marked_by_its_status(raw, tmp_path):
    own = marks(raw, tmp_path / "proof.pdf")
    assert [own[text] for text in ("CL 12", "1.15", "on request", "—")] == [
        "model",
        "single",
        "unread",
        "not_given",
    ]


def test_an_undeclared_column_and_an_unmatched_row_stand_out(raw, tmp_path):
    lines = (raw / "chapter.toml").read_text("utf-8").replace(r"\d+", r"\d[056]").splitlines()
    (raw / "chapter.toml").write_text("\n".join(x for x in lines if "Screw" not in x), "utf-8")
    own = marks(raw, tmp_path / "proof.pdf")
    assert [own[text] for text in ("M3", "CL 12", "1.15", "0.88")] == [*["unread"] * 3, "single"]


def test_two_editions_show_where_they_differ(tmp_path):
    text = "\n".join(",".join(row).replace("\n", " ") for row in HEADING + FIRST[:3])
    (tmp_path / "list.csv").write_text(text.replace("1.15", "1.51"), "utf-8")
    draft([write_catalog(tmp_path / "collars.pdf"), tmp_path / "list.csv"], tmp_path / "raw")
    own = marks(tmp_path / "raw", tmp_path / "proof.pdf")
    assert [own[text] for text in ("0.88", "1.15", "4.1")] == ["agreed", "disputed", "single"]


@pytest.mark.parametrize(
    "style", [Style(), Style(turn=90), Style(turn=270, rotate=90), Style(rotate=180)]
)
def test_names_stand_above_their_columns_however_the_page_is_turned(cli, tmp_path, style):
    with Press(tmp_path / "turned.pdf", style) as press:
        press.table(cells_of(HEADING + FIRST))
    draft([tmp_path / "turned.pdf"], tmp_path / "raw")
    assert cli("proof", "--raw", tmp_path / "raw", "--out", tmp_path / "proof.pdf").status == 0
    with pdfium.PdfDocument(tmp_path / "proof.pdf") as proof:
        text = proof[0].get_textpage()

        def found(words):
            search = text.search(words, match_case=True)
            return [text.get_charbox(at) for at, _ in iter(search.get_next, None)]

        name, *_ = found("axial_load_kn")
        left, right = (found(value)[-1] for value in ("M3", "127"))
        assert left[2] < name[0] < right[0]
        assert name[1] > left[3]
        assert all(found(style.meaning) for style in STYLES.values())


def test_only_pages_with_our_tables_are_in_it(cli, raw, tmp_path):
    outcome = cli("proof", "--raw", raw, "--out", tmp_path / "proof.pdf")
    assert "with 2 pages" in outcome.out
    with pdfplumber.open(tmp_path / "proof.pdf") as proof:
        assert ["page 2." in page.extract_text() for page in proof.pages] == [True, False]


def test_it_replaces_a_proof_but_no_other_file(cli, raw, tmp_path):
    before = (raw / "collars.pdf").read_bytes()
    outs = tmp_path / "proof.pdf", tmp_path / "proof.pdf", raw / "collars.pdf"
    assert [cli("proof", "--raw", raw, "--out", out).status for out in outs] == [0, 0, 2]
    assert (raw / "collars.pdf").read_bytes() == before


def test_other_formats_are_pointed_to_the_source_pages(cli, tmp_path):
    outcome = cli("proof", "--raw", RAW, "--out", tmp_path / "proof.pdf")
    assert (outcome.status, "audit/sources" in outcome.err) == (2, True)
    assert "en-r2, ja-r1" in cli("proof", "--raw", RAW, "--edition", "de").err
