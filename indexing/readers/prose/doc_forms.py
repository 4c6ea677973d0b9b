"""The chosen entry of a form's list in a Word 97 file, which is not among its characters. See [MS-DOC]."""

from contextlib import suppress
from struct import error, unpack_from

_LIST, _DEFAULT = 2, 25  # an iType, and an iRes
_TEXTS = 5  # between the default and the entries: a format, two help texts and two macros


def _string(data: bytes, place: int) -> tuple[str, int]:
    """An Xst, and where it ends."""
    end = place + 2 + 2 * unpack_from("<H", data, place)[0]
    return data[place + 2 : end].decode("utf-16-le", "replace"), end


def chosen_entry(data: bytes, place: int) -> str:
    """Of the FFData behind this place in the stream Data. Empty for any other kind of field."""
    with suppress(error):
        place += unpack_from("<H", data, place + 4)[0]
        version, bits = unpack_from("<iH", data, place)
        if version != -1 or bits & 3 != _LIST:
            return ""
        place = _string(data, place + 10)[1] + 2  # past its name
        chosen = unpack_from("<H", data, place)[0] if bits >> 2 & 31 == _DEFAULT else bits >> 2 & 31
        for _ in range(_TEXTS):
            place = _string(data, place + 2)[1]
        count, place, entry = unpack_from("<H", data, place + 4)[0], place + 8, ""
        for _ in range(chosen + 1 if chosen < count else 0):
            entry, place = _string(data, place)
        return entry
    return ""
