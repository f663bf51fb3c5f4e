"""Draws the marks. Each has a line or a fill of its own, so that none rests on colour."""

from typing import NamedTuple

from reportlab.lib.colors import Color, HexColor, black, white
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from lmstroke.proof.marks import MODEL, NOT_READ, UNREAD

FONT, BOLD, SIZE = "Helvetica", "Helvetica-Bold", 7
_BLUE, _RED, _ORANGE = HexColor("#0b57d0"), HexColor("#c5001a"), HexColor("#d96b00")
_INSET = 1.4  # points, so that an outline is clear of the table's own rules
_HATCH = 3.5  # points between lines


class Rect(NamedTuple):
    """With y upwards, as PDF has it."""

    x: float
    y: float
    width: float
    height: float

    def shrunk(self, by: float) -> "Rect":
        return Rect(self.x + by, self.y + by, self.width - 2 * by, self.height - 2 * by)


class Style(NamedTuple):
    meaning: str
    colour: Color
    width: float = 0.45
    dash: tuple[float, ...] = ()


STYLES = {
    "agreed": Style("agreed", HexColor("#0a7d33")),
    "single": Style("single: one edition gives it", _BLUE, dash=(2.5, 1.5)),
    "resolved": Style("resolved or decided", HexColor("#7b1fa2"), 0.4),
    "disputed": Style("disputed", _RED, 1.4),
    "not_given": Style("not given", HexColor("#555555"), 0.7, (0.7, 1.8)),
    "missing": Style("empty, or no value can be placed", _RED),
    UNREAD: Style("printed, but not read", _ORANGE),
    MODEL: Style("model number", black, 0.5),
}


def draw_mark(canvas: Canvas, mark: str, cell: Rect) -> None:
    style, rect = STYLES[mark], cell.shrunk(min(_INSET, cell.height / 10))
    canvas.saveState()
    canvas.setStrokeColor(style.colour)
    canvas.setLineWidth(style.width)
    canvas.setDash(list(style.dash))
    if mark == MODEL:
        canvas.roundRect(*rect, min(4, rect.height / 2))
    else:
        canvas.rect(*rect)
    if mark == "resolved":
        canvas.rect(*rect.shrunk(1))
    elif mark == "missing":
        canvas.line(rect.x, rect.y, rect.x + rect.width, rect.y + rect.height)
        canvas.line(rect.x, rect.y + rect.height, rect.x + rect.width, rect.y)
    elif mark == UNREAD:
        _hatch(canvas, rect)
    canvas.restoreState()


def _hatch(canvas: Canvas, rect: Rect) -> None:
    """Light enough to read the text through."""
    canvas.setFillColor(HexColor("#ffd400"), alpha=0.35)
    canvas.rect(*rect, stroke=0, fill=1)
    path = canvas.beginPath()
    path.rect(*rect)
    canvas.clipPath(path, stroke=0)
    canvas.setLineWidth(0.3)
    for step in range(int((rect.width + rect.height) / _HATCH) + 1):
        x = rect.x - rect.height + step * _HATCH
        canvas.line(x, rect.y, x + rect.height, rect.y + rect.height)


def width_of(text: str) -> float:
    return float(stringWidth(text, BOLD, SIZE))


def draw_name(canvas: Canvas, text: str, x: float, y: float, angle: float = 0) -> None:
    """The point is at its start, level with its middle."""
    canvas.saveState()
    canvas.translate(x, y)
    canvas.rotate(angle)
    canvas.setFillColor(white)
    canvas.rect(0, -SIZE / 2, width_of(text), SIZE, stroke=0, fill=1)
    canvas.setFillColor(_ORANGE if text == NOT_READ else _BLUE)
    canvas.setFont("Helvetica-BoldOblique" if text == NOT_READ else BOLD, SIZE)
    canvas.drawString(0, -0.35 * SIZE, text)
    canvas.restoreState()


def legend_rows(width: float) -> list[list[str]]:
    rows: list[list[str]] = [[]]
    for mark in STYLES:
        if rows[-1] and sum(map(_entry_width, (*rows[-1], mark))) > width:
            rows.append([])
        rows[-1].append(mark)
    return rows


def _entry_width(mark: str) -> float:
    return 4.5 * SIZE + float(stringWidth(STYLES[mark].meaning, FONT, SIZE))


def draw_legend_row(canvas: Canvas, marks: list[str], x: float, y: float) -> None:
    canvas.setFont(FONT, SIZE)
    for mark in marks:
        draw_mark(canvas, mark, Rect(x, y - 0.4 * SIZE, 2.6 * SIZE, 1.5 * SIZE))
        canvas.drawString(x + 3 * SIZE, y, STYLES[mark].meaning)
        x += _entry_width(mark)
