"""Ink that touches a number makes it unreadable, unless it is of a kind that means nothing."""

import pytest
from reportlab.pdfgen.canvas import Canvas

from lmstroke.read import read_document
from lmstroke.read.document import UNREADABLE
from tests.read.files import causes, rows

TABLE = [["Part", "Bore", "Offset"], ["A", "4", "15"], ["B", "5", "20"], ["C", "6", "25"]]


@pytest.fixture(params=["ruled", "unruled", "turned"])
def drawn(request, tmp_path):
    """`drawn(draw)` has the origin at the start of the baseline of 20, which is in 10 points."""

    def read(draw):
        canvas = Canvas(str(tmp_path / "a.pdf"), pagesize=(400, 400))
        if request.param == "turned":
            canvas.transform(0, 1, -1, 0, 400, 0)
        canvas.setFont("Helvetica", 10)
        for row, texts in enumerate(TABLE):
            for col, text in enumerate(texts):
                canvas.drawString(60 + 100 * col, 300 - 20 * row, text)
        if request.param != "unruled":
            canvas.grid(range(40, 341, 100), range(314, 233, -20))
        canvas.translate(260, 260)
        canvas.setLineWidth(0.6)
        draw(canvas)
        canvas.save()
        return read_document(tmp_path / "a.pdf")

    return read


INK = {
    "a minus as a line": lambda c: c.line(-6, 3, -1, 3),
    "a minus as a bar, with a space": lambda c: c.rect(-8, 2.7, 4.5, 0.6, stroke=0, fill=1),
    "a sign of less": lambda c: c.lines([(-1, 6, -6, 3), (-6, 3, -1, 0)]),
    "a point": lambda c: c.circle(5.5, 0.4, 0.5, stroke=0, fill=1),
    "a degree sign": lambda c: c.circle(13, 6, 1.2),
    "a strike-out": lambda c: c.line(-2, 3, 14, 3),
}
HARMLESS = {
    "an underline": lambda c: c.line(0, -1, 11, -1),
    "a bullet": lambda c: c.circle(-4, 3, 1.6, stroke=0, fill=1),
    "a dash further off": lambda c: c.line(-16, 3, -11, 3),
    "white": lambda c: (c.setFillGray(1), c.rect(-6, 3, 5, 0.6, stroke=0, fill=1)),
    "a cell's margin": lambda c: (c.setFillGray(0.9), c.rect(-5, -2, 5, 11, stroke=0, fill=1)),
}


@pytest.mark.parametrize("name", INK)
def test_ink_at_a_number_makes_that_cell_unreadable(drawn, name):
    document = drawn(INK[name])
    assert [row[2] for row in rows(document)] == ["Offset", "15", f"{UNREADABLE}20", "25"]
    assert ["touches its number" in cause for cause in causes(document)] == [True]


@pytest.mark.parametrize("name", HARMLESS)
def test_what_is_understood_does_no_harm(drawn, name):
    assert rows(drawn(HARMLESS[name])) == TABLE
