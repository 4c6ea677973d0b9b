"""One module for each engine. Each is imported only when it is opened."""

from typing import TYPE_CHECKING

from analyzer.errors import UsageError
from indexing.engines.address import DEFAULT_URL, Server

if TYPE_CHECKING:
    from indexing.engines.base import Engine

__all__ = ["DEFAULT_ENGINE", "DEFAULT_URL", "ENGINES", "SERVERS", "Server", "open_engine"]

DEFAULT_ENGINE = "tantivy"
SERVERS = ("elasticsearch", "opensearch")
ENGINES = (DEFAULT_ENGINE, *SERVERS, "pyserini")


def open_engine(kind: str, index: str, server: Server) -> "Engine":
    """`index` is a folder, or on a server a name."""
    if kind == "elasticsearch":
        from indexing.engines.servers.elasticsearch import ElasticsearchEngine

        return ElasticsearchEngine(index, server)
    if kind == "opensearch":
        from indexing.engines.servers.opensearch import OpenSearchEngine

        return OpenSearchEngine(index, server)
    if kind == "pyserini":
        from indexing.engines.pyserini.engine import PyseriniEngine

        return PyseriniEngine(index)
    if kind == DEFAULT_ENGINE:
        from indexing.engines.tantivy.engine import TantivyEngine

        return TantivyEngine(index)
    raise UsageError(f"unknown engine '{kind}'; choose from {', '.join(ENGINES)}")
