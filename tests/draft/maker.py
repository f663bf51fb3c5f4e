"""A small catalog of invented clamping collars. The manual starts from it.

python -m tests.draft.maker site/manual/collars.pdf
"""

import sys

from tests.read.pdf.press import Press, cells_of

CONTENTS = [["Contents", "Page"], ["Clamping collars", "2"], ["Tightening torques", "3"]]
HEADING = [
    [
        "Model No.",
        "Bore\nd",
        "Outer diameter\nD",
        "Width\nB",
        "Screw",
        "Axial load\nFa (kN)",
        "Mass\ng",
    ]
]
FIRST = [
    ["CL 10", "10", "24", "9", "M3", "0.88", "26"],
    ["CL 12", "12", "28", "11", "M4", "1.15", "41"],
    ["CL 16", "16", "34", "13", "M5", "2.3", "68"],
    ["CL 20", "20", "40", "15", "M6", "3.65", "on request"],
    ["CL 25", "25", "45", "^", "^", "4.1", "127"],
    ["CL 30", "30", "54", "^", "^", "—", "205"],
]
LATER = [
    ["CL 40", "40", "60", "15", "M6", "5.2", "215"],
    ["CL 50", "50", "78", "19", "M8", "9.4", "470"],
]
TORQUES = [["Screw", "Torque (N·m)"], ["M3", "2.1"], ["M4", "4.6"], ["M5", "9.5"], ["M6", "16"]]


def write_catalog(path):
    with Press(path) as press:
        press.line("Example Works", 14)
        press.table(cells_of(CONTENTS))
        press.page()
        press.line("Clamping collars", 14)
        press.line("Unit: mm")
        press.table(cells_of(HEADING + FIRST))
        press.page()
        press.line("Unit: mm")
        press.table(cells_of(HEADING + LATER))
        press.line("The screws are to be tightened to the torques that are given below.")
        press.table(cells_of(TORQUES))
    return path


if __name__ == "__main__":
    write_catalog(sys.argv[1])
