"""What the compiler makes of written and learned words."""

from analyzer import model
from analyzer.compiler import build, forms, lexicon, texts
from analyzer.learning import headwords, pruning, wordlists, wordnet
from analyzer.learning.sections import without
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.lexicon import Entry, Lexicon
from analyzer.text.tokenizer import Tokenizer


def test_what_a_written_line_states_wins():
    learned = Lexicon({(word, "noun"): Entry(1, 50) for word in ("аа", "бб", "вв")})
    written = {"аа": Entry(2, 90), "бб": Entry(0, None), "гг": Entry(0, None)}
    merged = wordlists.merged(Lexicon({(word, "noun"): e for word, e in written.items()}), learned, 100)
    assert [merged.entries[word, "noun"] for word in ("аа", "бб", "вв", "гг")] == [
        (2, 90),
        (1, 50),
        (1, 50),
        (0, 100),
    ]


def test_a_written_entry_takes_over_a_learned_form_without_the_texts():
    shipped = model.load()
    edited = shipped.changed({"nouns": [*shipped.lines("nouns"), "хуули\t16"]})
    assert forms.ranked(shipped, {"хуулиас": "хууль"}) == {"хуулиас": "хууль"}
    assert forms.ranked(edited, {"хуулиас": "хууль"}) == {"хуулиас": "хуули"}


def test_an_inflected_headword_is_left_out():
    keys = headwords.classified(["буурах", "буурсан", "цацаг", "талх"])
    assert headwords.uninflected(keys, model.load(), priced=True) == [
        ("буурах", "verb"),
        ("талх", "noun"),
        ("цацаг", "noun"),
    ]


def test_a_wordnet_gives_nouns_and_infinitives_but_no_plain_forms():
    nouns = {word: {"noun"} for word in ("таславч", "гагнуурчин", "хүчтэй", "хамтын", "модон")}
    entries = nouns | {"сугал": {"verb"}, "хожуу": {"adjective"}, "төсвийн": {"adjective"}}
    found = wordnet.lemmas(entries, model.load(2), {"хожуу"}, {"суглах": 1, "модон": 500}, priced=True)
    assert found == [("гагнуурчин", "noun"), ("суглах", "verb"), ("таславч", "noun"), ("хожуу", "noun")]


def test_a_rare_noun_of_both_dictionaries_is_no_form_of_a_common_word():
    entries = {word: {"noun"} for word in ("илд", "голд")}
    found = wordnet.lemmas(entries, model.load(2), set(entries), {"илд": 7, "голд": 900}, priced=True)
    assert found == [("илд", "noun")]


def test_scraps_stems_and_the_rarer_doublet_are_pruned():
    costs = {"түвшин": 70, "түвшн": 110, "хо": 110, "кг": 110, "ус": 60, "самбуу": 90, "самбуун": 110}
    learned = Lexicon({(word, "noun"): Entry(0, cost) for word, cost in costs.items()})
    kept = pruning.pruned(learned, model.load(), {"түвшин", "ус"}, {"самбуу", "самбуун"})
    assert [lemma for lemma, _ in kept.entries] == ["түвшин", "кг", "ус", "самбуу"]


def test_a_lemma_that_is_taken_out_is_guessed():
    smaller = without(model.load(), {"төлөвлөлт"})
    assert "төлөвлөлт" not in {*smaller.numbers("nouns"), *smaller.mapping("forms").values()}
    assert ByLookup(smaller).lemma("төлөвлөлтөөс") == "төлөвлөлт"


def test_the_shipped_lexicon_is_what_the_learner_gives(shared):
    grammar = model.Model(model.dumps(build.grammar_sections()))
    learned = lexicon.lemmas(texts.read(shared / "text", Tokenizer(grammar)), grammar).lexicon
    # Floating point may tip a few entries on another platform.
    differing = set(learned.lines()) ^ set(wordlists.LEARNED.read_text("utf-8").splitlines())
    assert len(differing) < 50, "run `make lexicon`"
