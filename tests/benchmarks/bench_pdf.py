"""`lmstroke check` on a general catalog: our chapter among pages of look-alike tables."""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.measure import LMSTROKE, Result, cost

PLAIN_LOOP = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_tables()
        page.close()
"""


def run(samples):
    with tempfile.TemporaryDirectory() as folder:
        alone, short, long = (Path(folder, f"{pages}.pdf") for pages in (0, 600, 6000))
        # In a process of its own: a child's peak memory starts from that of its parent.
        subprocess.run([sys.executable, "-m", __name__, alone, short, long], check=True)
        share = _compared(short) / _compared(alone)
        yield Result("cells found in 600 pages, over those in the chapter", share, 1, 1)
        ours = cost([*LMSTROKE, "check", short])
        plain = cost([sys.executable, "-c", PLAIN_LOOP, short], repeats=1)
        speed = plain.seconds / ours.seconds
        yield Result("times faster than a plain pdfplumber loop", speed, at_least=50, worst=20)
        yield Result("MB in the largest process", ours.megabytes, at_most=500)
        growth = cost([*LMSTROKE, "check", long], repeats=1).megabytes / ours.megabytes
        yield Result("memory at 6,000 pages, over that at 600", growth, at_most=1.2)


def _compared(path):
    return json.loads(subprocess.check_output([*LMSTROKE, "check", "--json", path]))["compared"]


def _write(alone, short, long):
    # Imported here to keep the measuring process small.
    import pypdfium2 as pdfium

    from tests.read.pdf.press import Press, Style, cells_of
    from tests.typeset import typeset

    style, numbers, others = Style(is_shaded=True), random.Random(0), alone.with_stem("others")
    typeset(alone, "en", style)
    with Press(others, style) as press:
        for _ in range(100):
            press.line("Linear Bushing Model LM", 11)
            press.drawing()
            press.table(cells_of(_other_product(numbers)))
            press.page()
    chapter, filler = pdfium.PdfDocument(alone), pdfium.PdfDocument(others)
    for path, pages in ((short, 600), (long, 6000)):
        book = pdfium.PdfDocument.new()
        while lack := pages - len(chapter) - len(book):
            book.import_pages(filler, list(range(min(lack, 100))))
        book.import_pages(chapter, index=pages // 2)
        book.save(path)


def _other_product(numbers):
    rows = [["Model No.", "dr", "D", "L", "B", "W", "t", "C\nkN", "C_{0}\nkN", "Mass\ng"]]
    for size in range(5, 65, 5):
        rows.append([f"LM {size}UU", *(f"{numbers.uniform(1, 200):.1f}" for _ in range(9))])
    return rows


if __name__ == "__main__":
    _write(*map(Path, sys.argv[1:]))
