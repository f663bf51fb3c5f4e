"""Reads the tables of contact factors and load factors, with or without their columns."""

import re
from collections.abc import Iterator
from itertools import groupby

from lmstroke.declare.statements import NUMBER
from lmstroke.declare.tables import CellId
from lmstroke.extract.damage import phantom
from lmstroke.extract.prose.statements import figure
from lmstroke.extract.prose.text import Prose
from lmstroke.extract.readings import Listing, Reading, Testimony
from lmstroke.read.document import Line, Place

_NORMAL_USE = "Normal use|通常使用|Обычное использование"
_CONTACT_HEADING = "Contact factor|接触係数|接触系数|контакта"
_VIBRATIONS = {
    "faint": "Faint|微小?|Малозаметная",
    "weak": "Weak|小|Слабые",
    "medium": "Medium|中|Средние",
    "strong": "Strong|大|Сильные",
}
_CONTACT_ROW = re.compile(
    rf"(?:(?P<nuts>\d\d?)|{_NORMAL_USE})(?:\s+(?P<factor>[-+]?{NUMBER}))?", re.I
)
# Those of a drawing that stands beside the table.
_LABELS = re.compile(r"(?:^| )[A-NP-Za-z]\d?(?: +[A-NP-Za-z]\d?)*$")
_VIBRATION = re.compile(
    "(?:" + "|".join(f"(?P<{key}>{word})" for key, word in _VIBRATIONS.items()) + r")(?!\S)"
)
_SPEED = re.compile(
    rf"(?:(?P<above>{NUMBER}) ?< ?)?[Vv] ?"
    rf"(?P<relation>[<>≤]=?|[\uf000-\uf8ff])? ?(?P<end>{NUMBER}) ?[mм]"
)
_RANGE = re.compile(rf"({NUMBER}) ?(?:to|\.\.\.|[~至-]) ?({NUMBER})")
_LINES_A_ROW = 4

# The readings of each row of one printing of a table.
_Printing = list[list[Reading]]


def read_factor_tables(prose: Prose, mark: str) -> Testimony:
    testimony = Testimony()
    for printing in (*_contact_tables(prose, mark), *_load_tables(prose, mark)):
        testimony.extend(_read(printing))
    return testimony


def _read(printing: _Printing) -> Testimony:
    testimony = Testimony()
    rows: _Printing = []
    for row in printing:
        if rows and [(r.cell, r.value) for r in row] == [(r.cell, r.value) for r in rows[-1]]:
            text = " ".join((row[0].cell.key, *(reading.text for reading in row)))
            testimony.faults.append(phantom(row[0].place, text, is_repeat=True))
        else:
            rows.append(row)
    testimony.readings = [reading for row in rows for reading in row]
    fields = tuple(sorted({reading.cell.field for reading in testimony.readings}))
    places = {row[0].cell.key: row[0].place for row in rows}
    testimony.listings.append(Listing(rows[0][0].cell.table, fields, places))
    return testimony


def _contact_tables(prose: Prose, mark: str) -> Iterator[_Printing]:
    bare = (Line(_LABELS.sub("", line.text), line.place) for line in prose.lines)
    every = ((number, line) for number, line in enumerate(bare) if line.text)
    for is_rows, group in groupby(every, lambda each: _is_contact(each[1])):
        numbers, lines = map(list, zip(*group, strict=True))
        if not is_rows or len(numbers) < 3:
            continue
        if not any(line.text.split()[1:] and line.text[-1].isdigit() for line in lines):
            # Each cell has a line of its own.
            pairs = zip(lines[::2], lines[1::2], strict=False)
            lines = [Line(f"{key.text} {value.text}", value.place) for key, value in pairs]
        # A factor that has lost its count of nuts stands as if for none.
        matches = (_CONTACT_ROW.fullmatch(re.sub("^(?=0[.,])", "0 ", line.text)) for line in lines)
        rows = [(line, match) for line, match in zip(lines, matches, strict=True) if match]
        above = prose.lines[max(numbers[0] - 2, 0) : numbers[0]]
        headings = [line for line in above if re.search(_CONTACT_HEADING, line.text, re.I)]
        is_named = headings or not all(match["nuts"] for _, match in rows)
        if sum(bool(match["factor"]) for _, match in rows) < 3 or not is_named:
            continue
        prose.quoted += [*headings[-1:], *(prose.lines[number] for number in numbers)]
        yield list(_contact_rows(rows, mark))


def _contact_rows(rows: list[tuple[Line, re.Match[str]]], mark: str) -> Iterator[list[Reading]]:
    counts = [int(match["nuts"] or 1) for _, match in rows]
    for i, (line, match) in enumerate(rows):
        before_next = sum(counts[i + 1 : i + 2]) - 1
        # A bare number outside the table's columns is a page number or a label of a graph.
        is_inside = 0 < i < len(rows) - 1 or counts[i] == before_next > 1 or not match["nuts"]
        # A row for no nuts is a misprint, and the row that belongs there is lost.
        nuts, factor = (counts[i], match["factor"]) if counts[i] else (before_next, "")
        if (match["factor"] or is_inside) and (counts[i] or nuts > 1):
            cell = CellId("contact_factors", str(nuts), "contact_factor")
            yield [figure(cell, line.place, factor or "", mark)]


def _is_contact(line: Line) -> bool:
    return len(line.text) < 40 and bool(
        _CONTACT_ROW.fullmatch(line.text) or re.fullmatch(r"0[.,]\d+", line.text)
    )


def _load_tables(prose: Prose, mark: str) -> Iterator[_Printing]:
    starts = [(i, m) for i, line in enumerate(prose.lines) if (m := _VIBRATION.match(line.text))]
    printings: list[_Printing] = []
    last = -_LINES_A_ROW - 1
    for i, match in starts:
        lines = _row_lines(prose.lines[i : i + _LINES_A_ROW])
        text = " ".join(line.text for line in lines)
        if not _SPEED.search(text) or (printings and lines[-1] in prose.quoted[-_LINES_A_ROW:]):
            continue
        prose.quoted += lines
        if i - last > _LINES_A_ROW:
            printings.append([])
        last = i
        printings[-1].append(_load_row(match.lastgroup or "", text, lines[0].place, mark))
    return (printing for printing in printings if len(printing) > 1)


def _row_lines(lines: list[Line]) -> list[Line]:
    """A row is complete once it has its speed and its factors, or where the next one starts."""
    for count in range(1, len(lines)):
        text = " ".join(line.text for line in lines[:count])
        is_next_row = _VIBRATION.match(lines[count].text) and _SPEED.search(text)
        if is_next_row or (_SPEED.search(text) and _RANGE.search(text)):
            return lines[:count]
    return lines


def _load_row(key: str, text: str, place: Place, mark: str) -> list[Reading]:
    found: list[tuple[str, str]] = []
    if speed := _SPEED.search(text):
        is_open_ended = (speed["relation"] or "").startswith(">")
        found.append(("speed_above_m_s" if is_open_ended else "speed_up_to_m_s", speed["end"]))
        found += [("speed_above_m_s", speed["above"])] if speed["above"] else []
    for least, most in dict.fromkeys(_RANGE.findall(text) or [("", "")]):
        found += [("load_factor_min", least), ("load_factor_max", most)]
    return [
        figure(CellId("load_factors", key, field), place, digits, mark) for field, digits in found
    ]
