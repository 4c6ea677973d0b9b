"""One module for each engine. Each is imported only when it is opened."""

from dataclasses import dataclass, field

from analyzer.errors import UsageError
from indexing.engines.base import Engine

DEFAULT_ENGINE = "tantivy"
DEFAULT_URL = "http://localhost:9200"
SERVERS = ("elasticsearch", "opensearch")
ENGINES = (DEFAULT_ENGINE, *SERVERS, "pyserini")


@dataclass(frozen=True)
class Server:
    """Where a server is, and how to sign in. Secrets stay out of its repr."""

    url: str = field(default=DEFAULT_URL, repr=False)
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    api_key: str | None = field(default=None, repr=False)
    ca_file: str | None = None


def open_engine(kind: str, index: str, server: Server) -> Engine:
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
