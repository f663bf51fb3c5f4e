"""Published values as HTML. One that is not plainly agreed links to its evidence."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from lmstroke.declare.chapter import FIGURES
from lmstroke.declare.tables import Column, end_names
from lmstroke.declare.trail import STATUSES
from lmstroke.publish.facts import DOUBTFUL, Cell, Facts
from lmstroke.publish.group_text import unit_of
from lmstroke.publish.markup import ROOT, decimals, number, plain, slug, symbol, tag
from lmstroke.publish.quantities import Quantity, quantities, tolerances
from lmstroke.publish.words import Words

# Most in need of a look first: a pair of deviations shares one link, to the more doubtful.
_BY_DOUBT = ("disputed", "missing", "single", "decided", "resolved", "derived", "not_given")


def is_named_by_symbol(column: Column) -> bool:
    """True where we know the symbol, but not what it measures."""
    return bool(column.symbol) and column.label.en.endswith(f" {column.symbol}")


def _most_doubtful(cells: Iterable[Cell]) -> Cell | None:
    flagged = (cell for cell in cells if cell.status != "agreed")
    return min(flagged, key=lambda cell: _BY_DOUBT.index(cell.status), default=None)


@lru_cache(maxsize=4096)  # Every part's page repeats them.
def _heading(words: Words, column: Column) -> Markup:
    label = words.local(column.label)
    if is_named_by_symbol(column) or column.label.en == column.symbol:
        label = Markup(label.removesuffix(plain(column.symbol)).rstrip())
    return Markup(f"{label} {symbol(column.symbol)}".strip())


@dataclass(frozen=True)
class Values:
    facts: Facts
    words: Words
    functions: tuple[Callable[..., object], ...] = ()  # more for the templates; see `Additions`

    def is_deviation(self, table: str, column: Column) -> bool:
        """True for one of the two limits that `tolerance` shows beside their dimension."""
        return table in self.facts.tables and column.name in tolerances(self.facts.tables[table])

    def quantities(self, table: str) -> list[Quantity]:
        return quantities(self.facts.tables[table])

    def specified(self, table: str) -> list[Column]:
        """The columns that describe a part, less deviations and what its model number says."""
        return [each.column for each in self.quantities(table) if each.has_value]

    def anchor(self, cell: Cell) -> str:
        owner = "source" if cell.table in self.facts.part_tables else slug(cell.key)
        return f"{owner}-{cell.column.name}"

    def evidence_url(self, cell: Cell) -> Markup:
        if source := cell.sources[0] if len(cell.sources) == 1 else _most_doubtful(cell.sources):
            return self.evidence_url(source)
        if not cell.basis or cell.column.is_derived:
            return ROOT + plain(f"audit/#status-{cell.status}")
        paths, has_page = self.facts.paths, cell.table in self.facts.part_tables
        page = paths.model(cell.table, cell.key) if has_page else paths.grid(cell.table)
        return ROOT + plain(f"{page}#{self.anchor(cell)}")

    def model_url(self, table: str, model: str) -> Markup:
        return ROOT + plain(self.facts.paths.model(table, model))

    def value(self, table: str, key: object, field: str) -> Markup:
        return self.marked(self.facts.cell(table, key, field))

    def quantity(self, table: str, key: object, field: str) -> Markup:
        cell = self.facts.cell(table, key, field)
        unit = unit_of(self.facts.chapter, table, cell.key, field) if cell.value is not None else ""
        return self.marked(cell) + plain(f"\N{NO-BREAK SPACE}{unit}" if unit else "")

    def figure(self, name: str) -> Markup:
        """A figure that the catalog states in prose, with its unit."""
        return self.quantity(FIGURES, name, "value")

    def tolerance(self, table: str, key: str, field: str) -> Markup:
        """The upper deviation above the lower. Two gaps are one, or they would read as signs."""
        upper, lower = (self.facts.cell(table, key, name) for name in end_names(field))
        if upper.value is None and lower.value is None:
            return self.marked(_most_doubtful((upper, lower)) or upper)
        return self.marked(upper, lower)

    def is_given(self, table: str, key: str, tolerance: str) -> bool:
        """False where the catalog gives no such tolerance, which is not the same as a lost one."""
        cells = (self.facts.cell(table, key, name) for name in end_names(tolerance))
        return any(cell.value is not None or cell.status in DOUBTFUL for cell in cells)

    def tolerance_name(self, size: Column, tolerance: Column) -> Markup:
        """What tells it from the size's others: of "Bore, fine grade", the fine grade."""
        whole, own = (each.label.get(self.words.language) for each in (size, tolerance))
        if own == whole:
            return self.words("parts.tolerance")
        if not (rest := re.fullmatch(rf"{re.escape(whole)}\s*[,，、:：(（]\s*(.+?)[)）]?", own)):
            return plain(own)
        return self.words("parts.tolerance_of", grade=rest[1])

    def marked(self, *cells: Cell) -> Markup:
        shown = [self._shown(cell) for cell in cells]
        layout = "stack" if len(cells) > 1 else None
        if not (worst := _most_doubtful(cells)):
            return tag("span", *shown, class_=layout) if layout else shown[0]
        classes = f"mark {worst.status} {layout or ''}".strip()
        title = self.words.local(STATUSES[worst.status])
        return tag("a", *shown, class_=classes, href=self.evidence_url(worst), title=title)

    def text(self, cell: Cell, value: object) -> Markup:
        """`value`, published or only read, written as befits the cell."""
        if value is None:
            return Markup("–")
        if isinstance(value, bool):
            return self.words("parts.yes" if value else "parts.no")
        if not isinstance(value, int | float):
            return self._label(cell.column, str(value))
        figure = self.facts.chapter.figures.get(cell.key) if cell.table == FIGURES else None
        if figure and figure.meanings and value in (0, 1):
            return self.words.local(figure.meanings[int(value)])
        if self.is_deviation(cell.table, cell.column):
            return plain(number(value, signed=True, places=self._places(cell)))
        # Where a column is declared to run from below zero to above it, a plus sign tells.
        least, greatest = cell.column.bounds or (0, 0)
        return plain(number(value, signed=least < 0 < greatest and not figure))

    def heading(self, column: Column) -> Markup:
        return _heading(self.words, column)

    def row_label(self, table: str, key: str) -> Markup:
        if key in self.facts.rows.get(table, ()) and self.facts.paths.model(table, key):
            return tag("a", key, href=self.model_url(table, key))
        if table == FIGURES and key in self.facts.chapter.figures:
            return self.words.local(self.facts.chapter.figures[key].label)
        declared = self.facts.tables.get(table)
        return self._label(declared.columns[0], key) if declared else plain(key)

    def _label(self, column: Column, value: str) -> Markup:
        return self.words.local(column.choice_labels.get(value, value))

    def _shown(self, cell: Cell) -> Markup:
        is_missing = cell.status == "missing"
        text = self.words("parts.missing") if is_missing else self.text(cell, cell.value)
        doubt = tag("sup", "?") if cell.status == "disputed" else ""
        return tag("span", text, doubt, data_field=cell.column.name)

    def _places(self, cell: Cell) -> int:
        """Both deviations of a tolerance get the same decimals, so that they line up."""
        nominal = tolerances(self.facts.tables[cell.table])[cell.column.name].name
        row = self.facts.rows[cell.table].get(cell.key, {})
        return max(decimals(row.get(name) or 0) for name in end_names(nominal))
