"""Finds the model numbers of a document that no chapter describes yet."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path

from lmstroke.declare.chapter import CHAPTER_FILE, Chapter, Extensions
from lmstroke.declare.load import load_chapter
from lmstroke.declare.models import LONGEST_MODEL
from lmstroke.extract.columns.claims import Heading
from lmstroke.extract.columns.printed import headings_of
from lmstroke.extract.columns.terms import terms
from lmstroke.extract.grids.find import find_grids
from lmstroke.extract.grids.grid import Cell, Grid
from lmstroke.extract.grids.pieces import is_dash, is_figure, names_in
from lmstroke.extract.grids.words import is_model_heading, mentions_models
from lmstroke.read.document import UNREADABLE, Document

TABLE = "any"
_ANY = f"""
name = "draft"
title = "Draft"
[[table]]
name = "{TABLE}"
title = "Any"
models = '.+'
columns = [{{ name = "unheard", title = "Unheard of", stacked = true }}]
"""
# Two capitals and a number, which no symbol of a heading is.
_CODE = re.compile(r"(?<!\w)([A-Z]{2,8})[ -]?\d[\w./-]*(?: [A-Z]{1,3}(?!\w| \d))?")
_WORD = r"[^\W_][\w./+()#□○*×-]*"  # a box stands for a letter that the buyer chooses
_NAME = re.compile(rf"{_WORD}(?: (?:[A-ZА-Я\d][A-ZА-Я\d./+()-]*)){{0,3}}")
# A thread, a list of sizes, a figure's number and a standard's all look like codes.
_NO_NAME = re.compile(r"M ?[\d.,]+|.*\d ?[×x] ?\d.*|[^\W\d]{3,}\. ?\d+|(?:ISO|DIN|JIS|IEC|EN) .*")
_SIZE = re.compile(r"(?i)(?:nominal |thread )?size|thread|größe|gewinde|taille|размер|サイズ|规格")
_FEWEST_IN_SERIES = 3


def taking(is_model: Callable[[str], bool]) -> Chapter:
    """A chapter of one table with no columns to speak of, for the engine's steps to run on."""
    chapter = load_chapter(Path(CHAPTER_FILE), _ANY, is_ours=True)
    return replace(chapter, extensions=Extensions(lambda m: m if is_model(m.key) else None))


def key_of(name: str) -> str:
    return "".join(name.split())


def likely_chapter(document: Document) -> Chapter:
    return taking({*_in_series(document), *_across_the_top(document)}.__contains__)


def model_keys(document: Document) -> set[str]:
    """Codes that come in a series show the engine where tables are. Their columns show the rest."""
    chapter = likely_chapter(document)
    grids = find_grids(document, chapter)
    # Standard parts may have no model number but their size.
    return _keys(grids, chapter, mentions_models) or _keys(grids, chapter, _says_size)


def _says_size(heading: str) -> bool:
    return bool(_SIZE.fullmatch(" ".join(heading.split())))


def _keys(grids: list[Grid], chapter: Chapter, heads_models: Callable[[str], bool]) -> set[str]:
    found: set[str] = set()
    for grid in grids:
        if grid.has_columns:
            own = set(map(key_of, _listed(grid, chapter, heads_models)))
        else:
            own = {key_of(cell.text) for cell in grid.cells if cell.kind == "model"}
        found |= set() if _are_reminders(own, found) else own
    return found


def _are_reminders(keys: set[str], earlier: set[str]) -> bool:
    """A right page may repeat each model number without its series, as 9A for SEB 9A."""
    ends = {re.sub(r"^\D+", "", key) for key in earlier if not key[0].isdigit()}
    return keys <= ends


def _in_series(document: Document) -> Iterator[str]:
    series: dict[str, set[str]] = defaultdict(set)
    for match in (m for line in document.lines for m in _CODE.finditer(line.text)):
        if not _NO_NAME.fullmatch(match[0]):
            series[match[1]].add(key_of(match[0]))
    return (key for keys in series.values() if len(keys) >= _FEWEST_IN_SERIES for key in keys)


def _across_the_top(document: Document) -> Iterator[str]:
    """In a turned table they follow their heading, and titles stand below it."""
    for rows in ([row for row in grid.rows() if row] for grid in document.grids):
        if rows[1:] and is_model_heading(rows[0][0].text):
            is_titled = not any(_is_name(row[0].text) for row in rows[1:] if len(row[0].text) > 3)
            if is_titled and all(_is_name(c.text) and len(c.text) > 2 for c in rows[0][1:]):
                yield from (key_of(cell.text) for cell in rows[0][1:])


def _is_name(text: str, is_headed: bool = False) -> bool:
    """Under a heading that says so, it need not have a digit, and may be nothing else."""
    has_shape = len(text) <= LONGEST_MODEL and UNREADABLE not in text and _NAME.fullmatch(text)
    if not has_shape or re.search("[a-zа-я]{4}", text):
        return False
    if re.fullmatch(r"[\d. ]+|\d+[a-zµμ°]+", text):
        return bool(re.fullmatch(r"\d{2,}|0\d[\d.]+", text)) or (is_headed and text.isdigit())
    return bool(re.search(r"\d", text)) or (is_headed and text.isupper() and len(text) > 2)


def _names(cells: list[Cell], chapter: Chapter, is_headed: bool) -> list[str]:
    """All that a column lists, or none if most of it is something else."""
    texts = []
    for cell in (each for each in cells if not _is_blank(each.text)):
        own = [name.text for name in names_in(cell.text, chapter) if not is_dash(name.text)]
        own = [part for text in own for part in _side_by_side(text)]
        is_wrapped = cell.text.count("\n") == 1 and not all(map(_is_name, own))
        texts += [cell.text.replace("-\n", "-").replace("\n", " ")] if is_wrapped else own
    names = [text for text in texts if _is_name(text, is_headed)]
    return names if 2 * len(names) > len(texts) else []


def _side_by_side(text: str) -> list[str]:
    """Where a series comes again on a line, so does a model number."""
    series = re.match(r"[^\W\d]+", text)
    return re.split(rf" (?={series[0]} ?\d)", text) if series else [text]


def _listed(grid: Grid, chapter: Chapter, heads_models: Callable[[str], bool]) -> list[str]:
    """From the column that is headed so, or else the first of codes, and variants beside it."""
    headings = {col: h for col, h in headings_of(grid, 0).items() if not _is_quantity(h)}
    is_headed = {col: any(map(heads_models, headings[col].cells)) for col in headings}
    names = {c: _names(grid.by_col.get(c, []), chapter, is_headed[c]) for c in headings}
    cols = [col for col in names if names[col]]
    coded = [col for col in cols if 2 * sum(map(is_figure, names[col])) < len(names[col])]
    headed = [col for col in cols if is_headed[col]]
    distinct = [col for col in cols if 10 * len({*names[col]}) >= 9 * len(names[col])]
    unheaded = [
        col
        for col in coded
        if col in distinct and 2 * len(names[col]) > len(grid.body)
        if not any(map(_NO_NAME.fullmatch, names[col]))
    ]
    ranked = (
        *(col for col in headed if col in coded and col in distinct),
        *(col for col in headed if col in distinct),
        *unheaded,
        *(col for col in headed if col in coded),
    )
    found = list(ranked[:1])
    for col in found:
        beside = (each for each in (col - 1, col + 1) if each in cols and each not in found)
        found += [each for each in beside if _are_variants(grid, col, each)]
    return [name for col in found for name in names[col]]


def _is_quantity(heading: Heading) -> bool:
    """ "Typ" may head model numbers, or typical values."""
    own = [term for cell in heading.cells for term in terms(cell, frozenset())]
    return any(term.is_unit and (term.is_bracketed or len(term.text) > 1) for term in own)


def _are_variants(grid: Grid, col: int, other: int) -> bool:
    ours = {cell.row: cell.text for cell in grid.by_col[col]}
    pairs = [(ours[c.row], c.text) for c in grid.by_col[other] if c.row in ours]
    pairs = [pair for pair in pairs if not any(map(_is_blank, pair))]
    alike = sum(_share_stem(*pair) for pair in pairs)
    return 2 * alike > len(pairs)


def _is_blank(text: str) -> bool:
    return is_dash(text) or text == UNREADABLE


def _share_stem(one: str, other: str) -> bool:
    """The shorter is the longer with something left out, and the two start alike."""
    short, long = sorted((re.sub(r"^\W+", "", text) for text in (one, other)), key=len)
    common = sum(block.size for block in SequenceMatcher(None, short, long).get_matching_blocks())
    is_alike = short[:2] == long[:2] and common >= max(len(short) - 1, 3)
    return is_alike and short != long and not (short.isdigit() and long.isdigit())
