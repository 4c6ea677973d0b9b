"""A variant as data: its fields, their terms and their weights."""
