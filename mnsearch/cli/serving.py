"""`serve`."""

import argparse
from contextlib import closing, suppress

from analyzer.terminal.console import notice
from mnsearch import EngineError
from mnsearch.cli.options import Commands, add_command, add_index_options, add_synonyms_option, open_index


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"'{text}' is not a port from 0 to 65535")
    return int(text)


def _workers(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 64:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number from 1 to 64")
    return int(text)


def serve(args: argparse.Namespace) -> None:
    """Serve a search page and a JSON API for an index."""
    from mnsearch.web import server
    from mnsearch.web.backend import Backend
    from mnsearch.web.visibility import Visibility

    backend = Backend(
        lambda: open_index(args), lambda cause: notice(f"mnsearch: {cause}"), Visibility(args.show_columns)
    )
    with closing(backend), server.listen(args.host, args.port) as listener:
        try:
            backend.check()
        except EngineError as error:
            if not args.wait:
                raise
            backend.report(error)
        with suppress(KeyboardInterrupt):  # the usual way to stop a server
            print(f"Serving {args.index} at {server.address_of(listener)} (Ctrl-C stops it)", flush=True)
            server.run(backend, listener, args.host, args.workers)


def register(commands: Commands) -> None:
    parser = add_command(commands, "serve", serve)
    add_synonyms_option(parser)
    add_index_options(parser)
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        help="default: 127.0.0.1; there is no sign-in, so open others with care",
    )
    parser.add_argument("--port", type=_port, default=8000, help="default: 8000; 0 takes a free one")
    parser.add_argument(
        "--show-columns",
        metavar="A,B",
        help="columns that visitors may see, filter and sort by, or all; default: the id and the text fields",
    )
    parser.add_argument("--workers", type=_workers, help="processes; default: one for each core, up to 4")
    parser.add_argument("--wait", action="store_true", help="start before the index or its server is there")
