"""Reads documents from files as people save them."""

from indexing.readers.documents import read_documents, take_documents
from indexing.readers.records import ReadOptions

__all__ = ["ReadOptions", "read_documents", "take_documents"]
