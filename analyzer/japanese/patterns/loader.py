"""Checks rule files and turns them into rules."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from analyzer.files.textfile import StrPath
from analyzer.japanese.patterns import model
from analyzer.japanese.patterns.categories import nouns_by_category
from analyzer.japanese.patterns.xmltree import Element, parse
from analyzer.japanese.tokenizer import Morpheme

FORMAT_VERSION = 2
MAX_CONSTITUENTS = 32
MAX_SPELLING = 32
_RULE_TAGS = ("shuusei", "cand", "bunkei", "naiyou")
_NEW_ATTRIBUTES = {
    "morpheme": ("category",),
    "from": ("category",),
    "kouseiso": ("max",),
    "naiyou": ("written", "not_written", "part"),
}
_NUMBER = re.compile(r"[1-9][0-9]{0,5}")
_LATIN = re.compile(r"[A-Za-z_]")


def _refuse_format_2(element: Element) -> None:
    """Keeps a file's version true, so that an older release can say why it cannot read the file."""
    kind = element.attributes.get("type")
    new = [name for name in _NEW_ATTRIBUTES.get(element.tag, ()) if name in element.attributes]
    if new and kind != "hirenzoku":
        raise element.error(f'{new[0]} in <{element.tag}> needs <rules version="2">')
    if element.tag == "pattern" and kind == "unless":
        raise element.error('type="unless" needs <rules version="2">')
    for child in element.children:
        _refuse_format_2(child)


def _rule_elements(path: StrPath) -> list[Element]:
    root = parse(path)
    if [child.tag for child in root.children] == ["rules"] and not root.text:
        root = root.children[0]
    version = root.attributes.get("version", "1")
    if not _NUMBER.fullmatch(version):
        raise root.error(f"version is {version!r}; expected a whole number from 1")
    if int(version) > FORMAT_VERSION:
        raise root.error(
            f"rule format version {version} is newer than version {FORMAT_VERSION}, which this release "
            "reads; upgrade mongolian-search"
        )
    root.allow(["version"], _RULE_TAGS)
    if not root.children:
        raise root.error("holds no rules")
    if version == "1":
        _refuse_format_2(root)
    return root.children


def _spelling(element: Element) -> str:
    text = element.content()
    if len(text) > MAX_SPELLING:
        raise element.error(f"a spelling has at most {MAX_SPELLING} characters")
    return text


def _number(element: Element, attribute: str) -> int | None:
    value = element.attributes.get(attribute)
    if value is not None and not _NUMBER.fullmatch(value):
        raise element.error(f"{attribute} is {value!r}; expected a whole number from 1")
    return int(value) if value else None


def _categories(element: Element, categories: list[str]) -> frozenset[str]:
    for name in categories:
        if name not in (known := nouns_by_category()):
            raise element.error(f"unknown category {name!r}; expected one of {' '.join(known)}")
    return frozenset(categories)


def _condition(element: Element) -> model.Condition:
    names = ("surface", "lemma", "pos", "form", "category")
    element.allow(names)
    surfaces, lemmas, pos, forms, categories = (element.attributes.get(name, "").split() for name in names)
    if not (surfaces or lemmas or pos or forms or categories):
        raise element.error(f"<{element.tag}> needs one of {', '.join(names)}")
    prefixes, known = tuple(f"{p}," for p in pos), _categories(element, categories)
    return model.Condition(frozenset(surfaces), frozenset(lemmas), prefixes, tuple(forms), known)


def _correction(element: Element) -> model.Correction:
    element.allow(children=["from", "to"])
    old = element.some("from")
    if len(old) > MAX_CONSTITUENTS:
        raise element.error(f"<shuusei> has more than {MAX_CONSTITUENTS} <from>")
    new, text = [], ""
    for target in element.some("to"):
        target.allow(["surface", "lemma", "pos", "form"])
        surface, pos = target.required("surface"), target.required("pos").split(",")
        lemma = target.attributes.get("lemma", surface)
        features = (*(pos + ["*"] * 5)[:5], target.attributes.get("form", "*"), lemma)
        new.append(Morpheme(len(text), len(text + surface), surface, lemma, pos[0], "dictionary", features))
        text += surface
    if text != "".join(source.required("surface") for source in old) or len(text.split()) > 1:
        raise element.error("<from> and <to> must spell the same text, with one surface each")
    return model.Correction(tuple(map(_condition, old)), tuple(new))


def _candidate(element: Element) -> model.Candidate:
    element.allow(["name"], ["morpheme", "text"])
    if not element.children:
        raise element.error("<cand> needs a <morpheme> or a <text>")
    conditions = tuple(map(_condition, element.all("morpheme")))
    return model.Candidate(element.required("name"), conditions, tuple(map(_spelling, element.all("text"))))


def _examples(element: Element) -> tuple[str, ...]:
    return tuple(example.content() for example in element.all("example"))


class _PatternReader:
    """Reads the rules that refer to labels, once every label is known."""

    def __init__(self, labels: set[str], spellings: set[str]) -> None:
        self._labels, self._spellings = labels, spellings

    def _constituents(self, element: Element) -> list[model.Constituent]:
        """One for each time that it may occur."""
        element.allow(["type", "max"], ["cand_name"])
        names = set()
        for child in element.some("cand_name"):
            names.add(name := child.content())
            if name != "*" and name not in self._labels:
                if _LATIN.search(name):
                    raise child.error(f"unknown label {name!r}; define it with <cand name=...>")
                self._spellings.add(_spelling(child))
        if names == {"*"}:
            raise element.error("* makes a <kouseiso> optional, and needs another <cand_name> beside it")
        labels, times = frozenset(names - {"*"}), _number(element, "max") or 1
        return [model.Constituent(labels, "*" in names or time > 0) for time in range(times)]

    def _segment(self, elements: list[Element], max_gap: int | None = None) -> model.Segment:
        order = ("before", None, "after")
        groups: tuple[list[model.Constituent], ...] = ([], [], [])
        for element in elements:
            place = order.index(element.attributes.get("type"))
            if any(groups[place + 1 :]):
                raise element.error('type="before" comes first and type="after" comes last')
            groups[place].extend(self._constituents(element))
        return model.Segment(tuple(reversed(groups[0])), tuple(groups[1]), tuple(groups[2]), max_gap)

    def _pattern(self, element: Element, *types: str) -> model.Pattern:
        element.allow(["type"], ["kouseiso"])
        sizes = (
            1 if child.attributes.get("type") == "hirenzoku" else _number(child, "max") or 1
            for child in element.some("kouseiso")
        )
        if sum(sizes) > MAX_CONSTITUENTS:
            raise element.error(f"<pattern> has more than {MAX_CONSTITUENTS} <kouseiso>")
        runs: list[tuple[list[Element], int | None]] = [([], None)]
        for child in element.children:
            if child.choice("type", "hirenzoku", "before", "after") != "hirenzoku":
                runs[-1][0].append(child)
                continue
            child.allow(["type", "max"])
            runs.append(([], _number(child, "max")))
        repeat = element.choice("type", "repeat", *types) == "repeat"
        return model.Pattern(tuple(self._segment(*run) for run in runs), repeat)

    def bunkei(self, element: Element) -> model.Bunkei:
        element.allow(["name", "gloss", "level", "nested"], ["pattern", "example"])
        name, patterns = element.required("name"), []
        for child in element.some("pattern"):
            patterns.append(pattern := self._pattern(child))
            if any(all(part.optional for part in segment.body) for segment in pattern.segments):
                raise child.error("a <pattern>, and each side of a hirenzoku, needs a required <kouseiso>")
        gloss, nested = element.attributes.get("gloss", ""), element.choice("nested", "yes", "no") == "yes"
        return model.Bunkei(name, gloss, nested, tuple(patterns), _examples(element))

    def literal_use(self, element: Element, names: set[str]) -> model.LiteralUse:
        element.allow(["bunkei", "written", "not_written", "part"], ["pattern", "example"])
        listed = element.required("bunkei")
        targets = [listed] if listed in names else listed.split()
        for name in targets:
            if name not in names:
                raise element.error(f"no <bunkei> is named {name!r}")
        contexts: list[model.Segment] = []
        exceptions: list[model.Segment] = []
        for child in element.some("pattern"):
            pattern = self._pattern(child, "unless")
            if pattern.repeat or len(pattern.segments) > 1 or pattern.segments[0].body:
                raise child.error('a <pattern> in <naiyou> takes only type="before" and type="after"')
            (exceptions if child.attributes.get("type") else contexts).append(pattern.segments[0])
        if not contexts:
            raise element.error('<naiyou> needs a <pattern> without type="unless"')
        return model.LiteralUse(
            targets[0],
            tuple(contexts),
            _examples(element),
            tuple(exceptions),
            tuple(targets[1:]),
            tuple(element.attributes.get("written", "").split()),
            tuple(element.attributes.get("not_written", "").split()),
            _number(element, "part"),
        )


def load(paths: Iterable[StrPath], base: model.Rules) -> model.Rules:
    """The rules in the files, which may refer to each other's labels and patterns, and to those of `base`."""
    elements: dict[str, list[Element]] = {tag: [] for tag in _RULE_TAGS}
    for path in paths:
        for element in _rule_elements(path):
            elements[element.tag].append(element)
    rules = model.Rules([*map(_correction, elements["shuusei"])], [*map(_candidate, elements["cand"])])
    reader = _PatternReader({label.name for label in base.candidates + rules.candidates}, rules.spellings)
    rules.bunkei = [*map(reader.bunkei, elements["bunkei"])]
    names = {bunkei.name for bunkei in base.bunkei + rules.bunkei}
    rules.literal_uses = [reader.literal_use(element, names) for element in elements["naiyou"]]
    return rules


@cache
def shipped() -> model.Rules:
    return load(sorted(Path(__file__).with_name("rules").glob("*.xml")), model.Rules())
