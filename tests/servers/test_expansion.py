import pytest

from tests.indexing.query.test_expansion import CASES, LEARNED, SYNONYMS, check, filled


@pytest.mark.on("elasticsearch-8", "opensearch-3")
@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_other_ways_to_say_it(opened, analysis):
    index = filled(opened(analysis=analysis, synonyms=SYNONYMS))
    for query, expected in CASES + LEARNED:
        check(index, query, expected)
