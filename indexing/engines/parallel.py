"""Analyses documents on all cores, in order and in bounded memory."""

import gc
import json
import os
import pickle
import signal
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import IO, TypeVar, cast

from analyzer.terminal.progress import track
from indexing.documents.document import Document
from indexing.engines.base import EngineError
from indexing.schema.schema import DocumentTerms, Schema

T = TypeVar("T")
Batch = list[Document]
Analyse = Callable[[Batch], list[DocumentTerms]]

_BATCH_BYTES = 500_000
_BATCHES_ALONE = 8  # Less text than this is done before workers would have started.
_BYTES_AHEAD = 6_000_000  # The workers go on with these while the engine writes a segment.
_IDLE_SHARE = 0.3
_WARMING_SECONDS = 3  # about what a worker spends on words that another has already met
_PIPE_BYTES = 1 << 20
_MOST_WORKERS = 4  # The reader and the engine keep up with no more, and each takes 100 MB.

_COMMAND = [
    sys.executable,
    "-Pc",  # without the working folder, where a user's files may have the names of our packages
    f"import sys; sys.path.insert(0, sys.argv[1]); from {__name__} import serve; serve()",
    str(Path(__file__).parents[2]),
]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def serve() -> None:
    """A worker: reads what to do and then batches, and writes their terms, until its input ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(100_000)  # The caches hold no garbage, and searching them for it is slow.
    with suppress(EOFError, OSError, pickle.UnpicklingError):  # The parent is done, or gone.
        analyse = pickle.load(sys.stdin.buffer)
        while True:
            batch = [Document.from_record(json.loads(stored)) for stored in pickle.load(sys.stdin.buffer)]
            pickle.dump(analyse(batch), sys.stdout.buffer)
            sys.stdout.buffer.flush()
    os._exit(0)


def _widen(*pipes: IO[bytes]) -> None:
    """Or a worker would wait for this process many times in each batch."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):  # over the system's limit
            for pipe in pipes:
                fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)


class _Worker:
    """A process of its own, not one of `multiprocessing`.

    Forked, it would inherit the engine's threads and the writer's lock. Spawned, it would run the
    script that called `Index.add` all over again.
    """

    def __init__(self, analyse: Analyse) -> None:
        self._process = subprocess.Popen(_COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._input, self._output = (
            cast(IO[bytes], self._process.stdin),
            cast(IO[bytes], self._process.stdout),
        )
        _widen(self._input, self._output)
        self._sender, self._receiver = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._sender.submit(self._send, analyse)

    def _send(self, value: object) -> None:
        self._input.write(pickle.dumps(value))
        self._input.flush()

    def submit(self, batch: Batch) -> Future[list[DocumentTerms]]:
        self._sender.submit(self._send, [document.stored for document in batch])
        return self._receiver.submit(pickle.load, self._output)

    def close(self) -> None:
        self._process.kill()
        for threads in self._sender, self._receiver:
            threads.shutdown(cancel_futures=True)
        with suppress(OSError), self._process:  # closes the pipes
            pass
        self._process.wait()


def _size(document: Document) -> int:
    return 200 + len(document.stored)  # An empty one takes memory and time too.


def _batches(entries: Iterable[tuple[T, Document]], schema: Schema) -> Iterator[tuple[list[T], Batch]]:
    keys, documents, size = [], [], 0
    for key, document in entries:
        keys.append(key)
        documents.append(document)
        schema.columns.note(document)
        size += _size(document)
        if size >= _BATCH_BYTES:
            yield keys, documents
            keys, documents, size = [], [], 0
    if keys:
        yield keys, documents


def analysed(
    entries: Iterable[tuple[T, Document]], schema: Schema, *, doc_values: bool = True
) -> Iterator[tuple[T, DocumentTerms]]:
    """Each key with the terms of its document."""
    analyse, workers = partial(schema.terms_of, doc_values=doc_values), min(cores(), _MOST_WORKERS)
    batches = _batches(track(entries, "documents"), schema)
    first = list(islice(batches, _BATCHES_ALONE))
    batches = chain(first, batches)
    if len(first) == _BATCHES_ALONE and workers > 1 and sys.executable and schema.can_be_pickled:
        yield from _in_workers(batches, analyse, workers)
    else:
        for keys, documents in batches:
            yield from zip(keys, analyse(documents), strict=True)


def _in_workers(
    batches: Iterable[tuple[list[T], Batch]], analyse: Analyse, most: int
) -> Iterator[tuple[T, DocumentTerms]]:
    """One core is left to the reader and the engine, unless they leave it idle for lack of terms."""
    waiting: deque[tuple[list[T], Future[list[DocumentTerms]]]] = deque()
    sizes: deque[int] = deque()  # of those batches
    pool: list[_Worker] = []
    idle, began = 0.0, time.monotonic()
    with ExitStack() as stack:
        for keys, documents in batches:
            starved = idle > _WARMING_SECONDS + _IDLE_SHARE * (time.monotonic() - began)
            while len(pool) < (most if starved else min(most, cores() - 1)):
                pool.append(stack.enter_context(closing(_Worker(analyse))))
            pool.append(worker := pool.pop(0))
            waiting.append((keys, worker.submit(documents)))
            sizes.append(sum(map(_size, documents)))
            while len(waiting) > 2 * len(pool) and sum(sizes) > _BYTES_AHEAD:
                sizes.popleft()
                start = time.monotonic() - time.process_time()
                finished = _finished(*waiting.popleft())
                idle += max(0, time.monotonic() - time.process_time() - start)
                yield from finished
        for batch in waiting:
            yield from _finished(*batch)


def _finished(keys: list[T], future: Future[list[DocumentTerms]]) -> Iterator[tuple[T, DocumentTerms]]:
    try:
        return zip(keys, future.result(), strict=True)
    except (EOFError, pickle.UnpicklingError) as error:
        raise EngineError(
            "a worker process was killed, perhaps for lack of memory; run the command again"
        ) from error
