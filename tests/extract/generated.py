"""Invents a chapter and its table from a seed, and prints the table in many ways."""

import csv
import html
import json
import random
import zipfile
from dataclasses import dataclass, replace

import openpyxl

from lmstroke.chapter import chapter_of
from lmstroke.curate.assemble import assemble
from lmstroke.errors import InputError
from lmstroke.read.document import Cell
from tests.read.pdf.press import Press

# The name, title, symbol and unit of a column, and the size of its first value.
POOL = [
    ("bore_mm", "Bore", "d", "mm", 8),
    ("outer_mm", "Outer diameter", "D", "mm", 20),
    ("width_mm", "Width", "B", "mm", 9),
    ("length_mm", "Length", "L", "mm", 30),
    ("thread", "Thread", "S", "", 3),
    ("hole_mm", "Hole", "d1", "mm", 2),
    ("chamfer_mm", "Chamfer", "r", "mm", 0.5),
    ("dynamic_n", "Dynamic rating", "C", "N", 700),
    ("static_n", "Static rating", "C0", "N", 900),
    ("speed_rpm", "Speed limit", "", "rpm", 3000),
    ("mass_g", "Mass", "", "g", 25),
]
TRUSTED = ("agreed", "resolved", "single")


@dataclass(frozen=True)
class Table:
    series: str
    columns: list
    values: dict  # by model and column: a number, a text, or None where the cell is empty
    model_at: int
    thousands: str

    @property
    def models(self):
        return list(dict.fromkeys(model for model, _ in self.values))

    def rows(self):
        heading = [" ".join(filter(None, column[1:4])) for column in self.columns]
        rows = [[self._text(self.values[m, c[0]]) for c in self.columns] for m in self.models]
        names = ["Model No.", *(f"{self.series} {m[len(self.series) :]}" for m in self.models)]
        at = self.model_at
        return [[*r[:at], n, *r[at:]] for n, r in zip(names, [heading, *rows], strict=True)]

    def _text(self, value):
        is_number = isinstance(value, float)
        return f"{value:,g}".replace(",", self.thousands) if is_number else value or ""

    def chapter(self, without=(), has_bounds=False):
        lines = ['name = "parts"', 'title = "Parts"', "[[table]]", 'name = "t"', 'title = "T"']
        lines.append(f"models = '{self.series} ?\\d+'")
        for name, title, symbol, unit, _ in (c for c in self.columns if c[0] not in without):
            keys = {"name": name, "title": title, "symbol": symbol, "unit": unit}
            own = [v for (_, field), v in self.values.items() if field == name and v]
            keys |= {"bounds": [min(own), max(own) + 0.1]} if has_bounds and unit else {}
            keys |= {} if unit else {"type": "text"}
            lines += [
                "[[table.columns]]",
                *(f"{k} = {json.dumps(v)}" for k, v in keys.items() if v),
            ]
        return "\n".join(lines) + "\n"


def table(seed, blanks=0):
    rng = random.Random(seed)
    columns = sorted(rng.sample(POOL, rng.randint(4, 8)), key=POOL.index)
    series, values = rng.choice(["CL", "RBX", "KT"]), {}
    for step, size in enumerate(sorted(rng.sample(range(10, 99), rng.randint(4, 9)))):
        for name, _, _, unit, first in columns:
            number = first * (1 + step * rng.uniform(0.3, 0.5))
            number = float(round(number, None if first > 20 else rng.choice([None, 1]))) or 0.3
            values[f"{series}{size}", name] = number if unit else f"M{first + step}"
    # An empty cell in the first column of sizes stands for the size above it.
    later = [cell for cell in sorted(values)[len(columns) :] if cell[1] != columns[0][0]]
    values |= dict.fromkeys(rng.sample(later, blanks))
    at = rng.choice([0, 0, 1, len(columns)])
    return Table(series, columns, values, at, rng.choice(["", " "]))


def misprinted(true, seed):
    """The same table, with other figures in some of its cells."""
    numbers = [cell for cell, value in true.values.items() if isinstance(value, float)]
    changed = random.Random(seed).sample(numbers, len(numbers) // 4)
    return replace(true, values=true.values | {cell: true.values[cell] + 1 for cell in changed})


def _text(render):
    return lambda path, rows: path.write_text(render(rows) + "\n", encoding="utf-8")


def _csv(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def _tags(rows, row, cell):
    return "".join(row.format("".join(cell.format(html.escape(c)) for c in own)) for own in rows)


def _markdown(rows):
    lines = [" | ".join(["", *row, ""]).strip() for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


def _xlsx(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([cell or None for cell in row])
    book.save(path)


def _docx(path, rows):
    body = _tags(rows, "<tr>{}</tr>", "<tc><p><r><t>{}</t></r></p></tc>")
    link = '<Relationship Id="a" Type="x/officeDocument" Target="/word/document.xml"/>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", f"<Relationships>{link}</Relationships>")
        document = f'<document xmlns="urn:w"><body><tbl>{body}</tbl></body></document>'
        archive.writestr("word/document.xml", document)


def _pdf(path, rows):
    rows = [[text.replace(" ", "\n") for text in rows[0]], *rows[1:]]
    with Press(path) as press:
        press.table([Cell(r, c, t) for r, row in enumerate(rows) for c, t in enumerate(row)])


def _dump(between_cells):
    return _text(lambda rows: "\n".join(between_cells.join(filter(None, row)) for row in rows))


GRIDS = {
    "table.csv": _csv,
    "table.md": _text(_markdown),
    "table.html": _text(lambda rows: f"<table>{_tags(rows, '<tr>{}</tr>', '<td>{}</td>')}</table>"),
    "table.xlsx": _xlsx,
    "table.docx": _docx,
    "table.pdf": _pdf,
}
# These keep no empty cell.
DUMPS = {"words.txt": _dump(" "), "tabs.txt": _dump(" \t"), "lines.txt": _dump("\n")}


def curate(folder, chapter, *editions):
    """Each edition is a key of GRIDS or DUMPS, and its rows. A refusal is one finding."""
    folder.mkdir()
    manifest = ""
    for number, (name, rows) in enumerate(editions):
        (GRIDS | DUMPS)[name](folder / f"{number}{name}", rows)
        manifest += f'[[edition]]\nid = "e{number}"\nfile = "{number}{name}"\n'
        manifest += f'language = "en"\nrevision = {number + 1}\n'
    (folder / "editions.toml").write_text(manifest, encoding="utf-8")
    (folder / "chapter.toml").write_text(chapter, encoding="utf-8")
    try:
        return assemble(folder, chapter_of(folder))
    except InputError as refusal:
        return {"cells": [], "readings": [], "findings": [{"message": str(refusal)}]}


def trusted(tables):
    own = (cell for cell in tables["cells"] if cell["status"] in TRUSTED)
    return {
        (c["key"], c["field"]): c["value"] if c["field"] == "thread" else float(c["value"])
        for c in own
    }
