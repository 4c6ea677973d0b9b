"""The index that `tests/data` keeps in format 2, in a folder and on a server. Never edit those files.

Both were made from `/office/laws.csv`, with the shipped stop words and the entry `гбх => газар`.
"""

from pathlib import Path

DATA = Path(__file__).parents[1] / "data"
TABLE = """id,title,text,year,_id,байгууллага
1,Үндсэн хуулийн төсөл,12.1.3 дахь заалт ба УИХ-ын тогтоол,2003,x,Засгийн газар
2,ГБХ ба тос,Usnii huuli,2019,y,Ажлын хэсэг
"""


def stored(name, folder):
    """The content of a frozen file, as if `office` had been in this folder."""
    return (DATA / name).read_text("utf-8").replace("/office/", f"{folder.resolve()}/office/")


def check(index, folder, format=2):
    def found(query, **options):
        return sorted(hit.id for hit in index.search(query, **options).hits if not hit.partial)

    assert index.get("1") == {
        "id": "1",
        "title": "Үндсэн хуулийн төсөл",
        "text": "12.1.3 дахь заалт ба УИХ-ын тогтоол",
        "year": "2003",
        "_id": "x",
        "байгууллага": "Засгийн газар",
    }
    assert (index.info().format, index.info().model_version) == (format, 2)
    assert [found(query) for query in ("tusliin", "уих", "ажил", "газрын")] == [
        ["1"],
        ["1"],
        ["2"],
        ["1", "2"],
    ]
    assert found("ба", literal=True) == []
    assert found("", filters={"year": 2019}) == ["2"]
    (folder / "office").mkdir()
    (folder / "office/laws.csv").write_text("".join(TABLE.splitlines(True)[:2]), "utf-8")
    index.add(folder / "office", sync=True)
    assert ("1" in index, len(index)) == (True, 1)
