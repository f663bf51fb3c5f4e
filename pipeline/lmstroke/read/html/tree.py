"""Tags to a tree, with the end tags that HTML lets an author leave out."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Comment, Element, SubElement

from lmstroke.read.tags import Token, tokens

_VOID = (
    "area",
    "base",
    "br",
    "col",
    "embed",
    "hr",
    "img",
    "input",
    "link",
    "meta",
    "source",
    "wbr",
)
_CELLS, _GROUPS = ("td", "th", "caption", "colgroup"), ("thead", "tbody", "tfoot")
# The open elements that a tag closes without saying so.
_CLOSES = {
    **dict.fromkeys(_CELLS, _CELLS),
    **dict.fromkeys(_GROUPS, (*_CELLS, "tr", *_GROUPS)),
    **dict.fromkeys(("p", "div", "table"), ("p",)),
    **{"tr": (*_CELLS, "tr"), "li": ("li",), "body": ("head",)},
}
_OF_TABLES = (*_CELLS, *_GROUPS, "tr", "table")
_DEEPEST = 200


class Piece(NamedTuple):
    token: Token
    element: Element  # the one that it starts, ends or stands in


class Tree(NamedTuple):
    """A text is a comment node, so that selectors pass over it."""

    root: Element
    pieces: list[Piece]


def is_text(node: Element) -> bool:
    return not isinstance(node.tag, str)


def parse(source: str, page_end: re.Pattern[str]) -> Tree:
    """A table ends with its page, since a converter may have lost its end tag."""
    opened = [Element("document")]
    tree = Tree(opened[0], [])
    for token in _with_page_ends(source, page_end):
        element = opened[-1]
        if token.kind in ("start", "empty"):
            while _close(opened, _CLOSES.get(token.tag, ())) is not None:
                pass
            given = {name: value or "" for name, value in reversed(token.attributes)}
            element = SubElement(opened[-1], token.tag, given)
            is_open = token.kind == "start" or token.tag in _CELLS
            if is_open and token.tag not in _VOID and len(opened) < _DEEPEST:
                opened.append(element)
        elif token.kind == "end":
            closed = _close(opened, (token.tag,))
            element = element if closed is None else closed
        elif token.kind == "page":
            while _close(opened, ("table",)) is not None:
                element = opened[-1]
        elif token.kind != "other":
            if token.kind == "rest" and element.tag in ("script", "style", "title"):
                element = opened[-2]
            element.append(Comment(source[token.start : token.end]))
        tree.pieces.append(Piece(token, element))
    return tree


def _with_page_ends(source: str, page_end: re.Pattern[str]) -> Iterator[Token]:
    for token in tokens(source):
        for match in page_end.finditer(source, *token[1:3]) if token.kind == "text" else ():
            yield from (token._replace(end=match.start()), Token("page", *match.span()))
            token = token._replace(start=match.end())
        yield token


def _close(opened: list[Element], tags: tuple[str, ...]) -> Element | None:
    """Nothing within a table closes what is outside it, nor within a cell what is outside that."""
    for depth in range(len(opened) - 1 if tags else 0, 0, -1):
        if (element := opened[depth]).tag in tags:
            del opened[depth:]
            return element
        if element.tag == "table" or (element.tag in _CELLS and tags[0] not in _OF_TABLES):
            break
    return None
