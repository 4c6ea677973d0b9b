"""Lemma accuracy, and making a gold table."""
