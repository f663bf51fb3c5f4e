"""The words that any catalog uses around its tables."""

import re
from functools import cache, lru_cache
from itertools import pairwise

from lmstroke.declare.units import factor
from lmstroke.locales import LANGUAGES, text
from lmstroke.read.characters import fold

_FILLER = re.compile(r"[\s_:.,、()\[\]【】〔〕φ⌀ø Ø#№]+")
# Cyrillic letters that look like ours. Catalogs mix the two, even within a word.
LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХℓ", "ABEKMHOPCTXl")
_LOWER_LOOK_ALIKES = str.maketrans("авекмнорстх", "abekmhopctx")
# It ends with a full stop, or has a run of lower-case words that no heading has.
_SENTENCE = re.compile(r" [a-zа-я]\w{3,}\.\s*$|。|://|\w{4}(?: [a-zа-я]+){4}")


@lru_cache(maxsize=4096)
def squeezed(words: str) -> str:
    return _FILLER.sub("", fold(words))


@lru_cache(maxsize=4096)
def word_key(words: str) -> str:
    """The same for any case, spacing and punctuation."""
    return squeezed(words).lower().translate(_LOWER_LOOK_ALIKES)


@cache
def vocabulary(group: str) -> frozenset[str]:
    every = (text(f"headings.{group}").get(language).split("|") for language in LANGUAGES)
    return frozenset(word_key(word) for words in every for word in words)


def is_model_heading(words: str) -> bool:
    return word_key(words) in vocabulary("model")


def mentions_models(words: str) -> bool:
    """As "Bourns Part No." does."""
    return any(map(is_model_heading, (words, *words.split())))


def is_total(words: str) -> bool:
    return word_key(words) in vocabulary("total")


def is_sentence(words: str) -> bool:
    return bool(_SENTENCE.search(words))


def unit_remark(words: str) -> str:
    """The unit in a remark such as "Unit: inch"."""
    match = ":" in words and re.fullmatch(r"\W*?([\w. ]*?)\.? ?: ?(\S+?)\W*", words)
    is_bare = match and not match[1] and factor(match[2], "mm")  # The font has lost the word.
    return match[2] if match and (is_bare or word_key(match[1]) in vocabulary("unit")) else ""


def remarked_length(texts: list[str]) -> str:
    """A converter may have put a cell's border through the remark, as in "Unit: m|m"."""
    joined = (first + second for first, second in pairwise(texts))
    return next((u for words in (*joined, *texts) if factor(u := unit_remark(words), "mm")), "")
