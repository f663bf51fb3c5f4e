"""How long `curate` (on one core) and `check` take, and how much memory."""

import json
import random
import subprocess
import tempfile
from pathlib import Path

from tests.benchmarks.measure import LMSTROKE, Result, cost, import_cost, one_core
from tests.editions import RAW, TEXTS, write_raw
from tests.extract.plain import CHAPTER, markdown, tabbed, write_folder


def run(samples):
    with tempfile.TemporaryDirectory() as name, one_core():
        folder = Path(name)
        # Each copy starts on another line, so that no two files are the same.
        copies = {f"{e}#{n}": "\n" * n + text for e, text in TEXTS.items() for n in range(10)}
        many = write_raw(folder / "many", copies)
        imports = import_cost("pandas", "pandera.pandas", "pyarrow")
        four = cost([*LMSTROKE, "curate", "--raw", RAW, "--out", folder / "four"], repeats=5)
        large = _large(folder / "large")
        parts = cost([*LMSTROKE, "curate", "--raw", large, "--out", folder / "parts"], repeats=2)
        forty = cost([*LMSTROKE, "curate", "--raw", many, "--out", folder / "forty"], repeats=2)
    label = "curate / importing pandas, pandera and pyarrow"
    yield Result(label, four.seconds / imports.seconds, 2, worst=3.3)
    yield Result("40 editions / 4 editions", forty.seconds / four.seconds, 4, worst=7)
    yield Result("memory with 4 editions, MB", four.megabytes, 400)
    yield Result("memory with 40 editions, MB", forty.megabytes, 400)
    # Release 0.1.0 took 8 times its imports, and the target is half of that.
    label = "2,000 parts in two editions / the imports"
    yield Result(label, parts.seconds / imports.seconds, 4, worst=6.8)
    yield Result("memory with 2,000 parts, MB", parts.megabytes, 290, worst=315)
    if samples:
        yield from _general_catalog(samples / "outside" / "thk-general-catalog-2006.txt")


def _large(folder):
    """2,000 parts with 15 columns."""
    rng, numbers = random.Random(0), range(1, 16)
    columns = "".join(
        f'{{ name = "l{n}_mm", title = "Length {n}", unit = "mm", symbol = "L{n}" }},\n'
        for n in numbers
    )
    chapter = f"{CHAPTER[: CHAPTER.index('columns')]}columns = [\n{columns}]\n"
    rows = [["Model No.", *(f"L{n}" for n in numbers)]]
    rows += ([f"CL {k}", *(f"{rng.uniform(1, 900):.1f}" for _ in numbers)] for k in range(2000))
    return write_folder(folder, [tabbed(rows), markdown(rows)], chapter)


def _general_catalog(path):
    one = cost([*LMSTROKE, "check", RAW / "en-r2.txt"], statuses=(0, 1))
    whole = cost([*LMSTROKE, "check", path], statuses=(0, 1))
    done = subprocess.run([*LMSTROKE, "check", path, "--json"], capture_output=True, check=False)
    report = json.loads(done.stdout)
    wrong = [entry for entry in report["differences"] if entry["table"] != "constants"]
    yield Result("check: general catalog / one edition", whole.seconds / one.seconds, 10)
    yield Result("check: cells compared in the general catalog", report["compared"], at_least=1400)
    yield Result("check: differences in its tables", len(wrong), 0)
