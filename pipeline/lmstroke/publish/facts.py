"""A curated folder, indexed the way the pages ask about it."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from lmstroke.curate.csv_text import typed
from lmstroke.curate.folder import Curated, Row, cell_of
from lmstroke.declare.tables import CellId, Column
from lmstroke.publish.extras import Extras
from lmstroke.publish.paths import Paths
from lmstroke.publish.words import own_text

_NEIGHBOURS = 12
DOUBTFUL = ("disputed", "missing")


@dataclass(frozen=True)
class Cell:
    table: str
    key: str
    column: Column
    value: str | float | None
    status: str
    basis: str
    readings: dict[str, Row]  # by edition
    sources: tuple["Cell", ...] = ()  # the cells that a derived value is taken or summed from

    @cached_property
    def dissent(self) -> list[Row]:
        """The readings that do not give the published value."""
        return [row for row in self.readings.values() if not self.is_given_by(row)]

    @cached_property
    def state(self) -> str:
        """The worst that befell it in any edition: differs, lost, repaired or nothing."""
        if dissent := self.dissent:
            return "lost" if all(row["value"] is None for row in dissent) else "differs"
        is_damaged = any(row["repair"] and row["finding"] for row in self.readings.values())
        return "repaired" if is_damaged else ""

    def is_given_by(self, reading: Row) -> bool:
        return self.parsed(reading) == self.value

    def parsed(self, reading: Row) -> object:
        try:
            return typed(self.column.type, reading["value"])
        except ValueError:  # An edition may print 2.5 where a count belongs.
            return reading["value"]


class Facts:
    def __init__(self, curated: Curated, extras: Extras) -> None:
        self.curated, self.extras = curated, extras
        self.chapter = chapter = curated.chapter
        self.title = own_text(extras.phrases, "theme.site_name").fill(title=chapter.title)
        self.tables = chapter.tables
        self.products = {table.name: table for table in chapter.products}
        self.all_tables = curated.tables
        # Those whose rows each have a page.
        self.part_tables = [name for name in self.products if name not in extras.row_paths]
        self.rows = {
            name: {str(key): row for key, row in curated.keyed(name).items()}
            for name in self.tables
        }
        self.editions: list[str] = list(curated.keyed("editions"))
        self.findings = curated.keyed("findings")
        self._readings: dict[CellId, dict[str, Row]] = defaultdict(dict)
        for row in curated.rows("readings"):
            self._readings[cell_of(row)][row["edition"]] = row
        self._made: dict[CellId, Cell] = {}
        parts = {table: self.rows[table] for table in self.part_tables}
        self.paths = Paths(extras, self.tables, parts, self.editions)

    def cell(self, table: str, key: object, field: str) -> Cell:
        """A published cell. One whose whole row is absent counts as missing."""
        address = CellId(table, str(key), field)
        if address not in self._made:
            self._made[address] = self._make_cell(address)
        return self._made[address]

    def _make_cell(self, address: CellId) -> Cell:
        table, key, field = address
        audit = self.curated.cells.get(address, {"status": "missing", "basis": ""})
        value = self.rows[table].get(key, {}).get(field)
        column = self.tables[table].by_name[field]
        readings = self._readings.get(address, {})
        sources = tuple(
            self.cell(*each) for each in self.extras.cell_sources(self.curated, address)
        )
        status, basis = audit["status"], audit["basis"]
        return Cell(table, key, column, value, status, basis, readings, sources)

    def cells(self, table: str, key: str) -> list[Cell]:
        return [self.cell(table, key, column.name) for column in self.tables[table].fields]

    def all_cells(self) -> list[Cell]:
        return [
            c for name, rows in self.rows.items() for key in rows for c in self.cells(name, key)
        ]

    def language_of(self, edition: str) -> str:
        """As an HTML attribute: empty, for unknown, unless it has the form of a language tag."""
        language: str = self.curated.keyed("editions")[edition]["language"]
        return language if re.fullmatch(r"[a-z]{2,3}(-[A-Za-z0-9]+)*", language) else ""

    def neighbours(self, table: str, model: str) -> list[str]:
        """The model, and those on either side of it in its table."""
        models = list(self.rows[table])
        at = models.index(model)
        return models[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS + 1]

    def parts(self) -> list[tuple[str, str]]:
        """The table and model number of everything that has a page."""
        return [(table, model) for table in self.part_tables for model in self.rows[table]]
