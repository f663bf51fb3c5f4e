"""The site's wording in one language, as page text."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from markupsafe import Markup

from lmstroke.errors import InputError
from lmstroke.locales import ENGLISH, LANGUAGES, Text, join, phrases, text
from lmstroke.publish.markup import plain


@dataclass(frozen=True)
class Words:
    language: str
    own: str = ""  # starts the keys of a chapter's own versions of phrases

    def __call__(self, key: str, /, **values: object) -> Markup:
        """A phrase of the locales, with its `{placeholders}` filled."""
        if not values:
            return _phrase(self, key)
        filled = {name: self.local(value) for name, value in values.items()}
        return Markup(own_text(self.own, key).get(self.language).format_map(filled))

    def group(self, table: str) -> dict[str, str]:
        """The phrases under one table of the locales, unescaped."""
        return {
            name: own_text(self.own, f"{table}.{name}").get(self.language)
            for name in phrases_under(table)
        }

    def listed(self, names: Iterable[str]) -> Markup:
        return self.local(join(text("punctuation.comma"), names))

    def local(self, value: object) -> Markup:
        """Any value as page text; a Text gives its version in this language."""
        return plain(value.get(self.language) if isinstance(value, Text) else value)


@cache  # Every cell of a page may repeat a phrase.
def _phrase(words: Words, key: str) -> Markup:
    return Markup(own_text(words.own, key).get(words.language).format())


def own_text(own: str, key: str) -> Text:
    return text(own + key if own + key in phrases(ENGLISH) else key)


def phrases_under(table: str) -> dict[str, Text]:
    prefix = f"{table}."
    return {k.removeprefix(prefix): text(k) for k in phrases(ENGLISH) if k.startswith(prefix)}


def written_pages(sources: Path) -> list[str]:
    """The pages under site/LANGUAGE/, which must be the same in each language."""
    folders = [sources / language for language in LANGUAGES]
    names = sorted({p.relative_to(f).as_posix() for f in folders for p in f.rglob("*.md")})
    for name in names:
        for folder in folders:
            if not (folder / name).is_file():
                raise InputError(f"{folder / name}: this translation is missing")
    return names
