"""The address of a server."""

from dataclasses import dataclass, field

DEFAULT_URL = "http://localhost:9200"


@dataclass(frozen=True)
class Server:
    """Where a server is, and how to sign in. Secrets stay out of its repr."""

    url: str = field(default=DEFAULT_URL, repr=False)
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    api_key: str | None = field(default=None, repr=False)
    ca_file: str | None = None
