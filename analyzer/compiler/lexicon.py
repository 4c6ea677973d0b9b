"""Learns `analyzer/lang/learned` from the tables and the texts. It owes nothing to an earlier model."""

from analyzer.compiler import build, forms
from analyzer.compiler.texts import Texts
from analyzer.compiler.unseen import FOLDS, Maker, fold_of
from analyzer.compiler.weights import Trainer
from analyzer.learning import headwords, learn, wordlists
from analyzer.learning.paradigms import Paradigms, kind_of
from analyzer.model import Model
from analyzer.morphology.lexicon import Entry, Lexicon
from analyzer.terminal.progress import track

_PASSES = 2  # The first judges new lemmas by the headwords, and the second by what the first has learned.


def lemmas(texts: Texts, grammar: Model) -> learn.Learned:
    written, default = wordlists.written_lexicon(grammar), grammar.cost("written")
    settled, unattested = written.terms(), Entry(0, grammar.cost("headword"))
    strays = {ending for ending in grammar.mapping("hyphenated") if ending.startswith(("и", "ы"))}
    keys = [
        (word, word_class)
        for word, word_class in headwords.classified(texts.headwords)
        if word not in strays and word not in written.fixed and (word not in settled or word_class == "verb")
    ]
    # A word that is written as uninflected can take an ending all the same: тухайн, байнгын.
    kept = {
        (w, "noun"): unattested
        for w, lemma in written.fixed.items()
        if w == lemma and (w[3:] or w in texts.headwords)
    }
    found = learn.Learned(Lexicon(dict.fromkeys(keys, unattested)), {})
    for number in range(_PASSES):
        model = build.scoring_model(grammar, wordlists.merged(written, found.lexicon, default))
        listed = dict.fromkeys(headwords.uninflected(keys, model, priced=number > 0), unattested)
        found = learn.learn(
            texts.counts, model, Lexicon(listed | kept | written.entries, written.fixed), texts.names
        )
        entries = found.lexicon.entries
        paradigms = Paradigms(
            (*key, e.behaviours) for key, e in entries.items() if (e.cost or 0) < grammar.cost("rare")
        )
        for lemma, word_class in listed.keys() - entries.keys():
            entries[lemma, word_class] = unattested._replace(
                behaviours=paradigms.likely(kind_of(word_class, 0), lemma)
            )
    return found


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
