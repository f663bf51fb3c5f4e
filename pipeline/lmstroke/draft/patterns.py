"""A short pattern for some model numbers, as a person would write it."""

import re
from collections.abc import Collection, Iterable
from itertools import takewhile

_PARTS = re.compile(r"(\D*)(\d*(?:\.\d+)?)(.*)", re.S)
_FEW = 3  # alternatives that are easier to read than a class of characters
_LONGEST_TAIL = 32  # characters of pattern after the series and its number


def pattern_for(names: Collection[str], strangers: Collection[str] = ()) -> str:
    """The shortest that takes all the names. Letters are spelt out if that keeps strangers out."""
    own = {" ".join(name.split()) for name in names}
    tried = [_families(own, most) for most in (_FEW, len(own))]
    return min(tried, key=lambda each: (_taken(each, strangers), len(each)))


def _taken(pattern: str, names: Iterable[str]) -> int:
    return sum(bool(re.fullmatch(pattern, name)) for name in names)


def _families(names: set[str], most: int) -> str:
    """Names that start with a digit are of another make than those that start with letters."""
    families = [{name for name in names if name[0].isdigit() == it} for it in (False, True)]
    return "|".join(_from_series(family, most) for family in families if family)


def _from_series(names: set[str], most: int) -> str:
    heads, numbers, tails = _split(names)
    # With no letters before it, only its length tells a model number from a size.
    number = _digits(numbers) if heads != {""} else _counted(numbers)
    return _words(heads, max(most, 2 * _FEW)) + number + _tail(tails, most)


def _split(texts: set[str]) -> tuple[set[str], set[str], set[str]]:
    heads, numbers, tails = zip(*(_PARTS.findall(text)[0] for text in texts), strict=True)
    return set(heads), set(numbers), set(tails)


def _tail(tails: set[str], most: int) -> str:
    if not any(character.isdigit() for tail in tails for character in tail):
        return _words(tails, most)
    if "" in tails:
        return _optional(_tail(tails - {""}, most))
    if end := re.sub(r"^\w*", "", shared_start(tail[::-1] for tail in tails)[::-1]):
        return _tail({tail.removesuffix(end) for tail in tails}, most) + _escaped(end)
    heads, numbers, rest = _split(tails)
    options = [_words(heads, most) + _digits(numbers) + _tail(rest, most)]
    options += [_words(tails, most)] * (len(tails) <= _FEW)
    best = min(options, key=len)
    is_plain = len(best) <= _LONGEST_TAIL and "" not in numbers and r"A-Z\d" not in best
    # A class with a space in it would take the values after a model number too.
    if is_plain or most > _FEW or any(" " in tail for tail in tails):
        return best
    start = shared_start(heads)
    return min(best, _escaped(start) + _any_of({t.removeprefix(start) for t in tails}), key=len)


def shared_start(texts: Iterable[str]) -> str:
    columns = takewhile(lambda each: len({*each}) == 1, zip(*texts, strict=False))
    return "".join(each[0] for each in columns)


def _digits(numbers: set[str]) -> str:
    if len(numbers) == 1:
        return _escaped(*numbers)
    digit = r"[\d.]" if any("." in number for number in numbers) else r"\d"
    return digit + ("*" if "" in numbers else "+")


def _counted(numbers: set[str]) -> str:
    if len(numbers) == 1 or any("." in number for number in numbers):
        start = shared_start(numbers)
        return _escaped(start) + _digits({number.removeprefix(start) for number in numbers})
    lengths = sorted(map(len, numbers))
    return rf"\d{{{','.join(map(str, dict.fromkeys((lengths[0], lengths[-1]))))}}}"


def _words(texts: set[str], most: int) -> str:
    """What they all start and end with stands outside the choice."""
    if any(text.endswith(" ") for text in texts):
        return _words({text.rstrip() for text in texts}, most) + " ?"
    if len(texts) == 1:
        return _escaped(*texts)
    if "" in texts:
        return _optional(_words(texts - {""}, most))
    if len({text[0] for text in texts}) == 1:
        return _escaped(min(texts)[0]) + _words({text[1:] for text in texts}, most)
    if len({text[-1] for text in texts}) == 1:
        return _words({text[:-1] for text in texts}, most) + _escaped(min(texts)[-1])
    if all(re.fullmatch(r"[\w/-]", text) for text in texts) and len(texts) <= 2 * most:
        return f"[{''.join(sorted(texts))}]"
    if len(texts) > most:
        return _any_of(texts)
    return f"({'|'.join(map(_escaped, sorted(texts, key=lambda text: (-len(text), text))))})"


def _any_of(texts: set[str]) -> str:
    joined = "".join(texts)
    ranges = [each for each in ("A-Z", "a-z", "А-Я", r"\d") if re.search(f"[{each}]", joined)]
    others = set(re.sub(f"[{''.join(ranges)}]", "", joined) if ranges else joined)
    listed = "".join(f"\\{c}" if c in r"\[]^" else c for c in sorted(others - {"-"}))
    return f"[{''.join(ranges)}{listed}{'-' * ('-' in others)}]{'*' if '' in texts else '+'}"


def _optional(pattern: str) -> str:
    if re.fullmatch(r"\[[^\]]*\]\+", pattern):
        return f"{pattern[:-1]}*"
    is_one = re.fullmatch(r"\\?.|\[[^\]]*\]|\([^()]*\)", pattern)
    return f"{pattern}?" if is_one else f"({pattern})?"


def _escaped(text: str) -> str:
    return re.sub(r"[.^$*+?{}()\[\]|\\]", r"\\\g<0>", text).replace(" ", " ?")
