"""Every model's bodies as (bore, outer diameter, length), from the catalog's typed-in tables."""

from tests.catalog import TRUTH

_COLUMNS = {
    "st_models": ("bore_mm", "outer_diameter_mm"),
    "mst_nuts": ("bore_mm", "outer_diameter_mm"),
    "die_set_cages": ("shaft_diameter_mm", "housing_bore_mm"),
}
_PARTS = {
    **{
        model: (row[bore], row[outer], row["length_mm"])
        for table, (bore, outer) in _COLUMNS.items()
        for model, row in TRUTH[table].items()
    },
    **{m: (0, row["diameter_mm"], row["length_mm"]) for m, row in TRUTH["mst_shafts"].items()},
    # The product takes a cage's diameters from its shaft and nut; this takes them from its balls.
    **{
        model: (row["size"], row["size"] + 2 * row["ball_diameter_mm"], row["length_mm"])
        for model, row in TRUTH["mst_cages"].items()
    },
}
BODIES = {model: {model: body} for model, body in _PARTS.items()} | {
    model: {row[role]: _PARTS[row[role]] for role in ("shaft", "cage", "nut")}
    for model, row in TRUTH["mst_assemblies"].items()
}


def diameters(model):
    return sorted({d for bore, outer, _ in BODIES[model].values() for d in (bore, outer) if d})


def lengths(model):
    return sorted({length for *_, length in BODIES[model].values()})


def tolerances(model):
    """A single part's upper and lower deviations, from the bore outwards and then its length."""
    row = next(
        (TRUTH[t][model] for t in ("st_models", "mst_nuts", "mst_shafts") if model in TRUTH[t]), {}
    )
    stems = (s for s in ("bore", "diameter", "outer_diameter", "length") if f"{s}_upper_mm" in row)
    return [(row[f"{stem}_upper_mm"], row[f"{stem}_lower_mm"]) for stem in stems]
