"""HTML as a list of tags and texts, each with its place in the source."""

import html
import re
from html.parser import HTMLParser
from itertools import accumulate
from typing import NamedTuple

from lmstroke.read.characters import with_controls_shown

# Converted text has signs such as "0.25<V≤1", which the parser would take for the start of a tag.
_LESS_THAN = re.compile(
    r"""<(?!/?[a-z][\w:-]*+(?:[\s/](?:="[^"]{0,9999}"|[^<>])*+)?>"""
    r"|!--|!doctype[^<>]*>|!\[(?:end)?if\b[^<>]*\]>|\?xml[^<>]*>)",
    re.I,
)
_CONTROL_REFERENCE = re.compile(r"&#0*(\d{1,2});|&#[xX]0*([01]?[\da-fA-F]);")


class Token(NamedTuple):
    kind: str  # start, empty (a tag that closes itself), end, text, rest, or other: a comment
    start: int
    end: int
    tag: str = ""
    attributes: tuple[tuple[str, str | None], ...] = ()


def tokens(source: str) -> list[Token]:
    """They cover all of it. A comment or a script that is never closed swallows nothing."""
    masked = _LESS_THAN.sub("_", source)
    closed = max(masked.rfind("-->"), 0)
    masked = masked[:closed] + masked[closed:].replace("<!--", "_!--")
    parser = _Parser(masked)
    parser.feed(masked)
    parser.add("rest")  # what the parser still waits for the end of
    ends = [*(token.start for token in parser.found[1:]), len(source)]
    own = (token._replace(end=end) for token, end in zip(parser.found, ends, strict=True))
    return [token for token in own if token.end > token.start]


def unescaped(words: str) -> str:
    """`html.unescape` alone would drop a control character, which may stand for a sign."""
    words = _CONTROL_REFERENCE.sub(lambda m: chr(int(m[1]) if m[1] else int(m[2], 16)), words)
    return with_controls_shown(html.unescape(words))


class _Parser(HTMLParser):
    def __init__(self, source: str) -> None:
        super().__init__()
        self.found: list[Token] = []
        self.lines = [0, *accumulate(len(line) + 1 for line in source.split("\n"))]

    def add(self, kind: str, tag: str = "", *attributes: tuple[str, str | None]) -> None:
        line, column = self.getpos()
        self.found.append(Token(kind, self.lines[line - 1] + column, 0, tag, attributes))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.add("start", tag, *attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.add("empty", tag, *attrs)

    def handle_endtag(self, tag: str) -> None:
        self.add("end", tag)

    def handle_data(self, data: str) -> None:
        self.add("text")

    def handle_comment(self, data: str) -> None:
        self.add("other")

    def handle_decl(self, decl: str) -> None:
        self.add("other")

    handle_pi = unknown_decl = handle_comment
