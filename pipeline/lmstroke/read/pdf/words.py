"""Glyphs to words. Small raised or lowered digits never become part of a number."""

import re
from bisect import bisect_left
from collections.abc import Sequence

from lmstroke.read.characters import LOWERED, MINUS_SIGNS, RAISED, fold
from lmstroke.read.pdf.geometry import Box, Word, hull, runs
from lmstroke.read.pdf.glyphs import Glyph

# Distances are in ems.
_SAME_BASELINE = 0.12
_WORD_GAP = 0.19
_WORD_GAP_AT_SPACE = 0.06
_SCRIPT_GAP = 0.35
_SCRIPT_SIZE = 0.87

_RAISED_LETTERS = str.maketrans("abcdefghijklmnoprstuvwxyz", "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ")
# Set small beside a dimension, these are its tolerance and not a footnote mark.
_DEVIATION = re.compile(r"±|\d\.\d|0,\d")


def find_words(glyphs: Sequence[Glyph], verticals: Sequence[Box]) -> list[Word]:
    """No word reaches across one of the vertical rules."""
    words = []
    for line in runs(sorted(glyphs, key=lambda g: g.box.bottom), _on_baseline):
        line.sort(key=lambda g: g.box.x0)
        y = line[0].box.y
        words += _words_of_line(line, sorted(v.x0 for v in verticals if v.top < y < v.bottom))
    return _attach_scripts(words, verticals)


def _on_baseline(line: list[Glyph], glyph: Glyph) -> bool:
    step = glyph.box.bottom - line[-1].box.bottom
    drift = glyph.box.bottom - line[0].box.bottom
    return step <= _SAME_BASELINE * glyph.size and drift <= 2 * _SAME_BASELINE * glyph.size


def _words_of_line(line: list[Glyph], walls: list[float]) -> list[Word]:
    def continues(word: list[Glyph], glyph: Glyph) -> bool:
        last = word[-1]
        small, large = sorted((last.size, glyph.size))
        gap = _WORD_GAP_AT_SPACE if glyph.follows_space else _WORD_GAP
        return (
            glyph.box.x0 - last.box.x1 < gap * large
            and small > _SCRIPT_SIZE * large
            and (not walls or bisect_left(walls, last.box.x) == bisect_left(walls, glyph.box.x))
        )

    return [
        Word("".join(g.text for g in word), hull(g.box for g in word), word[0].size)
        for word in runs(line, continues)
    ]


def _attach_scripts(words: list[Word], verticals: Sequence[Box]) -> list[Word]:
    """Joins each word to the one that it touches on its left, such as its base or its mark."""
    words.sort(key=lambda w: w.box.bottom)
    baselines = [word.box.bottom for word in words]
    ends, largest = [w.box.x1 for w in words], max((w.size for w in words), default=0)
    joined = dict(enumerate(words))
    for index in sorted(joined, key=lambda i: words[i].box.x0):
        word = words[index]
        low, high = (bisect_left(baselines, word.box.bottom + d * word.size) for d in (-1.2, 1.2))
        x, reach = word.box.x0, _SCRIPT_GAP * largest
        for other in [i for i in range(low, high) if -reach < x - ends[i] < reach]:
            left = joined.get(other)
            if left is None or not _touches(left, word) or _is_walled(left, word, verticals):
                continue
            if whole := _join(left, word, words[low:high]):
                del joined[other]
                joined[index] = whole
                break
    return list(joined.values())


def _touches(left: Word, right: Word) -> bool:
    size = max(left.size, right.size)
    return (
        -0.25 * size < right.box.x0 - left.box.x1 < _SCRIPT_GAP * size
        and left.box.x0 < right.box.x0
        and left.box.overlap_y(right.box) > 0
    )


def _is_walled(left: Word, right: Word, verticals: Sequence[Box]) -> bool:
    return any(
        left.box.x < v.x0 < right.box.x and v.top < right.box.y < v.bottom for v in verticals
    )


def _join(left: Word, right: Word, neighbours: list[Word]) -> Word | None:
    is_tight = right.box.x0 - left.box.x1 < 0.1 * max(left.size, right.size)
    mark_leads = left.size < _SCRIPT_SIZE * right.size
    base, mark = (right, left) if mark_leads else (left, right)
    is_small = mark.size < _SCRIPT_SIZE * base.size
    rise = (base.box.bottom - mark.box.bottom) / base.size
    if _DEVIATION.search(mark.text) and base.text[-1].isdigit():
        return None
    if is_small and base.text[-1].isdigit() and _is_stacked(mark, neighbours):
        return None
    if rise > 0.15 and (is_small or is_tight):
        text = _raised(fold(mark.text))
    elif is_small and rise < -0.15 and not mark_leads and re.fullmatch(r"[^\W\d]", base.text):
        text = mark.text  # the subscript of a symbol, even after a thin space
    elif not is_tight or (not is_small and rise > -0.15):
        return None
    elif left.text[-1].isdigit() and right.text[0].isdigit():
        text = fold(mark.text).translate(LOWERED)
    else:
        text = mark.text
    box = base.box._replace(x0=left.box.x0, x1=right.box.x1)
    return base._replace(text=text + base.text if mark_leads else base.text + text, box=box)


def _raised(mark: str) -> str:
    if re.fullmatch(r"\(?[A-Za-z](?:,[A-Za-z])*\)?", mark):
        mark = mark.lower().translate(_RAISED_LETTERS)
    return mark.translate(RAISED)


def _is_stacked(mark: Word, neighbours: list[Word]) -> bool:
    """Whether it is the upper or lower limit of a tolerance, whose other limit is signed."""
    return any(
        other is not mark
        and other.box.overlap_x(mark.box) > 0
        and abs(other.size - mark.size) < 0.1 * mark.size
        and any(word.text[0] in "+-＋－" + MINUS_SIGNS for word in (mark, other))
        for other in neighbours
    )
