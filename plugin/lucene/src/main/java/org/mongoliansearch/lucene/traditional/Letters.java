package org.mongoliansearch.lucene.traditional;

/** One spelling for the many ways in which a visible word is typed. In the model a letter is one ASCII character. */
final class Letters {
  private static final String ROMAN = "aeiouOUEnNbpqgmlsStdcjyrwfkKCzhZLXY";
  private static final char FIRST = '\u1820';
  private static final String ALIKE = "eoOUdgyEK";
  private static final String FOLDED = "auuutqiwk";

  private Letters() {}

  static boolean isLetter(char c) {
    return c >= FIRST && c < FIRST + ROMAN.length();
  }

  /** The exact letters of a normalised word, with one spelling for each diphthong. */
  static String of(String word) {
    StringBuilder roman = new StringBuilder();
    word.chars().forEach(c -> roman.append(ROMAN.charAt(c - FIRST)));
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < roman.length(); at++) {
      boolean afterVowel = at > 0 && "aeouOU".indexOf(roman.charAt(at - 1)) >= 0;
      boolean beforeI = at + 1 < roman.length() && roman.charAt(at + 1) == 'i';
      if (!(afterVowel && beforeI && "yi".indexOf(roman.charAt(at)) >= 0)) {
        letters.append(roman.charAt(at));
      }
    }
    return letters.toString();
  }

  static String folded(String letters) {
    char[] chars = letters.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      int alike = ALIKE.indexOf(chars[at]);
      chars[at] = alike < 0 ? chars[at] : FOLDED.charAt(alike);
    }
    return new String(chars);
  }

  static String key(String letters) {
    String key = folded(letters);
    while (key.contains("ii")) {
      key = key.replace("ii", "i");
    }
    return key;
  }

  static String inScript(String letters) {
    StringBuilder word = new StringBuilder();
    letters.chars().forEach(c -> word.append((char) (FIRST + ROMAN.indexOf(c))));
    return word.toString();
  }

  /** Of two spellings with one key. Up to the first vowel they count thrice, as there they mostly show. */
  static int differences(String typed, String listed) {
    if (typed.length() != listed.length()) {
      return 1;
    }
    int first = 0;
    while (first < listed.length() && "aeiouOUE".indexOf(listed.charAt(first)) < 0) {
      first++;
    }
    first %= Math.max(1, listed.length());
    int count = 0;
    for (int at = 0; at < typed.length(); at++) {
      count += typed.charAt(at) == listed.charAt(at) ? 0 : at <= first ? 3 : 1;
    }
    return count;
  }
}
