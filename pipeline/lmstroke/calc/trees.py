"""A formula as a tree, from which come its value, its line of text and the browser's copy.

The trees are those of `read.expression`, with a few more operations. Two of them, `sum` and
`peak`, run over the load steps: there Fi and si stand for F1 and s1, then F2 and s2, and so on.
"""

import math
import operator
from collections.abc import Callable, Mapping
from itertools import count, takewhile

from lmstroke.declare.expressions import parse as parse
from lmstroke.read.expression import Tree, substitute

INDEXED = {"Fi": "F", "si": "s"}
_OVER_STEPS = {"sum": "add", "peak": "max"}
_OPERATIONS: dict[str, Callable[..., float]] = {
    "add": lambda *terms: sum(terms),
    "mul": lambda *factors: math.prod(factors),
    "max": lambda *values: max(values),
    "min": lambda *values: min(values),
    "sub": operator.sub,
    "div": operator.truediv,
    "neg": operator.neg,
    "pow": math.pow,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
}
_SIGNS = {"add": " + ", "sub": " - ", "mul": " × ", "div": " / "}
_FORMS = {"sqrt": "√({})", "cbrt": "∛({})", "abs": "|{}|", "neg": "-{}"}
_FORMS |= {"sum": "Σ({})", "peak": "max({})"}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def expanded(tree: Tree, symbols: Mapping[str, float]) -> Tree:
    """With each sum or peak written out, step by step.

    >>> expanded(parse("sum(si)"), {"s1": 3, "s2": 7})
    ['add', 's1', 's2']
    """
    if not isinstance(tree, list):
        return tree
    operation, *operands = tree
    if operation not in _OVER_STEPS:
        return [operation, *(expanded(operand, symbols) for operand in operands)]
    numbers = takewhile(lambda number: f"s{number}" in symbols, count(1))
    names = ({name: f"{letter}{n}" for name, letter in INDEXED.items()} for n in numbers)
    return [_OVER_STEPS[operation], *(substitute(operands[0], each) for each in names)]


def value_of(tree: Tree, symbols: Mapping[str, float]) -> float:
    if isinstance(tree, str):
        return math.pi if tree == "pi" else symbols[tree]
    if not isinstance(tree, list):
        return float(tree)
    operation, *operands = tree
    if operation in _OVER_STEPS:
        return value_of(expanded(tree, symbols), symbols)
    return _OPERATIONS[operation](*(value_of(operand, symbols) for operand in operands))


def written(tree: Tree, spell: Callable[[str], str]) -> str:
    """As one line, with the brackets that it needs.

    >>> written(parse("(C / P)**3 / (a * b) - (c - d)"), str)
    '(C / P)³ / (a × b) - (c - d)'
    >>> written(parse("((-a)**2)**(10 / 3) * min(a, b)"), str)
    '((-a)²)^(10 / 3) × min(a, b)'
    """
    if not isinstance(tree, list):
        return spell(tree) if isinstance(tree, str) else str(tree)
    operation, *operands = tree
    parts = [
        ("({})" if _needs_brackets(operation, place, operand) else "{}").format(
            written(operand, spell)
        )
        for place, operand in enumerate(operands)
    ]
    if operation == "pow":
        base, exponent = parts
        return base + exponent.translate(_RAISED) if exponent.isdecimal() else f"{base}^{exponent}"
    if operation in _SIGNS:
        return _SIGNS[operation].join(parts)
    return _FORMS.get(operation, operation + "({})").format(", ".join(parts))


def _needs_brackets(operation: str, place: int, operand: Tree) -> bool:
    inner = operand[0] if isinstance(operand, list) else ""
    if inner in ("add", "sub"):
        return operation in ("mul", "div", "pow", "neg") or (operation == "sub" and place > 0)
    if inner in ("mul", "div"):
        is_divisor = operation == "div" and place > 0
        return operation == "pow" or is_divisor or (operation, inner) == ("mul", "div")
    return operation == "pow" and inner in ("pow", "neg")
