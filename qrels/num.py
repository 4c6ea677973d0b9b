"""`num` under the names of the first release. `qrels.datasets` has every set."""

from pathlib import Path

from qrels.datasets import locate
from qrels.datasets.catalog import NUM_FILES
from qrels.datasets.convert.num import convert
from qrels.datasets.download import DownloadError

__all__ = ["SHA256", "URL", "DownloadError", "convert", "fetch"]

URL = NUM_FILES.url
SHA256 = NUM_FILES.files


def fetch() -> Path:
    """The folder of the converted collection."""
    return locate("num")
