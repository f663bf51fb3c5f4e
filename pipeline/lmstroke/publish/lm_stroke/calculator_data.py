"""The tables, formulas and texts that the calculators' scripts import as `data.js`."""

import hashlib
import json
from functools import cache

from lmstroke.calc import causes, checks, fields, formulas, remarks, selection, sizes, units
from lmstroke.calc.limits import FASTER_BANDS
from lmstroke.calc.model_numbers import MST_PARTS, ORDERABLE
from lmstroke.calc.outlines import FORMATS, envelopes
from lmstroke.calc.outlines.svg import size_in_ems
from lmstroke.calc.service_life import STEEL
from lmstroke.calc.source import disputed_formulas
from lmstroke.calc.trees import INDEXED
from lmstroke.calc.working import definition, needs
from lmstroke.chapter import lm_stroke
from lmstroke.curate.folder import DESCRIPTOR, Curated
from lmstroke.declare import iso286
from lmstroke.locales import ENGLISH, phrases, text
from lmstroke.read.characters import fold

_FACTOR_TABLES = ("contact_factors", "load_factors", "fits", "constants")
_STEPS = {"life": formulas.LIFE_STEPS, "fit": formulas.FIT_STEPS}
_DIGEST_LENGTH = 10


def data_module(curated: Curated, language: str) -> str:
    """Its shape is declared in site/assets/calc/data.d.ts."""
    drawn, uses = envelopes(curated), lm_stroke().tables["fits"].by_name["use"].choice_labels
    data = _code_data() | {
        "tables": {name: _table(curated, name, language) for name in ORDERABLE + _FACTOR_TABLES},
        "disputedFormulas": sorted(disputed_formulas(curated)),
        "drawingSizes": {model: size_in_ems(envelope) for model, envelope in drawn.items()},
        "definitions": _definitions(language),
        "version": _version(curated),
        "steps": {
            page: [_step(step, curated, language) for step in steps]
            for page, steps in _STEPS.items()
        },
        "labels": wording("field", language),
        "messages": wording("notice", language),
        "words": wording("word", language)
        | {f"use.{use}": label.get(language) for use, label in uses.items()},
    }
    return f"export default {json.dumps(data, ensure_ascii=False, separators=(',', ':'))};\n"


def wording(group: str, language: str) -> dict[str, str]:
    prefix = f"calc.{group}."
    keys = (key for key in phrases(ENGLISH) if key.startswith(prefix))
    return {key.removeprefix(prefix): text(key).get(language) for key in keys}


@cache
def _code_data() -> dict[str, object]:
    """What depends on neither the folder nor the language."""
    return {
        "fasterBands": FASTER_BANDS,
        "dimensions": selection.DIMENSIONS,
        "products": ORDERABLE,
        "mstParts": MST_PARTS,
        "cadFormats": FORMATS,
        "fields": {name: field._asdict() for name, field in fields.FIELDS.items()},
        "share": fields.SHARE._asdict(),
        "units": units.UNITS,
        "usualUnits": units.USUAL,
        "inchUnits": units.INCH_UNITS,
        "tolerances": {
            "size": sizes.SIZE_TOLERANCE,
            "room": sizes.ROOM_TOLERANCE_MM,
            "travel": remarks.TRAVEL_TOLERANCE,
            "percent": remarks.PERCENT_TOLERANCE,
            "near": selection.NEAR_RATIO,
        },
        "most": {
            "nearest": selection.NEAREST,
            "nearMisses": selection.NEAR_MISSES,
            "causes": causes.MOST_CAUSES,
        },
        "steel": STEEL,
        "roomChecks": sizes.ROOM_CHECKS,
        "computedChecks": checks.COMPUTED,
        "ourChecks": checks.OURS,
        "iso286": [
            (top, {name: iso286.deviations(name, top) for name in iso286.CLASSES})
            for top in iso286.BANDS
        ],
        "folds": folds(),
        "indexed": INDEXED,
        "figures": formulas.FIGURES,
        "spellings": formulas.SPELLINGS,
    }


def _definitions(language: str) -> dict[str, tuple[str, str]]:
    names = (*formulas.GIVEN, *(field.symbol for field in fields.FIELDS.values() if field.symbol))
    defined = ((name, *definition(name)) for name in names)
    return {name: (label.get(language), unit) for name, label, unit in defined}


def _table(curated: Curated, name: str, language: str) -> dict[str, object]:
    table = lm_stroke().tables[name]
    columns = [
        {"name": c.name, "label": c.label.get(language), "symbol": c.symbol, "unit": c.unit}
        for c in table.fields
    ]
    return {"key": table.key[0], "columns": columns, "rows": curated.rows(name)}


def _step(step: formulas.Step, curated: Curated, language: str) -> dict[str, object]:
    printings = (
        {"edition": row["edition"], "line": row["line"]}
        for row in curated.rows("formulas")
        if row["formula"] == step.adopted and row["verdict"] in ("same", "equivalent")
    )
    return step._asdict() | {
        "label": step.label.get(language),
        "needs": needs(step),
        "isOurs": step.is_ours,
        "printed": next((printing for printing in printings if printing["line"]), None),
    }


def _version(curated: Curated) -> dict[str, str]:
    """cells.csv holds every published value, so its hash tells one set of data from another."""
    digest = hashlib.sha256(curated.file("cells", "csv").read_bytes()).hexdigest()
    return {
        "format": json.loads((curated.path / DESCRIPTOR).read_text("utf-8-sig"))["version"],
        "digest": digest[:_DIGEST_LENGTH],
        "editions": ", ".join(curated.keyed("editions")),
    }


def folds() -> dict[str, str]:
    """The characters that Python reads as others, as far as quantities and model numbers need."""
    folded = ((character, fold(character)) for character in map(chr, range(0x80, 0x10000)))
    kept = {old: new for old, new in folded if old != new and (new.isascii() or new in "— μ °C ・")}
    return kept | fields.FRACTION_SIGNS
