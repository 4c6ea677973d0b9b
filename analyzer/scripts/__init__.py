"""What the analyzer knows of how people type: Latin letters, a Russian keyboard, misspellings."""
