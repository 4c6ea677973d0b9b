"""What a stricter parser of streams would lose."""

import pytest

from indexing.readers.jsonfile import read_json


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("NaN", None),
        ("-Infinity", None),
        ('"а\tб"', "а\tб"),
        ("123456789012345678901234567890", 123456789012345678901234567890),
        (r'"\ud83dabc"', "\ud83dabc"),
    ],
    ids=["NaN", "infinity", "tab", "big number", "half an emoji"],
)
def test_a_value_keeps_its_meaning_and_its_line_wherever_the_text_is_cut(written, value):
    text = f'[\n{{"id": 1}},\n\n{{"id": 2, "x": {written}}},\n]'
    for cut in range(1, len(text)):
        records = read_json(iter([text[:cut], text[cut:]]), "a.json")
        assert [(r.line, r.value) for r in records] == [(2, {"id": 1}), (4, {"id": 2, "x": value})]
