"""Words by their sound, whatever their script. The plugin's `mongolian_sounds` gives the same."""

from collections.abc import Callable

from analyzer import model
from analyzer.scripts.sounds import Sounds
from analyzer.text.memo import Memo

FILTER = "mongolian_sounds"
_CACHED_WORDS = 100_000


def key_of(model_version: int) -> Callable[[str], str]:
    return Memo(model.load(model_version).part(Sounds).key, _CACHED_WORDS).__getitem__
