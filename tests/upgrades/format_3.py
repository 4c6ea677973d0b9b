"""The index that `tests/data` keeps in format 3, in a folder and on a server. Never edit those files.

Both were made from `/office/laws.jsonl`, whose documents are model-written.
"""

import json

from mnsearch import parse_filters

CLAUSE = "Малчин өрх бэлчээрээ улирлаар сэлгэн ашиглана."
# Long enough for the index to hold its passages.
LONG = "\n".join(
    [
        "1 дүгээр зүйл.Нэр томьёо",
        *(
            f"1.{n}.Байгаль орчны яам (БОЯ) усны нөөцийг жил бүр тооцож, тайлангаа нийтэлнэ."
            for n in range(1, 56)
        ),
        "2 дугаар зүйл.Бэлчээр",
        f"2.1.{CLAUSE}",
    ]
)
DOCUMENTS = [
    {"id": "1", "title": "Газрын тухай хууль", "text": LONG, "огноо": "2003-06-07", "дугаар": "А/123"},
    {
        "id": "2",
        "title": "ᠬᠠᠤᠯᠢ\u202fᠶᠢᠨ ᠲᠥᠰᠦᠯ",
        "text": "Usnii huuli",
        "огноо": "2019-01-31",
        "дугаар": "Б/7",
    },
]


def write(folder, documents=DOCUMENTS):
    (folder / "office").mkdir()
    (folder / "office/laws.jsonl").write_text("".join(json.dumps(one) + "\n" for one in documents), "utf-8")
    return folder / "office"


def check(index, folder):
    def found(query, **options):
        return [hit.id for hit in index.search(query, **options).hits if not hit.partial]

    assert [index.get(name) for name in "12"] == DOCUMENTS
    assert (index.info().format, index.info().model_version) == (3, 3)
    assert [found(query) for query in ("төслийг", "А/123", "malchin")] == [["2"], ["1"], ["1"]]
    assert found("", filters=parse_filters(["огноо>=2010"])) == ["2"]
    assert found("хууль", sort="-огноо") == ["2", "1"]
    assert CLAUSE in index.passages("Бэлчээрийг хэрхэн ашиглах вэ?")[0].text
    index.add(write(folder, DOCUMENTS[:1]), sync=True)
    assert ("1" in index, len(index)) == (True, 1)
