"""The Elasticsearch node is of version 8, and refuses the API that client 9 asks for.

Our engine asks for that of 8 itself. This does so for code that does not: the client's helpers and,
with this folder on PYTHONPATH, the notebook and the first release.
"""

import elasticsearch

TYPES = {
    f"application/{form}": f"application/vnd.elasticsearch+{form}; compatible-with=8"
    for form in ("json", "x-ndjson")
}


class Client(elasticsearch.Elasticsearch):
    def perform_request(self, *args, headers=None, **options):
        headers = {header: TYPES.get(value, value) for header, value in (headers or {}).items()}
        return super().perform_request(*args, headers=headers, **options)


if __name__ == "sitecustomize":
    elasticsearch.Elasticsearch = Client
