"""The sections of the traditional script."""

from collections import defaultdict
from collections.abc import Iterator

from analyzer.compiler import tables
from analyzer.model import Model, Sections
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.entries import BEHAVIOUR_VALUES
from analyzer.scripts.traditional.letters import folded, key_of, letters_of
from analyzer.scripts.traditional.words import INFINITIVE, VERB
from analyzer.scripts.transliteration import Transliterator

_BY_FREQUENCY = 2  # A word's own cost is divided by this.
_RAREST = 160
_CONNECTIVE = "u"  # between a consonant and an ending: ab-u-gsan


def _words(model: Model) -> list[str]:
    """A verb is also listed by its stem. The words of `traditional/words.tsv` go before the learned ones."""
    word_cost, lemma = model.part(Transliterator).word_cost, model.part(ByLookup).lemma
    verbs, nouns = model.numbers("verbs"), model.numbers("nouns")
    listed = [(letters_of(row["written"]), row["word"], 0) for row in tables.rows("traditional/words.tsv")]
    for row in tables.rows("learned/traditional_words.tsv"):
        entry = verbs.get(word := row["word"]) or nouns.get(word)
        cost = entry // BEHAVIOUR_VALUES if entry else min(word_cost(word), _RAREST)
        listed.append((row["letters"], word, cost // _BY_FREQUENCY))
    entries: dict[str, dict[tuple[str, str], int]] = defaultdict(dict)
    for letters, word, cost in listed:
        entries[key_of(letters)].setdefault((letters, word), cost)
        if (
            folded(letters).endswith(INFINITIVE)
            and word.endswith("х")
            and (word in verbs or lemma(word) not in nouns)
        ):
            stem = letters[: -len(INFINITIVE)]
            entries[key_of(stem) + VERB].setdefault((stem, word), cost)
    return [
        f"{key}\t" + " ".join(f"{letters},{word},{cost}" for (letters, word), cost in own.items())
        for key, own in sorted(entries.items())
    ]


def _endings() -> Iterator[str]:
    for row in tables.rows("traditional/endings.tsv"):
        ending = folded(letters_of(row["ending"].strip("-")))
        if row["attached"] != "-":
            joined = [_CONNECTIVE + ending] if row["class"] == "verb" and ending[:1] not in "aiu" else []
            yield from (
                "\t".join((own, row["class"], row["attached"], row["suffixes"])) for own in (ending, *joined)
            )


def sections(model: Model) -> Sections:
    apart = (row for row in tables.rows("traditional/endings.tsv") if row["apart"] == "yes")
    suffixes = {key_of(letters_of(row["ending"])): row["suffixes"] for row in reversed(list(apart))}
    return {
        "traditional-suffixes": [f"{key}\t{names}" for key, names in sorted(suffixes.items())],
        "traditional-endings": list(_endings()),
        "traditional-words": _words(model),
        "traditional-spellings": [
            f"{row['context'][1:]}\t{row['pieces']}"
            for row in tables.rows("learned/traditional_spellings.tsv")
        ],
    }
