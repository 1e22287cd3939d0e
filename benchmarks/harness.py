"""What the benchmarks share: the size option, timing beside a peer, and the result lines."""

from __future__ import annotations

import argparse
import resource
import subprocess
import sys
import time
from collections.abc import Sequence
from typing import Callable

_missed: list[str] = []


def size_factor() -> float:
    """The `--size` option: how many times the standard job to run."""
    parser = argparse.ArgumentParser()
    parser.add_argument("--size", type=float, default=1.0)
    return parser.parse_known_args()[0].size


def best_times(*jobs: Callable[[], object], repeats: int = 3) -> list[float]:
    """The best wall time of each job, s. They take turns, so a busy moment hits all alike."""
    times = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for index, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            times[index] = min(times[index], time.perf_counter() - start)
    return times


def ten_times(job: Callable[[], object]) -> Callable[[], None]:
    """A small job, lengthened to be timed beside one ten times its size.

    The best of a few short turns finds a quiet moment of the machine that no long turn gets.
    """

    def repeated() -> None:
        for _ in range(10):
            job()

    return repeated


def report_ratio(name: str, own: float, peer_name: str, peer: float, at_most: float) -> None:
    """Print a time as a ratio to its peer's, against the target."""
    figures = f"{own:.3f} s, {peer_name} {peer:.3f} s, ratio {own / peer:.2f}"
    _report(name, f"{figures} (target at most {at_most:g})", own / peer <= at_most)


def report_memory(name: str, megabytes: float, at_most: float) -> None:
    """Print a peak of memory against the target."""
    _report(name, f"{megabytes:.0f} MB (target at most {at_most:g})", megabytes <= at_most)


def peak_memory() -> float:
    """This process's largest resident size so far, MB."""
    with open("/proc/self/status", encoding="ascii") as status:
        # ru_maxrss is inherited from the parent process; VmHWM is not.
        peaks = [line.split()[1] for line in status if line.startswith("VmHWM")]
    return int(peaks[0] if peaks else resource.getrusage(resource.RUSAGE_SELF).ru_maxrss) / 1024


def in_fresh_process(arguments: Sequence[str]) -> float:
    """Run this script again with `arguments`, and give the number it prints last."""
    command = [sys.executable, sys.argv[0], *arguments]
    return float(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.split()[-1])


def finish() -> None:
    """Exit with status 1 if a target was missed."""
    sys.exit(1 if _missed else 0)


def _report(name: str, figures: str, met: bool) -> None:
    print(f"{'ok    ' if met else 'MISSED'} {name}: {figures}", flush=True)
    if not met:
        _missed.append(name)
