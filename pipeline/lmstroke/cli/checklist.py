"""The head of a life sheet: who made it, the verdict, and every check."""

import argparse
from collections.abc import Iterable, Sequence
from datetime import date

from lmstroke.calc import Check, Life
from lmstroke.calc.checks import COMPUTED, OURS
from lmstroke.calc.numerals import beside, plain, significant
from lmstroke.cli.common import print_columns
from lmstroke.locales import text

_SIGNED = ("project", "author", "checker")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    for name in _SIGNED:
        parser.add_argument(f"--{name}", metavar="TEXT", help="printed at the top, with the date")


def print_title_block(arguments: argparse.Namespace) -> None:
    if any(vars(arguments)[name] is not None for name in _SIGNED):
        rows = [(text(f"calc.field.{n}").en, vars(arguments)[n] or "_" * 20) for n in _SIGNED]
        print_columns([*rows, (_word("date"), date.today().isoformat())])
        print()


def verdict(result: Life) -> str:
    left = sum(check.status == "not_checked" for check in result.checks)
    counts = _word("verdict.counts", warnings=len(result.warnings), open=left)
    if result.failed:
        return f"{_word('verdict.fail', checks=names(result.failed))} {counts}"
    return f"{_word('verdict.warning' if result.warnings else 'verdict.pass')} {counts}"


def names(checks: Iterable[str]) -> str:
    return _word("comma").join(_word(f"check.{name}") for name in checks)


def print_checks(checks: Sequence[Check]) -> None:
    heading = [_word(f"checks.{name}").lower() for name in ("name", "required", "found", "status")]
    print_columns((heading, *map(check_row, checks)), "  ")


def check_row(check: Check) -> tuple[str, ...]:
    status, required, found = _word(f"status.{check.status}"), "—", "—"
    if check.status == "not_checked" and check.reason:
        status = f"{status.lower()}: {check.reason.message}"
    else:
        status = status.lower() if check.status == "pass" else status.upper()
    if check.required is not None:
        required = f"{check.relation} {_figure(check.required)} {check.unit}"
    if check.found is not None and check.name in COMPUTED:
        limit = check.required
        found = f"{beside(check.found, limit) if limit else significant(check.found)} {check.unit}"
    elif check.found is not None:
        found = f"{_figure(check.found)} {check.unit}"
    label = _word(f"check.{check.name}")
    return (
        _word("marked_ours", label=label) if check.name in OURS else label,
        required,
        found,
        status,
    )


def _figure(value: float) -> str:
    return _word("yes" if value else "no").lower() if isinstance(value, bool) else plain(value)


def _word(key: str, **values: object) -> str:
    return text(f"calc.word.{key}", **values).en
