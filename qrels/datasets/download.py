"""Fetches the original files of a set, and checks those whose checksum is known."""

import hashlib
import os
import urllib.request
from collections.abc import Mapping
from dataclasses import dataclass
from http.client import HTTPException
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from analyzer.errors import UnavailableError

_GITHUB = "https://raw.githubusercontent.com"
_MOST_BYTES = 50_000_000


class DataError(UnavailableError):
    """A public set cannot be had."""


class DownloadError(DataError):
    """An original could not be fetched, or is not the one expected."""


@dataclass(frozen=True)
class Download:
    """Files of one folder of a GitHub repository."""

    origin: str  # owner/repository@commit
    folder: str
    files: Mapping[str, str | None]  # Each with the SHA-256 of the original, where it is known.
    setting: str = ""  # A variable that gives this folder's address, before the mirror.

    @property
    def url(self) -> str:
        return self._under(_GITHUB)

    def _under(self, host: str) -> str:
        return f"{host.rstrip('/')}/{quote(str(PurePosixPath(self.origin.replace('@', '/'), self.folder)))}/"

    def fetch(self, kept: Path) -> dict[Path, bytes]:
        """Each file's place under `kept`, and its content. One that lies there is not downloaded."""
        base = os.environ.get(self.setting) or self._under(os.environ.get("MNSEARCH_MIRROR") or _GITHUB)
        return {kept / name: self._file(base.rstrip("/") + "/", name, kept) for name in self.files}

    def _file(self, base: str, name: str, kept: Path) -> bytes:
        if (kept / name).is_file():
            source, content = str(kept / name), (kept / name).read_bytes()
        else:
            source = base + quote(name)
            try:
                content = _get(source)
            except (OSError, HTTPException, ValueError) as error:
                names = " and ".join(self.files) if len(self.files) < 3 else f"{name} and its like"
                raise DownloadError(
                    f"cannot download {source} ({error}). To work offline, put {names} "
                    f"from {base} into {kept}"
                ) from error
        digest, expected = hashlib.sha256(content).hexdigest(), self.files[name]
        if expected and digest != expected:
            raise DownloadError(f"{source} has SHA-256 {digest}, not {expected}; it is not the expected file")
        return content


def _get(url: str) -> bytes:
    with urllib.request.urlopen(url, timeout=30) as response:
        content: bytes = response.read(_MOST_BYTES + 1)
        if len(content) > _MOST_BYTES:
            raise ValueError(f"it is larger than {_MOST_BYTES:,} bytes")
        if getattr(response, "length", None):
            raise ValueError("the answer was cut short")
    return content
