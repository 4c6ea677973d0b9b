"""Limits on input, well above real use. docs/files.md states them."""

DOCUMENT_BYTES = 10_000_000
LINE_CHARACTERS = 6 * DOCUMENT_BYTES  # room for a document written in escapes
QUERY_CHARACTERS = 2_000
JSON_DEPTH = 64
DECOMPRESSED_BYTES = 50_000_000_000
WORKBOOK_BYTES = 2_000_000_000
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
