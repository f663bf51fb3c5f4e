"""Cuts a line into model numbers, figures and words, and finds the model numbers in a cell."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.models import LONGEST_MODEL, Model
from lmstroke.declare.units import is_unit
from lmstroke.extract.grids.grid import FIGURES, Cell, Gap, Kind, Row
from lmstroke.read.document import UNREADABLE, Place

# Loose on purpose: a garbled number must keep its place, so that it can be reported.
DIGITS = rf"(?:[\d{UNREADABLE}]|[.,O](?=[\d.,O])|O(?!\S))[\dO.,{UNREADABLE}]*"
_END = rf"[-+]? ?{DIGITS}"
RANGE = rf"({_END}) ?(?:~|to|至|до|\.\.\.|…) ?({_END})"
SIGNED_RANGE = r"(- ?[1-9]\d*) (\+[1-9]\d*)"  # it has lost the sign between its ends
# A second figure in brackets, such as a size in inches, which a line's end may cut in two.
ASIDE = re.compile(r"\(\s*[-+±]?[.,]?\d[\d\s.,/\"]*\)|(?<=\d)\([\d ]+$|^ ?/ ?\d+ ?\)")
_PIECE = re.compile(
    rf"(?P<range>{RANGE}|{SIGNED_RANGE})(?!\S)"
    rf"|(?P<limits>(?:±|\+/-) ?{DIGITS}%?)"
    r"|(?P<code>(?:[A-Z] )?[^\s×]*\d(?: ?[×x] ?\d[^\s×x]*)+"
    # A series and its number: at the start of a cell, or with letters after the number.
    r"|(?<![^\t] )(?<!\S)[A-Z]{2,6} \d\S*|[A-Z]{2,6} \d[\d.]*-?[A-Z]\S*)"
    rf"|(?P<number>(?:[-+_]|\+ |(?<!\S )- (?=\S+(?:$|\t| \t|  ))|[-—] (?=0[.,]0))?"
    rf"[Øø⌀φ]?{DIGITS}[°%]?)(?=\s|$|±|/?[-+] ?0[.,]|/[-+0])"
    r"|(?P<dash>[-—ー]{1,2})(?!\S)|/(?=[-+0])|(?P<word>\S+)"
)
_NOTE = re.compile(r"^\s*(?:[^\W\d]+\d?\)|[^\w\s(+±.,—-]+(?=\s))\s*")
_LETTER_O = re.compile(r"(?<=\d)O|O(?=\d)")
_PLAIN = re.compile(r"[-+]?\d[\d.,]*")
_DASH = re.compile(r"[-—ー/]+|[Nn]/?[Aa]")
_LIMIT = re.compile(rf"(?:\+|±) ?{DIGITS}|[-—_]? ?[0O]|[-—_] ?[0O][.,]\S*")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?")
_MOST_WORDS_A_MODEL = 4  # as in "LLMHS 12 TA R"


class Piece(NamedTuple):
    text: str
    kind: Kind
    start: int
    end: int


class Name(NamedTuple):
    """A model number as printed, and what it means in each table that takes it."""

    text: str
    models: tuple[Model, ...] = ()
    repairs: tuple[str, ...] = ()


@lru_cache(maxsize=50_000)
def pieces(line: str, chapter: Chapter) -> tuple[Piece, ...]:
    line = _blanked(_NOTE, _blanked(ASIDE, line))
    found: list[Piece] = []
    position = 0
    for model in (*_models_in(line, chapter), Piece("", "model", len(line), len(line))):
        for match in _PIECE.finditer(line, position, model.start):
            _add(found, match, line)
        found += [model] if model.text else []
        position = model.end
    return tuple(found)


def _blanked(pattern: re.Pattern[str], line: str) -> str:
    return pattern.sub(lambda match: " " * len(match[0]), line)


def _add(found: list[Piece], match: re.Match[str], line: str) -> None:
    kind: Kind = next((k for k in _KINDS if match[k]), "word")
    text, last = match[0].strip(), found[-1] if found else None
    if kind == "word" and last and last.kind == "number" and is_unit(text):
        if line[last.end : match.start()] == " ":
            found[-1] = last._replace(text=f"{last.text} {text}", end=match.end())
            return
    elif kind == "word" and any(map(str.isdigit, text)):
        kind = "code"
    if kind != "word" or text.startswith("--") or any(c.isalnum() and c != "φ" for c in text):
        found.append(Piece(text, kind, *match.span()))


_KINDS: tuple[Kind, ...] = ("range", "limits", "code", "number", "dash")


def _models_in(line: str, chapter: Chapter) -> Iterator[Piece]:
    """The longest runs of words that are model numbers. Plain digits need a heading to be one."""
    if not (re.search(r"\d", line) and re.search(r"[^\W\d]", line)):
        return
    words, at = list(re.finditer(r"\S+", line)), 0
    while at < len(words):
        may_start = not at or not _PLAIN.fullmatch(words[at][0])
        for last in reversed(range(at, min(at + _MOST_WORDS_A_MODEL * may_start, len(words)))):
            text = line[words[at].start() : words[last].end()].rstrip(",;、")
            is_candidate = "\t" not in text and re.search(r"\d", text) and not is_figure(text)
            if is_candidate and printed_name(text, chapter).models:
                yield Piece(text, "model", words[at].start(), words[last].end())
                at = last
                break
        at += 1


def printed_name(text: str, chapter: Chapter) -> Name:
    if models := chapter.printed_models(text):
        return Name(text, models)
    mended = chapter.printed_models(_LETTER_O.sub("0", text)) if "O" in text else ()
    return Name(text, mended, ("letter_o",) * bool(mended))


@lru_cache(maxsize=50_000)
def names_in(text: str, chapter: Chapter) -> tuple[Name, ...]:
    """All of a cell as model numbers, from the top down. Some may be none of ours."""
    lines = [_NOTE.sub("", line) for line in text.split("\n")]
    names = [name for line in lines for name in _names_in_line(line, chapter)]
    if len(lines) > 1 and not all(name.models for name in names):
        wrapped = (printed_name(gap.join(lines), chapter) for gap in (" ", ""))
        return next(((name,) for name in wrapped if name.models), tuple(names))
    return tuple(names)


def _names_in_line(line: str, chapter: Chapter) -> list[Name]:
    if (whole := printed_name(line, chapter)).models:
        return [whole]
    own = pieces(line, chapter)
    if any(p.kind == "model" for p in own) and all(p.text[0] == own[0].text[0] for p in own):
        return [printed_name(piece.text, chapter) for piece in own]
    if len(line) > LONGEST_MODEL or not re.match(r"[^\W\d].*\d", line):
        return [whole]
    # As a person types it: in any case and spacing, and with the chapter's options.
    return [Name(line, chapter.typed_models(chapter.without_options(line)))]


@lru_cache(maxsize=50_000)
def is_figure(text: str) -> bool:
    """Has it only numbers, limits, ranges and dashes, with or without their units?"""
    if _PLAIN.fullmatch(text):
        return True
    matches = list(_PIECE.finditer(ASIDE.sub(" ", text)))
    words = [match[0] for match in matches if match["word"] or match["code"]]
    return len(words) < len(matches) and all(map(is_unit, words))


def is_dash(text: str) -> bool:
    return bool(_DASH.fullmatch(text))


def is_limit(text: str) -> bool:
    """Could this one figure be half of a tolerance?"""
    return bool(_LIMIT.fullmatch(text))


def is_spaced_thousands(text: str) -> bool:
    return bool(_THOUSANDS.fullmatch(text))


def cut(text: str, place: Place, row: int, chapter: Chapter, gap: Gap = Gap.LINE) -> Row:
    """The pieces of a line. `gap` is that before the line."""
    cells, end = Row(), None
    for piece in pieces(text, chapter):
        between = text[end : piece.start]
        own = gap if end is None else Gap.SPACE if between in ("", " ") else Gap.TAB
        cells.append(Cell(piece.text, place, row, len(cells), kind=piece.kind, gap=own))
        end = piece.end
    return cells


def with_thousands(rows: Iterable[Row]) -> list[Row]:
    """Where a single space never parts two cells but as in 12 500, it is a thousands mark."""
    rows = list(rows)
    pairs = [pair for row in rows for pair in pairwise(row) if pair[1].gap == Gap.SPACE]
    numbers = [f"{a.text} {b.text}" for a, b in pairs if a.kind == b.kind == "number"]
    is_mark = all(re.fullmatch(r"\d{1,3} \d{3}(?:[.,]\d+)?", pair) for pair in numbers)
    is_mark = is_mark and not any(count(pair, "model") == 1 for pair in pairs)
    return [_joined_thousands(row, is_mark) for row in rows] if numbers else rows


def _joined_thousands(row: Row, is_mark: bool) -> Row:
    joined: Row = []
    for cell in row:
        whole = f"{joined[-1].text} {cell.text}" if joined and cell.gap == Gap.SPACE else ""
        # No number starts with a zero, so 12 000 is one wherever it stands.
        if is_spaced_thousands(whole) and (is_mark or cell.text[0] == "0"):
            joined[-1] = joined[-1]._replace(text=whole)
        else:
            joined.append(cell)
    return joined


def count(row: Iterable[Cell | Piece], *kinds: str) -> int:
    """Of these kinds, or else of all figures."""
    return sum(piece.kind in (kinds or FIGURES) for piece in row)
