"""A chapter: all that the engine is told about one part of a catalog."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from lmstroke.declare.calculators import Calculator
from lmstroke.declare.formulas import Adopted
from lmstroke.declare.models import LONGEST_MODEL, Model, parse_model, spellings
from lmstroke.declare.patterns import Pattern
from lmstroke.declare.rules import Rule
from lmstroke.declare.tables import CellId, Layout, Table
from lmstroke.declare.trail import TRAIL
from lmstroke.locales import Text

CHAPTER_FILE = "chapter.toml"
FIGURES = "constants"  # the table of the figures that a chapter states in prose


class Figure(NamedTuple):
    label: Text
    unit: str = ""
    meanings: tuple[Text, ...] | None = None  # for a statement of meaning: what 0 and 1 say


class Statement(NamedTuple):
    """The few words around a figure. `cells` are those that the patterns' `<names>` stand for."""

    patterns: Mapping[Pattern, str]  # each with a word that it needs
    cells: Mapping[str, CellId]
    says: Mapping[CellId, float]  # what the wording itself says
    section: str  # it counts only where this section was the last one named


class Extensions(NamedTuple):
    """What TOML cannot say. Only a built-in chapter has any."""

    # Adds to what a model number says, or rejects one that is malformed.
    refine: Callable[[Model], Model | None] = lambda model: model
    # Finds tables that are not of models in a document's prose, and reads them.
    read: Callable[..., Any] | None = None
    # Works out more cells from the settled ones.
    derive: Callable[..., Any] | None = None


@dataclass(frozen=True, eq=False)
class Chapter:
    name: str
    title: Text
    publisher: str
    source: str  # the text of its chapter.toml
    where: str  # that file's name, for messages
    tables: Mapping[str, Table]  # the reconciled ones
    layouts: Mapping[Layout, str]  # each with the table whose model number starts a row
    figures: Mapping[str, Figure]
    statements: tuple[Statement, ...]
    sections: Mapping[str, Pattern]
    mentions: Pattern | None  # marks a page without tables as this chapter's
    options: Pattern | None  # parts of a typed model number that change no value
    rules: tuple[Rule, ...]
    formulas: Mapping[str, Adopted]
    extensions: Extensions
    description: Text | None = None
    calculators: Mapping[str, Calculator] = field(default_factory=dict)
    _models: dict[str, tuple[Model, ...]] = field(default_factory=dict, repr=False)

    @cached_property
    def products(self) -> list[Table]:
        return [table for table in self.tables.values() if table.models]

    @cached_property
    def all_tables(self) -> dict[str, Table]:
        return {**self.tables, **TRAIL}

    @cached_property
    def rule_titles(self) -> dict[str, Text]:
        return {rule.name: rule.title for rule in self.rules}

    def printed_models(self, printed: str) -> tuple[Model, ...]:
        """What a model number, exactly as printed, means in each table that takes it."""
        if len(printed) > LONGEST_MODEL:
            return ()
        if printed not in self._models:
            parsed = filter(None, (parse_model(table, printed) for table in self.products))
            self._models[printed] = tuple(filter(None, map(self.extensions.refine, parsed)))
        return self._models[printed]

    def typed_models(self, typed: str) -> tuple[Model, ...]:
        """The same, in any case and spacing."""
        if len(typed) > LONGEST_MODEL:
            return ()
        return next(filter(None, map(self.printed_models, spellings(typed))), ())

    def without_options(self, typed: str) -> str:
        """A typed model number, less what `options` lets a person add to it."""
        for match in reversed(self.options.matches(typed) if self.options else ()):
            typed = typed[: match.start()] + typed[match.end() :]
        return typed

    def model(self, typed: str, table: str = "") -> Model | None:
        """What a well-formed model number says. Whether it is made is for the tables to tell."""
        return next((m for m in self.typed_models(typed) if table in ("", m.table)), None)

    def in_order(self, table: str, keys: Iterable[str]) -> list[str]:
        """Rows as they are published. A table of named cases or figures always has all of them."""
        column = self.tables[table].columns[0]
        if fixed := list(self.figures if table == FIGURES else column.choices):
            return fixed
        if column.type == "integer":
            return sorted(keys, key=int)
        return sorted(keys, key=lambda k: (m.order if (m := self.model(k, table)) else (), k))
