"""Files that are one document each: PDF, Word, HTML and Markdown. A module for each has `extract`."""
