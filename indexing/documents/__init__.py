"""A document, its columns, and what their values mean."""
