"""The JSON API."""

import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect

from mnsearch import MAX_QUERY_CHARACTERS, Hit, Results, __version__, fields
from mnsearch.web.backend import TRIAL_QUERY, Backend
from mnsearch.web.documents import visible_document
from mnsearch.web.parameters import (
    DEFAULT_SIZE,
    LARGEST_SIZE,
    SearchRequest,
    bounded,
    number,
    required,
    switch,
)
from mnsearch.web.problems import Problem
from mnsearch.web.wording import Wording

LONGEST_TEXT = 100_000
LARGEST_BODY = 1_000_000  # bytes; room for the longest text with every letter as \uXXXX


def _json(content: dict[str, Any], status: int = 200) -> Response:
    try:
        text = json.dumps(content, ensure_ascii=False, allow_nan=False)
    except ValueError:  # A stored NaN or Infinity is no JSON.
        text = json.dumps(json.loads(json.dumps(content), parse_constant=lambda _: None), ensure_ascii=False)
    # A lone surrogate has no UTF-8 form; its backslash form is its JSON escape.
    body = text.encode(errors="backslashreplace")
    return Response(body, status, media_type="application/json")


def refusal(problem: Problem) -> Response:
    return _json({"error": {"code": problem.code, "message": problem.message(Wording("en"))}}, problem.status)


async def _posted_text(request: Request) -> str:
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > LARGEST_BODY:
                raise Problem("body_too_large", limit=LARGEST_BODY)
        given = json.loads(body)
    except (ValueError, RecursionError, ClientDisconnect):
        raise Problem("bad_body") from None
    if not isinstance(given, dict) or not isinstance(text := given.get("text"), str):
        raise Problem("bad_body")
    return text


def _answer(
    search: SearchRequest, found: Results, stemming: bool, chosen_fields: Callable[[Hit], dict[str, Any]]
) -> dict[str, Any]:
    return {
        "query": search.text,
        "stemming": stemming,
        "searched_for": found.searched_for,
        "also_searched": found.also_searched,
        **({"warning": found.warning} if found.warning else {}),
        "whole_total": found.total - found.partial_total,
        "total": found.total,
        "partial_total": found.partial_total,
        "page": search.page,
        "size": search.size,
        "pages": search.pages(search.listed(found)),
        "words": list(map(asdict, found.words)),
        "phrases": list(map(asdict, found.phrases)),
        "facets": {name: list(map(asdict, counts)) for name, counts in found.facets.items()},
        "hits": [
            {
                "id": hit.id,
                "score": hit.score,
                "title": hit.document.get("title") or "",
                "partial": hit.partial,
                "page": hit.page,
                "highlights": asdict(hit.highlights),
                "passages": list(map(asdict, hit.passages)),
            }
            | chosen_fields(hit)
            for hit in found.hits
        ],
    }


def routes(backend: Backend) -> APIRouter:
    router, visibility = APIRouter(prefix="/api"), backend.visibility

    def lemmas(text: str) -> Response:
        bounded(text, LONGEST_TEXT)
        with backend.index() as index:
            return _json({"variant": index.variant, "words": list(map(vars, index.words(text)))})

    @router.get("/search")
    def search(request: Request) -> Response:
        asked = SearchRequest.of(request.query_params)
        stemming = switch(request.query_params, "stemming", default=True)
        wanted = request.query_params.getlist("fields")

        def chosen_fields(hit: Hit) -> dict[str, Any]:
            return {"fields": fields.fields_of(visibility.part_of(hit.document), wanted)} if wanted else {}

        with backend.index() as index:
            found = asked.run(index, visibility, stemming=stemming)
        return _json(_answer(asked, found, stemming, chosen_fields))

    @router.get("/passages")
    def passages(request: Request) -> Response:
        given = request.query_params
        required(given, "q")
        asked, stemming = SearchRequest.of(given), switch(given, "stemming", default=True)
        with backend.index() as index:
            found = asked.passages(index, visibility, stemming=stemming)
            rows = list(map(asdict, found))
            if wanted := given.getlist("fields"):
                stored = {name: index.get(name) or {} for name in {passage.id for passage in found}}
                for row in rows:
                    row["fields"] = fields.fields_of(visibility.part_of(stored[row["id"]]), wanted)
        return _json(
            {
                "query": asked.text,
                "stemming": stemming,
                "page": asked.page,
                "size": asked.size,
                "passages": rows,
            }
        )

    @router.get("/documents/{name:path}")
    def document(name: str, request: Request) -> Response:
        given = request.query_params
        with backend.index() as index:
            stored, columns = visible_document(index, visibility, name or required(given, "id"), given)
        marks = {column: list(map(vars, pieces)) for column, pieces in columns.items()}
        return _json(
            {"id": str(stored["id"]), "document": stored} | ({"highlights": marks} if "q" in given else {})
        )

    @router.get("/suggest")
    def suggest(request: Request) -> Response:
        text = bounded(required(request.query_params, "q"), MAX_QUERY_CHARACTERS)
        size = number(request.query_params, "size", DEFAULT_SIZE, LARGEST_SIZE)
        with backend.index() as index:
            return _json({"query": text, "suggestions": visibility.suggestions(index, text, size)})

    @router.get("/lemmatize")
    def lemmatize(request: Request) -> Response:
        return lemmas(required(request.query_params, "text"))

    @router.post("/lemmatize")
    async def lemmatize_body(request: Request) -> Response:
        return await run_in_threadpool(lemmas, await _posted_text(request))

    @router.api_route("/health", methods=["GET", "HEAD"])
    def health() -> Response:
        with backend.index() as index:
            index.search(TRIAL_QUERY, 1)
            return _json({"status": "ok", "version": __version__, "variant": index.variant})

    return router
