"""The Lucene library gives exactly Python's terms and offsets, for each model.

Runs only when CI or JAVA_TESTS is set.
"""

import multiprocessing
import os
import random
import re
import shutil
import subprocess
from functools import partial
from itertools import accumulate, chain
from pathlib import Path

import pytest

from analyzer.compiler.generate import inflect
from analyzer.core import Analyzer, shipped_tokenizer
from analyzer.errors import InputError
from analyzer.model import BEHAVIOURS, load, versions
from indexing.schema import numbers, sounds, subwords

pytestmark = pytest.mark.skipif(
    not (os.environ.get("CI") or os.environ.get("JAVA_TESTS")), reason="set JAVA_TESTS=1 to compare with Java"
)

PROJECT = Path(__file__).parents[2] / "plugin" / "lucene"
VARIANTS = ("learned", "rules", "loanword-rules")
PROCESSES = min(os.cpu_count() or 1, 4)
# By model format, as an unseen word costs Python several times more in format 2:
FORMS = {1: 1_000_000, 2: 30_000}
TEXT_STEP = {1: 1, 2: 5}  # One batch in so many is compared.
USER_DICTIONARY = [
    "# mongolian-search lexicon, format 1",
    "",
    "Ажлын keep  # as it is",
    "хууль => дүрэм",
    "төсөл noun loan 999",
    "судал NOUN drop n g 0",
    "гүүглэдэх verb",
    "хүмүүс noun 5 => хүн",
    "фрийбсд\u00a0=>\tFreeBSD",
    "болох => байх",
]


def encode(text):
    return text.encode("utf-16-be", "surrogatepass").hex()


@pytest.fixture(scope="module", params=versions(), ids="model-{}".format)
def version(request):
    return request.param


@pytest.fixture(scope="module")
def java(need, tmp_path_factory):
    """Sends commands to `ParityDriver` with a model, and returns its answers."""
    need(mvn := shutil.which("mvn"), "Maven")
    folder = tmp_path_factory.mktemp("java")
    listing, requests, answers = folder / "classpath", folder / "requests", folder / "answers"
    goals = ["test-compile", "dependency:build-classpath", f"-Dmdep.outputFile={listing}"]
    subprocess.run([mvn, "-q", "-B", *goals], cwd=PROJECT, check=True)
    classes = [shutil.copytree(PROJECT / "target" / n, folder / n) for n in ("classes", "test-classes")]
    classpath = os.pathsep.join([*map(str, classes), listing.read_text()])
    program = Path(home, "bin", "java") if (home := os.environ.get("JAVA_HOME")) else "java"

    def ask(version, commands):
        requests.write_text("".join("\t".join([name, *map(encode, rest)]) + "\n" for name, *rest in commands))
        driver = "org.mongoliansearch.lucene.ParityDriver"
        subprocess.run(
            [
                program,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classpath,
                driver,
                requests,
                answers,
                str(version),
            ],
            check=True,
        )
        lines = answers.read_text().splitlines()
        return [bytes.fromhex(line).decode("utf-16-be", "surrogatepass") for line in lines]

    return ask


def with_offsets(text, tokens):
    """Java counts a character beyond the basic plane as two."""
    places = range(len(text) + 1)
    if text and max(text) > "\uffff":
        places = list(accumulate((1 + (char > "\uffff") for char in text), initial=0))
    return " ".join(f"{term}:{places[start]}:{places[end]}" for term, start, end in tokens)


def in_python(analyzer, command, text):
    if command == "words":
        return with_offsets(text, shipped_tokenizer(analyzer.model_version).words(text))
    if command in ("tokens", "parts"):
        return with_offsets(text, analyzer.tokens(text))
    if command in ("grams", "numbers"):
        shape = subwords.grams if command == "grams" else numbers.heads
        return shape(Analyzer("none", model_version=analyzer.model_version).terms(text))
    if command == "sounds":
        forms = Analyzer("none", model_version=analyzer.model_version).terms(text)
        return " ".join(map(sounds.key_of(analyzer.model_version), forms))
    terms = analyzer.terms(text)
    if shape := {"lead": subwords.lead, "word-parts": subwords.parts, "prefix": subwords.prefixes}.get(
        command
    ):
        return shape(terms)
    if command == "latin":
        return " ".join(filter(subwords.is_latin, terms))
    return subwords.pairs(terms) if command == "pairs" else " ".join(terms)


def in_parallel(function, cases):
    with multiprocessing.get_context("fork").Pool(PROCESSES) as pool:
        return pool.starmap(function, cases, chunksize=len(cases) // (2 * PROCESSES) + 1)


def compare(java, version, texts, commands, variant="learned", stop_words=False, user_dictionary=()):
    analyzer = Analyzer(
        variant, stop_words=stop_words, user_dictionary=user_dictionary, model_version=version
    )
    stops = "_mongolian_" if stop_words is True else ",".join(stop_words or ["_none_"])
    cases = [(command, text) for text in texts for command in commands]
    expected = in_parallel(partial(in_python, analyzer), cases)
    error, *answers = java(version, [("config", variant, stops, *user_dictionary), *cases])
    assert error == ""
    for (command, text), ours, theirs in zip(cases, expected, answers, strict=True):
        if ours != theirs:
            pairs = zip([*ours.split(" "), None], [*theirs.split(" "), None], strict=False)
            first = next(pair for pair in pairs if pair[0] != pair[1])
            pytest.fail(f"{command} of {text[:200]!r}: Python gives {first[0]!r}, Java {first[1]!r}")


def batches(items, size=500):
    return ["\n".join(items[start : start + size]) for start in range(0, len(items), size)]


@pytest.fixture(scope="module")
def real_text(shared):
    files = sorted(path for path in shared.rglob("*") if path.suffix in (".jsonl", ".md", ".tsv", ".txt"))
    return batches([line for path in files for line in path.read_text("utf-8").split("\n")], 50)


def forms_of(lemma, word_class, bits):
    behaviours = frozenset(name for name, bit in BEHAVIOURS.items() if bits & bit)
    return [form for form, _ in inflect(lemma, word_class, behaviours)]


@pytest.fixture(scope="module")
def generated(version):
    """Distinct forms of nouns and verbs, with and without the behaviours that the lexicon lists."""
    rng, forms, wanted = random.Random(1), {}, FORMS[load(version).format]
    lemmas = [(cls, *row) for cls in ("noun", "verb") for row in load(version).rows(f"{cls}s")]
    rng.shuffle(lemmas)
    cases = [(lemma, cls, int(n) if rng.random() < 0.7 else rng.randrange(16)) for cls, lemma, n in lemmas]
    size = wanted // 2000
    for start in range(0, len(cases), size):
        forms.update(dict.fromkeys(chain.from_iterable(in_parallel(forms_of, cases[start : start + size]))))
        if len(forms) >= wanted:
            return rng.sample(list(forms), wanted)
    pytest.fail("too few forms")


@pytest.fixture(scope="module")
def random_text(version):
    rng, model = random.Random(2), load(version)
    (alphabet,) = model.lines("alphabet")
    edges = [int(start, 16) + step for start in model.mapping("kinds") for step in (-1, 0)]
    suffixes = list(model.mapping("hyphenated"))
    pools = [
        alphabet,
        alphabet + alphabet.upper(),
        list(model.mapping("lookalikes")),
        list(model.mapping("fold")),
        list(model.mapping("compose")),
        [chr(code) for code in edges if code >= 0],
        [spell(suffix) for suffix in suffixes for spell in (str, str.title, str.upper)],
        ["-ын", "-Үүд", "-үүд", "-ҮҮД", "»-ийн", "..)-д", "....-д", "\u00ad-нд", "-Oд", "u\u0308", "2020"],
        [" -ын", " –д", ".) -д", "..) -д", "  -д", ' "ын', "\n-ын", " -Үүд", " --д", "\u00ad -д"],
        "  -–\"'.,\n\u00ad\u200b\u202f\u0301\u0306\u0308\ufe0f",
    ]

    def piece():
        if rng.random() < 0.05:
            return chr(rng.randrange(rng.choice((0x10000, 0x110000))))
        return rng.choice(rng.choice(pools)) * (
            rng.choice((62, 127, 254, 255)) if rng.random() < 0.005 else 1
        )

    texts = ["".join(piece() for _ in range(rng.randrange(25))) for _ in range(20_000)]
    texts += [
        "".join(rng.choices(alphabet, k=rng.randrange(6))) + rng.choice(suffixes) for _ in range(20_000)
    ]
    # Two lone surrogates that meet are one character in Java, so they must be here too.
    return [bytes.fromhex(encode(text)).decode("utf-16-be", "surrogatepass") for text in texts]


@pytest.mark.parametrize("variant", VARIANTS)
def test_real_text(java, version, real_text, variant):
    texts = real_text[:: TEXT_STEP[load(version).format]]
    compare(java, version, texts, ["tokens" if variant == "learned" else "terms"], variant)


@pytest.mark.parametrize(("variant", "step"), [("learned", 1), ("rules", 19), ("loanword-rules", 17)])
def test_generated_forms(java, version, generated, variant, step):
    compare(java, version, batches(generated[::step]), ["terms"], variant)


@pytest.mark.parametrize("variant", VARIANTS)
def test_random_unicode(java, version, random_text, variant):
    compare(
        java,
        version,
        random_text[:: TEXT_STEP[load(version).format]],
        ["words", "tokens", "terms"] if variant == "learned" else ["tokens"],
        variant,
    )


def test_numbers_capitals_and_line_ends(java, version):
    rng = random.Random(4)
    gaps = [
        *"    \n\t--–\u00ad\u00a0\u202f\u0301.,/'»",
        "-\n",
        "- ",
        " - ",
        "\u00ad\r\n",
        "-\r\n  ",
        "",
        "",
        "",
    ]
    pieces = (
        "1 5 12 05 000 250 2019 º ª ¿ ¯ Х х X I V Ш Ү p C С А a H О м 𐐀 дугаар ДҮГЭЭР р зуун дахь онд ын ЫН "
        "Д г үүд Үүд УИХ ЭМД ҮХ XXK бай БАЙ гууллагын ГУУЛЛАГА физик хими Бат хуу лийн ХУУЛИЙН кг mp"
    )
    words = pieces.split()
    texts = [
        "".join(rng.choice(words) + rng.choice(gaps) for _ in range(rng.randrange(8))) for _ in range(15_000)
    ]
    texts += [*batches(texts), "-".join(words * 40), "1" * 300 + "x", "1." * 40]
    compare(java, version, texts, ["words", "tokens", "parts"], user_dictionary=["СО12 => хий", "эмд keep"])


def test_the_traditional_script(java, version, shared):
    rng, folder = random.Random(6), shared / "bichig"
    words = re.findall("[\u1800-\u18aa\u202f]+", (folder / "typed-counts.tsv").read_text("utf-8"))
    words += [
        "".join(chr(0x1820 + rng.randrange(37)) for _ in range(rng.randrange(1, 9))) for _ in range(300)
    ]
    others = [
        "ᠤᠨ",
        "ᠣᠨ",
        "ᠶᠢᠨ",
        "ᠳᠤ",
        "ᠠ",
        "ᠢ",
        "᠒᠐᠒᠕",
        "᠕",
        "᠐᠐᠐",
        "12",
        "дугаар",
        "ын",
        "НҮБ",
        "хууль",
        "mp",
        "᠂",
        "᠃",
    ]
    gaps = [" ", " ", " ", "\u202f", "\u180e", "\u180e\u202f", " \u202f", "\n", "-", "", "\u200d ", "    "]
    texts = [
        "".join(rng.choice(rng.choice((words, others))) + rng.choice(gaps) for _ in range(rng.randrange(7)))
        for _ in range(2500)
    ]
    compare(java, version, [*texts, *batches(texts)], ["words", "tokens", "terms"])


def test_every_character(java, version):
    codes = [*range(0x20000), *range(0x20000, 0x110000, 97), *range(0xE0000, 0xE0200)]
    compare(java, version, batches([f"а{chr(code)}c {chr(code)}" for code in codes]), ["words"])


@pytest.mark.parametrize(
    ("variant", "stop_words"),
    [("learned", True), ("loanword-rules", ["Хуулийн", "улс орны"]), ("none", True)],
)
def test_user_dictionary_and_stop_words(java, version, real_text, variant, stop_words):
    lemmas = [("судал", "noun"), ("төсөл", "noun"), ("хууль", "noun"), ("гүүглэдэх", "verb")]
    forms = [form for lemma in lemmas for form in forms_of(*lemma, BEHAVIOURS["drop"])]
    texts = [*real_text[::25], *batches(forms), *USER_DICTIONARY]
    compare(java, version, texts, ["tokens"], variant, stop_words, USER_DICTIONARY)


def test_random_words_capitals_and_user_lemmas(java, version):
    """Guesses of every source, alone and against a user's nouns and verbs."""
    rng, model = random.Random(5), load(version)
    (alphabet,) = model.lines("alphabet")
    endings, nouns, verbs = (list(model.mapping(name)) for name in ("endings", "nouns", "verbs"))
    endings = [ending for ending in endings if len(ending) < 5]
    elements = list(model.mapping("name-firsts")) if model.has("name-firsts") else nouns
    new = ["".join(rng.choices(alphabet, k=rng.randrange(1, 7))) for _ in range(1500)]
    names = ["".join(rng.choices(elements, k=rng.choice((2, 3)))) for _ in range(500)]
    own = [(noun, "noun") for noun in new[:25] + [noun[:-1] or noun for noun in rng.sample(nouns, 25)]]
    own += [(verb, "verb") for verb in [stem + "лах" for stem in new[:10]] + rng.sample(verbs, 10)]
    dictionary = [f"{lemma} {cls} {rng.choice(list(BEHAVIOURS))} {rng.randrange(200)}" for lemma, cls in own]
    derived = [verb[:-1] + "гч" for verb, cls in own if cls == "verb"]
    words = [stem + ending for stem in new + names + derived for ending in ("", rng.choice(endings))]
    words += [form for lemma in own for form in rng.choices(forms_of(*lemma, rng.randrange(16)), k=25)]
    texts = batches([*words, *map(str.upper, words), "ба" * 32])
    for user_dictionary in ([], ["ном => дэвтэр", *(f"{noun} keep" for noun in new[:100])], dictionary):
        compare(java, version, texts, ["terms"], user_dictionary=user_dictionary)


def test_bad_user_dictionaries_get_the_same_message(java, version):
    rng = random.Random(3)
    parts = ["ном", "явах", "Ус", "=>", "=>", "keep", "noun", "VERB", "drop", "7", "1000", "#", "а-б", "?"]
    lines = [rng.choice(" \t\u202f").join(rng.choices(parts, k=rng.randrange(5))) for _ in range(500)]
    lines += [f"{form} => {lemma}" for form in parts[:3] for lemma in parts[:3]] * 40
    dictionaries = [rng.sample(lines, 3) for _ in range(600)] + [["# mongolian-search lexicon, format 2"]]

    def message(dictionary):
        try:
            Analyzer("none", user_dictionary=dictionary, model_version=version)
        except InputError as error:
            return str(error)
        return ""

    assert java(version, [("config", "none", "", *d) for d in dictionaries]) == [
        message(d) for d in dictionaries
    ]


@pytest.mark.parametrize("version", versions()[1:], ids="model-{}".format, indirect=True)
def test_sounds_and_leads(java, version, real_text, random_text):
    chance = random.Random(1)
    letters = "aeiouyvwqxkhzjtscnl460öüőūëаеёийоөуүхцчшщъыьэюя😀   "
    typed = ["".join(chance.choices(letters, k=300)) for _ in range(300)]
    compare(
        java,
        version,
        [*real_text[::200], *random_text[:1000], *typed],
        ["sounds", "lead", "word-parts", "prefix", "latin"],
    )


def test_grams_and_pairs(java, version, real_text, random_text):
    compare(java, version, [*real_text[::50], *random_text[:3000]], ["grams", "pairs", "numbers"])
