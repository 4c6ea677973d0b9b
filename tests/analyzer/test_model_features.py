import pytest

from analyzer.model import Feature, load


@pytest.mark.parametrize("feature", Feature)
def test_a_feature_follows_from_the_content(feature):
    assert not load(1).supports(feature)
    assert load(2).supports(feature) == (feature not in (Feature.DOUBLETS, Feature.TRADITIONAL_SCRIPT))
    assert load(3).supports(feature)
