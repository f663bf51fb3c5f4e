"""How the names in a declared calculator's formulas are shown."""

from collections import Counter
from dataclasses import replace

from lmstroke.declare.calculators import Calculator, Quantity
from lmstroke.declare.chapter import Chapter


def quantities(chapter: Chapter, calculator: Calculator, table: str) -> dict[str, Quantity]:
    """By name. Two quantities with one symbol lose it, and a formula shows their names."""
    columns = [chapter.tables[table].by_name[name] for name in calculator.columns]
    figures = {name: chapter.figures[name] for name in calculator.figures}
    every = [
        *(Quantity(q.name, q.label, q.unit, q.symbol) for q in calculator.inputs),
        *(Quantity(c.name, c.label, c.unit, c.symbol) for c in columns),
        *(Quantity(name, figure.label, figure.unit, "") for name, figure in figures.items()),
        *(Quantity(q.name, q.label, q.unit, q.symbol) for q in calculator.results),
    ]
    uses = Counter(each.symbol or each.name for each in every)
    return {q.name: replace(q, symbol="") if uses[q.symbol] > 1 else q for q in every}
