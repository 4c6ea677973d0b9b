"""Stops a sync that would take an unmounted disk for deleted files."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path

from analyzer.errors import InputError
from indexing.documents.places import inside, is_gone, is_mount_point, vacated
from indexing.readers.records import ReadOptions
from indexing.sources.files import File
from indexing.sources.ledger import Ledger

_MANY = 10  # files. A sub-folder that has lost so many, and is left empty, may be a disk that we did not see.


def _lost_disks(gone: Iterable[str], ledger: Ledger) -> dict[str, list[str]]:
    """Each with its places."""
    disks: dict[str, list[str]] = defaultdict(list)
    emptied: dict[Path, list[str]] = defaultdict(list)
    for place in gone:
        if (mount := ledger.stamp(place).mount) and not os.path.ismount(mount):
            disks[mount].append(place)
        elif folder := vacated(place):
            emptied[folder].append(place)
    likely = {str(f): lost for f, lost in emptied.items() if len(lost) >= _MANY or is_mount_point(f)}
    return disks | likely


def refuse_unmounted(
    roots: Iterable[str], files: Collection[File], ledger: Ledger, options: ReadOptions
) -> None:
    """Raises InputError if a folder that had documents now has nothing to read."""
    quiet_options, present = replace(options, notify=lambda _: None), {file.place for file in files}
    gone = [place for place in ledger.places() if place not in present and is_gone(place)]
    suspects = {}
    for root in roots:
        lost = [place for place in gone if place.startswith(inside(root))]
        if lost and not any(f.place.startswith(inside(root)) and f.is_read(quiet_options) for f in files):
            suspects[root] = lost
    for folder, lost in (suspects or _lost_disks(gone, ledger)).items():
        count = sum(1 for place in lost for _ in ledger.left(place))
        raise InputError(
            folder,
            None,
            f"has none of its files, so --sync would remove {count:,} document{'s' * (count > 1)}. If it is "
            "a share or a disk, mount it; to remove them, add --force (force=True). Nothing was changed",
        )
