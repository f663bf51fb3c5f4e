"""The cells of a source line as HTML, each with the model and quantity that it was read as."""

from collections import defaultdict
from collections.abc import Sequence

from markupsafe import Markup

from lmstroke.curate.folder import Row, cell_of
from lmstroke.declare.chapter import FIGURES
from lmstroke.declare.naming import name_cells, row_label
from lmstroke.declare.tables import WHOLE_ROW, CellId
from lmstroke.locales import join, text
from lmstroke.publish.group_text import unit_of
from lmstroke.publish.markup import plain
from lmstroke.publish.source_lines import Line
from lmstroke.publish.values import Values

_MOST_NAMED = 12  # models; a longer run, under one merged cell, is named by its ends


class Labels:
    """In one language. A site has a label for every reading, so these build plain strings."""

    def __init__(self, values: Values) -> None:
        self._values, self._facts, self._words = values, values.facts, values.words
        self._small = f' <small lang="{values.words.language}">'
        self._rows: dict[tuple[tuple[str, str], ...], str] = {}
        self._columns: dict[tuple[tuple[str, str], ...], str] = {}

    def cells(self, line: Line) -> list[Markup]:
        """What each cell prints. A piece that was read has an anchor, and its label below it."""
        cells = line.cells
        written: list[list[str]] = [[] for _ in cells]
        done = [0] * len(cells)
        for piece in line.pieces:
            cell, anchor = cells[piece.cell], line.anchor_of(piece)
            written[piece.cell] += (
                plain(cell[done[piece.cell] : piece.start]),
                f'<span class="read" id="{anchor}">{plain(cell[piece.start : piece.end])}',
                f"{self._label(piece.readings)}</span>",
            )
            done[piece.cell] = piece.end
        return [
            Markup("".join([*parts, plain(cell[end:])]))
            for parts, cell, end in zip(written, cells, done, strict=True)
        ]

    def rest(self, line: Line) -> Markup:
        """What was read from the line, or lost there, with no printed text to point at."""
        alike: dict[tuple[object, ...], list[Row]] = defaultdict(list)
        for row in line.unplaced:
            if row["value"] is not None or row["finding"]:
                is_lost = row["value"] is None
                alike[
                    (row["key"],) if is_lost else (row["table"], row["field"], row["value"])
                ].append(row)
        return Markup("".join(self._unplaced(rows) for rows in alike.values()))

    def _unplaced(self, readings: Sequence[Row]) -> str:
        if readings[0]["value"] is None:
            return (
                f"{self._small}{self._subject(readings)}<br>{self._words('audit.not_read')}</small>"
            )
        cell = self._facts.cell(*cell_of(readings[0]))
        value = self._values.text(cell, cell.parsed(readings[0]))
        return self._label(readings, self._words("audit.read_as", value=value))

    def _label(self, readings: Sequence[Row], *more: str) -> str:
        lines = (self._subject(readings), *more, *self._remarks(readings))
        return f"{self._small}{'<br>'.join(lines)}</small>"

    def _subject(self, readings: Sequence[Row]) -> str:
        chapter = self._facts.chapter
        rows = tuple(dict.fromkeys((row["table"], row["key"]) for row in readings))
        fields = tuple(dict.fromkeys((row["table"], row["field"]) for row in readings))
        if rows not in self._rows:
            self._rows[rows] = str(self._named(rows))
        if fields not in self._columns:
            cells = [CellId(table, readings[0]["key"], field) for table, field in fields]
            self._columns[fields] = self._words.local(name_cells(chapter, cells)[1])
        return self._rows[rows] + ("" if rows[0][0] == FIGURES else f"<br>{self._columns[fields]}")

    def _named(self, rows: Sequence[tuple[str, str]]) -> Markup:
        chapter = self._facts.chapter
        if len(rows) > _MOST_NAMED:
            named = name_cells(chapter, [CellId(*row, WHOLE_ROW) for row in rows])[0]
        else:
            named = join(
                text("punctuation.comma"), dict.fromkeys(row_label(chapter, *r) for r in rows)
            )
        return self._words.local(named)

    def _remarks(self, readings: Sequence[Row]) -> list[str]:
        """Where we publish something else, so that the line does not seem to contradict us."""
        others: dict[str, dict[tuple[str, str], None]] = defaultdict(dict)
        for row in readings:
            cell = self._facts.cell(*cell_of(row))
            if cell.value is not None and not cell.is_given_by(row):
                unit = unit_of(self._facts.chapter, *cell_of(row))
                doubt = "?" if cell.status == "disputed" else ""
                value = f"{self._values.text(cell, cell.value)}{doubt} {plain(unit)}".strip()
                others[value][cell.table, cell.key] = None
        remarks = (
            self._words("audit.published_for", value=Markup(value), models=self._named([*rows]))
            for value, rows in others.items()
        )
        return [f"<b>{remark}</b>" for remark in remarks]
