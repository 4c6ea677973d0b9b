"""Serves from several processes, as one runs only one search at a time.

The first process accepts connections and deals them out in turn. Left to share the port, one worker
would take most of the connections that clients keep open.
"""

import os
import select
import signal
import socket
import sys
import time
import traceback
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from mnsearch import MnsearchError

_SHORTEST_LIFE = 1  # seconds. A worker that ends sooner would only do so again.


def can_fork() -> bool:
    """Neither macOS's own libraries nor Pyserini's Java machine survive it."""
    return hasattr(os, "fork") and sys.platform != "darwin" and "jnius" not in sys.modules


class _Channel(socket.socket):
    """To asyncio it is a listening socket, but its connections come from the first process."""

    def listen(self, backlog: int = 0, /) -> None:
        pass

    def accept(self) -> tuple[socket.socket, Any]:
        message, handles, _, _ = socket.recv_fds(self, 1, 1)
        if not message:  # The first process has stopped, or was killed.
            signal.raise_signal(signal.SIGTERM)
        if not handles:
            raise BlockingIOError
        return socket.socket(fileno=handles[0]), None


class _Worker(NamedTuple):
    process: int
    channel: socket.socket
    started: float


def _start(serve: Callable[[socket.socket], None], inherited: list[socket.socket]) -> _Worker:
    ours, theirs = socket.socketpair()
    if process := os.fork():
        theirs.close()
        ours.setblocking(False)
        return _Worker(process, ours, time.monotonic())
    try:
        for other in ours, *inherited:
            other.close()
        serve(_Channel(fileno=theirs.detach()))
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(0)


def _deal(listener: socket.socket, workers: deque[_Worker]) -> None:
    try:
        connection, _ = listener.accept()
    except OSError:  # The client has gone.
        return
    with connection:
        for _ in range(len(workers)):
            workers.rotate()
            with suppress(OSError):  # This one has ended, or is far behind.
                socket.send_fds(workers[0].channel, [b"c"], [connection.fileno()])
                return


def run(serve: Callable[[socket.socket], None], listener: socket.socket, count: int) -> None:
    """Raises KeyboardInterrupt after SIGINT or SIGTERM, once the workers have finished their requests."""
    workers: deque[_Worker] = deque()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    listener.setblocking(False)
    try:
        while True:
            sockets = [listener, *(worker.channel for worker in workers)]
            if len(workers) < count:
                workers.append(_start(serve, sockets))
                continue
            ready, _, _ = select.select(sockets, [], [])
            for ended in [worker for worker in workers if worker.channel in ready]:
                workers.remove(ended)
                ended.channel.close()
                os.waitpid(ended.process, 0)
                if time.monotonic() - ended.started < _SHORTEST_LIFE:
                    raise MnsearchError("a worker process ended as it started; try --workers 1")
            if listener in ready and len(workers) == count:
                _deal(listener, workers)
    finally:
        listener.close()
        for worker in workers:
            worker.channel.close()
        for worker in workers:
            os.waitpid(worker.process, 0)
