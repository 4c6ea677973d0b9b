"""Makes a lemma's forms by running a model's rules backwards."""

import re
from collections.abc import Iterator

from analyzer.errors import UsageError
from analyzer.files.datafile import read_rows
from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.entries import BEHAVIOUR_VALUES
from analyzer.morphology.features import LANG
from analyzer.morphology.grammar import Grammar, Rule
from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.usage import Usage, shipped_usage

_N, _G, _LOAN = BEHAVIOURS["n"], BEHAVIOURS["g"], BEHAVIOURS["loan"]
_USUAL = 200  # the head start of a form that the texts prefer
_SHOWS_BEHAVIOUR = 10  # and of one that shows its stem's н or г
# A loanword's е and unstressed о do not decide its harmony: анкетаар, оператораар, модельтой.
_LOAN_HARMONIES = [
    (re.compile("[ау][^аоуэөү]*е[^аоуэөү]+$|атор$"), 4),
    (re.compile("о[^аоуэөү]*е[^аоуэөү]+$"), 8),
]

_FOLLOWS = {"possessed": "genitive", "people of": "genitive", "locative": "dative"}  # аавынх, гэртэх
# What a native noun does unless the texts show otherwise: цамхгийн, ховооны.
_BY_SHAPE = {
    "drop": re.compile("[аэиоуөүяеёю].*[бвгджзлмнрстхцчш][аэоөи][вгдлмрс]$"),
    "n": re.compile("[аэиоуөүяеёю].*(аа|ээ|оо|өө|иа|ио)$"),
}
# A sonorant needs a vowel beside it, so тасрал keeps its own: тасралын.
_STRANDED = re.compile("[бвгджзлмнрстхцчш][влмнр][вгдлмнрс]$")

# Reading accepts every variant of a suffix, and writing must choose. Each row has a stack's first suffix,
# a pattern for "lemma stem+ending", and what a match adds to the cost.
_PREFERENCES = [
    (name, re.compile(pattern), cost)
    for name, pattern, cost in [
        ("plural", r"(?<!гч)(?<!аач|ээч|ооч|өөч)(?<!чин) \w+\+ч?и?д", 25),  # сурагчид, but навчнууд
        ("plural", r"(аа|ээ|оо|өө|уу|үү|й) \w+\+н", -15),  # ширээнүүд
        ("dative", r"[^аэиоуөүйяеёю]с\+т", 10),  # улсад, but хүмүүст
        ("dative", r"\+д(аа|ээ|оо|өө)$", -1),  # ахдаа
        ("dative", r"[бкпф]\+т", -1),  # маскт
        ("genitive", r"н \w+н\+(ы|ий)н", 10),  # янхны
        ("accusative", r"[бвгджзклмнпрстфхцчшщ]е\+ы", 40),  # кафег
        ("directive", r"\+л", -1),  # гэрлүү
        ("conditional", r"[лмвб]ь?\+б", -20),  # явбал, but ирвэл
        ("imperfective", r"\+ч", -1),  # гарч
        ("reported past", r"\+ч", -1),
    ]
]


class Generator:
    """The rules that read a form also write it, so what is written can be read."""

    def __init__(self, model: Model, usage: Usage | None = None) -> None:
        self._model, self._grammar = model, model.part(Grammar)
        self.entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}
        self._usage = usage or shipped_usage()
        self.abbreviations = frozenset(model.lines("abbreviations") if model.has("abbreviations") else ())
        self._irregular = {row["lemma"]: row for row in read_rows(LANG / "irregular.tsv")}
        self._joins = model.rows("joins")
        stacks = [tuple(row[0].split(" + ")) for row in model.rows("stacks")]
        # By class and suffixes, then by join.
        self._endings: dict[tuple[str, tuple[str, ...]], dict[int, set[str]]] = {}
        for ending, rules in model.mapping("endings").items():
            for rule in rules.split():
                join, stack, _ = map(int, rule.split(","))
                by_join = self._endings.setdefault((self._joins[join][0], stacks[stack]), {})
                by_join.setdefault(join, set()).add(ending)
        self._orders = {(cls, tuple(sorted(stack))): stack for cls, stack in self._endings}

    def stack(self, word_class: str, suffixes: tuple[str, ...]) -> tuple[str, ...] | None:
        """The suffixes in the order in which the class takes them, or None if it does not."""
        if not suffixes or (word_class, suffixes) in self._endings:
            return suffixes
        implied = [_FOLLOWS[name] for name in suffixes if name in _FOLLOWS and _FOLLOWS[name] not in suffixes]
        return self._orders.get((word_class, tuple(sorted((*suffixes, *implied)))))

    def behaviours(self, lemma: str, word_class: str) -> int:
        """Those that the texts show, or else those of lemmas that end alike, or else of its entry."""
        bits = self.entries[word_class].get(lemma, 0) % BEHAVIOUR_VALUES
        if word_class == "noun" and not bits & _LOAN:
            bits |= sum(BEHAVIOURS[name] for name, pattern in _BY_SHAPE.items() if pattern.search(lemma))
        for name in ("drop", "n", "g"):
            by_analogy = not (bits & _LOAN and name == "drop")  # A loanword keeps its vowel: моделийн.
            if (has := self._usage.has(word_class, lemma, name, by_analogy=by_analogy)) is not None:
                bits = bits | BEHAVIOURS[name] if has else bits & ~BEHAVIOURS[name]
        return bits

    def _candidates(
        self, lemma: str, word_class: str, stack: tuple[str, ...]
    ) -> Iterator[tuple[str, Rule, bool]]:
        label, forms = " + ".join(stack), set()
        for join, endings in self._endings[word_class, stack].items():
            _, context, cut, insert, add, *_ = self._joins[join]
            stem = lemma.removesuffix(add)
            if not (stem and lemma.endswith(add) and stem[:-1].endswith(insert)):
                continue
            *before, last = context.split()
            if stem[-1] in last:
                start = stem[:-1].removesuffix(insert)
                # The join takes a vowel out of the form, which the context names: судал → судл.
                for vowel in before[-1] if int(cut) else [""]:
                    forms |= {start + vowel + stem[-1] + ending for ending in endings}
        for form in forms:
            for found, rule, in_harmony in self._grammar.analyses(form):
                if (found, rule.join.word_class, rule.stack.label) == (lemma, word_class, label):
                    yield form, rule, in_harmony

    def _cost(self, lemma: str, behaviours: int, form: str, rule: Rule, in_harmony: bool) -> int:
        join, cost, price = rule.join, rule.cost, self._model.cost
        use = self._usage.of(join.word_class, lemma)
        harmony = use.harmony
        if behaviours & _LOAN and not harmony:
            harmony = next((bit for pattern, bit in _LOAN_HARMONIES if pattern.search(lemma)), 0)
        if not (rule.harmonies & harmony if harmony else in_harmony):
            cost += price("harmony")
        if join.insert and _STRANDED.search(form.removesuffix(rule.ending)):
            cost += price("harmony")
        cost -= bool(join.needs & behaviours & BEHAVIOURS["drop"])  # тайрдсанд
        if form in use.forms:
            cost -= _USUAL
        cost += price("behaviour") * ((join.needs & ~behaviours).bit_count() + bool(join.avoids & behaviours))
        cost += price("misspelt") * (join.cost >= price("misspelt"))
        cost -= _SHOWS_BEHAVIOUR * bool(join.needs & behaviours & (_N | _G))
        first, text = (
            rule.stack.label.partition(" + ")[0],
            f"{lemma} {form.removesuffix(rule.ending)}+{rule.ending}",
        )
        return cost + sum(
            extra for name, pattern, extra in _PREFERENCES if name == first and pattern.search(text)
        )

    def form(self, lemma: str, word_class: str, stack: tuple[str, ...], behaviours: int | None = None) -> str:
        """The likeliest spelling of a lemma with a stack that its class takes."""
        if not stack:
            return lemma
        if word_class == "noun" and (irregular := self._irregular.get(lemma)):
            if irregular.get(stack[0], "-") != "-" and (len(stack) == 1 or stack[0] == "plural"):
                return self.form(irregular[stack[0]], word_class, stack[1:])
            if stack[0] == "genitive":  # минийхээ goes on as хэнийхээ does, and таныхаа as ханыхаа.
                like = "ханы" if irregular["genitive"].endswith("ы") else "хэний"
                return irregular["genitive"] + self.form(like[:3], word_class, stack, 0).removeprefix(like)
            lemma, behaviours = irregular["stem"], 0
        if behaviours is None:
            behaviours = self.behaviours(lemma, word_class)
        found = self._candidates(lemma, word_class, stack)
        if priced := [(self._cost(lemma, behaviours, *candidate), candidate[0]) for candidate in found]:
            return min(priced)[1]
        raise UsageError(f"no spelling rule joins {' + '.join(stack)} to '{lemma}'")
