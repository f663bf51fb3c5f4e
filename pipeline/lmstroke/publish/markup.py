"""Text, numbers and symbols as HTML that Markdown leaves alone."""

import json
import re
from decimal import Decimal
from functools import lru_cache
from urllib.parse import quote

from markupsafe import Markup

from lmstroke.curate.csv_text import as_text

# Stands for the way up to the language's folder. `plain` escapes braces, so no text can forge it.
ROOT = Markup("{root}")

_ESCAPES = {
    **dict.fromkeys((*range(0x20), 0x7F, 0x85, 0x2028, 0x2029), " "),
    **{ord(character): f"&#{ord(character)};" for character in "&<>\"'[]{}*`|\\"},
}
# These mean something only in some places: emphasis around a word, and the end of a heading.
_MARKDOWN = re.compile(r"(?<![^\W_])_|_(?![^\W_])|#(?= *$)")
_SUBSCRIPTED = re.compile(
    r"(?!Max$|Min$|Dia$|Tol$|No$|[øØφΦ])([^\W\d_])"
    r"(_\w+|\d[\w,.]*|[a-z]{1,2}\d*|[a-z]?(?:min|max)|(?<=[a-z])[A-Z])"
)
_TIMES = re.compile(r"\s*×\s*|(?<=\d)x(?=[^\W\d])")


def plain(value: object) -> Markup:
    """`value` as one line that is only text, to HTML and to Markdown. Markup passes through."""
    if isinstance(value, Markup):
        return value
    return _escaped(value if isinstance(value, str) else as_text(value))


@lru_cache(maxsize=16384)  # A site says the same few thousand things over and over.
def _escaped(text: str) -> Markup:
    return Markup(_MARKDOWN.sub(lambda match: f"&#{ord(match[0])};", text.translate(_ESCAPES)))


def tag(name: str, /, *content: object, **attributes: object) -> Markup:
    """An element. In an attribute's name `_` stands for `-`; None leaves the attribute out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{plain(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{''.join(map(plain, content))}</{name}>")


def front_matter(**settings: object) -> Markup:
    """A page's YAML header. The theme shows a title as HTML, and escapes a description itself."""
    if isinstance(description := settings.get("description"), Markup):
        settings["description"] = description.unescape()
    lines = (
        f"{name}: {json.dumps(value, ensure_ascii=False)}"
        for name, value in settings.items()
        if value
    )
    return Markup("---\n" + "\n".join(lines).replace("{", "\\u007b") + "\n---\n")


def slug(text: str) -> str:
    """Any text as an anchor."""
    return quote(text, safe="").replace("%", ".")


@lru_cache(maxsize=4096)
def decimals(value: float) -> int:
    return len(as_text(value).partition(".")[2])


@lru_cache(maxsize=4096)
def number(value: float, signed: bool = False, places: int = 0) -> str:
    """Every digit of `value`, padded to `places` decimals, and never rounded."""
    if value == 0:
        return "0"
    grouping = "," if abs(value) >= 10_000 else ""
    digits = f"{Decimal(as_text(abs(value))):{grouping}.{max(places, decimals(value))}f}"
    return ("−" if value < 0 else "+" if signed else "") + digits


def symbol_parts(name: str) -> tuple[str, str]:
    """The letter and its subscript. An abbreviation, such as PCD, or a word stays whole."""
    match = _SUBSCRIPTED.fullmatch(name)
    return (match[1], match[2].removeprefix("_")) if match else (name, "")


@lru_cache(maxsize=256)
def symbol(name: str) -> Markup:
    """`C0` as an italic C with the subscript 0, and each size of `d1×d2×h` likewise."""

    def size(own: str) -> Markup:
        letters, below = symbol_parts(own)
        return tag("var", letters, tag("sub", below) if below else "") if own else Markup()

    return Markup("×").join(map(size, _TIMES.split(name)))


def text_box(**attributes: object) -> Markup:
    # Not type=number, which drops units and full-width digits, and reads a comma by the locale.
    return tag("input", **{"type": "text", **attributes}).removesuffix(Markup("</input>"))
