"""A variant as data: its fields and their weights."""
