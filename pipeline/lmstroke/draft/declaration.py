"""Words the gathered tables as a `chapter.toml` that a person would want to edit."""

import json
import re
from collections.abc import Iterator, Sequence

from lmstroke.draft import naming
from lmstroke.draft.doubts import column_doubts, table_doubts
from lmstroke.draft.gather import Table
from lmstroke.draft.labels import identity
from lmstroke.draft.naming import Languages
from lmstroke.draft.pairs import Column
from lmstroke.draft.patterns import pattern_for
from lmstroke.extract.columns.terms import symbol_key


def toml(value: object) -> str:
    if isinstance(value, dict):
        pairs = (f"{key} = {toml(each)}" for key, each in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(toml, value))}]"
    return json.dumps(_one_line(value) if isinstance(value, str) else value, ensure_ascii=False)


def comment(text: str) -> str:
    return f"# {_one_line(text)}"


def _one_line(text: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def chapter_text(title: str, tables: Sequence[Table], languages: Languages) -> str:
    name = naming.slug(title)
    lines = [
        comment("A draft, for you to edit. A comment marks what was unsure."),
        f"name = {toml(name if name[:1].isalpha() else f'catalog_{name}'.rstrip('_'))}",
        f"title = {toml(title)}",
    ]
    titles = naming.unique((f"{naming.table_title(table)}{{}}" for table in tables), gap=", table ")
    for (table, own), its_title in zip(naming.table_names(tables).items(), titles, strict=True):
        strangers = {name for other in tables for name in other.names} - table.names
        fields = naming.field_names(table, languages)
        sizes = [field for column, field in fields.items() if _is_spelt(column)]
        lines += [
            "",
            *map(comment, table_doubts(table, languages)),
            "[[table]]",
            f"name = {toml(own)}",
            f"title = {toml(its_title)}",
            f"models = '{pattern_for(table.names, strangers)}'",
            *(f"size = {toml(size)}" for size in sizes[:1]),
            "columns = [",
            *(f"  {line}" for line in _column_lines(table, fields, languages)),
            "]",
        ]
    return "\n".join(lines) + "\n"


def _is_spelt(column: Column) -> bool:
    """Do most model numbers start with its value, as ST 20 does with its bore?"""
    values = column.seen[0].values
    numbers = ((re.findall(r"\d+", key)[:1], value) for key, value in values.items())
    spelt = sum([*map(float, own)] == [value] for own, value in numbers)
    return not column.is_left_out and column.type == "number" and 2 * spelt > len(values) > 1


def _column_lines(table: Table, fields: dict[Column, str], languages: Languages) -> Iterator[str]:
    for column, titles in naming.column_titles(table, languages).items():
        title = titles if len({*titles.values()}) > 1 else next(iter(titles.values()), "")
        shared: dict[str, object] = {"name": fields[column], "title": title or fields[column]}
        shared |= {"unit": naming.unit_of(column)}
        off = "# " * column.is_left_out
        own = {
            "symbol": naming.symbol_of(column),
            "type": column.type * (column.type != "number"),
            "stacked": any(seen.is_stacked for seen in column.seen),
            "merged": any(seen.is_merged for seen in column.seen),
            "words": _words(column),
        }
        doubts = " ".join(column.doubts or column_doubts(column, table, languages))
        yield f"{off}{_entry(shared | own)}{f'  {comment(doubts)}' * bool(doubts)}"
        if column.type == "number" and (limits := [t for s in column.seen for t in s.limits]):
            is_below = 2 * sum(bool(re.fullmatch(r"0[ /]+-\S+", t)) for t in limits) > len(limits)
            yield off + _entry(shared | {"type": "tolerance", "side": "-" * is_below})


def _entry(keys: dict[str, object]) -> str:
    return f"{toml({key: value for key, value in keys.items() if value})},"


def _words(column: Column) -> dict[str, list[str]]:
    """By edition, the headings that the title and the symbol do not find."""
    words: dict[str, dict[str, None]] = {}
    for seen in column.words:
        is_relettered = symbol_key(seen.label.symbol) not in ("", identity(column.seen[0].label)[0])
        own = seen.label.symbol if is_relettered else str(seen.heading)
        words.setdefault(seen.edition, {})[own] = None
    return {edition: list(own) for edition, own in words.items()}
