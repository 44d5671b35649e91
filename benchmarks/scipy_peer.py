"""SciPy's solve_ivp on NPZD and Robertson; it answers settings as accuracy.py describes."""

import math
import sys
import time
import warnings
from collections.abc import Sequence

import numpy as np
from scipy.integrate import solve_ivp

Vector = Sequence[float]


def npzd(_: float, y: Vector) -> Vector:
    n, p, z, d = y
    uptake = n * p / (0.01 + n)
    grazing = 0.5 * (1 - math.exp(-1.21 * p * p)) * z
    return [
        -uptake + 0.01 * p + 0.01 * z + 0.003 * d,
        uptake - grazing - 0.06 * p,
        grazing - 0.03 * z,
        0.05 * p + 0.02 * z - 0.003 * d,
    ]


def npzd_jacobian(_: float, y: Vector) -> list[Vector]:
    n, p, z, _ = y
    decay = math.exp(-1.21 * p * p)
    u0, u1 = 0.01 * p / (0.01 + n) ** 2, n / (0.01 + n)
    g1, g2 = 1.21 * p * decay * z, 0.5 * (1 - decay)
    return [
        [-u0, 0.01 - u1, 0.01, 0.003],
        [u0, u1 - g1 - 0.06, -g2, 0],
        [0, g1, g2 - 0.03, 0],
        [0, 0.05, 0.02, -0.003],
    ]


def robertson(_: float, y: Vector) -> Vector:
    a, b, c = y
    first, last = -0.04 * a + 1e4 * b * c, 3e7 * b * b
    return [first, -first - last, last]


def robertson_jacobian(_: float, y: Vector) -> list[Vector]:
    _, b, c = y
    return [[-0.04, 1e4 * c, 1e4 * b], [0.04, -1e4 * c - 6e7 * b, -1e4 * b], [0, 6e7 * b, 0]]


PROBLEMS = {
    "npzd": (npzd, npzd_jacobian, [8.0, 2, 1, 4], 10),
    "robertson": (robertson, robertson_jacobian, [1.0, 0, 0], 1e11),
}


def answer(name: str, method: str, rtol: float, atol: float, seconds: float) -> str:
    slope, jacobian, y0, end = PROBLEMS[name]
    options = {"method": method, "rtol": rtol, "atol": atol}
    if method in ("Radau", "BDF", "LSODA"):
        options["jac"] = jacobian
    calls = iter(range(30_000))

    def capped(t: float, y: Vector) -> Vector:
        # solve_ivp has no cap of its own, and may never return once it has gone negative.
        next(calls)
        return slope(t, y)

    try:
        solution = solve_ivp(capped, (0, end), y0, **options)
    except (StopIteration, ValueError, OverflowError):
        return "failed"
    if not solution.success:
        return "failed"
    start, runs = time.perf_counter(), 0
    while runs == 0 or time.perf_counter() < start + seconds:
        solve_ivp(slope, (0, end), y0, **options)
        runs += 1
    mean = (time.perf_counter() - start) / runs
    return " ".join(map(str, [mean, np.min(solution.y), *solution.y[:, -1]]))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for line in sys.stdin:
        name, method, *numbers = line.split()
        print(answer(name, method, *map(float, numbers)), flush=True)
