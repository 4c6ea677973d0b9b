"""Test collections: documents, queries and judgments."""
