"""Reads documents from files as people save them."""

from indexing.readers.documents import read_documents, take_documents
from indexing.readers.records import Reading

__all__ = ["Reading", "read_documents", "take_documents"]
