"""The columns by which a table's rows are chosen, in its filters and in search."""

from typing import NamedTuple

from markupsafe import Markup

from lmstroke.declare.tables import Column, Table
from lmstroke.locales import ENGLISH, phrases
from lmstroke.publish.descriptions import model_letters, remarks
from lmstroke.publish.listings import FORCES, Listing, listing
from lmstroke.publish.markup import number, plain, symbol
from lmstroke.publish.values import Values

_MOST_CHOICES = 12
_MOST_SIZES = 100


def facets(values: Values, table: Table) -> list[Column]:
    """The model number says these, so they serve as filters and take no column."""
    shown = values.specified(table.name)
    return [c for c in table.fields if c not in shown and not values.is_deviation(table.name, c)]


def hidden_fields(values: Values, table: Table) -> list[Column]:
    """Those whose values a row does not show as they are: its facets, and any shown by a label."""
    labelled = [c for c in table.fields if c.type == "boolean" or c.choice_labels]
    return list(dict.fromkeys([*facets(values, table), *labelled]))


def choices(values: Values, column: Column, *tables: Table) -> dict[str | float, Markup]:
    """The label of each value of a yes-or-no or category column; nothing for any other."""
    if column.type not in ("string", "boolean") or column.references:
        return {}
    rows = (row for table in tables for row in values.facts.rows[table.name].values())
    found = sorted({row[column.name] for row in rows} - {None})
    if column.type == "boolean":
        return {value: _yes_or_no(values, column, bool(value)) for value in found}
    if len(found) > _MOST_CHOICES:
        return {}
    return {v: values.words.local(column.choice_labels.get(str(v), v)) for v in found}


def _yes_or_no(values: Values, column: Column, value: bool) -> Markup:
    key = f"filters.{column.name}.{'yes' if value else 'no'}"
    if key in phrases(ENGLISH):
        return values.words(key)
    return values.words("filters.has" if value else "filters.lacks", feature=column.label)


class Control(NamedTuple):
    name: str  # in the address
    label: Markup
    options: dict[str | float, Markup]  # none for a number, which is typed
    alias: str = ""


def table_filters(values: Values, shown: Listing) -> list[Control]:
    """The size and, unless the chapter chooses others, each feature and the main loads."""
    words = values.words
    chosen = values.facts.extras.filters.get(shown.tables[0].name, {})
    fields = _fields(values, shown)

    def options(column: Column) -> dict[str | float, Markup]:
        return choices(values, column, *(t for t in shown.tables if shown.has(t, column)))

    def control(column: Column) -> Control:
        label = words(key) if (key := chosen.get(column.name)) else words.local(column.label)
        if column.type not in ("number", "integer"):
            return Control(column.name, label, options(column))
        name = symbol(column.symbol) or label if chosen else values.heading(column)
        at_least = words("parts.at_least", quantity=name, unit=column.unit)
        return Control(limit_name(shown, "min", column), at_least, {})

    loads = [column for column in fields.values() if column.unit in FORCES]
    kinds = [column for column in fields.values() if len(options(column)) > 1]
    usual = kinds + ([column for column in loads if column.is_main][:2] or loads[:1])
    columns = [fields[name] for name in chosen] or usual
    size = shown.size.name
    controls = _size_control(values, shown, chosen.get(size, ""))
    controls += [control(column) for column in columns if column.name != size]
    if len(shown.tables) > 1:
        tables: dict[str | float, Markup] = {t.name: words.local(t.label) for t in shown.tables}
        controls.append(Control("in_table", words("filters.table"), tables))
    elif variants := _variants(values, shown.tables[0]):
        controls.append(Control("with_letters", words("filters.letters"), variants))
    return controls


def _variants(values: Values, table: Table) -> dict[str | float, Markup]:
    """The letters that the table's description explains, each with the clause that does."""
    letters = model_letters(table.description, values.facts.rows[table.name])
    variants: dict[str | float, Markup] = {}
    for remark in remarks(table.description, values.words.language, letters):
        label = plain(remark.clause.removeprefix("and ").rstrip(".。"))
        variants.setdefault(",".join(remark.letters), label)
    return {codes: label for codes, label in variants.items() if codes}


def limit_name(shown: Listing, end: str, column: Column) -> str:
    """`max_length_mm` limits the length, unless a table has a column of that very name."""
    name = f"{end}_{column.name}"
    if any(name in table.by_name for table in shown.tables):
        return f"{'at_least' if end == 'min' else 'at_most'}_{column.name}"
    return name


def _fields(values: Values, shown: Listing) -> dict[str, Column]:
    own = shown.tables[0].fields if len(shown.tables) == 1 else [q.column for q in shown.quantities]
    return {c.name: c for c in own if not values.is_deviation(shown.tables[0].name, c)}


def _size_control(values: Values, shown: Listing, phrase: str) -> list[Control]:
    sizes = {size for by_model in shown.sizes.values() for size in by_model.values()}
    offered = sorted(size for size in sizes if size is not None)
    if not offered:
        return []
    label = values.words(phrase) if phrase else with_unit(values, shown.size)
    options: dict[str | float, Markup] = {size: plain(size) for size in offered}
    return [Control(shown.size.name, label, options if len(offered) <= _MOST_SIZES else {}, "size")]


def limited_columns(values: Values, shown: Listing) -> list[Column]:
    """Those that can be given a least and a greatest value, unless the chapter chooses filters."""
    if shown.tables[0].name in values.facts.extras.filters:
        return []
    columns = (each.column for each in shown.quantities if each.has_value)
    numbers = (column for column in columns if column.type in ("number", "integer"))
    return sorted(numbers, key=lambda column: not column.is_main)


def with_unit(values: Values, column: Column) -> Markup:
    label = values.heading(column)
    return (
        values.words("filters.in_unit", quantity=label, unit=column.unit) if column.unit else label
    )


def size_range(values: Values, table: str) -> Markup:
    """From its least size to its greatest. Empty if the model numbers tell no sizes apart."""
    shown = listing(values.facts, table)
    sizes = sorted({size for size in shown.sizes[table].values() if size is not None})
    if not sizes or (len(sizes) == 1 and not shown.size.unit):
        return Markup()
    ends = values.words("parts.to").join(dict.fromkeys(map(number, (sizes[0], sizes[-1]))))
    amount = ends + plain(f"\N{NO-BREAK SPACE}{shown.size.unit}".rstrip())
    return values.words("parts.size_range", size=shown.size.label, range=amount)
