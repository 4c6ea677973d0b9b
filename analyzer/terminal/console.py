"""Notices, and failing without a traceback."""

import argparse
import io
import os
import re
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from analyzer.errors import MnsearchError, packages_named
from analyzer.terminal import progress

_CONTROLS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+")


def printable(text: str) -> str:
    """Users' text as one line that cannot drive a terminal."""
    return _CONTROLS.sub(" ", text)


def notice(message: str) -> None:
    print("\n".join(map(printable, message.split("\n"))), file=sys.stderr)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)


def _progress_bar(items: Iterable[Any], unit: str) -> Iterable[Any]:
    try:
        from tqdm import tqdm
    except ModuleNotFoundError:
        return items

    return tqdm(items, unit=" " + unit, delay=0.5, leave=False)


@contextmanager
def _termination_as_interrupt() -> Iterator[None]:
    """So that clean-up runs. A program that calls `main` gets its own handler back."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def guarded(program: str, command: Callable[[], object]) -> int:
    """Runs a command and returns its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    progress.display = _progress_bar if sys.stderr.isatty() else None
    try:
        with _termination_as_interrupt(), packages_named():
            command()
        sys.stdout.flush()
    except MnsearchError as error:
        notice(f"{program}: {error}")
        return 1
    except BrokenPipeError:  # `| head` has read enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        notice(f"{program}: {error.filename}: {error.strerror}" if error.filename else f"{program}: {error}")
        return 1
    except KeyboardInterrupt:
        notice(f"{program}: interrupted")
        return 130
    return 0
