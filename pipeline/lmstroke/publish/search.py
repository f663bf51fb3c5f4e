"""The search index of one language. site/assets/js/search/types.d.ts describes it.

Material's own search matches words: it knows no sizes, units or model numbers, and needs a
dictionary for Japanese and Chinese. So the index holds the tables themselves, with their names.
"""

import json
from collections.abc import Iterable
from dataclasses import asdict, replace
from pathlib import Path

from lmstroke.declare.tables import Column, Table
from lmstroke.locales import LANGUAGES, Text, text
from lmstroke.publish.audit import translated
from lmstroke.publish.browser_patterns import browser_pattern
from lmstroke.publish.descriptions import model_letters, remarks
from lmstroke.publish.facts import DOUBTFUL
from lmstroke.publish.filters import choices, facets
from lmstroke.publish.listings import shared_listing
from lmstroke.publish.search_sections import Section, html_text, read_sections
from lmstroke.publish.sizes import part_sizes
from lmstroke.publish.values import Values, is_named_by_symbol
from lmstroke.publish.words import Words, phrases_under

Json = dict[str, object]
_SUMMARY_LENGTH = 6


def write_search_index(values: Values, site: Path) -> None:
    facts, language = values.facts, values.words.language
    sections = {section.url: section for section in read_sections(site)}
    tables = [
        table
        for name, table in facts.products.items()
        if any(facts.paths.model(name, model) for model in facts.rows[name])
    ]
    table_pages = [facts.paths.table(table.name) for table in tables]
    starts = ("models/", *list(dict.fromkeys(table_pages))[:3], "guide/")
    index = {
        "language": language,
        "words": values.words.group("search.results"),
        "vocabulary": {group: _word_lists(group) for group in ("grammar", "units", "same")},
        "subject": _names(facts.chapter.title, facts.chapter.publisher.split()),
        "options": browser_pattern(facts.chapter.options),
        "remarks": [each._asdict() for each in remarks(facts.chapter.description, language, {})],
        "tables": [_table(values, table, sections) for table in tables],
        "all_tables": _all_tables(values),
        "findings": [
            {"title": name, "url": facts.paths.finding(name), "text": _message(row, language)}
            for name, row in facts.findings.items()
        ],
        "findings_page": asdict(sections["audit/findings/"]),
        "starts": [asdict(replace(sections[url], text="")) for url in starts if url in sections],
    }
    for table in tables:
        section = _table_section(values, table)
        sections[section.url] = section
        if table.name not in facts.extras.table_tabs:  # The page holds nothing else.
            sections.pop(facts.paths.table(table.name), None)
    index["sections"] = [asdict(section) for section in sections.values()]
    written = json.dumps(index, ensure_ascii=False, separators=(",", ":"))
    (site / "search.json").write_text(written, encoding="utf-8")


def _message(finding: Json, language: str) -> str:
    return translated(finding, "message").get(language)


def _word_lists(group: str) -> dict[str, list[str]]:
    """The words of all languages together, since an English word is typed on any page."""
    return {
        name: [word for listed in _names(words) for word in listed.split(", ")]
        for name, words in phrases_under(f"search.{group}").items()
    }


def _names(title: Text, more: Iterable[str] = ()) -> list[str]:
    return list(dict.fromkeys([*(title.get(language) for language in LANGUAGES), *more]))


def _all_tables(values: Values) -> Json | None:
    if not (shown := shared_listing(values.facts)):
        return None
    filters = {
        f"table-{table.name}": [
            "size",
            *(q.column.name for q in shown.quantities if shown.has(table, q.column)),
        ]
        for table in shown.tables
    }
    title = shown.label.get(values.words.language)
    return {"title": title, "page": "tables/", "anchor": shown.anchor, "filters": filters}


def _table(values: Values, table: Table, sections: dict[str, Section]) -> Json:
    facts, page = values.facts, values.facts.paths.table(table.name)
    columns = facets(values, table) + values.specified(table.name)
    summary = _summary(columns)
    size, by_model = part_sizes(table, facts.rows[table.name])
    letters = model_letters(table.description, facts.rows[table.name])
    return {
        "title": table.label.get(values.words.language),
        "names": _names(table.label, [sections[page].title] if page in sections else []),
        "page": page,
        "anchor": f"table-{table.name}",
        "size": size.name,
        "options": facts.extras.model_options.get(table.name, ()),
        "remarks": [
            r._asdict() for r in remarks(table.description, values.words.language, letters)
        ],
        "columns": [
            _column(values, table, c, c in summary) for c in dict.fromkeys([size, *columns])
        ],
        "rows": [
            {
                "model": model,
                "url": facts.paths.model(table.name, model),
                "values": {size.name: by_model[model]} | {c.name: row[c.name] for c in columns},
                "doubtful": [
                    column.name
                    for column in columns
                    if facts.cell(table.name, model, column.name).status in DOUBTFUL
                ],
            }
            | ({"letters": letters[model]} if letters.get(model) else {})
            for model, row in facts.rows[table.name].items()
        ],
    }


def _summary(columns: list[Column]) -> list[Column]:
    """What a result says of a part: its features, and its own parts or else its main quantities."""
    features = [c for c in columns if c.choice_labels or c.type == "boolean"]
    plain = [c for c in columns if not c.note and c not in features]
    if main := [c for c in columns if c.is_main and c not in features]:
        return features + main
    named = [c for c in plain if c.references] or [c for c in plain if c.symbol] or plain
    telling = [c for c in named if not is_named_by_symbol(c)]
    return features + (telling if len(telling) > 2 else named)[:_SUMMARY_LENGTH]


def _column(values: Values, table: Table, column: Column, in_summary: bool) -> Json:
    labels = {
        code: choices(replace(values, words=Words(code)), column, table) for code in LANGUAGES
    }
    return {
        "name": column.name,
        "label": column.label.get(values.words.language),
        "names": _names(column.label, column.header_words),
        "symbol": column.symbol,
        "unit": column.unit,
        "is_number": column.type in ("number", "integer"),
        "in_summary": in_summary,
        "choices": [
            {
                "value": value,
                "label": html_text(label),
                "names": [html_text(each[value]) for each in labels.values()],
            }
            for value, label in labels[values.words.language].items()
        ],
    }


def _table_section(values: Values, table: Table) -> Section:
    """A table is found by its description and headings. A chapter's first is its main one."""
    language = values.words.language
    headings = [f"{c.label.get(language)} {c.symbol}".strip() for c in table.fields]
    described = [table.description.get(language)] if table.description else []
    return Section(
        title=table.label.get(language),
        page=text("search.dimensions").get(language),
        url=f"{values.facts.paths.table(table.name)}#table-{table.name}",
        text=" · ".join([*described, *headings]),
        weight=1.1 if table.name == next(iter(values.facts.products)) else 0.8,
    )
