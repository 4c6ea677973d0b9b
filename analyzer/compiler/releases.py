"""Writes a compiled model beside the released ones, and never over them."""

import gzip
import hashlib
from pathlib import Path

from analyzer import model
from analyzer.files.datafile import read_rows


def released() -> dict[int, str]:
    """The checksum of each released model, by its version."""
    return {int(row["version"]): row["sha256"] for row in read_rows(model.FOLDER / "released.tsv")}


def write(text: str) -> Path:
    """Returns the file that holds this model: the next version, unless it is the last released one."""
    last, checksum = max(released().items())
    draft = model.path_of(last + 1)
    if hashlib.sha256(text.encode()).hexdigest() == checksum:
        draft.unlink(missing_ok=True)
        return model.path_of(last)
    draft.write_bytes(gzip.compress(text.encode(), mtime=0))
    return draft
