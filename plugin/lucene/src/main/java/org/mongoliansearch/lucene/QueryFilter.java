package org.mongoliansearch.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** A filter that reads all the tokens of a query before it gives any. */
abstract class QueryFilter extends TokenFilter {
  /** A term that no text has. */
  private static final String NO_WORD = "_";

  record Token(String term, String type, boolean keyword, int increment, int span, int start, int end) {
    Token with(String newTerm, String newType, int newIncrement) {
      return new Token(newTerm, newType, keyword, newIncrement, span, start, end);
    }
  }

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
  private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute span = addAttribute(PositionLengthAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private Iterator<Token> rewritten;

  QueryFilter(TokenStream input) {
    super(input);
  }

  abstract List<Token> rewrite(List<Token> tokens);

  /** The tokens of each position. */
  static List<List<Token>> positions(List<Token> tokens) {
    List<List<Token>> positions = new ArrayList<>();
    for (Token token : tokens) {
      if (token.increment > 0 || positions.isEmpty()) {
        positions.add(new ArrayList<>());
      }
      positions.get(positions.size() - 1).add(token);
    }
    return positions;
  }

  /**
   * A graph with a path for each run of terms, of which a query parser makes one clause: any of these phrases. It does
   * that only where paths part, so a lone phrase gets a path beside it that matches nothing.
   */
  static List<Token> anyOf(List<List<String>> runs, int start, int end) {
    List<List<String>> paths = new ArrayList<>(runs);
    if (paths.size() == 1 && paths.get(0).size() > 1) {
      paths.add(List.of(NO_WORD));
    }
    int last = 1 + paths.stream().mapToInt(path -> path.size() - 1).sum();
    List<Token> firsts = new ArrayList<>();
    List<Token> others = new ArrayList<>();
    for (List<String> path : paths) {
      for (int i = 0; i < path.size(); i++) {
        int from = i == 0 ? 0 : others.size() + 1;
        int to = i == path.size() - 1 ? last : others.size() + (i == 0 ? 1 : 2);
        int step = i > 0 || firsts.isEmpty() ? 1 : 0;
        (i == 0 ? firsts : others).add(new Token(path.get(i), TypeAttribute.DEFAULT_TYPE, false, step, to - from, start, end));
      }
    }
    firsts.addAll(others);
    return firsts;
  }

  @Override
  public final boolean incrementToken() throws IOException {
    if (rewritten == null) {
      List<Token> tokens = new ArrayList<>();
      while (input.incrementToken()) {
        tokens.add(current());
      }
      rewritten = rewrite(tokens).iterator();
    }
    if (!rewritten.hasNext()) {
      return false;
    }
    Token token = rewritten.next();
    clearAttributes();
    term.append(token.term);
    type.setType(token.type);
    keyword.setKeyword(token.keyword);
    increment.setPositionIncrement(token.increment);
    span.setPositionLength(token.span);
    offsets.setOffset(token.start, token.end);
    return true;
  }

  private Token current() {
    return new Token(
        term.toString(),
        type.type(),
        keyword.isKeyword(),
        increment.getPositionIncrement(),
        span.getPositionLength(),
        offsets.startOffset(),
        offsets.endOffset());
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    rewritten = null;
  }
}
