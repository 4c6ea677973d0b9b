"""The page's searches a second with eight clients, against one.

python benchmarks/clients.py COLLECTION [OPTIONS OF SERVE...]
"""

import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from itertools import cycle
from urllib.parse import urlencode

from measure import MNSEARCH

from indexing.index import Index
from qrels import collection

SECONDS = 6


def rate(port: int, paths: list[str], clients: int) -> float:
    start = time.perf_counter()

    def client(number: int) -> int:
        count, turn = 0, number * len(paths) // clients
        with closing(HTTPConnection("127.0.0.1", port)) as connection:
            for path in cycle(paths[turn:] + paths[:turn]):
                connection.request("GET", path)
                reply = connection.getresponse()
                if not reply.read() or reply.status != 200:
                    sys.exit(f"{path}: status {reply.status}")
                count += 1
                if time.perf_counter() > start + SECONDS:
                    break
        return count

    with ThreadPoolExecutor(clients) as pool:
        return sum(pool.map(client, range(clients))) / (time.perf_counter() - start)


def main() -> None:
    real = collection.load(sys.argv[1])
    queries = list(real.query_sets[0].queries.values())[:40]
    paths = [f"/?{urlencode({'q': query})}" for query in queries]
    with tempfile.TemporaryDirectory() as folder:
        Index(folder).add(document.source for document in real.documents)
        command = [*MNSEARCH, "serve", "--index", folder, "--port", "0", *sys.argv[2:]]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                assert server.stdout
                port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
                rate(port, paths, 8)  # Every worker meets every query before it is timed.
                one, eight = rate(port, paths, 1), rate(port, paths, 8)
            finally:
                server.terminate()
    print(f"1 client {one:.0f}/s  8 clients {eight:.0f}/s  ×{eight / one:.2f}")


if __name__ == "__main__":
    main()
