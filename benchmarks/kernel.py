"""What a reader waits for: from sending a cell until its output has arrived."""

import statistics
import subprocess
import time
from collections.abc import Iterator

from jupyter_client.manager import start_new_kernel

from benchmarks.jmh import duration
from labtools.layout import NOTEBOOKS

REGION = "plotStabilityRegion(sspmprk2(0.2, 3))"
WARM = {
    "A region of SSPMPRK2, warm": REGION,
    "A region of SSPMPRK3, warm": "plotStabilityRegion(sspmprk3(1.0 / 3))",
    "200 × 200 verdicts, warm": "parameterPlane().verdicts()",
}


def waits() -> dict[str, float]:
    start = time.perf_counter()
    manager, client = start_new_kernel(kernel_name="java", cwd=NOTEBOOKS, stderr=subprocess.DEVNULL)

    def cell(code: str) -> float:
        sent = time.perf_counter()
        reply = client.execute_interactive(code, output_hook=lambda _: None)
        if reply["content"]["status"] != "ok":
            raise RuntimeError(reply["content"])
        return time.perf_counter() - sent

    try:
        cell("%load setup.jsh")
        cell(REGION)
        times = {
            "Starting a kernel, the set-up cell and a first region": time.perf_counter() - start
        }
        for name, code in WARM.items():
            cell(code)
            times[name] = statistics.median(cell(code) for _ in range(5))
        return times
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def report() -> Iterator[str]:
    kernels = [waits() for _ in range(5)]
    yield "| Wait | Median |\n|---|---|"
    for name in kernels[0]:
        yield f"| {name} | {duration(statistics.median(times[name] for times in kernels))} |"
