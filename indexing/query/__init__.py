"""Parsing a query, and the weighted terms that an engine is asked for."""
