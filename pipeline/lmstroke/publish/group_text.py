"""A group of findings in words: what it is about, and the size and direction of its error."""

import math

from lmstroke.audit.groups import Error, Group
from lmstroke.declare.chapter import FIGURES, Chapter
from lmstroke.declare.naming import name_cells, row_label
from lmstroke.declare.trail import KINDS
from lmstroke.locales import Text, join, text, verbatim
from lmstroke.publish.markup import number

_WITH_EFFECT = ("table_shift", "lost_value", "phantom_row", "missing_formula", "unread_table")


def group_title(chapter: Chapter, group: Group) -> Text:
    kind, table, key = KINDS[group.first["kind"]], group.shared("table"), group.shared("key")
    if group.revised:  # It is filed under the first of its rows.
        key = None
    field = None if group.first["kind"] == "table_shift" else group.shared("field")
    if len(tables := {cell.table for cell in group.revised}) > 1:
        column = name_cells(chapter, group.revised)[1]
        names = [text("audit.in_tables", cells=column, count=len(tables))]
    elif table == "formulas":
        keys = dict.fromkeys(row["key"] for row in group.findings if row["key"])
        names = [_name(chapter, table, each, None) for each in keys]
    else:
        names = [_name(chapter, table, key or "", field)] if table else []
    subject = join(text("punctuation.semicolon"), names)
    return text("audit.group_title", kind=kind, subject=subject) if names else kind


def error_text(chapter: Chapter, error: Error) -> Text:
    table, key, field = error.cell
    if table == "formulas":
        if not error.ratio:
            return text("audit.ratio", ratio=ratio_text(error.printed))
        return text(f"audit.result_{error.direction}", factor=ratio_text(error.factor))
    unit = f"\N{NO-BREAK SPACE}{unit_of(chapter, table, key, field)}".rstrip()
    difference = float(f"{abs(error.printed - error.published):.10g}")
    if not error.ratio:
        size = text("audit.wrong_sign" if error.printed * error.published else "audit.one_is_zero")
    elif error.factor >= 2:
        size = text("audit.by_factor", factor=number(float(f"{error.factor:.3g}")))
    else:
        size = verbatim(f"{number(float(f'{abs(error.ratio - 1) * 100:.2g}'))}%")
    return text(
        f"audit.value_{error.direction}",
        subject=_name(chapter, table, key, field),
        printed=number(error.printed) + unit,
        published=number(error.published) + unit,
        difference=number(difference) + unit,
        size=size,
    )


def effect_text(chapter: Chapter, group: Group) -> Text | None:
    """The group's greatest error, or else what its kind of fault does to a reader."""
    if not (worst := group.worst):
        kind = group.first["kind"]
        return text(f"audit.effect.{kind}") if kind in _WITH_EFFECT else None
    is_one_of_many = len({error.size for error in group.errors.values()}) > 1 or group.revised
    words = error_text(chapter, worst)
    return text("audit.at_worst", error=words) if is_one_of_many else words


def unit_of(chapter: Chapter, table: str, key: str, field: str) -> str:
    if table == FIGURES and key in chapter.figures:
        return chapter.figures[key].unit
    column = chapter.tables[table].by_name.get(field) if table in chapter.tables else None
    return column.unit if column else ""


def _name(chapter: Chapter, table: str, key: str, field: str | None) -> Text:
    if table == "formulas" and key in chapter.formulas:
        return chapter.formulas[key].label
    if table == FIGURES and key in chapter.figures:
        return chapter.figures[key].label
    if not (declared := chapter.tables.get(table)):
        return verbatim(key or table)
    column = declared.by_name.get(field or "")
    return join(
        text("punctuation.comma"),
        [
            row_label(chapter, table, key) if key else declared.label,
            *([column.label.in_sentence()] if column else []),
        ],
    )


def ratio_text(ratio: float) -> str:
    """A ratio, naming the π in it where that makes it a round number."""
    for factor, form in ((1, "{}"), (math.pi, "π × {}"), (1 / math.pi, "{} / π")):
        rest = ratio / factor
        if math.isclose(rest, rounded := float(f"{rest:.2g}"), rel_tol=1e-5):
            return "π" if (factor, rounded) == (math.pi, 1) else form.format(number(rounded))
    return number(float(f"{ratio:.4g}"))
