"""Cuts a full text down to what extraction reads, each piece on its original line."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from lmstroke.declare.chapter import Chapter
from lmstroke.errors import InputError
from lmstroke.extract.edition import Source, scope_of
from lmstroke.extract.grids.grid import Grid
from lmstroke.extract.grids.words import remarked_length
from lmstroke.extract.quotes import heading_rows
from lmstroke.extract.readings import Testimony
from lmstroke.read.markup import plain
from lmstroke.read.text import MATH, PAGE_END, html_table_lines, parse_text

_OMISSION = "…"
_HEADING = re.compile(r"^#{1,6} .{1,60}$", re.M)

_Span = tuple[int, int]


def excerpt(name: str, text: str, chapter: Chapter) -> str:
    """Raises an error rather than return an excerpt that reads differently."""
    source = Source(parse_text(name, text, scope=scope_of(chapter)), chapter)
    source.refuse_if_foreign(testimony := source.testimony())
    lines = text.split("\n")
    # Another edition may yet place a table that this one cannot read alone.
    lefts = {spread.halves[0] for spread in source.pages if spread.halves[0].columns}
    halves = (half for spread in source.pages for half in spread.halves)
    grids = list(
        dict.fromkeys(h.grid for h in halves if h.named or h in lefts or not h.grid.heading)
    )
    kept: dict[int, list[_Span]] = defaultdict(list)
    for number in _whole_lines(source, grids, text):
        kept[number].append((0, len(lines[number - 1])))
    for number, span in (*_marked_spans(source, text), *_quoted_spans(source, lines)):
        kept[number].append(span)
    # Without a line of text before it, a table would run on from the one above.
    loose = (grid for grid in grids if not (grid.is_heading_aligned and grid.heading))
    breaks = {grid.above[-1].place.line for grid in loose if grid.above}
    shortened = "\n".join(
        _cut(line, kept[number]) or _OMISSION * (number in breaks)
        for number, line in enumerate(lines, 1)
    )
    again = Source(parse_text(name, shortened, scope=scope_of(chapter)), chapter)
    if _content(again, again.testimony()) != _content(source, testimony):
        raise InputError(
            f"{name}: an excerpt would read differently; use the full text as the edition"
        )
    return shortened


def _content(source: Source, testimony: Testimony) -> object:
    formulas = [
        replace(f, source=f.source._replace(is_display=True)) for f in source.formulas.printed
    ]
    readings = [reading._replace(has_unit=True) for reading in testimony.readings]
    return readings, testimony.faults, formulas, source.formulas.cues


def _whole_lines(source: Source, grids: list[Grid], text: str) -> set[int]:
    """Tables, with their headings."""
    rows = (row for grid in grids for row in (*heading_rows(grid), *grid.body))
    places = {cell.place for row in rows for cell in row}
    # Millimetres go without saying.
    remarks = (line for grid in grids for line in grid.above)
    places |= {line.place for line in remarks if remarked_length([line.text]) not in ("", "mm")}
    # A small table is read as prose: whole lines of it, or codes such as H7.
    small = {line.place for line in set(source.prose.quoted) & set(source.prose.lines)}
    small |= {reading.place for reading in source.stated.readings if isinstance(reading.value, str)}
    for grid in source.document.grids:
        if len(small.intersection(grid.places)) > 1 or not places.isdisjoint(grid.places):
            first, last = grid.places[0], grid.places[-1]
            places |= {first._replace(line=n) for n in range(first.line or 1, (last.line or 0) + 1)}
    numbers = {place.line for place in places if place.line}
    for own in map(set, html_table_lines(text)):
        numbers |= own if own & numbers else set()
    return numbers


def _marked_spans(source: Source, text: str) -> Iterator[tuple[int, _Span]]:
    """Formulas, headings and page ends."""
    wanted = {formula.source.latex for formula in source.formulas.printed}
    formulas = (m for m in MATH.finditer(text) if m[m.lastgroup or 0].strip() in wanted)
    for match in (*formulas, *_HEADING.finditer(text), *PAGE_END.finditer(text)):
        yield from _by_line(text, match.span())


def _by_line(text: str, span: _Span) -> Iterator[tuple[int, _Span]]:
    number = text.count("\n", 0, span[0]) + 1
    start = span[0] - text.rfind("\n", 0, span[0]) - 1
    for offset, part in enumerate(text[slice(*span)].split("\n")):
        yield number + offset, (start, start + len(part))
        start = 0


def _quoted_spans(source: Source, lines: list[str]) -> Iterator[tuple[int, _Span]]:
    """The shortest piece of each line that still holds the words around a figure."""
    quotes = [(line.place.line, line.text) for line in source.prose.quoted]
    # The first mention on each page is what marks that page as ours.
    mentions = {
        line.place.page: (line.place.line, match[0].strip())
        for line in reversed(source.prose.lines)
        if source.chapter.mentions and (match := source.chapter.mentions.search(line.text))
    }
    for number, words in (*quotes, *mentions.values()):
        if number:
            yield number, _shortest(lines[number - 1], words)


def _shortest(line: str, words: str) -> _Span:
    # Markup is cut only between its pieces, where it still means the same.
    pieces = [*MATH.finditer(line), *re.finditer(r"<(\w+)>[^<]*</\1>|_\{[^{}]*\}|\w-$", line)]
    cuts = [i for i in range(len(line) + 1) if not any(m.start() < i < m.end() for m in pieces)]
    start = next((i for i in reversed(cuts) if words in plain(line[i:])), 0)
    end = next((i for i in cuts if words in plain(line[start:i])), len(line))
    return start, end


def _cut(line: str, spans: list[_Span]) -> str:
    kept, position = [], 0
    for start, end in sorted(spans):
        if end > position:
            omitted = line[position:start]
            kept += [
                f" {_OMISSION} " if omitted.strip() else omitted,
                line[max(start, position) : end],
            ]
            position = end
    if kept and line[position:].strip():
        kept.append(f" {_OMISSION}")
    return "".join(kept).removeprefix(" " if kept and kept[0].strip() else "")
