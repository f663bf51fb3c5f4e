"""Drafts a raw folder from documents, and writes it without touching a file that is there."""

import shutil
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from lmstroke.curate.manifest import MANIFEST
from lmstroke.declare.chapter import CHAPTER_FILE
from lmstroke.draft.declaration import chapter_text, comment, toml
from lmstroke.draft.gather import Table, gather
from lmstroke.draft.language import language_of
from lmstroke.draft.naming import slug, table_title, unique
from lmstroke.draft.patterns import shared_start
from lmstroke.draft.survey import NO_GRID, Found, PassedOver, survey
from lmstroke.draft.trial import try_out
from lmstroke.errors import InputError
from lmstroke.read import read_document
from lmstroke.read.document import Document
from lmstroke.read.scope import list_pages

ASSUMED = (
    "Each language is assumed from the text. All editions are assumed to be of one revision, so "
    "where two differ, the value is disputed; give a later one a higher `revision`."
)


class Edition(NamedTuple):
    id: str
    source: Path
    file: str  # in the folder
    language: str
    pages: list[int]  # those with its tables, if it has pages
    is_read: bool


@dataclass
class Draft:
    editions: list[Edition]
    tables: list[Table]
    passed_over: list[PassedOver]
    notes: list[str]
    chapter: str


def draft(
    paths: Sequence[Path],
    out: Path,
    pages: Collection[int] | None = None,
    encoding: str | None = None,
    progress: Callable[[str], None] = lambda step: None,
) -> Draft:
    paths = list({path.resolve(): path for path in paths}.values())
    ids = unique((f"{slug(p.stem).replace('_', '-') or 'edition'}{{}}" for p in paths), gap="-")
    files = _file_names(paths, ids)
    _refuse_overwriting(out, dict(zip(files, paths, strict=True)))
    documents, found, passed_over = {}, list[Found](), list[PassedOver]()
    for edition, path in zip(ids, paths, strict=True):
        progress(f"Finding the tables of {path.name}")
        documents[edition] = read_document(path, encoding=encoding, pages=pages)
        own, others = survey(documents[edition], edition)
        found, passed_over = found + own, passed_over + others
    languages = {edition: language_of(document) for edition, document in documents.items()}
    tables, small = gather(found, has_larger=any(each.reason == NO_GRID for each in passed_over))
    used = {
        edition: sorted(
            {p for t in tables for f in t.found if f.edition == edition for p in f.pages}
        )
        for edition in ids
    }
    progress("Reading the draft back")
    read = try_out(tables, {e: _only(documents[e], used[e]) for e in ids}, languages)
    unread = [table for table in tables if table.is_left_out]
    tables = [table for table in tables if table not in unread]
    small += (f.passed_over("no column of it could be read back") for t in unread for f in t.found)
    passed_over = sorted(
        passed_over + small,
        key=lambda each: (ids.index(each.edition), *(n or 0 for n in each.place)),
    )
    notes = [f"{e}: {note}" for e, document in documents.items() for note in document.notes]
    if not (tables and read):
        raise InputError(_why_none(paths, passed_over, notes))
    editions = [
        Edition(e, path, file, languages[e], used[e] or sorted(pages or ()), e in read)
        for e, path, file in zip(ids, paths, files, strict=True)
    ]
    title = _title(paths, tables)
    result = Draft(editions, tables, passed_over, notes, chapter_text(title, tables, languages))
    _write(result, out, encoding)
    return result


def _title(paths: Sequence[Path], tables: list[Table]) -> str:
    """What the files' names share, unless that is only a language's code."""
    start = shared_start(path.stem for path in paths)
    start = start.rstrip("0123456789" if paths[1:] else "").strip(" -_.")
    return start if len(start) > 3 else table_title(max(tables, key=lambda table: len(table.keys)))


def _file_names(paths: Sequence[Path], ids: Sequence[str]) -> list[str]:
    """Their own, unless two would be one file."""
    names = [path.name.lower() for path in paths] + [CHAPTER_FILE, MANIFEST]
    is_own = [names.count(p.name.lower()) == 1 and p.name == toml(p.name)[1:-1] for p in paths]
    return [
        path.name if own else f"{edition}{path.suffix if path.suffix != '.toml' else '.txt'}"
        for path, edition, own in zip(paths, ids, is_own, strict=True)
    ]


def _is_in_place(target: Path, source: Path | None) -> bool:
    return bool(source and target.exists() and source.exists() and target.samefile(source))


def _refuse_overwriting(out: Path, files: dict[str, Path]) -> None:
    if out.exists() and not out.is_dir():
        raise InputError(f"{out}: is not a folder")
    for name in (CHAPTER_FILE, MANIFEST, *files):
        target = out / name
        if (target.exists() or target.is_symlink()) and not _is_in_place(target, files.get(name)):
            raise InputError(f"{target}: exists, and a draft never overwrites; name another --out")


def _only(document: Document, pages: list[int]) -> Document:
    """As `curate` will read it."""
    if not pages:
        return document
    return replace(
        document,
        lines=[line for line in document.lines if line.place.page in pages],
        grids=[grid for grid in document.grids if grid.places[0].page in pages],
    )


def _why_none(paths: Sequence[Path], passed_over: list[PassedOver], notes: list[str]) -> str:
    reasons = {each.reason: f"at {each.place}, {each.reason}" for each in reversed(passed_over)}
    causes = [*reasons.values(), *notes] or ["it has no tables"]
    named = ", ".join(map(str, paths))
    return f"{named}: no table of products was found, and nothing was written: {'; '.join(causes)}"


def _manifest(editions: list[Edition], encoding: str | None) -> str:
    lines = [comment(sentence + ".") for sentence in ASSUMED.rstrip(".").split(". ")]
    for edition in editions:
        keys = {"id": edition.id, "file": edition.file, "language": edition.language, "revision": 1}
        own = ["[[edition]]", *(f"{key} = {toml(value)}" for key, value in keys.items())]
        own += [f"encoding = {toml(encoding)}"] if encoding else []
        if edition.pages:
            own.append(f"pages = {toml(list_pages(edition.pages))}  # only these are read")
        if not edition.is_read:
            own = list(map(comment, ["Left out, since none of its tables could be read.", *own]))
        lines += ["", *own]
    return "\n".join(lines) + "\n"


def _write(result: Draft, out: Path, encoding: str | None) -> None:
    """If one file cannot be written, none is left."""
    out.mkdir(parents=True, exist_ok=True)
    texts = {CHAPTER_FILE: result.chapter, MANIFEST: _manifest(result.editions, encoding)}
    copies = {e.file: e.source for e in result.editions if not _is_in_place(out / e.file, e.source)}
    written: list[Path] = []
    try:
        for name in (*copies, *texts):
            with (out / name).open("xb") as target:
                written.append(out / name)
                if name in texts:
                    target.write(texts[name].encode("utf-8"))
                else:
                    with copies[name].open("rb") as source:
                        shutil.copyfileobj(source, target)
    except BaseException:
        for path in written:
            path.unlink()
        raise
