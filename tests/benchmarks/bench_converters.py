"""`lmstroke check` on what real converters make of correct PDFs of our tables.

The converters are no dependencies of ours, and one that is absent is skipped. pymupdf4llm is AGPL:
PYMUPDF_PYTHON names a Python that has it. To keep the files and look at them:

    python -m tests.benchmarks.bench_converters FOLDER
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from tests.benchmarks.measure import LMSTROKE, Result

# Today's. Plain pdftotext scatters the cells, so it need only be honest about what it cannot read.
MEDIANS = {"pdftotext-layout": 0.95, "pdftotext-raw": 0.95, "pdftotext": 0.25, "pymupdf4llm": 0.83}
TO_MARKDOWN = """
import sys, pathlib, pymupdf4llm
pathlib.Path(sys.argv[2]).write_text(pymupdf4llm.to_markdown(sys.argv[1]), encoding="utf-8")
"""


def converters():
    """By name, the command that takes a PDF and the file to write."""
    found = {}
    if shutil.which("pdftotext"):
        for flags in (["-layout"], ["-raw"], []):
            found["".join(["pdftotext", *flags])] = ["pdftotext", "-enc", "UTF-8", *flags]
    else:
        print("  skipped pdftotext: it is not installed")
    if python := os.environ.get("PYMUPDF_PYTHON"):
        found["pymupdf4llm"] = [python, "-c", TO_MARKDOWN]
    else:
        print("  skipped pymupdf4llm: PYMUPDF_PYTHON is not set")
    return found


def convert(folder):
    """Typesets the editions. Gives each converter's text of each PDF."""
    from tests.typeset import EDITIONS, typeset

    pdfs = [folder / f"{name}.pdf" for name in EDITIONS]
    for pdf in pdfs:
        typeset(pdf, *EDITIONS[pdf.stem])
    texts = {}
    for name, command in converters().items():
        texts[name] = {pdf: pdf.with_suffix(f".{name}.txt") for pdf in pdfs}
        for pdf, text in texts[name].items():
            subprocess.run([*command, pdf, text], check=True, capture_output=True)
    return texts


def check(path):
    done = subprocess.run([*LMSTROKE, "check", "--json", "--strict", path], capture_output=True)
    report = json.loads(done.stdout) if done.stdout else {"compared": 0, "differences": []}
    return report["compared"], len(report["differences"]), done.returncode


def run(samples):
    with tempfile.TemporaryDirectory() as folder:
        in_pdf = {}
        for name, texts in convert(Path(folder)).items():
            in_pdf = in_pdf or {pdf: check(pdf)[0] for pdf in texts}
            outcomes = [(*check(text), in_pdf[pdf]) for pdf, text in texts.items()]
            for pdf, (compared, different, _, whole) in zip(texts, outcomes, strict=True):
                print(f"  {name:18}{pdf.stem:16}{compared / whole:6.1%} {different:4} false")
            shares = [compared / whole for compared, _, _, whole in outcomes]
            label, worst = f"{name}: share of a PDF's cells compared", MEDIANS[name]
            goal = worst if name == "pdftotext" else 0.95
            yield Result(f"{label} in the median layout", median(shares), None, goal, worst)
            if name != "pdftotext":
                yield Result(f"{label} in the worst", min(shares), None, goal, worst=0)
            yield Result(f"{name}: false differences", sum(o[1] for o in outcomes), at_most=0)
            silent = sum(compared < whole and not status for compared, _, status, whole in outcomes)
            yield Result(f"{name}: files that lose cells and pass --strict", silent, at_most=0)


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    convert(Path(sys.argv[1]))
