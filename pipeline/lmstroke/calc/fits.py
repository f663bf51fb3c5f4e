"""Shaft and housing limits, and the clearance that they leave."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from lmstroke.calc.checks import problems
from lmstroke.calc.fields import checked
from lmstroke.calc.formulas import FIT_STEPS
from lmstroke.calc.limits import cage_overrun
from lmstroke.calc.model_numbers import Found, find, option_warnings
from lmstroke.calc.notices import FieldError, Notice, notice
from lmstroke.calc.numerals import exceeds, thousandfold
from lmstroke.calc.sizes import mst_lengths
from lmstroke.calc.source import Folder, Source
from lmstroke.calc.working import Symbols, solve, sources_of, steps_taken
from lmstroke.declare.iso286 import HOUSING_CLASSES, SHAFT_CLASSES, deviations

Span = tuple[float, float]  # upper and lower deviation in µm

_USES = {
    "st_models": ("st_normal", "st_precise"),
    "die_set_cages": ("die_set",),
    "mst_assemblies": ("mst",),
}


@dataclass(frozen=True)
class Limits:
    tolerance_class: str | None  # None for the shaft that comes with an MST
    nominal_mm: float
    upper_um: float
    lower_um: float
    max_mm: float
    min_mm: float


@dataclass(frozen=True)
class Advice:
    """The classes that the catalog recommends for one use, and whether the chosen ones are."""

    use: str
    shafts: tuple[str, ...]
    housings: tuple[str, ...]
    is_followed: bool


@dataclass(frozen=True)
class Fit:
    """Clearances are on the diameter, and negative for preload or interference."""

    model: str
    shaft: Limits
    housing: Limits
    clearance_min_um: float
    clearance_max_um: float
    housing_clearance_min_um: float | None  # around the nut; KS and BS have none
    housing_clearance_max_um: float | None
    unmeasured_length_mm: float | None  # W; ST only
    cage_travel_mm: float | None
    advice: tuple[Advice, ...]
    warnings: tuple[Notice, ...]
    notes: tuple[Notice, ...]
    symbols: Symbols  # every number in the working, by its symbol
    sources: tuple[Notice, ...] = ()  # where its formulas are from, and which are ours


@dataclass(frozen=True)
class _Seat:
    """What differs between the families."""

    shaft: Limits
    housing: Limits
    symbols: Symbols
    warnings: list[Notice]
    notes: list[Notice]
    bore: Limits | None = None  # the nut's; the balls of KS and BS run in the housing itself


def fit(
    model: str,
    *,
    shaft: str | None = None,
    housing: str | None = None,
    stroke: float = 0,
    curated: Folder = None,
) -> Fit:
    """Limits and clearance for ISO 286 classes, by default the first that the catalog recommends.

    Without `stroke`, in mm, the cage travel is that of an ST model's longest stroke.
    """
    shaft, housing = checked("shaft", shaft), checked("housing", housing)
    stroke = checked("stroke", stroke)
    source = Source(curated)
    found = find(source.curated, model)
    if found.table not in _USES:
        raise FieldError("model", notice("no_fit", model=found.model))
    uses = _USES[found.table]
    # A class that is left out comes from the use that advises the class that was given.
    usual = next((use for use in uses if _advice(source, use, shaft, housing).is_followed), uses[0])
    housing = housing or _first_advised(source, usual, "housing")
    if found.table == "mst_assemblies":
        if shaft:
            raise FieldError("shaft", notice("shaft_supplied"))
        seat = _mst_seat(source, found, housing, stroke)
    else:
        shaft = shaft or _first_advised(source, usual, "shaft")
        if found.table == "st_models":
            seat = _st_seat(source, found, shaft, housing, stroke)
        else:
            seat = _die_set_seat(source, found, shaft, housing)
    symbols = ({"ls": stroke} if stroke else {}) | seat.symbols
    if "ls" in symbols:
        symbols["kt"] = source.constant("cage_travel_ratio")
    symbols = solve(FIT_STEPS, symbols)
    advice = tuple(_advice(source, use, shaft, housing) for use in uses)
    unadvised = [] if any(one.is_followed for one in advice) else [_unadvised(advice, seat)]
    return Fit(
        model=found.model,
        shaft=seat.shaft,
        housing=seat.housing,
        clearance_min_um=symbols["Gmin"],
        clearance_max_um=symbols["Gmax"],
        housing_clearance_min_um=symbols.get("Hmin"),
        housing_clearance_max_um=symbols.get("Hmax"),
        unmeasured_length_mm=symbols.get("W"),
        cage_travel_mm=symbols.get("lc"),
        advice=advice,
        warnings=(*seat.warnings, *unadvised, *option_warnings(found), *source.doubts),
        notes=tuple(seat.notes),
        symbols=symbols,
        sources=sources_of(steps_taken(FIT_STEPS, symbols)),
    )


def _st_seat(source: Source, found: Found, shaft: str, housing: str, stroke: float) -> _Seat:
    bore = _printed(source, found.table, found.model, "bore")
    outer = _printed(source, found.table, found.model, "outer_diameter")
    length = source.value(found.table, found.model, "length_mm")
    longest = source.value(found.table, found.model, "max_stroke_mm")
    journal, hole = _standard(shaft, bore.nominal_mm), _standard(housing, outer.nominal_mm)
    symbols = _running_gap(bore, journal) | _housing_gap(hole, outer)
    source.formula("measuring_range")
    symbols |= {"L": length, "ls": stroke or longest}
    warnings = []
    if exceeds(stroke, longest):
        warnings.append(notice("stroke_exceeded.table", value=stroke, limit=longest))
    return _Seat(journal, hole, symbols, warnings, list(_st_notes(source, symbols)), bore)


def _st_notes(source: Source, symbols: Symbols) -> Iterator[Notice]:
    least = source.value("constants", "precise_clearance_min_um", "value")
    most = source.value("constants", "precise_clearance_max_um", "value")
    if least <= symbols["Gmin"] and symbols["Gmax"] <= most:
        reach = "always"
    else:
        reach = "partly" if symbols["Gmin"] <= most and least <= symbols["Gmax"] else "never"
    yield notice(f"precise_clearance.{reach}", least=least, most=most)
    if symbols["Gmin"] < 0:
        yield notice("preload_possible", value=-symbols["Gmin"])
    if symbols["Hmin"] < 0:
        yield notice("housing_interference", value=-symbols["Hmin"])


def _die_set_seat(source: Source, found: Found, shaft: str, housing: str) -> _Seat:
    journal = _standard(shaft, source.value(found.table, found.model, "shaft_diameter_mm"))
    hole = _standard(housing, source.value(found.table, found.model, "housing_bore_mm"))
    # The balls fill the nominal gap, so the deviations alone make the clearance.
    symbols = _running_gap(hole, journal)
    limit = source.value(found.table, found.model, "clearance_limit_um")
    warnings = []
    if symbols["Gmin"] < limit:
        warnings.append(notice("preload_exceeded", value=symbols["Gmin"], limit=limit))
    return _Seat(journal, hole, symbols, warnings, [notice("die_set_clearance", limit=limit)])


def _mst_seat(source: Source, found: Found, housing: str, stroke: float) -> _Seat:
    nut, shaft, least, most = (
        source.value(found.table, found.model, column)
        for column in ("nut", "shaft", "clearance_min_um", "clearance_max_um")
    )
    if "C1" in found.options:
        most = min(most, 0)
    outer = _printed(source, "mst_nuts", nut, "outer_diameter")
    hole = _standard(housing, outer.nominal_mm)
    symbols = {"Gmin": least, "Gmax": most} | _housing_gap(hole, outer)
    if stroke:
        symbols = solve(FIT_STEPS, symbols | mst_lengths(source, found))
    limit = source.value("constants", "mst_preload_limit_um", "value")
    journal = _printed(source, "mst_shafts", shaft, "diameter")
    notes = [
        notice("mst_clearance.C1" if "C1" in found.options else "mst_clearance.standard"),
        notice("mst_mounting", limit=limit),
    ]
    warnings = problems((cage_overrun(stroke, symbols["lmax"]),)) if stroke else []
    return _Seat(journal, hole, symbols, warnings, notes)


def _running_gap(hole: Limits, shaft: Limits) -> Symbols:
    ends = {"ES": hole.upper_um, "EI": hole.lower_um, "es": shaft.upper_um, "ei": shaft.lower_um}
    return solve(FIT_STEPS, ends)


def _housing_gap(hole: Limits, nut: Limits) -> Symbols:
    ends = {"ESh": hole.upper_um, "EIh": hole.lower_um, "esD": nut.upper_um, "eiD": nut.lower_um}
    return solve(FIT_STEPS, ends)


def _unadvised(advice: tuple[Advice, ...], seat: _Seat) -> Notice:
    """Also says whether the clearance leaves the range that the recommended classes give."""
    gaps = [
        _running_gap(
            seat.bore or _standard(housing, seat.housing.nominal_mm),
            _standard(shaft, seat.shaft.nominal_mm),
        )
        for use in advice
        for shaft, housing in product(use.shafts, use.housings)
        if shaft in SHAFT_CLASSES and housing in HOUSING_CLASSES
    ]
    low, high = seat.symbols["Gmin"], seat.symbols["Gmax"]
    least = min((gap["Gmin"] for gap in gaps), default=low)
    most = max((gap["Gmax"] for gap in gaps), default=high)
    if least <= low and high <= most:
        return notice("fit_not_advised.classes")
    return notice("fit_not_advised.clearance", low=low, high=high, least=least, most=most)


def _printed(source: Source, table: str, model: str, stem: str) -> Limits:
    upper, lower = (source.value(table, model, f"{stem}_{end}_mm") for end in ("upper", "lower"))
    nominal = source.value(table, model, f"{stem}_mm")
    return _limits(None, nominal, (thousandfold(upper), thousandfold(lower)))


def _standard(tolerance_class: str, nominal: float) -> Limits:
    span = deviations(tolerance_class, nominal)
    if span is None:
        raise FieldError("model", notice("outside_iso_286", value=nominal))
    return _limits(tolerance_class, nominal, span)


def _limits(tolerance_class: str | None, nominal: float, span: Span) -> Limits:
    largest, smallest = ((thousandfold(nominal) + deviation) / 1000 for deviation in span)
    return Limits(tolerance_class, nominal, *span, largest, smallest)


def _advised(source: Source, use: str, part: str) -> tuple[str, ...]:
    return tuple((source.optional("fits", use, part) or "").replace(",", " ").split())


def _first_advised(source: Source, use: str, part: str) -> str:
    choices = SHAFT_CLASSES if part == "shaft" else HOUSING_CLASSES
    for tolerance_class in _advised(source, use, part):
        if tolerance_class in choices:
            return tolerance_class
    raise FieldError(part, notice("not_a_choice", choices=", ".join(choices)))


def _advice(source: Source, use: str, shaft: str | None, housing: str | None) -> Advice:
    shafts, housings = _advised(source, use, "shaft"), _advised(source, use, "housing")
    return Advice(use, shafts, housings, shaft in (None, *shafts) and housing in (None, *housings))
