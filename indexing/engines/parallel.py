"""Analyses documents on all cores, in order and in bounded memory."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain
from typing import Any, TypeVar

from analyzer.terminal.progress import track
from indexing.documents import Document
from indexing.engines.base import EngineError
from indexing.recipe import Recipe

T = TypeVar("T")
Terms = dict[str, list[str]]
Texts = list[list[str]]  # of each document of a batch

_BATCH_CHARACTERS = 300_000
_BATCHES_ALONE = 20  # Less text than this is done before workers would have started.
_MOST_WORKERS = 4  # The reader and the engine keep up with no more, and each takes 100 MB.

_recipe: Recipe


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker(settings: dict[str, Any]) -> None:
    global _recipe
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)  # The engine's threads go first, or terms would pile up in front of them.
    threading.Thread(target=_die_with_parent, daemon=True).start()
    _recipe = Recipe(**settings)


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _analyse(batch: Texts) -> list[Terms]:
    return list(map(_recipe.text_terms, batch))


def _batches(entries: Iterable[tuple[T, Document]]) -> Iterator[tuple[list[T], Texts]]:
    keys, documents, size = [], [], 0
    for key, document in entries:
        keys.append(key)
        documents.append(texts := document.texts)
        size += 100 + sum(map(len, texts))
        if size >= _BATCH_CHARACTERS:
            yield keys, documents
            keys, documents, size = [], [], 0
    if keys:
        yield keys, documents


def analysed(entries: Iterable[tuple[T, Document]], recipe: Recipe) -> Iterator[tuple[T, Terms]]:
    """Each key with the terms of its document."""
    workers = min(cores(), _MOST_WORKERS)
    batches = _batches(track(entries, "documents"))
    for number, (keys, documents) in enumerate(batches):
        if number == _BATCHES_ALONE and workers > 1:
            yield from _in_workers(chain([(keys, documents)], batches), recipe, workers)
            return
        yield from zip(keys, map(recipe.text_terms, documents), strict=True)


def _in_workers(
    batches: Iterable[tuple[list[T], Texts]], recipe: Recipe, workers: int
) -> Iterator[tuple[T, Terms]]:
    waiting: deque[tuple[list[T], Future[list[Terms]]]] = deque()
    # Not forked: a child would inherit the engine's threads and the writer's lock.
    context = multiprocessing.get_context("spawn")
    try:
        with ProcessPoolExecutor(workers, context, _start_worker, (recipe.settings,)) as pool:
            for keys, documents in batches:
                waiting.append((keys, pool.submit(_analyse, documents)))
                if len(waiting) > 2 * workers:
                    keys, future = waiting.popleft()
                    yield from zip(keys, future.result(), strict=True)
            for keys, future in waiting:
                yield from zip(keys, future.result(), strict=True)
    except BrokenProcessPool as error:
        raise EngineError(
            "a worker process was killed, perhaps for lack of memory; run the command again"
        ) from error
