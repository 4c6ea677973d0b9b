"""What a visitor is told when a request fails. It never holds a path, an address or a server's own words."""

from mnsearch.web.wording import Wording

_STATUSES = {
    "not_found": 404,
    "no_document": 404,
    "wrong_method": 405,
    "body_too_large": 413,
    "no_index": 503,
    "engine_unreachable": 503,
    "engine_failed": 503,
}


class Problem(Exception):
    """`code` names its message in wording.toml, and `values` fill that in."""

    def __init__(self, code: str, **values: object) -> None:
        super().__init__(code)
        self.code, self._values = code, values
        self.status = _STATUSES.get(code, 400)

    def message(self, say: Wording) -> str:
        return say(self.code, **self._values)
