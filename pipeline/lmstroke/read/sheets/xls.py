"""An .xls workbook, through xlrd. That does not see drawings or conditional formats."""

import io
from collections.abc import Collection
from functools import partial
from pathlib import Path
from typing import Any

import olefile
import xlrd

from lmstroke.errors import InputError
from lmstroke.locales import text
from lmstroke.read.document import Document
from lmstroke.read.formats import refuse_old_office
from lmstroke.read.runs import Content, Run, content, sign_font
from lmstroke.read.sheets.format_codes import BUILT_IN
from lmstroke.read.sheets.sheet import Sheet, Style, Tab, read_sheets, styled

_SCRIPTS = {1: "sup", 2: "sub"}
_WHITE = (255, 255, 255)


def read_xls(path: Path, pages: Collection[int] | None) -> Document:
    try:
        book = xlrd.open_workbook(
            file_contents=_records(path),
            formatting_info=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        tabs = [Tab(s.name, bool(s.visibility), partial(_sheet, book, s)) for s in book.sheets()]
        return read_sheets(str(path), tabs, pages)
    except InputError:
        raise
    except Exception as error:  # xlrd lets out whatever a damaged record leads to
        if "encrypted" in str(error):
            raise InputError(f"{path}: it needs a password; save a copy without one") from None
        raise InputError(f"{path}: not a whole .xls file ({error!r})") from None


def _records(path: Path) -> bytes:
    """xlrd could open the container too, but never ends if its sectors form a loop."""
    with olefile.OleFileIO(str(path)) as container:
        streams = {name[0].lower() for name in container.listdir()}
        if name := next((name for name in ("workbook", "book") if name in streams), ""):
            if container.get_size(name) > path.stat().st_size:
                raise ValueError("it is shorter than it says")
            return bytes(container.openstream(name).read())
    refuse_old_office(path, streams)


def _sheet(book: Any, source: Any) -> Sheet:
    sheet = Sheet(
        merges=[
            ((top + 1, left + 1), (bottom, right))
            for top, bottom, left, right in source.merged_cells
        ],
        hidden_rows={n + 1 for n, row in source.rowinfo_map.items() if row.hidden},
        hidden_columns={
            n + 1 for n, col in source.colinfo_map.items() if col.hidden or not col.width
        },
    )
    styles = [_style(book, each) for each in book.xf_list]
    for row in range(source.nrows):
        for col, cell in enumerate(source.row(row)):
            changes = source.rich_text_runlist_map.get((row, col), ())
            fonts = {start: _font(book, index, cell.xf_index) for start, index in changes}
            if (own := _content(cell, styles[cell.xf_index], fonts)).text:
                sheet.cells[row + 1, col + 1] = own
    return sheet


def _content(cell: Any, style: Style, fonts: dict[int, Run]) -> Content:
    """`fonts` are those within a text, by the character at which each starts."""
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return styled(cell.value, style)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        name = xlrd.error_text_from_code.get(cell.value, "#")
        return Content(name, text("unknown.error", name=name))
    words = str(bool(cell.value)) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
    fonts = {0: style.font} | fonts
    starts = sorted(fonts)
    runs = (
        fonts[a]._replace(text=words[a:b]) for a, b in zip(starts, [*starts[1:], None], strict=True)
    )
    return styled(content(runs), style)


def _style(book: Any, style: Any) -> Style:
    key, own = style.format_key, book.format_map.get(style.format_key)
    code = (own and own.format_str) or BUILT_IN.get(key, f"[{key}]")
    font = _font(book, style.font_index, style.xf_index)._replace(script="")
    return Style("" if code == "General" else code, font)


def _font(book: Any, index: int, style: int) -> Run:
    font, fill = book.font_list[index], book.xf_list[style].background
    grounds = {0: _WHITE, 1: book.colour_map.get(fill.pattern_colour_index)}
    colour = book.colour_map.get(font.colour_index)
    return Run(
        "",
        _SCRIPTS.get(font.escapement, ""),
        bool(font.struck_out),
        sign_font(font.name, font.character_set == 2),
        font.height,
        text("unknown.faint") if colour and colour == grounds.get(fill.fill_pattern) else None,
    )
