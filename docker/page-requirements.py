"""Writes the requirements of the page's image: python docker/page-requirements.py OUT.txt"""

import sys
import tomllib
from pathlib import Path

# Only experiments use it. It has no wheel for ARM, and the image has no compiler.
LEFT_OUT = "pytrec-eval-terrier"

project = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
needed = [line for line in project["dependencies"] if not line.startswith(LEFT_OUT)]
Path(sys.argv[1]).write_text("\n".join(needed) + "\n", "utf-8")
