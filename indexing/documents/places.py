"""A place is a source's full path, with forward slashes on every system. Is it still there?"""

import os
import re
from contextlib import suppress
from pathlib import Path

EVERYWHERE = ""  # the folder that has every place

# Systems make a folder in these for each disk, and remove it with the disk.
_DISKS = re.compile(r"/(Volumes|mnt|net|(run/)?media(/[^/]+)?|run/user/\d+/gvfs)")


def inside(place: str) -> str:
    """How the places in a folder begin."""
    return place and place.removesuffix("/") + "/"


def _path(place: str) -> str:
    """A place has an escape for each byte of its path that is not UTF-8."""
    return re.sub(r"\\x([89a-f][0-9a-f])", lambda byte: chr(0xDC00 + int(byte[1], 16)), place)


def is_gone(place: str) -> bool:
    """False for what merely cannot be reached."""
    try:
        os.lstat(_path(place))
    except OSError as error:
        return isinstance(error, FileNotFoundError | NotADirectoryError)
    return False


def vacated(place: str) -> Path | None:
    """For a place that is gone, the folder above it that looks as an unmounted disk leaves it."""
    parents = Path(_path(place)).parents
    nearest = next((folder for folder in parents if os.path.lexists(folder)), None)
    if nearest is None:  # a drive or a share of Windows
        return Path(Path(place).anchor)
    if _DISKS.fullmatch(nearest.as_posix()):
        return nearest
    try:
        with os.scandir(nearest) as entries:
            return nearest if all(entry.name.startswith(".") for entry in entries) else None
    except OSError:
        return None


def is_deleted(place: str) -> bool:
    """Gone, and not for want of a disk."""
    return is_gone(place) and vacated(place) is None


def is_mount_point(folder: Path) -> bool:
    """Whether a disk is mounted there, or the system's table says that one should be."""
    with suppress(OSError):
        rows = (line.split() for line in Path("/etc/fstab").read_text("utf-8", "replace").splitlines())
        if any(row[1:] and row[0][0] != "#" and Path(row[1].replace("\\040", " ")) == folder for row in rows):
            return True
    return os.path.ismount(folder)
