package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;

/**
 * For queries, last after {@link MongolianQuotedTokenizer}: makes a graph of each phrase, so that a query parser that
 * makes phrases of synonyms gives one clause for it. Its paths are the phrase as typed, and its likeliest readings.
 */
public final class MongolianPhrasesFilter extends QueryFilter {
  private static final int MOST_TERMS = 96; // in the readings of one phrase; a server limits a query's clauses

  public MongolianPhrasesFilter(TokenStream input) {
    super(input);
  }

  @Override
  List<Token> rewrite(List<Token> tokens) {
    List<Token> graphs = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= tokens.size(); to++) {
      if (to == tokens.size() || tokens.get(to).increment() > 1) {
        graphs.addAll(anyOf(runs(positions(tokens.subList(from, to))), tokens.get(from).start(), tokens.get(to - 1).end()));
        from = to;
      }
    }
    return graphs;
  }

  private static List<List<String>> runs(List<List<Token>> phrase) {
    List<List<String>> choices = phrase.stream().map(MongolianPhrasesFilter::choices).toList();
    Set<List<String>> runs = new LinkedHashSet<>();
    runs.add(phrase.stream().map(position -> position.get(0).term()).toList());
    // Those that differ from the likeliest in the fewest words come first.
    List<List<String>> readings = new ArrayList<>(List.of(choices.stream().map(terms -> terms.get(0)).toList()));
    int most = MOST_TERMS / phrase.size();
    for (int next = 0; next < readings.size() && readings.size() < most; next++) {
      for (int at = 0; at < choices.size(); at++) {
        for (String term : choices.get(at)) {
          List<String> reading = new ArrayList<>(readings.get(next));
          reading.set(at, term);
          if (readings.size() < most && !readings.contains(reading)) {
            readings.add(reading);
          }
        }
      }
    }
    readings.forEach(reading -> runs.add(reading.stream().filter(term -> !term.isEmpty()).toList()));
    runs.remove(List.of());
    return List.copyOf(runs);
  }

  /** The terms of a position, the typed one last. An empty one stands for a reading that was a stop word. */
  private static List<String> choices(List<Token> position) {
    boolean stopped =
        position.get(0).type().equals(MongolianRestoreFilter.TYPED)
            && position.stream().noneMatch(token -> token.type().equals(MongolianRestoreFilter.LIKELIEST));
    Stream<String> terms = Stream.concat(position.stream().skip(1), Stream.of(position.get(0))).map(Token::term);
    return Stream.concat(stopped ? Stream.of("") : Stream.empty(), terms).distinct().toList();
  }
}
