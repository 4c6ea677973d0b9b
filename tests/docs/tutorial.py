"""Runs the `console` and `pycon` blocks of docs/tutorial.md, and checks the output that they show."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/tutorial.md").read_text("utf-8")
IN_A_FOLDER, IN_A_CLUSTER = PAGE.split("\n## The same in a cluster\n")


def shows(shown, printed):
    """The width of a space does not count, and … is any text within a line."""
    shown, printed = (
        "\n".join(" ".join(x.split()) for x in t.strip().splitlines()) for t in (shown, printed)
    )
    return re.fullmatch(".+".join(map(re.escape, shown.split("…"))), printed) is not None


def follow(text, folder, **env):
    """Does in `folder` what the text says, and returns the number of steps."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    env = os.environ | {"PATH": path, "PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": "1"} | env
    steps = []
    for language, block in re.findall(r"^```(console|pycon)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        if language == "pycon":
            (example := folder / f"example-{len(steps)}.txt").write_text(block, "utf-8")
            steps.append((f"python -m doctest {example.name}", ""))
        else:
            steps += [step.split("\n", 1) for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]]
    for command, shown in steps:
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command],
            cwd=folder,
            env=env,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert done.returncode == 0 and shows(shown, done.stdout), f"$ {command}\n{done.stdout}"
    return len(steps)
