"""Other makers' catalogs and THK's other chapters, scored against their keys."""

import ast
import subprocess
import sys
from pathlib import Path

from tests.benchmarks.measure import Result

PROGRAM = Path(sys.executable).with_name("lmstroke")
SCANS = {"gost-8338"}  # every value is disputed or missing, as it should be


def run(samples):
    if not samples:
        print("  skipped: SAMPLES is not set")
        return
    catalogs = _scores(samples, "catalogs", "--vary")
    for name, count in catalogs.items():
        least = None if name in SCANS else 90 if name.startswith("thk") else 99
        yield Result(f"{name}: right, %", 100 * count.get("right", 0) / count["cells"], None, least)
    for label, scores in (("catalogs", catalogs), ("cases", _scores(samples, "cases/tables"))):
        pairs = [pair for count in scores.values() for pair in count.items()]
        failed = sum(n for verdict, n in pairs if verdict.startswith(("wrong", "crashes")))
        yield Result(f"{label}: wrong values and crashes", failed, 0)


def _scores(samples, folder, *flags):
    command = [samples / "catalogs/score", PROGRAM, *flags, *sorted((samples / folder).iterdir())]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    lines = (line.partition(": ") for line in done.stdout.splitlines() if line.endswith("}"))
    return {name: ast.literal_eval(count) for name, _, count in lines}
