"""Every formula, once. Python and the browser calculate with these trees, and show these trees.

The chapter's own formulas are parsed from the LaTeX that it adopts. Forces are in N, lengths in mm
and rates per minute. Of the steps for one symbol, the first that applies is taken.
"""

from typing import NamedTuple

from lmstroke.calc.trees import parse
from lmstroke.chapter import lm_stroke
from lmstroke.locales import Text, text
from lmstroke.read.expression import Tree, substitute, symbols
from lmstroke.read.latex import parse_relation


class Step(NamedTuple):
    symbol: str
    tree: Tree
    unit: str
    label: Text
    source: str  # names the phrase that says where it is from
    when: str = ""  # a symbol that must be known, and not 0
    adopted: str = ""  # its name in the `formulas` table
    when_negative: str = ""  # a symbol that must be known, and below 0

    @property
    def is_ours(self) -> bool:
        return self.source not in ("chapter", "hours")


def _step(equation: str, unit: str, source: str, when: str = "") -> Step:
    symbol, expression = equation.split(" = ")
    return Step(symbol, parse(expression), unit, text(f"calc.step.{symbol}"), source, when)


def _between(equation: str, unit: str, overhang: str) -> Step:
    """For a load that this overhang puts between the nuts."""
    return _step(equation, unit, "shaft")._replace(when_negative=overhang)


def _adopted(name: str, unit: str, source: str = "chapter", when: str = "") -> Step:
    formula = lm_stroke().formulas[name]
    relation = parse_relation(formula.latex)
    names = {name: name.replace("_", "") for name in symbols(relation)} | {"P_c": "P"}
    tree = substitute(relation[2], names)
    return Step(names[relation[1]], tree, unit, formula.label, source, when, name)


# F is the load, or Fi with the share si that of a step; l is the span, and x the overhang.
LOAD_STEPS = (
    _adopted("equivalent_load", "N"),
    _step("F = peak(Fi)", "N", "steps"),
    _step("Pm = cbrt(sum((Fi + Pu)**3 * si) / sum(si))", "N", "steps"),
    _step("Pm = cbrt(sum(Fi**3 * si) / sum(si))", "N", "steps"),
    _step("P1 = F * (l + x) / l", "N", "two_nuts"),
    _step("P2 = F * max(x, -xmin) / l", "N", "two_nuts"),
    _step("P2 = F * abs(x) / l", "N", "two_nuts"),
    _step("P1min = F * (l + xmin) / l", "N", "two_nuts"),
    # 0 if the load passes over the nearer nut.
    _step("P2min = F * max(0, xmin, -x) / l", "N", "two_nuts"),
    _step("P1m = (P1min + 2 * P1) / 3", "N", "two_nuts"),
    _step("P2m = (P2min + 2 * P2) / 3", "N", "two_nuts"),
    _step("Pmax = max(P1, P2)", "N", "two_nuts"),
    _step("Pmax = F + Pu", "N", "steps", when="Pm"),
    _step("Pmax = F", "N", "steps", when="Pm"),
    _step("P = Pm * max(P1m, P2m) / F", "N", "two_nuts"),
    _step("P = Pm * Pmax / F", "N", "two_nuts", when="l"),
    _step("P = max(P1m, P2m)", "N", "two_nuts"),
    _step("P = Pm", "N", "steps"),
    _step("P = Pmax", "N", "two_nuts"),
    _step("P = F + Pu", "N", "chapter"),
    _step("P = F", "N", "chapter"),
)
# A solid shaft on two simple supports. Between them, stress and deflection rise towards the
# middle, so the worst point is the one nearest to it: xb from the nearer nut.
SHAFT_STEPS = (
    _between("xb = max(-x, min(l / 2, -xmin))", "mm", "xmin"),
    _between("xb = -x", "mm", "x"),
    _between("Mb = F * xb * (l - xb) / l", "N·mm", "x"),
    _step("Mb = F * max(x, xb * (l - xb) / l)", "N·mm", "shaft"),
    _step("Mb = F * x", "N·mm", "shaft"),
    _step("sigma = 32 * Mb / (pi * d**3)", "MPa", "shaft"),
    _step("I = pi * d**4 / 64", "mm⁴", "shaft"),
    _between("delta = F * xb**2 * (l - xb)**2 / (3 * E * I * l)", "mm", "x"),
    _step("delta = F * max(x**2 * (l + x), xb**2 * (l - xb)**2 / l) / (3 * E * I)", "mm", "shaft"),
    _step("delta = F * x**2 * (l + x) / (3 * E * I)", "mm", "shaft"),
    # Adds the greater of the moments w·ℓ²/8 and w·x²/2, as if it were at the same point.
    _step("sigmaw = sigma + gamma * max(l, 2 * x)**2 / d", "MPa", "slender"),
    # 0.8 of the first natural frequency. A cantilever has that of a span 1.7 times as long.
    _step(
        "nc = 6 * pi * d * sqrt(E * g / gamma) / (l + 1.7 * max(x, 0))**2", "min⁻¹", "slender", "n"
    ),
)
# The cage moves by kt·ls along the nut, and may use up the difference of their lengths.
_MST_STROKE = _step("lmax = abs(Ln - Lm) / kt", "mm", "cage")
LIFE_STEPS = (
    *LOAD_STEPS,
    _step("kc = min(1, Ln / Lm)", "", "cage_share"),
    _step("P0 = fH * fT * fc * kc * C0", "N", "static"),
    _step("P0 = fH * fT * fc * C0", "N", "static"),
    _step("fs = P0 / Pmax", "", "static"),
    _step("fs = P0 / P", "", "static"),
    _adopted("nominal_life", "rev"),
    _adopted("modifying_factor", ""),
    _adopted("modified_life", "rev"),
    _step("dm = kd * dr", "mm", "chapter"),
    _adopted("life_hours_rotating", "h", "hours", when="n"),
    _adopted("life_hours_reciprocating", "h", "hours"),
    _adopted("speed_limit", "mm/min")._replace(label=text("calc.step.DN")),
    _step("V = 2 * ls * n1 / 60000", "m/s", "speed"),
    *SHAFT_STEPS,
    _MST_STROKE._replace(when="ls"),
    _step("Lr = l + Lm / 2 + max(x, Lm / 2 + kt * ls)", "mm", "shaft_length"),
    _step("Lr = (z - 1) * max(Ln, Lm) + Lm + kt * ls", "mm", "shaft_length"),
)
FIT_STEPS = (
    _step("Gmin = EI - es", "µm", "iso_286"),
    _step("Gmax = ES - ei", "µm", "iso_286"),
    _step("Hmin = EIh - esD", "µm", "iso_286"),
    _step("Hmax = ESh - eiD", "µm", "iso_286"),
    _adopted("measuring_range", "mm"),
    _step("lc = kt * ls", "mm", "chapter"),
    _MST_STROKE,
)
# What the steps start from, with the unit of each. An input of the form has both from its field.
GIVEN = {
    **dict.fromkeys(("Fi", "C", "C0"), "N"),
    **dict.fromkeys(("dr", "d", "L", "Ln", "Lm"), "mm"),
    **dict.fromkeys(("si", "fc", "a", "z"), ""),
    **dict.fromkeys(("ES", "EI", "es", "ei", "ESh", "EIh", "esD", "eiD"), "µm"),
    **{"E": "MPa", "gamma": "N/mm³", "g": "mm/s²"},
}
# Stated figures, which the catalog writes into its formulas as numbers.
FIGURES = ("kd", "kt")
# A symbol is written as a letter and a subscript, which is the rest of its name; these differ.
SPELLINGS = {
    **{name: (name[:2], name[2:]) for name in ("DN", "ES", "EI", "es", "ei")},
    **{name: (name[:2], name[2:]) for name in ("ESh", "EIh", "esD", "eiD")},
    **{name: ("ℓ", name[1:]) for name in ("l", "ls", "lc", "lmax")},
    **{"alpha": ("α", ""), "pi": ("π", ""), "sigma": ("σ", ""), "delta": ("δ", "")},
    **{"sigmaw": ("σ", "w"), "gamma": ("γ", "")},
}
