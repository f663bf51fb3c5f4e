"""From `chapter.toml` to a Chapter. Loading one runs no code."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from lmstroke.declare import calculators, formulas, rules, toml_file, units
from lmstroke.declare.chapter import FIGURES, Chapter, Extensions, Figure, Statement
from lmstroke.declare.patterns import Pattern
from lmstroke.declare.statements import NAMES, cue, expand
from lmstroke.declare.tables import (
    DISPUTED_FIELDS,
    MODEL,
    CellId,
    Column,
    Layout,
    PrintedColumn,
    Table,
    end_names,
)
from lmstroke.declare.trail import FIGURES_TABLE, TRAIL
from lmstroke.errors import InputError
from lmstroke.locales import ENGLISH, Text, text

_Entry = Mapping[str, Any]
_Titles = Callable[[Any], Text]
_Patterns = Callable[[str, str], Pattern]
_ENDS = {"tolerance": ("upper", "lower"), "range": ("min", "max")}


def load_chapter(path: Path, source: str | None = None, *, is_ours: bool = False) -> Chapter:
    """Our own file is checked by the tests, so that no look-up has to wait for pydantic."""
    source = toml_file.read(path) if source is None else source
    if is_ours:
        content = toml_file.parse(source, path)
    else:
        from lmstroke.declare.syntax import ChapterSyntax

        checked = toml_file.load(path, ChapterSyntax, source)
        content = checked.model_dump(exclude_unset=True, by_alias=True)

    def pattern(expression: str, key: str) -> Pattern:
        return Pattern(expression, "" if is_ours else f"{path}: {key}")

    try:
        return _chapter(content, source, str(path), pattern)
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None


def _chapter(content: _Entry, source: str, where: str, pattern: _Patterns) -> Chapter:
    def title(given: str | dict[str, str]) -> Text:
        """A locale may translate what the file gives only in English."""
        wordings = {ENGLISH: given} if isinstance(given, str) else given
        return Text(f"titles.{content['name']}.{wordings.get(ENGLISH)}", tuple(wordings.items()))

    def optional(key: str) -> Pattern | None:
        return pattern(content[key], f"`{key}`") if key in content else None

    _refuse_repeats("table", (e["name"] for e in content["table"]), (*TRAIL, FIGURES))
    _refuse_repeats("figure", (e["name"] for e in content.get("figure", ())))
    _refuse_repeats("calculator", (e["name"] for e in content.get("calculator", ())))
    tables = {entry["name"]: _table(entry, title, pattern) for entry in content["table"]}
    figures = {
        e["name"]: Figure(
            title(e["title"]), e.get("unit", ""), tuple(map(title, e.get("meanings", ()))) or None
        )
        for e in content.get("figure", ())
    }
    tables |= {FIGURES: FIGURES_TABLE} if figures else {}
    for table in tables.values():
        for column in (c for c in table.columns if c.references):
            _choose(column.references, tables, f"table {table.name}: {column.name}: `references`")
    sections = {n: pattern(p, f"`sections`: `{n}`") for n, p in content.get("sections", {}).items()}
    products = [table for table in tables.values() if table.models]
    return Chapter(
        name=content["name"],
        title=title(content["title"]),
        publisher=content.get("publisher", ""),
        source=source,
        where=where,
        tables=tables,
        layouts=_layouts(content.get("layout", ()), tables),
        figures=figures,
        statements=tuple(
            _statement(entry, f"statement {number}", tables, figures, sections, pattern)
            for number, entry in enumerate(content.get("statement", ()), 1)
        ),
        sections=sections,
        mentions=optional("mentions"),
        options=optional("options"),
        rules=rules.build(content.get("rule", ()), tables, title, figures),
        formulas=formulas.build(content.get("formula", ()), title),
        extensions=Extensions(),
        description=title(content["description"]) if "description" in content else None,
        calculators=calculators.build(content.get("calculator", ()), products, [*figures], title),
    )


def _refuse_repeats(key: str, names: Iterable[str], reserved: Iterable[str] = ()) -> None:
    # Names become file names, and some file systems ignore case.
    counts = Counter(name.lower() for name in (*names, *reserved))
    if repeated := [name for name, count in counts.items() if count > 1]:
        why = "is reserved" if repeated[0] in reserved else "is used twice"
        raise ValueError(f"{key}: `name`: expected a name of its own, but {repeated[0]!r} {why}")


def _choose(name: str, known: Mapping[str, Any], key: str) -> Any:
    if name not in known:
        raise ValueError(f"{key}: expected one of {', '.join(known) or '(none)'}, not {name!r}")
    return known[name]


def _table(entry: _Entry, title: _Titles, pattern: _Patterns) -> Table:
    name, where = entry["name"], f"table {entry['name']}"
    if ("models" in entry) == ("key" in entry):
        raise ValueError(f"{where}: `models` is required: a pattern for one whole model number")
    key = replace(_column(entry["key"], title), is_required=True) if "key" in entry else MODEL
    every = [_printed(name, column, title) for column in entry["columns"]]
    columns = (key, *(column for each in every for column in each.columns), DISPUTED_FIELDS)
    reserved = (key.name, DISPUTED_FIELDS.name)
    _refuse_repeats(f"{where}: columns", (column.name for column in columns[1:-1]), reserved)
    if "size" in entry:
        _choose(entry["size"], {column.name: column for column in columns}, f"{where}: `size`")
    # A pattern is also searched for within pages, where anchors would be in the way.
    models = re.sub(r"^\^|(?<!\\)\$$", "", entry.get("models", ""))
    return Table(
        name,
        title(entry["title"]),
        columns,
        (key.name,),
        models=pattern(models, f"{where}: `models`") if "models" in entry else None,
        size=entry.get("size", ""),
        printed=tuple(each for each in every if not each.columns[0].is_derived),
        description=title(entry["description"]) if "description" in entry else None,
    )


def _column(entry: _Entry, title: _Titles) -> Column:
    kind, words, choices = entry.get("type"), entry.get("words", ()), entry.get("choices", ())
    keyed = words if isinstance(words, dict) else {"": words}
    is_amount = kind in (None, "number", "integer")
    usual = units.plausible(entry.get("unit", "")) if is_amount else None
    return Column(
        entry["name"],
        title(entry["title"]),
        "string" if kind == "text" else kind if kind in ("integer", "boolean") else "number",
        entry.get("unit", ""),
        entry.get("symbol", ""),
        (entry["bounds"][0], entry["bounds"][1]) if "bounds" in entry else usual,
        tuple(choices),
        title(entry["note"]) if "note" in entry else None,
        entry.get("derived", False),
        entry.get("required", False),
        entry.get("references", ""),
        tuple((key, word) for key, own in keyed.items() for word in own),
        {name: title(each) for name, each in choices.items()} if isinstance(choices, dict) else {},
        entry.get("main", False),
    )


def _printed(table: str, entry: _Entry, title: _Titles) -> PrintedColumn:
    column, kind = _column(entry, title), entry.get("type")
    where = f"table {table}: column {column.name}"
    if kind != "tolerance" and "side" in entry:
        raise ValueError(f'{where}: `side`: expected only with type = "tolerance"')
    if (column.choices and kind != "text") or (column.bounds and kind in ("text", "boolean")):
        raise ValueError(f"{where}: expected `choices` only for text, `bounds` only for numbers")
    printed = PrintedColumn(
        table,
        (column,),
        column.label,
        is_stacked=bool(entry.get("stacked")),
        is_always_stacked=entry.get("stacked") == "always",
        is_merged=entry.get("merged", kind == "tolerance"),
    )
    if kind not in _ENDS:
        return replace(printed, kind="text" if kind in ("text", "boolean") else "number")
    ends = zip(end_names(column.name, _ENDS[kind]), _ENDS[kind], strict=True)
    pair = [replace(column, name=n, label=text(f"column.{e}", of=column.label)) for n, e in ends]
    printed = replace(printed, columns=tuple(pair), kind=kind)
    if kind == "range":
        return printed
    sign = {"+": 1, "-": -1}.get(entry.get("side", ""), 0)
    return replace(printed, sign=sign, nominal=column.name)


def _layouts(entries: Iterable[_Entry], tables: Mapping[str, Table]) -> dict[Layout, str]:
    """The columns that no `[[layout]]` names are printed as their table declares them."""
    products = {name: table for name, table in tables.items() if table.models}
    known = {f"{c.table}.{c.field}": c for table in products.values() for c in table.printed}
    layouts: dict[Layout, str] = {}
    for number, entry in enumerate(entries, 1):
        layout = tuple(_choose(n, known, f"layout {number}: `columns`") for n in entry["columns"])
        leader = entry.get("led_by", layout[0].table)
        layouts[layout] = _choose(leader, products, f"layout {number}: `led_by`").name
    taken = {column for layout in layouts for column in layout}
    rests = ((tuple(c for c in t.printed if c not in taken), t.name) for t in products.values())
    return {layout: name for layout, name in rests if layout} | layouts


def _statement(
    entry: _Entry,
    where: str,
    tables: Mapping[str, Table],
    figures: Mapping[str, Figure],
    sections: Mapping[str, Pattern],
    pattern: _Patterns,
) -> Statement:
    """A `<name>` is a figure, or `<table.key.column>` in a table of named cases."""
    known = {name: CellId(FIGURES, name, "value") for name in figures} | {
        f"{table.name}.{key}.{column.name}": CellId(table.name, key, column.name)
        for table in tables.values()
        for key in table.columns[0].choices
        for column in table.fields
    }
    names = dict.fromkeys(name for each in entry["patterns"] for name in NAMES.findall(each))
    cells = {name: _choose(name, known, f"{where}: `patterns`") for name in names}
    groups = {name: f"_{number}" for number, name in enumerate(cells)}
    texts = {n for n, c in cells.items() if tables[c.table].by_name[c.field].type == "string"}
    if "section" in entry:
        _choose(entry["section"], sections, f"{where}: `section`")
    return Statement(
        {
            pattern(expand(p, groups, texts), f"{where}: `patterns`"): cue(p)
            for p in entry["patterns"]
        },
        {groups[name]: cell for name, cell in cells.items()},
        {_choose(n, known, f"{where}: `says`"): float(v) for n, v in entry.get("says", {}).items()},
        entry.get("section", ""),
    )
