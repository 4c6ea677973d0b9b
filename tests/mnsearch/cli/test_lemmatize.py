import signal
import subprocess
import sys

from mnsearch.cli import main


def test_one_line_out_for_each_line_in(run):
    done = run("mnsearch", "lemmatize", "--variant", "d", stdin="\ufeffХуулийн ба АЖЛЫН\r\n\n...\nномын")
    assert done.stdout == "хууль ба ажил\n\n\nном\n"


def test_answers_before_the_input_ends():
    command = [sys.executable, "-m", "mnsearch", "lemmatize"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write("хуулийн\n".encode())
        process.stdin.flush()
        assert process.stdout.readline().decode() == "хууль\n"


def test_bad_input_is_named(run, tmp_path):
    path = tmp_path / "text.txt"
    path.write_bytes("ном\n".encode() + b"\xff\x98\n")
    assert f"{path}, line 2: not valid UTF-8" in run("mnsearch", "lemmatize", path, status=1).stderr
    assert "absent.txt: cannot be read" in run("mnsearch", "lemmatize", "absent.txt", status=1).stderr
    assert "unknown variant 'x'" in run("mnsearch", "lemmatize", "--variant", "x", status=1).stderr


def test_explain(run):
    assert "ажлын → ажил" in run("mnsearch", "explain", "ажлын").stdout


def test_the_analyzer_needs_no_third_party_package():
    code = "import mnsearch.cli; print(mnsearch.Analyzer().lemmatize('номын'))"
    assert subprocess.check_output([sys.executable, "-S", "-X", "utf8", "-c", code]).decode() == "ном\n"


def test_main_leaves_the_callers_signal_handler():
    before = signal.getsignal(signal.SIGTERM)
    assert main(["explain", "ном"]) == 0
    assert signal.getsignal(signal.SIGTERM) is before
