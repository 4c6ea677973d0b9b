"""A query that came through the wrong encoding."""

from dataclasses import replace

from analyzer.files import garbage
from analyzer.files.mojibake import NOT_ASCII
from indexing.query.parser import Request
from indexing.query.rewrite.rewritten import Rewrite, RewrittenText


def repaired(request: Request) -> tuple[Request, RewrittenText]:
    """The request without mojibake, unless it is literal, and how its text stands to the typed one."""
    typed = request.text
    if request.literal:
        return request, RewrittenText(typed)
    text = garbage.mended(typed)
    runs = zip(NOT_ASCII.finditer(typed), NOT_ASCII.findall(text), strict=True)
    words = tuple(Rewrite(*run.span(), best) for run, best in runs if run[0] != best)
    return replace(request, text=text, exclude=tuple(map(garbage.mended, request.exclude))), RewrittenText(
        typed, words
    )


def warning(request: Request, cyrillic_only: bool) -> str | None:
    """What is still wrong with it. A few question marks alone are just that."""
    cause = (
        garbage.diagnose(request.text, *request.exclude, cyrillic_only=cyrillic_only)
        if request.text.strip("? ") or request.text[3:]
        else None
    )
    return cause and f"In the query, {cause}."
