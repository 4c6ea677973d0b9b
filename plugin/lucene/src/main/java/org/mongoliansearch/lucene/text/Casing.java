package org.mongoliansearch.lucene.text;

/** Whether a word was written as an abbreviation could be. Tokens carry this as their type. */
public enum Casing {
  ORDINARY("word"),
  CAPITALS("<CAPITALS>"),
  CAPITALS_WITH_ENDING("<CAPITALS_WITH_ENDING>");

  private static final int SHORTEST = 2;
  private static final int LONGEST = 8;
  private static final String ENDING = "-ын"; // In a key, this stands for any hyphenated ending.

  private final String type;

  Casing(String type) {
    this.type = type;
  }

  public String type() {
    return type;
  }

  public static Casing ofType(String type) {
    return CAPITALS.type.equals(type)
        ? CAPITALS
        : CAPITALS_WITH_ENDING.type.equals(type) ? CAPITALS_WITH_ENDING : ORDINARY;
  }

  public static boolean fitsAbbreviation(int length) {
    return length >= SHORTEST && length <= LONGEST;
  }

  /** A text that is scanned as this word with this casing. */
  public char[] key(char[] word, int length) {
    char[] key = new char[length + (this == CAPITALS_WITH_ENDING ? ENDING.length() : 0)];
    for (int i = 0; i < length; i++) {
      key[i] = this == ORDINARY ? word[i] : Character.toUpperCase(word[i]);
    }
    ENDING.getChars(0, key.length - length, key, length);
    return key;
  }
}
