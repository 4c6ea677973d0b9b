import re
import time
from pathlib import Path

import pytest

pytest.importorskip("ipadic")

from analyzer.errors import InputError
from analyzer.japanese.patterns import PatternMatcher
from analyzer.japanese.patterns.disambiguate import LiteralUses
from analyzer.japanese.patterns.loader import MAX_CONSTITUENTS, shipped
from eval.japanese_analysis.patterns import ROUNDS, read_round, round_outcomes, score


@pytest.fixture(scope="module")
def matcher():
    return PatternMatcher()


@pytest.fixture
def rule_file(tmp_path):
    def write(text, name="mine.xml"):
        path = tmp_path / name
        path.write_text(text, "utf-8")
        return path

    return write


def unmarked(example):
    """The text of an example, and the spans that its square brackets mark."""
    text, parts = "", []
    for number, piece in enumerate(re.split(r"[\[\]]", example)):
        if number % 2:
            parts.append((len(text), len(text + piece)))
        text += piece
    return text, tuple(parts)


def spans(matcher, text, name):
    return [match.parts for match in matcher.find(text) if match.name == name]


def pieces(matcher, text, name):
    return [[text[start:end] for start, end in parts] for parts in spans(matcher, text, name)]


def kouseiso(*names):
    return "<kouseiso>" + "".join(f"<cand_name>{name} </cand_name>" for name in names) + "</kouseiso>"


def bunkei(*constituents, name="mine", pattern=""):
    return f'<bunkei name="{name}"><pattern {pattern}>{"".join(constituents)}</pattern></bunkei>'


GAP = '<kouseiso type="hirenzoku"></kouseiso>'


def test_there_are_300_distinct_patterns_with_gloss_and_example():
    rules = shipped().bunkei
    assert len({rule.name for rule in rules}) == len(rules) >= 300
    assert len({rule.patterns for rule in rules}) == len(rules)
    assert [rule.name for rule in rules if not (rule.gloss and rule.examples)] == []


def test_every_example_matches_at_its_brackets(matcher):
    missed = []
    for rule in shipped().bunkei:
        for example in rule.examples:
            text, parts = unmarked(example)
            if parts not in spans(matcher, text, rule.name) or ("〜" in rule.name) != (len(parts) > 1):
                missed.append((rule.name, example))
    assert missed == []


def test_every_counter_example_is_dropped_by_stage_4(matcher, monkeypatch):
    assert all(rule.examples for rule in shipped().literal_uses)
    cases = [(rule.name, *unmarked(example)) for rule in shipped().literal_uses for example in rule.examples]
    assert [text for name, text, _ in cases if spans(matcher, text, name)] == []
    monkeypatch.setattr(LiteralUses, "include", lambda *_: False)
    assert [text for name, text, parts in cases if parts not in spans(matcher, text, name)] == []


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("", []),
        (" \n。", []),
        ("実際に見る。", []),
        ("行かなければならない。", ["なければならない"]),
        ("来るということだ。", ["ということだ", "という"]),
        ("駅から来た。家まで歩く。", []),
        ("駅から来た\n家まで歩く", []),
        ("読んだりする。", []),
    ],
)
def test_what_is_reported(matcher, text, names):
    assert [match.name for match in matcher.find(text)] == names


def test_offsets_count_characters_of_the_original(matcher):
    text = "𠮷田 さん😀。 歴史について 調べている"
    assert [text[match.start : match.end] for match in matcher.find(text)] == ["について", "ている"]


def test_a_gap_is_closed_by_the_nearest_parts(matcher):
    assert spans(matcher, "家から駅から港まで山まで", "から〜まで") == [((4, 6), (7, 9))]


def test_rules_in_the_syntax_of_the_paper(rule_file):
    rules = [
        bunkei(kouseiso("te"), kouseiso("*", "ha", "mo"), kouseiso("iru"), kouseiso("*", "masu"), name="a"),
        bunkei(kouseiso("nado", "nanka"), name="b", pattern='type="repeat"'),
        bunkei(kouseiso("kara_kakujyoshi"), GAP, kouseiso("made"), name="c"),
    ]
    own = PatternMatcher([rule_file("\n".join(rules))])
    assert pieces(own, "見てはいます。見ている。", "a") == [["てはいます"], ["ている"]]
    assert pieces(own, "本などと紙などと筆なんか。絵など。", "b") == [["など", "など", "なんか"]]
    assert pieces(own, "朝から夜まで。朝からまで。", "c") == [["から", "まで"]]


def test_the_printed_rules_load_and_match(shared, rule_file):
    paper = (shared.parent / "papers" / "japanese-sentence-patterns.txt").read_text("utf-8")
    first, second, third = re.findall(r"```\n(.*?)```", paper, re.DOTALL)
    # Text extraction closed the first rule at a column break, and damaged one tag.
    first = first[: first.rindex("</kouseiso>")]
    own = PatternMatcher([rule_file(first + second + third.replace("kouseisoname>", "<cand_name>"))])
    assert pieces(own, "本を読んではあげます。", "ageru2") == [["ではあげます"]]
    assert pieces(own, "手といわず足といわず汚れた。", "toiwazu_toiwazu") == [["といわず", "といわず"]]
    assert pieces(own, "子供から老人に至るまで来た。", "kara_niitarumade") == [["から", "に至るまで"]]


def test_a_user_adds_to_every_stage(rule_file, matcher):
    labels = """<?xml version="1.0" encoding="UTF-8"?><rules version="1">
      <shuusei><from surface="子猫"/><to surface="子" pos="接頭詞"/><to surface="猫" pos="名詞"/></shuusei>
      <cand name="pet"><morpheme surface="猫 犬" pos="名詞"/></cand>
      <naiyou bunkei="について"><pattern>
        <kouseiso type="before"><cand_name>pet</cand_name></kouseiso>
      </pattern></naiyou></rules>"""
    own = PatternMatcher([rule_file(bunkei(kouseiso("pet"), kouseiso("に"))), rule_file(labels, "b.xml")])
    assert [match[:3] for match in own.find("子猫について話す")] == [(1, 3, "mine")]
    assert [match.name for match in matcher.find("子猫について話す")] == ["について"]


TE = kouseiso("te")


def context(place, name, pattern=""):
    return f'<pattern {pattern}><kouseiso type="{place}"><cand_name>{name}</cand_name></kouseiso></pattern>'


def naiyou(*patterns, names="ている", attributes=""):
    return f'<naiyou bunkei="{names}" {attributes}>{"".join(patterns)}</naiyou>'


def version_2(*rules):
    return f'<rules version="2">{"".join(rules)}</rules>'


BEFORE = context("before", "doushi")
UNLESS = context("after", "masu", 'type="unless"')


@pytest.mark.parametrize(
    ("rule", "kept"),
    [
        (naiyou(BEFORE), ["ておく"]),
        (naiyou(BEFORE, UNLESS), ["でい", "ておく"]),
        (naiyou(BEFORE, names="ている ておく"), []),
        (naiyou(BEFORE, attributes='written="で ど"'), ["ている", "ておく"]),
        (naiyou(BEFORE, attributes='not_written="で ど"'), ["でい", "ておく"]),
        (naiyou(BEFORE, attributes='part="2"'), ["ている", "でい", "ておく"]),
    ],
)
def test_version_2_narrows_and_widens_a_literal_use(rule_file, rule, kept):
    text = "見ている。読んでいます。買っておく。"
    matches = PatternMatcher([rule_file(version_2(rule))]).find(text)
    assert [text[match.start : match.end] for match in matches] == kept


def test_a_literal_use_can_look_at_one_part(rule_file):
    rule = naiyou(context("before", "夜"), names="から〜まで", attributes='part="2"')
    own = PatternMatcher([rule_file(version_2(rule))])
    assert spans(own, "夜から朝まで。朝から夜まで。", "から〜まで") == [((1, 3), (4, 6))]


def test_a_constituent_repeats_a_category_up_to_its_max(rule_file):
    animal = '<cand name="animal"><morpheme category="動物"/></cand>'
    rule = bunkei(kouseiso("animal").replace("<kouseiso", '<kouseiso max="2"'), kouseiso("が"))
    own = PatternMatcher([rule_file(version_2(animal, rule))])
    assert pieces(own, "机がある。猿 犬 猫がいる。", "mine") == [["犬 猫が"]]


def test_the_rule_files_of_the_manual_work(rule_file):
    page = (Path(__file__).parents[3] / "docs" / "japanese-patterns.md").read_text("utf-8")
    first, second = (PatternMatcher([rule_file(text)]) for text in re.findall(r"(?s)```xml\n(.*?)```", page))
    assert pieces(first, "昼食を食べ損なった。", "そこなう") == [["損なっ"]]
    assert spans(second, "パンに比べて米は安い。パンに比べて決める。", "に比べて") == [((2, 6),)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE rules [<!ENTITY a "te">]><rules/>', "DOCTYPE and entities"),
        (bunkei(kouseiso("&a;")), "DOCTYPE and entities"),
        ('<rules version="3"><new/></rules>', "version 3 is newer"),
        ('<rules version="one"/>', "whole number"),
        ("<rules/>", "no rules"),
        ('<bunkei name="a"><pattern></bunkei>', "<pattern> of line 3 is still open"),
        ("<bunkai/>", "unexpected <bunkai>"),
        ("<a>" * 100, "nested too deeply"),
        ("<bunkei/>", "needs the attribute 'name'"),
        ('<bunkei name="a" glos="b"/>', "no attribute 'glos'"),
        ('<bunkei name="a"/>', "needs a <pattern>"),
        (bunkei("<kouseiso>te</kouseiso>"), "stray text"),
        (bunkei(kouseiso("tee")), "unknown label 'tee'"),
        (bunkei(kouseiso("")), "is empty"),
        (bunkei(kouseiso("あ" * 33)), "at most 32"),
        (bunkei(kouseiso("*")), "optional"),
        (bunkei(kouseiso("*", "te")), "required <kouseiso>"),
        (bunkei(TE, GAP), "required <kouseiso>"),
        (bunkei(TE, '<kouseiso type="hirenzoku" max="-1"/>', TE), "whole number"),
        (bunkei(TE, pattern='type="loop"'), "expected repeat"),
        (bunkei(TE, TE.replace("<kouseiso", '<kouseiso type="before"')), "comes first"),
        (bunkei(TE * 33), "more than 32"),
        ('<naiyou bunkei="nothing"/>', "no <bunkei> is named"),
        (f'<naiyou bunkei="ている"><pattern>{TE}</pattern></naiyou>', "takes only"),
        ('<cand name="a"><morpheme/></cand>', "needs one of"),
        ('<shuusei><from surface="あ"/><to surface="い" pos="名詞"/></shuusei>', "same text"),
        (
            '<cand name="a"><morpheme category="人"/></cand>',
            'category in <morpheme> needs <rules version="2">',
        ),
        (bunkei(TE.replace("<kouseiso", '<kouseiso max="2"')), "max in <kouseiso> needs"),
        (naiyou(BEFORE, attributes='written="て"'), "written in <naiyou> needs"),
        (naiyou(BEFORE, UNLESS), '"unless" needs <rules'),
        (
            version_2('<cand name="a"><morpheme category="猫"/></cand>'),
            "unknown category '猫'; expected one of 人",
        ),
        (version_2(bunkei(TE.replace("<kouseiso", '<kouseiso max="999999"'))), "more than 32"),
        (version_2(bunkei(TE, pattern='type="unless"')), "expected repeat"),
        (version_2(naiyou(UNLESS)), "without type="),
        (version_2(naiyou(BEFORE, attributes='part="0"')), "whole number"),
        (version_2(naiyou(BEFORE, names="ている nothing")), "is named 'nothing'"),
    ],
)
def test_a_bad_file_is_named_with_line_and_cause(rule_file, text, cause):
    path = rule_file(f"<!-- mine -->\n\n{text}")
    with pytest.raises(InputError, match=re.escape(cause)) as caught:
        PatternMatcher([path])
    assert (caught.value.source, caught.value.line) == (str(path), 3)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "shift_jis"])
def test_rule_files_as_editors_save_them(tmp_path, encoding):
    path = tmp_path / "mine.xml"
    path.write_text(f'<?xml version="1.0" encoding="{encoding}"?>\r\n' + bunkei(kouseiso("猫")), encoding)
    assert pieces(PatternMatcher([path]), "猫がいる。", "mine") == [["猫"]]


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.xml: cannot be read"):
        PatternMatcher([tmp_path / "absent.xml"])


def seconds(matcher, text):
    start = time.process_time()
    matcher.find(text)
    return time.process_time() - start


def test_hostile_rules_do_not_backtrack(rule_file):
    noun, never = kouseiso("meishi"), kouseiso("zu")
    optional = bunkei(kouseiso("*", "meishi", "猫猫") * (MAX_CONSTITUENTS - 1), never)
    gaps = bunkei((noun + GAP) * (MAX_CONSTITUENTS // 2 - 1), never, pattern='type="repeat"')
    assert seconds(PatternMatcher([rule_file(optional + gaps)]), "猫" * 300) < 5


def test_time_is_linear_in_the_length_of_a_line(matcher):
    unit = "家から読んだりしてあまり"
    short = min(seconds(matcher, unit * 60) for _ in range(3))
    assert min(seconds(matcher, unit * 600) for _ in range(2)) < 30 * short


def test_scoring_needs_the_exact_span(jsonl):
    text = "歴史について調べる。"
    path = jsonl(
        {"text": text, "start": 2, "end": 6, "label": "について"},
        {"text": text, "start": 2, "end": 5, "label": "について"},
        {"text": text, "start": 2, "end": 5, "label": None, "expression": "につい"},
        {"text": "実際に見る。", "start": 1, "end": 3, "label": None, "expression": "際に"},
    )
    assert score(path) == {"found": 50, "rejected": 50, "positives": 2, "negatives": 2}
    with pytest.raises(InputError, match="line 1"):
        score(jsonl({"text": text}))


def test_a_round_needs_the_name_too(rule_file):
    lines = [
        "# note",
        "pattern\tている\t見[ている]",
        "pattern\tておく\t見[ている]",
        "literal\t際に\t実[際に]見る",
    ]
    outcomes = round_outcomes(rule_file("\n".join(lines)))
    assert outcomes == {"literal": [True], "pattern": [True, False], "contracted": []}
    with pytest.raises(InputError, match="line 2: expected a use"):
        round_outcomes(rule_file("\npattern\tている\t見ている"))


def test_the_rounds_name_shipped_patterns():
    names = {row.expression for path in ROUNDS.glob("*.tsv") for _, row in read_round(path)}
    assert names - {rule.name for rule in shipped().bunkei} == set()


@pytest.mark.parametrize(
    ("example", "name"),
    [
        ("教え[たげる]。", "てあげる"),
        ("読ん[だげる]よ。", "てあげる"),
        ("頼ん[どい]た。", "ておく"),
        ("ほっ[とい]て。", "ておく"),
        ("遅れ[ちゃい]ます。", "てしまう"),
        ("風で飛ん[じゃう]よ。", "てしまう"),
        ("転ん[じゃい]そう。", "てしまう"),
        ("忘れ[ちっ]た。", "てしまう"),
        ("待っ[て]ます。", "ている"),
        ("ずっと悩ん[で]たんだ。", "ている"),
        ("まだやん[で]ないね。", "ている"),
        ("何をし[とる]んだ。", "ておる"),
        ("連れ[てっ]て。", "ていく"),
        ("帰ら[なきゃ]。", "なきゃ"),
        ("寝[なくちゃ]。", "なきゃ"),
        ("行か[なきゃなんない]。", "なければならない"),
        ("待っ[てらんない]。", "てはいられない"),
        ("嘘[じゃねえ]。", "ではない"),
        ("[行きゃいい]。", "ばいい"),
        ("田中[って]人。", "という"),
    ],
)
def test_a_contraction_has_the_name_of_its_full_form(matcher, example, name):
    text, parts = unmarked(example)
    assert spans(matcher, text, name) == [parts]


@pytest.mark.parametrize(
    "text",
    [
        "きれいでない。",
        "嫌いでない。",
        "お茶を飲む。",
        "なぞをとく。",
        "照る日もある。",
        "赤ちゃんがいる。",
        "平らげる。",
    ],
)
def test_a_word_that_sounds_like_a_contraction_is_none(matcher, text):
    assert [match.name for match in matcher.find(text) if match.name.startswith("て")] == []


@pytest.mark.parametrize(
    ("name", "literal", "functional"),
    [
        ("にとって", "料理を小皿にとって食べる。", "魚にとって水は命だ。"),
        ("において", "荷物を玄関において出かけた。", "式を講堂において行う。"),
        ("について", "駅について、すぐ電話した。", "駅について住民から要望が出た。"),
        ("によって", "本屋によって雑誌を買った。", "店によって値段が違う。"),
        ("から見ると", "家から見ると山が近い。", "専門家から見ると簡単だ。"),
        ("ものだから", "熱を測ったもので、誤差は小さい。", "熱を出したものですから、休みます。"),
        ("という", "これをハマチという。", "犯人は逃走中だという。"),
    ],
)
def test_a_literal_use_is_told_from_its_twin(matcher, name, literal, functional):
    assert (len(spans(matcher, literal, name)), len(spans(matcher, functional, name))) == (0, 1)


def test_targets_on_the_gold_file(shared):
    figures = score(shared / "japanese" / "bunkei.jsonl")
    assert figures["found"] >= 99.5
    assert figures["rejected"] >= 90
