import pytest

from analyzer import model
from analyzer.errors import UsageError
from analyzer.scripts.sounds import Sounds

SOUNDS = Sounds(model.load(2))
ALIKE = [
    "хуулийн huuliin xuuliin khuuliin hulin huulyn",
    "төсөл tusul tosol tösöl тосол тусул",
    "үйлдвэр uildver vildwer uldver уйлдвэр",
    "хүүхэд huuhed hvvhed xuxed",
    "ямар yamar ymar",
    "хоёр hoyor hoyr",
    "үеийн uyeiin ueiin",
    "ерөнхий yerunhii eronhii",
    "бие biye bie",
    "технологи tehnologi tyekhnologi",
    "цэцэг tsetseg ceceg",
    "чадал chadal 4adal",
    "амьдрал amidral amdral",
    "хувь huvi huw",
    "хяналт hyanalt hynalt",
    "томьёо tomiyoo tomyo",
]


@pytest.mark.parametrize("spellings", ALIKE)
def test_spellings_of_a_word_share_a_key(spellings):
    assert len({SOUNDS.key(word) for word in spellings.split()}) == 1


@pytest.mark.parametrize("spellings", ["байна bna bn", "монгол mongl", "төсөл tsl tesel тесел", "үнэн ynen"])
def test_clipped_spellings_share_a_skeleton(spellings):
    assert len({SOUNDS.skeleton(word) for word in spellings.split()}) == 1


def test_other_words_and_numbers_keep_apart():
    words = ["хал", "хэл", "хол", "цаг", "чаг", "саг", "шаг", "төв", "туу", "2004", "204", "46", "4", "ь"]
    assert len({SOUNDS.key(word) for word in words} - {""}) == len(words)


def test_joined_words_give_their_own_keys():
    words = " ".join(ALIKE).split()
    for rewrite in SOUNDS.key, SOUNDS.skeleton:
        assert rewrite(" ".join(words)).split(" ") == [rewrite(word) for word in words]


def test_model_1_has_no_keys():
    with pytest.raises(UsageError, match="model 2"):
        Sounds(model.load(1))
