"""The parts and the quantities of a table on the site: one product table, or all of them as one."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from lmstroke.declare.tables import Column, Table
from lmstroke.locales import Text, text
from lmstroke.publish.facts import Facts
from lmstroke.publish.quantities import Quantity, quantities
from lmstroke.publish.sizes import ANY_SIZE, part_sizes

FORCES = ("N", "kN", "kgf", "lbf")
_MASSES = ("g", "kg", "lb")
# At 1,280 px, how many columns of numbers fit, and how many are easy to take in.
_MOST_THAT_FIT, _MOST_MAIN = 16, 9


@dataclass(frozen=True, eq=False)
class Listing:
    anchor: str
    label: Text
    tables: list[Table]
    quantities: list[Quantity]
    size: Column
    sizes: Mapping[str, Mapping[str, float | None]]  # by table and model

    def has(self, table: Table, column: Column) -> bool:
        return column.name in table.by_name and _kind(table.by_name[column.name]) == _kind(column)


def _kind(column: Column) -> tuple[str, str, str]:
    """Tables share a column if these agree: a filter must never compare N with kN."""
    return column.name, column.unit, column.type.replace("integer", "number")


@lru_cache(maxsize=256)
def listing(facts: Facts, name: str) -> Listing:
    table = facts.tables[name]
    size, by_model = part_sizes(table, facts.rows[name])
    shown = quantities(table)
    is_wide = sum(each.has_value + len(each.tolerances) for each in shown) > _MOST_THAT_FIT
    if is_wide and name not in facts.extras.table_tabs:
        shown = _with_main(shown, size)
    return Listing(f"table-{name}", table.label, [table], shown, size, {name: by_model})


@lru_cache(maxsize=1)
def shared_listing(facts: Facts) -> Listing | None:
    """The columns that several tables have. None if there are none, or no general table pages."""
    own = [listing(facts, name) for name in facts.part_tables if facts.rows[name]]
    columns = _shared([q.column for each in own for q in quantities(each.tables[0]) if q.has_value])
    if not columns or facts.extras.table_tabs:
        return None
    own = [each for each in own if any(each.has(each.tables[0], c) for c in columns)]
    tables = [each.tables[0] for each in own]
    is_one_size = len({_kind(each.size) for each in own}) == 1
    size = _shared([each.size for each in own])[0] if is_one_size else ANY_SIZE
    sizes = {name: by_model for each in own for name, by_model in each.sizes.items()}
    shown = _with_main([Quantity(each) for each in _in_printed_order(columns, tables)], size)
    return Listing("all-tables", text("home.all_tables"), tables, shown, size, sizes)


def _shared(columns: list[Column]) -> list[Column]:
    """One of each kind that occurs twice or more, the commonest first. It is main if any is."""
    main = {_kind(column) for column in columns if column.is_main}
    shared: dict[str, Column] = {}
    for kind, count in Counter(map(_kind, columns)).most_common():
        alike = [column for column in columns if _kind(column) == kind]
        symbol = alike[0].symbol if len({each.symbol for each in alike}) == 1 else ""
        if count > 1:
            shared.setdefault(kind[0], replace(alike[0], is_main=kind in main, symbol=symbol))
    return list(shared.values())


def _in_printed_order(columns: list[Column], tables: list[Table]) -> list[Column]:
    """A column that the first table lacks comes after the one that it follows in its own."""
    order: list[str] = []
    for table in tables:
        at = 0
        for name in table.by_name:
            if name not in order:
                order.insert(at, name)
            at = order.index(name) + 1
    return sorted(columns, key=lambda column: order.index(column.name))


def _with_main(shown: list[Quantity], size: Column) -> list[Quantity]:
    """Where the chapter names none: the size, three loads, the mass, and the first of the rest."""
    if any(each.is_main for each in shown):
        return shown
    columns = [each.column for each in shown if each.has_value]
    sizes = [column for column in columns if column.name == size.name]
    loads = [column for column in columns if column.unit in FORCES][:3]
    masses = [column for column in columns if column.unit in _MASSES][:1]
    main = list(dict.fromkeys([*sizes, *loads, *masses, *columns]))[:_MOST_MAIN]
    return [replace(q, column=replace(q.column, is_main=q.column in main)) for q in shown]
