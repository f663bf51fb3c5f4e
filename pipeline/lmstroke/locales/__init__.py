"""Every message and label, in a folder of TOML files for each language."""

import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).parent
ENGLISH = "en"
# A language may also be one file, such as `de.toml`.
_FILES = {
    path: path.stem if path.parent == _FOLDER else path.parent.name
    for path in sorted(_FOLDER.rglob("*.toml"))
}
LANGUAGES = (ENGLISH, *sorted({*_FILES.values()} - {ENGLISH}))


@cache
def phrases(language: str) -> dict[str, str]:
    """All of a language's phrases, by dotted key."""
    files = (path.read_text("utf-8") for path, its in _FILES.items() if its == language)
    return {key: phrase for file in files for key, phrase in _flattened(tomllib.loads(file))}


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, entry in table.items():
        if isinstance(entry, dict):
            yield from _flattened(entry, f"{prefix}{name}.")
        else:
            yield prefix + name, entry


@dataclass(frozen=True)
class Text:
    """Wording that is put into a language only when it is shown. English fills any gap."""

    key: str = ""
    given: tuple[tuple[str, str], ...] = ()  # by language; these go before the locale's
    values: tuple[tuple[str, object], ...] = ()
    is_within_sentence: bool = False

    def get(self, language: str) -> str:
        phrase = self._phrase(language)
        if self.values:
            phrase = phrase.format_map({name: _in(language, value) for name, value in self.values})
        # A symbol or an abbreviation keeps its capital.
        is_word = self.is_within_sentence and phrase[1:3].islower() and phrase[1:3].isalpha()
        return phrase[0].lower() + phrase[1:] if is_word and language == ENGLISH else phrase

    def in_sentence(self) -> "Text":
        """A label, without the capital that it has when it stands alone."""
        return replace(self, is_within_sentence=True)

    @property
    def en(self) -> str:
        return self.get(ENGLISH)

    def fill(self, **values: object) -> "Text":
        """Fill `{placeholders}`; a value that is itself a Text goes in in the same language."""
        return replace(self, values=(*self.values, *values.items()))

    def _phrase(self, language: str) -> str:
        given = dict(self.given)
        for each in (language, ENGLISH):
            if each in given:
                return given[each]
            if self.key in phrases(each):
                return phrases(each)[self.key]
        if not given:
            raise KeyError(f"no locale has the phrase {self.key}")
        return self.given[0][1]


def _in(language: str, value: object) -> object:
    return value.get(language) if isinstance(value, Text) else value


def text(key: str, /, **values: object) -> Text:
    """The phrase with this dotted key, such as `text("extract.lost", models=...)`."""
    return Text(key, values=tuple(values.items()))


def verbatim(words: str) -> Text:
    """The same in every language."""
    return Text(given=((ENGLISH, words),))


def join(separator: Text, parts: Iterable[Text | str]) -> Text:
    values = {f"part{number}": part for number, part in enumerate(parts)}
    template = "{separator}".join(f"{{{name}}}" for name in values)
    return verbatim(template).fill(separator=separator, **values)
