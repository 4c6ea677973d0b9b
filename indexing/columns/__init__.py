"""Filters, counts and sorting by stored fields. They need of an engine only its documents and its matches."""
