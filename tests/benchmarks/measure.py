"""Timing and reporting for the benchmarks."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass

LMSTROKE = [sys.executable, "-m", "lmstroke"]


@dataclass(frozen=True)
class Result:
    """`at_most` and `at_least` are the goal.

    Where that is not met yet, `worst` is today's figure with room for noise, and only a
    fall past it fails.
    """

    label: str
    value: float
    at_most: float | None = None
    at_least: float | None = None
    worst: float | None = None

    @property
    def is_met(self):
        return (self.at_most is None or self.value <= self.at_most) and (
            self.at_least is None or self.value >= self.at_least
        )

    @property
    def has_fallen(self):
        if self.is_met or self.worst is None:
            return not self.is_met
        return self.value > self.worst if self.at_least is None else self.value < self.worst

    def __str__(self):
        bounds = (("at most", self.at_most), ("at least", self.at_least))
        target = "".join(f"  ({word} {bound:.4g})" for word, bound in bounds if bound is not None)
        verdict = "  FAILED" if self.has_fallen else "" if self.is_met else "  a goal, not met yet"
        return f"{self.label}: {self.value:.4g}{target}{verdict}"


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def cost(command, repeats=3, cwd=None, statuses=(0,)):
    """The best time of a command, and the peak memory of its largest process."""
    times, peaks = [], []
    for _ in range(repeats):
        start = time.perf_counter()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = subprocess.Popen(list(map(str, command)), cwd=cwd, **quiet)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            raise subprocess.CalledProcessError(process.returncode, command)
        peaks.append(usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
    return Cost(min(times), max(peaks))


def import_cost(*modules):
    return cost([sys.executable, "-c", f"import {', '.join(modules)}"], repeats=5)


@contextmanager
def one_core():
    """Keeps this process, and those that it starts, on one core, where the system can."""
    if not hasattr(os, "sched_setaffinity"):
        yield
        return
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)
