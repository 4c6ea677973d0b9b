"""What is declared of a set, and how it is built from its origin."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from analyzer.files.cache import write_whole
from qrels.datasets.download import DataError, Download, DownloadError


@dataclass(frozen=True)
class Dataset:
    name: str
    about: str
    origin: str
    licence: str
    place: str  # Its file or folder, in a folder of data.
    sha256: str  # Of the files behind our figures, one after another.
    download: Download | None = None
    convert: Callable[..., Sequence[str]] | None = None
    caveat: str = ""  # Why its origin does not give it, or may not.
    parts: tuple[str, ...] = ("",)  # The files of a folder.

    @property
    def status(self) -> str:
        """Whether its origin gives it."""
        if not self.download:
            return f"no, as {self.caveat}"
        return f"yes, but {self.caveat}" if self.caveat else "yes"

    def files(self, root: Path) -> list[Path]:
        return [root / self.place / part for part in self.parts]

    def is_in(self, root: Path) -> bool:
        return all(path.is_file() for path in self.files(root))

    def digest(self, root: Path) -> str:
        return hashlib.sha256(b"".join(path.read_bytes() for path in self.files(root))).hexdigest()

    def build(self, root: Path, kept: Path) -> None:
        """Writes the set under `root`, and once they have converted, its originals under `kept`."""
        if not self.download or not self.convert:
            raise DataError(
                f"{self.name} cannot be rebuilt from its origin: {self.caveat}. "
                f"If you have a copy, put it at {self.place} in the folder that $MNSEARCH_DATA names"
            )
        originals = self.download.fetch(kept)
        try:
            texts = self.convert(*originals.values())
        except (ValueError, LookupError, TypeError) as error:
            raise DownloadError(
                f"cannot convert the files of {self.origin}, downloaded or found in {kept}: {error}"
            ) from error
        for path, content in originals.items():
            write_whole(path, content)
        for path, text in zip(self.files(root), texts, strict=True):
            write_whole(path, text.encode())
