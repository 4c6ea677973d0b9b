"""Pyserini, for comparing with published experiments."""
