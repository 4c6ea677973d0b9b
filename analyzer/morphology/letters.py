"""How likely a run of letters is as a lemma of each kind: a model of letter n-grams."""

from itertools import accumulate

from analyzer.model import Model
from analyzer.text.memo import Memo

KINDS = NATIVE, FOREIGN, VERB = range(3)  # of lemma. Names and loanwords are foreign.
ORDER = 5
START, END = "^", "$"
LANE = 16  # A number holds the cost for each kind in this many bits, so one sum serves all three.
_MASK = (1 << LANE) - 1


def cost_for(kind: int, costs: int) -> int:
    return costs >> LANE * kind & _MASK


class Letters:
    def __init__(self, model: Model) -> None:
        self._grams = model.numbers("letter-grams")
        self._escapes = model.numbers("letter-escapes")
        self._costs = Memo(self._cost, 50_000)

    def _cost(self, gram: str) -> int:
        """Of its last letter after the others. A gram never seen pays to be read as a shorter one."""
        total, grams = 0, self._grams
        while gram not in grams:
            total += self._escapes.get(gram[:-1], 0)
            gram = gram[1:]
        return total + grams[gram]

    def next(self, beginning: str, letter: str) -> int:
        """The costs of one more letter."""
        return self._costs[(START + beginning + letter)[-ORDER:]]

    def beginnings(self, word: str) -> list[int]:
        """The costs of its first 0, 1, 2… letters."""
        text, costs = START + word, self._costs
        each = [costs[text[end - ORDER if end > ORDER else 0 : end]] for end in range(2, len(text) + 1)]
        return list(accumulate(each, initial=0))

    def whole(self, lemma: str, shared: int = 0, beginning: int = 0) -> int:
        """The costs of a lemma, given those of its first `shared` letters."""
        text, costs = START + lemma + END, self._costs
        for end in range(shared + 2, len(text) + 1):
            beginning += costs[text[end - ORDER if end > ORDER else 0 : end]]
        return beginning
