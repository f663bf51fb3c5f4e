"""Names, titles and units for the gathered tables and their columns."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import count

from lmstroke.declare.chapter import FIGURES
from lmstroke.declare.tables import DISPUTED_FIELDS, MODEL
from lmstroke.declare.trail import TRAIL
from lmstroke.declare.units import factor
from lmstroke.draft.contents import Seen
from lmstroke.draft.gather import Table, series
from lmstroke.draft.labels import identity, is_aside
from lmstroke.draft.pairs import Column
from lmstroke.draft.patterns import shared_start
from lmstroke.draft.units import usual_spelling
from lmstroke.extract.columns.terms import symbol_key
from lmstroke.extract.grids.words import LOOK_ALIKES, vocabulary, word_key

Languages = Mapping[str, str]  # by edition
_SPELT = str.maketrans({"μ": "u", "µ": "u", "Ω": "ohm", "%": "pct", "°": "deg", "·": "", "×": "_"})
_QUALIFIERS = {"least": "min", "most": "max", "typical": "typ"}
# For a column with no symbol, whose title is in another script.
_QUANTITIES = {"g": "mass", "g/m": "mass", "N": "load", "N·m": "moment", "rpm": "speed"}
_QUANTITIES |= {"mm": "size", "V": "voltage", "A": "current"}
_MOST_WORDS, _MOST_LETTERS = 5, 40  # in a name, so that its unit and number still fit


def slug(text: str) -> str:
    bare = unicodedata.normalize("NFKD", text.translate(_SPELT)).encode("ascii", "ignore").decode()
    return "_".join(re.findall("[a-z0-9]+", bare.lower())[:_MOST_WORDS])[:_MOST_LETTERS].strip("_")


def unique(forms: Iterable[str], reserved: Iterable[str] = (), gap: str = "_") -> list[str]:
    """Each form has a `{}`, where a number goes if the name is taken."""
    found: list[str] = []
    taken = set(reserved)
    for form in forms:
        names = (form.format(f"{gap}{number}" * (number > 1)) for number in count(1))
        found.append(next(name for name in names if name not in taken))
        taken.add(found[-1])
    return found


def series_of(table: Table) -> str:
    """What its model numbers start with, without a number that only begins alike."""
    start = re.sub(r"\d*$", "", shared_start(table.names)).strip(" -/")
    own = sorted(series(table.names) - {""})
    return start if len(start) > max(map(len, own), default=0) else ", ".join(own[:3])


def table_title(table: Table) -> str:
    keys = sorted(table.keys, key=lambda key: (len(key), key))
    return f"Models {series_of(table) or f'{keys[0]} to {keys[-1]}'}"


def table_names(tables: Sequence[Table]) -> dict[Table, str]:
    stems = (slug(series_of(table)) for table in tables)
    names = (stem if stem[:1].isalpha() else f"parts_{stem}".rstrip("_") for stem in stems)
    return dict(zip(tables, unique((f"{n}{{}}" for n in names), (*TRAIL, FIGURES)), strict=True))


def unit_of(column: Column) -> str:
    """A heading with another symbol may have slipped, and its unit with it."""
    first = column.seen[0]
    alike = (s for s in column.seen if symbol_key(s.label.symbol) == symbol_key(first.label.symbol))
    units = (seen.unit for seen in alike if seen.unit and seen.flaws <= first.flaws)
    return usual_spelling(next(units, "")) if column.type != "text" else ""


def symbol_of(column: Column) -> str:
    """Of its spellings, such as d0 and do, the commonest."""
    own = identity(column.seen[0].label)[0]
    symbols = Counter(s.label.symbol for s in column.seen if identity(s.label)[0] == own)
    return symbols.most_common(1)[0][0]


def column_titles(table: Table, languages: Languages) -> dict[Column, dict[str, str]]:
    """By language, the commonest."""
    titles = {seen: title for found in table.found for seen, title in _titles(found.columns)}
    found: dict[Column, dict[str, str]] = {}
    for column in table.columns:
        first = column.seen[0].label
        own = [s for s in column.seen if symbol_key(s.label.symbol) == symbol_key(first.symbol)]
        own = [seen for seen in own if seen.label.qualifier == first.qualifier]
        own = [seen for seen in own if seen.label.titles] or own[:1]
        counts = Counter((languages[seen.edition], titles[seen]) for seen in own if titles[seen])
        found[column] = {}
        for (language, title), _ in counts.most_common():
            found[column].setdefault(language, title)
    return found


def _titles(every: Sequence[Seen]) -> Iterable[tuple[Seen, str]]:
    """The lowest words of each heading, and what else it takes to tell it from the others."""
    short = {seen: (" ".join(_lowest(seen.label.titles)), seen.label.symbol) for seen in every}
    counts = Counter(short.values())
    titles = {s: " ".join(s.label.titles) if counts[short[s]] > 1 else short[s][0] for s in every}
    repeats = Counter(titles.values())
    for seen, title in titles.items():
        if is_aside(title):
            yield seen, f"{seen.label.symbol} {title}".strip()
        else:
            yield seen, f"{title} {seen.label.symbol}".strip() if repeats[title] > 1 else title


def _lowest(titles: Sequence[str]) -> Sequence[str]:
    """From the last that can start a title."""
    starts = (at for at, title in enumerate(titles) if not (is_aside(title) or title[0].islower()))
    return titles[max(starts, default=0) :]


def field_names(table: Table, languages: Languages) -> dict[Column, str]:
    titles = column_titles(table, languages)
    said = {c: identity(c.seen[0].label._replace(symbol=""))[0] for c in table.columns}
    counts, symbols = Counter(said.values()), set(map(symbol_of, table.columns))
    forms = []
    for number, column in enumerate(table.columns, 1):
        label, unit = column.seen[0].label, unit_of(column)
        symbol = _symbol_name(symbol_of(column), symbols)
        # With a symbol, a title names it only if it is the column's own and not its group's.
        own = [" ".join(_lowest(label.titles))] * (counts[said[column]] == 1 and bool(said[column]))
        words = next(filter(None, map(_words, own if symbol else titles[column].values())), "")
        is_mass = any(word_key(each) in vocabulary("mass") for each in label.titles)
        quantity = next((name for each, name in _QUANTITIES.items() if factor(unit, each)), "")
        stem = words or "mass" * is_mass or symbol or quantity or f"column_{number}"
        stem = symbol if symbol and len(stem) > _MOST_LETTERS // 2 else stem
        end = _QUALIFIERS.get(label.qualifier, "")
        stem += f"_{end}" * (end not in stem)
        forms.append(f"{'at_' * stem[0].isdigit()}{stem}{{}}_{slug(unit)}".rstrip("_"))
    return dict(zip(table.columns, unique(forms, (MODEL.name, DISPUTED_FIELDS.name)), strict=True))


def _words(title: str) -> str:
    is_latin = all(letter < "\u0250" for letter in title if letter.isalpha())
    return slug(re.sub(r"@.*|\(.*?\)", "", title)) if is_latin else ""


def _symbol_name(symbol: str, symbols: set[str]) -> str:
    """A name has one case, so beside d, D is `big_d`."""
    is_big = symbol[:1].isupper() and symbol[0].lower() + symbol[1:] in symbols
    return "big_" * is_big + slug(symbol.translate(LOOK_ALIKES).replace(".", ""))
