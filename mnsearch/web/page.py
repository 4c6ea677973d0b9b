"""The search page, rendered on the server. Its one script only adds suggestions."""

from importlib.resources import files
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from jinja2 import Environment, PackageLoader, StrictUndefined

from analyzer.files.limits import QUERY_CHARACTERS
from indexing.documents import Document
from mnsearch import Index
from mnsearch.web.backend import Backend
from mnsearch.web.comparison import compare
from mnsearch.web.parameters import SWITCHES, Search, switch
from mnsearch.web.problems import Problem
from mnsearch.web.wording import LANGUAGES, Wording, preferred_language

_STATIC = {"page.css": "text/css", "icon.svg": "image/svg+xml", "suggest.js": "text/javascript"}
_KEPT = ("q", "compare", "lang", "size", "page", "exclude", *SWITCHES)
_COMPLETIONS = 6
_TEMPLATES = Environment(
    loader=PackageLoader("mnsearch.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def _render(request: Request, status: int = 200, **shown: object) -> Response:
    given = request.query_params
    state = {
        name: given[name]
        for name in _KEPT
        if given.get(name) and (name not in SWITCHES or given[name].lower() not in ("0", "false"))
    }
    chosen = given.get("lang", "")
    language = (
        chosen if chosen in LANGUAGES else preferred_language(request.headers.get("accept-language", ""))
    )

    def link(**changes: object) -> str:
        """This page with other parameters. It is relative, so a proxy may serve it under any prefix."""
        return "./?" + urlencode({name: value for name, value in (state | changes).items() if value})

    html = _TEMPLATES.get_template("page.html").render(
        {"problem": None, "found": None, "comparison": None} | shown,
        say=Wording(language),
        languages=LANGUAGES,
        state=state,
        link=link,
        Document=Document,
        root="../" * (request.url.path.count("/") - 1) or "./",
        longest_query=QUERY_CHARACTERS,
    )
    return Response(html.encode(errors="replace"), status, {"Vary": "Accept-Language"}, "text/html")


def refusal(request: Request, problem: Problem) -> Response:
    return _render(request, problem.status, problem=problem)


def _results(index: Index, search: Search, comparing: bool) -> dict[str, object]:
    found = search.run(index)
    comparison = compare(index, search, found) if comparing else None
    last = search.pages(max(found.total, comparison.exact.total if comparison else 0))
    near = {1, search.page - 1, search.page, search.page + 1, last}
    numbers = sorted(number for number in near if 1 <= number <= last)
    unfinished = found.total == found.partial_total and not search.prefix
    completions = index.suggest(search.text, limit=_COMPLETIONS) if unfinished else []
    return {
        "completions": completions,
        "search": search,
        "found": found,
        "comparison": comparison,
        "numbers": numbers,
    }


def routes(backend: Backend) -> APIRouter:
    router = APIRouter()
    static = {name: files("mnsearch.web").joinpath("static", name).read_bytes() for name in _STATIC}

    @router.api_route("/", methods=["GET", "HEAD"])
    def page(request: Request) -> Response:
        if not request.query_params.get("q", "").strip():
            with backend.index() as index:
                index.words("")  # An index that cannot be searched says so at once.
            return _render(request)
        search = Search.of(request.query_params)
        comparing = switch(request.query_params, "compare", default=False)
        with backend.index() as index:
            shown = _results(index, search, comparing)
        return _render(request, 200, **shown)

    @router.get("/static/{name}")
    async def file(name: str) -> Response:
        if name not in static:
            raise Problem("not_found")
        return Response(static[name], headers={"Cache-Control": "max-age=600"}, media_type=_STATIC[name])

    return router
