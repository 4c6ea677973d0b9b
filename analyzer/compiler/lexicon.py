"""Learns `analyzer/lang/learned` from the tables and the texts. It owes nothing to an earlier model."""

from analyzer.compiler import build, forms
from analyzer.compiler.texts import Texts
from analyzer.compiler.unseen import FOLDS, Maker, fold_of
from analyzer.compiler.weights import Trainer
from analyzer.learning import headwords, learn, pruning, wordlists, wordnet
from analyzer.learning.paradigms import Paradigms, kind_of
from analyzer.model import Model
from analyzer.morphology.doublets import Doublets
from analyzer.morphology.lexicon import Entry, Lexicon
from analyzer.terminal.progress import track

_PASSES = 2  # The first judges new lemmas by the headwords, and the second by what the first has learned.


def lemmas(texts: Texts, grammar: Model) -> learn.Learned:
    written, default = wordlists.written_lexicon(grammar), grammar.cost("written")
    settled, unattested = written.terms(), Entry(0, grammar.cost("headword"))
    strays = {ending for ending in grammar.mapping("hyphenated") if ending.startswith(("и", "ы"))}

    def is_open(word: str, word_class: str) -> bool:
        return (
            word not in strays and word not in written.fixed and (word not in settled or word_class == "verb")
        )

    keys = [key for key in headwords.classified(texts.headwords) if is_open(*key)]
    # A word that is written as uninflected can take an ending all the same: тухайн, байнгын.
    kept = {
        (w, "noun"): unattested
        for w, lemma in written.fixed.items()
        if w == lemma and (w[3:] or w in texts.headwords)
    }
    # After an initial, Тулгаа is a name and no reflexive, and Хүслээн no converb.
    vowel_names = sorted(name for name in texts.given_names if grammar.part(Doublets).other(name))
    found = learn.Learned(Lexicon(dict.fromkeys(keys, unattested)), {})
    for number in range(_PASSES):
        model = build.scoring_model(grammar, wordlists.merged(written, found.lexicon, default))
        listed = dict.fromkeys(headwords.uninflected(keys, model, priced=number > 0), unattested)
        listed |= {(name, "noun"): unattested for name in vowel_names if is_open(name, "noun")}
        for key in wordnet.lemmas(texts.wordnet, model, texts.headwords, texts.counts, priced=number > 0):
            if is_open(*key):
                listed[key] = Entry(0, grammar.cost("wordnet"))
        found = learn.learn(
            texts.counts, model, Lexicon(listed | kept | written.entries, written.fixed), texts.names
        )
        entries = found.lexicon.entries
        paradigms = Paradigms(
            (*key, e.behaviours) for key, e in entries.items() if (e.cost or 0) < grammar.cost("rare")
        )
        for lemma, word_class in listed.keys() - entries.keys():
            entries[lemma, word_class] = listed[lemma, word_class]._replace(
                behaviours=paradigms.likely(kind_of(word_class, 0), lemma)
            )
    vouched = texts.headwords | texts.wordnet.keys() | settled.keys()
    return found._replace(lexicon=pruning.pruned(found.lexicon, grammar, vouched, texts.names))


def weights(texts: Texts, grammar: Model) -> dict[str, int]:
    """For the lexicon and the forms as they now stand in `analyzer/lang`."""
    lexicon = wordlists.whole_lexicon(grammar)
    seen = forms.ranked(build.scoring_model(grammar, lexicon), forms.read())
    maker, trainer = Maker(lexicon, seen, texts), Trainer()
    for fold in track(range(FOLDS), "folds"):
        kept = {key: entry for key, entry in lexicon.entries.items() if fold_of(key[0]) != fold}
        model = build.scoring_model(grammar, Lexicon(kept))
        trainer.add(model, [*maker.of_known_lemmas(fold), *maker.of_new_lemmas(fold)])
    return trainer.fit()
