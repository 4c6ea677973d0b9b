"""Our queries and filters as tantivy's. No character of the user's text reaches its parser."""

from collections.abc import Sequence

import tantivy
from tantivy import Occur

from indexing.collectors.base import Between, Condition, Missing, Scope
from indexing.query.query import Query
from indexing.schema.doc_values import Path

NUMBER = "number"  # by which the store knows the document
ORDER = "order"  # the sort key of its id
VALUES = "values"  # One JSON field takes any columns, with no change of schema.
COUNTED = "counted"  # The same, for the paths that no filter asks for.


def field_of(path: Path) -> str:
    return f"{VALUES if path.is_filtered else COUNTED}.{path.name}"


def unscored(query: tantivy.Query) -> tantivy.Query:
    return tantivy.Query.const_score_query(query, 0.0)


def _either(queries: list[tantivy.Query]) -> tantivy.Query:
    return (
        queries[0] if len(queries) == 1 else tantivy.Query.boolean_query([(Occur.Should, q) for q in queries])
    )


def _filtered(query: tantivy.Query, by: tantivy.Query) -> tantivy.Query:
    return tantivy.Query.boolean_query([(Occur.Must, query), (Occur.Must, unscored(by))])


class Queries:
    """For one index."""

    def __init__(self, index: tantivy.Index) -> None:
        self._index, self._schema = index, index.schema

    def run(self, field: str, terms: list[str]) -> tantivy.Query:
        """One term, or several in a row."""
        if terms[1:]:
            return tantivy.Query.phrase_query(self._schema, field, [*terms])
        return tantivy.Query.term_query(self._schema, field, terms[0], "freq")

    def of_query(self, query: Query) -> tantivy.Query:
        whole = query.phrase_field
        clauses = [
            (Occur.Should, tantivy.Query.boost_query(self.run(field, term.split()), weight))
            for field, term, weight in query.clauses()
        ]
        for runs in query.weighted_phrase_runs():
            weighted = [tantivy.Query.boost_query(self.run(whole, terms), weight) for terms, weight in runs]
            clauses.append((Occur.Must, _either(weighted)))
        for group in query.required:
            clauses.append(
                (Occur.Must, unscored(_either([self.run(field, term.split()) for field, term in group])))
            )
        clauses += [(Occur.MustNot, self.run(whole, terms)) for terms in query.excluded]
        return tantivy.Query.boolean_query(clauses)

    def _of_condition(self, condition: Condition) -> tantivy.Query:
        if isinstance(condition, Query):
            return self.of_query(condition)
        field = field_of(condition.path)
        if isinstance(condition, Missing):
            return tantivy.Query.all_query().and_must_not_match(tantivy.Query.exists_query(field))
        if isinstance(condition, Between):  # Only the parser makes a range on a path. Both ends are our keys.
            return self._index.parse_query(f"{field}:[{condition.low} TO {condition.high}}}")
        return tantivy.Query.term_set_query(self._schema, field, [*condition.terms])

    def of_scope(self, scope: Scope) -> tantivy.Query:
        clauses = [(Occur.Must, self.of_query(scope.query))] if scope.query else []
        for any_of, negated in scope.filters:
            met = unscored(_either([self._of_condition(condition) for condition in any_of]))
            clauses.append((Occur.MustNot if negated else Occur.Must, met))
        if all(occur == Occur.MustNot for occur, _ in clauses):
            clauses.append((Occur.Must, unscored(tantivy.Query.all_query())))
        return tantivy.Query.boolean_query(clauses) if clauses[1:] else clauses[0][1]

    def of_numbers(self, numbers: Sequence[int]) -> tantivy.Query:
        return tantivy.Query.term_set_query(self._schema, NUMBER, numbers)

    def among(self, query: tantivy.Query, numbers: Sequence[int]) -> tantivy.Query:
        return _filtered(query, self.of_numbers(numbers))

    def numbered(self, query: tantivy.Query, first: int, end: int) -> tantivy.Query:
        span = tantivy.Query.range_query(self._schema, NUMBER, tantivy.FieldType.Integer, first, end - 1)
        return _filtered(query, span)
