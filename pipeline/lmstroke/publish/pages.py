"""Fills the templates under site/ from the curated data, for one language."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from types import SimpleNamespace

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from lmstroke.curate.folder import FORMAT_VERSION
from lmstroke.declare import trail
from lmstroke.declare.naming import name_cells
from lmstroke.locales import LANGUAGES
from lmstroke.publish import group_text, markup
from lmstroke.publish.audit import Audit, translated
from lmstroke.publish.browser_patterns import browser_pattern
from lmstroke.publish.declared import calculator_links
from lmstroke.publish.downloads import bundle_name
from lmstroke.publish.facts import DOUBTFUL, Facts
from lmstroke.publish.filters import (
    limit_name,
    limited_columns,
    size_range,
    table_filters,
    with_unit,
)
from lmstroke.publish.listings import listing, shared_listing
from lmstroke.publish.mathml import mathml
from lmstroke.publish.readings import page_and_line, reading_cell, said
from lmstroke.publish.tables import product_table
from lmstroke.publish.values import Values
from lmstroke.publish.words import phrases_under, written_pages

_DECLARATIONS = {
    "DOUBTFUL": DOUBTFUL,
    "FORMAT_VERSION": FORMAT_VERSION,
    "KINDS": trail.KINDS,
    "LANGUAGES": LANGUAGES,
    "ORIGINS": trail.ORIGINS,
    "SEVERITIES": trail.SEVERITIES,
    "STATUSES": trail.STATUSES,
    "VERDICTS": trail.VERDICTS,
}
_FUNCTIONS = (
    *(trail.describe_repair, group_text.ratio_text, phrases_under, translated, zip),
    *(markup.front_matter, markup.number, markup.slug, markup.symbol, limit_name),
)
_OF_VALUES = (
    *("anchor", "evidence_url", "figure", "heading", "is_given", "marked", "model_url"),
    *("quantity", "row_label", "specified", "text", "tolerance", "value"),
    *("quantities", "tolerance_name"),
)
_OF_TABLES: tuple[Callable[..., object], ...] = (
    calculator_links,
    *(limited_columns, product_table, size_range, table_filters, with_unit, said),
)
_OF_CHAPTER: tuple[Callable[..., object], ...] = (
    *(group_text.effect_text, group_text.error_text),
    *(group_text.group_title, group_text.unit_of, name_cells),
)

Page = tuple[str, str, dict[str, str]]  # its address, its template, and what that is about


def render_pages(sources: Path, audit: Audit, values: Values) -> dict[str, str]:
    """Markdown by its path in the language's docs folder."""
    environment = _environment(sources, audit, values)
    plan = {
        path: (template, context)
        for path, template, context in _plan(sources, values.facts, audit, values.words.language)
    }
    pages = {}
    for path, (template, context) in plan.items():
        text = environment.get_template(template).render(context)
        pages[path] = text.lstrip().replace(markup.ROOT, _way_up(path))
    return pages


def page_file(address: str) -> str:
    return f"{address.removesuffix('/')}.md"


def _plan(sources: Path, facts: Facts, audit: Audit, language: str) -> Iterator[Page]:
    """A later page takes the place of an earlier one with the same path."""
    paths, extras = facts.paths, facts.extras
    # These hold no prose of their own, so one template serves every language.
    for folder in _template_folders(sources, facts):
        for path in sorted((folder / "pages").rglob("*.md")):
            name = path.relative_to(folder / "pages").as_posix()
            yield name, f"pages/{name}", {}
    if extras.name:
        yield from ((name, f"{language}/{name}", {}) for name in written_pages(sources))
    if not extras.table_tabs:
        yield "tables/index.md", "tables.md", {}
        yield from ((page_file(paths.table(t)), "table.md", {"table": t}) for t in facts.products)
    for table, model in facts.parts():
        yield (
            page_file(paths.model(table, model) or ""),
            "part.md",
            {"table": table, "model": model},
        )
    for table in audit.tables:
        yield page_file(paths.grid(table)), "grid.md", {"table": table}
    if facts.chapter.formulas:
        yield "audit/formulas.md", "formulas.md", {}
    for edition in facts.editions:
        yield page_file(paths.errata(edition)), "errata.md", {"edition": edition}
    if audit.sources:
        yield "audit/sources/index.md", "sources.md", {}
    for edition in audit.sources:
        yield page_file(paths.source(edition)), "source.md", {"edition": edition}


def _template_folders(sources: Path, facts: Facts) -> list[Path]:
    """The chapter's own, if it has one, and then the general one."""
    return [sources / "templates" / name for name in dict.fromkeys((facts.extras.name, ""))]


def _way_up(path: str) -> str:
    depth = path.count("/") + (Path(path).name != "index.md")
    return "../" * depth or "./"


def _environment(sources: Path, audit: Audit, values: Values) -> Environment:
    facts, chapter = values.facts, values.facts.chapter
    folders = _template_folders(sources, facts)
    environment = Environment(
        loader=FileSystemLoader([*folders, sources]),
        autoescape=True,
        finalize=values.words.local,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,  # Folding constants costs more than it saves.
    )
    environment.globals.update(
        _DECLARATIONS,
        **{f.__name__: f for f in _FUNCTIONS},
        **{name: getattr(values, name) for name in _OF_VALUES},
        **{f.__name__: partial(f, chapter) for f in _OF_CHAPTER},
        **{f.__name__: partial(f, values) for f in (*_OF_TABLES, *values.functions)},
        describe_basis=partial(trail.describe_basis, rule_titles=chapter.rule_titles),
        root=markup.ROOT,
        t=values.words,
        facts=facts,
        listing=partial(listing, facts),
        all_tables=shared_listing(facts),
        options=browser_pattern(chapter.options),
        paths=facts.paths,
        chapter=chapter,
        TABLES=facts.all_tables,
        audit=audit,
        page_and_line=partial(page_and_line, values.words),
        reading_cell=partial(reading_cell, audit, values),
        bundle=bundle_name(facts),
        mathml=lambda latex: Markup(mathml(latex)),
        snippet=lambda name: Markup((sources / "snippets" / name).read_text("utf-8").strip()),
    )
    files = [path for folder in folders for path in folder.glob("macros/*.html")]
    # Set before any is loaded, so that the macros of one file can call those of another.
    modules = {path: path.name.partition(".")[0] for path in files}
    environment.globals.update({name: SimpleNamespace() for name in modules.values()})
    for path in reversed(files):
        macros = environment.get_template(path.relative_to(sources).as_posix()).module
        vars(environment.globals[modules[path]]).update(vars(macros))
    return environment
