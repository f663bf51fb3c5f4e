"""The grammar of a number format, as ECMA-376 part 1 gives it in 18.8.30 and 18.8.31."""

import re
from functools import lru_cache
from typing import NamedTuple

_DATES = (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59), *range(71, 82))
_ACCOUNTING = '_({0}* {1}_);_({0}* ({1});_({0}* "-"_);_(@_)'
# The formats that a file may use without writing them down. The currency depends on the locale.
BUILT_IN = {
    **{0: "General", 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"},
    **{11: "0.00E+00", 12: "# ?/?", 13: "# ??/??", 48: "##0.0E+0", 49: "@"},
    **dict.fromkeys((5, 6), "¤#,##0;(¤#,##0)"),
    **dict.fromkeys((7, 8), "¤#,##0.00;(¤#,##0.00)"),
    **dict.fromkeys((37, 38), "#,##0;(#,##0)"),
    **dict.fromkeys((39, 40), "#,##0.00;(#,##0.00)"),
    **{41: _ACCOUNTING.format("", "#,##0"), 42: _ACCOUNTING.format("¤", "#,##0")},
    **{43: _ACCOUNTING.format("", "#,##0.00"), 44: _ACCOUNTING.format("¤", "#,##0.00")},
    **{59: "0", 60: "0.00", 61: "#,##0", 62: "#,##0.00", 67: "0%", 68: "0.00%"},
    **{69: "# ?/?", 70: "# ??/??"},
    **dict.fromkeys(_DATES, "yyyy-mm-dd"),
}
# All that is understood, by kind. The first that fits counts.
_KINDS = (
    ("literal", r'"([^"]*)"|\\(.)|\[\$([^-\]]*)(?:-[\w,-]+)?\]'),
    ("space", r"_.|\*[^\d]"),
    ("end", r";"),
    ("condition", r"\[((?:[<>]=?|<>|=) *[-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\]"),
    ("colour", r"\[(?:black|blue|cyan|green|magenta|red|yellow|color ?\d\d?)\]"),
    ("numerals", r"\[(?:DBNum[1-4]|NatNum\d\d?)\]"),
    ("general", r"General|G/標準|G/通用格式"),
    ("text", r"@"),
    ("exponent", r"E[-+][0#?]+"),
    ("denominator", r"(?<=[0#?]) ?/ ?(?:[1-9]\d*|[0#?]+)"),
    ("digit", r"[0#?]"),
    ("point", r"\."),
    ("comma", r","),
    ("percent", r"%"),
    ("date", r"\[(?:h+|m+|s+)\]|AM/PM|A/P|a{3,4}|[bdeghmsy]"),
    ("literal", r'[^\["\\_*n]'),
    ("unknown", r"\[[^\]]*\]?|\*?."),
)
_PATTERNS = [(kind, re.compile(pattern, re.I | re.S)) for kind, pattern in _KINDS]
_LONGEST = 255  # characters
_MOST_SECTIONS = 4


class Part(NamedTuple):
    kind: str
    text: str


Section = tuple[Part, ...]


class UnknownPartError(ValueError):
    """Its argument is the part."""


@lru_cache(maxsize=1000)
def sections_of(code: str) -> tuple[Section, ...]:
    """They are for a positive number, a negative one, zero and text, unless they say otherwise."""
    if len(code) > _LONGEST:
        raise UnknownPartError("…")
    sections: list[list[Part]] = [[]]
    at = 0
    while at < len(code):
        kind, match = next((kind, m) for kind, p in _PATTERNS if (m := p.match(code, at)))
        at = match.end()
        if kind == "end" and len(sections) < _MOST_SECTIONS:
            sections.append([])
        else:
            sections[-1].append(Part(kind.replace("end", "unknown"), match[match.lastindex or 0]))
    return tuple(map(tuple, sections))


def texts(section: Section, *kinds: str) -> list[str]:
    return [part.text for part in section if part.kind in kinds]


def refuse(section: Section, *kinds: str) -> None:
    if found := texts(section, *kinds):
        raise UnknownPartError(found[0])
