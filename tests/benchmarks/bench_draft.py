"""`draft` and then `curate`, with no edit, on the keyed catalogs that are PDFs."""

import tempfile
from collections import Counter
from pathlib import Path

from lmstroke.chapter import chapter_of
from lmstroke.curate.assemble import assemble
from lmstroke.draft.folder import draft
from tests.benchmarks import drafted
from tests.benchmarks.bench_catalogs import SCANS
from tests.benchmarks.measure import Result


def run(samples):
    if not samples:
        print("  skipped: SAMPLES is not set")
        return
    wrong = 0
    for folder in sorted({pdf.parent for pdf in samples.glob("catalogs/*/*.pdf")}):
        if folder.name not in SCANS:
            with tempfile.TemporaryDirectory() as name:
                draft(sorted(folder.glob("*.pdf")), raw := Path(name))
                cells = assemble(raw, chapter_of(raw))["cells"]
            counts = Counter(v for *_, v in drafted.verdicts(cells, drafted.key_columns(folder)))
            label = f"{folder.name}: of {counts.total():,} numbers, right, %"
            yield Result(label, 100 * counts["right"] / counts.total(), at_least=90)
            wrong += counts["wrong"]
    yield Result("wrong numbers", wrong, 0)
