"""The spaCy component `mongolian_lemmatizer`. It needs the extra `spacy`, and spaCy finds it by itself."""

from mnsearch import Analyzer, model_versions
from mnsearch.integrations._shared import needing

with needing("spacy"):
    from spacy.language import Language
    from spacy.tokens import Doc

__all__ = ["MongolianLemmatizer"]


class MongolianLemmatizer:
    """Sets each token's lemma and part of speech. Without `overwrite`, it leaves those that are set."""

    def __init__(self, analyzer: Analyzer, *, overwrite: bool = True) -> None:
        self._analyzer, self._overwrite = analyzer, overwrite

    def __call__(self, doc: Doc) -> Doc:
        # Our words, and not spaCy's tokens, are analysed, since it may cut НҮБ-ын in three.
        text = doc.text
        found = {word.start: word for word in self._analyzer.tokens(text)}
        word = None
        for token in doc:
            inside = [found[at] for at in range(token.idx, token.idx + len(token)) if at in found]
            if token.like_email or (token.like_url and "/" in token.text):
                lemma, pos = token.text, "X"
            elif inside:
                word = inside[-1]
                lemma = " ".join(one.term for one in inside)
                pos = self._analyzer.analyze(text[word.start : word.end]).pos or "X"
            elif token.is_space or token.is_punct:
                lemma, pos = token.text, "SPACE" if token.is_space else "PUNCT"
            else:  # an ending that stands apart, or a sign
                lemma, pos = token.lower_, "PART" if word and token.idx < word.end else "SYM"
            if self._overwrite or not token.lemma:
                token.lemma_ = lemma
            if self._overwrite or not token.pos:
                token.pos_ = pos
        return doc


@Language.factory(
    "mongolian_lemmatizer",
    assigns=["token.lemma", "token.pos"],
    # A saved pipeline records the model, and so keeps its lemmas.
    default_config={"model_version": model_versions()[-1], "user_dictionary": None, "overwrite": True},
)
def make_lemmatizer(
    nlp: Language, name: str, model_version: int, user_dictionary: str | list[str] | None, overwrite: bool
) -> MongolianLemmatizer:
    analyzer = Analyzer(model_version=model_version, user_dictionary=user_dictionary)
    return MongolianLemmatizer(analyzer, overwrite=overwrite)
