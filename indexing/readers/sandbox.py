"""Calls a reader in a process of its own, so that a file which takes all memory or time costs only itself."""

import importlib
import os
import pickle
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from analyzer.errors import InputError
from analyzer.files import limits

_START = f"import sys; sys.path.insert(0, sys.argv[1]); from {__name__} import serve; serve()"


class RefusalError(Exception):
    """A reader's own cause for not reading a file."""


def _too_much() -> str:
    return (
        f"is damaged, or takes more than the limit of {limits.READING_BYTES // 10**9} GB of memory "
        f"or {limits.READING_SECONDS} seconds to read"
    )


def _answer(module: str, data: bytes) -> object:
    try:
        return importlib.import_module(module).read(data)
    except RefusalError as error:
        return error
    except MemoryError:
        return RefusalError(_too_much())
    except Exception as error:  # A library may answer a damaged file with any of them.
        return RefusalError(f"is damaged ({str(error)[:200] or type(error).__name__})")


def serve() -> None:
    """Answers once: the module is the second argument, and the file is standard input."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(ImportError, ValueError, OSError):  # The system has no such limit, or a lower one.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limits.READING_BYTES, limits.READING_BYTES))
    pickle.dump(_answer(sys.argv[2], sys.stdin.buffer.read()), sys.stdout.buffer)
    sys.stdout.buffer.flush()
    os._exit(0)


def read_apart(module: str, data: bytes, source: str) -> Any:
    """What `read(data)` of a module gives. Any failure is an InputError."""
    command = [sys.executable, "-Pc", _START, str(Path(__file__).parents[2]), module]
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=limits.READING_SECONDS, check=True
        )
    except subprocess.SubprocessError as error:
        raise InputError(source, None, _too_much()) from error
    answer = pickle.loads(done.stdout)
    if isinstance(answer, RefusalError):
        raise InputError(source, None, str(answer))
    return answer
