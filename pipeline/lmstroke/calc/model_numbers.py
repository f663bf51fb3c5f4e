"""Finds the product behind a model number as people type it."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from lmstroke.calc.notices import FieldError, Notice, notice
from lmstroke.calc.numerals import plain, significant
from lmstroke.calc.source import Folder, Source
from lmstroke.chapter import lm_stroke
from lmstroke.curate.folder import Curated, Row
from lmstroke.declare.models import squeeze
from lmstroke.nearest import nearest
from lmstroke.read.characters import fold

# An MST size is a row of a table, but nothing that can be bought.
ORDERABLE = tuple(table.name for table in lm_stroke().products if table.name != "mst_sizes")
MST_PARTS = {"cage": "mst_cages", "nut": "mst_nuts", "shaft": "mst_shafts"}
_WITH_OPTIONS = re.compile(r"(MST[0-9]{7,})(M|C1|MC1|C1M)")
_UNTABULATED = {"inner_ring": re.compile(r"ST[0-9]*I"), "felt_seal": re.compile(r"ST.*DD")}
# Closing the gap would turn ST6.0 into ST60.
_SPLIT_SIZE = re.compile(r"\d\D+\d")
# The catalog writes MST 4-A•B•C, and a drawing may say 10×20×60.
_BETWEEN_LENGTHS = re.compile("[•×]")


class Found(NamedTuple):
    table: str
    model: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Segment:
    text: str
    meaning: str


@dataclass(frozen=True)
class Product:
    model: str  # its key in `table`
    order_number: str  # with the options that were typed
    table: str
    values: Row
    decoded: tuple[Segment, ...]
    parts: dict[str, Row]  # an MST assembly's cage, nut and shaft
    warnings: tuple[Notice, ...]


def look_up(model: str, *, curated: Folder = None) -> Product:
    """A model number decoded, with its table row. An unknown one raises, naming the nearest."""
    source = Source(curated)
    found = find(source.curated, model)
    values = _row(source, found.table, found.model)
    parts = {
        role: _row(source, table, values[role])
        for role, table in MST_PARTS.items()
        if found.table == "mst_assemblies"
    }
    decoded = tuple(
        Segment(text, notice(f"means.{meaning}", value=text).message)
        for text, meaning in _segments(found, values)
    )
    order_number = " ".join((found.model, *found.options))
    warnings = (*cage_warnings(source, found), *option_warnings(found), *source.doubts)
    return Product(found.model, order_number, found.table, values, decoded, parts, warnings)


def option_warnings(found: Found) -> list[Notice]:
    return [notice(f"option_not_tabulated.{option}") for option in found.options]


def cage_warnings(source: Source, found: Found) -> list[Notice]:
    figures = long_cage(source, found)
    return [notice("cage_longer_than_nut", **figures)] if figures else []


def long_cage(source: Source, found: Found) -> dict[str, str]:
    """The figures of an assembly whose cage stands out of its nut; empty for any other model."""
    if found.table != "mst_assemblies":
        return {}
    parts = {role: source.optional(found.table, found.model, role) for role in ("cage", "nut")}
    cage, nut = (source.optional(MST_PARTS[r], part, "length_mm") for r, part in parts.items())
    if not (cage and nut and cage > nut):
        return {}
    # The catalog rates the cage alone, as if all of it were inside the nut.
    load = source.optional(found.table, found.model, "permissible_load_n")
    loads = (plain(load), significant(load * nut / cage)) if load else ("—", "—")
    return {"cage": plain(cage), "nut": plain(nut), "load": loads[0], "share": loads[1]}


def find(curated: Curated, typed: str) -> Found:
    key, options = squeeze(_BETWEEN_LENGTHS.sub("", typed)), ""
    if not key:
        raise FieldError("model", notice("no_model"))
    if match := _WITH_OPTIONS.fullmatch(key):
        key, options = match.groups()
    known = {
        squeeze(model): Found(table, model) for table in ORDERABLE for model in curated.keyed(table)
    }
    if key in known and not (key.startswith("ST") and _SPLIT_SIZE.search(fold(typed))):
        return known[key]._replace(options=tuple(o for o in ("M", "C1") if o in options))
    close = ", ".join(known[real].model for real in nearest(key, known))
    for kind, pattern in _UNTABULATED.items():
        if pattern.match(key):
            raise FieldError("model", notice(f"not_tabulated.{kind}", nearest=close))
    raise FieldError("model", notice("unknown_model", nearest=close))


def _row(source: Source, table: str, model: str) -> Row:
    source.value(table, model, "model")
    return {f: source.optional(table, model, f) for f in source.curated.keyed(table)[model]}


def _segments(found: Found, row: Row) -> list[tuple[str, str]]:
    """The number cut into pieces, each with the name of its meaning."""
    model = found.model
    if found.table == "die_set_cages":
        return [(model[:2], model[:2]), (model[2:4], "shaft_diameter"), (model[4:], "cage_length")]
    size = (str(row["size"]), "shaft_diameter")
    if found.table == "st_models":
        seals = [("UU", "sealed")] if row["is_sealed"] else []
        medium = [("B", "medium")] if row["load_type"] == "medium" else []
        return [("ST", "ST"), size, *seals, *medium]
    if found.table == "mst_assemblies":
        digits = model.partition("-")[2]
        return [
            *(("MST", "MST"), size, (digits[:2], "cage_length"), (digits[2:4], "nut_length")),
            (digits[4:], "shaft_length"),
            *((option, f"option_{option}") for option in found.options),
        ]
    if found.table == "mst_shafts":
        return [("T", "shaft"), size, (model[2:], "shaft_length")]
    if found.table == "mst_cages":
        return [("M", "cage"), size, (model[2:-2], "nut_bore"), (model[-2:], "cage_length")]
    outer = (model[2:-2], "outer_diameter")
    return [("S", "nut"), (model[1], "nut_bore"), outer, (model[-2:], "nut_length")]
