"""Reads the figures that sentences state."""

import re
from collections.abc import Callable, Iterator

from lmstroke.declare.chapter import Chapter, Statement
from lmstroke.declare.statements import CODE, NUMBER
from lmstroke.declare.tables import CellId
from lmstroke.extract.cells.numbers import number_or_none
from lmstroke.extract.prose.text import Prose
from lmstroke.extract.readings import Reading
from lmstroke.read.document import Place

# Fewer words than this could stand in any sentence; half will do for a line, or beside a figure.
_TELLING_BYTES = 9
_REACH = 200  # characters that a match may have on either side of its longest word
_Span = tuple[int, int]
_FIGURE = re.compile(rf"[-+ ]*{NUMBER}(?: ?/ ?\d+)?|{CODE}.*")


def read_statements(prose: Prose, chapter: Chapter, mark: str) -> Iterator[Reading]:
    sections = sorted(
        (match.span(), name)
        for name, each in chapter.sections.items()
        for match in each.matches(prose.text)
    )
    around = _finder(prose.text)
    for statement in chapter.statements:
        for match in _matches(statement, prose.text, around):
            if statement.section:
                before = (section for section in sections if section[0][0] < match.start())
                span, name = max(before, default=((0, 0), ""))
                if name != statement.section:
                    continue
                prose.quote(*span)
            prose.quote(*match.span())
            for group, text in match.groupdict().items():
                if (cell := statement.cells.get(group)) and text is not None:
                    place = prose.place(match.start(group) if text else match.start())
                    if chapter.tables[cell.table].by_name[cell.field].type == "string":
                        yield Reading(cell, place, text, ", ".join(re.findall(CODE, text)))
                    else:
                        yield figure(cell, place, text, mark)
            for cell, value in statement.says.items():
                yield Reading(cell, prose.place(match.start()), " ".join(match[0].split()), value)


def _finder(text: str) -> Callable[[str], list[_Span]]:
    """For a word, the stretches of whole lines that lie around it."""
    lower = text.lower()
    unbroken = lower.replace("\n", "")

    def around(word: str) -> list[_Span]:
        if not word or len(lower) != len(text) or lower.count(word) != unbroken.count(word):
            return [(0, len(text))]
        spans: list[_Span] = []
        at = -1
        while (at := lower.find(word, at + 1)) >= 0:
            start = text.rfind("\n", 0, max(at - _REACH, 0)) + 1
            start = spans.pop()[0] if spans and start <= spans[-1][1] else start
            spans.append((start, text.find("\n", at + _REACH) + 1 or len(text)))
        return spans

    return around


def _matches(
    statement: Statement, text: str, around: Callable[[str], list[_Span]]
) -> list[re.Match[str]]:
    """Where the words stand with no figure in them, or the remains of one, the figure is lost."""

    def figures(match: re.Match[str]) -> list[bool]:
        own = (words for name, words in match.groupdict().items() if name in statement.cells)
        return [bool(_FIGURE.fullmatch(words or "")) for words in own]

    def is_telling(match: re.Match[str]) -> bool:
        words = "".join(match[0].split())
        is_line = f"\n{match[0].strip()}\n" in text
        is_bounded = is_line or any(figures(match))
        return len(words.encode()) >= _TELLING_BYTES / (1 + is_bounded) or words.startswith("(")

    every = [
        match
        for pattern, cue in statement.patterns.items()
        for span in around(cue)
        for match in pattern.matches(text, *span)
    ]
    whole = [match for match in every if all(figures(match))]
    broken = [
        match
        for match in every
        if not any(match.start() < other.end() and other.start() < match.end() for other in whole)
        if is_telling(match)
    ]
    return sorted(whole + broken, key=lambda match: match.start())


def figure(cell: CellId, place: Place, text: str, mark: str) -> Reading:
    above, _, below = text.partition("/")
    value = number_or_none(above, mark)
    if below and value is not None:
        value = value / float(below) if float(below) else None
    repairs = ("lost",) if value is None else ("letter_o",) * ("O" in text)
    return Reading(cell, place, text, value, repairs)
