"""The space that a part takes up, from dimensions that the catalog states and nobody disputes."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from lmstroke.calc.model_numbers import MST_PARTS, ORDERABLE
from lmstroke.calc.notices import FieldError, Notice
from lmstroke.curate.folder import Curated, disputed_fields
from lmstroke.declare.tables import end_names

_ASSEMBLIES = "mst_assemblies"
# The columns of the inner and the outer diameter.
_DIAMETERS = {
    "st_models": ("bore_mm", "outer_diameter_mm"),
    "mst_nuts": ("bore_mm", "outer_diameter_mm"),
    "die_set_cages": ("shaft_diameter_mm", "housing_bore_mm"),
}


class Tolerance(NamedTuple):
    upper: float
    lower: float


@dataclass(frozen=True)
class Body:
    """A tube in millimetres, or a rod if the bore is 0."""

    model: str
    bore: float
    outer: float
    length: float
    # The catalog's, where it gives one.
    bore_tolerance: Tolerance | None = None
    outer_tolerance: Tolerance | None = None
    length_tolerance: Tolerance | None = None
    lacks_a_tolerance: bool = False  # the catalog has one, but it is disputed or was not read


@dataclass(frozen=True)
class Envelope:
    model: str
    bodies: tuple[Body, ...]  # from the inside out, on one axis and centred on one another


def envelope_of(curated: Curated, table: str, model: str) -> Envelope:
    if table != _ASSEMBLIES:
        return Envelope(model, (_body(curated, table, model),))
    _trusted(curated, table, model, "model")
    roles = ("shaft", "cage", "nut")
    shaft, cage, nut = (_trusted(curated, table, model, role) for role in roles)
    bodies = (
        _body(curated, MST_PARTS["shaft"], shaft),
        _cage(curated, cage, assembly=model),
        _body(curated, MST_PARTS["nut"], nut),
    )
    return Envelope(model, bodies)


def envelopes(curated: Curated) -> dict[str, Envelope]:
    """By model, for every model that has one."""
    found = {}
    for table in ORDERABLE:
        for model in curated.keyed(table):
            with suppress(FieldError):
                found[model] = envelope_of(curated, table, model)
    return found


def _body(curated: Curated, table: str, model: str) -> Body:
    if table == MST_PARTS["cage"]:
        using = (row["model"] for row in curated.rows(_ASSEMBLIES) if row["cage"] == model)
        if (assembly := next(using, None)) is None:
            raise _refusal(f"no shaft and nut are listed for {model}")
        return _cage(curated, model, assembly)
    if table == MST_PARTS["shaft"]:
        rod = _tube(curated, table, model, 0, _size(curated, table, model, "diameter_mm"))
        return _toleranced(curated, table, rod, ("", "diameter_mm", "length_mm"))
    bore, outer = (_size(curated, table, model, field) for field in _DIAMETERS[table])
    tube = _tube(curated, table, model, bore, outer)
    return _toleranced(curated, table, tube, (*_DIAMETERS[table], "length_mm"))


def _toleranced(curated: Curated, table: str, body: Body, fields: tuple[str, ...]) -> Body:
    """`fields` name its bore, outside and length. A doubtful tolerance is left out."""
    row, tolerances, is_lacking = curated.keyed(table)[body.model], [], False
    for ends in map(end_names, fields):
        is_known = all(row.get(end) is not None and end not in disputed_fields(row) for end in ends)
        tolerances.append(Tolerance(*(row[end] for end in ends)) if is_known else None)
        is_lacking |= ends[0] in row and not is_known
    bore, outer, length = tolerances
    return Body(body.model, body.bore, body.outer, body.length, bore, outer, length, is_lacking)


def _cage(curated: Curated, model: str, assembly: str) -> Body:
    """An MST cage fills the gap between the shaft and the nut that it is listed with."""
    bore, outer = (
        _size(curated, MST_PARTS[role], _trusted(curated, _ASSEMBLIES, assembly, role), field)
        for role, field in (("shaft", "diameter_mm"), ("nut", "bore_mm"))
    )
    return _tube(curated, MST_PARTS["cage"], model, bore, outer)


def _tube(curated: Curated, table: str, model: str, bore: float, outer: float) -> Body:
    _trusted(curated, table, model, "model")
    if bore >= outer:
        raise _refusal(f"the bore of {model} ({bore:g}) is not below its outside ({outer:g})")
    return Body(model, bore, outer, _size(curated, table, model, "length_mm"))


def _size(curated: Curated, table: str, model: str, field: str) -> float:
    if (size := float(_trusted(curated, table, model, field))) <= 0:
        raise _refusal(f"{field} of {model} is not above 0")
    return size


def _trusted(curated: Curated, table: str, model: str, field: str) -> Any:
    """A file travels without our warnings, so a doubt that a page would mark stops it."""
    row = curated.keyed(table).get(model, {})
    if field in disputed_fields(row):
        raise _refusal(f"{field} of {model} is disputed; see `lmstroke explain {model}`")
    if row.get(field) is None:
        raise _refusal(f"{field} of {model} is missing")
    return row[field]


def _refusal(reason: str) -> FieldError:
    return FieldError("model", Notice("no_envelope", f"No CAD file can be made: {reason}."))
