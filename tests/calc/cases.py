"""Random forms as people fill them in: mostly sound, often on a limit, sometimes wrong."""

from lmstroke.declare.iso286 import HOUSING_CLASSES, SHAFT_CLASSES
from tests.catalog import TRUTH

_RATED = TRUTH["st_models"] | TRUTH["die_set_cages"]
_MST = [
    *(model + option for model in TRUTH["mst_assemblies"] for option in ("", " M", " C1")),
    *(model for part in ("cages", "nuts", "shafts") for model in [*TRUTH[f"mst_{part}"]] * 3),
]
_ODD_NUMBERS = (
    *("", "0", "-0", "-1", "−3", "NaN", "Infinity", "1e999", "1e13", "1e-7", "1e12", "1e-6"),
    *("1,500", "１，５", "5 kN", "0x10", "1_0", "10³", ".", ".5", "2.", "+1", " 1 ", "6", "1.5"),
    *("5 mm", "2in", "1 N·m", "90°F", "3 constructor", "5 .", "1:2", "1:2:3", "5:0;", "1:1%;2:1"),
    *("3/4", "3/4 in", "1 1/4in", "1-1/4 in", "-1/2 in", "1½ in", "1 5/4 in", "1/0 in", "5kg"),
)
_WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def _spread(draw, least, most):
    return f"{least * (most / least) ** draw.random():.{draw.choice((2, 4, 9))}g}"


def _maybe(draw, chance, text):
    return str(text) if draw.random() < chance else ""


def _conditions(draw):
    typed = {
        "load": _maybe(draw, 0.97, _spread(draw, 5, 20_000)),
        "moment": _maybe(draw, 0.25, _spread(draw, 1, 20_000) + _maybe(draw, 0.05, "kg mm")),
        "k": _maybe(draw, 0.6, _spread(draw, 0.1, 1)),
        "rpm": _maybe(draw, 0.6, _spread(draw, 0.1, 9000)),
        "nuts": _maybe(draw, 0.4, draw.randint(1, 5)),
        "fh": _maybe(draw, 0.3, _spread(draw, 0.2, 1)),
        "ft": _maybe(draw, 0.3, _spread(draw, 0.5, 1)),
        "fw": draw.choice(("", "1", "1.2", "1.5", "2", "3.5", _spread(draw, 1, 3.5))),
        "lubricant": draw.choice(("grease", "oil")),
    }
    if draw.random() < (0.6 if typed["rpm"] else 0.96):
        typed |= {"stroke": _spread(draw, 1, 160), "cycles": _spread(draw, 1, 3000)}
    typed |= {
        "temperature": _maybe(draw, 0.15, draw.choice((-20, 20, 80, "176 °F", 81, "150℃", "400K"))),
        "hardness": _maybe(draw, 0.15, draw.choice((45, 58, "60HRC", 66))),
    }
    if draw.random() < 0.02:
        typed[draw.choice(("stroke", "cycles"))] = ""
    if typed["load"] and draw.random() < 0.2:
        typed["load"] += draw.choice(("N", " lbf", "kgf", " daN", " kg"))
    if draw.random() < 0.2:
        loads = [
            draw.choice((0, "0.8kN", "9kg", _spread(draw, 5, 5000)))
            for _ in range(draw.randint(1, 6))
        ]
        sign = draw.choice(("", "", "%"))
        steps = ";".join(f"{load}:{_spread(draw, 0.1, 100)}{sign}" for load in loads)
        typed |= {"load": _maybe(draw, 0.05, 5), "step": steps}
    return typed | (_two_nuts(draw) if draw.random() < 0.25 else {})


def _two_nuts(draw):
    if draw.random() < 0.05:
        return {"load": "1", "step": "", "moment": "", "nuts": "", "span": "6 m", "overhang": "-9"}
    overhang = draw.choice((0, -30, round(draw.uniform(-60, 400), 1)))
    return {
        "span": _maybe(draw, 0.95, draw.choice(("6in", 45, 100, _spread(draw, 30, 400)))),
        "overhang": _maybe(draw, 0.95, overhang),
        "overhang-min": _maybe(draw, 0.5, overhang - draw.randint(-3, 60)),
        "moment": _maybe(draw, 0.03, 5),
        "nuts": _maybe(draw, 0.03, 2),
    }


def _on_a_limit(draw, row):
    """Inputs on one of the model's limits, or a millionth to either side."""
    nudge = draw.choice((1, 1, 1 - 1e-6, 1 + 1e-6))
    dm = 1.15 * (row.get("bore_mm") or row["shaft_diameter_mm"])
    static = 1000 * row["static_load_rating_kn"] * 0.81 * 0.9
    rate = draw.choice((7500, 30_000, 50_000, 60_000))
    limits = (
        {"load": static * nudge, "moment": "", "nuts": 2, "fh": 0.9, "ft": ""},
        {"stroke": row.get("max_stroke_mm", 50) * nudge, "cycles": 10},
        {"rpm": 5000 * nudge},
        {"rpm": draw.choice((200_000, 500_000)) / dm * nudge, "stroke": 5, "cycles": 2000},
        {"stroke": 5, "cycles": rate / 5 * nudge, "rpm": ""},
    )
    return {name: str(value) for name, value in draw.choice(limits).items()}


def _mistyped(draw, typed):
    name = draw.choice([name for name in typed if name not in ("model", "lubricant", "sealed")])
    if draw.random() < 0.15:
        return typed | {name: draw.choice(_ODD_NUMBERS)}
    return typed | {name: typed[name].translate(_WIDE)}


def _model(draw):
    return draw.choice(list(_RATED) if draw.random() < 0.8 else _MST)


def life(draw):
    model = _model(draw) if draw.random() < 0.99 else "ST22"
    typed = {"model": model} | _conditions(draw) | _requirements(draw, 0.5)
    if model in _RATED and draw.random() < 0.4:
        typed |= _on_a_limit(draw, _RATED[model])
    return _mistyped(draw, typed)


def selection(draw):
    return _mistyped(draw, _conditions(draw) | _requirements(draw, 0.97))


def _requirements(draw, chance_of_hours):
    return {
        "hours": _maybe(draw, chance_of_hours, _spread(draw, 1, 1e5)),
        "max-stress": _maybe(draw, 0.1, draw.choice((20, 400, "30 ksi"))),
        "max-deflection": _maybe(draw, 0.15, _spread(draw, 0.001, 2)),
        "min-static-safety": _maybe(draw, 0.3, draw.choice((0.5, 2, 3.14))),
        "shaft-diameter": _maybe(draw, 0.25, draw.choice((4, 6, 20, 22, 55, "1.1811in"))),
        "max-outer-diameter": _maybe(draw, 0.25, draw.choice((10, 32, 80, "1.2598in"))),
        "max-length": _maybe(draw, 0.25, draw.choice((18, 45, 80))),
        "sealed": _maybe(draw, 0.3, draw.choice(("yes", "no"))),
    }


def fit(draw):
    return {
        "model": _model(draw),
        "shaft": _maybe(draw, 0.6, draw.choice(SHAFT_CLASSES)),
        "housing": _maybe(draw, 0.6, draw.choice(HOUSING_CLASSES)),
        "stroke": _maybe(draw, 0.5, draw.choice((8, 54, 138, _spread(draw, 1, 150)))),
    }


def model_number(draw):
    model = draw.choice(draw.choice((list(_RATED), _MST)))
    at = draw.randrange(1, len(model) + 1)
    extras = (
        ("", " ", "-", "…", "•", "・", "　") if draw.random() < 0.75 else ("I", "DD", *"19.B形")
    )
    typed = model[:at] + draw.choice(extras) + model[at:]
    if draw.random() < 0.05:
        typed = typed[:at]
    return {"model": draw.choice((typed, typed.lower(), typed.translate(_WIDE)))}
