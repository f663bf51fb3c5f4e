"""Takes the steps of a calculation in turn, and says which were taken and where they are from."""

from collections.abc import Iterable, Mapping, Sequence

from lmstroke.calc.fields import FIELDS
from lmstroke.calc.formulas import FIGURES, GIVEN, SPELLINGS, Step
from lmstroke.calc.notices import Notice, notice
from lmstroke.calc.trees import INDEXED, value_of
from lmstroke.locales import Text, text
from lmstroke.read.expression import symbols as names_in

Symbols = dict[str, float]


def needs(step: Step) -> list[str]:
    """The symbols that must be known. The first load step stands for all of them."""
    names = (name for name in names_in(step.tree) if name != "pi")
    return [f"{INDEXED[name]}1" if name in INDEXED else name for name in names]


def _applies(step: Step, symbols: Mapping[str, float]) -> bool:
    if step.when and not symbols.get(step.when):
        return False
    if step.when_negative and symbols.get(step.when_negative, 0) >= 0:
        return False
    return all(name in symbols for name in needs(step))


def solve(steps: Sequence[Step], given: Mapping[str, float]) -> Symbols:
    """The given symbols, and all that follow from them.

    >>> from lmstroke.calc.formulas import LOAD_STEPS
    >>> solve(LOAD_STEPS, {"F": 900, "l": 300, "x": -200})["P"]
    600.0
    """
    symbols = dict(given)
    for step in steps:
        if step.symbol not in symbols and _applies(step, symbols):
            symbols[step.symbol] = value_of(step.tree, symbols)
    return symbols


def steps_taken(steps: Sequence[Step], symbols: Mapping[str, float]) -> list[Step]:
    taken: dict[str, Step] = {}
    for step in steps:
        if _applies(step, symbols):
            taken.setdefault(step.symbol, step)
    return list(taken.values())


def sources_of(taken: Iterable[Step]) -> tuple[Notice, ...]:
    names = dict.fromkeys(step.source for step in taken)
    return tuple(Notice(name, notice(f"source.{name}").message) for name in names)


def given_symbols(taken: Sequence[Step]) -> list[str]:
    """Those that the steps use and do not work out, and so need a definition."""
    known = {"pi", *FIGURES, *(step.symbol for step in taken)}
    used = (name for step in taken for name in names_in(step.tree))
    return [name for name in dict.fromkeys(used) if name not in known]


def definition(symbol: str) -> tuple[Text, str]:
    """What a given symbol means, and its unit."""
    if symbol in GIVEN:
        return text(f"calc.symbol.{symbol}"), GIVEN[symbol]
    name = next(name for name, field in FIELDS.items() if field.symbol == symbol)
    return text(f"calc.field.{name}"), FIELDS[name].unit


def spelling(symbol: str) -> tuple[str, str]:
    """The letter and its subscript."""
    return SPELLINGS.get(symbol, (symbol[0], symbol[1:]))
