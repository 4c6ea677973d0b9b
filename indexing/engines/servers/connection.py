"""Requests to a server through its own client, with failures as one clear line."""

import base64
import copy
import ssl
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from typing import Any, Self, TypeVar
from urllib.parse import unquote, urlencode, urlsplit

from analyzer.errors import InputError, UsageError
from indexing.engines.address import Server
from indexing.engines.base import EngineError

T = TypeVar("T")

TIMEOUT = 60  # seconds
PAUSES = (0.25, 0.5, 1, 2, 4, 8, 8, 8, 8, 8, 8, 8)  # seconds; long enough for a node to restart
PASSING = (429, 502, 503, 504)
SHARD_WAIT = "20s"  # The server waits this long for a shard to start.
_PATIENCE = 120  # seconds, for all the tries of one request
_BRIEF_OUTAGE = 2  # seconds; as long as somebody who searches should wait for a server that is down
_BUSY = ("rejected_execution_exception", "circuit_breaking_exception")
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


def says_busy(error: object) -> bool:
    """Whether a part of an answer stands for a 429. A shard's or a document's error has no status."""
    return any(sign in str(error) for sign in _BUSY)


def is_busy(error: EngineError) -> bool:
    """The server turned the request away, so even one that must not be carried out twice may go again."""
    return isinstance(error, StatusError) and error.status == 429


def is_passing(error: EngineError) -> bool:
    """Waiting may mend it, but the request may have been carried out."""
    return isinstance(error, UnreachableError) or (isinstance(error, StatusError) and error.status in PASSING)


def _is_passing_answer(error: EngineError) -> bool:
    return isinstance(error, StatusError) and is_passing(error)


def _authorization(user: str, password: str, api_key: str | None) -> dict[str, str]:
    """The header, if any. The servers read a password as UTF-8, which their clients do not send."""
    if api_key:
        if not (api_key.isascii() and api_key.isprintable()):
            raise UsageError("the API key has characters that no key has; give its base64 form")
        return {"authorization": f"ApiKey {api_key}"}
    if not password:
        return {}
    try:
        login = f"{user}:{password}".encode()
    except UnicodeEncodeError:
        raise UsageError("the user or the password is not valid text; set the terminal to UTF-8") from None
    return {"authorization": f"Basic {base64.b64encode(login).decode()}"}


def _tls_context(ca_file: str | None) -> ssl.SSLContext:
    try:
        context = ssl.create_default_context(cafile=ca_file)
    except OSError as error:
        raise InputError(ca_file or "", None, f"not a readable PEM certificate: {error.strerror}") from error
    if ca_file:
        # From 3.13, Python wants a key usage in a CA, which those made by older Elasticsearch versions
        # lack. Signatures, dates and the host's name are checked all the same.
        context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


def patiently(
    attempt: Callable[[], T], retry: Callable[[EngineError], bool] = is_passing, outage: float = _PATIENCE
) -> T:
    """Repeats `attempt`, with growing pauses, while it fails in a way that `retry` accepts.

    A server that is down, and not just busy, is given `outage` seconds.
    """
    start = time.monotonic()
    for pause in PAUSES:
        try:
            return attempt()
        except EngineError as error:
            patience = _PATIENCE if is_busy(error) else outage
            if not retry(error) or time.monotonic() + pause > start + patience:
                raise
            time.sleep(pause)
    return attempt()


class Connection(ABC):
    """Fails at once on a wrong address, password or kind of server. Threads may share it."""

    product: str
    default_user: str
    freshest: str | None = None  # the `preference` that reads every acknowledged write, if one is needed
    _outage: float = _BRIEF_OUTAGE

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
        tls = _tls_context(server.ca_file) if parts.scheme == "https" else None
        self._connect(_authorization(user, password, server.api_key), tls)
        try:
            self._check_kind()
        except EngineError:
            self.close()
            raise

    def _check_kind(self) -> None:
        try:
            answer = self.request("GET", "/_nodes/_local/os", retry=_is_passing_answer)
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
    def _connect(self, headers: dict[str, str], tls: ssl.SSLContext | None) -> None: ...

    @abstractmethod
    def _send(self, method: str, target: str, body: object) -> Any: ...

    def for_long_runs(self) -> Self:
        """The same connection, but one that waits for a server that is down as for one that is busy."""
        patient = copy.copy(self)
        patient._outage = _PATIENCE
        return patient

    def patiently(self, attempt: Callable[[], T], retry: Callable[[EngineError], bool] = is_passing) -> T:
        """Repeats `attempt` for as long as this connection waits."""
        return patiently(attempt, retry, self._outage)

    def request(
        self,
        method: str,
        path: str,
        body: object = None,
        retry: Callable[[EngineError], bool] | None = is_passing,
        **params: str | None,
    ) -> Any:
        """A body of bytes is JSON Lines. `retry` says which failures to wait out; None sends it once."""
        query = urlencode({name: value for name, value in params.items() if value is not None})
        send = partial(self._send, method, f"{path}?{query}" if query else path, body)
        return self.patiently(send, retry) if retry else send()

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
