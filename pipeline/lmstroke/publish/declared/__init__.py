"""A page for each calculator that a chapter declares, and the links that lead to it."""

from urllib.parse import urlencode

from markupsafe import Markup

from lmstroke.chapter import is_lm_stroke
from lmstroke.declare.chapter import Chapter
from lmstroke.errors import InputError
from lmstroke.paths import packaged
from lmstroke.publish.declared.data import calculators_module, shared_module
from lmstroke.publish.declared.page import calculator_page
from lmstroke.publish.markup import ROOT, plain, tag
from lmstroke.publish.paths import file_names
from lmstroke.publish.values import Values

_STYLESHEETS = ("calc/calc.css", "calc/declared/declared.css")
# What the scripts share with LM Stroke's own calculators, the rest of which no other site gets.
_SHARED = (
    *(f"calc/engine/{name}.js" for name in ("fields", "notices", "numerals", "working")),
    *(f"calc/view/{name}.js" for name in ("elements", "history", "typeset")),
)


def calculator_pages(chapter: Chapter) -> dict[str, str]:
    """The Markdown file of each calculator, by its name and in the order of its declaration."""
    folders = file_names(chapter.calculators)
    return {name: f"calculators/{folders[name]}.md" for name in chapter.calculators}


def declared_stylesheets(chapter: Chapter) -> tuple[str, ...]:
    """Under assets/."""
    return _STYLESHEETS if chapter.calculators else ()


def declared_files(values: Values) -> dict[str, str]:
    """The pages, their data and their scripts, by path inside one language's docs folder."""
    chapter = values.facts.chapter
    if not chapter.calculators:
        return {}
    pages = calculator_pages(chapter)
    for name, page in pages.items():
        if page.lower() in values.facts.extras.tabs.get("calculators", ()):
            raise InputError(
                f"{chapter.where}: calculator ({name}): `name`: expected a name of its own, "
                "but the site has a built-in calculator of that name"
            )
    files = {pages[name]: calculator_page(values, c) for name, c in chapter.calculators.items()}
    files["assets/calc/declared/calculators.js"] = calculators_module(values)
    assets = packaged("site") / "assets"
    own = (f"calc/declared/{path.name}" for path in sorted(assets.glob("calc/declared/*.js")))
    for name in (*_STYLESHEETS, *_SHARED, *own):
        files[f"assets/{name}"] = (assets / name).read_text("utf-8")
    if not is_lm_stroke(chapter):
        files["assets/calc/data.js"] = shared_module(values.words.language)
    return files


def calculator_links(values: Values, table: str = "", model: str = "") -> Markup:
    """A button for each calculator; or for each that takes this table, or this model of it."""
    chapter = values.facts.chapter
    pages, links = calculator_pages(chapter), []
    for name, calculator in chapter.calculators.items():
        if table and table not in calculator.tables:
            continue
        # A model needs its table only if another one lists it too.
        listing = [
            each for each in calculator.tables if not model or model in values.facts.rows[each]
        ]
        case = {"model": model, "table": table if len(listing) > 1 else ""}
        query = urlencode({key: value for key, value in case.items() if value})
        address = f"{pages[name].removesuffix('.md')}/?{query}".removesuffix("?")
        label = values.words.local(calculator.label)
        links.append(
            tag("a", label, class_="md-button md-button--primary", href=ROOT + plain(address))
        )
    return Markup(" ").join(links)
