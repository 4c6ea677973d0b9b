package org.mongoliansearch.lucene.morphology;

import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.WordTable;

/** Variants {@code rules} and {@code loanword-rules}: a verb dictionary, and rules alone for nouns. */
final class ByRules implements Strategy {
  private final Alphabet alphabet;
  private final WordTable verbs;
  private final PaperNouns nouns;
  private final char[][] derived;
  private final Pattern[] loanwordSigns;

  ByRules(Morphology morphology, List<String> signs) {
    alphabet = morphology.grammar.alphabet;
    verbs = morphology.paperVerbs;
    nouns = morphology.paperNouns;
    derived = morphology.paperDerived.stream().map(String::toCharArray).toArray(char[][]::new);
    loanwordSigns = signs.stream().map(Pattern::compile).toArray(Pattern[]::new);
  }

  @Override
  public char[] lemma(char[] word, Analyses analyses) {
    if (verbs.contains(word, WordTable.hash(word, 0, word.length))) {
      return word;
    }
    int count = analyses.find(word);
    for (int i = 0; i < count; i++) {
      if (isOf(Join.VERB, analyses.rule(i))
          && analyses.inHarmony(i)
          && analyses.lookUp(i, verbs) != WordTable.ABSENT) {
        return analyses.lemma(i);
      }
    }
    if (nouns != null) {
      return nouns.lemma(new String(word), loanwordSigns).toCharArray();
    }
    // Model 1 has no table of noun rules, and removes one stack of suffixes by the grammar's joins.
    if (isDerived(word)) {
      return word;
    }
    for (int i = 0; i < count; i++) {
      if (isOf(Join.NOUN, analyses.rule(i)) && fitsNoun(analyses, i)) {
        return analyses.lemma(i);
      }
    }
    return word;
  }

  private static boolean isOf(int wordClass, Grammar.Rule rule) {
    return rule.inPaper() && rule.join().wordClass == wordClass;
  }

  private boolean fitsNoun(Analyses analyses, int i) {
    Join join = analyses.rule(i).join();
    char[] lemma = analyses.spell(i);
    int length = analyses.length(i);
    if (!alphabet.canBeGuessed(lemma, length)) {
      return false;
    }
    boolean asNative = join.forNative && analyses.inHarmony(i);
    // The signs are slow to test, and often make no difference.
    return asNative != join.forLoanwords && isLoanword(lemma, length) ? join.forLoanwords : asNative;
  }

  private boolean isLoanword(char[] lemma, int length) {
    for (Pattern sign : loanwordSigns) {
      if (sign.matcher(CharBuffer.wrap(lemma, 0, length)).find()) {
        return true;
      }
    }
    return false;
  }

  private boolean isDerived(char[] word) {
    for (char[] ending : derived) {
      int start = word.length - ending.length;
      if (start >= 0 && Arrays.equals(word, start, word.length, ending, 0, ending.length)) {
        return true;
      }
    }
    return false;
  }
}
