package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.CYRILLIC;
import static org.mongoliansearch.lucene.text.Characters.INVISIBLE;
import static org.mongoliansearch.lucene.text.Characters.MARK;
import static org.mongoliansearch.lucene.text.Characters.WORD;
import static org.mongoliansearch.lucene.text.Typography.isDigit;
import static org.mongoliansearch.lucene.text.WordBuilder.LONGEST_TERM;

/** Cuts text at punctuation, and between a number and a Mongolian word: 40кг, but mp3 and Н2О. */
final class Segmenter {
  private static final int SHORTEST_WORD = 3; // Fewer letters before a digit are part of a code.
  private static final int IN_WORD = WORD | MARK | INVISIBLE;

  private final Characters characters;
  private final Numbers numbers;
  private final Lookalikes lookalikes;

  Segmenter(Characters characters, Numbers numbers, Lookalikes lookalikes) {
    this.characters = characters;
    this.numbers = numbers;
    this.lookalikes = lookalikes;
  }

  /** The quick way for most text: reads Cyrillic letters, and tells whether they need no more than small letters. */
  boolean readPlain(Block text, int start, Word word) {
    char[] chars = text.chars;
    char[] plain = word.plain;
    int length = 0;
    int properties = 0;
    for (int most = Math.min(text.limit - start, plain.length); length < most; length++) {
      properties = characters.properties(chars[start + length]);
      if ((properties & CYRILLIC) == 0) {
        break;
      }
      plain[length] = (char) properties;
    }
    if (length < 2 || plain[1] != chars[start + 1] || lookalikes.hasOnlyNumeralLetters(plain, length)) {
      return false;
    }
    int end = start + length;
    if (end < text.limit && ((properties & IN_WORD) != 0 || Character.isSurrogate(chars[end]))) {
      return false;
    }
    if (word.chars != plain) {
      word.chars = plain;
    }
    word.length = length;
    word.start = start;
    word.end = end;
    word.firstCode = chars[start];
    word.lastCode = chars[end - 1];
    word.capitals = word.hasEnding = false;
    return true;
  }

  /** Reads the segment that begins here, at a letter or a digit. */
  void read(Block text, int start, Word word) {
    word.start = start;
    word.firstCode = text.codeAt(start);
    word.hasEnding = false;
    if (isDigit(word.firstCode)) {
      readNumber(text, word);
    } else {
      word.builder.clear();
      int stop = word.builder.addCyrillic(text.chars, start, text.limit);
      boolean cyrillic = (propertiesAt(text, stop) & IN_WORD) == 0;
      word.end = cyrillic ? stop : wordEnd(text, start);
      normalize(text, stop, word);
      lookalikes.spell(word, text, cyrillic);
    }
    word.lastCode = Character.codePointBefore(text.chars, word.end, start);
    word.capitals = true;
    for (int at = start; at < word.end && word.capitals; at++) {
      word.capitals = !Character.isLowerCase(text.chars[at]);
    }
  }

  private void readNumber(Block text, Word word) {
    numbers.read(text, word);
    int middle = word.end;
    if ((propertiesAt(text, middle) & WORD) != 0 && !hasCyrillic(text, middle, endOfLetters(text, middle))) {
      String number = word.term(); // 802.11b
      word.end = wordEnd(text, middle);
      word.builder.clear();
      normalize(text, middle, word);
      int[] codes = (number + word.term()).codePoints().limit(LONGEST_TERM).toArray();
      word.set(new String(codes, 0, codes.length));
    }
  }

  /** Adds the rest of the word to its builder. */
  private void normalize(Block text, int at, Word word) {
    for (int code; at < word.end; at += Character.charCount(code)) {
      code = text.codeAt(at);
      word.builder.add(code, characters.properties(code));
    }
    word.chars = word.builder.chars();
    word.length = word.builder.length();
  }

  private int propertiesAt(Block text, int at) {
    return at < text.limit ? characters.properties(text.codeAt(at)) : 0;
  }

  private int endOfLetters(Block text, int at) {
    while ((propertiesAt(text, at) & IN_WORD) != 0 && !isDigit(text.chars[at])) {
      at += Character.charCount(text.codeAt(at));
    }
    return at;
  }

  private boolean hasCyrillic(Block text, int start, int end) {
    for (int at = start; at < end; at++) {
      if ((characters.properties(text.chars[at]) & CYRILLIC) != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isWord(Block text, int start, int end) {
    return Character.codePointCount(text.chars, start, end - start) >= SHORTEST_WORD && hasCyrillic(text, start, end);
  }

  private int wordEnd(Block text, int start) {
    int end = endOfLetters(text, start);
    while (isDigit(text.peek(end)) && !isWord(text, start, end)) {
      int after = Numbers.endOfDigits(text, end);
      int stop = endOfLetters(text, after);
      if (isWord(text, after, stop)) { // mp3|тоглуулагч, он|5сар
        end = hasCyrillic(text, start, end) ? end : after;
        break;
      }
      start = after;
      end = stop;
    }
    for (int code; (characters.properties(code = Character.codePointBefore(text.chars, end)) & INVISIBLE) != 0; ) {
      end -= Character.charCount(code);
    }
    return end;
  }
}
