"""Puts together the stages that lead from a text to its words."""

from analyzer.model import Feature, Model
from analyzer.morphology.by_lookup import ByLookup
from analyzer.scripts.traditional.stage import TraditionalScript
from analyzer.text.broken_words import BrokenWords
from analyzer.text.endings import Endings
from analyzer.text.old_fonts import OldFonts
from analyzer.text.segmenter import Segmenter
from analyzer.text.staged_tokenizer import StagedTokenizer, Stages
from analyzer.text.tokenizer import Tokenizer


def tokenizer_of(source: Model) -> Tokenizer:
    """Rewrite the input, segment it, join broken words, attach endings, then convert the script."""
    plain = Tokenizer(source)
    if not source.supports(Feature.TYPOGRAPHY):
        return plain
    endings = Endings(source, plain.is_suffix)
    # Every variant asks the same lexicon, which loads at the first broken word.
    broken_words = BrokenWords(source, lambda word: source.part(ByLookup).known_cost(word), endings)
    stages = Stages(
        rewriters=[OldFonts(source).mend],
        segmenter=Segmenter(source, plain.normalize).segment,
        filters=[broken_words.join, endings.attach],
    )
    if source.supports(Feature.TRADITIONAL_SCRIPT):
        script = source.part(TraditionalScript)
        rewriters, filters = [script.rewritten, *stages.rewriters], [*stages.filters, script.convert]
        stages = Stages(rewriters, stages.segmenter, filters, [script.unbroken])
    return StagedTokenizer(source, stages)
