"""Ways to time two things so that a machine whose speed drifts treats both alike."""

import os
import random
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mechbook.core.resources import ROOT

Command = Sequence[str | Path]


def _environment(checkout: Path) -> dict[str, str]:
    environment = {**os.environ, "PYTHONPATH": str(checkout / "calc")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    return environment


def timed(command: Command, checkout: Path = ROOT) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, env=_environment(checkout), check=False)
    if done.returncode:
        raise SystemExit(done.stderr)
    return (time.perf_counter() - start) * 1000


def in_turn(runs: int, *measures: Callable[[], float]) -> list[list[float]]:
    """Each measure once to warm the disk and the server, then `runs` times in turn, so that all meet the same load.

    The order is shuffled, so that none always follows the heaviest.
    """
    samples: list[list[float]] = [[] for _measure in measures]
    order = random.Random(0)
    for _round in range(runs + 1):
        for at in order.sample(range(len(measures)), len(measures)):
            samples[at].append(measures[at]())
    return [taken[1:] for taken in samples]


def on_one_core(short: Command, long: Command, checkout: Path = ROOT) -> tuple[float, float]:
    """Processor seconds of `short`, as a mean, and of `long`, which runs from `checkout`.

    The machine's speed changes many times within a long command, so turns would not be fair. The two share a core
    instead, and the short one is repeated until the long one has ended.
    """
    with ThreadPoolExecutor() as pool:
        running, repeats = pool.submit(_processor_time, long, checkout), [_processor_time(short, ROOT)]
        while not running.done():
            repeats.append(_processor_time(short, ROOT))
        return sum(repeats) / len(repeats), running.result()


def _processor_time(command: Command, checkout: Path) -> float:
    with tempfile.TemporaryFile("w+") as errors:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors, env=_environment(checkout))
        os.sched_setaffinity(process.pid, {max(os.sched_getaffinity(0))})
        _pid, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            errors.seek(0)
            raise SystemExit(errors.read())
    return usage.ru_utime + usage.ru_stime
