"""What a form shows beside the fields that need explaining."""

from collections.abc import Mapping

from markupsafe import Markup

from lmstroke.chapter import lm_stroke
from lmstroke.curate.folder import Curated, Row, disputed_fields
from lmstroke.locales import text
from lmstroke.publish.lm_stroke.sheet import path, shape
from lmstroke.publish.markup import number, symbol, tag

# Along the shaft: the two nuts, and the load at its least and its greatest overhang.
_FARTHER, _NEARER, _DRAWN_IN, _REACH = 40, 140, 240, 304
_SHAFT_Y = 44


def arm_diagram(words: Mapping[str, str]) -> Markup:
    """Where span, overhang and minimum overhang are measured."""
    nuts = (
        shape("rect", "nut", x=x - 20, y=_SHAFT_Y - 11, width=40, height=22, rx=2)
        + _label(words[name], x, 24, "tick")
        for name, x in (("farther", _FARTHER), ("nearer", _NEARER))
    )
    least = _italic("x") + tag("tspan", "min", dy=3)
    return tag(
        "svg",
        shape("line", "shaft", x1=8, y1=_SHAFT_Y, x2=_REACH + 8, y2=_SHAFT_Y),
        *nuts,
        path("arrow load other", "M", _DRAWN_IN, 8, "V", _SHAFT_Y - 5, "m-4-8l4 8l4-8"),
        path("arrow load", "M", _REACH, 8, "V", _SHAFT_Y - 5, "m-4-8l4 8l4-8"),
        _label(_italic("F"), _REACH - 12, 20),
        _dimension(_FARTHER, _NEARER, 78, _italic("ℓ")),
        _dimension(_NEARER, _DRAWN_IN, 78, least),
        _dimension(_NEARER, _REACH, 100, _italic("x")),
        class_="calc-chart calc-aid",
        viewBox="0 0 320 108",
        role="img",
        aria_label=words["arm_description"],
    )


def _italic(letter: str) -> Markup:
    return tag("tspan", letter, font_style="italic")


def _label(content: str, x: float, y: float, style: str | None = None) -> Markup:
    return shape("text", style, content, x=x, y=y, text_anchor="middle")


def _dimension(start: int, end: int, y: int, name: Markup) -> Markup:
    line = path("axis", "M", start, y - 5, "v10m0-5H", end, "m0-5v10")
    return line + _label(name, (start + end) / 2, y - 6)


def load_factor_table(curated: Curated, language: str) -> Markup:
    column = lm_stroke().tables["load_factors"].by_name["vibration"]
    titles = (column.label.get(language), text("guide.speed").get(language), symbol("fW"))
    rows = (
        tag(
            "tr",
            tag("th", column.choice_labels[row["vibration"]].get(language), scope="row"),
            tag("td", _speeds(row)),
            tag("td", _figure(row, "load_factor_min"), "–", _figure(row, "load_factor_max")),
        )
        for row in curated.rows("load_factors")
    )
    head = tag("thead", tag("tr", *(tag("th", title, scope="col") for title in titles)))
    return tag("table", head, tag("tbody", *rows), class_="calc-table calc-aid")


def _speeds(row: Row) -> str:
    above = f"{_figure(row, 'speed_above_m_s')} < " if row["speed_above_m_s"] else ""
    up_to = f" ≤ {_figure(row, 'speed_up_to_m_s')}" if row["speed_up_to_m_s"] else ""
    return f"{above}V{up_to}"


def _figure(row: Row, field: str) -> str:
    return ("" if row[field] is None else number(row[field])) + "?" * (
        row[field] is None or field in disputed_fields(row)
    )
