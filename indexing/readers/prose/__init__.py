"""Files that are one document each, such as PDF, Word and HTML. A module for each format has `extract`."""
