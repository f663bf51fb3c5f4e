"""A chapter with calculators, whose data has a gap, a dispute and a model in two tables."""

from lmstroke.cli import main
from tests.extract.plain import CHAPTER, HEADER, ROWS, tabbed, write_folder

MARKUP = "<img src=x> *a* {{ 6*7 }} {root} {of}"
_MORE = r"""
[[table]]
name = "stock"
title = "In stock"
models = '(?:CL|RG) ?\d+'
columns = [
  { name = "pack", title = "Pack size", symbol = "Q" },
  { name = "price", title = "Price", symbol = "Y" },
]

[[figure]]
name = "friction"
title = "Friction"

[[statement]]
patterns = ['friction is <friction>']
"""
HOLD = """
[[calculator]]
name = "hold"
title = { en = "Holding force", ja = "保持力" }
source = "A rule of thumb"
inputs = [
  { name = "force_n", title = "Force", unit = "N", symbol = "F", bounds = [0.001, 1e6] },
  { name = "shock", title = "Shock factor", default = 1 },
  { name = "shaft_mm", title = "Shaft", unit = "mm", symbol = "d", required = false },
  { name = "play_mm", title = "Play", unit = "mm", required = false },
]
results = [
  { name = "peak_n", title = "Peak force", unit = "N", is = "shock * force_n" },
  { name = "safety", title = "Safety", symbol = "S", is = "load_n / peak_n" },
  { name = "life", title = "Life", unit = "km", is = "50 * safety^(10/3)" },
]
checks = [
  { name = "holds", title = "It holds", holds = "peak_n <= load_n" },
  { name = "fits", title = "It fits", holds = "shaft_mm <= bore_mm <= shaft_mm + play_mm" },
]
"""
# Its names are words of Python or JavaScript, and its formulas use every operation.
_AWKWARD = f"""
[[calculator]]
name = "index"
title = "{MARKUP}"
description = "{MARKUP}"
inputs = [
  {{ name = "yield", title = "{MARKUP}", unit = "kN", default = 2, note = "{MARKUP}" }},
  {{ name = "constructor", title = "Resistance", unit = "mΩ", default = 1 }},
  {{ name = "length", title = "Heat", unit = "°F", default = -40 }},
]
results = [
  {{ name = "a", title = "A", is = "-yield^2 + 2^-1 + 2^3^2 - (1 - length) / 4 * 1e-1" }},
  {{ name = "b", title = "B", is = "sqrt(yield) * cbrt(-8) + abs(length) * pi * friction" }},
  {{ name = "c", title = "C", is = "min(max(a, b, 0), 1 / (1 / (constructor - 3)))" }},
]
checks = [{{ name = "sum", title = "{MARKUP}", holds = "0.1 + 0.2 = 0.3 < yield" }}]
"""


def write_declared(folder):
    """The editions give CL12 no load, and disagree on that of CL20."""
    rows = [[*row[:4], "—", row[5]] if row[0] == "CL 12" else row for row in ROWS]
    stock = [["Model No.", "Pack size Q", "Price Y"], ["CL 10", "50", "3"], ["RG 8", "20", "7"]]
    text = f"{tabbed([HEADER, *rows])}\n\n{tabbed(stock)}\nThe friction is 0.25 on steel.\n"
    editions = [text, text.replace("3650", "3560")]
    chapter = CHAPTER + _MORE + HOLD + _AWKWARD
    raw = write_folder(folder.with_name(f"{folder.name}-raw"), editions, chapter)
    assert main(["curate", "--raw", str(raw), "--out", str(folder)]) == 0
    return folder
