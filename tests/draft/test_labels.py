import pytest

from lmstroke.draft.labels import label_of
from lmstroke.draft.units import remarked_unit
from lmstroke.extract.columns.claims import Heading
from lmstroke.extract.grids.grid import Grid


@pytest.mark.parametrize(
    ("cells", "title", "symbol", "unit"),
    [
        (["Height\nH"], "Height", "H", ""),
        (["Width (W)"], "Width", "W", ""),
        (["Mass g"], "Mass", "", "g"),
        (["g"], "", "g", ""),
        (["Current (A)"], "Current", "", "A"),
        (["Load", "C N"], "Load", "C", "N"),
        (["Масса\nm\nкг"], "Масса", "m", "kg"),
        (["基本動\n定格荷重", "C\nkN"], "基本動定格荷重", "C", "kN"),
        (["Inductance\n@1 kHz/1 V", "L (μH)"], "Inductance @1 kHz/1 V", "L", "μH"),
        (["Bolt hole\nd1 x d2 x h"], "Bolt hole", "d1xd2xh", ""),
        (["Flow (l/min)"], "Flow", "", "l/min"),
        (["Length mm (inch)"], "Length", "", "mm"),
        (["Load ×10³ N"], "Load ×10³ N", "", ""),
    ],
)
def test_a_heading_gives_a_title_a_symbol_and_a_unit(cells, title, symbol, unit):
    label = label_of(Heading((0, 1), tuple(cells)), Grid([], []), "")
    assert (" ".join(label.titles), label.symbol, label.unit) == (title, symbol, unit)


@pytest.mark.parametrize(
    ("lines", "unit"),
    [
        (["Unit: mm"], "mm"),
        (["All dimensions in inches"], "in"),
        (["Размеры в мм"], "mm"),
        (["Unit: mm", "Unit: inch"], ""),
        (["It is made in Japan"], ""),
    ],
)
def test_a_remark_gives_the_unit_of_lengths(lines, unit):
    assert remarked_unit(lines) == unit
