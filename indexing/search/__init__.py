"""One search from top to bottom, for documents or for passages."""
