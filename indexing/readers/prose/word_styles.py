"""What a docx's styles and lists make of a paragraph: its number, and its level as a heading."""

import re
from collections import defaultdict
from collections.abc import Iterator

from indexing.readers.prose.numbering import Level, Numbering, integer
from indexing.readers.prose.package import Element, attribute, child, value


def _by(root: Element, name: str, key: str) -> dict[str | None, Element]:
    return {} if root is None else {attribute(one, key): one for one in root.iterfind(f"{{*}}{name}")}


def _level(level: Element) -> Level:
    form = level.find(".//{*}numFmt")
    return Level(
        value(level, "lvlText") or "",
        attribute(form, "format") or attribute(form, "val") or "decimal",
        integer(value(level, "start"), 0),
        child(level, "isLgl") is not None and value(level, "isLgl") not in ("0", "false", "off"),
        integer(value(level, "lvlRestart"), 9),
    )


class Styles:
    """Made from the roots of styles.xml and numbering.xml, either of which may be None."""

    def __init__(self, styles: Element, numbering: Element) -> None:
        self._styles = _by(styles, "style", "styleId")
        self._lists: dict[str | None, Numbering] = {}
        self._depths: dict[tuple[str | None, str | None], int] = {}  # by list and style
        uses, definitions = _by(numbering, "num", "numId"), _by(numbering, "abstractNum", "abstractNumId")
        counts: dict[str | None, dict[int, int]] = defaultdict(dict)
        for name, use in uses.items():
            key = value(use, "abstractNumId")
            if style := value(definitions.get(key), "numStyleLink"):
                key = value(uses.get(value(self._styles.get(style), "pPr/numPr/numId")), "abstractNumId")
            elements, restarts = _by(definitions.get(key), "lvl", "ilvl"), {}
            for depth, override in _by(use, "lvlOverride", "ilvl").items():
                if (level := child(override, "lvl")) is not None:
                    elements[depth] = level
                if start := value(override, "startOverride"):
                    restarts[integer(depth, 0)] = integer(start, 1)
            levels = {integer(depth, 0): _level(level) for depth, level in elements.items()}
            levels |= {d: levels[d]._replace(start=start) for d, start in restarts.items() if d in levels}
            self._lists[name] = Numbering(levels, counts[key], restarts)
            for depth, level in elements.items():
                if style := value(level, "pStyle"):
                    self._depths[name, style] = integer(depth, 0)

    def _ancestry(self, style: str | None) -> Iterator[tuple[str, Element]]:
        seen = set()
        while style and style not in seen:
            seen.add(style)
            yield style, self._styles.get(style)
            style = value(self._styles.get(style), "basedOn")

    def number(self, paragraph: Element) -> str:
        """Counts the paragraph, if it is in a list."""
        owners = [("", paragraph), *self._ancestry(value(paragraph, "pPr/pStyle"))]
        name = next(filter(None, (value(owner, "pPr/numPr/numId") for _, owner in owners)), "0")
        if name not in self._lists or any(
            child(paragraph, f"pPr/rPr/{change}") is not None for change in ("del", "moveFrom")
        ):
            return ""
        for style, owner in owners:
            depth = self._depths.get((name, style), integer(value(owner, "pPr/numPr/ilvl"), -1))
            if depth >= 0:
                return self._lists[name].next(depth)
        return self._lists[name].next(0)

    def level(self, paragraph: Element) -> int | None:
        """0 for a title, and None for what is no heading."""
        for style, owner in [("", paragraph), *self._ancestry(value(paragraph, "pPr/pStyle"))]:
            if 0 <= (depth := integer(value(owner, "pPr/outlineLvl"), -1)) <= 9:
                return depth + 1 if depth < 9 else None
            if found := re.fullmatch(r"title|heading ?([1-9])", (value(owner, "name") or style).lower()):
                return int(found[1] or 0)
        return None
