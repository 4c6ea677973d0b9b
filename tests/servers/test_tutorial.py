"""The tutorial's second half, which goes on from the files of the first."""

import pytest

from tests.docs.tutorial import IN_A_CLUSTER, IN_A_FOLDER, follow


@pytest.mark.on("elasticsearch-8")
def test_the_commands_print_what_the_page_shows(node, tmp_path):
    follow(IN_A_FOLDER, tmp_path)
    assert follow(IN_A_CLUSTER, tmp_path, MNSEARCH_URL=node.url) > 3
