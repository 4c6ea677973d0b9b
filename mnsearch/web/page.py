"""The search page, rendered on the server. Its one script only adds suggestions."""

from dataclasses import replace
from importlib.resources import files
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from jinja2 import Environment, PackageLoader, StrictUndefined
from starlette.datastructures import QueryParams

from mnsearch import MAX_QUERY_CHARACTERS, Index, fields
from mnsearch.web.backend import Backend
from mnsearch.web.comparison import compare
from mnsearch.web.documents import visible_document
from mnsearch.web.facets import MOST_COLUMNS, facet, others
from mnsearch.web.parameters import BOUNDS, SWITCHES, SearchRequest, required, switch
from mnsearch.web.problems import Problem
from mnsearch.web.visibility import Visibility
from mnsearch.web.wording import LANGUAGES, Wording, preferred_language

_STATIC = {"page.css": "text/css", "icon.svg": "image/svg+xml", "suggest.js": "text/javascript"}
_KEPT = ("q", "compare", "lang", "size", "page", "exclude", "sort", *SWITCHES)
_COMPLETIONS = 6
_TEMPLATES = Environment(
    loader=PackageLoader("mnsearch.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def _state(given: QueryParams) -> dict[str, Any]:
    """The parameters that the page's links and forms hand on."""
    state: dict[str, Any] = {
        name: value
        for name, value in given.items()
        if value
        and (name in _KEPT or name.startswith(tuple(BOUNDS)))
        and (name not in SWITCHES or value.lower() not in ("0", "false"))
    }
    filters = list(dict.fromkeys(filter(None, given.getlist("filter"))))
    return state | ({"filter": filters} if filters else {})


def _render(request: Request, status: int = 200, template: str = "page.html", **shown: object) -> Response:
    state = _state(request.query_params)
    chosen = state.get("lang", "")
    language = (
        chosen if chosen in LANGUAGES else preferred_language(request.headers.get("accept-language", ""))
    )

    def link(path: str = "", **changes: object) -> str:
        """This page with other parameters. It is relative, so a proxy may serve it under any prefix."""
        kept = {name: value for name, value in (state | changes).items() if value}
        return f"./{path}?" + urlencode(kept, doseq=True, errors="replace")

    html = _TEMPLATES.get_template(template).render(
        {"problem": None, "found": None, "comparison": None, "here": {}, "facets": []} | shown,
        say=Wording(language),
        languages=LANGUAGES,
        state=state,
        narrowed=[name for name in state if name in ("filter", "sort") or name.startswith(tuple(BOUNDS))],
        link=link,
        text_of=fields.text_of,
        pages=fields.pages,
        root="../" * (request.url.path.count("/") - 1) or "./",
        longest_query=MAX_QUERY_CHARACTERS,
    )
    return Response(html.encode(errors="replace"), status, {"Vary": "Accept-Language"}, "text/html")


def refusal(request: Request, problem: Problem) -> Response:
    return _render(request, problem.status, problem=problem)


def _results(
    index: Index, visibility: Visibility, search: SearchRequest, given: QueryParams
) -> dict[str, object]:
    columns = visibility.others(index)[:MOST_COLUMNS]
    found = replace(search, facets=tuple(columns)).run(index, visibility)
    comparing = switch(given, "compare", default=False)
    comparison = compare(index, visibility, search, found) if comparing else None
    last = search.pages(max(found.total, comparison.exact.total if comparison else 0))
    near = {1, search.page - 1, search.page, search.page + 1, last}
    unfinished = found.total == found.partial_total and not search.prefix
    chosen = _state(given).get("filter", [])
    facets = [facet(column, found.facets[column], chosen) for column in columns]
    return {
        "completions": visibility.suggestions(index, search.text, _COMPLETIONS) if unfinished else [],
        "search": search,
        "found": found,
        "comparison": comparison,
        "numbers": sorted(number for number in near if 1 <= number <= last),
        "facets": facets,
        "other_filters": others(facets, chosen),
    }


def routes(backend: Backend) -> APIRouter:
    router, visibility = APIRouter(), backend.visibility
    static = {name: files("mnsearch.web").joinpath("static", name).read_bytes() for name in _STATIC}

    @router.api_route("/", methods=["GET", "HEAD"])
    def page(request: Request) -> Response:
        given = request.query_params
        asked = _state(given).keys() - set(_KEPT) or given.get("sort") or given.get("q", "").strip()
        if not asked:
            with backend.index() as index:
                index.words("")  # An index that cannot be searched says so at once.
            return _render(request, browsable=visibility.named != [])
        search = SearchRequest.of(given)
        with backend.index() as index:
            shown = _results(index, visibility, search, given)
        return _render(request, 200, "page.html", **shown)

    @router.api_route("/document", methods=["GET", "HEAD"])
    def document(request: Request) -> Response:
        """The id is no part of the path, where a browser would take its dots and slashes as its own."""
        name = required(request.query_params, "id")
        with backend.index() as index:
            _, columns = visible_document(index, visibility, name, request.query_params)
        texts = {field: columns.pop(field) for field in ("summary", "text", "results") if field in columns}
        shown = {"title": columns.pop("title", []), "texts": texts, "columns": columns}
        return _render(request, 200, "document.html", here={"path": "document", "id": name}, **shown)

    @router.get("/static/{name}")
    async def file(name: str) -> Response:
        if name not in static:
            raise Problem("not_found")
        return Response(static[name], headers={"Cache-Control": "max-age=600"}, media_type=_STATIC[name])

    return router
