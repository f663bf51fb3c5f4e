"""A declared calculator's form, which site/assets/calc/declared/page.js brings to life."""

from markupsafe import Markup

from lmstroke.calc.numerals import plain
from lmstroke.declare.calculators import Calculator, Input
from lmstroke.publish.markup import front_matter, symbol, tag, text_box
from lmstroke.publish.values import Values
from lmstroke.publish.words import Words


def calculator_page(values: Values, calculator: Calculator) -> str:
    words = values.words
    title = words.local(calculator.label)
    description = words.local(calculator.description) if calculator.description else None
    form = tag(
        "form",
        tag("div", *_choice_of_models(values, calculator), class_="calc-head"),
        tag("div", *(_input(words, each) for each in calculator.inputs), class_="declared-inputs"),
        tag("p", class_="calc-status", role="status"),
        tag(
            "p",
            tag("button", words("calc.word.print"), type="button", class_="calc-print"),
            class_="calc-actions",
        ),
        autocomplete="off",
    )
    caveat = words("declared.caveat"), tag("span", class_="calc-address")
    body = tag(
        "div",
        form,
        tag("div", class_="calc-result"),
        tag("p", *caveat, class_="calc-caveat"),
        class_="calc declared",
        data_calculator=calculator.name,
        data_search_exclude="",
    )
    parts = (
        front_matter(title=title, description=description, hide=["toc"]),
        f"# {title} {{: #calculator }}",
        tag("p", description) if description else "",
        tag("noscript", tag("p", words("calc.word.no_script"))),
        body,
        tag("script", type="module", src="../../assets/calc/declared/page.js"),
    )
    return "\n\n".join(map(str, parts)) + "\n"


def _choice_of_models(values: Values, calculator: Calculator) -> list[Markup]:
    words, facts = values.words, values.facts
    models = dict.fromkeys(model for table in calculator.tables for model in facts.rows[table])
    model = _text_box(
        "model",
        list="calc-model-list",
        placeholder=words("declared.every_model"),
        spellcheck="false",
        autocapitalize="characters",
    )
    model += tag("datalist", *(tag("option", value=m) for m in models), id="calc-model-list")
    fields = [_field("model", words("calc.word.model"), model)]
    if len(calculator.tables) > 1:
        table = tag(
            "select",
            tag("option", words("declared.every_table"), value=""),
            *(
                tag("option", words.local(facts.tables[t].label), value=t)
                for t in calculator.tables
            ),
            **_identity("table"),
        )
        fields.append(_field("table", words("declared.table"), table))
    return fields


def _input(words: Words, declared: Input) -> Markup:
    label = words.local(declared.label)
    if declared.symbol:
        label += " " + symbol(declared.symbol)
    if declared.unit:
        label += " " + tag("small", f"({declared.unit})")
    blank = None if declared.is_required else str(words("declared.optional"))
    control = _text_box(
        declared.name,
        placeholder=blank if declared.default is None else plain(declared.default),
        aria_required="true" if declared.is_required else None,
    )
    note = words.local(declared.note) if declared.note else None
    return _field(declared.name, label, control, note)


def _text_box(name: str, **attributes: object) -> Markup:
    return text_box(**_identity(name), **attributes)


def _identity(name: str) -> dict[str, str]:
    return {"name": name, "id": f"calc-{name}", "aria_describedby": f"calc-{name}-about"}


def _field(name: str, label: Markup, control: Markup, note: Markup | None = None) -> Markup:
    about = tag("p", id=f"calc-{name}-error"), tag("p", note, class_="calc-hint") if note else ""
    return tag(
        "div",
        tag("label", label, for_=f"calc-{name}"),
        control,
        tag("div", *about, id=f"calc-{name}-about"),
        class_="calc-field",
    )
