"""The names that people give to a document's fields."""

import unicodedata
from functools import lru_cache

from analyzer.files.garbage import mended

ROW_NUMBERS = ("д/д", "№", "no", "number")
# For each field, its usual names, and after a bar those that count only when it has none before.
_NAMES = {
    "id": f"id, doc id, docid, docno, document id, дугаар | код, code | {', '.join(ROW_NUMBERS)}",
    "title": "title, гарчиг, нэр, headline, head, hl | name, сэдэв, сэдвийн нэр, төслийн нэр",
    "summary": "summary, abstract, хураангуй | товчлол",
    "results": "results, үр дүн | result",
    "text": "text, бичвэр | body, content, contents, description, агуулга, эх, текст",
    "keywords": "keywords, key words, keyword, түлхүүр үг, түлхүүр үгс, түлхүүр үгнүүд | tags",
}
RANKED = {field: [group.strip().split(", ") for group in names.split("|")] for field, names in _NAMES.items()}
KNOWN = {name: field for field, groups in RANKED.items() for group in groups for name in group}
# Words that often end the name of any column. They help to find a header, and name no field.
NAME_WORDS = frozenset(KNOWN) | frozenset(
    """нэрс овог огноо хугацаа он тайлбар тэмдэглэл хаяг утас төрөл ангилал төлөв тоо хэмжээ нэгж үнэ дүн
    тушаал байгууллага хариуцагч эзэн зохиогч аймаг сум дүүрэг байршил үзүүлэлт хэрэгжилт биелэлт асуулт
    хариулт утга date address phone email type category status notes comment author question answer
    наименование название дата адрес примечание""".split()  # noqa: SIM905
)
_AS_TYPED = str.maketrans("єїѳ_-", "өүө  ")


@lru_cache(maxsize=1000)
def plain_name(name: str) -> str:
    return " ".join(
        unicodedata.normalize("NFC", mended(name))
        .lower()
        .translate(_AS_TYPED)
        .strip("\ufeff\u200b :*.")
        .split()
    )
