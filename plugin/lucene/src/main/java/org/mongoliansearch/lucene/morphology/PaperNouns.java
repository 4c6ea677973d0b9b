package org.mongoliansearch.lucene.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.Sections;

/** The paper's noun rules: cuts a suffix and restores a dropped vowel, until no rule fits. */
final class PaperNouns {
  private record Rule(String ending, Pattern[] stem, String adds, boolean forLoanwords, boolean needsSign, boolean last) {}

  private record Vowel(Pattern stem, String letter) {}

  private final Alphabet alphabet;
  private final Map<Character, List<Rule>> rules = new HashMap<>(); // by the last letter
  private final List<Vowel> vowels = new ArrayList<>();

  PaperNouns(Sections model, Alphabet alphabet) {
    this.alphabet = alphabet;
    Map<String, Pattern> compiled = new HashMap<>();
    for (String[] row : model.rows("paper-noun-rules")) {
      Pattern[] stem =
          Arrays.stream(row[1].split(" "))
              .map(pattern -> compiled.computeIfAbsent(pattern, Pattern::compile))
              .toArray(Pattern[]::new);
      Rule rule = new Rule(row[0], stem, row[2], !row[3].equals("-"), row[3].equals("sign"), row[4].equals("stop"));
      rules.computeIfAbsent(row[0].charAt(row[0].length() - 1), letter -> new ArrayList<>()).add(rule);
    }
    for (String[] row : model.rows("paper-vowels")) {
      vowels.add(new Vowel(Pattern.compile(row[0]), row[1]));
    }
  }

  /** Without signs of a loanword, the rules for loanwords are not used. */
  String lemma(String word, Pattern[] signs) {
    for (Rule rule = ruleFor(word, signs); rule != null; rule = rule.last ? null : ruleFor(word, signs)) {
      String stem = word.substring(0, word.length() - rule.ending.length()) + rule.adds;
      word = rule.forLoanwords ? stem : restored(stem, signs);
    }
    return word;
  }

  private Rule ruleFor(String word, Pattern[] signs) {
    if (word.isEmpty()) {
      return null;
    }
    for (Rule rule : rules.getOrDefault(word.charAt(word.length() - 1), List.of())) {
      if (word.endsWith(rule.ending) && (signs.length > 0 || !rule.forLoanwords)) {
        String stem = word.substring(0, word.length() - rule.ending.length());
        if (hasAll(rule.stem, stem)
            && (!rule.needsSign || hasAny(signs, stem + rule.adds))
            && alphabet.canBeGuessed(stem.toCharArray(), stem.length())) {
          return rule;
        }
      }
    }
    return null;
  }

  private String restored(String stem, Pattern[] signs) {
    for (Vowel vowel : vowels) {
      if (vowel.stem.matcher(stem).find()) {
        String whole = new StringBuilder(stem).insert(stem.length() - 1, vowel.letter).toString();
        return hasAny(signs, whole) ? stem : whole;
      }
    }
    return stem;
  }

  private static boolean hasAll(Pattern[] patterns, String word) {
    return Arrays.stream(patterns).allMatch(pattern -> pattern.matcher(word).find());
  }

  private static boolean hasAny(Pattern[] patterns, String word) {
    return Arrays.stream(patterns).anyMatch(pattern -> pattern.matcher(word).find());
  }
}
