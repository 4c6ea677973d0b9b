"""Experiments: retrieval effectiveness, lemma accuracy, significance and reports."""
