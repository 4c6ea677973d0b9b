"""What the fields of `combined` are for."""

import json

import pytest

from mnsearch import Index, Preprocessor, UsageError
from mnsearch.cli import main

FILLER = "шинэ " * 40


def found(folder, query, **documents):
    with Index(folder) as index:
        index.add({"id": name} | fields for name, fields in documents.items())
        return [hit.id for hit in index.search(query).hits]


def test_a_title_and_a_lead_weigh_more(tmp_path):
    documents = {
        "late": {"text": f"мал {FILLER} усны"},
        "lead": {"text": f"мал усны {FILLER}"},
        "title": {"title": "мал усны", "text": FILLER},
    }
    assert found(tmp_path, "усны", **documents) == ["title", "lead", "late"]


@pytest.mark.parametrize("query", ["Чингисийн", "Чингисүүдээс", "Чингистэйгээ"])
def test_an_ending_alone_is_no_match(tmp_path, query):
    endings = {"text": "Хуулийн төслүүдээс ээжтэйгээ Парисийн"}
    assert found(tmp_path, query, khan={"text": "Чингис хаан"}, endings=endings) == ["khan"]


@pytest.mark.parametrize("text", ["huuliin tusul", "khuuliin tösöl", "xuuliin tosol"])
def test_cyrillic_finds_documents_in_latin_letters(tmp_path, text):
    assert found(tmp_path, "хуулийн төсөл", law={"text": text}, work={"text": "ajliin bair"}) == ["law"]


def test_the_word_itself_ranks_above_one_that_sounds_like_it(tmp_path):
    assert found(tmp_path, "өр", bed={"title": "ор"}, debt={"title": "мал", "text": "өр"})[0] == "debt"


def test_a_part_of_a_number_is_no_match(tmp_path):
    assert found(tmp_path, "код 86500012", other={"text": "86500076"}, own={"text": "86500012"}) == ["own"]


def test_a_preprocessor_is_told_the_title():
    document = {"body": "Усны", "name": "Хуулийн"}
    terms = Preprocessor(fields=["body", "name"], title="name", model_version=2)(document)["mnsearch"]
    assert (terms["title"], terms["terms"]) == (["huln"], ["хууль", "ус"])
    assert Preprocessor(fields=["body", "name"], model_version=2)(document)["mnsearch"]["title"] == []
    with pytest.raises(UsageError, match="one of the text fields"):
        Preprocessor(fields=["body"], title="name")


def test_an_export_is_told_the_title(capsys):
    assert main(["export", "--field", "body", "--field", "name", "--title-field", "name"]) == 0
    fields = json.loads(capsys.readouterr().out)["mappings"]["properties"]
    assert fields["name"]["copy_to"] == ["mnsearch", "mnsearch_title"]
    assert fields["body"]["copy_to"] == "mnsearch"
