"""Learns a lexicon from text: for the shipped model, and for `mnsearch lexicon learn`."""
