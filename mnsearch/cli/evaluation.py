"""`eval`, which is `python -m eval.run` by another name."""

from eval import run
from mnsearch.cli.options import Commands, add_command


def register(commands: Commands) -> None:
    run.add_options(add_command(commands, "eval", run.command))
