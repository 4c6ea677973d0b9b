"""Matches in a text, and snippets."""
