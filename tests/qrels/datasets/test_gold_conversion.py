"""Each rule that makes the two sets of gold lemmas, on model-written rows in their origins' formats."""

import pytest

from qrels.datasets.convert.lemmas import paradigms, running_text

ANCHOR = "нь\tнь\n"  # A set may not be empty.


def rows(texts):
    return [line.replace("\t", " ") for line in texts[0].splitlines()[1:] if not line.startswith("нь\t")]


def labelled(train, dev="", test=""):
    return rows(running_text((ANCHOR + train).encode(), dev.encode(), test.encode()))


def test_paradigms_are_the_unambiguous_noun_forms_of_lemmas_with_an_even_checksum():
    khk = [
        "аалз аалзууд N;NOM;PL",
        "аалз аалз N;NOM;SG",
        "аалз аалзны N;GEN;SG",
        "аалз аалзны N;GEN;SG;PSSRS",
        "аалз Аалзыг N;ACC;SG",
        "аалз аалз-д N;DAT;SG",
        "аалз аалзтай ADJ;N",
        "ав аваас N;ABL;SG",
        "авах аваас V;COND",  # no noun, so no second lemma
        "ав аваар N;INS;SG",
        "аваар аваар N;NOM;SG",
        "гэр гэрийн N;GEN;SG",  # an odd checksum
        "ав гэрт N;DAT;SG",
        "гэр гэрт N;DAT;SG",  # a second lemma, though it is not kept itself
    ]
    assert rows(paradigms("\n".join(khk).replace(" ", "\t").encode())) == [
        "аалз аалз noun",
        "аалзны аалз noun",
        "аалзууд аалз noun",
        "аваас ав noun",
    ]


@pytest.mark.parametrize(
    ("form", "analysis", "word_class"),
    [
        ("хоол", "хоол", "uninflected"),
        ("авах", "авах", "uninflected"),
        ("ав", "авах", None),
        ("хийв", "хийх @@в", "verb"),
        ("яваагүй", "явах @@аа @@гүй", None),
        ("явдаггүйг", "явах @@даг @@гүй @@г", "verb"),
        ("гэдгээс", "гэх @@дэг @@ээс", "verb"),
        ("явсангүйгүй", "явах @@сан @@гүй @@гүй", None),
        ("явсанч", "явах @@сан @@ч", None),
        ("номуудаас", "ном @@ууд @@аас", "noun"),
        ("шүүхийн", "шүүх @@ийн", "noun"),
        ("уусан", "уух @@сан", None),
        ("номгүй", "ном @@гүй", None),
        ("малчин", "мал @@чин", None),
        ("авахыг", "авах @@ыг", "verb"),
        ("гэхэд", "гэх @@д", None),
        ("аваа", "авах @@аа", None),
        ("Гэрт", "гэр @@т", None),
        ("гэрт", "Гэр @@т", None),
        ("л", "л", None),
    ],
)
def test_a_tokens_class(form, analysis, word_class):
    expected = [f"{form} {analysis.split()[0]} {word_class}"] if word_class else []
    assert labelled(f"12 {form} .\t12 {analysis} .\n") == expected


def test_a_form_is_of_train_or_dev_and_has_one_label_in_all_splits():
    train = "ус эмээ гэрт хоолоо\tус эмээ гэр @@т хоол @@оо\nус ном\tуух\n"
    dev = "мал хоолоо\tмал хоол @@лох @@оо\n"
    test = "эмээ гэрт сүү\tэм @@ээ гэр @@т сүү\n"
    assert labelled(train, dev, test) == ["гэрт гэр noun", "мал мал uninflected", "ус ус uninflected"]
