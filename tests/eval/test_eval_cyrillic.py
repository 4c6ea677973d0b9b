import json
from pathlib import Path

from eval.cyrillic import main

POSTS = Path(__file__).parents[1] / "data" / "typed_posts.tsv"


def _printed(capsys, *args):
    assert main([*map(str, args), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_model_written_posts(capsys):
    mongolian, latin = _printed(capsys, POSTS, "--pairs")
    assert mongolian["right %"] > 97
    assert latin["right %"] > 70


def test_simulated_typing_of_a_text(capsys, tmp_path):
    (tmp_path / "text.txt").write_text("Үндсэн хуулийн төсөл. FreeBSD дээр 5 ном\n", "utf-8")
    table = _printed(capsys, tmp_path / "text.txt")
    assert [(row["words"], row["count"]) for row in table] == [("Mongolian", 5), ("Latin", 1)]


def test_errors_are_listed_and_a_bad_pair_is_named(capsys, tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text("nom, nom\tнум, ном\n", "utf-8")
    assert _printed(capsys, path, "--pairs", "--errors") == [
        {"typed": "nom", "meant": "нум", "restored": "ном", "count": 1}
    ]
    path.write_text("nom\n", "utf-8")
    assert main([str(path), "--pairs"]) == 1
    assert "line 1" in capsys.readouterr().err


def test_a_set_is_taken_by_its_name(run, tmp_path):
    (tmp_path / "text").mkdir()
    (tmp_path / "text/common-voice.txt").write_text("Сайн байна\n", "utf-8")
    done = run("eval.cyrillic", "common-voice", "--json", env={"MNSEARCH_DATA": str(tmp_path)})
    assert [(row["words"], row["count"]) for row in json.loads(done.stdout)] == [("Mongolian", 2)]
