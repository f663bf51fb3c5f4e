"""Which column of one printed table is which of another, by headings and by values."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field

from lmstroke.declare.units import factor
from lmstroke.draft.contents import Seen
from lmstroke.draft.labels import identity
from lmstroke.extract.grids.words import word_key


@dataclass(eq=False)
class Column:
    """One to be declared."""

    seen: list[Seen]  # the first gives its label
    words: list[Seen] = field(default_factory=list)  # those whose whole heading must be given
    doubts: list[str] = field(default_factory=list)
    is_left_out: bool = False

    @property
    def type(self) -> str:
        types = sum((seen.types for seen in self.seen), Counter[str]())
        return types.most_common(1)[0][0] if types else "number"


Pairs = dict[Seen, Column]
_Test = Callable[[Column, Seen], bool]


def pair_columns(columns: Sequence[Column], printed: Sequence[Seen]) -> Pairs:
    """From the surest evidence down. Values count only between editions."""
    tests = [
        _by_heading(lambda seen: (identity(seen.label), word_key(str(seen.heading)))),
        _by_heading(lambda seen: (identity(seen.label), seen.unit)),
        _by_heading(lambda seen: identity(seen.label)),
    ]
    if any(a.edition != b.edition for c in columns for a in c.seen for b in printed[:1]):
        # A revision may change a whole column, which then still has its heading.
        tests += (_by_values, _by_heading(lambda seen: identity(seen.label), may_differ=True))
    pairs: Pairs = {}
    for test in tests:
        free = [column for column in columns if column not in pairs.values()]
        own = {s: [c for c in free if test(c, s)] for s in printed if s not in pairs}
        for options in dict.fromkeys(map(tuple, own.values())):
            rivals = [seen for seen in own if {*own[seen]} & {*options}]
            # As many as fit equally go in turn. Otherwise none is paired.
            if len(rivals) == len(options) and all(own[seen] == [*options] for seen in rivals):
                pairs.update(zip(rivals, options, strict=True))
    return pairs


def _by_heading(key: Callable[[Seen], Hashable], may_differ: bool = False) -> _Test:
    def test(column: Column, seen: Seen) -> bool:
        is_alike = any(key(each) == key(seen) and converts(each, seen) for each in column.seen)
        return is_alike and (may_differ or agrees(column, seen) is not False)

    return test


def _by_values(column: Column, seen: Seen) -> bool:
    return bool(agrees(column, seen)) and converts(column.seen[0], seen)


def converts(one: Seen, other: Seen) -> bool:
    """The engine may not see a remark on the unit, and would then not convert."""
    scale = factor(one.unit, other.unit) if one.unit and other.unit else 1
    return scale == 1 or bool(scale and not any(s.label.is_unit_remarked for s in (one, other)))


def agrees(column: Column, seen: Seen) -> bool | None:
    """In most of the models that both have; None if they have none in common."""
    same = [
        _is_same(each.values[key], seen.values[key], factor(seen.unit, each.unit) or 1)
        for each in column.seen
        for key in each.values.keys() & seen.values.keys()
    ]
    return 2 * sum(same) > len(same) if same else None


def _is_same(value: float | str, other: float | str, scale: float) -> bool:
    if isinstance(value, str) or isinstance(other, str):
        return str(value).replace(",", ".") == str(other).replace(",", ".")
    # Between inches and millimetres, or pounds and grams, both have been rounded.
    return math.isclose(value, other * scale, rel_tol=0.02 if math.log10(scale) % 1 else 1e-9)
