"""Finds the unit of a printed column. A letter such as N or g may be a unit or a symbol."""

import re
from collections.abc import Iterable, Sequence

from lmstroke.declare.units import factor, is_length
from lmstroke.extract.columns.claims import Heading
from lmstroke.extract.columns.names import QUALIFIERS
from lmstroke.extract.columns.terms import Term, is_in, terms
from lmstroke.extract.grids.grid import Grid, Row
from lmstroke.extract.grids.pieces import is_dash
from lmstroke.extract.grids.words import remarked_length, vocabulary

# A letter is a unit after a symbol with one of these initials, or with one of these words.
_LETTERS = {
    "N": ("CFP", "load|force|thrust|kraft|tragzahl|нагруз|грузоподъ|荷重|载荷"),
    "g": ("mMWG", "|".join(sorted(vocabulary("mass")))),
    "A": ("I", "current|strom|ток|電流|电流"),
    "V": ("VU", "volt|spannung|напряж|電圧|电压"),
    "W": ("P", "power|leistung|мощност|電力|功率"),
    "s": ("t", "time|zeit|время|時間|时间"),
}
_LETTERS["Н"] = _LETTERS["N"]
_OF_LENGTH = re.compile(
    r"diam|dia\b|length|width|height|depth|thick|pitch|bore|stroke|radius|distance|dimension|"
    "länge|breite|höhe|durchmesser|maße|длин|ширин|высот|диаметр|размер|"
    "径|長|长|幅|宽|高|厚|寸法|尺寸|ストローク|行程",
    re.I,
)
_OF_NO_UNIT = re.compile(
    r"factor|coeffic|number of|no\. of|\brows\b|qty|quantity|\bratio\b|faktor|anzahl|"
    "коэффиц|число|количество|係数|系数|条数|数量",
    re.I,
)
# Those that the engine does not convert are only names.
_OTHER = re.compile(r"[^\W\d]{1,3}[²³]?(?:[/·][^\W\d]{1,3}[²³]?)+|[a-z]{1,2}[²³]|dBA?|psi|bar")
_USUAL = (
    "mm μm cm m in N kN daN kgf lbf g kg lb oz N·m kN·m N·cm N·mm g/m kg/m N/μm N/mm rpm "
    "V Ω mΩ kΩ μH μF μA s"
)


def usual_spelling(unit: str) -> str:
    return next((each for each in _USUAL.split() if unit and factor(unit, each) == 1), unit)


def is_of_length(words: str) -> bool:
    return bool(_OF_LENGTH.search(words))


def may_be_length(heading: str, symbol: str) -> bool:
    """Of a column that has no unit of its own."""
    return bool(symbol or is_of_length(heading)) and not _OF_NO_UNIT.search(heading)


def unit_terms(heading: Heading, grid: Grid) -> list[Term]:
    in_unit_rows = {cell.text for row in grid.heading if _is_unit_row(row) for cell in row}
    every = [(cell, term) for cell in heading.cells for term in terms(cell, frozenset())]
    return [
        term
        for at, (cell, term) in enumerate(every)
        if (term.is_unit and cell in in_unit_rows)
        or _is_meant_as_unit(term, [each for _, each in every[:at]], str(heading))
    ]


def _is_unit_row(row: Row) -> bool:
    """A row of symbols may have nothing but A, H and W too, but it has no mm or kg."""
    own = [term for cell in row for term in terms(cell.text, frozenset())]
    rest = [t for t in own if not (t.is_unit or any(is_in(t, g) for g in (*QUALIFIERS, "unit")))]
    units = [term for term in own if term.is_unit]
    is_mostly = len(rest) < len(units) and len(rest) <= len(row) // 2
    pairs = (terms(cell.text, frozenset())[:-1] for cell in row)  # as in "H mm"
    has_symbols = any(term.is_symbol for term in (*rest, *(t for pair in pairs for t in pair)))
    return is_mostly and not has_symbols and any(not term.is_symbol for term in units)


def _is_meant_as_unit(term: Term, before: Sequence[Term], heading: str) -> bool:
    if not term.is_unit:
        return bool(_OTHER.fullmatch(term.text)) and (term.is_bracketed or term.text[0].islower())
    if not re.fullmatch("[A-Za-zА-Я]", term.text):
        return term.text != "in" or term.is_bracketed or heading.endswith("in")
    initials, words = _LETTERS.get(term.text, ("", "$^"))
    symbols = [each.text for each in before if each.is_symbol or each.text.startswith(initials[:1])]
    if re.search(words, heading, re.I) or any(s[0] in initials and len(s) < 6 for s in symbols):
        return True
    # A capital in brackets after a size marks it in a drawing.
    is_size = is_of_length(heading) or any(t.is_symbol and t.text[0] in "BDHLbdhl" for t in before)
    return term.is_bracketed and bool(before) and (term.text == "m" or not is_size)


def carried_unit(heading: Heading, grid: Grid) -> str:
    """From further left in a row of units, unless a dash there says that this column has none."""
    col = heading.at[1]
    rows = ([cell for cell in row if cell.col <= col] for row in grid.heading if _is_unit_row(row))
    return heading.carried if any(row and not is_dash(row[-1].text) for row in rows) else ""


def remarked_unit(lines: Iterable[str]) -> str:
    """That of "Unit: mm" or "Dimensions in mm", if all such remarks give the same."""
    units = set()
    for line in lines:
        last = re.search(r"(?:\b(?:in|в|en)|:) \(?(\w{2,6})\)?\.?$", line)
        is_remark = last and (is_of_length(line) or re.search(r"(?i)\bед\. ?изм", line))
        own = last[1] if last and is_remark else remarked_length([line, *line.split("\t")])
        units |= {usual_spelling(own)} if own and is_length(own) else set()
    return units.pop() if len(units) == 1 else ""
