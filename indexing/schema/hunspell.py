"""The Hunspell baseline: the longest stem, from the system's library and Mongolian dictionary."""

import ctypes
import ctypes.util
import os
import threading
from functools import cache, lru_cache
from pathlib import Path

from analyzer.errors import UnavailableError

_FOLDERS = ("/usr/share/hunspell", "/usr/share/myspell", "/usr/local/share/hunspell", "~/Library/Spelling")
_Strings = ctypes.POINTER(ctypes.c_char_p)


class Hunspell:
    def __init__(self) -> None:
        folders = os.environ["DICPATH"].split(os.pathsep) if "DICPATH" in os.environ else _FOLDERS
        found = [path for folder in folders if (path := Path(folder).expanduser() / "mn_MN.dic").is_file()]
        name = ctypes.util.find_library("hunspell-1.7") or ctypes.util.find_library("hunspell")
        if not found or not name:
            raise UnavailableError(
                "variant 'hunspell' needs Hunspell and its mn_MN dictionary "
                "(Debian: apt-get install hunspell hunspell-mn; DICPATH names another folder)"
            )
        self.version = str(found[0].stat().st_size)
        self._library = ctypes.CDLL(name)
        self._library.Hunspell_create.restype = ctypes.c_void_p
        self._handle = ctypes.c_void_p(
            self._library.Hunspell_create(bytes(found[0].with_suffix(".aff")), bytes(found[0]))
        )
        self._lock = threading.Lock()
        self.stem = lru_cache(maxsize=100_000)(self._stem)

    def _stem(self, word: str) -> str:
        stems = _Strings()
        with self._lock:
            count = self._library.Hunspell_stem(self._handle, ctypes.byref(stems), word.encode())
            found: list[str] = [stems[i].decode() for i in range(count)]
            self._library.Hunspell_free_list(self._handle, ctypes.byref(stems), count)
        return max(found, key=len, default=word).lower()


@cache
def system_hunspell() -> Hunspell:
    return Hunspell()
