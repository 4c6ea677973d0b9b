"""Recognises a folder that was renamed or moved, by its files."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import islice
from pathlib import Path

from analyzer.errors import InputError, UnavailableError
from indexing.documents.document import Document
from indexing.documents.places import inside, is_deleted, is_gone
from indexing.engines.base import Engine
from indexing.readers.prose.extractor import Extractor
from indexing.readers.records import ReadOptions
from indexing.sources.files import File

_FILES, _DOCUMENTS = 12, 100  # that are compared, of a folder and of a file


def _words(documents: Iterable[Document]) -> set[str]:
    return {word for one in documents for text in one.texts for word in re.findall(r"\w+", text.lower())}


class Moves:
    """Compares new files with those that the index knows elsewhere."""

    def __init__(
        self, engine: Engine, states: Mapping[str, str], options: ReadOptions, extractor: Extractor
    ) -> None:
        """`states` has the stamp's state for each place outside the run's paths."""
        self._engine, self._states, self._extractor = engine, states, extractor
        self._notify = options.notify
        self._options = replace(options, notify=lambda _: None, on_bad=lambda _: None)

    def _both(self, place: str, file: File) -> tuple[list[Document], list[Document]]:
        """The first documents that the place gave, and that the file gives."""
        ids = [name for name, _ in islice(self._engine.origins([place]), _DOCUMENTS)]
        with suppress(InputError, UnavailableError, OSError):
            if kind := file.kind(self._options):
                new = list(islice(file.documents(kind, self._options, self._extractor), _DOCUMENTS))
                return list(self._engine.find(ids).values()), new
        return [], []

    def _has_the_words(self, place: str, file: File) -> bool:
        """Half of the words of each are in the other, as after an edit."""
        before, after = map(_words, self._both(place, file))
        return 2 * len(before & after) >= max(len(before), len(after)) > 0

    def _has_the_content(self, place: str, file: File) -> bool:
        before, after = ({tuple(one.texts) for one in some} for some in self._both(place, file))
        return 2 * len(before & after) >= len(before) > 0

    def _was(self, folder: str, pairs: list[tuple[str, File]], *, whole: bool) -> bool:
        # Renaming a folder leaves its files' times of change alone, which no copy does.
        untouched = (pair for pair in pairs if pair[1].had_state(self._states[pair[0]], self._options))
        if any(self._has_the_words(*pair) for pair in islice(untouched, _FILES)):
            return True
        # They may be copies, so the folder must be deleted for sure, and half of it must be here.
        known = sum(place.startswith(inside(folder)) for place in self._states) if whole else len(pairs)
        if 2 * len(pairs) < known or not is_deleted(folder):
            return False
        sample = pairs[:: -(-len(pairs) // _FILES)]
        alike = sum(self._has_the_content(*pair) or self._has_the_words(*pair) for pair in sample)
        if alike == len(sample) or 2 * len(pairs) * alike > known * len(sample):
            return True
        if whole:
            self._notify(
                f"{folder} is gone, and had files of these names with other words. "
                "Its documents stay: to remove them, index that path with --sync --force"
            )
        return False

    def subfolders(self, root: str, files: Collection[File]) -> list[str]:
        """Those of `root` that may have been indexed on their own elsewhere, with the outer ones first."""
        namesakes: dict[str, list[str]] = defaultdict(list)
        for place in self._states if files else ():
            namesakes[place.rpartition("/")[2]].append(place)
        found, gone = set(), cache(is_gone)
        for file in files:
            for place in namesakes.get(file.place.rpartition("/")[2], [])[:_FILES]:
                (old, _, was), (new, _, name) = place.rpartition("/"), file.place.rpartition("/")
                while was == name and old and new.startswith(inside(root)) and gone(old):
                    found.add(new)
                    (old, _, was), (new, _, name) = old.rpartition("/"), new.rpartition("/")
        return sorted(found)

    def into(self, folder: str, files: Collection[File]) -> dict[str, str]:
        """As `of`, for one of those. `files` may be outside it too."""
        prefix = inside(folder)
        own = [
            replace(f, inside=Path(f.place.removeprefix(prefix))) for f in files if f.place.startswith(prefix)
        ]
        return self.of(folder, own, whole=True)

    def of(self, root: str, files: Collection[File], *, whole: bool) -> dict[str, str]:
        """Each former place with its present one. `files` are new, and in the folder `root`.

        Unless the `whole` folder was given, only these files have moved.
        """
        by_name = {file.place.removeprefix(inside(root)): file for file in files}
        candidates: dict[str, list[tuple[str, File]]] = defaultdict(list)
        for place in self._states if by_name else ():
            for slash in re.finditer("/", place):
                if file := by_name.get(place[slash.end() :]):
                    candidates[place[: slash.start()]].append((place, file))
        for folder, pairs in sorted(candidates.items(), key=lambda item: -len(item[1])):
            if folder and is_gone(folder) and self._was(folder, pairs, whole=whole):
                old = inside(folder)
                places = [p for p in self._states if p.startswith(old)] if whole else [p for p, _ in pairs]
                return {place: inside(root) + place.removeprefix(old) for place in places}
        return {}
