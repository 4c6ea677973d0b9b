package org.mongoliansearch.lucene.text;

import org.mongoliansearch.lucene.table.WordTable;

/** A word that a {@link StagedScanner} is reading. It is used again and again. */
final class Word {
  final WordBuilder builder;
  final char[] plain = new char[64];
  char[] chars; // normalised; often `plain`, or the builder's own
  int length;
  int start;
  int end;
  int firstCode; // as typed, without an ending
  int lastCode;
  boolean capitals;
  boolean hasEnding;

  Word(Characters characters) {
    builder = new WordBuilder(characters);
  }

  void set(String term) {
    chars = term.toCharArray();
    length = chars.length;
  }

  void copy(Word other) {
    set(other.term());
    start = other.start;
    end = other.end;
    firstCode = other.firstCode;
    lastCode = other.lastCode;
    capitals = other.capitals;
    hasEnding = other.hasEnding;
  }

  boolean isIn(WordTable words) {
    return words.get(chars, 0, length) != WordTable.ABSENT;
  }

  String term() {
    return new String(chars, 0, length);
  }
}
