"""OpenSearch 2 and 3. What it shares with Elasticsearch is in servers/."""

import ssl
from typing import Any

from analyzer.errors import UnavailableError
from indexing.engines.servers.connection import TIMEOUT, Connection
from indexing.engines.servers.engine import ServerEngine


class OpenSearchConnection(Connection):
    product, default_user = "OpenSearch", "admin"
    freshest = "_primary"  # With segment replication, a replica lags even after a refresh.

    def _connect(self, headers: dict[str, str], tls: ssl.SSLContext | None) -> None:
        try:
            import opensearchpy
        except ImportError as error:
            raise UnavailableError(
                "--engine opensearch needs an extra: pip install 'mongolian-search[opensearch]'"
            ) from error
        self._client = opensearchpy.OpenSearch(
            self.url, headers=headers, ssl_context=tls, timeout=TIMEOUT, max_retries=0
        )

    def _is_own(self, node: dict[str, Any]) -> bool:
        return "build_flavor" not in node  # which only Elasticsearch has

    def _send(self, method: str, target: str, body: object) -> Any:
        import opensearchpy

        try:
            return self._client.transport.perform_request(method, target, body=body)
        except opensearchpy.SerializationError:
            raise self.wrong_kind() from None
        except opensearchpy.ConnectionError as error:
            raise self._unreachable(error.info) from None
        except opensearchpy.TransportError as error:
            raise self._refused(int(error.status_code), error.info or error.error) from None

    def close(self) -> None:
        self._client.close()


class OpenSearchEngine(ServerEngine):
    connection_type = OpenSearchConnection
