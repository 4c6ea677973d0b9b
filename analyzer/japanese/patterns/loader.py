"""Checks rule files and turns them into rules."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from analyzer.files.textfile import StrPath
from analyzer.japanese.patterns import model
from analyzer.japanese.patterns.xmltree import Element, parse
from analyzer.japanese.tokenizer import Morpheme

FORMAT_VERSION = 1
MAX_CONSTITUENTS = 32
MAX_SPELLING = 32
_RULE_TAGS = ("shuusei", "cand", "bunkei", "naiyou")
_NUMBER = re.compile(r"[1-9][0-9]{0,5}")
_LATIN = re.compile(r"[A-Za-z_]")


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
    return root.children


def _spelling(element: Element) -> str:
    text = element.content()
    if len(text) > MAX_SPELLING:
        raise element.error(f"a spelling has at most {MAX_SPELLING} characters")
    return text


def _condition(element: Element) -> model.Condition:
    names = ("surface", "lemma", "pos", "form")
    element.allow(names)
    surfaces, lemmas, pos, forms = (element.attributes.get(name, "").split() for name in names)
    if not (surfaces or lemmas or pos or forms):
        raise element.error(f"<{element.tag}> needs one of {', '.join(names)}")
    return model.Condition(frozenset(surfaces), frozenset(lemmas), tuple(f"{p}," for p in pos), tuple(forms))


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

    def _constituent(self, element: Element) -> model.Constituent:
        element.allow(["type"], ["cand_name"])
        names = set()
        for child in element.some("cand_name"):
            names.add(name := child.content())
            if name != "*" and name not in self._labels:
                if _LATIN.search(name):
                    raise child.error(f"unknown label {name!r}; define it with <cand name=...>")
                self._spellings.add(_spelling(child))
        if names == {"*"}:
            raise element.error("* makes a <kouseiso> optional, and needs another <cand_name> beside it")
        return model.Constituent(frozenset(names - {"*"}), "*" in names)

    def _segment(self, elements: list[Element], max_gap: int | None = None) -> model.Segment:
        order = ("before", None, "after")
        groups: tuple[list[model.Constituent], ...] = ([], [], [])
        for element in elements:
            place = order.index(element.attributes.get("type"))
            if any(groups[place + 1 :]):
                raise element.error('type="before" comes first and type="after" comes last')
            groups[place].append(self._constituent(element))
        return model.Segment(tuple(reversed(groups[0])), tuple(groups[1]), tuple(groups[2]), max_gap)

    def _pattern(self, element: Element) -> model.Pattern:
        element.allow(["type"], ["kouseiso"])
        if len(element.some("kouseiso")) > MAX_CONSTITUENTS:
            raise element.error(f"<pattern> has more than {MAX_CONSTITUENTS} <kouseiso>")
        runs: list[tuple[list[Element], int | None]] = [([], None)]
        for child in element.children:
            if child.choice("type", "hirenzoku", "before", "after") != "hirenzoku":
                runs[-1][0].append(child)
                continue
            child.allow(["type", "max"])
            limit = child.attributes.get("max")
            if limit is not None and not _NUMBER.fullmatch(limit):
                raise child.error(f"max is {limit!r}; expected a whole number from 1")
            runs.append(([], int(limit) if limit else None))
        repeat = element.choice("type", "repeat") is not None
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
        element.allow(["bunkei"], ["pattern", "example"])
        if (name := element.required("bunkei")) not in names:
            raise element.error(f"no <bunkei> is named {name!r}")
        contexts = []
        for child in element.some("pattern"):
            pattern = self._pattern(child)
            if pattern.repeat or len(pattern.segments) > 1 or pattern.segments[0].body:
                raise child.error('a <pattern> in <naiyou> takes only type="before" and type="after"')
            contexts.append(pattern.segments[0])
        return model.LiteralUse(name, tuple(contexts), _examples(element))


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
