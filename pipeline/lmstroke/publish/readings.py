"""What one edition says of one cell. A site has so many that a template's macros are too slow."""

from functools import lru_cache

from markupsafe import Markup

from lmstroke.curate.folder import Row
from lmstroke.declare.trail import describe_repair
from lmstroke.publish.audit import Audit
from lmstroke.publish.facts import Cell
from lmstroke.publish.markup import ROOT, plain, tag
from lmstroke.publish.values import Values
from lmstroke.publish.words import Words


@lru_cache(maxsize=64)  # The cells of one row are mostly on one line.
def page_and_line(words: Words, page: int | None, line: int | None) -> Markup:
    parts = [words("audit.page", page=page)] if page else []
    parts += [words("audit.line", line=line)] if line else []
    return words("punctuation.comma").join(parts)


def said(values: Values, cell: Cell, reading: Row) -> Markup:
    if reading["value"] is None:
        return values.words("audit.no_value")
    return values.text(cell, cell.parsed(reading))


def reading_cell(audit: Audit, values: Values, cell: Cell, edition: str) -> Markup:
    words = values.words
    if not (reading := cell.readings.get(edition)):
        return tag("td", tag("small", words("audit.silent")))
    place, path = page_and_line(words, reading["page"], reading["line"]), audit.line_path(reading)
    links = f'<a href="{ROOT}{plain(path)}">{place}</a>' if path else f"{place}"
    if reading["finding"]:
        address = ROOT + plain(values.facts.paths.finding(reading["finding"]))
        links += f" · {tag('a', words('audit.finding'), href=address)}"
    content = f"{said(values, cell, reading)}<small>{links}</small>"
    agrees = cell.is_given_by(reading)
    if agrees and not reading["repair"]:
        return Markup(f"<td>{content}</td>")
    printed = tag("q", reading["text"]) + " " if reading["text"] else ""
    repair = words.local(describe_repair(reading["repair"])) if reading["repair"] else ""
    state = None if agrees else "lost" if reading["value"] is None else "differs"
    return tag("td", Markup(content), tag("small", printed, repair, class_="repair"), class_=state)
