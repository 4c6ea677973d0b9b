"""`mnsearch serve` over a real server."""

from concurrent.futures import ThreadPoolExecutor
from itertools import product

from analyzer.files.limits import QUERY_CHARACTERS
from tests.mnsearch.web.test_server import serving


def test_serve_waits_for_the_index_and_then_searches_it(nodes, name, run, jsonl):
    where = ["--index", name, *nodes("elasticsearch-8").options]
    titles = "Үндсэн хуулийн төсөл", "Ажлын хууль", "Хүйтэн салхи"
    with serving(*where, "--wait") as client, ThreadPoolExecutor(8) as pool:

        def search(query, **params):
            return client.get("/api/search", params={"q": query} | params).json()

        assert search("хууль")["error"]["code"] == "no_index"
        run("mnsearch", "index", jsonl(*({"id": n, "title": t} for n, t in enumerate(titles))), *where)
        assert client.get("/api/health").json()["status"] == "ok"
        answers = pool.map(search, ['"үндсэн хууль"', "хууль"] * 12)
        assert [answer["total"] for answer in answers] == [1, 2] * 12
        assert search("хууль", size=100, page=100)["hits"] == search("")["hits"] == []
        varied = " ".join(map("".join, product("бвгджзклмнпрст", "аэиоуөү", "бвгджз", ["ар"])))
        assert "total" in search(varied[:QUERY_CHARACTERS])
        page = client.get("/", params={"q": "хууль", "compare": 1}).text
        assert "<mark>хуулийн</mark>" in page and "Stemming added 1 result." in page
