"""Every analysis of a word, parts of speech, features and inflection."""

import json
import pickle

import pytest

from analyzer import model
from analyzer.errors import UsageError
from analyzer.files.datafile import read_rows
from analyzer.learning import parts_of_speech, usage
from analyzer.morphology.features import LANG, features_of, suffixes_named
from mnsearch import Analysis, Analyzer
from mnsearch.cli import main

SUFFIXES = sorted({name for row in read_rows(LANG / "suffixes.tsv") for name in row["name"].split(" + ")})


@pytest.mark.parametrize("version", model.versions())
@pytest.mark.parametrize("variant", ["none", "dictionary", "rules", "loanword-rules", "gold", "learned"])
def test_analyses_are_ranked_probabilities(variant, version):
    analyzer = Analyzer(variant, model_version=version, lemmas={"хүнд": "хүн"} if variant == "gold" else None)
    for word in ["хүнд", "Номуудаас", "УИХ-ын", "ЭМД", "явсан", "аж ахуйн", "зумбаглагчдын", "2020", "", "x"]:
        found = analyzer.analyses(word)
        scores = [one.score for one in found]
        assert found[0] == analyzer.analyze(word)
        assert len(set(found)) == len(found)
        assert scores == sorted(scores, reverse=True)
        assert sum(scores) == pytest.approx(1)
        assert all(one.pos for one in found)


def test_the_users_dictionary_settles_a_word():
    assert [one.lemma for one in Analyzer(user_dictionary=["хүнд => жин"]).analyses("хүнд")] == ["жин"]
    assert Analyzer(user_dictionary=["зумба noun n"]).inflect("зумба", "ablative") == "зумбанаас"


def test_an_analysis_is_still_four_fields():
    found = Analyzer().analyses("номоос")[0]
    assert tuple(found) == ("номоос", "ном", "noun", ("ablative",)) == found
    copy = pickle.loads(pickle.dumps(found))
    assert (copy, copy.score, copy.features) == (found, found.score, "N;ABL")
    old = pickle.loads(b"\x80\x02canalyzer.core\nAnalysis\n(Va\nVb\nN)t\x81.")
    assert isinstance(old, Analysis)
    assert (old, old.score) == (("a", "b", None, ()), None)


@pytest.mark.parametrize(
    ("word", "pos"),
    [
        ("сайн", "ADJ"),
        ("Ном", "NOUN"),
        ("явсан", "VERB"),
        ("надад", "PRON"),
        ("гурван", "NUM"),
        ("Парисын", "PROPN"),
        ("ба", "CCONJ"),
        ("маш", "ADV"),
        ("тухай", "ADP"),
        ("the", "X"),
    ],
)
def test_parts_of_speech(word, pos):
    assert Analyzer().analyze(word).pos == pos


@pytest.mark.parametrize("name", SUFFIXES)
def test_every_suffix_has_features_and_can_be_asked_for(name):
    assert suffixes_named([features_of("NOUN", [name])]) == (name,)


@pytest.mark.parametrize(
    ("word", "forms", "expected"),
    [
        ("ажил", "ablative", "ажлаас"),
        ("цамхаг", "genitive", "цамхгийн"),  # though the news mostly misspells it
        ("нэр", "ablative", "нэрээс"),
        ("кафе", "accusative", "кафег"),
        ("клуб", "dative", "клубт"),
        ("ном", "genitive", "номын"),
        ("морь", "GEN", "морины"),
        ("морь", "DAT", "моринд"),
        ("номын", "N;PL;ABL", "номуудаас"),
        ("ном", "reflexive ablative plural", "номуудаасаа"),
        ("ах", "dative reflexive", "ахдаа"),
        ("хүн", "plural genitive", "хүмүүсийн"),
        ("би", "genitive reflexive", "минийхээ"),
        ("аав", "possessed", "аавынх"),
        ("би", "accusative", "намайг"),
        ("Үндсэн хууль", "genitive", "Үндсэн хуулийн"),
        ("Улаанбаатар", "dative", "Улаанбаатарт"),
        ("СУРГУУЛЬ", "ablative", "СУРГУУЛИАС"),
        ("УИХ-ын", "ablative", "УИХ-аас"),
        ("зумбаглагч", "plural", "зумбаглагчид"),
        ("судлах", "perfect", "судалсан"),
        ("явах", "imperfective", "явж"),
        ("гарах", "imperfective", "гарч"),
        ("явах", "V;PST;RCT", "явлаа"),
        ("явах", "ablative", "явахаас"),
        ("номоос", "nominative", "ном"),
    ],
)
def test_inflect(word, forms, expected):
    assert Analyzer().inflect(word, *forms.split()) == expected


@pytest.mark.parametrize(
    ("word", "form", "message"),
    [
        ("ном", "vocative", "ablative .ABL."),
        ("ном", "past", "has no form"),
        ("book", "dative", "Cyrillic"),
        ("", "dative", "Cyrillic"),
    ],
)
def test_what_cannot_be_inflected(word, form, message):
    with pytest.raises(UsageError, match=message):
        Analyzer().inflect(word, form)


def test_the_learners_follow_their_data(tmp_path):
    assert "-n" in usage.learn({"номын": 9, "номны": 2})["noun", "ном"].marks
    assert "+n" in usage.learn({"номын": 2, "номны": 9})["noun", "ном"].marks
    (path := tmp_path / "w.tsv").write_text(
        "lemma\tclass\nустай\tadjective\nмодтой юм\tnoun\nяв\tverb\n", encoding="utf-8"
    )
    assert parts_of_speech.wordnet_tags(path) == {"устай": ["ADJ"]}


def test_commands(tmp_path, capsys):
    (path := tmp_path / "text.txt").write_text("Хүнд, УИХ-ын\n", encoding="utf-8")
    assert not main(["analyze", str(path)])
    rows = [line.split("\t")[:4] for line in capsys.readouterr().out.splitlines()]
    assert rows[1:] == [["Хүнд", "хүнд", "ADJ", "ADJ"], ["УИХ-ын", "уих", "PROPN", "PROPN;GEN"]]
    assert not main(["analyze", str(path), "--all", "--json"])
    assert json.loads(capsys.readouterr().out.splitlines()[1])["features"] == "N;DAT"
    assert not main(["inflect", "ном", "plural", "ABL"])
    assert capsys.readouterr().out == "номуудаас\n"
    assert main(["inflect", "ном", "vocative"])
