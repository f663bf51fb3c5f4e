"""Finds the rows and cells that a person means."""

from collections.abc import Iterable

from lmstroke.curate.folder import Curated
from lmstroke.declare.chapter import Chapter
from lmstroke.errors import InputError
from lmstroke.nearest import nearest


def find_key(curated: Curated, name: str) -> str:
    """The key for a model number as typed, a figure, a factor's row or a formula."""
    keys = (*(row["key"] for row in curated.rows("cells")), *curated.chapter.formulas)
    return match_key(curated.chapter, name, keys, "model or figure")


def match_key(chapter: Chapter, name: str, keys: Iterable[str], what: str) -> str:
    known = list(dict.fromkeys(keys))
    meant = [name, *(model.key for model in chapter.typed_models(name))]
    meant += [key for key in known if key.casefold() == name.strip().casefold()]
    meant += [model.key for model in chapter.typed_models(chapter.without_options(name))]
    if found := [key for key in meant if key in known]:
        return found[0]
    close = ", ".join(nearest(chapter.without_options(name), known))
    raise InputError(f"there is no {what} {name[:60]!r}; did you mean {close}?")


def source_keys(curated: Curated, key: str) -> list[str]:
    """An assembly has no readings of its own: they are those of its parts and of its size."""
    for table in curated.chapter.products:
        links = [column for column in table.fields if column.references and column.is_derived]
        if links and (row := curated.keyed(table.name).get(key)):
            of_parts = {name for link in links for name in curated.tables[link.references].by_name}
            of_size = table.by_name.keys() - of_parts
            return [row[link.name] for link in links] + [
                other_key
                for other in curated.chapter.products
                if other is not table and other.size and of_size & other.by_name.keys()
                for other_key, other_row in curated.keyed(other.name).items()
                if other_row[other.size] == row.get(table.size)
            ]
    return []


def finding_ids(curated: Curated, key: str) -> set[str]:
    """The findings that name a row, or that spoil any reading of it."""
    keys = {key, *source_keys(curated, key)}
    named = {row["id"] for row in curated.rows("findings") if row["key"] in keys}
    return named | {
        r["finding"] for r in curated.rows("readings") if r["key"] in keys and r["finding"]
    }
