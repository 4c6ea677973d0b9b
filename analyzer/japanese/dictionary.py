"""Reads MeCab's compiled files, as the package `ipadic` ships them."""

import mmap
import struct
import sys
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal, NamedTuple

from analyzer.errors import UnavailableError

INSTALL = "pip install 'mongolian-search[japanese]'"
_HEADER = struct.Struct("<10I32x")
_ENTRY = struct.Struct("<HHHhI4x")
_MAGIC = 0xEF718F77
_CACHED = 100_000

# ipadic's context ids, which are the same to the left and to the right.
ADVERB, ADVERB_BEFORE_PARTICLE, COMMON_NOUN = 1281, 1282, 1285

Features = tuple[str, ...]


class Entry(NamedTuple):
    """One reading of a string."""

    after: Sequence[int]  # the cost of following a word, by that word's `right`
    right: int
    cost: int
    origin: str
    features: Features


Lookup = tuple[int, Sequence[Entry]]  # where a string ends, and its readings


class CharacterClass(NamedTuple):
    """How MeCab guesses at a word that starts with a character."""

    kinds: int  # a bit for each class that the character is in
    entries: tuple[Entry, ...]
    lengths: int
    grouped: bool
    always: bool


def _mapped(path: Path) -> mmap.mmap:
    with path.open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def _numbers(data: mmap.mmap, start: int, end: int | None, form: Literal["h", "i", "I"]) -> memoryview:
    return memoryview(data)[start:end].cast(form)


class Words:
    """A double-array trie over UTF-8, and the entries that it points to."""

    def __init__(self, path: Path, rows: Sequence[Sequence[int]], origin: str) -> None:
        self._data, self._rows, self._origin = _mapped(path), rows, origin
        magic, _, _, _, _, _, trie, entries, _, _ = _HEADER.unpack_from(self._data)
        if magic ^ _MAGIC != len(self._data):
            raise ValueError(f"{path.name} has the wrong size")
        self._entries = _HEADER.size + trie
        self._features = self._entries + entries
        self._trie = _numbers(self._data, _HEADER.size, self._entries, "i")

    def find(self, string: str) -> tuple[Entry, ...] | None:
        """None if no word starts with the string."""
        trie = self._trie
        base = trie[0]
        for byte in string.encode("utf-8", "surrogatepass"):
            unit = 2 * (base + byte + 1)
            if trie[unit + 1] != base:
                return None
            base = trie[unit]
        if trie[2 * base + 1] != base or trie[2 * base] >= 0:
            return ()
        first, count = divmod(-trie[2 * base] - 1, 256)
        return tuple(map(self.entry, range(first, first + count)))

    def entry(self, number: int) -> Entry:
        left, right, _, cost, offset = _ENTRY.unpack_from(self._data, self._entries + number * _ENTRY.size)
        start = self._features + offset
        fields = self._data[start : self._data.find(b"\0", start)].decode().split(",")
        return Entry(self._rows[left], right, cost, self._origin, tuple(map(sys.intern, fields)))

    def kinds(self) -> dict[int, Features]:
        """For each right context, the fields of one word that has it."""
        rights = _numbers(self._data, self._entries, self._features, "h")[1 :: _ENTRY.size // 2]
        numbers = dict(zip(rights, range(len(rights)), strict=True))
        return {right: self.entry(number).features for right, number in numbers.items()}

    def readings(self, rights: Collection[int]) -> Iterator[tuple[int, str]]:
        """The number and the reading of every entry with one of these right contexts."""
        data, features = self._data, self._features
        for number, (_, right, _, _, offset) in enumerate(_ENTRY.iter_unpack(data[self._entries : features])):
            if right in rights:
                start = features + offset
                yield number, data[start : data.find(b"\0", start)].rsplit(b",", 2)[1].decode()


class Dictionary:
    """`find(string)` gives a string's entries, or None if no word even starts with it."""

    def __init__(self, folder: Path) -> None:
        matrix = _mapped(folder / "matrix.bin")
        rights, lefts = struct.unpack_from("<HH", matrix)
        costs = _numbers(matrix, 4, None, "h")
        self.rows: list[Sequence[int]] = [costs[n * rights : (n + 1) * rights] for n in range(lefts)]
        self.words = Words(folder / "sys.dic", self.rows, "dictionary")
        self.find = lru_cache(_CACHED)(self.words.find)
        self._classes = self._read_classes(folder)

    def _read_classes(self, folder: Path) -> list[CharacterClass]:
        data, guesses = _mapped(folder / "char.bin"), Words(folder / "unk.dic", self.rows, "unknown")
        (count,) = struct.unpack_from("<I", data)
        names = [data[4 + 32 * n : 36 + 32 * n].rstrip(b"\0").decode() for n in range(count)]
        table = _numbers(data, 4 + 32 * count, None, "I")
        classes = {
            bits: CharacterClass(
                kinds=bits & 0x3FFFF,
                entries=guesses.find(names[bits >> 18 & 0xFF]) or (),
                lengths=bits >> 26 & 0xF,
                grouped=bool(bits >> 30 & 1),
                always=bool(bits >> 31),
            )
            for bits in set(table)
        }
        return [classes[bits] for bits in table]

    def character_class(self, character: str) -> CharacterClass:
        code = ord(character)
        return self._classes[code if code < 0xFFFF else 0]

    def words_at(self, text: str, start: int) -> list[Lookup]:
        """Shortest first."""
        found: list[Lookup] = []
        find = self.find
        for end in range(start + 1, len(text) + 1):
            entries = find(text[start:end])
            if entries is None:
                break
            if entries:
                found.append((end, entries))
        return found

    def uncached(self) -> "Dictionary":
        """The same words, with a cache of its own that starts empty."""
        fresh = copy(self)
        fresh.find = lru_cache(_CACHED)(self.words.find)
        return fresh

    def without(self, nouns: Collection[str]) -> "Dictionary":
        """A dictionary that lacks these nouns, for the experiment on unknown words."""

        def find(string: str) -> tuple[Entry, ...] | None:
            entries = self.find(string)
            if entries and string in nouns:
                return tuple(entry for entry in entries if entry.features[0] != "名詞")
            return entries

        smaller = copy(self)
        smaller.find = lru_cache(_CACHED)(find)
        return smaller


@cache
def shipped_dictionary() -> Dictionary:
    package = find_spec("ipadic")
    if package is None or package.origin is None:
        raise UnavailableError(f"Japanese analysis needs an extra: {INSTALL}")
    try:
        return Dictionary(Path(package.origin).parent / "dicdir")
    except (OSError, ValueError, TypeError, struct.error) as error:
        raise UnavailableError(f"the package ipadic is damaged ({error}); install it again") from error
