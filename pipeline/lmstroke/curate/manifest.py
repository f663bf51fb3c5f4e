"""`editions.toml`: which documents to reconcile."""

import re
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BaseModel, Field

from lmstroke.declare import toml_file
from lmstroke.errors import InputError
from lmstroke.extract.columns.names import Voice
from lmstroke.read.characters import fold
from lmstroke.read.scope import parse_pages
from lmstroke.reconcile.evidence import Witness

MANIFEST = "editions.toml"


def _filled(text: str) -> str:
    if not text.strip():
        raise ValueError("expected text that is not empty")
    return text


def _printable(text: str) -> str:
    if not text.isprintable():
        raise ValueError("expected text without control characters")
    return text


def _is_page_list(pages: object) -> bool:
    """Before the key had a meaning it may have held a note, such as "A5-2 to A5-25" or a count."""
    return isinstance(pages, str) and bool(re.fullmatch(r"[\d\s,-]+", fold(pages)))


def _pages(pages: object) -> object:
    if _is_page_list(pages):
        parse_pages(str(pages))
    return pages


Filled = Annotated[str, AfterValidator(_filled)]
_Name = Annotated[Filled, AfterValidator(_printable)]


# Other keys are ignored, so that people can keep notes in them.
class Edition(BaseModel, strict=True, frozen=True):
    id: _Name
    file: _Name
    language: _Name
    revision: Annotated[int, Field(ge=0, lt=10**9)]
    encoding: str | None = None
    pages: Annotated[object, AfterValidator(_pages)] = None

    @property
    def page_numbers(self) -> set[int] | None:
        return parse_pages(str(self.pages)) if _is_page_list(self.pages) else None

    @property
    def voice(self) -> Voice:
        return Voice(self.witness.language, self.id)

    @property
    def witness(self) -> Witness:
        # zh-CN and zh-TW share a translation's faults.
        language = re.split(r"[\W_]", fold(self.language).strip().lower())[0]
        return Witness(self.id, language, self.revision)


class _Manifest(BaseModel, strict=True):
    edition: list[Edition] = []


def read_manifest(raw: Path) -> list[Edition]:
    """In the order of their ids, so that the order in the file changes nothing."""
    path = raw / MANIFEST
    if not path.is_file():
        raise InputError(f"{path}: no such file; it lists the editions to reconcile")
    editions = sorted(toml_file.load(path, _Manifest).edition, key=lambda edition: edition.id)
    if not (ids := [edition.id for edition in editions]):
        raise InputError(f"{path}: lists no edition; add an [[edition]] table")
    if repeated := [name for name in ids if ids.count(name) > 1]:
        raise InputError(f"{path}: duplicate id {repeated[0]!r}; each edition needs its own")
    return editions
