"""A long law and a table, for the tests of passages and of the form."""

import pytest

from mnsearch import Index

MARKUP = "<img src=x onerror=alert(1)>"
_FILLER = "Төрийн байгууллага тайлангаа жил бүр нийтэд мэдээлж, хяналтын дүнг хэлэлцэнэ. " * 4
_CLAUSES = {
    2: "Малчин өрхийг бүртгэнэ.",
    17: "Малчин бэлчээрийн төлбөрийг намар төлнө.",
    28: "Малчдад &lt;img src=x onerror=alert(1)&gt; тэмдэг олгоно.",
}
LAW = "\n\n".join(
    f"{n} дугаар зүйл.Журам {n}\n\n{n}.1.{_CLAUSES.get(n, '')} {_FILLER}\n\n{n}.2.{_FILLER}"
    for n in range(1, 31)
)
DOCUMENTS = [
    {"id": "law", "title": "Газрын тухай", "text": LAW, "нууц": "шифрлэсэн мэдээ. " * 200},
    {
        "id": "html",
        "title": "Сонин",
        "text": f"<p>Сарлаг ирэв.</p>{f'<p class=long>{_FILLER}</p>' * 20}<p>Сарлагийн сүү.</p>",
    },
    {"id": "short", "title": "Тэмдэглэл", "text": "Адуу ирэв. " + "Нар гарав. " * 30 + "Адууны дэл урт."},
    {"id": "phrase", "title": "Ус", "text": "Цэвэр агаар. Гүний ус. Цэвэр усны нөөц."},
    {"id": "letters", "title": "Хуулга", "text": "Хуулах"},
    *(
        {"id": f"row-{n}", "title": f"Хууль {n}", "он": 2000 + n % 12, "сум": f"сум {n % 110}"}
        | {f"a{k}": "same" if k % 2 else f"only {n}" for k in range(11)}
        for n in range(120)
    ),
]
SHOWN = ",".join(["он", "сум", *(f"a{k}" for k in range(11))])


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    """The folder of their index, with a file of synonyms beside it."""
    folder = tmp_path_factory.mktemp("library")
    (folder / "synonyms.txt").write_text("морь, адуу\n", "utf-8")
    with Index(folder / "index") as index:
        index.add(DOCUMENTS)
    return folder / "index"
