"""The tutorial, up to the cluster. tests/servers/test_tutorial.py has the rest."""

import pytest

from tests.docs.tutorial import IN_A_FOLDER, follow


def test_the_commands_print_what_the_page_shows(tmp_path):
    assert follow(IN_A_FOLDER, tmp_path) > 10


@pytest.mark.parametrize(
    "block",
    ["console\n$ echo ус\nуул", "console\n$ echo a; echo b\n…", "console\n$ false", "pycon\n>>> 1\n2"],
    ids=["other output", "more output", "an error", "python"],
)
def test_a_page_that_is_wrong_fails(tmp_path, block):
    with pytest.raises(AssertionError):
        follow(f"```{block}\n```", tmp_path)
