"""Limits on input, well above real use. docs/files.md states them."""

DOCUMENT_BYTES = 10_000_000
LINE_CHARACTERS = 6 * DOCUMENT_BYTES  # room for a document written in escapes
QUERY_CHARACTERS = 2_000
JSON_DEPTH = 64
DECOMPRESSED_BYTES = 50_000_000_000
WORKBOOK_BYTES = 2_000_000_000
# Of a file that is one document, and of the process that reads it.
FILE_BYTES = {"pdf": 300_000_000, "word": 200_000_000, "html": 50_000_000, "markdown": DOCUMENT_BYTES}
PDF_PAGES = 10_000
WORD_XML_BYTES = 100_000_000
WORD_DEPTH = 256  # libxml2's own
HTML_DEPTH = 5_000
MARKDOWN_DEPTH = 100
READING_BYTES = 1_000_000_000
READING_SECONDS = 120
# Text shrinks about five times. Past the allowance, this ratio is a bomb.
COMPRESSION_RATIO = 500
COMPRESSION_ALLOWANCE = 20_000_000


def too_compressed(packed: int, unpacked: int, most: int) -> str | None:
    """The cause for refusing, if there is one."""
    if unpacked > most:
        return f"unpacks to more than the limit of {most // 10**9} GB"
    if unpacked > max(COMPRESSION_ALLOWANCE, COMPRESSION_RATIO * packed):
        return f"unpacks to more than the limit of {COMPRESSION_RATIO} times its size; unpack it first"
    return None
