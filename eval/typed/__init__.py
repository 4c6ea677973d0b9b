"""How well typed text is restored to Cyrillic."""
