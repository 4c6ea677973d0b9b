"""The Elasticsearch node is of version 8, and refuses the API that client 9 asks for.

Our engine asks for that of 8 itself. This does so for code that does not: the client's helpers and,
with this folder on PYTHONPATH, the first release.
"""

import elasticsearch

API = "application/vnd.elasticsearch+{}; compatible-with=8"


class Client(elasticsearch.Elasticsearch):
    def perform_request(self, *args, headers, **options):
        headers = {header: API.format(value.split("/")[1]) for header, value in headers.items()}
        return super().perform_request(*args, headers=headers, **options)


if __name__ == "sitecustomize":
    elasticsearch.Elasticsearch = Client
