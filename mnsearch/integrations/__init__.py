"""Thin adapters for other frameworks. Each module needs the extra of its name, and imports it."""
