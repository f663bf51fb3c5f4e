"""LM Stroke's own pages: its families, the guide, drawings and calculators."""

from lmstroke.publish.additions import Additions
from lmstroke.publish.extras import Extras
from lmstroke.publish.lm_stroke import parts
from lmstroke.publish.lm_stroke.cad import cad_files, write_cad_files
from lmstroke.publish.lm_stroke.calculators import calculator_files
from lmstroke.publish.lm_stroke.chart import rating_chart
from lmstroke.publish.lm_stroke.drawings import drawing, has_grooves

_GUIDE = ("index", "mounting", "care", "model-numbers", "glossary")
_CALCULATORS = ("life", "select", "fit", "model-number")

LM_STROKE = Extras(
    name="lm_stroke",
    phrases="lm_stroke.",
    bundle="lmstroke",
    assets=("calc", "assembly.js"),
    tabs={
        "st": ("st.md",),
        "mst": ("mst.md",),
        "ks-bs": ("ks-bs.md",),
        "calculators": tuple(f"calculators/{name}.md" for name in _CALCULATORS),
        "guide": tuple(f"guide/{name}.md" for name in _GUIDE),
    },
    table_tabs={
        "st_models": "st",
        **dict.fromkeys(("mst_cages", "mst_nuts", "mst_shafts", "mst_assemblies"), "mst"),
        "die_set_cages": "ks-bs",
    },
    row_paths={"mst_assemblies": "mst/?model={model}#assembly", "mst_sizes": ""},
    cell_sources=parts.assembly_sources,
    column_groups={
        **dict.fromkeys(("dynamic_load_rating_kn", "static_load_rating_kn"), "parts.ratings"),
        **dict.fromkeys(("clearance_min_um", "clearance_max_um"), "parts.clearance"),
    },
    filters={
        "st_models": {
            **{"size": "parts.shaft", "load_type": "", "is_sealed": "parts.seal"},
            **{"max_stroke_mm": "parts.stroke", "dynamic_load_rating_kn": ""},
        },
        "mst_assemblies": {"size": "parts.shaft", "permissible_load_n": ""},
    },
    model_options={"mst_assemblies": ("M", "C1")},
    scripts=("calc/carry.js",),
    stylesheets=(
        "css/figures.css",
        "calc/calc.css",
    ),
)
LM_STROKE_ADDITIONS = Additions(
    # The calculators.
    pages=(lambda values: calculator_files(values.facts.curated, values.words.language),),
    # The CAD files.
    root_files=(write_cad_files,),
    functions=(
        *(drawing, has_grooves, cad_files),
        *(
            parts.assemblies_with,
            parts.cage_warning,
            parts.unit_data,
            parts.example,
            parts.extremes,
            parts.named_quantities,
        ),
        *(parts.other_sizes, parts.siblings, parts.telling_columns),
        rating_chart,
    ),
)
