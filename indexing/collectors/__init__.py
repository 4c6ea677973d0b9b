"""What a search asks of an engine: the best documents, counts, and a column's terms."""
