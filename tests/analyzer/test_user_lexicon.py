import pytest

from mnsearch import Analyzer, InputError

LINES = [
    "# ours",
    "Хулангийн keep",
    "ГБХ => газар",
    "бөмбөөдэй noun n",
    "зүмбэх verb",
    "зүмбэчүүд noun => зүмбэ",
]


def test_entries_overrides_and_protected_words():
    terms = Analyzer(user_dictionary=LINES).terms("Хулангийн гбх-ийн бөмбөөдэйн зүмбэлээ зүмбэчүүдийн")
    assert terms == ["хулангийн", "газар", "бөмбөөдэй", "зүмбэх", "зүмбэ"]
    assert Analyzer().lemmatize("Хулангийн") != "хулангийн"


def test_the_user_goes_before_the_shipped_lexicon():
    assert Analyzer(user_dictionary=["хүн => хүмүүс"]).terms("хүмүүс хүний") == ["хүмүүс", "хүмүүс"]


def test_overrides_hold_in_the_papers_variants():
    assert Analyzer("rules", user_dictionary=["санаа", "морины => морь"]).terms("санаа морины") == [
        "санаа",
        "морь",
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("ном nuon", "unknown class 'nuon'"),
        ("ном noun x", "unknown behaviour 'x'"),
        ("яв verb", "infinitive"),
        ("ном =>", "expected one word"),
        ("ном => хоёр үг", "expected one word"),
        ("ах => эгч", "already has the lemma 'дүү'"),
        ("дүү => эгч", "chain"),
        ("# mongolian-search lexicon, format 2", "later release"),
    ],
)
def test_a_bad_line_is_named(tmp_path, line, cause):
    (tmp_path / "words.txt").write_text(f"ах => дүү\n{line}\n", "utf-8")
    with pytest.raises(InputError, match=rf"words.txt, line 2: .*{cause}"):
        Analyzer(user_dictionary=tmp_path / "words.txt")


def test_learns_stem_behaviour_from_a_corpus(run, tmp_path):
    corpus, lexicon = tmp_path / "corpus.txt", tmp_path / "lexicon.txt"
    corpus.write_text(
        "Зүмбэдэл зүмбэдлийн зүмбэдлээс зүмбэдэлд. Шабжан шабжангийн шабжангаас шабжантай. "
        "Гулмаа гулмааны гулмаанаас гулмааг. Цумбардах цумбардсан цумбардаж цумбарддаг. Кварк кваркийн.",
        "utf-8",
    )
    run("mnsearch", "lexicon", "learn", corpus, "--out", lexicon)
    entries = {line.rsplit(" ", 1)[0] for line in lexicon.read_text("utf-8").splitlines()[1:]}
    assert entries == {
        "зүмбэдэл noun drop",
        "шабжан noun g",
        "гулмаа noun n",
        "цумбардах verb",
        "кварк noun loan",
    }
    assert run("mnsearch", "lemmatize", "--user-dictionary", lexicon, stdin="гулмаагаар").stdout == "гулмаа\n"


def test_an_index_keeps_the_dictionary(run, jsonl, tmp_path):
    words, index = tmp_path / "words.txt", tmp_path / "index"
    words.write_text("гбх => газар", "utf-8")
    run(
        "mnsearch",
        "index",
        jsonl({"id": "1", "title": "Газрын тос"}),
        "--index",
        index,
        "--user-dictionary",
        words,
    )
    words.unlink()
    assert "Газрын тос" in run("mnsearch", "search", "ГБХ", "--index", index).stdout


def test_a_users_entry_wins_over_a_form_that_the_texts_had():
    assert Analyzer().lemmatize("хуулиас") == "хууль"
    assert Analyzer(user_dictionary=["хуули noun 20"]).lemmatize("хуулиас") == "хуули"
