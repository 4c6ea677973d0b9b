"""Pickles of earlier releases name `cyrillic` in `analyzer.typed.transcribing`."""

import sys

from analyzer.scripts import conversion

sys.modules[f"{__name__}.transcribing"] = conversion
