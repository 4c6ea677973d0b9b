"""Requests to Elasticsearch or OpenSearch through their own clients, with failures as one clear line."""

import ssl
import warnings
from abc import ABC, abstractmethod
from typing import Any
from urllib.parse import unquote, urlsplit

from analyzer.errors import InputError, UnavailableError, UsageError
from indexing.engines import Server
from indexing.engines.base import EngineError

_TIMEOUT = 60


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


class Connection(ABC):
    product: str
    default_user: str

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

    @abstractmethod
    def _connect(
        self, login: tuple[str, str] | None, api_key: str | None, tls: ssl.SSLContext | None
    ) -> None: ...

    @abstractmethod
    def request(self, method: str, path: str, body: object = None, **params: str) -> Any:
        """A body of bytes is JSON Lines."""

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
        if isinstance(body, dict) or status in (403, 413, 429, 502, 503, 504):
            return StatusError(f"{self.url} answered {status}: {reason(body)}", status)
        return self.wrong_kind()

    def wrong_kind(self) -> EngineError:
        return EngineError(f"the server at {self.url} is not {self.product}; check --url and --engine")


class ElasticsearchConnection(Connection):
    product, default_user = "Elasticsearch", "elastic"

    def _connect(
        self, login: tuple[str, str] | None, api_key: str | None, tls: ssl.SSLContext | None
    ) -> None:
        import elasticsearch

        warnings.simplefilter("ignore", elasticsearch.ElasticsearchWarning)
        options: dict[str, Any] = {"ssl_context": tls} if tls else {}
        self._client = elasticsearch.Elasticsearch(
            self.url, basic_auth=login, api_key=api_key, request_timeout=_TIMEOUT, max_retries=0, **options
        )

    def request(self, method: str, path: str, body: object = None, **params: str) -> Any:
        import elasticsearch

        headers = {"accept": "application/json"}
        if body is not None:
            headers["content-type"] = (
                "application/x-ndjson" if isinstance(body, bytes) else "application/json"
            )
        try:
            return self._client.perform_request(method, path, params=params, headers=headers, body=body).body
        except (elasticsearch.UnsupportedProductError, elasticsearch.SerializationError):
            raise self.wrong_kind() from None
        except elasticsearch.ApiError as error:
            raise self._refused(error.status_code, error.body) from None
        except elasticsearch.TransportError as error:
            raise self._unreachable(error.message) from None

    def close(self) -> None:
        self._client.close()


class OpenSearchConnection(Connection):
    product, default_user = "OpenSearch", "admin"

    def _connect(
        self, login: tuple[str, str] | None, api_key: str | None, tls: ssl.SSLContext | None
    ) -> None:
        try:
            import opensearchpy
        except ImportError as error:
            raise UnavailableError(
                "--engine opensearch needs an extra: pip install 'mongolian-search[opensearch]'"
            ) from error
        headers = {"authorization": f"ApiKey {api_key}"} if api_key else {}
        self._client = opensearchpy.OpenSearch(
            self.url, http_auth=login, headers=headers, ssl_context=tls, timeout=_TIMEOUT, max_retries=0
        )

    def request(self, method: str, path: str, body: object = None, **params: str) -> Any:
        import opensearchpy

        try:
            return self._client.transport.perform_request(method, path, params=params, body=body)
        except opensearchpy.SerializationError:
            raise self.wrong_kind() from None
        except opensearchpy.ConnectionError as error:
            raise self._unreachable(error.info) from None
        except opensearchpy.TransportError as error:
            raise self._refused(int(error.status_code), error.info or error.error) from None

    def close(self) -> None:
        self._client.close()


def connect(kind: str, server: Server) -> Connection:
    """Fails at once on a wrong address, password or kind of server."""
    connection = ElasticsearchConnection(server) if kind == "elasticsearch" else OpenSearchConnection(server)
    try:
        answer = connection.request("GET", "/_nodes/_local/os")
    except StatusError as error:
        if error.status in (403, 410):  # a user who may not list nodes, or a serverless project
            return connection
        raise connection.wrong_kind() if error.status in (400, 404, 405, 406) else error from None
    nodes = answer.get("nodes") if isinstance(answer, dict) else None
    if not isinstance(nodes, dict) or (
        kind == "opensearch" and any("build_flavor" in node for node in nodes.values())
    ):
        raise connection.wrong_kind()
    return connection
