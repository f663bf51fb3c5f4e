"""The product tables, laid out by great-tables from the declared columns."""

import json
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

import pandas as pd
from great_tables import GT, html
from markupsafe import Markup

from lmstroke.declare.tables import Column, Table
from lmstroke.locales import ENGLISH, phrases
from lmstroke.publish.descriptions import model_letters
from lmstroke.publish.filters import hidden_fields
from lmstroke.publish.listings import Listing, listing
from lmstroke.publish.markup import ROOT, plain, symbol, tag
from lmstroke.publish.quantities import Quantity
from lmstroke.publish.values import Values

# great-tables' own styles ignore dark mode, and `scope` does the work of `headers`.
_UNUSED_ATTRIBUTES = re.compile(r' (?:headers|id|class|style|data-quarto-[\w-]+)="[^"]*"')
_TABLE_TAG = re.compile(r"<t(?:able|head|body|[rhd])\b[^>]*>")
# It has no way to give a cell a class, so a comment at the start of the cell carries that.
_CLASSES = re.compile(r"<td><!--([a-z ]+)-->")
_MOST_ROWS_AT_ONCE = 250


class _Shown(NamedTuple):
    """One column of the page."""

    label: Markup
    spanner: Markup | None
    content: Callable[[Table, str], Markup]
    is_main: bool
    is_limits: bool = False


def product_table(values: Values, table: str | Listing) -> Markup:
    """A table that has main columns opens with those alone, and has a header for each view."""
    words = values.words
    shown = listing(values.facts, table) if isinstance(table, str) else table
    parts = [(each, model) for each in shown.tables for model in values.facts.rows[each.name]]
    if not parts:
        return tag("p", words("parts.no_rows"))
    in_order = _gathered(values, shown)
    columns = list(_columns(values, shown, in_order))
    in_brief = [each.in_brief() for each in in_order if each.is_main]
    by_symbol = _told_by_symbol(values, in_brief)
    main = list(_columns(values, shown, in_brief, by_symbol))
    has_views = bool(in_brief) and len(main) < len(columns)

    def cell(column: _Shown, table: Table, model: str) -> str:
        classes = ["limits"] * column.is_limits + ["more"] * (has_views and not column.is_main)
        content = str(column.content(table, model))
        return f"<!--{' '.join(classes)}-->{content}" if classes else content

    rows = [
        [stub, *(cell(column, *part) for column in columns)]
        for part, stub in zip(parts, _stubs(values, shown), strict=True)
    ]
    head, _, body = _laid_out(values, shown, columns, rows).partition("</thead>")
    if has_views:
        brief = _laid_out(values, shown, main, [[""] * (len(main) + 1)]).partition("</thead>")[0]
        full = head.partition("<thead>")[2]
        head = brief.replace("<tr>", '<tr class="brief">') + full.replace(
            "<tr>", '<tr class="more">'
        )
    is_long = len(rows) > _MOST_ROWS_AT_ONCE
    frame = {"tabindex": 0, "role": "group", "aria_label": words.local(shown.label)}
    return tag(
        "div",
        _filter_note(values, shown),
        _switch(values, len(columns) - len(main)) + _key(values, by_symbol) if has_views else "",
        tag("div", Markup(f"{head}</thead>{body}"), class_="scroll tall", **frame),
        _rest(values) if is_long else "",
        class_="products long" if is_long else "products",
    )


def _rest(values: Values) -> Markup:
    """tables.js lays out only the first rows of a long table, and this button brings the rest."""
    phrase = values.words("filters.rest", count="%1")
    return tag("button", type="button", class_="rest", hidden="", data_text=phrase)


def _switch(values: Values, count: int) -> Markup:
    """The styles do the switching, so it needs no script."""
    box = Markup('<input type="checkbox" autocomplete="off">')
    return tag("label", box, " ", values.words("filters.columns", count=count), class_="columns")


def _told_by_symbol(values: Values, quantities: list[Quantity]) -> list[Column]:
    """On a phone these are headed by their symbols alone, and a key gives their names."""
    symbols = Counter(each.column.symbol for each in quantities)
    alone = (each.column for each in quantities if not _spanner(values, each))
    return [column for column in alone if column.symbol and symbols[column.symbol] == 1]


def _key(values: Values, columns: list[Column]) -> Markup:
    return tag("p", Markup(" · ").join(map(values.heading, columns)), class_="note symbols")


def _laid_out(values: Values, shown: Listing, columns: list[_Shown], rows: list[list[str]]) -> str:
    names = {f"column{at}": column for at, column in enumerate(columns)}
    frame = pd.DataFrame(rows, columns=["model", *names], dtype=object)
    layout = GT(frame, rowname_col="model", id="products")
    layout = layout.fmt(str, columns=["model", *names])  # Takes the cells as the HTML they are.
    key = values.words.local(shown.tables[0].columns[0].label)
    layout = layout.tab_stubhead(html(_sortable("model", key)))
    layout = layout.cols_label({name: html(column.label) for name, column in names.items()})
    for title, run in groupby(names, lambda name: names[name].spanner):
        if title and (spanned := list(run)):
            layout = layout.tab_spanner(html(title), spanned, id=f"over{spanned[0]}", gather=False)
    generated = layout.as_raw_html()
    table = generated[generated.index("<table") : generated.rindex("</table>")] + "</table>"
    table = _TABLE_TAG.sub(lambda match: _UNUSED_ATTRIBUTES.sub("", match[0]), table)
    table = _CLASSES.sub(r'<td class="\1">', table)
    return re.sub(r"\n\s*", "", table).replace("<table", '<table class="data gt_table"', 1)


def _gathered(values: Values, shown: Listing) -> list[Quantity]:
    """Those under one heading move up to the first of them."""
    groups = [_spanner(values, each) or at for at, each in enumerate(shown.quantities)]
    places = {
        each: groups.index(group) for each, group in zip(shown.quantities, groups, strict=True)
    }
    return sorted(shown.quantities, key=places.__getitem__)


def _columns(
    values: Values, shown: Listing, quantities: list[Quantity], by_symbol: Collection[Column] = ()
) -> Iterator[_Shown]:
    for quantity in quantities:
        column, spanner = quantity.column, _spanner(values, quantity)
        if quantity.has_value:
            label = _label(values, column, spanner is not None, column in by_symbol)
            content = partial(_content, values, shown, column)
            yield _Shown(label, spanner, content, quantity.is_main)
        for each in quantity.tolerances:
            label = values.tolerance_name(column, each) + tag("small", each.unit)
            yield _Shown(label, spanner, partial(_limits, values, each), each.is_main, True)
    if len(shown.tables) > 1:
        label = tag("span", values.words("filters.table"), class_="text")
        yield _Shown(label, None, partial(_table_link, values), is_main=True)


def _filter_note(values: Values, shown: Listing) -> Markup:
    """tables.js fills this in when the address sets a filter that has no control."""
    language = values.words.language
    own = shown.tables[0].columns if len(shown.tables) == 1 else ()
    named = {c.name: c for c in (*own, *(each.column for each in shown.quantities))}
    named = {"size": shown.size, **named}
    labels = {name: [c.label.get(language), c.unit] for name, c in named.items()}
    labels["with_letters"] = [values.words("filters.letters").unescape(), ""]
    return tag(
        "p",
        tag("span", data_text=values.words("filters.only", wanted="%1")),
        " ",
        tag("button", values.words("filters.all"), type="button"),
        class_="filtered",
        hidden="",
        data_labels=json.dumps(labels, ensure_ascii=False, separators=(",", ":")),
    )


def _stubs(values: Values, shown: Listing) -> Iterator[Markup]:
    """Each model number, with what the filters need and the row does not show."""
    for table in shown.tables:
        rows, fields = values.facts.rows[table.name], hidden_fields(values, table)
        letters = model_letters(table.description, rows)
        for model, row in rows.items():
            data = {f"data_{column.name}": row[column.name] for column in fields}
            data.setdefault("data_size", shown.sizes[table.name][model])
            data["data_with_letters"] = " ".join(letters.get(model, ())) or None
            data["data_in_table"] = table.name if len(shown.tables) > 1 else None
            address = values.model_url(table.name, model)
            yield tag("a", model, href=address, **data | {"data_field": "model"})


def _content(values: Values, shown: Listing, column: Column, table: Table, model: str) -> Markup:
    if not shown.has(table, column):
        return Markup()
    if column.references:
        part = values.facts.rows[table.name][model][column.name]
        address = values.model_url(column.references, part)
        return tag("a", part, href=address, data_field=column.name)
    return _aligned(column, values.value(table.name, model, column.name))


def _limits(values: Values, tolerance: Column, table: Table, model: str) -> Markup:
    return values.tolerance(table.name, model, tolerance.name)


def _table_link(values: Values, table: Table, model: str) -> Markup:
    address = ROOT + plain(values.facts.paths.table(table.name))
    return tag("a", values.words.local(table.label), href=address, class_="text")


def _aligned(column: Column, content: Markup) -> Markup:
    is_text = column.type == "string" and not column.references
    return tag("span", content, class_="text") if is_text else content


def _spanner(values: Values, quantity: Quantity) -> Markup | None:
    column = quantity.column
    if quantity.tolerances:
        return values.words.local(column.label)
    if group := values.facts.extras.column_groups.get(column.name):
        return values.words(group)
    if column.symbol and column.label.en == f"Dimension {column.symbol}":
        return values.words("parts.by_symbol")
    return None


def _label(values: Values, column: Column, is_spanned: bool, is_by_symbol: bool) -> Markup:
    short = f"parts.{column.name}"
    if is_by_symbol:
        letters = symbol(column.symbol)
        words = Markup(values.heading(column).removesuffix(letters))
        name = tag("span", words, class_="name") + letters
    elif not is_spanned:
        name = values.heading(column)
    elif column.symbol or short not in phrases(ENGLISH):
        name = symbol(column.symbol) or values.words("filters.nominal")
    else:
        name = values.words(short)
    unit = tag("small", column.unit) if column.unit else ""
    return _aligned(column, _sortable(column.name, name, unit))


def _sortable(field: str, *content: object) -> Markup:
    # The button is there from the start, or the whole table would be laid out twice.
    label = tag("span", *content, data_sort=field, title=field)
    return tag("button", label, type="button", disabled="")
