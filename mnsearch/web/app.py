"""The application: the page and the API, behind what every request and response must pass."""

import ipaddress
import re
from collections.abc import Awaitable, Callable, Collection

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException

from mnsearch.web import api, page
from mnsearch.web.backend import Backend
from mnsearch.web.problems import Problem

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self'; script-src 'self'; "
    "connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:]+))(?::[0-9]+)?")


def is_loopback(address: str) -> bool:
    try:
        return ipaddress.ip_address(address).is_loopback
    except ValueError:
        return False


def _is_local(header: str, names: Collection[str]) -> bool:
    found = _HOST.fullmatch(header.lower())
    return found is not None and ((host := found[1] or found[2]) in names or is_loopback(host))


def _refusal(request: Request, error: Exception) -> Response:
    if isinstance(error, Problem):
        problem = error
    else:
        problem = Problem("wrong_method" if getattr(error, "status_code", 0) == 405 else "not_found")
    for_program = request.scope["path"].startswith("/api/") or problem.code == "foreign_host"
    response = api.refusal(problem) if for_program else page.refusal(request, problem)
    response.headers.update(getattr(error, "headers", None) or {})
    if problem.status == 503:
        response.headers["Retry-After"] = "5"
    return response


def create_app(backend: Backend, local_names: Collection[str] | None = ("localhost",)) -> FastAPI:
    """The Host header must be a loopback address or one of `local_names`; None allows any.

    Otherwise a site could point its own name at 127.0.0.1 and read the index through a visitor's browser.
    """
    app = FastAPI(openapi_url=None, redirect_slashes=False)  # The schema's pages load from a CDN.
    app.include_router(api.routes(backend))
    app.include_router(page.routes(backend))
    app.add_exception_handler(Problem, _refusal)
    app.add_exception_handler(HTTPException, _refusal)

    @app.middleware("http")
    async def guard(request: Request, proceed: Callable[[Request], Awaitable[Response]]) -> Response:
        if local_names is None or _is_local(request.headers.get("host", ""), local_names):
            response = await proceed(request)
        else:
            response = _refusal(request, Problem("foreign_host"))
        response.headers.update(_HEADERS)
        return response

    return app
