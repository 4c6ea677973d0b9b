"""Which files of a folder may be documents."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

from analyzer.errors import InputError

_INDEX = "documents.sqlite"


def walk(
    folder: Path, notify: Callable[[str], None], skipped: Path | None = None
) -> Iterator[Path | InputError]:
    """In order of name, without hidden files, Office's lock files, indexes and the folder `skipped`."""
    waiting = [folder]
    while waiting:
        path = waiting.pop()
        try:
            if path.is_file():
                yield path
            elif path.is_symlink() and path != folder:
                notify(f"{path} is a link to a folder or to nothing, and is left out")
            elif path.is_dir() and path.resolve() != skipped:
                names = sorted(os.listdir(path), reverse=True)
                if path == folder or _INDEX not in names:
                    waiting += [path / name for name in names if not name.startswith((".", "~$"))]
        except OSError as error:
            yield InputError(path, None, f"cannot be read: {error.strerror}")
