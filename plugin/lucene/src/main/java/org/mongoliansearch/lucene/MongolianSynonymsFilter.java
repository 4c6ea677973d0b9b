package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.TokenStream;
import org.mongoliansearch.lucene.MongolianSynonyms.Rule;

/**
 * For queries whose words are all optional, after the lemma filter: adds the synonyms after the last token, those of
 * several words as phrases. Unlike Lucene's own filter it reads every token of a position, so a restored word has them too.
 */
public final class MongolianSynonymsFilter extends QueryFilter {
  private static final int MOST_ADDED = 64; // entries; a server limits a query's clauses

  private final MongolianSynonyms synonyms;
  private final boolean keepTyped;

  /** Without {@code keepTyped} it gives the synonyms alone. */
  public MongolianSynonymsFilter(TokenStream input, MongolianSynonyms synonyms, boolean keepTyped) {
    super(input);
    this.synonyms = synonyms;
    this.keepTyped = keepTyped;
  }

  @Override
  List<Token> rewrite(List<Token> tokens) {
    List<List<String>> terms =
        positions(tokens).stream().map(position -> position.stream().map(Token::term).toList()).toList();
    Set<List<String>> added = new LinkedHashSet<>();
    for (int at = 0; at < terms.size(); at++) {
      for (String term : terms.get(at)) {
        for (Rule rule : synonyms.beginningWith(term)) {
          if (beginsWith(terms.subList(at, terms.size()), rule.typed())) {
            added.addAll(rule.searched());
          }
        }
      }
    }
    List<Token> all = new ArrayList<>(keepTyped ? tokens : List.of());
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    added.stream().limit(MOST_ADDED).forEach(entry -> all.addAll(anyOf(List.of(entry), end, end)));
    return all;
  }

  private static boolean beginsWith(List<List<String>> terms, List<String> entry) {
    return entry.size() <= terms.size() && IntStream.range(0, entry.size()).allMatch(i -> terms.get(i).contains(entry.get(i)));
  }
}
