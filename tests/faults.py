"""Plants a fault in the text of one edition or of two, and scores what comes of it."""

import random
import re
from collections import Counter, defaultdict
from functools import cache
from itertools import combinations
from typing import NamedTuple

from tests.catalog import TRUE_CELLS
from tests.editions import ENTRIES, TEXTS, Result, intact, is_same

_NUMBER = re.compile(r"(?<![\d./(])(?<!MST )\d+(?:\.\d+)?(?![\d./])")
_CONSTANT = re.compile(r"(?<![_\d(])(?<!_\{)\d+")
_WORD = re.compile(r"[a-z]{3}|[\u3040-\u9fff]")


class Planted(NamedTuple):
    kind: str
    edition: str
    lines: tuple[int, ...]  # where it shows, from 1
    text: str
    cell: tuple = ()  # whose value it changes, where that is known


def _is_data(line):
    return "\t" in line and bool(_NUMBER.search(line)) and not _is_header(line)


def _is_header(line):
    return _WORD.search(re.sub(r"\$.*?\$| to ", "", line)) or re.search("kN|[Ldt] ?[_₀-₉<]", line)


def _in_number(change, where=_NUMBER):
    def plant(line, rng):
        match = rng.choice(list(where.finditer(line)))
        new = change(match[0], rng)
        is_changed = new and ("O" in new or float(new) != float(match[0]))
        return line[: match.start()] + new + line[match.end() :] if is_changed else None

    return plant


def _at(pattern, replace):
    def change(text, rng):
        found = list(re.finditer(pattern, text))
        if not found:
            return None
        match = rng.choice(found)
        return text[: match.start()] + replace(match[0], rng) + text[match.end() :]

    return change


def _digit(rng):
    return rng.choice("0123456789")


def _dropped_value(line, rng):
    return _at(rf"(?<![A-Z])(?<![A-Z] )[-+±]?{_NUMBER.pattern}", lambda *_: "")(line, rng)


def _shifted_cell(line, rng):
    cells = line.split("\t")
    cells.insert(rng.choice([i for i, cell in enumerate(cells) if cell]), "")
    return "\t".join(cells)


_wrong_digit = _at(r"\d", lambda _, rng: _digit(rng))
IN_A_LINE = {
    "wrong digit": _in_number(_wrong_digit),
    "lost digit": _in_number(lambda n, rng: len(n) > 1 and _at(r"\d", lambda *_: "")(n, rng)),
    "added digit": _in_number(_at(r"\d", lambda digit, rng: digit + _digit(rng))),
    "O for 0": _in_number(_at("0", lambda *_: "O")),
    "lost sign": _at(r"-(?=\d)", lambda *_: ""),
    "lost decimal point": _in_number(_at(r"\.", lambda *_: "")),
    "dropped value": _dropped_value,
    "shifted cell": _shifted_cell,
}
IN_A_FORMULA = {
    "formula constant": _in_number(_wrong_digit, _CONSTANT),
    "formula operator": _at(r"\\times|\\cdot(?!s)|\+", lambda old, _: "-" if old == "+" else "/"),
}
IN_A_ROW = (*IN_A_LINE, "dropped row", "doubled row", "swapped rows")
IN_ONE = (*IN_A_ROW, *IN_A_FORMULA, "stated figure")
IN_TWO = (
    "same value twice",
    "same figure twice",
    "same formula twice",
    "one row twice",
    "revision",
)
KINDS = (*IN_ONE, *IN_TWO)

_NEWEST = max(entry["revision"] for entry in ENTRIES.values())
_NEWER = {name for name, entry in ENTRIES.items() if entry["revision"] == _NEWEST}
_MOVES = ("shifted cell", "swapped rows")
_MISPRINTS = ("wrong digit", "lost digit", "added digit", "lost decimal point")


def plant(kind, seed):
    """One Planted for each damaged edition."""
    rng = random.Random(f"{kind} {seed}")
    while True:
        if kind == "same formula twice":
            planted = _in_one_formula(kind, rng)
        elif kind in (*IN_TWO, "stated figure"):
            planted = _at_one_cell(kind, rng)
        else:
            edition = rng.choice(sorted(TEXTS))
            planted = [_in_line(kind, edition, rng.randrange(TEXTS[edition].count("\n")), rng)]
        if all(planted):
            return planted


@cache
def _phantoms():
    """A row that is a phantom already holds no value to change."""
    rows = (f for f in intact().findings if f["kind"] == "phantom_row")
    return {(f["edition"], f["line"] - above) for f in rows for above in (1, 2)}


def _in_line(kind, edition, i, rng):
    lines = TEXTS[edition].split("\n")
    if (edition, i) not in _phantoms() and (shown := _damage(kind, lines, i, rng)):
        return Planted(kind, edition, tuple(n + 1 for n in shown), "\n".join(lines))
    return None


@cache
def _pairs(is_figure):
    """Two editions' readings of one cell. They tell only where to plant."""
    cells = defaultdict(list)
    for reading in intact().tables["readings"]:
        if reading["value"] and (reading["table"] == "constants") == is_figure:
            cells[reading["key"], reading["field"]].append(reading)
    return [pair for own in cells.values() for pair in combinations(own, 2)]


def _at_one_cell(kind, rng):
    pair = rng.choice(_pairs("figure" in kind))
    if kind == "one row twice":
        return [_in_line(rng.choice(IN_A_ROW), r["edition"], r["line"] - 1, rng) for r in pair]
    old = pair[0]["value"].lstrip("-")
    if not _NUMBER.fullmatch(old) or (
        kind == "revision" and {r["edition"] for r in pair} != _NEWER
    ):
        return [None]
    change = rng.choice(_MISPRINTS if kind in IN_TWO else (*_MISPRINTS, "O for 0", "dropped value"))
    new = _revised(old, rng) if kind == "revision" else IN_A_LINE[change](old, rng)
    chosen = pair if kind in IN_TWO else [rng.choice(pair)]
    in_both_books = kind == "revision" or (kind == "same figure twice" and rng.random() < 0.5)
    cell = pair[0]["table"], pair[0]["key"], pair[0]["field"]
    planted = [_replaced(kind, r["edition"], r["line"], old, new, in_both_books) for r in chosen]
    return [each and each._replace(cell=cell) for each in planted]


def _revised(old, rng):
    """A number that a maker might print: within a quarter of the old, and to as many places."""
    new = f"{float(old) * rng.uniform(0.75, 1.25):.{len(old.partition('.')[2])}f}"
    return new if float(new) != float(old) else None


def _in_one_formula(kind, rng):
    pair = rng.sample(intact().tables["formulas"], 2)
    if pair[0]["formula"] != pair[1]["formula"] or not all(row["latex"] for row in pair):
        return [None]
    old = rng.choice(_CONSTANT.findall(pair[0]["adopted_latex"]) or ["none"])
    new = old.isdigit() and IN_A_LINE["wrong digit"](old, rng)
    return [_replaced(kind, row["edition"], row["line"], old, new or None) for row in pair]


def _replaced(kind, edition, line, old, new, in_both_books=False):
    """Only where the line holds the number once, so that two editions get the same fault."""
    lines = TEXTS[edition].split("\n")
    number = rf"(?<![\d.(_])(?<!_\{{)(?<![A-Z] ){re.escape(old)}(?!\.?\d)"
    before = lines[line - 1]
    lines[line - 1], count = re.subn(number, new or "", before)
    lines = [lines[line - 1] if in_both_books and each == before else each for each in lines]
    is_planted = count == 1 and isinstance(new, str)
    return Planted(kind, edition, (line,), "\n".join(lines)) if is_planted else None


def _damage(kind, lines, i, rng):
    line = lines[i]
    if kind in IN_A_FORMULA:
        is_formula = line.startswith("$$") and "=" in line and _CONSTANT.search(line)
        new = is_formula and IN_A_FORMULA[kind](line, rng)
    elif not _is_data(line) or ("row" in kind and "\t" not in line.strip()):
        return None
    elif kind == "dropped row":
        del lines[i]
        return (i - 1, i)
    elif kind == "doubled row":
        lines.insert(i, line)
        return (i, i + 1)
    elif kind == "swapped rows":
        lines[i : i + 2] = lines[i + 1], line
        return (i, i + 1) if _is_data(lines[i]) else None
    else:
        new = IN_A_LINE[kind](line, rng)
    lines[i] = new
    return (i,) if new else None


class Score(NamedTuple):
    is_harmless: bool  # it only moved text, and every value still belongs to its model
    is_flagged: bool
    alarms: list  # new findings that are not about the damaged table of a damaged edition
    spoiled: dict
    trusted: list  # the spoiled cells that are trusted, with no excuse
    is_overruled: bool  # all the newer editions changed a cell, and its old value is still trusted
    vote_is_flagged: bool
    vote_spoiled: int


def score(planted):
    result = Result(TEXTS | {each.edition: each.text for each in planted})
    winners, dissenters = plain_vote(result)
    at_fault = {(each.edition, line) for each in planted for line in each.lines}
    # A row that was shifted before it was shifted again keeps its finding.
    is_shift = any(each.kind == "shifted cell" for each in planted)
    findings = result.findings if is_shift else result.new_findings
    return Score(
        is_harmless=all(p.kind in _MOVES for p in planted) and _said(result) == _said(intact()),
        is_flagged=any((f["edition"], f["line"]) in at_fault for f in findings),
        alarms=[f for f in result.new_findings if not any(_is_about(f, p) for p in planted)],
        spoiled=result.wrong,
        trusted=_wrongly_trusted(result, planted),
        is_overruled=planted[0].kind == "revision"
        and planted[0].cell not in result.wrong
        and result.cells[planted[0].cell]["status"] != "disputed",
        vote_is_flagged=any(
            (new[1], dissenters[new]) in at_fault
            for new in dissenters.keys() - _intact_dissenters()
        ),
        vote_spoiled=vote_errors(winners),
    )


def _is_about(finding, planted):
    if finding["edition"] != planted.edition or not finding["line"]:
        return False
    first, last = sorted((finding["line"], planted.lines[0]))
    return all("\t" in line for line in planted.text.split("\n")[first : last - 1])


def _wrongly_trusted(result, planted):
    """No method can see a misprint that we planted in every witness, or in all the newer ones.

    That our own readings agree is no excuse: they may all have been misplaced.
    """
    said = defaultdict(list)
    for r in result.tables["readings"]:
        if "lost" not in (r["repair"] or ""):
            said[r["table"], r["key"], r["field"]].append(r)

    def is_planted(reading):
        number, edition = reading["line"], reading["edition"]
        own = [p for p in planted if p.edition == edition and number in p.lines]
        if not own or own[0].kind in _MOVES:
            return False
        lines = (text.split("\n")[number - 1] for text in (own[0].text, TEXTS[edition]))
        now, before = (Counter(re.findall(r"[\d.]+", line)) for line in lines)
        is_unsigned = "sign" in own[0].kind
        return is_unsigned or bool({*re.findall(r"[\d.]+", reading["text"])} & {*(now - before)})

    def is_excused(cell):
        carriers = [r for r in said[cell] if r["value"] == result.cells[cell]["value"]]
        names = {r["edition"] for r in carriers}
        is_all = names in ({r["edition"] for r in said[cell]}, _NEWER)
        return bool(carriers) and is_all and all(map(is_planted, carriers))

    # A derived cell is as right as the printed ones that it comes from.
    ignored = ("disputed", "missing", "derived")
    return [c for c, status in result.wrong.items() if status not in ignored and not is_excused(c)]


@cache
def _intact_dissenters():
    return plain_vote(intact())[1].keys()


def _said(result):
    return {(r["key"], r["field"], r["edition"], r["value"]) for r in result.tables["readings"]}


def plain_vote(result):
    """One edition, one vote, on our own readings: the winners, and the line of each dissenter."""
    readings = defaultdict(list)
    for reading in result.tables["readings"]:
        if reading["value"] is not None:
            readings[reading["table"], reading["key"], reading["field"]].append(reading)
    winners, dissenters = {}, {}
    for cell, own in readings.items():
        (value, votes), *_ = Counter(reading["value"] for reading in own).most_common(1)
        winners[cell] = value if 2 * votes > len(own) else None
        for reading in own:
            if reading["value"] != winners[cell]:
                dissenters[cell, reading["edition"], reading["value"]] = reading["line"]
    return winners, dissenters


def vote_errors(winners):
    printed = {(r["table"], r["key"], r["field"]) for r in intact().tables["readings"]}
    return sum(not is_same(winners.get(cell), TRUE_CELLS[cell]) for cell in printed)
