"""Life, selection, fit, model numbers and outlines, worked out from the curated tables.

Only the names below are public. Each function takes `curated`, the folder to read: by default
``./curated``, or else the packaged copy. Results are frozen dataclasses whose fields are the keys
of the commands' JSON.
"""

from lmstroke.calc.checks import Check
from lmstroke.calc.conditions import Conditions, Requirements
from lmstroke.calc.fits import Fit, fit
from lmstroke.calc.model_numbers import Product, look_up
from lmstroke.calc.notices import FieldError, Notice
from lmstroke.calc.outlines import outline
from lmstroke.calc.selection import Selection, select
from lmstroke.calc.service_life import Life, life

__all__ = [
    "Check",
    "Conditions",
    "FieldError",
    "Fit",
    "Life",
    "Notice",
    "Product",
    "Requirements",
    "Selection",
    "fit",
    "life",
    "look_up",
    "outline",
    "select",
]
