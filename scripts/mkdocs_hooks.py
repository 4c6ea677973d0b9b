"""What `make docs` adds to docs/: the pages at the top of the repository, and the Python reference."""

import logging
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

ROOT = Path(__file__).parent.parent
TOP_PAGES = {"README.md": "index.md", "README.mn.md": "README.mn.md", "NOTICE.md": "NOTICE.md"}
LINK = re.compile(r"\[([^\]\n]*)\]\(([\w./-]+)(#[^)\s]*)?\)")
log = logging.getLogger("mkdocs.hooks")


def reference(module: ModuleType) -> Iterator[tuple[str, str]]:
    """The name and the page of a module, and of each module that it exports."""
    exported = {name: getattr(module, name) for name in module.__all__}
    modules = {name: value for name, value in exported.items() if isinstance(value, ModuleType)}
    parts = [f"# {module.__name__}", f"::: {module.__name__}"]
    parts[-1] += "\n    options: {members: false, show_root_heading: false, show_root_toc_entry: false}"
    parts += [f"::: {module.__name__}.{name}" for name in exported if name not in modules]
    yield module.__name__, "\n\n".join(parts)
    for inner in modules.values():
        yield from reference(inner)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Adds the generated pages, and lists them and any page that `nav` lacks."""
    assert config.nav
    listed = [page for section in config.nav for pages in section.values() for page in pages]
    if more := [file.src_uri for file in files.documentation_pages() if file.src_uri not in listed]:
        config.nav.append({"More": more})
    for source, page in TOP_PAGES.items():
        files.append(File.generated(config, page, content=(ROOT / source).read_text("utf-8")))
    pages = {f"reference/{name}.md": text for name, text in reference(import_module("mnsearch"))}
    for page, text in pages.items():
        files.append(File.generated(config, page, content=text))
    config.nav.append({"Reference": list(pages)})
    return files


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    """Adapts links to the site. One to a file that the site lacks is checked, and left as text."""
    name = page.file.src_uri
    folder = ROOT if name in TOP_PAGES.values() else (ROOT / "docs" / name).parent

    def moved(link: re.Match[str]) -> str:
        text, path, anchor = link.groups("")
        target = (folder / path).resolve()
        if target.is_relative_to(ROOT / "docs"):
            return f"[{text}]({path.removeprefix('docs/')}{anchor})"
        if target.parent == ROOT and target.name in TOP_PAGES:
            return f"[{text}]({TOP_PAGES[target.name]}{anchor})"
        if not target.exists():
            log.warning("%s links to %s, which does not exist", name, path)
        return text

    return LINK.sub(moved, markdown)
