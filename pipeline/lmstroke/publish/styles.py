"""Joins a language's styles into one file, since each file delays the first paint.

Most of Material's rules are for parts that our theme replaces, and are left out.
"""

import re
import shutil
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from tinycss2 import parse_rule_list, parse_stylesheet, serialize  # type: ignore[import-untyped]

STYLESHEET = "assets/css/all.css"
_FIRST = ("css/site.css", "css/tables.css")
_GROUPING_RULES = ("media", "supports")
# Attributes of <body> that no script changes.
_SETTINGS = ("dir", "data-md-color-primary", "data-md-color-accent")
_CLASSES = re.compile(rb'class="([^"]*)"')

Node = Any  # a rule, a declaration or a token of tinycss2, which has no type annotations


def join_styles(site: Path, more: Iterable[str]) -> None:
    """Replaces the stylesheets of a built site. `more` names further ones under assets/."""
    assets = site / "assets"
    others = sorted(f"css/{path.name}" for path in assets.glob("css/*.css"))
    ours = [assets / name for name in dict.fromkeys([*_FIRST, *others, *more])]
    material = [rule for path in sorted(assets.glob("stylesheets/*.css")) for rule in _rules(path)]
    joined = _pruned(material, _names_in_use(site)) + "".join(serialize(_rules(p)) for p in ours)
    shutil.rmtree(assets / "stylesheets")
    for path in ours:
        path.unlink()
    (site / STYLESHEET).write_text(joined, encoding="utf-8", newline="\n")


def _rules(path: Path) -> list[Node]:
    return _parsed(path.read_text("utf-8"))


@cache  # The languages have the same styles.
def _parsed(css: str) -> list[Node]:
    return list(parse_stylesheet(css, skip_comments=True, skip_whitespace=True))


def _names_in_use(site: Path) -> set[str]:
    """The classes of the pages, Material's classes in the scripts, and the settings of <body>."""
    found: set[bytes] = set()
    for path in site.rglob("*.html"):
        found.update(_CLASSES.findall(path.read_bytes()))
    for path in site.rglob("*.js"):
        found.update(re.findall(rb"md-[\w-]+", path.read_bytes()))
    body = (site / "index.html").read_bytes().partition(b"<body")[2].partition(b">")[0]
    return set(b" ".join([*found, body.replace(b'"', b"")]).decode().split())


def _pruned(rules: list[Node], in_use: set[str]) -> str:
    """Icons are large, so one goes too unless a rule that stays refers to it."""

    def written(rules: Iterable[Node], users: str | None) -> Iterator[str]:
        for rule in rules:
            if rule.type == "qualified-rule":
                selectors = (s for s in _split(rule.prelude, ",") if in_use >= set(_needs(s)))
                if not (head := ",".join(map(serialize, selectors))):
                    continue
                kept = (d for d in _split(rule.content, ";") if not _is_unused_icon(d, users))
                body = ";".join(map(serialize, kept))
            elif rule.lower_at_keyword in _GROUPING_RULES:
                head = f"@{rule.at_keyword}{serialize(rule.prelude)}"
                body = "".join(written(parse_rule_list(rule.content, True, True), users))
            else:
                yield rule.serialize()
                continue
            if body:
                yield f"{head}{{{body}}}"

    return "".join(written(rules, users="".join(written(rules, users=None))))


def _split(tokens: list[Node], separator: str) -> list[list[Node]]:
    runs = groupby(tokens, lambda token: token == separator)
    return [list(run) for is_separator, run in runs if not is_separator]


def _needs(selector: list[Node]) -> Iterator[str]:
    """The classes, and settings such as [dir=rtl], without which a selector matches nothing."""
    for before, token in zip([None, *selector], selector, strict=False):
        if token.type == "ident" and before == ".":
            yield token.value
        elif token.type == "[] block" and len(token.content) == 3:
            name, sign, value = token.content
            if name.value in _SETTINGS and sign == "=":
                yield f"{name.value}={value.value}"


def _is_unused_icon(declaration: list[Node], users: str | None) -> bool:
    name, value = declaration[0], declaration[-1]
    is_icon = value.type == "function" and value.lower_name == "url" and name.type == "ident"
    if users is None or not (is_icon and name.value.startswith("--")):
        return False
    return f"var({name.value})" not in users
