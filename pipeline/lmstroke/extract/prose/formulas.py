"""Recognises a document's formulas by their symbols, and rewrites them in the chapter's."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from lmstroke.declare.formulas import Adopted
from lmstroke.extract.prose.text import Prose
from lmstroke.read.document import Document, Formula, Place
from lmstroke.read.expression import Tree, evaluate, isolate, substitute, symbols
from lmstroke.read.latex import FormulaError, parse_relation
from lmstroke.read.markup import plain

Equation = list[Any]  # [sign, subject, tree]


@dataclass(frozen=True)
class PrintedFormula:
    name: str | None  # None if it is too broken to tell
    source: Formula
    relation: Equation | None
    problem: str = ""  # why there is no relation
    renamed: tuple[tuple[str, str], ...] = ()  # a symbol as printed, and ours


@dataclass
class Formulas:
    printed: list[PrintedFormula] = field(default_factory=list)
    cues: dict[str, Place] = field(default_factory=dict)


def _folded(symbol: str) -> str:
    """Converters lose a subscript's underscore and its case."""
    letters = symbol.replace("_", "")
    return letters[:1] + letters[1:].lower()


def rewritten(equation: Equation, replacements: Mapping[str, Tree]) -> Equation:
    return [equation[0], *(substitute(side, replacements) for side in equation[1:])]


class Notation:
    """A chapter's symbols, and its formulas written in them."""

    def __init__(self, formulas: tuple[Adopted, ...]) -> None:
        self.spellings = {"pi": "pi"} | {f.in_millions: f.in_millions for f in formulas}
        self.spellings |= {
            _folded(name): b for f in formulas for a, b in f.symbols for name in (a, b)
        }
        # A symbol that one formula uses is an alias only within the formulas that say so.
        for formula in formulas:
            for name in (s.replace("_", "") for s in symbols(parse_relation(formula.latex))):
                self.spellings[_folded(name)] = dict(formula.symbols).get(name, name)
        self.trees = {formula.name: self.parse(formula.latex) for formula in formulas}
        self.in_millions = {
            f"{f.in_millions}millions": self.trees[f.name][1] for f in formulas if f.in_millions
        }
        # Of the symbols that merely abbreviate others.
        self.definitions: dict[str, Tree] = {
            name: ["div", result, 10**6] for name, result in self.in_millions.items()
        }
        self.alike = {self.spelled(a): b for formula in formulas for a, b in formula.symbols}
        for formula in formulas:
            _, subject, tree = self.trees[formula.name]
            if formula.in_millions:
                self.alike[formula.in_millions] = subject
            if whole := self.trees.get(formula.part_of):
                is_factor = subject in symbols(whole)
                self.definitions[subject] = tree if is_factor else whole[1]
                self.alike |= {} if is_factor else {subject: whole[1]}

    def spelled(self, printed: str) -> str:
        return self.spellings.get(_folded(printed), printed)

    def parse(self, latex: str) -> Equation:
        tree = parse_relation(latex)
        return rewritten(tree, {name: self.spelled(name) for name in symbols(tree)})

    def signature(self, names: Iterable[str]) -> set[str]:
        return {self.alike.get(name, name) for name in names} - {"pi"}

    def identify(self, names: list[str]) -> str | None:
        """The formula with nearly these symbols, as adopted or with its parts written out."""
        own = self.signature(names)
        scores = [
            (len(own & ours) / len(own | ours) + 0.3 * (names[0] == subject), name)
            for name, (_, subject, tree) in self.trees.items()
            for form in (tree, substitute(tree, self.definitions))
            if len(own & (ours := self.signature([subject, *symbols(form)]))) >= 2
            if 2 * len(own & ours) >= len(own | ours)
        ]
        return max(scores)[1] if scores else None


_notation = cache(Notation)


def notation_of(formulas: Mapping[str, Adopted]) -> Notation:
    return _notation(tuple(formulas.values()))


def read_formulas(document: Document, prose: Prose, adopted: Mapping[str, Adopted]) -> Formulas:
    found, notation = Formulas(), notation_of(adopted)
    if not adopted:
        return found
    explained = {line.place for line in prose.quoted}
    explained |= {place for grid in document.grids for place in grid.places}
    for source in document.formulas:
        formula = _recognised(source, adopted, notation)
        is_broken = formula.problem and source.is_display and source.place not in explained
        if formula.name or is_broken:
            found.printed.append(formula)
    for each in adopted.values():
        if each.in_millions:
            found.printed = _with_unit(found.printed, each, notation)
        heading = "|".join(map(re.escape, each.headings))
        if heading and (match := re.search(heading, prose.text, re.I)):
            found.cues[each.name] = prose.place(match.start())
            prose.quote(*match.span())
    return found


def _recognised(
    source: Formula, adopted: Mapping[str, Adopted], notation: Notation
) -> PrintedFormula:
    known = notation.spellings.values()
    try:
        relation = notation.parse(source.latex)
    except FormulaError as error:
        words = re.findall(r"[A-Za-z][A-Za-z0-9]*", plain(source.latex).replace("α", " alpha "))
        names = [word for word in map(notation.spelled, words) if word in known]
        name = notation.identify(names) if source.is_display or "=" in source.latex else None
        return PrintedFormula(name, source, None, str(error))
    printed = symbols(relation)
    if not (name := notation.identify(printed)):
        return PrintedFormula(None, source, relation)
    ours = notation.trees[name]
    # One unknown symbol in the place of the one absent symbol is another name for it.
    unknown = [symbol for symbol in printed if symbol not in known]
    absent = [s for s in symbols(ours) if notation.signature([s]) - notation.signature(printed)]
    renamed = {unknown[0]: absent[0]} if len(unknown) == len(absent) == 1 else {}
    renamed |= {a: b for a, b in adopted[name].symbols if a in printed}
    relation = rewritten(relation, renamed)
    result = notation.signature([ours[1]])
    subject = next((s for s in symbols(relation) if notation.signature([s]) == result), "")
    if not (solved := isolate(relation, subject)):
        return PrintedFormula(name, source, None, f"it does not give {ours[1]}")
    return PrintedFormula(name, source, solved, renamed=tuple(renamed.items()))


def _with_unit(
    formulas: list[PrintedFormula], counted: Adopted, notation: Notation
) -> list[PrintedFormula]:
    """The symbol counts millions, unless its own formula multiplies by a million."""
    symbol, result = counted.in_millions, notation.trees[counted.name][1]
    own = [f.relation for f in formulas if f.name == counted.name and f.relation]
    unit = result if any(r[1] == symbol and _is_large(r[2]) for r in own) else f"{symbol}millions"
    # Where an adopted formula has the symbol itself, it means something else there.
    return [
        replace(f, relation=rewritten(f.relation, {symbol: unit}))
        if f.relation and f.name and symbol not in symbols(notation.trees[f.name])
        else f
        for f in formulas
    ]


def _is_large(tree: Tree) -> bool:
    try:
        return math.log10(evaluate(tree, defaultdict(lambda: 1.0))) > 3
    except (ArithmeticError, ValueError):
        return False
