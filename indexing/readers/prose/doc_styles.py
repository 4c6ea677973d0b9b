"""The formatting of a Word 97 file, as far as it bears on the text: deletions, headings and lists."""

from bisect import bisect_right
from collections import defaultdict
from struct import unpack_from

from indexing.readers.prose.numbering import Level, Numbering

_LIST, _DEPTH, _OUTLINE = 0x460B, 0x260A, 0x2640  # sprmPIlfo, sprmPIlvl, sprmPOutLvl
_TABLE = 0xD608  # sprmTDefTable, whose size takes two bytes
_SIZES = (1, 1, 2, 4, 2, 2, 0, 3)  # of an operand, by spra
_TITLE = 62  # its sti; those of the headings are their levels
_PAGE = 512
_FORMS = {1: "upperRoman", 2: "lowerRoman", 3: "upperLetter", 4: "lowerLetter", 5: "ordinal"}
_FORMS |= {6: "cardinalText", 7: "ordinalText", 8: "hex", 9: "chicago", 22: "decimalZero", 23: "bullet"}
_FORMS |= {57: "numberInDash", 58: "russianLower", 59: "russianUpper", 255: "none"}
_PLACEHOLDERS = {depth: f"%{depth + 1}" for depth in range(9)}


def _number(data: bytes, place: int, size: int = 2) -> int:
    return int.from_bytes(data[place : place + size], "little")


def _properties(data: bytes) -> dict[int, int]:
    """Those of a grpprl that have a fixed size."""
    found, place = {}, 0
    while place + 2 < len(data):
        name, place = _number(data, place), place + 2
        if size := _SIZES[name >> 13]:
            found[name] = _number(data, place, size)
        place += size or 1 + _number(data, place, 2 if name == _TABLE else 1)
    return found


class Runs:
    """The formatting of characters or of paragraphs, by their place in the stream. `pages` is a PlcBte."""

    def __init__(self, stream: bytes, pages: bytes, *, of_paragraphs: bool) -> None:
        self._runs: list[tuple[int, int, bytes]] = []
        count = max(0, len(pages) - 4) // 8
        for number in {_number(pages, 4 * (count + 1 + one), 4) & 0x3FFFFF for one in range(count)}:
            page = stream[number * _PAGE : (number + 1) * _PAGE]
            runs = _number(page, _PAGE - 1, 1)
            for run in range(runs):
                place = 2 * _number(page, 4 * (runs + 1) + run * (13 if of_paragraphs else 1), 1)
                size = _number(page, place, 1) if place else 0
                if of_paragraphs and place:
                    place, size = (place, 2 * size - 1) if size else (place + 1, 2 * page[place + 1])
                start, end = _number(page, 4 * run, 4), _number(page, 4 * run + 4, 4)
                self._runs.append((start, end, page[place + 1 : place + 1 + size]))
        self._runs.sort()

    def at(self, place: int) -> bytes:
        """The formatting there."""
        after = bisect_right(self._runs, place, key=lambda run: run[0])
        return self._runs[after - 1][2] if after and place < self._runs[after - 1][1] else b""

    def value_at(self, place: int, name: int) -> int | None:
        """Of one property of the character there."""
        return _properties(self.at(place)).get(name)

    def having(self, switch: int) -> list[tuple[int, int]]:
        """The start and the end of the characters for which this property is on."""
        return [(start, end) for start, end, data in self._runs if _properties(data).get(switch, 0) & 1]


def _level(data: bytes, place: int) -> tuple[Level, int]:
    """An LVL, and where it ends."""
    start, form, flags, of_characters, of_paragraph, restarted_by = unpack_from("<iBB18xBBB", data, place)
    place += 28 + of_characters + of_paragraph
    end = place + 2 + 2 * _number(data, place)
    pattern = data[place + 2 : end].decode("utf-16-le", "replace").translate(_PLACEHOLDERS)
    return Level(
        pattern, _FORMS.get(form, "decimal"), start, bool(flags & 4), restarted_by if flags & 8 else 9
    ), end


def _numberings(lists: bytes, uses: bytes) -> dict[int, Numbering]:
    """By ilfo, from PlfLst and PlfLfo."""
    definitions: dict[int, dict[int, Level]] = defaultdict(dict)
    place = 2 + 28 * _number(lists, 0)
    for entry in range(2, place, 28):
        for depth in range(1 if lists[entry + 26] & 1 else 9):
            definitions[_number(lists, entry, 4)][depth], place = _level(lists, place)
    counts: dict[int, dict[int, int]] = defaultdict(dict)
    numberings, place = {}, 4 + 16 * _number(uses, 0, 4)
    for number, entry in enumerate(range(4, place, 16), 1):
        key, place = _number(uses, entry, 4), place + 4
        levels, restarts = dict(definitions[key]), {}
        for _ in range(uses[entry + 12]):
            (start, flags), place = unpack_from("<iI", uses, place), place + 8
            depth = flags & 15
            if flags & 0x20:
                levels[depth], place = _level(uses, place)
                start = levels[depth].start
            if flags & 0x10 and depth in levels:
                restarts[depth], levels[depth] = start, levels[depth]._replace(start=start)
        numberings[number] = Numbering(levels, counts[key], restarts)
    return numberings


class Styles:
    """Made from the STSH and the two tables of lists."""

    def __init__(self, sheet: bytes, lists: bytes, uses: bytes) -> None:
        self._lists = _numberings(lists, uses)
        self._styles: dict[int, tuple[int, dict[int, int]]] = {}  # its base, and its own properties
        place, head = 2 + _number(sheet, 0), _number(sheet, 4)
        for number in range(_number(sheet, 2)):
            size = _number(sheet, place)
            style, place = sheet[place + 2 : place + 2 + size], place + 2 + size + size % 2
            if _number(style, 2) & 15 == 1:  # of paragraphs
                start, identity = head + 4 + 2 * _number(style, head), _number(style, 0) & 0xFFF
                own = _properties(style[start + 4 : start + 2 + _number(style, start)])
                if 1 <= identity <= 9 or identity == _TITLE:
                    own[_OUTLINE] = -1 if identity == _TITLE else identity - 1
                self._styles[number] = _number(style, 2) >> 4, own

    def of_paragraph(self, formatting: bytes) -> tuple[str, int | None]:
        """Counts it if it is in a list, and gives its number and its level as a heading."""
        style, found, seen = _number(formatting, 0), _properties(formatting[2:]), set()
        while style in self._styles and style not in seen:
            seen.add(style)
            style, inherited = self._styles[style]
            found = inherited | found
        numbering, depth = self._lists.get(found.get(_LIST, 0)), found.get(_OUTLINE, 9)
        return numbering.next(found.get(_DEPTH, 0)) if numbering else "", depth + 1 if depth < 9 else None
