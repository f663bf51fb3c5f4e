"""The formulas, values and texts that the scripts of the declared calculators import."""

import json
from dataclasses import asdict

from lmstroke.calc.declared.answers import Part, parts_of
from lmstroke.calc.declared.inputs import field_of
from lmstroke.calc.declared.units import spellings
from lmstroke.calc.declared.wording import quantities
from lmstroke.declare.calculators import Calculator, Quantity
from lmstroke.declare.chapter import FIGURES
from lmstroke.locales import text
from lmstroke.publish.browser_patterns import browser_pattern
from lmstroke.publish.lm_stroke.calculator_data import folds
from lmstroke.publish.markup import symbol_parts
from lmstroke.publish.values import Values

_NOTICES = (
    *("not_a_number.plain", "not_a_number.quantity", "ambiguous_comma"),
    *("out_of_range.positive", "out_of_range.small", "out_of_range.large"),
)
_WORDS = (
    *("model", "no_result", "did_you_mean", "warning", "note"),
    *("working", "sources", "data_sheet"),
)


def shared_module(language: str) -> str:
    """As much of LM Stroke's `data.js` as the scripts that we share with it read."""
    return _module(
        folds=folds(),
        messages={key: text(f"calc.notice.{key}").get(language) for key in _NOTICES},
        words={key: text(f"calc.word.{key}").get(language) for key in _WORDS},
    )


def calculators_module(values: Values) -> str:
    """Its shape is declared in site/assets/calc/declared/calculators.d.ts."""
    chapter = values.facts.chapter
    return _module(
        calculators={name: _calculator(values, c) for name, c in chapter.calculators.items()},
        options=browser_pattern(chapter.options),
        words=values.words.group("declared"),
    )


def _module(**data: object) -> str:
    return f"export default {json.dumps(data, ensure_ascii=False, separators=(',', ':'))};\n"


def _calculator(values: Values, calculator: Calculator) -> dict[str, object]:
    facts, language = values.facts, values.words.language

    def shown(quantity: Quantity) -> dict[str, object]:
        symbol = symbol_parts(quantity.symbol) if quantity.symbol else None
        return {"label": quantity.label.get(language), "unit": quantity.unit, "symbol": symbol}

    def table(name: str) -> dict[str, object]:
        named = quantities(facts.chapter, calculator, name)
        return {
            "label": facts.tables[name].label.get(language),
            "quantities": {key: shown(each) for key, each in named.items()},
        }

    def part(part: Part) -> dict[str, object]:
        return part._asdict() | {"page": facts.paths.model(part.table, part.model)}

    return {
        "source": (calculator.source or text("declared.no_source")).get(language),
        "inputs": [
            {"name": each.name, "default": each.default, "isRequired": each.is_required}
            | {"field": field_of(each)._asdict(), "units": spellings(each.unit)._asdict()}
            for each in calculator.inputs
        ],
        "results": [{"name": r.name, "tree": r.tree, "needs": r.needs} for r in calculator.results],
        "checks": [asdict(c) | {"label": c.label.get(language)} for c in calculator.checks],
        "columns": calculator.columns,
        "figures": calculator.figures,
        "figuresPage": facts.paths.grid(FIGURES) if calculator.figures else None,
        "tables": {name: table(name) for name in calculator.tables},
        "parts": [part(each) for each in parts_of(facts.curated, calculator)],
    }
