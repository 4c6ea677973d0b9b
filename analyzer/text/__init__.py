"""Normalising text, and cutting it into words."""
