"""The public sets, from a local mirror whose files are model-written in each origin's format."""

import hashlib
import json
import re
import subprocess
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import pytest

from eval import data, lemmas
from eval import run as experiment
from qrels import collection
from qrels.datasets import GROUPS, SETS, DataError, DownloadError, locate, resolve
from qrels.datasets.convert import handbook

ROOT = Path(__file__).parents[3]
UNIMORPH = "аалз\tаалзны\tN;GEN;SG\nаалз\tаалзаа\tN;SG;PSSRS\n\nявах\tявна\tV;FUT\n"
PARADIGMS = "form\tlemma\tclass\nаалзаа\tаалз\tnoun\nаалзны\tаалз\tnoun\n"
FILLER = "нэг хоёр гурав дөрөв тав зургаа долоо найм ес арав"
CHAPTER = f"""<?xml version="1.0" encoding="utf-8"?>
<!-- &unknown.entity; -->
<chapter xmlns="http://docbook.org/ns/docbook" xml:id="disks">
  <info><title>Диск</title><authorgroup><author>Бат</author></authorgroup></info>
  <sect1><title>&os;-ийн диск</title>
    <indexterm><primary>Диск</primary><secondary>нэмэх</secondary></indexterm>
    <indexterm><primary>RAID</primary></indexterm>
    <para>&man.mount.8; нь <command>da0</command>-г
      холбоно&nbsp;&amp; салгана.</para>
    <screen>&prompt.root; mount</screen>
    <itemizedlist><listitem><para>{FILLER}</para></listitem></itemizedlist>
    <sect2><title>Богино</title><indexterm><primary>богино</primary></indexterm><para>Цөөн үг.</para></sect2>
    <sect2><title>Урт</title>
      <para>{FILLER}<indexterm><primary>тоо</primary></indexterm> {FILLER}</para></sect2>
  </sect1>
</chapter>"""


@pytest.fixture
def publish(serve, tmp_path):
    """Puts a set's originals on the mirror, in the order of its files."""

    def put(name, *texts):
        download = SETS[name].download
        for file, text in zip(download.files, texts, strict=True):
            path = tmp_path / "mirror" / download.origin.replace("@", "/") / download.folder / file
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text.encode())

    put.stop = serve(tmp_path / "mirror", "MNSEARCH_MIRROR")
    return put


def text_of(name):
    return locate(name, lambda _: None).read_text("utf-8")


def conllu(text, units):
    """`units` are long units: a tag, a lemma, and their short units."""
    rows = [
        f"1\t{form}\t_\t_\t_\t_\t_\t_\t_\tLUWBILabel={'I' if at else 'B'}|"
        f"LUWPOS={tag}|UnidicInfo=,{form},,{lemma}"
        for tag, lemma, *forms in units
        for at, form in enumerate(forms)
    ]
    return "\n".join(["# sent_id = dev-s1", f"# text = {text}", *rows, "", ""])


def test_the_list_gives_origins_and_licences_and_says_what_cannot_be_rebuilt(capsys):
    assert data.main(["--list"]) == 0
    out = capsys.readouterr().out
    assert "origin:   unimorph/khk@c062afd\n  licence:  CC BY-SA 3.0\n  download: yes" in out
    assert re.search(r"loanword-labels:.*\n.*\n.*\n  download: no, as it is model-labelled", out)
    assert all(f"{name}: " in out for name in (*SETS, *GROUPS))


def test_the_docs_agree_on_what_can_be_downloaded():
    rows = [line.split(" | ") for line in (ROOT / "docs/data.md").read_text("utf-8").splitlines()]
    said = {
        name: not row[3].startswith("No:")
        for row in rows
        if len(row) == 4
        for name in re.findall("`(.+?)`", row[0])
    }
    assert said == {name: dataset.download is not None for name, dataset in SETS.items()}


def test_the_docs_give_the_checksums_that_are_checked():
    stated = re.findall(r"`([0-9a-f]{64})`", (ROOT / "docs/data.md").read_text("utf-8"))
    assert stated == [SETS[name].sha256 for name in ("num", "unimorph", "sigmorphon")]


def test_the_checksums_are_those_of_the_sets_behind_the_figures(shared, publish, monkeypatch):
    monkeypatch.setenv("MNSEARCH_DATA", str(shared))
    for name in (*SETS, *GROUPS):
        assert locate(name, pytest.fail).is_relative_to(shared)


def test_a_set_is_downloaded_once_and_one_that_differs_is_always_named(publish, capsys):
    publish("unimorph", UNIMORPH)
    for _ in range(2):
        assert data.main(["unimorph"]) == 0
        out, err = capsys.readouterr()
        assert Path(out.strip()).read_text("utf-8") == PARADIGMS
        assert "is not the unimorph behind our figures" in err
        publish.stop()
    assert lemmas.main(["unimorph", "--variant", "b", "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)[0]["count"] == 2
    assert "is not the unimorph" in err


def test_the_same_set_passes_in_silence(publish, monkeypatch):
    digest = hashlib.sha256(PARADIGMS.encode()).hexdigest()
    monkeypatch.setitem(SETS, "unimorph", replace(SETS["unimorph"], sha256=digest))
    publish("unimorph", UNIMORPH.replace("\n", "\r\n"))
    assert locate("unimorph", pytest.fail).is_file()


def rows_of(path):
    return [line.split("\t") for line in path.read_text("utf-8").splitlines()[1:]]


def test_our_paradigms_in_their_origins_format_give_our_checksum(shared, publish):
    rows = [f"{lemma}\t{form}\tN;GEN;SG\n" for form, lemma, _ in rows_of(shared / "lemmas/paradigms.tsv")]
    publish("unimorph", "\n".join(reversed(rows)))
    assert locate("unimorph", pytest.fail).is_file()


def test_our_running_text_in_its_origins_format_gives_our_checksum(shared, publish):
    suffix = {"uninflected": "", "noun": " @@ын", "verb": " @@сан"}
    rows = [
        f"Тэр {form} .\tТэр {lemma}{suffix[word_class]} .\n"
        for form, lemma, word_class in rows_of(shared / "lemmas/running_text.tsv")
    ]
    publish("sigmorphon", "".join(rows[::2]), "".join(rows[1::2]), "".join(rows[::3]))
    assert locate("sigmorphon", pytest.fail).is_file()


def test_the_handbook(publish, capsys):
    publish("freebsd", *(CHAPTER if name == "disks" else "<chapter/>" for name in handbook.FILES))
    loaded = collection.load("freebsd")
    assert [(document.id, *document.texts) for document in loaded.documents] == [
        ("disks-0009", "FreeBSD-ийн диск", f"mount нь da0-г холбоно & салгана.\n{FILLER}"),
        ("disks-0011", "Урт", f"{FILLER} {FILLER}"),
    ]
    assert loaded.query_sets[0].queries == {"K0001": "диск нэмэх", "K0002": "тоо"}
    assert loaded.query_sets[0].judgments == {"K0001": {"disks-0009": 1}, "K0002": {"disks-0011": 1}}
    assert experiment.main(["--collection", "freebsd", "--variant", "none"]) == 0
    assert "is not the freebsd behind our figures" in capsys.readouterr().out


def test_sentence_patterns(publish):
    first = [("名詞", "雨", "雨"), ("助動詞-助動詞-ダ", "のだ", "の", "で"), ("助動詞", "ている", "て", "い")]
    second = [("動詞", "立てる", "立て"), ("名詞", "いす", "い", "す"), ("助詞-格助詞", "に", "に")]
    publish("bunkei", conllu("雨 のでてい", first) + conllu("立ていすに", second))
    rows = [json.loads(line) for line in text_of("bunkei").splitlines()]
    assert [(row["start"], row["end"], row["label"], row.get("expression")) for row in rows] == [
        (2, 4, "ので", None),
        (4, 6, "ている", None),
        (1, 3, None, "ている"),
    ]


def test_our_positive_patterns_give_our_negatives_and_checksum(shared, publish):
    uses = defaultdict(list)
    for row in map(json.loads, (shared / "japanese/bunkei.jsonl").read_text("utf-8").splitlines()):
        uses[row["text"]] += [row] if row["label"] else []
    sentences = []
    for text, rows in uses.items():
        units, at = [], 0
        for row in rows:
            units += [("名詞", "", *text[at : row["start"]])]
            units += [("助詞", row["label"], *text[row["start"] : (at := row["end"])])]
        sentences.append(conllu(text, units))
    publish("bunkei", "".join(sentences))
    assert locate("bunkei", pytest.fail).is_file()


def test_a_folder_has_what_can_be_had_and_names_the_rest(publish):
    publish("word-forms", "нь\nбайна\n")
    publish("common-voice", "Сайн уу.\nБаяртай.")
    notes = []
    folder = locate("texts", notes.append)
    assert {path.name: path.read_text("utf-8") for path in folder.iterdir()} == {
        "word-forms.txt": "нь\nбайна\n",
        "common-voice.txt": "Сайн уу.\nБаяртай.",
    }
    lacking = [note.split()[0] for note in notes if "cannot be rebuilt" in note]
    assert [name for name in lacking if not name.startswith("bichig")] == [
        "news-counts",
        "headwords",
        "wordnet",
        "laws",
    ]


@pytest.mark.parametrize("name", [name for name, dataset in SETS.items() if dataset.download])
@pytest.mark.parametrize("answer", ["", "<html><p>Sign in to this network</html>"])
def test_a_wrong_answer_is_refused_and_not_cached(publish, tmp_path, name, answer):
    publish(name, *[answer] * len(SETS[name].download.files))
    with pytest.raises(DownloadError, match=r"cannot convert|not the expected file"):
        locate(name)
    assert [path.name for path in tmp_path.iterdir()] == ["mirror"]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("unimorph", "404.* put khk from http://127.0.0.1:.*/unimorph/khk/c062afd/ into "),
        ("japanese", "404.* put ja_gsd-ud-dev.conllu "),
        ("loanword-pairs", "cannot be rebuilt from its origin: it is model-selected.*MNSEARCH_DATA"),
        ("loanwords", "(?s)model-labelled.*model-selected"),
        ("unimorf", "unknown set 'unimorf'; choose from num, "),
    ],
)
def test_a_set_that_cannot_be_had(publish, capsys, name, message):
    assert data.main([name]) == 1
    out, err = capsys.readouterr()
    assert not out
    assert re.search(message, err)


def test_own_copies_come_first_and_are_never_written(publish, tmp_path, monkeypatch):
    own = tmp_path / "own"
    monkeypatch.setenv("MNSEARCH_DATA", str(own))
    with pytest.raises(DataError, match="not a folder"):
        locate("unimorph")
    (own / "loanwords").mkdir(parents=True)
    (own / "loanwords/labels.tsv").write_text("word\tloanword\n")
    publish("unimorph", UNIMORPH)
    notes = []
    assert locate("loanwords", notes.append) == own / "loanwords"
    assert "lacks loanwords/japanese_pairs.tsv" in notes[-1]
    assert text_of("unimorph") == PARADIGMS
    assert [path.name for path in own.iterdir()] == ["loanwords"]


def test_a_path_comes_before_a_name(publish, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "freebsd").mkdir()
    assert resolve("freebsd") == Path("freebsd")


def test_only_tests_name_the_maintainers_data(need):
    command = ["git", "grep", "-cF", "../shared", "--", ":!tests", ":!.ci"]
    need((ROOT / ".git").exists(), "a clone")
    assert (
        subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout == "docs/architecture.md:1\n"
    )
