"""Which of a heading's signs is which declared column's."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, islice, pairwise, permutations, product

from lmstroke.declare.tables import Layout, PrintedColumn
from lmstroke.extract.columns.names import Glossary
from lmstroke.extract.columns.signs import Sign
from lmstroke.extract.grids.words import word_key

# Ways to share out repeated symbols. More come only from a drawing's labels.
_MOST_SHARINGS = 256
_MOST_WORDS_A_TITLE = 6  # as in "Basic static load rating, radial direction"

Naming = dict[int, PrintedColumn]  # by the position of a sign


def namings_of(signs: list[Sign], layout: Layout, glossary: Glossary) -> list[Naming]:
    """A repeated sign is shared out so as to keep the declared order."""
    printed: dict[Layout, set[int]] = defaultdict(set)
    for at, sign in enumerate(signs):
        if sign.term.is_declared and not sign.term.is_bracketed:
            printed[tuple(c for c in layout if sign.term.key in glossary.names[c].symbols)].add(at)
    lettered = {column for columns in printed for column in columns}
    pages = {c: {signs[at].page for at in ats} for columns, ats in printed.items() for c in columns}

    def is_in_order(column: PrintedColumn, at: int) -> bool:
        """A word alone does not put a column on the other page than its neighbours."""
        earlier, page = layout[: layout.index(column)], signs[at].page
        return all(
            min(own) <= page if c in earlier else max(own) >= page for c, own in pages.items()
        )

    titles: dict[tuple[int, ...], Layout] = defaultdict(tuple)
    for column in (each for each in layout if each not in lettered):
        if ats := [at for at in _titled(signs, column, glossary) if is_in_order(column, at)]:
            titles[tuple(ats)] += (column,)
    groups = [(columns, sorted(ats)) for columns, ats in printed.items() if columns]
    groups += [(columns, list(ats)) for ats, columns in titles.items()]
    choices = [
        list(_sharings(columns, _after_models(ats, signs, len(columns)))) for columns, ats in groups
    ]
    namings = [
        dict(sorted(dict(pair for pairs in choice for pair in pairs).items()))
        for choice in islice(product(*choices), _MOST_SHARINGS + 1)
    ]
    if len(namings) > _MOST_SHARINGS:
        return []

    def disorder(naming: Naming) -> tuple[int, ...]:
        """How often it crosses the fold, goes back, and parts declared neighbours."""
        named = sorted(naming.values(), key=layout.index)
        ranks = [(named.index(column), signs[at].page) for at, column in naming.items()]
        crossed = sum(a > b and p < q for (a, p), (b, q) in combinations(ranks, 2))
        steps = [b - a for (a, _), (b, _) in pairwise(ranks)]
        return crossed, sum(step < 0 for step in steps), sum(step > 1 for step in steps)

    least = min(map(disorder, namings))
    return [naming for naming in namings if disorder(naming) == least]


def _after_models(ats: list[int], signs: list[Sign], wanted: int) -> list[int]:
    """What stands before the models' heading may be a label, and counts only if it is needed."""
    after = [at for at in ats if not signs[at].is_before_models]
    return after if len(after) >= wanted else ats[-wanted:]


def _sharings(columns: Layout, ats: list[int]) -> Iterator[tuple[tuple[int, PrintedColumn], ...]]:
    """In turn. Two of one symbol may also stand in two rows of the heading, the later on top."""
    if len(ats) >= len(columns):
        choose = permutations if len(columns) == 2 else combinations
        yield from (tuple(zip(own, columns, strict=True)) for own in choose(ats, len(columns)))
    else:
        yield from (tuple(zip(ats, own, strict=True)) for own in combinations(columns, len(ats)))


def _titled(signs: list[Sign], column: PrintedColumn, glossary: Glossary) -> list[int]:
    """Where one of the column's titles ends. One with another symbol after it is another's."""
    names = glossary.names[column]
    titles = {word_key(title) for title in names.titles}
    found = []
    for start, sign in enumerate(signs):
        words = ""
        for end in range(start, min(start + _MOST_WORDS_A_TITLE, len(signs)) * sign.term.is_word):
            words += word_key(signs[end].term.text)
            after = signs[end + 1 : end + 2]
            is_relettered = names.symbols and any(
                s.term.is_symbol and not s.term.is_unit and s.line == signs[end].line for s in after
            )
            if words in titles and not is_relettered and signs[end].page == sign.page:
                found.append(end)
    return sorted(set(found))
