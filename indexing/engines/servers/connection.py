"""Requests to a server through its own client, with failures as one clear line."""

import ssl
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, TypeVar
from urllib.parse import unquote, urlencode, urlsplit

from analyzer.errors import InputError, UsageError
from indexing.engines import Server
from indexing.engines.base import EngineError

T = TypeVar("T")

TIMEOUT = 60  # seconds
PAUSES = (0.25, 0.5, 1, 2, 4, 8, 8, 8, 8, 8, 8, 8)  # seconds; long enough for a node to restart
PASSING = (429, 502, 503, 504)
SHARD_WAIT = "20s"  # The server waits this long for a shard to start.
_PATIENCE = 120  # seconds, for all the tries of one request
_FULL = ("flood-stage", "No space left on device", "create-index blocked")


class UnreachableError(EngineError):
    """No answer came. It may come later."""


class StatusError(EngineError):
    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status


def reason(error: object) -> str:
    """The innermost cause in a server's error."""
    if not isinstance(error, dict):
        return " ".join(str(error).split())[:200]
    if "error" in error:
        return reason(error["error"])
    own = " ".join(f"{error.get('type')}: {error.get('reason')}".split())
    inner = reason(error["caused_by"]) if "caused_by" in error else own
    return own if inner == own else f"{own} ({inner})"


def disk_is_full(error: object) -> bool:
    """The status does not tell: it may be the 429 of a server that is only busy."""
    return any(sign in str(error) for sign in _FULL)


def patiently(request: Callable[[], T]) -> T:
    deadline = time.monotonic() + _PATIENCE
    for pause in PAUSES:
        try:
            return request()
        except (UnreachableError, StatusError) as error:
            if (
                isinstance(error, StatusError) and error.status not in PASSING
            ) or time.monotonic() > deadline:
                raise
            time.sleep(pause)
    return request()


class Connection(ABC):
    """Fails at once on a wrong address, password or kind of server. Threads may share it."""

    product: str
    default_user: str
    freshest: str | None = None  # the `preference` that reads every acknowledged write, if one is needed

    def __init__(self, server: Server) -> None:
        try:
            parts = urlsplit(server.url)
            port = parts.port or {"http": 80, "https": 443}[parts.scheme]
            if (
                parts.scheme not in ("http", "https")
                or not parts.hostname
                or "@" in parts.path + parts.query + parts.fragment
            ):
                raise ValueError
        except (ValueError, KeyError):
            # The address is not repeated: it may hold a password.
            raise UsageError("--url must look like http://localhost:9200 or https://host:port") from None
        host = f"[{parts.hostname}]" if ":" in parts.hostname else parts.hostname
        self.url = f"{parts.scheme}://{host}:{port}{parts.path.rstrip('/')}"
        password = server.password or unquote(parts.password or "")
        user = server.user or unquote(parts.username or "") or self.default_user
        if server.api_key and not (server.api_key.isascii() and server.api_key.isprintable()):
            raise UsageError("the API key has characters that no key has; give its base64 form")
        tls = None
        if parts.scheme == "https":
            try:
                tls = ssl.create_default_context(cafile=server.ca_file)
            except OSError as error:
                raise InputError(
                    server.ca_file or "", None, f"not a readable PEM certificate: {error.strerror}"
                ) from error
        self._connect((user, password) if password and not server.api_key else None, server.api_key, tls)
        try:
            self._check_kind()
        except EngineError:
            self.close()
            raise

    def _check_kind(self) -> None:
        try:
            answer = self.request("GET", "/_nodes/_local/os")
        except StatusError as error:
            if error.status in (403, 410):  # a user who may not list nodes, or a serverless project
                return
            raise self.wrong_kind() if error.status in (400, 404, 405, 406) else error from None
        nodes = answer.get("nodes") if isinstance(answer, dict) else None
        if not isinstance(nodes, dict) or not all(map(self._is_own, nodes.values())):
            raise self.wrong_kind()

    def _is_own(self, node: dict[str, Any]) -> bool:
        """For a client that does not check the product itself."""
        return True

    @abstractmethod
    def _connect(
        self, login: tuple[str, str] | None, api_key: str | None, tls: ssl.SSLContext | None
    ) -> None: ...

    @abstractmethod
    def _send(self, method: str, target: str, body: object) -> Any: ...

    def request(self, method: str, path: str, body: object = None, **params: str | None) -> Any:
        """A body of bytes is JSON Lines."""
        query = urlencode({name: value for name, value in params.items() if value is not None})
        return self._send(method, f"{path}?{query}" if query else path, body)

    @abstractmethod
    def close(self) -> None: ...

    def _unreachable(self, error: object) -> EngineError:
        if "CERTIFICATE_VERIFY_FAILED" in str(error) or "match" in str(error):
            return EngineError(
                f"the TLS certificate of {self.url} is not trusted for that host; give its CA with --ca-file"
            )
        return UnreachableError(
            f"cannot reach {self.product} at {self.url}; check that it runs, the address, and http or https"
        )

    def _refused(self, status: int, body: object) -> EngineError:
        if status == 401:
            return StatusError(
                f"{self.url} refused the credentials (401); check --user and --password, or --api-key", status
            )
        if disk_is_full(body):
            return self.full(body)
        if isinstance(body, dict) or status in (403, 413, 429, 502, 503, 504):
            return StatusError(f"{self.url} answered {status}: {reason(body)}", status)
        return self.wrong_kind()

    def full(self, error: object) -> EngineError:
        return StatusError(f"the disk of {self.url} is full; free some space there ({reason(error)})", 507)

    def wrong_kind(self) -> EngineError:
        return EngineError(f"the server at {self.url} is not {self.product}; check --url and --engine")
