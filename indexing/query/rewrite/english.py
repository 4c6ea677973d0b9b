"""A name in its English spelling, respelt as it sounds, since that is how Mongolian writes it."""

import re

_C = "[b-df-hj-np-tvz]"
_RULES = [
    (re.compile(pattern), sound)
    for pattern, sound in (
        ("ph", "f"),
        ("th", "t"),
        ("^wh", "w"),
        ("^kn", "n"),
        ("ck|ch(?=r)|c(?![ehiy])", "k"),
        ("c(?!h)", "s"),
        ("qu", "kv"),
        ("(?<=.)x", "ks"),
        ("igh", "ai"),
        (f"(?<=[aeiou])h(?={_C}|$)", ""),
        ("d?ge$", "j"),
        ("^geo", "jo"),
        # A silent e makes the vowel before it say its name.
        (f"(?<![aeiou])[iy]({_C})e(s?)$", r"ai\1\2"),
        (f"(?<![aeiou])a({_C})e(s?)$", r"ei\1\2"),
        (f"(?<![aeiou])e({_C})e(s?)$", r"i\1\2"),
        (f"(?<=..{_C})e$", ""),
        ("ee|ea|ie$|e?y$", "i"),
        ("oo", "u"),
        ("ew", "iyu"),
        (f"^({_C}+)u(?={_C}{{2}})", r"\1a"),
    )
]


def as_it_sounds(name: str) -> str:
    """steve → stiv, james → jeims, trump → tramp."""
    for pattern, sound in _RULES:
        name = pattern.sub(sound, name)
    return name
