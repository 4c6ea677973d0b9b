"""Limits on input, well above real use. docs/files.md and docs/documents.md state them."""

DOCUMENT_BYTES = 10_000_000
LINE_CHARACTERS = 6 * DOCUMENT_BYTES  # room for a document written in escapes
QUERY_CHARACTERS = 2_000
JSON_DEPTH = 64
DECOMPRESSED_BYTES = 50_000_000_000
WORKBOOK_BYTES = 2_000_000_000
# Of a file that is one document, and of the process that reads it.
FILE_BYTES = {
    **dict.fromkeys(("pdf", "slides"), 300_000_000),
    **dict.fromkeys(("word", "doc", "rtf", "opendocument"), 200_000_000),
    **dict.fromkeys(("html", "mht"), 50_000_000),
    "markdown": DOCUMENT_BYTES,
}
PDF_PAGES = 10_000
WORD_XML_BYTES = 100_000_000  # of pptx and OpenDocument too, as is the depth
WORD_DEPTH = 256  # libxml2's own
EMBEDDING_DEPTH = 8  # of a docx inside a docx
RTF_DEPTH = 5_000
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
