"""What differs between systems in reaching an index's folder."""

import errno
import os
import shutil
import uuid
from pathlib import Path, PurePath
from urllib.parse import quote


def sqlite_uri(path: PurePath) -> str:
    """Of an absolute path. SQLite takes no host, so a Windows share stays in the path: file:////host/share."""
    name = path.as_posix()
    if path.drive:
        name = name.replace("//?/UNC/", "//", 1).removeprefix("//?/")
    return "file://" + "/" * (not name.startswith("/")) + quote(name, safe="/:", errors="surrogateescape")


def is_nearly_full(folder: Path) -> bool:
    """SQLite reports some writes to a full disk as mere I/O errors."""
    try:
        return shutil.disk_usage(folder).free < 100_000
    except OSError:
        return False


def is_writable(folder: Path) -> bool:
    """On Windows, `os.access` says yes for every folder, so a yes is tried. A full disk is not read-only."""
    if not os.access(folder, os.W_OK):
        return False
    probe = folder / f".{uuid.uuid4().hex}.lock"
    try:
        probe.touch(exist_ok=False)
    except OSError as error:
        return error.errno in (errno.ENOSPC, errno.EDQUOT)
    probe.unlink(missing_ok=True)
    return True
