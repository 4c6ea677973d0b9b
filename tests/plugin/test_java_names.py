"""The zips of `make plugins` keep every public Java name that `released-names.txt` lists."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from zipfile import ZipFile

DIST = Path(__file__).parents[2] / "plugin" / "dist"
RELEASED = Path(__file__).with_name("released-names.txt")


def public_names(jars):
    """Lines of "class: supertype or member", as javap gives them, with what a class inherits from ours."""
    classes = set()
    for jar in jars:
        with ZipFile(jar) as files:
            classes.update(
                name.removesuffix(".class") for name in files.namelist() if name.endswith(".class")
            )
    command = ["javap", "-protected", "-constants", "-cp", os.pathsep.join(map(str, jars)), *sorted(classes)]
    listing = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    own, supertypes, public = {}, {}, []
    for flags, name, rest, body in re.findall(
        r"^(.*)(?:class|interface) (\S+)(.*) \{\n((?:  .*\n)*)", listing, re.M
    ):
        supertypes[name] = re.findall(r"[\w$]+\.[\w.$]+", re.sub("<.*?>", "", rest))
        own[name] = [f"is {supertype}" for supertype in supertypes[name]] + body.strip().split("\n  ")
        own[name] += [] if "final" in flags else ["is not final"]
        public += [name] if "public" in flags else []

    def facts(name):
        inherited = [fact for parent in supertypes[name] if parent in own for fact in facts(parent)]
        return own[name] + [fact for fact in inherited if fact != "is not final"]

    return {f"{name}: {fact}" for name in public for fact in facts(name)}


def test_released_names_keep_their_signatures(need, tmp_path):
    need(shutil.which("javap"), "a JDK")
    for server in ("elasticsearch-8", "opensearch-2"):
        need(zips := list((DIST / server).glob("*.zip")), "`make plugins`")
        for path in zips:
            shutil.unpack_archive(path, tmp_path)
    released = RELEASED.read_text("utf-8").splitlines()
    assert released
    assert sorted(set(released) - public_names(list(tmp_path.glob("*.jar")))) == []
