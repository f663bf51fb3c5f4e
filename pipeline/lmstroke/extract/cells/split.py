"""What one cell of figures holds: a value for each model, its tolerance, and second figures."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from lmstroke.extract.cells.numbers import half_step, inches, number_or_none
from lmstroke.extract.grids.pieces import ASIDE, DIGITS, is_figure, is_limit

_SIGNED = rf"[-+_—] ?{DIGITS}"
_TOLERANCE = (
    rf"(?:±|\+/-) ?{DIGITS} ?%?|(?:[0O]|{_SIGNED})[\s/]*{_SIGNED}%?|{_SIGNED}[\s/]+[0O](?!\S)"
    r"|[0O][\s/]+0[.,]\d+"
)
_IS_TOLERANCE = re.compile(_TOLERANCE)
_WITH_TOLERANCE = re.compile(
    rf"(.*?[\d°])(?:\s+|(?=[±+]))({_TOLERANCE}|\+ ?{DIGITS}|- ?0[.,]\d+)", re.S
)
_MM_AN_INCH = 25.4


class Contents(NamedTuple):
    lines: tuple[str, ...]
    tolerance: str = ""


def is_tolerance(text: str) -> bool:
    """Whole, or one half of it."""
    return is_limit(text) or bool(_IS_TOLERANCE.fullmatch(text))


@lru_cache(maxsize=100_000)
def contents(text: str) -> Contents:
    """A figure in brackets is for a variant, or in another unit, so the plain one counts."""
    bare = ASIDE.sub(" ", text).strip() or text
    match = None if _IS_TOLERANCE.fullmatch(bare) else _WITH_TOLERANCE.fullmatch(bare)
    size, tolerance = match.groups() if match else (bare, "")
    lines = (" ".join(line.split()) for line in size.split("\n"))
    return Contents(tuple(filter(None, lines)), " ".join(tolerance.split()))


def without_variant(text: str) -> str:
    """Of a text cell: a last line in brackets is for a variant."""
    return re.sub(r"\n\([^()]*\d[^()]*\)$", "", text)


def side_by_side(line: str) -> list[str]:
    """The values of a stack that a conversion has put on one line."""
    values = re.findall(r"(?:[-+] )?\S+", line)
    return values if all(map(is_figure, values)) else [line]


def in_both_units(text: str, mark: str) -> tuple[str, str] | None:
    """The inches and the millimetres, if a cell gives one size in both."""
    texts = [each.strip() for each in re.split(r"[\n()\[\]]", text) if each.strip()]
    if len(texts) != 2:
        return None
    for inch, metric in (texts, texts[::-1]):
        # A tolerance may follow the millimetres, even without its sign.
        metric = re.split(r" ?±| (?=[-+]|0[.,]|0 )", metric)[0]
        size, mm = inches(inch, mark), number_or_none(metric, mark)
        if size and mm:
            rounding = half_step(metric, mark)
            rounding += 0 if inch.isdigit() or "/" in inch else half_step(inch, mark) * _MM_AN_INCH
            # Either may be a shade off, but no stack of two sizes is within 2% of the ratio.
            slack = min(max(2 * rounding, 0.001 * abs(mm)), 0.02 * abs(mm))
            if math.isclose(size * _MM_AN_INCH, mm, abs_tol=slack):
                return inch, metric
    return None
