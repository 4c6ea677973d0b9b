"""Lets `import mnsearch` work beside a user's own analyzer.py, indexing.py, qrels.py or eval.py.

Our packages have those names too. Where another module has taken one, or would, ours takes its place in
`sys.modules` and passes on each name that it lacks, so that both sides' imports go on working.
"""

import sys
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any

_ROOT = Path(__file__).parent.parent


def _executed(spec: ModuleSpec) -> ModuleType:
    module = module_from_spec(spec)
    if spec.loader:
        spec.loader.exec_module(module)
    return module


def _claim(name: str) -> None:
    ours, imported = PathFinder.find_spec(name, [str(_ROOT)]), sys.modules.get(name)
    theirs = getattr(imported, "__spec__", None) if imported else find_spec(name)
    if not ours or not theirs or Path(theirs.origin or "").resolve() == Path(ours.origin or "").resolve():
        return
    package = sys.modules[name] = _executed(ours)
    package.__path__ = [*package.__path__, *(theirs.submodule_search_locations or ())]
    other = cache(lambda: imported or _executed(theirs))  # Their code runs only if they ask for it.

    def passed_on(attribute: str) -> Any:
        if attribute.startswith("__") or PathFinder.find_spec(attribute, package.__path__):
            raise AttributeError(attribute)  # Python then imports that submodule.
        return getattr(other(), attribute)

    vars(package)["__getattr__"] = passed_on


for _name in ("analyzer", "indexing", "qrels", "eval"):
    _claim(_name)
