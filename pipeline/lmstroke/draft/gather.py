"""Joins the printed tables that are one: over pages, and across editions."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from lmstroke.draft.labels import identity
from lmstroke.draft.pairs import Column, Pairs, agrees, converts, pair_columns
from lmstroke.draft.patterns import pattern_for
from lmstroke.draft.survey import Found, PassedOver

# A table with fewer rows or columns of figures is a side table, where there is a larger one.
_FEWEST = 3


@dataclass(eq=False)
class Table:
    """One to be declared."""

    found: list[Found]
    columns: list[Column]

    @property
    def names(self) -> set[str]:
        return {name for found in self.found for name in found.names.values()}

    @property
    def keys(self) -> set[str]:
        return {key for found in self.found for key in found.names}

    @property
    def is_left_out(self) -> bool:
        return all(column.is_left_out for column in self.columns)

    @property
    def figures(self) -> int:
        return sum(column.type != "text" for column in self.columns)


def gather(every: list[Found], has_larger: bool) -> tuple[list[Table], list[PassedOver]]:
    """The soundest table of its kind names the columns. `has_larger`: among those passed over."""
    tables: list[Table] = []
    for found in sorted(every, key=lambda found: (found.flaws, -len(found.columns))):
        if home := _home(found, tables):
            _add(*home, found)
        else:
            tables.append(Table([found], [Column([seen]) for seen in found.columns]))
    # Two may show that they are one only once each has the models of the other.
    for table in tables[:0:-1]:
        if home := _home(table.found[0], tables[: tables.index(table)]):
            tables.remove(table)
            for found in table.found:
                _add(home[0], pair_columns(home[0].columns, found.columns), found)
    for table in tables:
        _merge_equals(table)
        table.columns = [each for each in table.columns if any(s.values for s in each.seen)]
        table.found.sort(key=every.index)
    tables.sort(key=lambda table: every.index(table.found[0]))
    large = [table for table in tables if min(len(table.keys), table.figures) >= _FEWEST]
    reasons = {table: _why_not(table, large, has_larger) for table in tables}
    passed_over = [f.passed_over(why) for t, why in reasons.items() if why for f in t.found]
    return [table for table in tables if not reasons[table]], passed_over


def _home(found: Found, tables: list[Table]) -> tuple[Table, Pairs] | None:
    paired = ((table, pair_columns(table.columns, found.columns)) for table in tables)
    fitting = (each for each in paired if _is_one(*each, found))
    return max(fitting, key=lambda each: len(each[1]), default=None)


def _is_one(table: Table, pairs: Pairs, found: Found) -> bool:
    """It has the same columns, or most of them and models that no pattern would tell apart."""
    names = found.names.values()
    if len(pairs) == len(table.columns) == len(found.columns):
        return True
    if len(pairs) == len(found.columns) and len(found.grids) < len(table.found[0].grids):
        return series(names) <= series(table.names)  # It lacks its right page.
    ours = {identity(column.seen[0].label)[0] for column in table.columns}
    alike = sum(seen in pairs or identity(seen.label)[0] in ours for seen in found.columns)
    is_other_edition = all(each.edition != found.edition for each in table.found)
    width = (min if is_other_edition or found.flaws else max)(len(ours), len(found.columns))
    if 2 * alike <= width:
        return False
    if found.flaws and series(names) & series(table.names):
        return True
    pattern = re.compile(pattern_for(table.names, names))
    return 2 * sum(bool(pattern.fullmatch(name)) for name in names) > len(names)


def series(names: Iterable[str]) -> set[str]:
    return {re.split(r"\d", name)[0].strip(" -") for name in names}


def _add(table: Table, pairs: Pairs, found: Found) -> None:
    """A column that is new goes after the one that it follows in print."""
    is_sound = found.flaws <= table.found[0].flaws
    table.found.append(found)
    at = 0
    for seen in found.columns:
        if seen in pairs:
            pairs[seen].seen.append(seen)
            at = table.columns.index(pairs[seen]) + 1
        elif is_sound:
            table.columns.insert(at, Column([seen]))
            at += 1


def _merge_equals(table: Table) -> None:
    """Two columns that are never printed together are one, if their values agree."""
    for column in table.columns[::-1]:
        homes = (found for found in table.found if {*found.columns} & {*column.seen})
        beside = {seen for found in homes for seen in found.columns}
        said = {
            other: [agrees(other, seen) for seen in column.seen]
            for other in table.columns
            if beside.isdisjoint(other.seen) and converts(other.seen[0], column.seen[0])
        }
        equals = [other for other, own in said.items() if own.count(True) > own.count(False)]
        if len(equals) == 1:
            equals[0].seen += column.seen
            table.columns.remove(column)


def _why_not(table: Table, large: list[Table], has_larger: bool) -> str:
    if not table.figures:
        return "it has no figures"
    is_side = table not in large or any(_lists_series_of(table, other) for other in large)
    return "it is a small side table" if (large or has_larger) and is_side else ""


def _lists_series_of(table: Table, other: Table) -> bool:
    """It has a few columns for NH15, where the other has many for NH15AN and NH15BN."""
    stems = {key[:end] for key in other.keys for end in range(len(key))} - other.keys
    return 2 * table.figures < other.figures and table.keys <= stems
