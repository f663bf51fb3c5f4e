"""Runs of formatted text to the content of a cell. Workbooks, Word files and HTML share this."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from lmstroke.locales import Text, text
from lmstroke.read.characters import from_symbol_font, with_controls_shown
from lmstroke.read.document import UNREADABLE

SYMBOL = "Symbol"
_IS_SYMBOL = re.compile(r"(?i)symbol ?(?:mt|ps)?|standard symbols .*")
# Their letters and digits are drawn as other signs.
_PICTORIAL = re.compile(
    r"(?i).*(?:dings|dingbats|gdt|gd&t).*|marlett|mt extra|greek[cs]|sym(?:ath|ap)"
)
_SMALL = 0.85  # of the size of the type beside it


class Run(NamedTuple):
    """Something that is not understood is a run with a cause, and with whatever text it has."""

    text: str
    script: str = ""  # `sup` or `sub`
    is_struck: bool = False
    font: str = ""  # only if it draws other signs than its characters say
    size: float = 0  # in any one unit; 0 if it is not known
    cause: Text | None = None


class Content(NamedTuple):
    text: str
    cause: Text | None = None  # why it is unreadable
    is_struck: bool = False  # all of it


def unknown(cause: Text) -> Run:
    return Run(UNREADABLE, cause=cause)


def sign_font(name: str, has_own_codes: bool = False) -> str:
    """For `Run.font`. A file may say of any font that it has codes of its own."""
    if _IS_SYMBOL.fullmatch(name):
        return SYMBOL
    return name if has_own_codes or _PICTORIAL.fullmatch(name) else ""


def content(runs: Iterable[Run]) -> Content:
    """Raised and lowered text gets the tags that a converter would give it."""
    every = [_in_plain_font(run) if run.font else run for run in runs if run.text]
    is_plain = not any(run.script or run.is_struck or run.cause for run in every)
    if is_plain and len({run.size for run in every if run.size}) < 2:
        return Content(_tidy("".join(run.text for run in every)))
    kept = [run for run in every if not run.is_struck or run.text.isspace()]
    is_struck = len(kept) < len(every) and not any(c.isalnum() for r in kept for c in r.text)
    kept = every if is_struck else kept
    printed = [run for run in kept if not run.text.isspace()]
    if all(run.script == "sub" for run in printed):  # so it is the index of nothing
        kept = [run._replace(script="") for run in kept]
    causes = [text("unknown.struck")] if is_struck else []
    causes += [*(run.cause for run in printed if run.cause), *_size_changes(kept)]
    return Content(_tidy("".join(_tagged(kept))), causes[0] if causes else None, is_struck)


def _tidy(words: str) -> str:
    return "\n".join(filter(None, map(str.strip, with_controls_shown(words).split("\n"))))


def _in_plain_font(run: Run) -> Run:
    is_symbol = run.font == SYMBOL
    signs = (
        from_symbol_font(run.text)
        if is_symbol
        else re.sub("[!-\xff\uf021-\uf0ff]", "\ufffd", run.text)
    )
    cause = text("unknown.font", name=run.font) if UNREADABLE in signs else None
    return run._replace(text=signs, cause=run.cause or cause)


def _size_changes(runs: list[Run]) -> Iterator[Text]:
    """A small digit that touches a number is no part of it, though nothing says what it is."""
    for left, right in pairwise(runs):
        small, large = sorted((left.size, right.size))
        is_one_number = left.script == right.script and (left.text[-1] + right.text[0]).isdigit()
        if is_one_number and 0 < small <= _SMALL * large:
            yield text("unknown.small_digit")


def _tagged(runs: list[Run]) -> Iterator[str]:
    for script, own in groupby(runs, lambda run: run.script):
        lines = "".join(run.text for run in own).split("\n")
        yield "\n".join(f"<{script}>{s}</{script}>" if script and s.strip() else s for s in lines)
