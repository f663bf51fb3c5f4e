"""The CSS properties of each element: those of the file's style sheets, then its own."""

from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2  # type: ignore[import-untyped]
from tinycss2.color3 import parse_color  # type: ignore[import-untyped]

Properties = dict[str, str]
_Declaration = tuple[bool, str, str]  # whether it is important, its name and its value
_ON_SCREEN = ("screen", "all", "only screen")


def cascade(root: Element, wanted: frozenset[str]) -> dict[tuple[Element, str], Properties]:
    """By element and pseudo-element, such as `before`; an empty one for the element itself."""
    matcher, has_rules = cssselect2.Matcher(), False
    for sheet in root.iter("style"):
        if sheet.get("media", "all").lower() in _ON_SCREEN:
            source = "".join(node.text or "" for node in sheet)
            for rule in _rules(tinycss2.parse_stylesheet(source, True, True)):
                if own := _declarations(rule.content, wanted):
                    for selector in _selectors(rule):
                        matcher.add_selector(selector, own)
                        has_rules = True
    found: dict[tuple[Element, str], list[_Declaration]] = {}
    for each in cssselect2.ElementWrapper.from_html_root(root).iter_subtree() if has_rules else ():
        for _, _, pseudo, own in matcher.match(each):
            found.setdefault((each.etree_element, pseudo or ""), []).extend(own)
    known: dict[str, list[_Declaration]] = {}
    for element in root.iterfind(".//*[@style]"):
        if (style := element.attrib["style"]) not in known:
            known[style] = _declarations(style, wanted)
        found.setdefault((element, ""), []).extend(known[style])
    return {
        key: {name: value for _, name, value in sorted(own, key=lambda each: each[0])}
        for key, own in found.items()
    }


def _rules(rules: list[Any]) -> Iterator[Any]:
    """Those for print, or for a window of some size, are passed over."""
    for rule in rules:
        if rule.type == "qualified-rule":
            yield rule
        elif rule.type == "at-rule" and rule.content:
            is_screen = tinycss2.serialize(rule.prelude).strip().lower() in _ON_SCREEN
            if is_screen or rule.lower_at_keyword == "layer":
                yield from _rules(tinycss2.parse_rule_list(rule.content, True, True))


def _selectors(rule: Any) -> list[Any]:
    """A browser also drops a rule whose selector it does not know."""
    try:
        return list(cssselect2.compile_selector_list(rule.prelude))
    except cssselect2.SelectorError:
        return []


def _declarations(source: Any, wanted: frozenset[str]) -> list[_Declaration]:
    return [
        (each.important, each.lower_name, _value(each))
        for each in tinycss2.parse_blocks_contents(source, True, True)
        if each.type == "declaration" and each.lower_name in wanted
    ]


def _value(declaration: Any) -> str:
    """In lower case. Text that `content` adds comes after one quote, without its escapes."""
    parts = [part for part in declaration.value if part.type != "whitespace"]
    if declaration.lower_name == "content" and all(part.type == "string" for part in parts):
        return '"' + "".join(part.value for part in parts)
    return str(tinycss2.serialize(declaration.value)).strip().lower()


def colour(value: str) -> tuple[float, ...] | None:
    """Red, green, blue and opacity; None if it is no plain colour."""
    own = parse_color(value)
    return tuple(own) if isinstance(own, tuple) else None
