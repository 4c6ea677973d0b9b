"""Finds the mistakes in `analyzer/lang` before they are compiled, each with its file and line."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from string import digits

from analyzer.compiler import examples, tables
from analyzer.errors import InputError, MnsearchError
from analyzer.learning import wordlists
from analyzer.model import BEHAVIOURS
from analyzer.morphology.lexicon import CLASSES
from analyzer.scripts.edit_costs import KINDS as HABIT_KINDS

# The names that the code asks for. A new row of costs.tsv or a new kind is added here too.
COSTS = (
    "rarest",
    "traditional-difference",
    "traditional-letter",
    "traditional-unlisted",
    "misspelt",
    "behaviour",
    "harmony",
    "loanword-harmony",
    "bare",
    "rare",
    "rare-behaviour",
    "unknown-native",
    "unknown-foreign",
    "unknown-verb",
    "name",
    "third-element",
    "headword",
    "wordnet",
    "seen",
    "unlikely",
    "abbreviation",
    "written",
    "user",
    "frequent-verb",
)
TYPING_KINDS = ("fold", "lookalike", "invisible", "joiner", "breaker", "suffix", "word", "never")
TYPOGRAPHY_KINDS = (
    "legacy",
    "degree",
    "scale",
    "hyphen",
    "soft-hyphen",
    "dash",
    "blank",
    "line-end",
    "ordinal",
    "number-ending",
    "unit",
    "apart",
    "century",
    "numeral",
    "maybe-numeral",
    "twin",
    "measure",
    "respelt",
)

_HARMONY_VOWELS = "AUEYI"
_LAST_GROUP = "end"  # Nothing follows it.
_CYRILLIC = "абвгдеёжзийклмноөпрстуүфхцчшщъыьэюя"
_OPTIONAL = ("names.tsv", "abbreviations.txt")

Row = dict[str, str]
Check = Callable[[str], Iterable[str]]  # from a cell to what is wrong with it

# The columns that tell a table's rows apart.
_KEYS = {
    "costs.tsv": ("name",),
    "letters.tsv": ("name",),
    "harmony.tsv": ("name",),
    "suffixes.tsv": ("name", "form", "group", "after", "joins"),
    "spelling.tsv": ("class", "joins", "lemma", "form", "harmony", "behaviour"),
    "derivations.tsv": ("form", "joins"),
    "loanword_rules.tsv": ("name",),
    "typing.tsv": ("kind", "from"),
    "typography.tsv": ("kind", "from"),
    "numbers.tsv": ("pattern",),
    "sounds.tsv": ("step", "from"),
    "habits.tsv": ("kind", "meant", "typed", "after"),
    "shorthands.tsv": ("word",),
    "english.tsv": ("words",),
    "echoes.tsv": ("word",),
    "cues.tsv": ("words",),
    "spoken.tsv": ("words",),
    "unicode.tsv": ("kind", "codes"),
    "names.tsv": ("element",),
    "doublets.tsv": ("vowel",),
    "paper/noun_rules.tsv": ("ending", "stem", "harmony", "needs"),
    "paper/vowels.tsv": ("has", "cluster"),
}


def _free(_: str) -> Iterable[str]:
    return ()


def _one_of(valid: Collection[str], what: str = "value") -> Check:
    return lambda cell: [] if cell in valid else [f"unknown {what} '{cell}'; choose from {', '.join(valid)}"]


def _each(check: Check) -> Check:
    return lambda cell: [cause for item in cell.split() for cause in check(item)]


def _matching(pattern: str, what: str) -> Check:
    return lambda cell: [] if re.fullmatch(pattern, cell) else [f"'{cell}' is not {what}"]


def _cyrillic(also: str = "", alphabet: str = _CYRILLIC) -> Check:
    def check(cell: str) -> Iterator[str]:
        for char in dict.fromkeys(cell):
            if char not in alphabet + also:
                latin = "the Latin letter " if char.isascii() and char.isalpha() else ""
                yield f"{latin}'{char}' (U+{ord(char):04X}) does not belong in '{cell}'"

    return check


def _words(count: int) -> Check:
    what = "one word" if count == 1 else "a lemma and its form"
    return lambda cell: _cyrillic(" ")(cell) if len(cell.split()) == count else [f"'{cell}' is not {what}"]


def _word_end(sets: Collection[str]) -> Check:
    """A `lemma` or `form` of spelling.tsv."""

    def check(cell: str) -> Iterator[str]:
        for part in re.findall(r"\[[^\[\]]+\]|.", re.sub("[+~]$", "", cell)):
            if len(part) > 1:
                yield from _cyrillic("[]")(part)
            elif not part.isupper():
                yield from _cyrillic()(part)
            elif part not in sets and part not in _HARMONY_VOWELS:
                yield f"unknown letter set '{part}' (U+{ord(part):04X}); letters.tsv has {', '.join(sets)}"

    return check


def _leaves(cell: str) -> Iterator[str]:
    word_class, *marks = cell.split()
    yield from _one_of(CLASSES, "class")(word_class)
    for mark in marks:
        is_cost = mark.startswith("+")
        yield from (_matching(r"\+[0-9]+", "a cost") if is_cost else _one_of(BEHAVIOURS, "behaviour"))(mark)


def _any_regex(cell: str) -> Iterator[str]:
    try:
        re.compile(cell)
    except re.error as error:
        yield f"'{cell}' is not a regular expression: {error}"


def _regex(cell: str) -> Iterator[str]:
    yield from _any_regex(cell)
    if latin := re.search("[A-Za-z]", re.sub(r"\\(u[0-9A-Fa-f]{4}|.)", "", cell)):
        yield f"the Latin letter '{latin[0]}' does not belong in '{cell}'"


def _regex_with(sets: Collection[str]) -> Check:
    """One in which a capital of letters.tsv stands for its letters."""
    return lambda cell: _regex("".join("." if char in sets else char for char in cell))


def _typed_item(item: str) -> Iterable[str]:
    if item.startswith("U+"):
        return _matching(r"U\+(10|[0-9A-F])?[0-9A-F]{4}", "a character's code")(item)
    return _cyrillic(digits)(item) if len(item) > 1 and set(item) & set(_CYRILLIC) else ()


def _columns(read: dict[str, list[Row]]) -> dict[str, dict[str, Check]]:
    """What each cell may hold. A name is valid where another table gives it a meaning."""

    def used(column: str, *names: str) -> list[str]:
        return sorted({item for name in names for row in read[name] for item in row.get(column, "").split()})

    cost, yes_no = _matching("-?[0-9]+", "a whole number"), _one_of(("yes", "no"))
    joins, template = _one_of(used("joins", "spelling.tsv"), "joins"), _cyrillic(_HARMONY_VOWELS)
    behaviours = _each(_one_of(("-", *BEHAVIOURS), "behaviour"))
    word_end = _word_end(used("name", "letters.tsv"))
    with_sets = _regex_with(used("name", "letters.tsv"))
    followed = [group for group in used("after", "suffixes.tsv") if group not in CLASSES]
    return {
        "costs.tsv": {
            "name": _one_of(COSTS, "cost (compiler/checks.py lists those in use)"),
            "cost": cost,
            "meaning": _free,
        },
        "letters.tsv": {
            "name": _matching(f"(?![{_HARMONY_VOWELS}])[A-Z]", "a Latin capital that harmony leaves free"),
            "letters": _cyrillic(),
        },
        "harmony.tsv": {
            "name": _free,
            "side": _one_of(("front", "back")),
            **dict.fromkeys(("deciding", *_HARMONY_VOWELS), _cyrillic()),
        },
        "suffixes.tsv": {
            "name": _free,
            "form": lambda cell: () if cell == "-" else template(cell),
            "group": _one_of((*followed, _LAST_GROUP), "group"),
            "after": _each(_one_of((*CLASSES, *used("group", "suffixes.tsv")), "group")),
            "joins": joins,
            "leaves": _leaves,
            "cost": cost,
            "paper": yes_no,
            "example": _words(2),
        },
        "spelling.tsv": {
            "class": _one_of(CLASSES, "class"),
            "joins": _each(_one_of(used("joins", "suffixes.tsv", "derivations.tsv"), "joins")),
            "lemma": word_end,
            "form": word_end,
            "harmony": _one_of(("any", "front", "back"), "harmony"),
            "behaviour": _each(_one_of(("-", *BEHAVIOURS, *(f"-{b}" for b in BEHAVIOURS)), "behaviour")),
            "cost": cost,
            "paper": yes_no,
            "example": _words(2),
            "note": _free,
        },
        "derivations.tsv": {
            "form": template,
            "joins": joins,
            "behaviour": behaviours,
            "cost": cost,
            "frequent": yes_no,
            "example": _words(2),
        },
        "loanword_rules.tsv": {
            "name": _free,
            "pattern": _regex,
            "lemmatizer": yes_no,
            "example": _words(1),
            "note": _free,
        },
        "typing.tsv": {
            "kind": _one_of(TYPING_KINDS, "kind (compiler/checks.py lists those in use)"),
            "from": _each(_typed_item),
            "to": _cyrillic("-"),
        },
        "typography.tsv": {
            "kind": _one_of(TYPOGRAPHY_KINDS, "kind (compiler/checks.py lists those in use)"),
            "from": _each(_typed_item),
            "to": _free,
        },
        "numbers.tsv": {"pattern": _regex, "width": _matching("[0-9]+", "a whole number"), "example": _free},
        "sounds.tsv": {
            "step": _one_of(("letter", "key", "skeleton"), "step"),
            "from": _any_regex,
            "to": _matching("-|[a-z]+", "small Latin letters, or - for none"),
        },
        "habits.tsv": {
            "kind": _one_of(HABIT_KINDS, "kind"),
            "meant": _cyrillic("- "),
            "typed": _each(_matching(r"[^A-ZА-ЯЁӨҮ]{1,4}", "up to four small letters")),
            "after": _cyrillic("-" + "".join(used("name", "letters.tsv"))),
            **dict.fromkeys(("cost", "again"), _matching("[0-9]+", "a whole number")),
        },
        "shorthands.tsv": {
            "word": _words(1),
            "typed": _each(_matching(f"[a-z]+|[{_CYRILLIC}]+", "a word in small letters of one script")),
            "cost": cost,
        },
        "english.tsv": {"cost": cost, "words": _each(_matching("[a-z']+", "a word in small Latin letters"))},
        "cues.tsv": {"words": _cyrillic(" "), **dict.fromkeys(("before", "after"), _cyrillic("*0- "))},
        "spoken.tsv": {"cost": cost, "words": _cyrillic(" ")},
        "echoes.tsv": {"word": _words(1), "after": _cyrillic(), "gain": cost},
        "unicode.tsv": {
            "kind": _one_of(("word", "mark", "invisible", "breaker", "lower", "compose"), "kind"),
            "codes": _matching("[0-9A-F]+( [0-9A-F]+){1,2}", "two or three codes"),
        },
        "doublets.tsv": {"vowel": _cyrillic(), "adds": _cyrillic()},
        "names.tsv": {
            "element": _cyrillic(),
            "place": _one_of(("first", "last", "any"), "place"),
            "behaviour": behaviours,
        },
        "paper/noun_rules.tsv": {
            "suffix": _one_of(sorted({row.get("name", "") for row in read["suffixes.tsv"]}), "suffix"),
            "ending": template,
            "stem": with_sets,
            "harmony": _one_of(("any", "front", "back"), "harmony"),
            "adds": _cyrillic(_HARMONY_VOWELS + "-"),
            "needs": _one_of(("-", "sign", "detection")),
            "then": _one_of(("again", "stop")),
            "source": _free,
            "example": _words(2),
            "note": _free,
        },
        "paper/vowels.tsv": {
            "has": _cyrillic("-"),
            "cluster": with_sets,
            "vowel": _words(1),
            "example": _words(2),
        },
    }


def _lines(name: str) -> list[tuple[int, str]]:
    """The numbered lines that are neither blank nor comments."""
    path = wordlists.LANG / name
    if name in _OPTIONAL and not path.exists():
        return []
    data = path.read_bytes()
    try:
        lines = enumerate(data.decode().splitlines(), 1)
    except UnicodeDecodeError as error:
        raise InputError(name, data.count(b"\n", 0, error.start) + 1, "save the file as UTF-8") from error
    return [(number, line) for number, line in lines if line and not line.startswith("#")]


def _table(name: str, rows: list[Row], columns: dict[str, Check]) -> Iterator[InputError]:
    if not rows:
        if name not in _OPTIONAL:
            yield InputError(name, None, "has no rows")
        return
    if missing := [column for column in columns if column not in rows[0]]:
        raise InputError(name, _lines(name)[0][0], f"the header lacks the column '{missing[0]}'")
    seen: dict[tuple[frozenset[str], ...], int] = {}
    for row in rows:
        line = int(row["line"])
        for column, check in columns.items():
            for cause in check(row[column]) if row[column].strip() else ["the cell is empty"]:
                yield InputError(name, line, f"{column}: {cause}")
        first = seen.setdefault(tuple(frozenset(row[column].split()) for column in _KEYS[name]), line)
        if first != line:
            yield InputError(name, line, f"repeats line {first}: the same {', '.join(_KEYS[name])}")


def _cells() -> Iterator[InputError]:
    read = {name: list(tables.rows(name)) if _lines(name) else [] for name in _KEYS}
    for name, columns in _columns(read).items():
        yield from _table(name, read[name], columns)
    for name, needed in ("costs.tsv", COSTS), ("letters.tsv", ("V", "X")):
        present = {row["name"] for row in read[name]}
        yield from (InputError(name, None, f"the row '{n}' is missing") for n in needed if n not in present)
    futures = [int(row["line"]) for row in read["suffixes.tsv"] if row["group"] == "future"]
    if len(futures) != 1:
        cause = "exactly one row, the infinitive, has the group 'future'"
        yield InputError("suffixes.tsv", max(futures, default=None), cause)


def _word_lists() -> Iterator[InputError]:
    for name, alphabet in ("stopwords.txt", _CYRILLIC), ("abbreviations.txt", _CYRILLIC.upper()):
        for number, word in _lines(name):
            yield from (InputError(name, number, cause) for cause in _cyrillic(alphabet=alphabet)(word))


def _written() -> Iterator[InputError]:
    """What the lexicon's reader lets pass, as it must in a user's dictionary."""
    seen: dict[tuple[str, str], tuple[set[str], str]] = {}
    for path in sorted((wordlists.LANG / "written").glob("*.txt")):
        name = f"written/{path.name}"
        for number, line in _lines(name):
            entry, arrow, lemma = line.partition("#")[0].lower().partition("=>")
            word, *marks = entry.split() or [""]
            yield from (InputError(name, number, cause) for cause in _cyrillic(" ")(f"{word}{lemma}"))
            if word and (marks or not arrow):
                word_class, *stated = marks or ["noun"]
                here = f"{name}, line {number}"
                before, place = seen.setdefault((word, word_class), (set(stated), here))
                if before != set(stated):
                    yield InputError(name, number, f"'{word}' is entered differently in {place}")


def _stop_at(mistakes: Iterable[InputError]) -> None:
    if found := list(mistakes):
        raise MnsearchError("\n".join(map(str, found)))


def check() -> None:
    """Raises one error that lists the mistakes. Examples are run once every cell can be read."""
    _stop_at([*_cells(), *_word_lists(), *_written()])
    _stop_at(examples.mistakes())
