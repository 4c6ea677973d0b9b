"""An index whose terms always match the rules that search it."""

from collections.abc import Callable, Iterable
from typing import Any

from analyzer.core import resolve_variant
from analyzer.errors import UsageError
from analyzer.files import limits
from indexing.documents import Document
from indexing.engines.base import Engine, EngineError, Manifest, Results
from indexing.recipe import VARIANTS, Recipe

LONGEST_QUERY = limits.QUERY_CHARACTERS


class Index:
    """`settings` are arguments of `Recipe`. Those not given come from the index itself."""

    def __init__(self, engine: Engine, settings: dict[str, Any], notify: Callable[[str], None]) -> None:
        self.engine, self._notify = engine, notify
        self._settings = dict(settings)
        self._checked: tuple[Manifest, Recipe] | None = None
        if "variant" in settings:
            self._settings["variant"] = resolve_variant(settings["variant"], VARIANTS)

    def _recipe(self, manifest: Manifest | None) -> Recipe:
        if manifest is None:
            return Recipe(**self._settings)
        return Recipe(**Recipe.inherited(manifest.settings, self._settings))

    def _existing(self) -> Manifest:
        manifest = self.engine.manifest()
        if manifest is None:
            raise EngineError(f"no index at {self.engine.name}; make one with `mnsearch index`")
        return manifest

    def _announce_rebuild(self, manifest: Manifest | None, recipe: Recipe) -> bool:
        """False if none is needed."""
        if manifest is None or manifest.matches(recipe):
            return False
        self._notify(
            f"{self.engine.name} was made with other rules (variant {manifest.variant}, fingerprint "
            f"{manifest.fingerprint}); rebuilding it from its stored documents as {recipe.variant}."
        )
        return True

    def add(self, documents: Iterable[Document]) -> int:
        manifest = self.engine.manifest()
        recipe = self._recipe(manifest)
        return self.engine.add(documents, recipe, rebuild=self._announce_rebuild(manifest, recipe))

    def delete(self, ids: Iterable[str]) -> list[str]:
        """Returns the ids that were not there."""
        return self.engine.delete(ids, self.current_recipe())

    def rebuild(self) -> int:
        return self.engine.rebuild(self._recipe(self._existing()))

    def current_recipe(self) -> Recipe:
        """The recipe of the index, once that is known to match today's rules."""
        manifest = self._existing()
        if self._checked and self._checked[0] == manifest:
            return self._checked[1]
        recipe = self._recipe(manifest)
        if recipe.settings != manifest.settings:
            raise UsageError(
                f"{self.engine.name} was made with variant {manifest.variant} and other settings than these; "
                "leave them out, or change the index with `mnsearch reindex`"
            )
        if self.engine.shared and not manifest.matches(recipe):
            raise EngineError(
                f"{self.engine.name} was made with other rules (fingerprint {manifest.fingerprint}, "
                f"now {recipe.fingerprint}); run `mnsearch reindex`"
            )
        if self._announce_rebuild(manifest, recipe):
            self.engine.rebuild(recipe)
        self._checked = Manifest.of(recipe), recipe
        return recipe

    def search(self, text: str, limit: int = 10, offset: int = 0, *, stemming: bool = True) -> Results:
        if len(text) > LONGEST_QUERY:
            raise UsageError(f"the query has {len(text):,} characters; the limit is {LONGEST_QUERY:,}")
        while True:
            recipe = self.current_recipe()
            results = self.engine.search(recipe.query(text, phrases=True, stemming=stemming), limit, offset)
            if self._existing().matches(recipe):  # or it was rebuilt with other rules meanwhile
                return results
