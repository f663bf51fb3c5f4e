"""`lmstroke life`: one model's life, and every check of it."""

import argparse
from dataclasses import asdict

from lmstroke.calc import Conditions, Life, Requirements, life
from lmstroke.calc.as_printed import AsPrinted, as_printed
from lmstroke.calc.fields import CONDITIONS, REQUIREMENTS
from lmstroke.calc.formulas import LIFE_STEPS
from lmstroke.calc.limits import is_life_void
from lmstroke.calc.numerals import plain, significant
from lmstroke.chapter import open_curated
from lmstroke.cli import calculator, checklist
from lmstroke.cli.common import print_columns, print_json, printable
from lmstroke.declare.trail import VERDICTS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    calculator.add_model(parser)
    calculator.add_fields(parser, (*CONDITIONS, *REQUIREMENTS))
    checklist.add_arguments(parser)
    parser.add_argument(
        "--as-printed", metavar="EDITION", help="also show what that edition's formulas give"
    )


def run(arguments: argparse.Namespace) -> int:
    model = " ".join(arguments.model)
    with calculator.naming_flags(model):
        conditions = Conditions(**calculator.typed_fields(arguments, CONDITIONS))
        requirements = Requirements(**calculator.typed_fields(arguments, REQUIREMENTS))
        curated = open_curated(arguments.curated)
        result = life(model, conditions, requirements, curated=curated)
    edition = arguments.as_printed
    printed = None if edition is None else as_printed(curated, edition, result)
    if arguments.json:
        print_json(asdict(result) | ({"as_printed": asdict(printed)} if printed else {}))
        return 0
    checklist.print_title_block(arguments)
    _print_result(result)
    calculator.print_working(LIFE_STEPS, result.symbols)
    if printed:
        _print_edition(printed)
    # Last, where the eye lands in a terminal.
    if result.notes or result.warnings:
        print()
    calculator.print_notices("Note", result.notes)
    calculator.print_notices("WARNING", result.warnings)
    return 0


def _print_result(result: Life) -> None:
    is_overloaded = any(warning.code == "static_overload" for warning in result.warnings)
    print(printable(result.model) + ("  ** STATIC OVERLOAD **" if is_overloaded else ""))
    print(f"  {checklist.verdict(result)}\n\nChecks")
    checklist.print_checks(result.checks)
    print("\nResults")
    limit = (
        f"{'OVERLOADED: ' if is_overloaded else ''}the limit is {plain(result.static_limit_n)} N"
    )
    formula = f"by the {result.motion} formula"
    if is_life_void(result.checks):
        formula += "; invalid under overload" if is_overloaded else "; invalid: see the warnings"
    nearer, farther = result.nut_loads_n or (None, None)
    peak = result.peak_load_n if result.peak_load_n != result.load_n else None
    rows = (
        ("Service life", result.life_h, "h", formula),
        ("Static safety factor", result.static_safety, "", limit),
        ("Calculated load P", result.load_n, "N", "" if peak is None else "the mean"),
        ("Peak load", None if nearer is not None else peak, "N", ""),
        ("Peak on the nearer nut", nearer, "N", ""),
        ("Peak on the farther nut", farther, "N", ""),
        ("Shaft bending stress", result.shaft_stress_mpa, "MPa", "ours"),
        ("Shaft deflection", result.shaft_deflection_mm, "mm", "at the load; ours"),
        ("Nominal life L10", result.l10_rev, "rev", ""),
        ("Modified life L10m", result.l10m_rev, "rev", ""),
    )
    print_columns(
        (
            (label, f"{significant(value)} {unit}", remark)
            for label, value, unit, remark in rows
            if value is not None
        ),
        "  ",
    )


def _print_edition(printed: AsPrinted) -> None:
    print(f"\nAs printed in {printable(printed.edition)}")
    rows = [("formula", "gives", "as printed", "ours", "compared with ours")]
    for step in printed.steps:
        theirs, ours = ("—" if v is None else plain(v) for v in (step.value, step.ours))
        verdict = VERDICTS[step.verdict].en.lower() if step.verdict in VERDICTS else step.verdict
        rows.append((step.formula, step.symbol or "—", theirs, ours, verdict))
    print_columns(rows, "  ")
    if printed.life_h is None or printed.ratio is None:
        print("  This edition gives no hours: a formula that they need is missing or unreadable.")
    else:
        print(f"  It gives {significant(printed.life_h)} h, {significant(printed.ratio)} × ours.")
