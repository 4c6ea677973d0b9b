"""Extracts the text of a file that is one document, in a sandbox."""

import importlib
from importlib.util import find_spec

from analyzer.errors import UnavailableError
from analyzer.files import limits
from indexing.readers.prose.extracted import Extracted
from indexing.readers.prose.spacing import unspaced
from indexing.readers.sandbox import Sandbox, UnreadableError

_PACKAGES = {
    "pdf": ["pypdfium2"],
    "word": ["lxml", "selectolax"],
    "doc": ["olefile"],
    "rtf": [],
    "opendocument": ["lxml"],
    "slides": ["lxml"],
    "mht": ["selectolax"],
    "html": ["selectolax"],
    "markdown": ["markdown_it", "selectolax"],
}
_NO_EXTRA = (
    "PDF, Office files and HTML need the extra `documents`: run `pip install '.[documents]'` in the clone"
)


def read(kind: str, data: bytes, encoding: str | None) -> Extracted:
    """Runs in the sandbox."""
    try:
        found: Extracted = importlib.import_module(f"{__package__}.{kind}").extract(data, encoding)
    except ImportError as error:
        raise UnavailableError(_NO_EXTRA) from error
    if len(found.text) > limits.DOCUMENT_BYTES:
        raise UnreadableError(f"has more text than the limit of {limits.DOCUMENT_BYTES:,} bytes")
    if kind == "pdf":  # The other readers join letters as they settle their lines.
        headings = tuple((level, unspaced(line)) for level, line in found.headings)
        return found._replace(title=unspaced(found.title), text=unspaced(found.text), headings=headings)
    return found


class Extractor(Sandbox):
    """One process serves all the files of a run."""

    def extract(self, kind: str, data: bytes, encoding: str | None) -> Extracted:
        if not all(map(find_spec, _PACKAGES[kind])):
            raise UnavailableError(_NO_EXTRA)
        found: Extracted = self.read(__name__, kind, data, encoding)
        return found
