"""The files that an index was fed: which to read again, whose ids meet, and what is gone."""
