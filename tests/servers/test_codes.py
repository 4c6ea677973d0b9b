import pytest

from tests.indexing.documents import test_codes
from tests.indexing.readers import test_dates


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_a_code_is_found_exactly(opened, tmp_path, analysis):
    test_codes.check(opened(analysis=analysis), tmp_path)


@pytest.mark.on("opensearch-3")
def test_a_settled_date_outlasts_a_reindex(opened, tmp_path):
    index, _ = test_dates.indexed(tmp_path, ["06/05/2019", "5/26/2019"], opened())
    index.reindex()
    assert test_dates.on(index, "2019-06-05") == ["1"]
    assert index.get(1) == {"id": "1", "text": "ус", "огноо": "06/05/2019"}
