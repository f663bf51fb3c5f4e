"""A table's columns as a reader sees them: each size with its tolerances."""

from dataclasses import dataclass, replace
from functools import cache

from lmstroke.declare.tables import Column, Table, end_names


@dataclass(frozen=True)
class Quantity:
    column: Column
    # Each stands for the two columns that `end_names` gives for its name. The size's own is first.
    tolerances: tuple[Column, ...] = ()
    has_value: bool = True  # not so for a tolerance whose size is not in the table

    @property
    def is_main(self) -> bool:
        return self.column.is_main or any(each.is_main for each in self.tolerances)

    def in_brief(self) -> "Quantity":
        return replace(self, tolerances=tuple(each for each in self.tolerances if each.is_main))


@cache
def tolerances(table: Table) -> dict[str, Column]:
    """By the name of each of its two limits."""
    found = {
        name: replace(size, is_main=table.by_name[end_names(name)[0]].is_main)
        for name, size in table.by_name.items()
        if table.by_name.keys() >= set(end_names(name))
    }
    for printed in table.printed:
        if printed.kind == "tolerance":
            name = printed.nominal
            found[name] = replace(printed.columns[0], name=name, label=printed.label)
    return {limit: each for name, each in found.items() for limit in end_names(name)}


@cache
def quantities(table: Table) -> list[Quantity]:
    """All that describes a part, less what its model number says."""
    limits = tolerances(table)
    sizes = [
        column
        for column in table.fields
        if column.name not in limits
        if column.references or not (column.is_derived and column.is_required)
    ]
    owners = {each: _size_of(each, sizes) for each in limits.values()}
    found = []
    for column in dict.fromkeys(limits.get(each.name, each) for each in table.fields):
        if column in sizes:
            own = (each for each, size in owners.items() if size == column)
            found.append(Quantity(column, tuple(sorted(own, key=lambda t: t.name != column.name))))
        elif column in owners and not owners[column]:
            found.append(Quantity(column, (column,), has_value=False))
    return found


def _size_of(tolerance: Column, sizes: list[Column]) -> Column | None:
    """The size of its name, or else the one whose name and title it extends, for a grade."""

    def stem(column: Column) -> str:
        return f"_{column.name.rpartition('_')[0] or column.name}_"

    tests = (
        lambda size: size.name == tolerance.name,
        lambda size: stem(size) == stem(tolerance),
        lambda size: (
            stem(size) in stem(tolerance) and size.label.en.lower() in tolerance.label.en.lower()
        ),
    )
    numbers = [size for size in sizes if size.type in ("number", "integer")]
    fitting = (list(filter(test, numbers)) for test in tests)
    return next((each[0] for each in fitting if len(each) == 1), None)
