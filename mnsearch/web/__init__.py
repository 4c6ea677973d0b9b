"""The search page and JSON API of `mnsearch serve`."""
