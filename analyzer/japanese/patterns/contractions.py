"""Proposes the spoken forms that ipadic lacks or misreads, each with the entries of a form that it lists."""

import re
from typing import NamedTuple

from analyzer.japanese.dictionary import Dictionary, Lookup

_DISCOUNT = 2000  # the neighbours that each form asks for are evidence that ipadic's costs lack


class _Form(NamedTuple):
    spoken: re.Pattern[str]
    listed: str  # a template for `Match.expand`
    lemma: str


_FORMS = [
    _Form(re.compile(spoken), listed, lemma)
    for spoken, listed, lemma in (
        (r"(?<=[んい])だげ(る|れ|ろ|よ(?=う))", r"たげ\1", "たげる"),
        (r"(?<=[んい])だげ(?=[たてまな])", "たげ", "たげる"),
        (r"ちゃい(?=ま[すし]|た[いかく]|な[よさ])", "ちゃい", "ちゃう"),
        (r"(?<=[んい])じゃい(?=ま[すし]|た[いかく]|な[よさ])", "じゃい", "じゃう"),
        (r"(?<=[んい])で(?=な[いかく])", "で", "でる"),
        (r"ちっ(?=た)", "ちゃっ", "ちゃう"),
        (r"(?<=[てでい])らん(?=な[いかく]|ね[えぇー])", "られ", "られる"),
        (r"(?<=[ゃはばて])なん(?=な[いかく]|ね[えぇー])", "なら", "なる"),
        (r"(?:(?<=[ゃんてでけれらかがり])|(?<=では))ね[えぇー]", "ない", "ない"),
        (
            r"っ?ちゅう(?=こと|の|か|わけ|ん|もん|話)|っ(?:ちゅ|つ)[うー]|つ[うー](?=か|の|こと|わけ)",
            "っていう",
            "っていう",
        ),
    )
]


class Contractions:
    initials = frozenset("だちじでらなねっつ")

    def __init__(self, dictionary: Dictionary) -> None:
        self._find = dictionary.find

    def propose(self, text: str, start: int) -> list[Lookup]:
        return [
            (
                found.end(),
                [
                    entry._replace(cost=entry.cost - _DISCOUNT)
                    for entry in self._find(found.expand(form.listed)) or ()
                    if entry.features[6] == form.lemma
                ],
            )
            for form in _FORMS
            if (found := form.spoken.match(text, start))
        ]
