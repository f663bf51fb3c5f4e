"""What a description says, clause by clause, and of which models.

"M or MG means stainless steel" is about the models whose numbers have those letters.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from lmstroke.locales import LANGUAGES, Text

_SENTENCE_END = re.compile(r"(?<=[.!?])\s+(?=[^a-z\d])|(?<=[。！？])\s*")
_COMMA = re.compile(r",\s|[，、]")
# Capitals on their own, but neither the C of °C nor the article that starts a sentence.
_CODE = re.compile(
    r"(?<![°A-Za-z\d])(?!^A (?!(?:means|is|has|or|and)\b)[a-z])\d*[A-Z][A-Z\d]*(?![A-Za-z\d])"
)


class Remark(NamedTuple):
    clause: str
    sentence: str
    letters: list[str]  # a model has one of these; none if it is about every model


def remarks(
    description: Text | None, language: str, letters: Mapping[str, list[str]]
) -> list[Remark]:
    """Those of every language, starting with `language`. `letters` is from `model_letters`."""
    known = {code for own in letters.values() for code in own}
    return [
        remark
        for wording in _wordings(description, language)
        for sentence in filter(None, _SENTENCE_END.split(" ".join(wording.split())))
        for part in re.split("[;；]", sentence)
        for remark in _clauses(part.strip(), sentence, known)
    ]


def _wordings(description: Text | None, first: str) -> list[str]:
    return list(dict.fromkeys(map(description.get, (first, *LANGUAGES)))) if description else []


def _clauses(part: str, sentence: str, known: Collection[str]) -> Iterator[Remark]:
    """A clause that names no letters goes on about the last ones, and bare letters start a list."""
    letters: list[str] = []
    is_list = False
    for clause in _COMMA.split(part):
        named = [code for code in _CODE.findall(clause) if code in known]
        letters = letters + named if is_list else named or letters
        is_list = named == [clause]
        if not is_list:
            yield Remark(clause, sentence, sorted(set(letters)))


def model_letters(description: Text | None, models: Iterable[str]) -> dict[str, list[str]]:
    """The letters of each model number that the description speaks of, and not all models have."""
    wordings = _wordings(description, LANGUAGES[0])
    spoken = {code for wording in wordings for code in _CODE.findall(wording)}
    pieces = {model: _pieces(model) for model in models} if spoken else {}
    suffixes = {suffix for _, own in pieces.values() for suffix in own}
    # The A of GA is no A, unless G is a suffix too.
    atoms = spoken | {s for s in suffixes if not _spelt(s, (suffixes | spoken) - {s})}
    found = {
        model: [series, *(atom for suffix in own for atom in _spelt(suffix, atoms))]
        for model, (series, own) in pieces.items()
    }
    telling = {code for code in spoken if not all(code in own for own in found.values())}
    return {model: [code for code in own if code in telling] for model, own in found.items()}


def _pieces(model: str) -> tuple[str, list[str]]:
    """`LMF20ML-2RS` is the series LMF and the suffixes ML and 2RS."""
    series, *rest = re.split(r"\d+(?:\.\d+)?", model, maxsplit=1)
    return series.strip("- "), re.findall(r"\d*[A-Z][A-Z\d]*", "".join(rest))


def _spelt(suffix: str, atoms: Collection[str]) -> list[str]:
    """The atoms that make up the whole suffix, the longest first, or else nothing."""
    for length in range(len(suffix), 0, -1):
        first, rest = suffix[:length], suffix[length:]
        if first in atoms and ((others := _spelt(rest, atoms)) or not rest):
            return [first, *others]
    return []
