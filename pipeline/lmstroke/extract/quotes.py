"""The lines of a document that its readings rest on, and that may be shown."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from lmstroke.extract.edition import Source
from lmstroke.extract.grids.grid import Grid, Row
from lmstroke.extract.grids.words import is_model_heading, is_sentence
from lmstroke.extract.readings import Quote, Testimony
from lmstroke.read.document import Place

_WIDEST_ROW = 200  # cells


def quotes(source: Source, testimony: Testimony) -> list[Quote]:
    """What the testimony rests on: whole rows and headings, and a sentence's few words."""
    printed: dict[Place, list[str]] = defaultdict(list)
    for each in source.cleaned.grids:
        for cells, place in zip(each.rows(), each.places, strict=True):
            printed[place].append(_tabbed((cell.col, cell.text) for cell in cells))
    for line in source.cleaned.lines:
        printed.setdefault(line.place, [line.text])

    def lines(rows: Iterable[Row]) -> Iterator[tuple[Place, str]]:
        for row in rows:
            if row[0].place.line:
                places = dict.fromkeys(cell.place for cell in row)
                yield from ((place, words) for place in places for words in printed[place])
            else:
                yield row[0].place, _tabbed((cell.col, cell.text) for cell in row)

    found: dict[tuple[Place, str], Quote] = {}
    for grid in source.grids_read(testimony):
        headings = list(lines(heading_rows(grid)))
        top = min((place.line for place, _ in headings if place.line), default=None)
        found |= {each: Quote(*each, "heading", top) for each in headings}
        found |= {each: Quote(*each, "row", top) for each in lines(grid.body)}
    whole = {place for place, _ in found if place.line}
    pieces: dict[Place, list[str]] = defaultdict(list)
    for line in source.prose.quoted:
        pieces[line.place].append(line.text)
    more = [Quote(f.source.place, f.source.latex, "formula") for f in source.formulas.printed]
    more += [
        Quote(place, " … ".join(dict.fromkeys(own)), "statement") for place, own in pieces.items()
    ]
    every = [*found.values(), *(quote for quote in more if quote.place not in whole)]
    return sorted(every, key=lambda quote: (quote.place.page or 0, quote.place.line or 0))


def _tabbed(cells: Iterable[tuple[int, str]]) -> str:
    texts = {col: " ".join(words.split()) for col, words in cells}
    width = min(max(texts, default=-1) + 1, _WIDEST_ROW)
    return "\t".join(texts.get(col, "") for col in range(width))


def heading_rows(grid: Grid) -> list[Row]:
    """Page furniture and a drawing's labels come before the heading of the model numbers."""
    rows = [row for row in grid.heading if not any(is_sentence(cell.text) for cell in row)]
    starts = [n for n, row in enumerate(rows) if any(is_model_heading(c.text) for c in row)]
    return rows if grid.is_heading_aligned else rows[min(starts, default=0) :]
