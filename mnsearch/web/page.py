"""The search page, rendered on the server. It works without its scripts."""

from dataclasses import replace
from importlib.resources import files
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from jinja2 import Environment, PackageLoader, StrictUndefined
from starlette.datastructures import QueryParams

from mnsearch import MAX_QUERY_CHARACTERS, Index, fields
from mnsearch.web import form, matches
from mnsearch.web.backend import Backend
from mnsearch.web.comparison import compare
from mnsearch.web.documents import visible_document
from mnsearch.web.excerpts import body, excerpt
from mnsearch.web.facets import FacetColumns, facet, others
from mnsearch.web.headings import marked_headings
from mnsearch.web.language import language_of
from mnsearch.web.parameters import SearchRequest, required, switch
from mnsearch.web.problems import Problem
from mnsearch.web.visibility import Visibility
from mnsearch.web.wording import LANGUAGES, Wording, preferred_language

_STATIC = {
    "page.css": "text/css",
    "icon.svg": "image/svg+xml",
    **dict.fromkeys(("suggest.js", "form.js", "matches.js"), "text/javascript"),
}
_COMPLETIONS = 6
_COOKIE = "mnsearch-language"
_YEAR = 365 * 24 * 3600  # seconds
_TEMPLATES = Environment(
    loader=PackageLoader("mnsearch.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals |= {
    "language_of": language_of,
    "languages": LANGUAGES,
    "longest_query": MAX_QUERY_CHARACTERS,
    "text_of": fields.text_of,
    "body": body,
    "excerpt": excerpt,
    "hit_place": matches.hit_place,
    "passage_place": matches.passage_place,
}


def _language(request: Request) -> str:
    for chosen in request.query_params.get("lang"), request.cookies.get(_COOKIE):
        if chosen in LANGUAGES:
            return chosen
    return preferred_language(request.headers.get("accept-language", ""))


def _render(request: Request, status: int = 200, template: str = "page.html", **shown: object) -> Response:
    state, language = form.state_of(form.in_force(request.query_params)), _language(request)

    def link(path: str = "", **changes: object) -> str:
        """This page with other parameters. It is relative, so a proxy may serve it under any prefix."""
        kept = {name: value for name, value in (state | changes).items() if value}
        return f"./{path}?" + urlencode(kept, doseq=True, errors="replace")

    html = _TEMPLATES.get_template(template).render(
        {"problem": None, "found": None, "comparison": None, "here": {}, "facets": []} | shown,
        say=Wording(language),
        state=state,
        narrowed=form.narrowing(state),
        link=link,
        root="../" * (request.url.path.count("/") - 1) or "./",
    )
    response = Response(
        html.encode(errors="replace"), status, {"Vary": "Accept-Language, Cookie"}, "text/html"
    )
    if state.get("lang") == language:
        # With no path, it holds under whatever prefix a proxy serves the page.
        response.set_cookie(_COOKIE, language, _YEAR, path=None, httponly=True)
    return response


def refusal(request: Request, problem: Problem) -> Response:
    return _render(request, problem.status, problem=problem)


def _results(
    index: Index, visibility: Visibility, offered: FacetColumns, given: QueryParams
) -> dict[str, object]:
    usable, bad_bounds = form.without_bad_bounds(given)
    search = replace(SearchRequest.of(usable), partial=switch(given, "partial", default=False))
    badly_bounded = [name.partition(".")[2] for name in bad_bounds]
    visibility.check(index, badly_bounded)
    shown = visibility.others(index)
    columns = offered.among(index, shown, {*search.columns(), *badly_bounded})
    found = replace(search, facets=tuple(columns)).run(index, visibility)
    comparing = switch(given, "compare", default=False)
    comparison = compare(index, visibility, search, found) if comparing else None
    last = search.pages(max(search.listed(found), comparison.exact.total if comparison else 0))
    near = {1, search.page - 1, search.page, search.page + 1, last}
    unfinished = found.total == found.partial_total and not search.prefix
    chosen = form.state_of(given).get("filter", [])
    facets = [facet(column, found.facets[column], chosen) for column in columns]
    return {
        "completions": visibility.suggestions(index, search.text, _COMPLETIONS) if unfinished else [],
        "search": search,
        "found": found,
        "unseen": {hit.id for hit in found.hits if visibility.hides_match(index, hit, found, search.text)},
        "headings": {} if comparison else marked_headings(index, search, found),
        "comparison": comparison,
        "numbers": sorted(number for number in near if 1 <= number <= last),
        "facets": facets,
        "other_filters": others(facets, chosen),
        "bad_bounds": bad_bounds,
        "sortable": shown,
    }


def _document(index: Index, visibility: Visibility, given: QueryParams) -> dict[str, object]:
    name = required(given, "id")
    stored, columns = visible_document(index, visibility, name, given)
    numbering = matches.Numbering(matches.asked_span(index, stored, columns, given))
    title = numbering.pages("title", columns.pop("title", []))
    texts = {field: columns.pop(field) for field in ("summary", "text", "results") if field in columns}
    return {
        "here": {"path": "document", "id": name} | {key: given.get(key) for key in ("at", "near")},
        "title": [run for page in title for run in page],
        "columns": {column: numbering.pages(column, pieces) for column, pieces in columns.items()},
        "texts": {field: numbering.pages(field, pieces) for field, pieces in texts.items()},
        "match_count": numbering.count,
    }


def routes(backend: Backend) -> APIRouter:
    router, visibility, offered = APIRouter(), backend.visibility, FacetColumns()
    static = {name: files("mnsearch.web").joinpath("static", name).read_bytes() for name in _STATIC}

    @router.api_route("/", methods=["GET", "HEAD"])
    def page(request: Request) -> Response:
        given = form.in_force(request.query_params)
        if not (form.narrowing(form.state_of(given)) or given.get("q", "").strip()):
            with backend.index() as index:
                index.words("")  # An index that cannot be searched says so at once.
            return _render(request, browsable=visibility.named != [])
        with backend.index() as index:
            shown = _results(index, visibility, offered, given)
        return _render(request, 200, "page.html", **shown)

    @router.api_route("/document", methods=["GET", "HEAD"])
    def document(request: Request) -> Response:
        """The id is no part of the path, where a browser would take its dots and slashes as its own."""
        with backend.index() as index:
            shown = _document(index, visibility, form.in_force(request.query_params))
        return _render(request, 200, "document.html", **shown)

    @router.get("/static/{name}")
    async def file(name: str) -> Response:
        if name not in static:
            raise Problem("not_found")
        return Response(static[name], headers={"Cache-Control": "max-age=600"}, media_type=_STATIC[name])

    return router
