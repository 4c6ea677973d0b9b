"""Time and memory of a whole process, by GNU time."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

MNSEARCH = [sys.executable, "-m", "mnsearch"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    cores: float

    @property
    def cpu_seconds(self) -> float:
        return self.seconds * self.cores

    def __str__(self) -> str:
        return f"{self.seconds:6.2f} s {self.megabytes:4.0f} MB"


def measure(command: list[str]) -> Cost:
    start = time.perf_counter()
    done = subprocess.run(
        ["/usr/bin/time", "-f", "%M %U %S", *command],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        check=True,
    )
    seconds = time.perf_counter() - start
    kilobytes, user, system = map(float, done.stderr.split()[-3:])
    return Cost(seconds, kilobytes / 1024, (user + system) / seconds)


def best_of(runs: int, command: list[str]) -> Cost:
    return min(measure(command) for _ in range(runs))
