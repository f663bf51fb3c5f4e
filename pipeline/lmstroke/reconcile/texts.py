"""Editions spell the same text in their own ways: M7×0,75 is M7 x 0.75."""

import re

from lmstroke.extract.readings import Value


def _key(words: str) -> str:
    return re.sub(
        r"(?<=\d),(?=\d)", ".", re.sub(r"(?<=\d)[xх](?=\d)", "×", "".join(words.split()))
    ).translate(str.maketrans("ø⌀φ", "ØØØ"))


def same_text(one: Value, other: Value) -> bool:
    return isinstance(one, str) and isinstance(other, str) and _key(one) == _key(other)


def usual_spelling(value: Value, among: set[Value]) -> Value:
    """Of the spellings of one text, that with decimal points, in any order of the editions."""
    alike = [each for each in among if isinstance(each, str) and same_text(value, each)]
    return min(alike, key=lambda each: ("," in each, each)) if alike else value
