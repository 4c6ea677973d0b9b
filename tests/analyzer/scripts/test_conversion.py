import subprocess
import sys

import pytest

from mnsearch import UsageError, cyrillic


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Undsen huuliin tusul, 2019 on.", "Үндсэн хуулийн төсөл, 2019 он."),
        ("SAIN BAINA UU?", "САЙН БАЙНА УУ?"),
        ("irsen uu, yavsan uu", "ирсэн үү, явсан уу"),
        ("FreeBSD deer DNA-iin sudalgaa", "FreeBSD дээр DNA-ийн судалгаа"),
        ("OHU-iin 2-r hot", "ОХУ-ын 2-р хот"),
        ("3nastai huuhed, 4adal, mp4, 3d, XII angi", "3настай хүүхэд, чадал, mp4, 3d, XII анги"),
        ("tavih uu, ger ruu, hot ruu, nom oo", "тавих уу, гэр рүү, хот руу, ном оо"),
        ("zuun gar, XXI zuun, ur zeel, ur dun", "зүүн гар, XXI зуун, өр зээл, үр дүн"),
        ("onoodor tomor hvn uur", "өнөөдөр төмөр хүн уур"),
        ("unuudur tumur hun uur", "өнөөдөр төмөр хүн өөр"),
        ("ajil bhad hairte shd", "ажил байхад хайртай шд"),
        ("4inii nom tiim2, hooorhon", "чиний ном тийм2, хөөрхөн"),
        ("margaash irehuu, yavahuu", "маргааш ирэхүү, явахуу"),
        ("gazar FreeBSD-iin routed, L razmer", "газар FreeBSD-ийн routed, L размер"),
        ("9d gertee or", "9д гэртээ ор"),
        ("Ts.Bat, Bat-Erdene", "Ц.Бат, Бат-Эрдэнэ"),
        ("хуулийн tusul ба huulийн уг", "хуулийн төсөл ба хуулийн уг"),
        (
            "ter end bna. The bus is at the end of the road.",
            "тэр энд байна. The bus is at the end of the road.",
        ),
        ("  nom\r\n\r\nus\t😀 nom\n", "  ном\r\n\r\nус\t😀 ном\n"),
    ],
)
def test_restores(typed, meant):
    assert cyrillic(typed) == meant


@pytest.mark.parametrize(
    "text",
    [
        "",
        "bat@gazar.mn https://gazar.mn/nom www.nom.mn @bat #mongol /usr/nom/ nom.txt",
        "It's a built-in command, and I don't know how to use it.",
        "Happy birthday to you",
        "Photosynthesis converts sunlight into chemical energy",
        "Уг хууль, овол 日本語 12.5%",
        "u" * 5000,
    ],
    ids=lambda text: text[:20],
)
def test_leaves(text):
    assert cyrillic(text) == text


def test_refuses_what_is_no_text():
    with pytest.raises(UsageError, match="bytes"):
        cyrillic(b"nom")


def test_the_command_needs_no_third_party_package():
    command = [sys.executable, "-S", "-m", "mnsearch", "cyrillic"]
    assert subprocess.check_output(command, input=b"sn bna uu\n\nnom\n").decode() == "сайн байна уу\n\nном\n"
