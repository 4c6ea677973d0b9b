"""Extracts text in a process of its own, so that a file which takes all memory or time costs only itself."""

import importlib
import os
import pickle
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from analyzer.errors import MnsearchError, UnavailableError
from analyzer.files import limits
from indexing.readers.prose.extracted import Extracted, UnreadableError
from indexing.readers.prose.spacing import unspaced

_PACKAGES = {
    "pdf": ["pypdfium2"],
    "word": ["lxml", "selectolax"],
    "doc": ["olefile"],
    "rtf": [],
    "opendocument": ["lxml"],
    "slides": ["lxml"],
    "mht": ["selectolax"],
    "html": ["selectolax"],
    "markdown": ["markdown_it", "selectolax"],
}
_NO_EXTRA = (
    "PDF, Office files and HTML need the extra `documents`: run `pip install '.[documents]'` in the clone"
)
_TOO_MUCH = (
    f"is damaged, or takes more than the limit of {limits.READING_BYTES // 10**9} GB of memory "
    f"or {limits.READING_SECONDS} seconds to read"
)
_START = f"import sys; sys.path.insert(0, sys.argv[1]); from {__name__} import serve; serve()"


def _answer(kind: str, data: bytes, encoding: str | None) -> Extracted | Exception:
    try:
        found: Extracted = importlib.import_module(f"{__package__}.{kind}").extract(data, encoding)
    except (UnreadableError, MnsearchError) as error:
        return error
    except ImportError:
        return UnavailableError(_NO_EXTRA)
    except MemoryError:
        return UnreadableError(_TOO_MUCH)
    except Exception as error:  # A library may answer a damaged file with any of them.
        return UnreadableError(f"is damaged ({str(error)[:200] or type(error).__name__})")
    if len(found.text) > limits.DOCUMENT_BYTES:
        return UnreadableError(f"has more text than the limit of {limits.DOCUMENT_BYTES:,} bytes")
    if kind == "pdf":  # The other readers join letters as they settle their lines.
        headings = tuple((level, unspaced(line)) for level, line in found.headings)
        return found._replace(title=unspaced(found.title), text=unspaced(found.text), headings=headings)
    return found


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


class Extractor:
    """Starts its process at the first file, and again after a file has ended it."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def extract(self, kind: str, data: bytes, encoding: str | None) -> Extracted:
        if not all(map(find_spec, _PACKAGES[kind])):
            raise UnavailableError(_NO_EXTRA)
        command, pipe = [sys.executable, "-Pc", _START, str(Path(__file__).parents[3])], subprocess.PIPE
        process = self._process = self._process or subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
        )
        assert process.stdin and process.stdout
        timer = threading.Timer(limits.READING_SECONDS, process.kill)
        timer.start()
        try:
            pickle.dump((kind, data, encoding), process.stdin)
            process.stdin.flush()
            answer: Extracted | Exception = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            self.close()
            raise UnreadableError(_TOO_MUCH) from error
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
