"""Runs every `bench_*.py` here. Each has `run(samples)`, which yields its results."""

import argparse
from importlib import import_module
from pathlib import Path

names = sorted(p.stem.removeprefix("bench_") for p in Path(__file__).parent.glob("bench_*.py"))
parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--samples", type=Path, help="a folder with pdfs/ and outside/")
parser.add_argument("only", nargs="*", metavar="NAME", help=", ".join(names))
arguments = parser.parse_args()
if unknown := set(arguments.only) - set(names):
    parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")

failed = 0
for name in arguments.only or names:
    print(f"\n{name}", flush=True)
    for result in import_module(f"tests.benchmarks.bench_{name}").run(arguments.samples):
        print(f"  {result}", flush=True)
        failed += result.has_fallen
raise SystemExit(1 if failed else 0)
