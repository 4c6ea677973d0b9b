package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.BREAKER;
import static org.mongoliansearch.lucene.text.Characters.INVISIBLE;
import static org.mongoliansearch.lucene.text.Characters.JOINER;
import static org.mongoliansearch.lucene.text.Characters.MARK;
import static org.mongoliansearch.lucene.text.Typography.isDigit;

import java.util.BitSet;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.Feature;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;
import org.mongoliansearch.lucene.traditional.TraditionalScript;

/** The stages of {@code analyzer/pipeline.py}, which a scanner runs in one pass: which segments make one word. */
final class Stages {
  private static final int LONGEST_GAP = 80; // inside a token: a line end and an indent
  private static final int BEFORE_SUFFIX = 4; // the joiner included

  final Characters characters;
  final OldFonts fonts;
  final Segmenter segmenter;
  final Lookalikes lookalikes;
  final TraditionalScript script; // null in a model without it

  private final HyphenatedSuffixes suffixes;
  private final LineEnds lineEnds;
  private final BitSet alphabet;
  private final BitSet blanks;
  private final BitSet hyphens;
  private final boolean[] opens; // A token may go on over a space after these.
  private final boolean[] isDash;
  private final WordTable ordinals;
  private final WordTable centuries;
  private final WordTable apart;
  private final WordTable units;
  private final WordTable numberEndings;
  private final Pattern beforeOrdinal;
  private final Pattern spaced;

  Stages(Sections model, Characters characters, HyphenatedSuffixes suffixes, ToIntFunction<String> cost) {
    this.characters = characters;
    this.suffixes = suffixes;
    script = model.supports(Feature.TRADITIONAL_SCRIPT) ? new TraditionalScript(model) : null;
    Typography table = new Typography(model);
    String letters = model.lines("alphabet").get(0);
    alphabet = Typography.setOf(letters);
    fonts = new OldFonts(table, characters);
    lookalikes = new Lookalikes(table, characters, letters);
    segmenter = new Segmenter(characters, new Numbers(model), lookalikes);
    lineEnds = new LineEnds(table, suffixes, cost);
    blanks = table.characters("blank");
    hyphens = table.characters("hyphen");
    isDash = Typography.byCharacter(table.characters("hyphen", "dash"));
    BitSet open = table.characters("hyphen", "soft-hyphen", "dash", "blank", "line-end", "legacy");
    open.or(lookalikes.numeralLetters);
    open.set('0', '9' + 1);
    if (script != null) {
      open.set('\u1810', '\u1819' + 1);
    }
    opens = Typography.byCharacter(open);
    ordinals = table.words("ordinal");
    centuries = table.words("century");
    apart = table.words("apart");
    units = table.words("unit");
    numberEndings = table.words("number-ending");
    String blank = table.anyOf("blank");
    String space = table.anyOf("blank", "line-end");
    String dash = table.anyOf("hyphen", "dash");
    beforeOrdinal = Pattern.compile(space + "+|" + blank + "?" + dash + space + "*");
    spaced = Pattern.compile("(.{0,3}?)(" + blank + "?)" + dash + "(" + space + "+)", Pattern.UNIX_LINES);
  }

  boolean isFirm(char before, char after) {
    return !(opens[before] | isDash[after]);
  }

  /** Whether a stream may be cut at this space: no suffix of the traditional script can follow. */
  boolean endsBlock(char before, char after) {
    return isFirm(before, after) && !TraditionalScript.isOfBlock(after) && !TraditionalScript.isOfGap(after);
  }

  /** Rewrites a block in place, and tells whether it has any of the traditional script. */
  boolean rewrite(Block text) {
    boolean hasScript = false;
    for (int at = 0; script != null && at < text.limit; at++) {
      if (TraditionalScript.isOfBlock(text.chars[at])) {
        text.chars[at] = TraditionalScript.asciiDigit(text.chars[at]);
        hasScript = true;
      }
    }
    if (hasScript) {
      script.separateSuffixes(text, text.chars);
    }
    fonts.mend(text);
    return hasScript;
  }

  private boolean endsNumber(int code) {
    return isDigit(code) || lookalikes.numeralLetters.get(code);
  }

  boolean isMongolian(Word word) {
    for (int i = 0; i < word.length; i++) {
      if (!alphabet.get(word.chars[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Adds a word to the last, if it is its ordinal, its second half or its ending. {@code kinds} has the properties
   * of all that lies between them.
   */
  boolean takesIn(Word last, Word word, Block text, int kinds) {
    boolean counted = !last.hasEnding && endsNumber(last.lastCode) && (word.isIn(ordinals) || word.isIn(centuries));
    if (!counted && (kinds & (JOINER | INVISIBLE | MARK)) == 0 && word.start > last.end) {
      return false;
    }
    String gap = text.subSequence(last.end, word.start);
    if (gap.codePointCount(0, gap.length()) > LONGEST_GAP) {
      return false;
    }
    if (counted && isOrdinal(last, gap, word)) {
      last.hasEnding = true;
    } else if (gap.length() > 1
        && !last.hasEnding
        && isMongolian(last)
        && isMongolian(word)
        && lineEnds.joins(last, gap, word)) {
      last.set(last.term() + word.term());
      last.lastCode = word.lastCode;
      last.capitals &= word.capitals;
    } else if (!word.isIn(apart) && isEnding(last, gap, word)) {
      last.hasEnding = true;
    } else {
      return false;
    }
    last.end = word.end;
    return true;
  }

  /** Also respells the last word, if this one shows it to be a Roman numeral. */
  private boolean isOrdinal(Word last, String gap, Word word) {
    if (!gap.isEmpty() && !gap.equals(" ") && !beforeOrdinal.matcher(gap).matches()) {
      return false;
    }
    String numeral = lookalikes.numeral(last.chars, last.length);
    if (numeral != null) {
      last.set(numeral);
    }
    return word.isIn(ordinals) && (numeral != null || isDigit(last.chars[0]) && isDigit(last.chars[last.length - 1]));
  }

  private int count(String text, int kinds) {
    int count = 0;
    for (int at = 0, code; at < text.length(); at += Character.charCount(code)) {
      code = text.codePointAt(at);
      count += (characters.properties(code) & kinds) != 0 ? 1 : 0;
    }
    return count;
  }

  private boolean isEnding(Word last, String gap, Word word) {
    boolean afterNumber = isDigit(last.lastCode) && !last.hasEnding;
    if (word.isIn(numberEndings)) {
      return afterNumber && gap.length() == 1 && hyphens.get(gap.charAt(0));
    }
    if (!suffixes.isSuffix(word.chars, word.length, word.firstCode, word.lastCode)) {
      return false;
    }
    int size = gap.codePointCount(0, gap.length());
    if (count(gap, MARK | INVISIBLE) == size) { // 10аас
      return afterNumber && !word.isIn(units);
    }
    int end = gap.codePointBefore(gap.length());
    if (size <= BEFORE_SUFFIX && (characters.properties(end) & JOINER) != 0) {
      int breakers = count(gap, BREAKER);
      char slip = size > 1 ? gap.charAt(gap.length() - 2) : 0;
      boolean dash = end < isDash.length && isDash[end];
      boolean slipped = dash && blanks.get(slip) && (characters.properties(slip) & BREAKER) != 0;
      if (breakers == 0 || breakers == 1 && slipped) {
        return true;
      }
    }
    return isSpacedEnding(last, gap, word);
  }

  /** УИХ- ын. */
  private boolean isSpacedEnding(Word last, String gap, Word word) {
    Matcher found = spaced.matcher(gap);
    if (!found.matches() || count(found.group(1), BREAKER) > 0) {
      return false;
    }
    if (Character.isUpperCase(word.firstCode) && !(word.length > 1 && word.capitals)) { // сайд- Д.Бат
      return false;
    }
    // A dash between ordinary words is punctuation.
    boolean ordinary = alphabet.get(last.lastCode) && found.group(1).isEmpty();
    boolean attached = found.group(2).isEmpty();
    if (!suffixes.isAlwaysSuffix(word.chars, word.length)) {
      return !ordinary && attached && !word.capitals;
    }
    return attached || !ordinary && found.group(3).length() == 1;
  }
}
