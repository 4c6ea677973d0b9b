"""The default engine: tantivy, in this process."""
