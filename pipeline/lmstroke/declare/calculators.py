"""A chapter's `[[calculator]]` entries, with every name in their formulas accounted for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from lmstroke.declare import expressions
from lmstroke.declare.tables import Column, Table
from lmstroke.locales import Text
from lmstroke.read.expression import Tree, symbols

_Entry = Mapping[str, Any]
_Titles = Callable[[Any], Text]
_OF_ONE, _OF_SEVERAL = ("sqrt", "cbrt", "abs"), ("min", "max")
# The constant, and the other keys of a calculator's JSON and address.
_RESERVED = ("pi", "model", "table", "failed", "unchecked", "missing", "disputed", "undefined")


@dataclass(frozen=True)
class Quantity:
    name: str
    label: Text
    unit: str
    symbol: str


@dataclass(frozen=True)
class Input(Quantity):
    note: Text | None
    bounds: tuple[float, float] | None
    default: float | None
    is_required: bool


@dataclass(frozen=True)
class Result(Quantity):
    tree: Tree
    needs: tuple[str, ...]  # the inputs, columns and figures behind it, through earlier results too


@dataclass(frozen=True)
class Check:
    name: str
    label: Text
    signs: list[str]
    sides: list[Tree]
    needs: tuple[str, ...]


@dataclass(frozen=True)
class Calculator:
    name: str
    label: Text
    description: Text | None
    source: Text | None
    inputs: tuple[Input, ...]
    results: tuple[Result, ...]
    checks: tuple[Check, ...]
    tables: tuple[str, ...]
    columns: tuple[str, ...]  # those that its formulas name, which each of its tables has
    figures: tuple[str, ...]  # likewise, of the figures that the chapter states in prose


def build(
    entries: Sequence[_Entry], products: Sequence[Table], figures: Sequence[str], title: _Titles
) -> dict[str, Calculator]:
    """Raises ValueError with the key and what was expected."""
    calculators = {}
    for number, entry in enumerate(entries, 1):
        with _at(f"calculator {number} ({entry['name']})"):
            calculators[entry["name"]] = _calculator(entry, products, figures, title)
    return calculators


@contextmanager
def _at(key: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{key}: {error}") from None


def _calculator(
    entry: _Entry, products: Sequence[Table], figures: Sequence[str], title: _Titles
) -> Calculator:
    scope = _Scope(_named_tables(entry, products), figures, is_limited="table" in entry)
    _refuse_repeats(entry, ("inputs", "results"), _RESERVED)
    _refuse_repeats(entry, ("checks",), ())
    inputs, results, checks = [], [], []
    for _, each in _listed(entry, "inputs"):
        inputs.append(_input(each, title))
        scope.own[each["name"]] = (each["name"],)
    for key, each in _listed(entry, "results"):
        with _at(f"{key}: `is`"):
            tree = expressions.parse(each["is"])
            scope.own[each["name"]] = needs = scope.needs([tree])
        results.append(Result(*_quantity(each, title), tree, needs))
    for key, each in _listed(entry, "checks"):
        with _at(f"{key}: `holds`"):
            signs, sides = expressions.parse_comparison(each["holds"])
            needs = scope.needs(sides)
        checks.append(Check(each["name"], title(each["title"]), signs, sides, needs))
    for key, each in _listed(entry, "inputs", "results"):
        with _at(f"{key}: `name`"):
            scope.refuse_shadow(each["name"])
    scope.refuse_mixed_units()
    return Calculator(
        entry["name"],
        title(entry["title"]),
        title(entry["description"]) if "description" in entry else None,
        title(entry["source"]) if "source" in entry else None,
        tuple(inputs),
        tuple(results),
        tuple(checks),
        tuple(table.name for table in scope.tables),
        tuple(name for name in scope.used if name not in figures),
        tuple(name for name in scope.used if name in figures),
    )


def _listed(entry: _Entry, *keys: str) -> Iterator[tuple[str, _Entry]]:
    for key in keys:
        for number, each in enumerate(entry.get(key, ()), 1):
            yield f"{key} {number} ({each['name']})", each


def _refuse_repeats(entry: _Entry, keys: Sequence[str], reserved: Sequence[str]) -> None:
    seen = set()
    for key, each in _listed(entry, *keys):
        if (name := each["name"]) in seen or name in reserved:
            why = "is reserved" if name in reserved else "is used twice"
            raise ValueError(f"{key}: `name`: expected a name of its own, but {name!r} {why}")
        seen.add(name)


def _named_tables(entry: _Entry, products: Sequence[Table]) -> list[Table]:
    known = [table.name for table in products]
    named = entry.get("table", known)
    if unknown := [name for name in named if name not in known]:
        raise ValueError(f"`table`: expected one of {', '.join(known)}, not {unknown[0]!r}")
    return [table for table in products if table.name in named]


def _quantity(entry: _Entry, title: _Titles) -> tuple[str, Text, str, str]:
    return entry["name"], title(entry["title"]), entry.get("unit", ""), entry.get("symbol", "")


def _input(entry: _Entry, title: _Titles) -> Input:
    return Input(
        *_quantity(entry, title),
        title(entry["note"]) if "note" in entry else None,
        (entry["bounds"][0], entry["bounds"][1]) if "bounds" in entry else None,
        entry.get("default"),
        entry.get("required", "default" not in entry),
    )


def _numbers(table: Table) -> dict[str, Column]:
    return {c.name: c for c in table.fields if c.type in ("number", "integer")}


class _Scope:
    """What the formulas may name. Each column that they name leaves the tables that have it."""

    def __init__(self, tables: list[Table], figures: Sequence[str], is_limited: bool) -> None:
        self.tables, self.figures, self.is_limited = tables, figures, is_limited
        self.known = list(dict.fromkeys(name for table in tables for name in _numbers(table)))
        self.own: dict[str, tuple[str, ...]] = {}  # inputs and results so far, with their needs
        self.used: list[str] = []  # columns and figures

    def needs(self, trees: Sequence[Tree]) -> tuple[str, ...]:
        for tree in trees:
            _refuse_unknown_functions(tree)
        names = [name for name in symbols(["add", *trees]) if name != "pi"]
        for name in names:
            if name not in self.own and name not in self.used:
                self._use(name)
        return tuple(dict.fromkeys(need for name in names for need in self.own.get(name, [name])))

    def _use(self, name: str) -> None:
        if name in self.figures and name in self.known:
            raise ValueError(f"expected {name!r} to name a figure or a column, but it names both")
        if name not in self.figures:
            self.tables = self._having(name)
        self.used.append(name)

    def _having(self, name: str) -> list[Table]:
        if name not in self.known:
            close = get_close_matches(name, [*self.own, *self.known, *self.figures], 1, 0.7)
            raise ValueError(
                "expected an input, an earlier result, a column of numbers or a figure, "
                f"not {name!r}" + (f"; did you mean `{close[0]}`?" if close else "")
            )
        lacking = [table for table in self.tables if name not in _numbers(table)]
        if lacking and self.is_limited:
            raise ValueError(f"expected a column of table {lacking[0].name}, not {name!r}")
        if lacking == self.tables:
            others = ", ".join(each for each in self.used if each not in self.figures)
            raise ValueError(f"expected columns of one table, but none has {name} with {others}")
        return [table for table in self.tables if table not in lacking]

    def refuse_shadow(self, name: str) -> None:
        if name in self.figures or any(name in table.by_name for table in self.tables):
            what = "figure" if name in self.figures else "column"
            raise ValueError(f"expected a name of its own, but {name!r} is that of a {what}")

    def refuse_mixed_units(self) -> None:
        """A formula is right for one unit of each column only."""
        for name in (name for name in self.used if name not in self.figures):
            by_unit = {table.by_name[name].unit: table.name for table in self.tables}
            if len(by_unit) > 1:
                found = " and ".join(f"{unit!r} in {table}" for unit, table in by_unit.items())
                raise ValueError(f"`table`: expected one unit for {name}, but it has {found}")


def _refuse_unknown_functions(tree: Tree) -> None:
    if not isinstance(tree, list):
        return
    operation, *operands = tree
    if operation not in (*expressions.OPERATIONS, *_OF_ONE, *_OF_SEVERAL):
        known = ", ".join((*_OF_ONE, *_OF_SEVERAL))
        raise ValueError(f"expected one of the functions {known}, not {operation!r}")
    if operation in _OF_ONE and len(operands) != 1:
        raise ValueError(f"expected one value in {operation}( )")
    if operation in _OF_SEVERAL and len(operands) < 2:
        raise ValueError(f"expected two or more values in {operation}( )")
    for operand in operands:
        _refuse_unknown_functions(operand)
