"""What the audit pages say, worked out from the findings, cells and readings."""

from collections import Counter, defaultdict
from functools import cached_property

from lmstroke.audit.groups import Group, grouped, measure, reach
from lmstroke.curate.folder import Row, cell_of
from lmstroke.locales import LANGUAGES, Text
from lmstroke.publish.facts import DOUBTFUL, Cell, Facts
from lmstroke.publish.shifts import Slot, repaired_rows
from lmstroke.publish.source_labels import Labels
from lmstroke.publish.source_lines import Block, Line, Source
from lmstroke.publish.source_pieces import printed_columns
from lmstroke.publish.values import Values
from lmstroke.publish.words import Words

_BY_ORIGIN = ("catalog", "unknown", "conversion")
_FORMULA_HAZARDS = ("formula_defect", "formula_variant")
_SELF_CORRECTING = ("span_mismatch", "statement_variant")  # Their messages give our value.
_VARIANTS = ("statement_variant", "revision_change", "formula_variant")


class Audit:
    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._sizes, self._reach = measure(facts.curated), reach(facts.curated)
        self.groups = self.grouped(list(facts.findings.values()))
        self.findings = [row for group in self.groups for row in group.findings]
        self.cells = facts.all_cells()
        self.statuses = Counter(cell.status for cell in self.cells)
        self.kinds = Counter((row["kind"], row["edition"]) for row in self.findings)
        self.doubtful = [cell for cell in self.cells if cell.status in DOUBTFUL]

    def grouped(self, findings: list[Row]) -> list[Group]:
        return grouped(findings, self._sizes, self._reach)

    def errata(self, edition: str) -> dict[str, list[Group]]:
        """By origin: the catalog's own faults, those that may be either's, and our conversion's."""
        own = self.findings_of(edition)
        return {o: self.grouped([row for row in own if row["origin"] == o]) for o in _BY_ORIGIN}

    def findings_of(self, edition: str) -> list[Row]:
        """A revised column is filed under one of the older editions, and concerns them all."""

        def is_revised(finding: Row) -> bool:
            own = (row for row in self._spoiled[finding["id"]] if row["edition"] == edition)
            return not all(self._facts.cell(*cell_of(row)).is_given_by(row) for row in own)

        return [row for row in self.findings if row["edition"] == edition or is_revised(row)]

    @cached_property
    def sources(self) -> dict[str, Source]:
        """By edition; none from a folder that is older than the table `sources`."""
        if "sources" not in self._facts.all_tables:
            return {}

        def rows(table: str, edition: str) -> list[Row]:
            return [row for row in self._facts.curated.rows(table) if row["edition"] == edition]

        columns = printed_columns(self._facts.chapter)
        return {
            edition: Source(
                rows("sources", edition),
                rows("readings", edition),
                rows("findings", edition),
                rows("formulas", edition),
                columns,
            )
            for edition in self._facts.editions
        }

    def labels(self, words: Words) -> Labels:
        return Labels(Values(self._facts, words))

    def line_path(self, row: Row) -> str | None:
        """Where the source pages show a reading, a finding or a formula."""
        source = self.sources.get(row["edition"])
        anchor = source.anchor_of(row) if source else None
        return f"{self._facts.paths.source(row['edition'])}#{anchor}" if anchor else None

    def repairs(self, block: Block) -> dict[Line, list[Slot]]:
        """The shifted rows of a table, as printed and as repaired."""
        spoiled = {
            line: [row for finding in line.shifts for row in self._spoiled[finding["id"]]]
            for line in block.lines
            if line.shifts and line.text
        }
        return repaired_rows(block, spoiled)

    def corrections(self, finding: Row) -> list[list[Cell]]:
        """The published cells whose readings the finding spoils, column by column."""
        if finding["kind"] in _SELF_CORRECTING:
            return []
        columns: dict[tuple[str, str], list[Cell]] = defaultdict(list)
        # A revision is linked to the readings of both sides.
        for cell in dict.fromkeys(map(cell_of, self._spoiled[finding["id"]])):
            columns[cell.table, cell.field].append(self._facts.cell(*cell))
        return list(columns.values())

    @cached_property
    def _spoiled(self) -> dict[str, list[Row]]:
        readings = defaultdict(list)
        for row in self._facts.curated.rows("readings"):
            readings[row["finding"]].append(row)
        return readings

    @cached_property
    def formula_hazards(self) -> list[Row]:
        """Formulas that would give a wrong result, the defective ones first."""
        grave = (row for row in self.findings if row["severity"] != "info")
        found = [row for row in grave if row["kind"] in _FORMULA_HAZARDS]
        return sorted(found, key=lambda row: _FORMULA_HAZARDS.index(row["kind"]))

    @cached_property
    def variants(self) -> list[Row]:
        """Where editions differ in what they mean, and not through damage."""
        listed = self.formula_hazards + self.errors
        return [row for row in self.findings if row["kind"] in _VARIANTS and row not in listed]

    @cached_property
    def errors(self) -> list[Row]:
        """The other findings that put a published value in doubt."""
        errors = (row for row in self.findings if row["severity"] == "error")
        return [row for row in errors if row["kind"] not in _FORMULA_HAZARDS]

    @cached_property
    def outvoted(self) -> list[Cell]:
        """Cells where most of the editions that give a value give another than ours."""

        def is_outvoted(cell: Cell) -> bool:
            against = sum(row["value"] is not None for row in cell.dissent)
            return against > len(cell.readings) - len(cell.dissent)

        return [cell for cell in self.cells if cell.status not in DOUBTFUL and is_outvoted(cell)]

    def differing(self, table: str) -> int:
        return sum(cell.table == table and bool(cell.dissent) for cell in self.cells)

    def printed_fields(self, table: str) -> list[str]:
        return [column.name for column in self._facts.tables[table].fields if not column.is_derived]

    @cached_property
    def tables(self) -> list[str]:
        """Those read from the editions, as opposed to derived."""
        return [name for name in self._facts.tables if self.printed_fields(name)]

    @cached_property
    def formulas(self) -> dict[str, list[Row]]:
        """Each formula's rows, one for each edition."""
        by_name: dict[str, list[Row]] = {}
        for row in self._facts.curated.rows("formulas"):
            by_name.setdefault(row["formula"], []).append(row)
        return by_name

    def about_formula(self, name: str) -> list[Row]:
        return [row for row in self.findings if (row["table"], row["key"]) == ("formulas", name)]


def translated(row: Row, name: str) -> Text:
    """A column and its companions, such as `_ja`. A language added since then gets English."""
    given = ((code, row.get(f"{name}_{code}") or row[name]) for code in LANGUAGES)
    return Text(given=tuple(given))
