"""Rewrites a query as it was meant: its spelling, its script, and its unfinished last word."""
