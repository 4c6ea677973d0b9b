"""Analyses documents on all cores, in order and in bounded memory."""

import os
import pickle
import signal
import subprocess
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from itertools import chain, cycle, starmap
from pathlib import Path
from typing import IO, TypeVar, cast

from analyzer.terminal.progress import track
from indexing.documents import Document
from indexing.engines.base import EngineError
from indexing.recipe import Recipe

T = TypeVar("T")
Terms = dict[str, list[str]]
Texts = list[tuple[list[str], int]]  # `titled_texts` of each document of a batch

_BATCH_CHARACTERS = 300_000
_BATCHES_ALONE = 20  # Less text than this is done before workers would have started.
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
    """A worker: reads a recipe and then batches, and writes their terms, until its input ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)  # The engine's threads go first, or terms would pile up in front of them.
    with suppress(EOFError, OSError, pickle.UnpicklingError):  # The parent is done, or gone.
        recipe = pickle.load(sys.stdin.buffer)
        while True:
            pickle.dump(list(starmap(recipe.text_terms, pickle.load(sys.stdin.buffer))), sys.stdout.buffer)
            sys.stdout.buffer.flush()
    os._exit(0)


class _Worker:
    """A process of its own, not one of `multiprocessing`.

    Forked, it would inherit the engine's threads and the writer's lock. Spawned, it would run the
    script that called `Index.add` all over again.
    """

    def __init__(self, recipe: Recipe) -> None:
        self._process = subprocess.Popen(_COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._input, self._output = (
            cast(IO[bytes], self._process.stdin),
            cast(IO[bytes], self._process.stdout),
        )
        self._sender, self._receiver = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._sender.submit(self._send, recipe)

    def _send(self, value: object) -> None:
        self._input.write(pickle.dumps(value))
        self._input.flush()

    def submit(self, batch: Texts) -> Future[list[Terms]]:
        self._sender.submit(self._send, batch)
        return self._receiver.submit(pickle.load, self._output)

    def close(self) -> None:
        self._process.kill()
        for threads in self._sender, self._receiver:
            threads.shutdown(cancel_futures=True)
        with suppress(OSError), self._process:  # closes the pipes
            pass
        self._process.wait()


def _batches(entries: Iterable[tuple[T, Document]], recipe: Recipe) -> Iterator[tuple[list[T], Texts]]:
    keys, documents, size = [], [], 0
    for key, document in entries:
        keys.append(key)
        documents.append(titled := recipe.titled_texts(document))
        size += 100 + sum(map(len, titled[0]))
        if size >= _BATCH_CHARACTERS:
            yield keys, documents
            keys, documents, size = [], [], 0
    if keys:
        yield keys, documents


def analysed(entries: Iterable[tuple[T, Document]], recipe: Recipe) -> Iterator[tuple[T, Terms]]:
    """Each key with the terms of its document."""
    workers = min(cores(), _MOST_WORKERS)
    batches = _batches(track(entries, "documents"), recipe)
    for number, (keys, documents) in enumerate(batches):
        if number == _BATCHES_ALONE and workers > 1 and sys.executable:
            yield from _in_workers(chain([(keys, documents)], batches), recipe, workers)
            return
        yield from zip(keys, starmap(recipe.text_terms, documents), strict=True)


def _in_workers(
    batches: Iterable[tuple[list[T], Texts]], recipe: Recipe, workers: int
) -> Iterator[tuple[T, Terms]]:
    waiting: deque[tuple[list[T], Future[list[Terms]]]] = deque()
    with ExitStack() as stack:
        pool = [stack.enter_context(closing(_Worker(recipe))) for _ in range(workers)]
        for worker, (keys, documents) in zip(cycle(pool), batches):
            waiting.append((keys, worker.submit(documents)))
            if len(waiting) > 2 * workers:
                yield from _finished(*waiting.popleft())
        for batch in waiting:
            yield from _finished(*batch)


def _finished(keys: list[T], future: Future[list[Terms]]) -> Iterator[tuple[T, Terms]]:
    try:
        return zip(keys, future.result(), strict=True)
    except (EOFError, pickle.UnpicklingError) as error:
        raise EngineError(
            "a worker process was killed, perhaps for lack of memory; run the command again"
        ) from error
