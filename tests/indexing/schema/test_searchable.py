"""Which columns an index searches, and as what text."""

import pytest

from indexing.documents.markup import without_markup
from indexing.readers import read_documents
from mnsearch import Index, UsageError

TABLE = (
    "д/д,гарчиг,хураангуй,агуулга,түлхүүр үг,Зохиогч,Он,Огноо\n"
    '1,Ус,гол,<p>нуур&nbsp;<b>ц</b>өл</p>,"уул, мал",Дорж,2019,2020-01-02T10:00:00\n'
)
WORDS = ["ус", "гол", "нуур", "цөл", "уул", "дорж"]


@pytest.fixture
def table(tmp_path):
    (tmp_path / "a.csv").write_text(TABLE, encoding="utf-8")
    return tmp_path / "a.csv"


def made(table, columns=None, **options):
    notices = []
    index = Index(table.with_name("index"), variant="learned", notify=notices.append, **options)
    index.add(table, columns=columns)
    return index, notices


def found(index, words=WORDS):
    return [word for word in words if index.search(word, literal=True).total]


def snippet(index, query, **options):
    return "".join(piece.text for piece in index.search(query, **options).hits[0].highlights.snippet)


def test_a_new_index_searches_every_text_column(table):
    index, notices = made(table)
    index.add({"id": "abc", "title": "Тал", "path": "folder", "people": [{"name": "Сүрэн"}], "draft": True})
    assert found(index, [*WORDS, "сүрэн"]) == [*WORDS, "сүрэн"]
    assert not found(index, ["2019", "2020", "abc", "folder", "true", "p", "nbsp"])
    assert index.get(1)["text"] == "<p>нуур&nbsp;<b>ц</b>өл</p>"
    assert (index.info().format, index.info().search_columns) == (3, None)
    assert "not searched" not in " ".join(notices)


def test_snippets_come_only_from_columns_that_may_be_shown(table):
    index, _ = made(table)
    assert snippet(index, "нуур") == "нуур\xa0цөл"
    assert snippet(index, "дорж") == snippet(index, "дорж", shown_columns=["зохиогч"]) == "Дорж"
    assert "Дорж" not in snippet(index, "дорж", shown_columns=[])


@pytest.mark.parametrize("names", ["Агуулга, зохиогч,Он", ["text", "Зохиогч", "он"]])
def test_chosen_columns_are_remembered(table, names):
    made(table, search_columns=names)
    index, notices = made(table)
    assert found(index, [*WORDS, "2019"]) == ["нуур", "цөл", "дорж", "2019"]
    assert "stored but not searched: title, summary, keywords." in notices[-1]
    index.reindex(search_columns="all")
    assert found(index) == WORDS


def test_a_mapped_column_is_chosen_by_its_own_name(table):
    index, _ = made(table, {"results": "Зохиогч"}, search_columns=["Зохиогч"])
    assert found(index) == ["дорж"]


def test_an_unknown_column_is_named(table):
    index, notices = made(table, search_columns="title,зохиолч")
    assert "зохиолч, but these documents have no such column" in notices[-2]
    with pytest.raises(UsageError, match="names, or all"):
        index.reindex(search_columns=" , ")


@pytest.mark.parametrize("change", [{"model_version": 2}, {"search_columns": "all"}])
def test_model_1_keeps_four_fields_and_says_so(table, change):
    index, notices = made(table, model_version=1)
    assert (index.info().format, found(index, ["гол", "уул", "дорж"])) == (1, ["гол"])
    assert "stored but not searched: keywords, Зохиогч." in notices[-1]
    index.reindex(**change)
    assert (index.info().format, found(index)) == (3, WORDS)


@pytest.mark.parametrize(
    ("name", "weak"), [("д/д", True), ("№", True), ("No.", True), ("дугаар", False), ("код", False)]
)
def test_a_row_number_is_a_weak_id(table, name, weak):
    table.write_text(TABLE.replace("д/д", name), encoding="utf-8")
    assert next(read_documents(table)).weak_id == weak


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ('<div class="a>b"><p>нэг</p><p>хо<i>ёр</i></p></div>', "нэг хоёр"),
        ("нэг<br>хоёр<BR/>гурав<img src=a.png>", "нэг хоёр гурав"),
        ("<style>p {color: red}</style><script>if (a<b) x()</script><!-- note -->ус<o:p></o:p>", "ус"),
        ("&laquo;&#1199;г&#x4e9;&raquo;&amp;nbsp;R&amp;D", "«үгө» R&D"),
        ("<p>a<b and c>d, List<String>, &lt;div&gt;</p>", "a<b and c>d, List<String>, <div>"),
    ],
)
def test_html_is_read_as_its_text(given, words):
    assert without_markup(given).split() == words.split()


@pytest.mark.parametrize(
    "text",
    [
        "a < b, b > c, x<y",
        "<DOC> ба </DOC>, <нэр>",
        "#include <stdio.h>, vector<int> a; a &b; ?a=1&copy=2",
        "Догол мөрийг <p> тэмдэглэнэ",
        "Жишээ: `<b>тод</b>` ба\n```\n<script>run()</script>\n```",
    ],
)
def test_prose_and_code_keep_their_words(text):
    assert without_markup(text) == text
