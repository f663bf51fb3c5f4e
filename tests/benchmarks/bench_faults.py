"""Plants seeded faults, and compares what we make of them with a plain vote."""

from concurrent.futures import ProcessPoolExecutor

from tests.benchmarks.measure import Result
from tests.editions import intact
from tests.faults import IN_ONE, IN_TWO, KINDS, plain_vote, plant, score, vote_errors

SEEDS = range(10_000, 10_050)


def _trial(case):
    return score(plant(*case))


def run(_):
    cases = [(kind, seed) for kind in KINDS for seed in SEEDS]
    unplanted = vote_errors(plain_vote(intact())[0])
    with ProcessPoolExecutor() as pool:
        scores = dict(zip(cases, pool.map(_trial, cases, chunksize=5), strict=True))

    def of(*kinds):
        return [each for (kind, _), each in scores.items() if kind in kinds]

    headings = ("scored", "flagged", "by vote", "alarms", "spoiled", "trusted")
    print(f"  {'':20}" + "".join(f"{heading:>9}" for heading in headings))
    for kind in KINDS:
        own = [s for s in of(kind) if s.is_flagged or not s.is_harmless]
        facts = [
            (1, s.is_flagged, s.vote_is_flagged, bool(s.alarms), len(s.spoiled), len(s.trusted))
            for s in own
        ]
        print(f"  {kind:20}" + "".join(f"{sum(column):9}" for column in zip(*facts, strict=True)))
    one, two = of(*IN_ONE), of(*IN_TWO)
    changing = [each for each in one if each.is_flagged or not each.is_harmless]
    yield Result("faults planted in one edition", len(one))
    yield Result("scored: all but unflagged moves that change no value", len(changing))
    flagged, alarmed = _share(s.is_flagged for s in changing), _share(bool(s.alarms) for s in one)
    yield Result("of these, flagged at their line, %", flagged, at_least=100, worst=98.2)
    yield Result("faults that raise a false alarm, %", alarmed, 2, worst=5.5)
    spoiled = [status for s in one for status in s.spoiled.values()]
    shown = len(spoiled) - spoiled.count("missing")
    yield Result("cells that show a wrong value", shown, 0, worst=9)
    yield Result("cells left missing", spoiled.count("missing"))
    yield Result("plain vote: flagged, %", _share(s.vote_is_flagged for s in changing))
    yield Result("plain vote: cells wrong or undecided before any fault", unplanted)
    yield Result("revisions overruled", sum(s.is_overruled for s in two), 0)
    yield Result("faults planted in two editions", len(two))
    yield Result(
        "cells wrong and trusted, of all faults", sum(len(s.trusted) for s in one + two), 0
    )


def _share(verdicts):
    verdicts = list(verdicts)
    return 100 * sum(verdicts) / len(verdicts)
