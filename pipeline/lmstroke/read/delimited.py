"""CSV and its kin, quoted as loosely as a spreadsheet allows."""

import csv
import re
from collections import Counter
from contextlib import suppress
from pathlib import Path

from lmstroke.errors import InputError
from lmstroke.read.characters import with_controls_shown
from lmstroke.read.document import Cell, Document, Grid, Place
from lmstroke.read.limits import refuse_cells

_SEPARATORS = "\t;|,，"
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.I)
_SNIFFED_LINES = 200

_Rows = dict[int, list[str]]  # by the line on which each starts


def is_delimited(path: Path, text: str) -> bool:
    """Named as such, or with the same number of separators on nearly every line."""
    if path.suffix.lower() in (".csv", ".tsv") or _DECLARED.match(text):
        return True
    sample = _sample(text)
    # Tabs also part the cells of converted text, but only a spreadsheet puts quotes around one.
    is_quoted = re.search(r'(?m)(^|\t)"[^"\t]+"(\t|$)', sample)
    separators = ",;" if "\t" not in sample else "\t" if is_quoted else ""
    # Decimal commas, or the styles of a table, may be just as regular.
    if re.search(r"(?i)<t[dr]\b|\|[ :]*--", sample) or not re.search(r"[;\t]|\D,|,\D", sample):
        return False
    least = max(2, 0.7 * len(_unquoted_lines(sample)))
    return any(_regular_lines(sample, separator) >= least for separator in separators)


def parse_delimited(name: str, text: str) -> Document:
    declared, sample = _DECLARED.match(text), _sample(text)
    separator = (
        declared[1] if declared else max(_SEPARATORS, key=lambda s: _regular_lines(sample, s))
    )
    refuse_cells(name, text.count(separator) + text.count("\n"))
    # A lone quote opens a cell or is a ditto mark: whichever leaves the rows more even.
    edge = f"[^\n{re.escape(separator)}]"
    readings = []
    if (with_dittos := re.sub(f'(?<!{edge}) *" *(?!{edge})', '""""', text)) != text:
        with suppress(InputError):
            readings.append(_rows(name, with_dittos, separator))
    try:
        readings.insert(0, _rows(name, text, separator))
    except InputError:
        if not readings:
            raise
    rows = max(readings, key=_evenness)
    if declared:
        del rows[1]
    cells = [
        Cell(row, col, re.sub(r'^="(.*)"$', r"\1", value) if value[0] == "=" else value)
        for row, values in enumerate(rows.values())
        for col, value in enumerate(with_controls_shown(each).strip() for each in values)
        if value
    ]
    return Document.of_sheets(name, [Grid(cells, [Place(line=line) for line in rows])])


def _rows(name: str, text: str, separator: str) -> _Rows:
    lines = [line + "\n" for line in text.rstrip("\n").split("\n")]
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, done = {}, 0
    try:
        for values in reader:
            if reader.line_num > done + 1:
                # A stray quote would swallow rows, so a cell of several lines must be well closed.
                own = [re.sub('" +', '"', line) for line in lines[done : reader.line_num]]
                list(csv.reader(own, delimiter=separator, skipinitialspace=True, strict=True))
            rows[done + 1], done = values, reader.line_num
    except csv.Error as error:
        raise InputError(f"{name}: line {done + 1}: a quote is not closed ({error})") from None
    return rows


def _evenness(rows: _Rows) -> int:
    widths = Counter(len(values) for values in rows.values() if values)
    return 2 * max(widths.values(), default=0) - widths.total()


def _sample(text: str) -> str:
    return "\n".join(text.split("\n", _SNIFFED_LINES)[:_SNIFFED_LINES])


def _unquoted_lines(sample: str) -> list[str]:
    unquoted = re.sub(rf'(?<![^\s{_SEPARATORS}])"(?![\n{_SEPARATORS}])(?:[^"]|"")*+"', "x", sample)
    return [line for line in unquoted.split("\n") if line.strip()]


def _regular_lines(sample: str, separator: str) -> int:
    """How many lines the separator cuts into the commonest number of cells."""
    counts = Counter(line.count(separator) for line in _unquoted_lines(sample))
    return max((lines for count, lines in counts.items() if count), default=0)
