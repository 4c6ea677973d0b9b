PROGRAM = """
import sys, spacy
nlp = spacy.blank("xx")
nlp.add_pipe("mongolian_lemmatizer", config={"user_dictionary": ["гбх => газар"]})
nlp.to_disk(sys.argv[1])
print(*(f"{t.lemma_}/{t.pos_}" for t in spacy.load(sys.argv[1])("Оюутнууд гбх 25 хонио тоолсон.")))
"""


def test_spacy_finds_the_component_by_its_entry_point_and_saves_it(run, tmp_path):
    lemmas, tags = zip(*(one.split("/") for one in run.code(PROGRAM, tmp_path).split()), strict=True)
    assert lemmas == ("оюутан", "газар", "25", "хонь", "тоолох", ".")
    assert (tags[0], *tags[2:]) == ("NOUN", "NUM", "NOUN", "VERB", "PUNCT")
