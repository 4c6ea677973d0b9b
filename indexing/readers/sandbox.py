"""Calls a reader in a process of its own, so that a file which takes all memory or time costs only itself."""

import importlib
import os
import pickle
import signal
import subprocess
import sys
import threading
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from analyzer.errors import InputError, MnsearchError
from analyzer.files import limits

_START = f"import sys; sys.path.insert(0, sys.argv[1]); from {__name__} import serve; serve()"


class UnreadableError(Exception):
    """A reader's cause for not reading a file, without the file's name."""


def _too_much() -> UnreadableError:
    return UnreadableError(
        f"is damaged, or takes more than the limit of {limits.READING_BYTES // 10**9} GB of memory "
        f"or {limits.READING_SECONDS} seconds to read"
    )


def _answer(module: str, arguments: tuple[object, ...]) -> object:
    try:
        return importlib.import_module(module).read(*arguments)
    except (UnreadableError, MnsearchError) as error:
        return error
    except MemoryError:
        return _too_much()
    except Exception as error:  # A library may answer a damaged file with any of them.
        return UnreadableError(f"is damaged ({str(error)[:200] or type(error).__name__})")


def serve() -> None:
    """Answers until its input ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(ImportError, ValueError, OSError):  # The system has no such limit, or a lower one.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limits.READING_BYTES, limits.READING_BYTES))
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            sys.stdout.buffer.write(pickle.dumps(_answer(*pickle.load(sys.stdin.buffer))))
            sys.stdout.buffer.flush()
    os._exit(0)


class Sandbox:
    """Starts its process at the first file, and again after a file has ended it."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def read(self, module: str, *arguments: object) -> Any:
        """What the function `read` of a module gives, or raises."""
        command, pipe = [sys.executable, "-Pc", _START, str(Path(__file__).parents[2])], subprocess.PIPE
        process = self._process = self._process or subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
        )
        assert process.stdin and process.stdout
        timer = threading.Timer(limits.READING_SECONDS, process.kill)
        timer.start()
        try:
            pickle.dump((module, arguments), process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            self.close()
            raise _too_much() from error
        finally:
            timer.cancel()
        if isinstance(answer, Exception):
            raise answer
        return answer

    def close(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with suppress(OSError):
                process.communicate()


def read_apart(module: str, data: bytes, source: str) -> Any:
    """`Sandbox.read` in a process for this file alone. Any failure is an InputError."""
    with closing(Sandbox()) as sandbox:
        try:
            return sandbox.read(module, data)
        except UnreadableError as error:
            raise InputError(source, None, str(error)) from error
