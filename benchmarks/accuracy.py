"""Time to a given error at the end of a run, with each solver at its best tolerances.

A solver is a program that reads lines "problem method rtol atol seconds". It repeats that run for
so many seconds, and answers "failed" or "seconds-per-run smallest-value last-state...".
"""

import math
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cache

from benchmarks import jmh
from labtools.layout import ROOT

TARGETS = (1e-2, 1e-4, 1e-6)
PER_DECADE = 4
REFERENCE = {
    # SciPy's Radau at rtol 1e-11, and the Test Set for IVP Solvers.
    "npzd": (0.0356110998, 0.1379843676, 8.5387680154, 6.2876365172),
    "robertson": (2.083340149701255e-8, 8.333360770334713e-14, 0.9999999791665050),
}
ATOL_OVER_RTOL = {
    "npzd": (10, 1, 0.1, 0.01, 0.001),
    "robertson": (1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 1e-14),
}
SCHEMES = ["MPRK22", "MPRK43I", "MPRK43II", "SSPMPRK2", "SSPMPRK3", "MPDeC4", "MPDeC6"]
METHODS = {
    "npzd": {
        "Patankar": SCHEMES,
        "SciPy": ["RK23", "RK45", "DOP853", "Radau", "BDF", "LSODA"],
        "CVODE": ["BDF", "Adams", "Adams-fixed-point"],
        "Hipparchus": ["DP54", "DP853"],
    },
    "robertson": {"Patankar": SCHEMES, "SciPy": ["Radau", "BDF", "LSODA"], "CVODE": ["BDF"]},
}
IN_JAVA = ("Patankar", "Hipparchus")


@dataclass(frozen=True)
class Trial:
    setting: str
    seconds: float = math.inf
    smallest: float = math.nan
    error: float = math.inf
    # The worst error from this tolerance to a tenth of it, which a lucky hit does not improve.
    worst: float = math.inf

    def __str__(self) -> str:
        return ", ".join(self.setting.split()[1:]) + (" (negative)" if self.smallest < 0 else "")


def ask(program: subprocess.Popen[str], setting: str, seconds: float) -> Trial:
    assert program.stdin and program.stdout
    print(setting, seconds, file=program.stdin, flush=True)
    words = program.stdout.readline().split()
    if words == ["failed"]:
        return Trial(setting)
    time, smallest, *last = map(float, words)
    errors = [abs(y / r - 1) for y, r in zip(last, REFERENCE[setting.split()[0]], strict=True)]
    return Trial(setting, time, smallest, max(errors) if math.isfinite(sum(errors)) else math.inf)


def tighten(program: subprocess.Popen[str], method: str, ratio: float) -> list[Trial]:
    trials: list[Trial] = []
    for rtol in (10 ** (-k / PER_DECADE) for k in range(12 * PER_DECADE + 1)):
        trials.append(ask(program, f"{method} {rtol:.2g} {rtol * ratio:.2g}", 0.005))
        decade = trials[-PER_DECADE - 1 :]
        if len(decade) > PER_DECADE:
            worst = max(trial.error for trial in decade)
            trials[-len(decade)] = replace(decade[0], worst=worst)
            if worst <= TARGETS[-1]:
                break
        if 0.2 < trials[-1].seconds < math.inf:
            break
    return trials


def sweep(program: subprocess.Popen[str], problem: str, methods: list[str]) -> Iterator[Trial]:
    for method in methods:
        for ratio in ATOL_OVER_RTOL[problem]:
            yield from tighten(program, f"{problem} {method}", ratio)


def fastest(program: subprocess.Popen[str], trials: list[Trial]) -> Trial:
    # The sweep's times are rough, so its front runners are timed again.
    leaders = sorted(trials, key=lambda trial: trial.seconds)[:8]
    return min((ask(program, t.setting, 0.3) for t in leaders), key=lambda trial: trial.seconds)


def commands() -> dict[str, list[str]]:
    cvode = str(jmh.FOLDER / "cvode")
    source = str(ROOT / "benchmarks" / "cvode.c")
    libraries = ["-lsundials_cvode", "-lsundials_nvecserial", "-lm"]
    if subprocess.run(["cc", "-O3", "-o", cvode, source, *libraries], check=False).returncode:
        sys.exit("The CVODE program did not compile. It needs SUNDIALS 6 (libsundials-dev).")
    peers = {"SciPy": [sys.executable, "-m", "benchmarks.scipy_peer"], "CVODE": [cvode]}
    return peers | dict.fromkeys(IN_JAVA, jmh.java("patankar.benchmarks.Trial"))


@cache
def seconds(solver: str, program: subprocess.Popen[str], setting: str) -> float:
    if solver in IN_JAVA:
        return jmh.measure("Trial", "-p", f"setting={setting}")["solve", setting].seconds
    return ask(program, setting, 5).seconds


def race(
    programs: dict[str, subprocess.Popen[str]], entrants: dict[str, list[Trial]], target: float
) -> Iterator[str]:
    """A row for each solver, ours first: its best time, and its best without a lucky hit."""
    ours: dict[str, float] = {}
    for solver, trials in entrants.items():
        cells = [solver]
        for measure in ("error", "worst"):
            good = [trial for trial in trials if getattr(trial, measure) <= target]
            trial = fastest(programs[solver], good) if good else None
            if measure == "error":
                cells.append(str(trial or ""))
            time = seconds(solver, programs[solver], trial.setting) if trial else math.nan
            ratio = time / ours.setdefault(measure, time)
            cells.append(jmh.duration(time) if trial else "not reached")
            cells.append(f"{ratio:.3g}" if math.isfinite(ratio) else "")
        yield " | ".join(cells)


def report() -> Iterator[str]:
    with ExitStack() as stack:
        pipe = subprocess.PIPE
        programs = {
            solver: stack.enter_context(subprocess.Popen(line, stdin=pipe, stdout=pipe, text=True))
            for solver, line in commands().items()
        }
        swept = {
            (problem, solver): list(sweep(programs[solver], problem, methods))
            for problem, solvers in METHODS.items()
            for solver, methods in solvers.items()
        }
        yield "| Problem | Error | Solver | Best setting | Time | ÷ ours | Without luck | ÷ ours |"
        yield "|---|---|---|---|---|---|---|---|"
        for problem, solvers in METHODS.items():
            for target in TARGETS:
                entrants = {solver: swept[problem, solver] for solver in solvers}
                for row in race(programs, entrants, target):
                    yield f"| {problem} | {target:.0e} | {row} |"
    yield "\n| Problem | Solver | Settings tried | Went negative | Gave up |\n|---|---|---|---|---|"
    for (problem, solver), trials in swept.items():
        negative = sum(trial.smallest < 0 for trial in trials)
        failed = sum(trial.seconds == math.inf for trial in trials)
        yield f"| {problem} | {solver} | {len(trials)} | {negative} | {failed} |"
