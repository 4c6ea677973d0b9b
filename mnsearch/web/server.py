"""Listening on a port, and running the application there."""

import errno
import gc
import os
import socket

import uvicorn

from mnsearch import UsageError
from mnsearch.web import workers
from mnsearch.web.app import create_app, is_loopback
from mnsearch.web.backend import Backend

_MOST_BY_DEFAULT = 4  # processes


def listen(host: str, port: int) -> socket.socket:
    try:
        # IPv4 first: browsers fall back to it for localhost, and containers often have no IPv6.
        family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise UsageError(f"port {port} on {host} is taken; choose another with --port") from error
        cause = getattr(error, "strerror", None) or "not a host name"
        raise UsageError(f"cannot listen on '{host}', port {port}: {cause}") from error
    listener.setsockopt(
        socket.IPPROTO_TCP, socket.TCP_NODELAY, 1
    )  # or a kept connection stalls 40 ms a reply
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def run(backend: Backend, listener: socket.socket, host: str, processes: int | None = None) -> None:
    """Returns or raises KeyboardInterrupt after SIGINT or SIGTERM."""
    local = is_loopback(listener.getsockname()[0])
    config = uvicorn.Config(
        create_app(backend, ("localhost", host.lower()) if local else None),
        log_level="warning",
        access_log=False,
        server_header=False,
        loop="asyncio",
        lifespan="off",
        timeout_graceful_shutdown=5,
    )

    def serve(source: socket.socket) -> None:
        uvicorn.Server(config).run([source])

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    processes = processes or min(cores, _MOST_BY_DEFAULT)
    if processes == 1 or not workers.can_fork():
        serve(listener)
        return
    backend.close()  # Workers share the loaded model, but each needs its own connections to the index.
    config.load()
    gc.freeze()  # or collecting garbage would copy the shared memory
    workers.run(serve, listener, processes)
