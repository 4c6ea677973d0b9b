import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analyzer.files.limits import QUERY_CHARACTERS
from indexing.query.rewrite.english import as_it_sounds
from mnsearch import Index, Preprocessor, UsageError

DOCUMENTS = [
    {"id": "law", "title": "Хуулийн төсөл", "text": "Хүүхдийн эрхийн тухай хуулийн төслийг хэлэлцэв"},
    {"id": "plant", "text": "Өвлийн улиралд үйлдвэр ажиллана. Малчдын амьдрал, 2020 оны тайлан"},
    {"id": "this", "text": "Уг судалгаа DNA болон FreeBSD ашиглав"},
    {"id": "word", "text": "Үг бүрийн утга. Гадаад өр нэмэгдэв"},
    {"id": "seed", "text": "Буудайн үр тарих. Фиторемедиацийн арга"},
    {"id": "jobs", "text": "Стив Жобсын намтар. МУИС, 10-р анги"},
    {"id": "khan", "text": "Чингисийн түүх"},
]
# A query, what is searched for, and the first hit.
CASES = [
    ("huuliin tusul", "хуулийн төсөл", "law"),
    ("Xuuliin tosol", "Хуулийн төсөл", "law"),
    ("hvvhdiin erh", "хүүхдийн эрх", "law"),
    ("khüükhdiin төсөл", "хүүхдийн төсөл", "law"),
    ('"huuliin tusul"', '"хуулийн төсөл"', "law"),
    ("уйлдвэр", "үйлдвэр", "plant"),
    ("овлийн улирал", "өвлийн улирал", "plant"),
    ("судалгаа ашиглов", "судалгаа ашиглав", "this"),
    ("нмтар", "намтар", "jobs"),
    ("uildveruudees", "үйлдвэрүүдээс", "plant"),  # No document has these forms.
    ("fitoremediatsi", "фиторемедиаци", "seed"),
    ("gadaad ur", "гадаад өр", "word"),  # The neighbours decide.
    ("buudain ur", "буудайн үр", "seed"),
    ("amid'ral", "амьдрал", "plant"),
    ("2020onii tailan", "2020оны тайлан", "plant"),
    ("10r angi", "10-р анги", "jobs"),
    ("MUISiin", "МУИС-ийн", "jobs"),
    ("DNAiin sudalgaa", "DNA-ийн судалгаа", "this"),
    ("Steve Jobs-iin", "Стив Жобс-ийн", "jobs"),
    ("FreeBSD", None, "this"),
    ("DNA судалгаа", None, "this"),
    ("уг", None, "this"),
    ("үг", None, "word"),
]


def outcomes(index):
    found = (index.search(query) for query, *_ in CASES)
    return [(case[0], one.searched_for, one.hits[0].id) for case, one in zip(CASES, found, strict=True)]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("index")) as opened:
        opened.add(DOCUMENTS)
        yield opened


def test_queries_are_read_as_they_were_meant(index):
    assert outcomes(index) == CASES


@pytest.mark.parametrize("query", ["уг", "үг", "Чингисийн"])
def test_neither_another_word_nor_an_ending_matches(index, query):
    results = index.search(query)
    assert results.total - results.partial_total == 1
    assert query != "Чингисийн" or results.total == 1


@pytest.mark.parametrize("query", ["windows update", "don't", "3d mp4", "машин", "хатан"])
def test_other_words_stay_though_the_index_lacks_them(index, query):
    assert index.search(query).searched_for is None


def test_what_was_found_is_marked_and_words_keep_their_typed_offsets(index):
    results = index.search("shine huuliin tusul")
    assert [piece.text for piece in results.hits[0].highlights.title if piece.marked] == ["Хуулийн", "төсөл"]
    assert [(word.lemma, word.start, word.end) for word in results.words[1:]] == [
        ("хууль", 6, 13),
        ("төсөл", 14, 19),
    ]


def test_documents_in_latin_letters_are_found_and_marked(tmp_path):
    with Index(tmp_path) as index:
        index.add([{"id": "latin", "text": "Shine xuuliin tosol garlaa"}, DOCUMENTS[1]])
        for query in "хуулийн төсөл", "huuliin tusul":
            hit = index.search(query).hits[0]
            assert [piece.text for piece in hit.highlights.snippet if piece.marked] == ["xuuliin", "tosol"]


def test_literal_searches_and_other_variants_read_nothing(index, tmp_path):
    assert index.search('"huuliin tusul"', literal=True).total == 0
    with Index(tmp_path, variant="learned") as other:
        other.add(DOCUMENTS)
        assert other.search("huuliin уйлдвэр").total == 0


def test_conditions_take_readings(index):
    assert [hit.id for hit in index.search("huuliin erh", all_words=True).hits] == ["law"]
    assert "law" not in [hit.id for hit in index.search("хууль тайлан", exclude="tusul").hits]


def test_an_unfinished_word_is_completed_in_either_script(index):
    assert index.suggest("гадаад үйл") == ["гадаад үйлдвэр"]
    assert index.suggest("Uild") == index.suggest("Уйлд") == ["Үйлдвэр"]
    assert index.suggest("үйл ") == index.suggest("") == index.suggest("үйл", 0) == []
    assert [index.search(q, prefix=True).hits[0].id for q in ("намт", "namt")] == ["jobs", "jobs"]
    with pytest.raises(UsageError, match="limit"):
        index.suggest("үйл", -1)


def test_new_documents_bring_their_words(tmp_path):
    with Index(tmp_path) as index:
        for number, word in enumerate(["намтар", "намар"]):
            index.add({"id": number, "text": word})
            assert word in index.suggest("nam")


@settings(max_examples=60)
@given(st.lists(st.sampled_from([*"\"'-’ İß4ө", " ", "ur", "iin", "DNA", "10", "xuul", "уг"]), max_size=12))
def test_any_text_is_only_text(index, parts):
    query = "".join(parts)
    results = index.search(query, prefix=len(parts) % 2 == 1, all_words=len(parts) % 3 == 0)
    assert all(0 <= word.start <= word.end <= len(query) for word in results.words)


def test_the_longest_ambiguous_query_has_bounded_readings():
    words = (f"{a}u{b}u{c}" for a in "htsbg" for b in "lrdmngst" for c in "lrdmngst")
    query = Preprocessor(model_version=2).query(" ".join(words)[:QUERY_CHARACTERS])
    assert 0 < len(query["bool"]["should"]) <= 1000


def test_the_preprocessor_reads_by_the_lexicon():
    preprocessor = Preprocessor()
    assert "хууль төсөл" in str(preprocessor.query("huuliin tusul"))
    assert "үйлдвэр" in str(preprocessor.query("уйлдвэр"))
    assert "хууль" not in str(preprocessor.query("huuliin tusul", literal=True))


def test_an_index_of_the_first_release_reads_and_tells_once(first_release, jsonl, tmp_path):
    first_release("mnsearch", "index", jsonl(*DOCUMENTS), "--index", tmp_path / "index")
    notices = []
    with Index(tmp_path / "index", notify=notices.append) as index:
        index.search("хуулийн төсөл")
        assert not notices
        assert [index.search(q).hits[0].id for q in ("huuliin tusul", "уйлдвэр")] == ["law", "plant"]
        assert index.suggest("namt") == ["намтар"]
    assert len(notices) == 1 and "reindex --model-version 3" in notices[0]


@pytest.mark.parametrize(("name", "sound"), [("james", "jeims"), ("mike", "maik"), ("george", "jorj")])
def test_english_names_are_respelt(name, sound):
    assert as_it_sounds(name) == sound
