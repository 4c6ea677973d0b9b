"""The options that choose an engine, for `eval.run` and `mnsearch`."""

import argparse
import os

from analyzer.errors import UsageError
from indexing.engines import DEFAULT_ENGINE, DEFAULT_URL, ENGINES, SERVERS, Server

_SERVER_OPTIONS = {
    "url": f"default: {DEFAULT_URL}",
    "user": "default: elastic, or admin on OpenSearch",
    "password": "safer in the environment, where other users cannot list it",
    "api_key": "in place of a user and password",
    "ca_file": "certificates to trust in place of the system's",
}


def add_engine_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("engine")
    group.add_argument("--engine", choices=ENGINES, default=DEFAULT_ENGINE, help=f"default: {DEFAULT_ENGINE}")
    group.add_argument(
        "--analysis", choices=("python", "plugin"), help="who makes the terms; default: python"
    )
    for name, text in _SERVER_OPTIONS.items():
        group.add_argument("--" + name.replace("_", "-"), help=f"or $MNSEARCH_{name.upper()}; {text}")


def server_of(args: argparse.Namespace) -> Server:
    if args.url and args.engine not in SERVERS:
        raise UsageError("--url needs --engine elasticsearch or opensearch")
    given = {
        name: getattr(args, name) or os.environ.get(f"MNSEARCH_{name.upper()}") for name in _SERVER_OPTIONS
    }
    return Server(**{name: value for name, value in given.items() if value})
