"""Elasticsearch 8 and 9, through either's client. What it shares with OpenSearch is in servers/."""

import ssl
import warnings
from typing import Any

import elasticsearch

from indexing.engines.base import EngineError
from indexing.engines.servers.connection import TIMEOUT, Connection
from indexing.engines.servers.engine import ServerEngine

# Left alone, client 9 asks for the API of 9, which a server of 8 refuses. Both servers speak that of 8.
_API = 8


def _media_type(form: str) -> str:
    return f"application/vnd.elasticsearch+{form}; compatible-with={_API}"


class ElasticsearchConnection(Connection):
    product, default_user = "Elasticsearch", "elastic"

    def _connect(self, headers: dict[str, str], tls: ssl.SSLContext | None) -> None:
        warnings.simplefilter("ignore", elasticsearch.ElasticsearchWarning)
        options: dict[str, Any] = {"ssl_context": tls} if tls else {}
        self._client = elasticsearch.Elasticsearch(
            self.url, headers=headers, request_timeout=TIMEOUT, max_retries=0, **options
        )

    def _send(self, method: str, target: str, body: object) -> Any:
        headers = {"accept": _media_type("json")}
        if body is not None:
            headers["content-type"] = _media_type("x-ndjson" if isinstance(body, bytes) else "json")
        try:
            return self._client.perform_request(method, target, headers=headers, body=body).body
        except (elasticsearch.UnsupportedProductError, elasticsearch.SerializationError):
            raise self.wrong_kind() from None
        except elasticsearch.ApiError as error:
            if "media_type_header_exception" in str(error.body):
                raise EngineError(
                    f"the Elasticsearch at {self.url} does not speak the API of version {_API}; "
                    "mnsearch works with servers 8 and 9, through client 8 or 9"
                ) from None
            raise self._refused(error.status_code, error.body) from None
        except elasticsearch.TransportError as error:
            raise self._unreachable(error.message) from None

    def close(self) -> None:
        self._client.close()


class ElasticsearchEngine(ServerEngine):
    connection_type = ElasticsearchConnection
