"""The traditional script. A word of it becomes a Cyrillic word, which gets its term as any other does."""
