package org.mongoliansearch.lucene.table;

/** What a model may be able to do, as in {@code analyzer/model.py}. Each names the section that makes it able. */
public enum Feature {
  /** Abbreviations in capitals stay whole. */
  CAPITALS("abbreviations"),
  /** Words in Latin letters are matched by their sound. */
  SOUND_KEYS("sounds"),
  /** Scanners read numbers, capitals and text from PDFs. */
  TYPOGRAPHY("typography"),
  /** A new lemma is priced by all its letters, and not by its last four. */
  LETTER_MODEL("letter-grams"),
  /** The paper's variants have suffix rules of their own. */
  PAPER_RULES("paper-noun-rules"),
  /** A new noun in a long vowel has one term, with or without н. */
  DOUBLETS("doublets"),
  /** A word of the traditional script has the term of its Cyrillic spelling. */
  TRADITIONAL_SCRIPT("traditional-suffixes");

  final String section;

  Feature(String section) {
    this.section = section;
  }
}
