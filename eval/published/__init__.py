"""The quality tables of the docs: how each is computed, and where it stands."""
