"""Arithmetic as people type it, such as `50 * (c / p)^3`. It is only parsed, never run."""

import ast
import math
import re
import warnings

from lmstroke.read.expression import Tree

_LONGEST, _DEEPEST = 1000, 60
_OPERATORS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Pow: "pow"}
OPERATIONS = (*_OPERATORS.values(), "neg")
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")
_SIGN = re.compile(r"(<=|>=|<|>|==?)")
_EXPECTED = "expected names and numbers joined by + - * / ^ and ( )"


def parse(expression: str) -> Tree:
    """Raises ValueError with what was expected.

    >>> parse("F * abs(x) / 2^0.5")
    ['div', ['mul', 'F', ['abs', 'x']], ['pow', 2, 0.5]]
    """
    if len(expression) > _LONGEST:
        raise ValueError(f"expected at most {_LONGEST} characters")
    if odd := re.search(r"[^\w\s.,+\-*/^()]", expression, re.ASCII):
        raise ValueError(f"{_EXPECTED}, without {odd[0]!r}")
    # With a prefix, a name such as `yield` or `lambda` is no word of Python's.
    source = _NAME.sub(r"_\g<0>", " ".join(expression.split())).replace("^", "**")
    try:
        with warnings.catch_warnings(action="error"):
            return _tree(ast.parse(source, mode="eval").body, 0)
    except (SyntaxError, RecursionError, MemoryError, OverflowError):
        raise ValueError(_EXPECTED) from None


def parse_comparison(text: str) -> tuple[list[str], list[Tree]]:
    """The signs, and the sides that they stand between.

    >>> parse_comparison("0 < a <= b")
    (['<', '<='], [0, 'a', 'b'])
    """
    parts = _SIGN.split(text)
    if len(parts) < 3:
        raise ValueError("expected a comparison with one of < <= = >= >")
    return [sign.replace("==", "=") for sign in parts[1::2]], list(map(parse, parts[::2]))


def _tree(node: ast.expr, depth: int) -> Tree:
    if depth > _DEEPEST:
        raise ValueError(f"expected at most {_DEEPEST} operations in a row")
    match node:
        case ast.BinOp(left, operation, right) if type(operation) in _OPERATORS:
            return [_OPERATORS[type(operation)], _tree(left, depth + 1), _tree(right, depth + 1)]
        case ast.UnaryOp(ast.USub(), operand):
            return ["neg", _tree(operand, depth + 1)]
        case ast.UnaryOp(ast.UAdd(), operand):
            return _tree(operand, depth + 1)
        case ast.Call(ast.Name(name), operands, []) if name[1:] not in OPERATIONS:
            return [name[1:], *(_tree(operand, depth + 1) for operand in operands)]
        case ast.Name(name):
            return name[1:]
        case ast.Constant(int() | float() as number) if math.isfinite(number):
            return number
    raise ValueError(_EXPECTED)
