"""The tables of the audit trail, which every chapter has, and the codes that they use."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from lmstroke.declare.tables import DISPUTED_FIELDS, Column, Table, Type
from lmstroke.locales import ENGLISH, LANGUAGES, Text, join, phrases, text, verbatim

SEPARATOR = ";"
DECISION = "decision: "


def _codes(group: str, names: str) -> dict[str, Text]:
    return {name: text(f"{group}.{name}") for name in names.split()}


STATUSES = _codes("status", "agreed single resolved decided disputed derived not_given missing")
# In the order in which they matter.
KINDS = _codes(
    "kind",
    "formula_defect rule_violation formula_variant missing_formula unread_table ocr_layer "
    "value_conflict "
    "revision_change span_mismatch statement_variant lost_sign lost_value table_shift "
    "phantom_row symbol_variant",
)
SEVERITIES = _codes("severity", "error warning info")
ORIGINS = _codes("origin", "conversion catalog unknown")
LOCATED_BY = _codes("located_by", "heading order others")
VERDICTS = _codes("verdict", "same equivalent differs unreadable missing not_printed")


def translated(name: str, wording: Text) -> dict[str, str]:
    """A text in every language, under the names of its columns: `message`, `message_ja` and on."""
    return {_in(name, language): wording.get(language) for language in LANGUAGES}


def _in(name: str, language: str) -> str:
    return name if language == ENGLISH else f"{name}_{language}"


def _column(name: str, type: Type = "string", codes: Iterable[str] = ()) -> Column:
    bounds = (1, 1e9) if name.endswith(("page", "line")) else None
    return Column(name, text(f"column.{name}"), type, bounds=bounds, choices=tuple(codes))


def _needed(name: str, type: Type = "string", codes: Iterable[str] = ()) -> Column:
    return replace(_column(name, type, codes), is_required=True)


def _translations(name: str) -> list[Column]:
    return [_needed(name)] + [
        Column(_in(name, each), text("column.in", of=_column(name).label, language=each), "string")
        for each in LANGUAGES[1:]
    ]


def _table(name: str, key: str, *groups: Iterable[Column]) -> Table:
    columns = tuple(column for group in groups for column in group)
    return Table(name, text(f"table.{name}"), columns, tuple(key.split()), is_reconciled=False)


_CELL = (_column("table"), _column("key"), _column("field"))
_EDITION = replace(_column("edition"), references="editions")
_PLACE = (_EDITION, _column("page", "integer"), _column("line", "integer"))
_STATUS = _needed("status", codes=STATUSES)
_TABLES = (
    _table(
        "formulas",
        "formula edition",
        (_needed("formula"), *_PLACE, _column("latex"), _needed("verdict", codes=VERDICTS)),
        (_column("ratio", "number"), _column("expression"), _needed("adopted_latex"), _STATUS),
        _translations("reason"),
    ),
    _table(
        "editions",
        "id",
        (replace(_needed("edition"), name="id"), _needed("language")),
        (_needed("revision", "integer"), _needed("file"), _needed("sha256")),
    ),
    _table(
        "readings",
        "table key field edition",
        (*_CELL, *_PLACE, _column("text"), _column("value"), _column("repair")),
        [replace(_column("finding"), references="findings")],
        [_column("located_by", codes=LOCATED_BY)],
    ),
    _table("cells", "table key field", _CELL, (_column("value"), _STATUS, _needed("basis"))),
    _table(
        "findings",
        "id",
        (_needed("id"), _needed("kind", codes=KINDS), _needed("severity", codes=SEVERITIES)),
        (_needed("origin", codes=ORIGINS), *_PLACE, *_CELL),
        (*_translations("message"), _column("accepted")),
    ),
    # A PDF's rows have no line numbers, so this table has no key.
    _table(
        "sources",
        "",
        (*_PLACE, _column("text")),
        [_needed("role", codes=("heading", "row", "formula", "statement"))],
        [_column("heading_line", "integer")],
    ),
)
TRAIL = {table.name: table for table in _TABLES}
FIGURES_TABLE = Table(
    "constants",
    text("table.constants"),
    (
        _needed("name"),
        replace(_column("value", "number"), note=text("column.meaning_note")),
        *(replace(_column(name), is_derived=True) for name in ("unit", "description")),
        DISPUTED_FIELDS,
    ),
    ("name",),
)


def describe_basis(basis: str | None, rule_titles: Mapping[str, Text]) -> Text:
    if basis and basis.startswith(DECISION):
        return text("basis.decision", reason=basis.removeprefix(DECISION))
    return _describe(basis, "basis", rule_titles)


def describe_repair(repair: str | None) -> Text:
    return _describe(repair, "repair", {})


def _describe(codes: str | None, group: str, own: Mapping[str, Text]) -> Text:
    def wording(code: str) -> Text:
        # A code from a later release is shown as it is.
        is_general = f"{group}.{code}" in phrases(ENGLISH)
        return text(f"{group}.{code}") if is_general else own.get(code, verbatim(code))

    parts = [wording(code) for code in (codes or "").split(SEPARATOR) if code]
    return join(text("punctuation.semicolon"), parts)
