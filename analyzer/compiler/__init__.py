"""Turns the tables in `analyzer/lang` into the model file. The runtime never imports this."""
