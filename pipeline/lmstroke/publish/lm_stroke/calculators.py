"""The calculator pages: a form each, which the scripts in site/assets/calc/ bring to life."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from markupsafe import Markup

from lmstroke.calc.fields import FIELDS, Field
from lmstroke.calc.working import spelling
from lmstroke.curate.folder import Curated
from lmstroke.publish.lm_stroke.calculator_data import data_module, wording
from lmstroke.publish.lm_stroke.form_aids import arm_diagram, load_factor_table
from lmstroke.publish.markup import plain, tag, text_box

_ASSETS = "../../assets/calc"
# These belong to the pages alone. The scripts fill the hidden ones.
_SIGNED = ("project", "author", "checker")
_FIELDS = FIELDS | {"units": Field(choices=("inch",))} | dict.fromkeys(_SIGNED, Field(at_least=0))
_HIDDEN = ("step", "compare")


class _Page(NamedTuple):
    models_from: tuple[str, ...]  # the tables whose model numbers the form suggests
    groups: dict[str, tuple[str, ...]]  # the first has no legend, and follows the model
    examples: dict[str, str]
    folded: tuple[str, ...] = ()  # the groups that most people leave alone


class _Words(NamedTuple):
    page: Mapping[str, str]
    labels: Mapping[str, str]
    aids: Mapping[str, Markup]  # by group, what is shown with its fields


_CASE = {
    "load": ("load", "moment", "step"),
    "motion": ("stroke", "cycles", "rpm", "lubricant"),
    "requirements": ("hours", "min-static-safety"),
    "vibration": ("fw",),
    "two_nuts": ("span", "overhang", "overhang-min", "max-deflection", "max-stress"),
    "room": ("shaft-diameter", "sealed", "max-outer-diameter", "max-length"),
    "factors": ("nuts", "fh", "ft", "k"),
    "surroundings": ("temperature", "hardness"),
}
_DUTY = "load=500&stroke=30&cycles=60&fw=1.2"
_ARM = "load=490&span=150&overhang=325&overhang-min=275&stroke=50&cycles=20&fw=1.2"
_BEARINGS = ("st_models", "die_set_cages", "mst_assemblies")
_PAGES = {
    "life": _Page(
        _BEARINGS,
        {"": ("units",), **_CASE, "fit": ("shaft", "housing"), "sheet": _SIGNED},
        {
            "example": f"model=ST20&hours=20000&{_DUTY}",
            "example_arm": f"model=ST30&hours=20000&{_ARM}",
        },
        ("room", "factors", "surroundings", "fit", "sheet"),
    ),
    "select": _Page(
        (),
        {"": ("units", "compare"), **_CASE, "sheet": _SIGNED},
        {
            "example": f"hours=20000&{_DUTY}&max-outer-diameter=45",
            "example_arm": f"hours=20000&{_ARM}&max-outer-diameter=60",
        },
        ("factors", "surroundings", "sheet"),
    ),
    "fit": _Page(
        _BEARINGS,
        {"": ("units",), "classes": ("shaft", "housing"), "motion": ("stroke",), "sheet": _SIGNED},
        {"example": "model=ST20&shaft=m5"},
        ("sheet",),
    ),
    "model-number": _Page(_BEARINGS, {"": ("units",)}, {"example": "model=MST+4-10+20+60+M"}),
}


def calculator_files(curated: Curated, language: str) -> dict[str, str]:
    """The pages and their data, by path inside one language's docs folder."""
    page = wording("word", language)
    aids = {"two_nuts": arm_diagram(page), "vibration": load_factor_table(curated, language)}
    words = _Words(page, wording("field", language), aids)
    pages = {f"calculators/{name}.md": _page(name, curated, words) for name in _PAGES}
    return pages | {"assets/calc/data.js": data_module(curated, language)}


def _page(name: str, curated: Curated, words: _Words) -> str:
    page, word = _PAGES[name], words.page
    title, description = word[f"{name}.title"], word[f"{name}.description"]
    model = _model_field(curated, page, words)
    groups = (_group(group, page, model, words) for group in page.groups)
    links = (tag("a", word[key], href=f"?{query}") for key, query in page.examples.items())
    examples = tag("p", *links, class_="calc-links calc-examples")
    button = tag("button", word["print"], type="button", class_="calc-print")
    actions = tag("p", button, class_="calc-actions")
    status = tag("p", class_="calc-status", role="status")
    calculator = tag(
        "div",
        tag("form", examples, *groups, status, actions, autocomplete="off"),
        tag("dl", class_="calc-title-block"),
        tag("div", class_="calc-result"),
        tag("p", word["caveat"], tag("span", class_="calc-address"), class_="calc-caveat"),
        class_="calc",
        data_page=name,
        data_search_exclude="",
    )
    parts = (
        f"---\ntitle: {_quoted(title)}\ndescription: {_quoted(description)}\nhide: [toc]\n---",
        f"# {title}",
        description,
        tag("noscript", tag("p", word["no_script"])),
        calculator,
        tag("script", type="module", src=f"{_ASSETS}/pages/{name}.js"),
    )
    return "\n\n".join(parts) + "\n"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _group(group: str, page: _Page, model: Markup, words: _Words) -> Markup:
    fields = [_field(name, words) for name in page.groups[group]]
    if not group:
        return tag("div", model, *fields, class_="calc-head")
    title, hint = words.page[f"group.{group}"], words.page.get(f"hint.{group}")
    content = (
        words.aids.get(group, ""),
        *fields,
        tag("p", hint, class_="calc-hint") if hint else "",
    )
    if group in page.folded:
        return tag("details", tag("summary", title), tag("fieldset", *content, aria_label=title))
    return tag("fieldset", tag("legend", title), *content)


def _model_field(curated: Curated, page: _Page, words: _Words) -> Markup:
    if not page.models_from:
        return Markup()
    models = (tag("option", value=m) for table in page.models_from for m in curated.keyed(table))
    control = _input("model", list="calc-models", spellcheck="false", autocapitalize="characters")
    label = plain(words.page["model"])
    return _labelled("model", label, control + tag("datalist", *models, id="calc-models"))


def _field(name: str, words: _Words) -> Markup:
    if name in _HIDDEN:
        error = tag("p", id=f"calc-{name}-error")
        return tag("div", _input(name, type="hidden"), error, class_=f"calc-{name}-field")
    field, label = _FIELDS[name], plain(words.labels[name])
    if field.symbol:
        letter, subscript = spelling(field.symbol)
        label += " " + tag("var", letter, tag("sub", subscript) if subscript else "")
    if field.unit:
        label += " " + tag("small", f"({field.unit})", data_unit=field.unit)
    blank = words.page.get(f"blank.{name}")
    if not field.choices:
        # A phone's keypad for decimals has no minus sign.
        keypad = "decimal" if field.at_least > 0 else None
        control = _input(name, inputmode=keypad, placeholder=field.default or blank)
        return _labelled(name, label, control)
    options = [tag("option", blank, value="")] if blank else []
    options += [tag("option", words.page.get(f"choice.{c}", c), value=c) for c in field.choices]
    return _labelled(name, label, tag("select", *options, **_identity(name)))


def _input(name: str, **attributes: object) -> Markup:
    return text_box(**_identity(name), **attributes)


def _identity(name: str) -> dict[str, str]:
    return {"name": name, "id": f"calc-{name}", "aria_describedby": f"calc-{name}-error"}


def _labelled(name: str, label: Markup, control: Markup) -> Markup:
    return tag(
        "div",
        tag("label", label, for_=f"calc-{name}"),
        control,
        tag("p", id=f"calc-{name}-error"),
        class_="calc-field",
    )
