"""Word's fields whose instruction is what a reader sees: old equations, and the labels of buttons."""

import re

# In a draft: a field's beginning, and the two ends of a piece of its instruction.
BEGIN, _OPEN, _CLOSE = "\ufddb", "\ufddc", "\ufddd"
_INSTRUCTION = re.compile(f"(?:{_OPEN}[^{_CLOSE}]*{_CLOSE})+|{BEGIN}")
_SHOWN = re.compile(r"\s*(?:EQ\b(.*)|(?:MACRO|GOTO)BUTTON\s+\S+(.*))", re.IGNORECASE | re.DOTALL)
_SWITCH = re.compile(r'\\\*\s*(?:"[^"]*"|\w+)|\\[a-zA-Z]+(?: ?-?\d+)?|[\\(),;]')


def shown(instruction: str) -> str:
    """Empty for any other field."""
    if not (found := _SHOWN.match(instruction)):
        return ""
    return f" {found[2] or _SWITCH.sub(' ', found[1] or '')} "


def marked(piece: str) -> str:
    """A piece of an instruction, for `resolved` to join with its neighbours."""
    return f"{_OPEN}{piece}{_CLOSE}"


def resolved(text: str) -> str:
    """With what each marked instruction shows in its place."""
    return _INSTRUCTION.sub(lambda found: shown(re.sub(f"[{_OPEN}{_CLOSE}]", "", found[0])), text)
